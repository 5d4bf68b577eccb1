common: {element: roof, other_side: outdoors, ventilated_wall: false, ventilated_roof: true, july_temperature: 26.9}
cases:
  - {name: a drying cavity in the north, facts: {vent_width: 0.05, july_temperature: 18}, outcome: pass, limit: 0.04}
  - {name: exactly at the limit, facts: {vent_width: 0.15}, outcome: pass}
  - {name: too narrow against heat, facts: {vent_width: 0.1}, outcome: fail}
  - {name: an unknown July, facts: {vent_width: 0.1, july_temperature: {min: -inf, max: inf}}, outcome: undetermined}
  - {name: a solid roof, facts: {ventilated_roof: false}, outcome: not_applicable}
