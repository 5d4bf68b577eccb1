# The guide to SNiP II-3-79*, section 3, example 1, whose formulas this edition keeps.
common:
  {use: residential, element: wall, other_side: outdoors, july_temperature: 26.9, july_amplitude: 23.7, latitude: 41.3, absorptance: 0.4,
   summer_film: 19.5, inertia: 3.32, damping: 15.1}
cases:
  - {name: a panel exactly at the limit passes, facts: {damping: 12.4}, outcome: pass, actual: 1.9, limit: 1.9}
  - {name: a dark one fails, facts: {absorptance: 0.9}, outcome: fail, actual: 2.5}
  - {name: unknown layers decide nothing, facts: {damping: {min: 1, max: inf}}, outcome: undetermined}
  - {name: a cool July, facts: {july_temperature: 20.9}, outcome: not_applicable}
