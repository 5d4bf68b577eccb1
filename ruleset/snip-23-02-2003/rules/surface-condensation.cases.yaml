# By hand: the surface is at 20 − 48 / (8.7 · R).
common:
  use: residential
  element: wall
  inside_temperature: 20
  outdoor_temperature: -28
  position_factor: 1
  inside_film: 8.7
  humidity_regime: normal
  surface_dew_point: 10.7
cases:
  - {name: a wall built to the norm passes, facts: {reduced_resistance: 3.13}, outcome: pass, actual: 18.2}
  - {name: a surface exactly at the limit passes, facts: {reduced_resistance: 0.5933}, outcome: pass, actual: 10.7}
  - {name: a bare concrete wall fails, facts: {reduced_resistance: 0.3}, outcome: fail, actual: 1.6}
  - {name: an unknown wall decides nothing, facts: {reduced_resistance: {min: 0.16, max: inf}}, outcome: undetermined}
  - {name: an unknown humidity decides nothing, facts: {reduced_resistance: 0.8, surface_dew_point: {min: 5, max: 15}}, outcome: undetermined}
  - {name: a pool's rooflight has no limit, facts: {use: pool, element: skylight, humidity_regime: wet}, outcome: not_applicable}
