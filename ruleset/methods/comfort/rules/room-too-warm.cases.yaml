common: {comfort_class: category-2, inside_temperature: 19.84}
cases:
  - {name: the handbook's office under a ceiling panel, facts: {radiant_temperature: 20.16}, outcome: pass, actual: 20, limit: 22}
  - {name: exactly at the limit, facts: {radiant_temperature: 24.16}, outcome: pass}
  - {name: a hall where people sit in their coats, facts: {radiant_temperature: 20.16, comfort_class: category-3b}, outcome: fail, limit: 16}
  - {name: an unknown load, facts: {radiant_temperature: {min: 20, max: 30}}, outcome: undetermined}
  - {name: a store, facts: {comfort_class: none}, outcome: not_applicable}
