common: {use: residential, occupied: true, heated_floor: false, work: medium, floor_absorption: 10.6}
cases:
  - {name: parquet passes, facts: {}, outcome: pass, limit: 12}
  - {name: a floor exactly at the limit passes, facts: {floor_absorption: 12}, outcome: pass}
  - {name: linoleum on a slab fails, facts: {floor_absorption: 13.2}, outcome: fail}
  - {name: it passes in an office, facts: {use: office, floor_absorption: 13.2}, outcome: pass, limit: 14}
  - {name: a workshop, facts: {use: industrial}, outcome: pass, limit: 17}
  - {name: an unknown covering decides nothing, facts: {floor_absorption: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a heated floor, facts: {heated_floor: true}, outcome: not_applicable}
  - {name: heavy work, facts: {use: industrial, work: heavy}, outcome: not_applicable}
