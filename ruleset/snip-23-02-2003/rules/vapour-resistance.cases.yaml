# The guide to SNiP II-3-79*, section 6, examples 1 (Perm) and 2 (a cowshed's roof), from their own pressures.
common:
  element: wall
  other_side: outdoors
  ventilated_roof: false
  inside_vapour_pressure: 1169
  year_saturation: 889
  year_vapour_pressure: 653
  frost_saturation: 435
  frost_vapour_pressure: 252
  frost_days: 152
  outer_vapour_resistance: 1.36
  moisture_capacity: 1440
  vapour_resistance: 4.61
cases:
  - {name: the panel passes, facts: {}, outcome: pass, limit: 1.61}
  - {name: a panel exactly at the limit passes, facts: {vapour_resistance: 1.61}, outcome: pass}
  - name: the cowshed's roof needs a barrier
    facts:
      inside_vapour_pressure: 1219
      year_saturation: 967
      year_vapour_pressure: 751
      outer_vapour_resistance: 4.14
      vapour_resistance: 1.2
    outcome: fail
    limit: 4.83
    shows: {barrier: 3.63}
  - name: its frosty months alone
    facts: {inside_vapour_pressure: 920, year_saturation: 967, frost_saturation: 368, frost_vapour_pressure: 346, frost_days: 151, outer_vapour_resistance: 4.14, moisture_capacity: 60}
    outcome: pass
    limit: 3.23
  - {name: a sealed outer skin asks for the most, facts: {outer_vapour_resistance: inf}, outcome: fail, limit: 5}
  - {name: an attic floor, facts: {ventilated_roof: true, other_side: attic}, outcome: pass, limit: 1.10}
  - {name: unknown layers decide nothing, facts: {vapour_resistance: {min: 0.6, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
