# The base values for 4000 degree-days are printed in table 3.
common:
  use: residential
  building_use: residential
  element: wall
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  building_degree_days: 4000
  in_main_rooms: true
  season_share: 1
  position_factor: 1
  inside_film: 8.7
  humidity_regime: normal
  dew_point_margin: 9.3
  gate: false
  rated_resistance: 9
cases:
  - {name: a wall exactly at the limit of 0.63 · 2.8 passes, facts: {rated_resistance: 1.76}, outcome: pass, limit: 1.76}
  - {name: a wall below it fails, facts: {rated_resistance: 1.75}, outcome: fail}
  - {name: an unknown wall, facts: {rated_resistance: {min: 0.2, max: inf}}, outcome: undetermined}
  - {name: a dwelling's roof takes 0.8, facts: {element: roof}, outcome: pass, limit: 3.36}
  - {name: an office's roof takes 1, facts: {element: roof, use: office, building_use: office}, outcome: pass, limit: 2.8}
  - {name: an office's floor on the ground takes 0.8, facts: {element: floor, other_side: ground, use: office, building_use: office}, outcome: pass, limit: 1.76}
  - {name: a window takes 1, facts: {element: window}, outcome: pass, limit: 0.63}
  - {name: a door is not lowered, facts: {element: door}, outcome: pass, limit: 0.83}
  - {name: a partition between rooms alike, facts: {other_side: heated-room, position_factor: 0.1}, outcome: not_applicable}
