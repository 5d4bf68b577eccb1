# The guide's section 6, with its own pressures: the cowshed's roof, and the panel in Perm under NaCl.
common:
  {element: roof, other_side: outdoors, ventilated_roof: false, salt_humidity: 100, inside_vapour_pressure: 920, year_inside_pressure: 1219,
   year_saturation: 967, year_vapour_pressure: 751, frost_saturation: 368, frost_vapour_pressure: 346, frost_days: 151, moisture_capacity: 60,
   outer_vapour_resistance: 4.14}
cases:
  - {name: the cowshed, facts: {vapour_resistance: 1.205}, outcome: fail, limit: 4.83}
  - {name: exactly at the limit, facts: {vapour_resistance: 4.83}, outcome: pass}
  - {name: its second requirement, facts: {vapour_resistance: 8.5, year_inside_pressure: 967}, outcome: pass, limit: 3.23}
  - name: Perm
    facts:
      {element: wall, salt_humidity: 77, inside_vapour_pressure: 1169, year_inside_pressure: 1169, year_saturation: 889, year_vapour_pressure: 653,
       frost_saturation: 435, frost_vapour_pressure: 252, frost_days: 152, moisture_capacity: 1440, outer_vapour_resistance: 1.36, vapour_resistance: 4.61}
    outcome: pass
    limit: 1.61
  - {name: the summer is unstated, facts: {vapour_resistance: 4, year_inside_pressure: {min: 0, max: inf}}, outcome: undetermined}
  - {name: calcium nitrate, facts: {element: wall, salt_humidity: 55}, outcome: not_applicable}
