# The guide's example 3. Its joints are at 5.2 °C with 120 mm and 5.9 with 140 on the coldest day; over five days that is 5.89 and 6.49.
common:
  {use: livestock, element: wall, waterproofed: false, position_factor: 1, inside_film: 8.7, inside_temperature: 10, dew_point: 5.8,
   outdoor_temperature: -26, coldest_day: -32, reduced_resistance: 1.85}
cases:
  - {name: 140 mm, facts: {junction_temperature: 6.49}, outcome: pass, actual: 5.9}
  - {name: exactly at the limit, facts: {junction_temperature: 6.4}, outcome: pass, actual: 5.8}
  - {name: 120 mm, facts: {junction_temperature: 5.89}, outcome: fail, actual: 5.2}
  - {name: unknown layers, facts: {reduced_resistance: {min: 0.2, max: inf}}, outcome: undetermined}
  - {name: a protected wall of a workshop, facts: {use: industrial, waterproofed: true}, outcome: not_applicable}
  # 20 − 46 / (8.7 · 0.2)
  - name: a dwelling's rooflight
    facts: {use: residential, element: skylight, other_side: outdoors, inside_temperature: 20, dew_point: 10.7, reduced_resistance: 0.2}
    outcome: fail
    actual: -6.4
  - {name: a workshop's rooflight, facts: {use: industrial, element: skylight, other_side: outdoors}, outcome: not_applicable}
