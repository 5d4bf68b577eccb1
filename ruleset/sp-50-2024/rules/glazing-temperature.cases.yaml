# By hand: the glass is at 20 − 48 / (8 · R).
common: {use: residential, element: window, slope: 90, inside_temperature: 20, outdoor_temperature: -28, position_factor: 1, inside_film: 8}
cases:
  - {name: glass exactly at the limit passes, facts: {plain_resistance: 0.3529}, outcome: pass, actual: 3.0}
  - {name: a cold window fails, facts: {plain_resistance: 0.32}, outcome: fail, actual: 1.3}
  - {name: a steep roof window is held to the same, facts: {element: skylight, slope: 50, plain_resistance: 0.32}, outcome: fail}
  - {name: a window nobody described, facts: {plain_resistance: {min: 0.17, max: inf}}, outcome: undetermined}
  - {name: a flat rooflight is left to the dew point, facts: {element: skylight, slope: 5}, outcome: not_applicable}
  - {name: a shallow window is held to the dew point, facts: {slope: 30, plain_resistance: 0.6, surface_dew_point: 10.7}, outcome: fail, actual: 10.0}
