# Windows of 0.54 in Moscow, where 0.56 would lift the limit.
common: {use: residential, degree_days: 4943, facade_area: 1000, window_area: 164, window_conductance: 303.7}
cases:
  - {name: modest glazing passes, facts: {}, outcome: pass, actual: 16.4, limit: 18}
  - {name: glazing exactly at the limit passes, facts: {window_area: 180, window_conductance: 333.3}, outcome: pass}
  - {name: more fails, facts: {window_area: 216, window_conductance: 400}, outcome: fail}
  - {name: an office may have more, facts: {use: office, window_area: 216, window_conductance: 400}, outcome: pass, limit: 25}
  - {name: unknown windows decide nothing, facts: {window_area: 216, window_conductance: {min: 0, max: 1280}}, outcome: undetermined}
  - {name: warm windows have no limit, facts: {window_area: 560, window_conductance: 1000}, outcome: not_applicable}
