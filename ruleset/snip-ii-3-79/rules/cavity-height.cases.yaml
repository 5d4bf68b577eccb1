common: {other_side: outdoors, closed_cavity_inside: true, storey_height: 3}
cases:
  - {name: two to a storey, facts: {cavity_height: 1.5}, outcome: pass, limit: 3}
  - {name: exactly at the limit, facts: {cavity_height: 3}, outcome: pass}
  - {name: a tall hall, facts: {cavity_height: 8, storey_height: 8}, outcome: fail, limit: 6}
  - {name: the stops are unstated, facts: {cavity_height: {min: 0, max: 15}}, outcome: undetermined}
  - {name: a solid wall, facts: {closed_cavity_inside: false}, outcome: not_applicable}
