# «Теплопотери здания», section 4.2 and table 18.
common:
  use: residential
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  element: window
  position_factor: 1
  requirement_factor: 1
  of_common_rooms: false
  main_degree_days: 4943
  humidity_regime: normal
  dew_point_margin: 9.3
  inside_film: 8.7
  single_family: false
  reduced_resistance: 0.6
cases:
  - {name: a warm window passes, facts: {}, outcome: pass, limit: 0.54}
  - {name: a window exactly at the limit passes, facts: {reduced_resistance: 0.54}, outcome: pass}
  - {name: one that meets only the SNiP fails, facts: {reduced_resistance: 0.52}, outcome: fail}
  - {name: a preschool, facts: {use: preschool, inside_temperature: 22, main_degree_days: 5590}, outcome: pass, limit: 0.57}
  - {name: an office, facts: {use: office}, outcome: pass, limit: 0.54}
  - {name: a cooler office, facts: {use: office, inside_temperature: 18, main_degree_days: 4515}, outcome: pass, limit: 0.43}
  - {name: a house's door, facts: {element: door, single_family: true}, outcome: fail, limit: 1.2}
  - {name: a wall is as in the SNiP, facts: {element: wall}, outcome: fail, limit: 3.13}
  - {name: an unknown window decides nothing, facts: {reduced_resistance: {min: 0.17, max: inf}}, outcome: undetermined}
  - {name: a floor on the ground, facts: {element: floor, other_side: ground}, outcome: not_applicable}
