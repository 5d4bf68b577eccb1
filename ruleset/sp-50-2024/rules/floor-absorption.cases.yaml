common: {use: residential, occupied: true, heated_floor: false, floor_absorption: 13.2}
cases:
  - {name: a floor exactly at the limit passes, facts: {floor_absorption: 12}, outcome: pass, limit: 12}
  - {name: linoleum on a slab fails, facts: {}, outcome: fail}
  - {name: this edition lists schools with public buildings, facts: {use: school}, outcome: pass, limit: 14}
  - {name: an unknown covering decides nothing, facts: {floor_absorption: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a heated floor, facts: {heated_floor: true}, outcome: not_applicable}
