# The guide's section 5, example 2, gives resistances at 1 Pa: 1.74 against 0.85. At 10 Pa they are 4.64 times smaller.
common: {use: residential, element: window, other_side: outdoors, stated_limits: none, inside_temperature: 18, outdoor_temperature: -20, height: 15, wind: 4.9}
cases:
  - {name: Kaunas, facts: {leak_resistance: 0.375}, outcome: pass, limit: 0.183}
  - {name: exactly at the limit, facts: {leak_resistance: 0.18}, outcome: pass}
  - {name: no seals, facts: {leak_resistance: 0.04}, outcome: fail}
  - {name: unknown seals, facts: {leak_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a workshop, facts: {use: industrial}, outcome: not_applicable}
