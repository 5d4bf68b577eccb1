common: {other_side: outdoors}
cases:
  - {name: the guide's window in Moscow, facts: {sill_glass_temperature: 2.5}, outcome: pass}
  - {name: exactly at the limit, facts: {sill_glass_temperature: 0}, outcome: pass}
  - {name: frost at the sill, facts: {sill_glass_temperature: -0.4}, outcome: fail}
  - {name: the room's air is unknown, facts: {sill_glass_temperature: {min: -2, max: 4}}, outcome: undetermined}
  - {name: no panes are stated, facts: {sill_glass_temperature: unstated}, outcome: not_applicable}
