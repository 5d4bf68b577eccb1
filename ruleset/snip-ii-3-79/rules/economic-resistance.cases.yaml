# The guide's example 7: 1.1 · 0.69.
common:
  {use: industrial, element: wall, other_side: outdoors, position_factor: 1, inside_film: 8.7, stated_limits: none, inside_temperature: 18,
   humidity_regime: normal, outdoor_temperature: -30, inertia: 8, multiplier: 1.1}
cases:
  - {name: the panel of 290 mm, facts: {reduced_resistance: 0.803}, outcome: pass, limit: 0.759}
  - {name: exactly at the limit, facts: {reduced_resistance: 0.76}, outcome: pass}
  - {name: one of 240 mm, facts: {reduced_resistance: 0.682}, outcome: fail}
  - {name: the type is unstated, facts: {reduced_resistance: 1.04, multiplier: {min: 1, max: 2}}, outcome: undetermined}
  - {name: a type that the table lacks, facts: {multiplier: 1}, outcome: not_applicable}
