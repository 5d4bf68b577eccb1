common: {premises: general, heating_system: two-pipe, coolant_temperature: 80}
cases:
  - {name: a usual system passes, facts: {}, outcome: pass, limit: 95}
  - {name: a one-pipe system exactly at the limit passes, facts: {heating_system: one-pipe, coolant_temperature: 105}, outcome: pass}
  - {name: a ward allows less, facts: {premises: ward, coolant_temperature: 95}, outcome: fail, limit: 85}
  - {name: steam is not allowed in a dwelling, facts: {heating_system: steam}, outcome: fail, limit: 0}
  - {name: no temperature decides nothing, facts: {coolant_temperature: {min: 20, max: inf}}, outcome: undetermined}
  - {name: no system is stated, facts: {heating_system: unstated}, outcome: not_applicable}
  - {name: warm air has no limit here, facts: {heating_system: air}, outcome: not_applicable}
