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
  - {name: the tower passes, facts: {}, outcome: pass, actual: 86.5, limit: 95}
  - {name: a demand exactly at the limit passes, facts: {specific_demand: 95}, outcome: pass}
  - {name: a colder envelope fails, facts: {conductance: 14000}, outcome: fail}
  - {name: a shop at 18 °C, facts: {use: service, storeys: 2, inside_temperature: 18}, outcome: pass, limit: 125}
  - {name: unknown controls decide nothing, facts: {control_efficiency: {min: 0.5, max: 1}}, outcome: undetermined}
  - {name: industry, facts: {use: industrial}, outcome: not_applicable}
