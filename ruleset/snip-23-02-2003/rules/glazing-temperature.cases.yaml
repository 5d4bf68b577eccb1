# By hand: the glass is at 20 − 48 / (8 · R).
common:
  use: residential
  element: window
  inside_temperature: 20
  outdoor_temperature: -28
  position_factor: 1
  inside_film: 8
cases:
  - {name: a triple-glazed window passes, facts: {reduced_resistance: 0.54}, outcome: pass, actual: 8.9, limit: 3}
  - {name: glass exactly at the limit passes, facts: {reduced_resistance: 0.3529}, outcome: pass, actual: 3.0}
  - {name: a cold window fails, facts: {reduced_resistance: 0.32}, outcome: fail, actual: 1.3}
  - {name: the same window passes in a workshop, facts: {use: industrial, reduced_resistance: 0.32}, outcome: pass, limit: 0}
  - {name: a window nobody described, facts: {reduced_resistance: {min: 0.17, max: inf}}, outcome: undetermined}
  - {name: a rooflight is left to the dew point, facts: {element: skylight}, outcome: not_applicable}
