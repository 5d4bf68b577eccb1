common: {use: residential, storeys: 19, sectional: false, envelope_area: 24833, heated_volume: 111865.9}
cases:
  - {name: the tower of example 10.4 passes, facts: {}, outcome: pass, actual: 0.22, limit: 0.25}
  - {name: a house exactly at the limit passes, facts: {storeys: 2, envelope_area: 450, heated_volume: 500}, outcome: pass, limit: 0.9}
  - {name: a terrace is held to less, facts: {storeys: 2, sectional: true, envelope_area: 450, heated_volume: 500}, outcome: fail, limit: 0.61}
  - {name: a model with no volume decides nothing, facts: {heated_volume: 0}, outcome: undetermined}
  - {name: an office, facts: {use: office}, outcome: not_applicable}
