# By hand: 0.2 + 0.15 − 0.9 / (1 + 0.5 · 0.5) · (0.07 + 0.03) = 0.278.
common:
  use: residential
  single_family: false
  storeys: 9
  inside_temperature: 20
  degree_days: 4990
  heated_volume: 10000
  order_1550: none
  envelope_characteristic: 0.2
  ventilation_characteristic: 0.15
  gains_characteristic: 0.07
  solar_characteristic: 0.03
  control_efficiency: 0.9
  air_change: 0.5
cases:
  - {name: a block passes, facts: {}, outcome: pass, actual: 0.278, limit: 0.319}
  - {name: one exactly at the limit passes, facts: {envelope_characteristic: 0.241}, outcome: pass, actual: 0.319}
  - {name: the order's first step fails it, facts: {order_1550: from-2018}, outcome: fail, limit: 0.255}
  - {name: unknown gains decide nothing, facts: {envelope_characteristic: 0.25, solar_characteristic: {min: 0, max: 0.1}}, outcome: undetermined}
  - {name: the far north takes 5 % off, facts: {degree_days: 8000}, outcome: pass, limit: 0.303}
  - {name: a house between the rows, facts: {single_family: true, storeys: 2, storeys_area: 200}, outcome: pass, limit: 0.465}
  - {name: table 14 has no note on the north, facts: {single_family: true, storeys: 2, storeys_area: 200, degree_days: 9000}, outcome: pass, limit: 0.465}
  - {name: two storeys of flats take table 15, facts: {storeys: 2}, outcome: pass, limit: 0.414}
  - {name: an office, facts: {use: office}, outcome: fail, limit: 0.255}
  - {name: a workshop takes the public row, facts: {use: industrial, storeys: 1}, outcome: pass, limit: 0.487}
  - {name: a cold store, facts: {use: industrial, inside_temperature: 5}, outcome: not_applicable}
  - {name: a warehouse takes row 5, facts: {use: warehouse, storeys: 1}, outcome: fail, limit: 0.266}
  - {name: so does a leisure building, facts: {use: leisure, storeys: 2}, outcome: fail, limit: 0.255}
  - {name: a cold warehouse may have no limit, facts: {use: warehouse, storeys: 1, inside_temperature: 5}, outcome: undetermined}
  - {name: one that meets row 5 passes either way, facts: {use: warehouse, storeys: 1, inside_temperature: 5, envelope_characteristic: 0.1}, outcome: pass}
