# Table 2 has 0.33 m²·h·K/kcal at 20 and −30 °C, which is 0.284 m²·K/W; the formula behind it gives 0.287.
common: {use: industrial, other_side: outdoors, inside_temperature: 20, outdoor_temperature: -30}
cases:
  - {name: double glazing, facts: {glass_resistance: 0.32}, outcome: pass, limit: 0.29}
  - {name: exactly at the limit, facts: {glass_resistance: 0.29}, outcome: pass}
  - {name: single glazing, facts: {glass_resistance: 0.17}, outcome: fail}
  - {name: 0.55 in the table at 16 and −50 °C, facts: {glass_resistance: 0.44, inside_temperature: 16, outdoor_temperature: -50}, outcome: fail, limit: 0.47}
  - {name: unknown glazing, facts: {glass_resistance: {min: 0.17, max: inf}}, outcome: undetermined}
  - {name: an office, facts: {use: office}, outcome: not_applicable}
