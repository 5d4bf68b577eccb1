# The handbook's table 31, with air heating. It prints the resultant temperature as 18 for 20.
common: {comfort_class: category-2, outdoor_temperature: -28, inside_temperature: 20.99}
cases:
  - {name: the handbook's office, facts: {radiant_temperature: 19.01}, outcome: pass, actual: 20, limit: 17}
  - {name: exactly at the limit, facts: {radiant_temperature: 13.01}, outcome: pass}
  - {name: a living room in a harsher climate, facts: {radiant_temperature: 16, comfort_class: living-room, outdoor_temperature: -31}, outcome: fail, limit: 19}
  - {name: unknown walls, facts: {radiant_temperature: {min: 10, max: 20}}, outcome: undetermined}
  - {name: a store, facts: {comfort_class: none}, outcome: not_applicable}
