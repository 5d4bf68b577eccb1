# The guide to SNiP II-3-79*, section 5, examples 2 (Kaunas) and 3 (a cowshed).
common:
  use: residential
  element: wall
  other_side: outdoors
  inside_temperature: 18
  outdoor_temperature: -20
  height: 15
  wind: 4.9
  air_resistance: 470
cases:
  - {name: a foam concrete panel passes, facts: {}, outcome: pass, limit: 49.2}
  - {name: a wall exactly at the limit passes, facts: {air_resistance: 49.2}, outcome: pass}
  - {name: bare brickwork fails, facts: {air_resistance: 18}, outcome: fail}
  - {name: a cowshed, facts: {use: industrial, inside_temperature: 10, outdoor_temperature: -26, height: 3}, outcome: pass, limit: 13.0}
  # 0.14 · √(10 · 24.6) against 24.6 / 7.
  - {name: a leaky door fails, facts: {element: door, leak_resistance: 0.14}, outcome: fail, actual: 2.2, limit: 3.5}
  - {name: unknown layers decide nothing, facts: {air_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
