# By hand: the plain part is at 20 − 48 / (8.7 · R).
common:
  element: wall
  inside_temperature: 20
  outdoor_temperature: -28
  position_factor: 1
  inside_film: 8.7
  plain_resistance: 3
  surface_dew_point: 10.7
  junction_dew_point: 10.7
cases:
  - {name: a warm wall passes, facts: {}, outcome: pass, actual: 18.2}
  - {name: a wall exactly at the limit passes, facts: {plain_resistance: 0.5933}, outcome: pass, actual: 10.7}
  - {name: it fails in a bathroom, facts: {plain_resistance: 0.5933, surface_dew_point: 13.2}, outcome: fail}
  - {name: a cold corner fails a warm wall, facts: {junction_temperature: 9.5}, outcome: fail, actual: 9.5}
  - {name: a reveal is held against its own room, facts: {junction_temperature: 12, surface_dew_point: 13.2}, outcome: pass, limit: 10.7}
  - {name: an unknown wall, facts: {plain_resistance: {min: 0.16, max: inf}}, outcome: undetermined}
  - {name: a steep roof window, facts: {element: skylight, slope: 45}, outcome: not_applicable}
