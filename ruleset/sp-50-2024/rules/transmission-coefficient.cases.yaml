common: {degree_days: 4500, envelope_area: 1000, conductance: 465, reference_conductance: 500, unchecked_conductance: 0}
cases:
  - {name: a warmer envelope passes, facts: {}, outcome: pass, actual: 0.465, limit: 0.5}
  - {name: an envelope exactly at the limit passes, facts: {conductance: 500}, outcome: pass}
  - {name: a colder one fails, facts: {conductance: 501}, outcome: fail}
  - {name: an envelope with a hole decides nothing, facts: {unchecked_conductance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: no envelope, facts: {envelope_area: 0}, outcome: not_applicable}
