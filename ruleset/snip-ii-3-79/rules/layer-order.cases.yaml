common: {other_side: outdoors, outer_vapour_resistance: 1.36}
cases:
  - {name: dense inside, facts: {vapour_resistance: 4.61}, outcome: pass}
  - {name: exactly at the limit, facts: {vapour_resistance: 1.36}, outcome: pass}
  - {name: wool inside, facts: {vapour_resistance: 0.3}, outcome: fail}
  - {name: unknown layers, facts: {vapour_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
