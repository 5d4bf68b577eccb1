# «Теплопотери здания», table 18: the figures after the stroke, for Moscow.
common:
  use: residential
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  building_use: residential
  element: wall
  position_factor: 1
  requirement_factor: 1
  of_common_rooms: false
  main_degree_days: 4943
  humidity_regime: normal
  dew_point_margin: 9.3
  inside_film: 8.7
  single_family: false
  reduced_resistance: 2.5
cases:
  - {name: a wall below Rreq passes, facts: {}, outcome: pass, limit: 1.97}
  - {name: a wall exactly at the limit passes, facts: {reduced_resistance: 1.97}, outcome: pass}
  - {name: a thinner wall fails, facts: {reduced_resistance: 1.96}, outcome: fail}
  - {name: a roof, facts: {element: roof}, outcome: fail, limit: 3.74}
  - {name: an attic floor, facts: {element: roof, other_side: attic-tile-roof}, outcome: fail, limit: 3.30}
  - {name: a door, facts: {element: door}, outcome: pass, limit: 0.79}
  - {name: an office wall, facts: {use: office}, outcome: pass, limit: 1.69}
  - {name: a partition keeps its hygienic limit, facts: {other_side: heated-room, position_factor: 0.25}, outcome: pass, limit: 0.34}
  - {name: an unknown wall decides nothing, facts: {reduced_resistance: {min: 0.16, max: inf}}, outcome: undetermined}
  - {name: industry has no such route, facts: {use: industrial, building_use: industrial}, outcome: not_applicable}
