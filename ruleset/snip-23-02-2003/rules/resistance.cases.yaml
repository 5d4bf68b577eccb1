# Moscow limits are those of table 18 in «Теплопотери здания»; the rest is hand arithmetic on tables 4 to 7.
common:
  use: residential
  element: wall
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  main_degree_days: 4943
  position_factor: 1
  requirement_factor: 1
  of_common_rooms: false
  inside_film: 8.7
  humidity_regime: normal
  dew_point_margin: 9.3
  single_family: false
  reduced_resistance: 9
cases:
  - {name: a warm wall passes, facts: {reduced_resistance: 3.5}, outcome: pass, limit: 3.13}
  - {name: a wall exactly at the limit passes, facts: {reduced_resistance: 3.13}, outcome: pass}
  - {name: a wall that rounds up to the limit passes, facts: {reduced_resistance: 3.125}, outcome: pass}
  - {name: a wall one hundredth short fails, facts: {reduced_resistance: 3.12}, outcome: fail}
  - {name: bounds on both sides of the limit decide nothing, facts: {reduced_resistance: {min: 2.5, max: 3.9}}, outcome: undetermined}
  - {name: bounds below the limit fail, facts: {reduced_resistance: {min: 0.7, max: 1.1}}, outcome: fail}
  - {name: a window nobody described, facts: {element: window, reduced_resistance: {min: 0.17, max: inf}}, outcome: undetermined, limit: 0.52}
  - {name: a floor on the ground has no limit, facts: {element: floor, other_side: ground}, outcome: not_applicable}
  - {name: a roof, facts: {element: roof}, outcome: pass, limit: 4.67}
  - {name: a floor over a passage takes the roof's limit, facts: {element: floor}, outcome: pass, limit: 4.67}
  - {name: an attic floor, facts: {element: roof, other_side: attic-tile-roof}, outcome: pass, limit: 4.12}
  - {name: a floor over a basement at −16 °C, facts: {element: floor, other_side: basement-windows, requirement_factor: 0.75}, outcome: pass, limit: 3.09}
  - {name: a rooflight, facts: {element: skylight}, outcome: pass, limit: 0.37}
  - {name: an entrance door, facts: {element: door}, outcome: pass, limit: 0.83}
  - {name: the door of a single-family house, facts: {element: door, single_family: true}, outcome: pass, limit: 1.10}
  - {name: a window between 6000 and 8000 degree-days, facts: {element: window, main_degree_days: 7000}, outcome: pass, limit: 0.65}
  - {name: a window above 8000 degree-days, facts: {element: window, main_degree_days: 10000}, outcome: pass, limit: 0.75}
  - {name: an office wall, facts: {use: office, humidity_regime: dry}, outcome: pass, limit: 2.68}
  - {name: an office roof, facts: {use: office, element: roof}, outcome: pass, limit: 3.58}
  - {name: an office attic floor, facts: {use: office, element: roof, other_side: attic}, outcome: pass, limit: 3.03}
  - {name: an office door, facts: {use: office, element: door}, outcome: pass, limit: 0.74}
  - {name: an office window at 18 °C, facts: {use: office, element: window, main_degree_days: 4515}, outcome: pass, limit: 0.43}
  - {name: a pool wall, facts: {use: pool, main_degree_days: 6745, humidity_regime: wet}, outcome: pass, limit: 3.22}
  - {name: a workshop wall, facts: {use: industrial}, outcome: pass, limit: 1.99}
  - {name: a workshop roof, facts: {use: industrial, element: roof}, outcome: pass, limit: 2.74}
  - {name: a workshop window, facts: {use: industrial, element: window}, outcome: pass, limit: 0.32}
  - {name: a workshop rooflight, facts: {use: industrial, element: skylight}, outcome: pass, limit: 0.27}
  - {name: a workshop gate, facts: {use: industrial, element: door}, outcome: pass, limit: 0.47}
  - {name: a humid workshop takes the public row, facts: {use: industrial, humidity_regime: humid}, outcome: pass, limit: 2.68}
  - {name: a hot shop needs only 48 / (12 · 8.7), facts: {use: industrial-hot, hot_shop_row_holds: true}, outcome: pass, limit: 0.46}
  - {name: outside its row it needs 48 / (7 · 8.7), facts: {use: industrial-hot, hot_shop_row_holds: false}, outcome: pass, limit: 0.79}
  - {name: a stairwell's wall takes the public row, facts: {of_common_rooms: true}, outcome: pass, limit: 2.68}
  - {name: a house's stair does not, facts: {of_common_rooms: true, single_family: true}, outcome: pass, limit: 3.13}
  - {name: a room at 12 °C needs only 40 / (4 · 8.7), facts: {inside_temperature: 12}, outcome: pass, limit: 1.15}
  - {name: a wall to a room 12 K colder needs 12 / (4 · 8.7), facts: {other_side: room, position_factor: 0.25}, outcome: pass, limit: 0.34}
  - {name: a wall to a room 4.8 K colder has no limit, facts: {other_side: room, position_factor: 0.1}, outcome: not_applicable}
