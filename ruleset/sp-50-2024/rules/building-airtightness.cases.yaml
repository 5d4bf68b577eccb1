common: {use: residential, ventilation: natural, n50: 3}
cases:
  - {name: a house with natural ventilation passes, facts: {}, outcome: pass, limit: 4, shows: {grade: normal}}
  - {name: a house exactly at the limit passes, facts: {n50: 4}, outcome: pass, shows: {grade: moderate}}
  - {name: mechanical ventilation asks for more, facts: {ventilation: mechanical}, outcome: fail, limit: 2}
  - {name: a measurement with a wide error decides nothing, facts: {n50: {min: 3, max: 5}}, outcome: undetermined}
  - {name: nothing is stated, facts: {n50: unstated}, outcome: not_applicable}
