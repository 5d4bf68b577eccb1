# «Теплопотери здания», example 10.4, recomputed.
common:
  use: residential
  storeys: 19
  single_family: false
  inside_temperature: 20
  heating_temperature: -3.1
  heating_days: 214
  degree_days: 4943.4
  heated_volume: 111865.9
  envelope_area: 24833
  total_floor_area: 22719.8
  conductance: 11558
  unchecked_conductance: 0
  ventilation_flow: 34595.7
  infiltration: 1479
  window_area: 2823.9
  counterflow_area: 2823.9
  gain_power: 208056
  solar_heat: 1055638
  control_efficiency: 0.95
  extra_demand: 1.07
cases:
  - {name: the tower passes, facts: {}, outcome: pass, actual: 63.0, limit: 70, shows: {energy_class: B}}
  - {name: a demand exactly at the limit passes, facts: {specific_demand: 70}, outcome: pass, shows: {energy_class: C}}
  - {name: a colder envelope fails, facts: {conductance: 15000}, outcome: fail, shows: {energy_class: D}}
  - {name: a house is read between the rows, facts: {storeys: 2, heated_area: 200, specific_demand: 100}, outcome: pass, limit: 112.5}
  - {name: a large bungalow lies beyond the table, facts: {storeys: 1, heated_area: 400, specific_demand: 90}, outcome: undetermined}
  - {name: a four-storey house, facts: {storeys: 4, single_family: true, heated_area: 400, total_floor_area: 400}, outcome: fail, limit: 100}
  - {name: a four-storey block, facts: {storeys: 4, terraced: false}, outcome: pass, limit: 85}
  - {name: a four-storey terrace, facts: {storeys: 4, terraced: true, heated_area: 1200}, outcome: pass, limit: 80}
  - {name: an office goes by volume, facts: {use: office}, outcome: pass, actual: 12.8, limit: 20}
  - {name: the far north, facts: {degree_days: 8000, specific_demand: 67}, outcome: fail, limit: 66.5}
  - {name: unknown controls decide nothing, facts: {control_efficiency: {min: 0.5, max: 1}}, outcome: undetermined}
  - {name: industry, facts: {use: industrial}, outcome: not_applicable}
