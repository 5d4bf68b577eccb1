common: {use: residential, zone_kind: technical-basement, zone_temperature: 4}
cases:
  - {name: a warm basement passes, facts: {}, outcome: pass, limit: 2}
  - {name: a basement exactly at the limit passes, facts: {zone_temperature: 2}, outcome: pass}
  - {name: a stair needs more, facts: {zone_kind: stair}, outcome: fail, limit: 5}
  - {name: unknown pipes decide nothing, facts: {zone_temperature: {min: -28, max: 20}}, outcome: undetermined}
  - {name: an office's stair, facts: {use: office, zone_kind: stair}, outcome: not_applicable}
