# Hand arithmetic on tables 3, 5 and 8, for the climate of appendix К: 4990 degree-days, −3.1 °C on average.
common:
  use: residential
  building_use: residential
  element: wall
  other_side: outdoors
  inside_temperature: 20
  building_temperature: 20
  outdoor_temperature: -28
  heating_temperature: -3.1
  degree_days: 4990
  building_degree_days: 4990
  in_main_rooms: true
  season_share: 1
  position_factor: 1
  inside_film: 8.7
  humidity_regime: normal
  dew_point_margin: 9.3
  gate: false
  rated_resistance: 9
cases:
  - {name: a warm wall passes, facts: {rated_resistance: 3.16}, outcome: pass, limit: 3.15}
  - {name: a wall exactly at the limit passes, facts: {rated_resistance: 3.15}, outcome: pass}
  - {name: a wall one hundredth short fails, facts: {rated_resistance: 3.14}, outcome: fail}
  - {name: bounds on both sides of the limit decide nothing, facts: {rated_resistance: {min: 2.5, max: 3.9}}, outcome: undetermined}
  - {name: a stair's wall at 18 °C takes 0.913, facts: {in_main_rooms: false, inside_temperature: 18}, outcome: pass, limit: 2.87}
  - {name: a floor over a basement at 8 °C takes 0.519, facts: {element: floor, other_side: basement, season_share: 0.519}, outcome: pass, limit: 2.15}
  - {name: a roof, facts: {element: roof}, outcome: pass, limit: 4.70}
  - {name: a floor over a passage, facts: {element: floor}, outcome: pass, limit: 4.70}
  - {name: a floor on the ground, facts: {element: floor, other_side: ground}, outcome: pass, limit: 4.15}
  - {name: a buried wall, facts: {other_side: ground}, outcome: pass, limit: 3.15}
  - {name: a window, facts: {element: window}, outcome: pass, limit: 0.68}
  - {name: a window beyond 12000 degree-days, facts: {element: window, building_degree_days: 12500}, outcome: pass, limit: 0.8}
  - {name: a school's window, facts: {element: window, use: school, building_use: school}, outcome: pass, limit: 0.52}
  - {name: a rooflight, facts: {element: skylight}, outcome: pass, limit: 0.37}
  - {name: an office in a block of flats, facts: {use: office, degree_days: 4000}, outcome: pass, limit: 2.4}
  - {name: an office roof, facts: {use: office, building_use: office, element: roof}, outcome: pass, limit: 3.10}
  - {name: an office attic floor, facts: {use: office, building_use: office, element: roof, other_side: attic}, outcome: pass, limit: 2.45}
  - {name: a workshop wall, facts: {use: industrial, building_use: industrial}, outcome: pass, limit: 2.00}
  - {name: a workshop at 10 °C keeps the table, facts: {use: industrial, inside_temperature: 10, degree_days: 2830}, outcome: pass, limit: 1.57}
  - {name: a hot shop needs only 48 / (12 · 8.7), facts: {use: industrial-hot, inside_humidity: 50}, outcome: pass, limit: 0.46}
  - {name: above 50 % it needs 48 / (7 · 8.7), facts: {use: industrial-hot, inside_humidity: 55}, outcome: pass, limit: 0.79}
  - {name: a humid one follows the dew point, facts: {use: industrial-hot, inside_humidity: 70, humidity_regime: humid, dew_point_margin: 5.6}, outcome: pass, limit: 0.99}
  - {name: an entrance door needs 0.6 · 48 / (4 · 8.7), facts: {element: door}, outcome: pass, limit: 0.83}
  - {name: a gate of 8 m², facts: {element: door, gate: true, opening_area: 8}, outcome: pass, limit: 0.81}
  - {name: a gate of 14 m² in a cold room, facts: {element: door, gate: true, opening_area: 14, degree_days: 3500}, outcome: pass, limit: 0.69}
  - {name: a large gate in the north, facts: {element: door, gate: true, opening_area: 16, degree_days: 7001}, outcome: pass, limit: 1.05}
  - {name: a wall to a room 12 K colder needs 12 / (4 · 8.7), facts: {other_side: heated-room, position_factor: 0.25}, outcome: pass, limit: 0.34}
  - {name: a wall to a room just 8 K colder has no limit, facts: {other_side: heated-room, position_factor: 0.166667}, outcome: not_applicable}
  - {name: nor has a window between rooms, facts: {element: window, other_side: heated-room, position_factor: 0.25}, outcome: not_applicable}
