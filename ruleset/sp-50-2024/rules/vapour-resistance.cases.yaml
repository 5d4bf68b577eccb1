# By hand: (1219 − 967) · 4.14 / (967 − 751) = 4.83.
common:
  {element: wall, other_side: outdoors, ventilated_roof: false, inside_vapour_pressure: 1219, year_saturation: 967, year_vapour_pressure: 751,
   frost_saturation: 435, frost_vapour_pressure: 252, frost_days: 152, outer_vapour_resistance: 4.14, moisture_capacity: 1440}
cases:
  - {name: a wall exactly at the limit passes, facts: {vapour_resistance: 4.83}, outcome: pass, limit: 4.83}
  - {name: the demand is not capped at 5, facts: {vapour_resistance: 6, outer_vapour_resistance: 8.28}, outcome: fail, limit: 9.66}
  - {name: metal on both faces passes, facts: {vapour_resistance: inf, outer_vapour_resistance: inf}, outcome: pass}
  - {name: unknown layers decide nothing, facts: {vapour_resistance: {min: 0.6, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
