norm: MGSN 2.01-99*, Energy saving in buildings
note: Its text was not at hand, so the list is by topic. All else is checked by SNiP 23-02-2003.
clauses:
  Resistance: {topic: Windows and the doors of single-family houses, rules: [resistance]}
  Other openings: {topic: "Flat doors, garage gates, the windows of clinics and preschools with over 25 % of glazing"}
  Balcony doors: {topic: The opaque part of a balcony door, rules: [balcony-door-panel], note: Only if given a panel}
  Demand: {topic: Specific heating demand, rules: [heating-demand]}
  Services: {topic: "Heating, water and power supply"}
