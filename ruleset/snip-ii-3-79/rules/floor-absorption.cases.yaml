# The guide's section 4.
common: {use: residential, occupied: true, heated_floor: false, stated_limits: none}
cases:
  - {name: parquet, facts: {floor_absorption: 10.6}, outcome: pass, limit: 12}
  - {name: exactly at the limit, facts: {floor_absorption: 12}, outcome: pass}
  - {name: linoleum on the slab, facts: {floor_absorption: 13.2}, outcome: fail}
  - {name: an office's limit is not in the guide, facts: {use: office, floor_absorption: 10.6, absorption_limit: {min: 0, max: inf}}, outcome: undetermined}
  - {name: heavy work, facts: {use: industrial, work: heavy}, outcome: not_applicable}
