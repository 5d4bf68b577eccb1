# By hand: the drop is 48 / (8.7 · R).
common:
  use: residential
  element: wall
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  position_factor: 1
  inside_film: 8.7
  humidity_regime: normal
  dew_point_margin: 9.3
  reduced_resistance: 3.13
cases:
  - {name: a wall built to the norm passes, facts: {}, outcome: pass, actual: 1.8, limit: 4.0}
  - {name: a wall exactly at the limit passes, facts: {reduced_resistance: 1.3793}, outcome: pass, actual: 4.0}
  - {name: a bare masonry wall fails, facts: {reduced_resistance: 1.13}, outcome: fail, actual: 4.9}
  - {name: an unknown wall decides nothing, facts: {reduced_resistance: {min: 0.16, max: inf}}, outcome: undetermined}
  - {name: a floor on the ground has no limit, facts: {element: floor, other_side: ground}, outcome: not_applicable}
  - {name: a roof, facts: {element: roof}, outcome: pass, limit: 3.0}
  - {name: a floor over a passage, facts: {element: floor, reduced_resistance: 2.5}, outcome: fail, actual: 2.2, limit: 2.0}
  - {name: an office wall, facts: {use: office}, outcome: pass, limit: 4.5}
  - {name: a dry workshop's wall is capped, facts: {use: industrial}, outcome: pass, limit: 7.0}
  - {name: a dry workshop's roof is capped, facts: {use: industrial, element: roof}, outcome: pass, limit: 6.0}
  - {name: a humid workshop's roof follows the dew point, facts: {use: industrial, element: roof, humidity_regime: humid, dew_point_margin: 5}, outcome: pass, limit: 4.0}
  - {name: a rooflight follows the dew point, facts: {element: skylight, inside_film: 9.9, reduced_resistance: 0.4}, outcome: fail, actual: 12.1, limit: 9.3}
  - {name: a pool's rooflight has no limit, facts: {use: pool, element: skylight, humidity_regime: wet}, outcome: not_applicable}
