# By hand: the drop is 48 / (8.7 · R).
common:
  {use: school, element: wall, other_side: outdoors, inside_temperature: 20, outdoor_temperature: -28, position_factor: 1, inside_film: 8.7,
   dew_point_margin: 9.3, humidity_regime: normal}
cases:
  - {name: a wall exactly at the limit passes, facts: {reduced_resistance: 1.38}, outcome: pass, actual: 4.0, limit: 4.0}
  - {name: a roof of the same resistance fails, facts: {element: roof, reduced_resistance: 1.38}, outcome: fail, limit: 3.0}
  - {name: an unknown wall, facts: {reduced_resistance: {min: 0.16, max: inf}}, outcome: undetermined}
  - {name: a floor on the ground, facts: {element: floor, other_side: ground}, outcome: not_applicable}
