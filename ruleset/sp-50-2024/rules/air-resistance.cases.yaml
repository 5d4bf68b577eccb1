# By hand: 0.55 · 15 · (3463 / 253 − 3463 / 291) + 0.03 · 3463 / 253 · 4.9² = 24.6 Pa, for 15 m above the ground floor.
common: {use: residential, element: wall, other_side: outdoors, inside_temperature: 18, outdoor_temperature: -20, height: 16, plinth_height: 1, wind: 4.9}
cases:
  - {name: a wall exactly at the limit passes, facts: {air_resistance: 49.2}, outcome: pass, limit: 49.2}
  - {name: bare brickwork fails, facts: {air_resistance: 18}, outcome: fail}
  - {name: unknown layers decide nothing, facts: {air_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
