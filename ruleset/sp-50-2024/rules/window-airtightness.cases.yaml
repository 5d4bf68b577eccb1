# «Теплопотери здания», example 6.3: 57.8 Pa at a height of 37.4 m.
common:
  {use: residential, element: window, other_side: outdoors, inside_temperature: 20, outdoor_temperature: -28, height: 38.4, plinth_height: 1,
   wind: 4.9, frame: pvc}
cases:
  - {name: a window exactly at the limit passes, facts: {leak_resistance: 0.64}, outcome: pass, limit: 0.64}
  - {name: a leakier one fails, facts: {leak_resistance: 0.6}, outcome: fail}
  - {name: no certificate decides nothing, facts: {leak_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a window between rooms, facts: {other_side: heated-room}, outcome: not_applicable}
