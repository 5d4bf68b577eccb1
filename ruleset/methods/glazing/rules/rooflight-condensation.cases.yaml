# The guide's appendix 5. It prints 4.6 °C for 20 − 45 / (8.5 · 0.34), which is 4.4.
common:
  {use: industrial, other_side: outdoors, inside_temperature: 18, outdoor_temperature: -25, dew_point: 7.4, gradient: 0.5,
   rooflight_height: 6, glass_resistance: 0.2923, rooflight_heating: 0}
cases:
  # −25 + 32.4 / (1 − 1 / 2.89) = 24.5 °C, and (4.535 / 0.306)² = 220 W/m².
  - {name: with no heating, facts: {}, outcome: fail, actual: 4.4, limit: 7.4, shows: {air_needed: 24.5, heat_needed: 220}}
  - {name: "with the guide's 380 kcal/h, which warm the air to 26.4 °C", facts: {rooflight_heating: 442}, outcome: pass, actual: 8.6}
  - {name: exactly at the limit, facts: {rooflight_heating: 220}, outcome: pass, actual: 7.4}
  # Table 2 asks for 0.29 at 18 and −28 °C.
  - {name: dry air and too little resistance, facts: {dew_point: -5, outdoor_temperature: -28, glass_resistance: 0.25}, outcome: fail}
  - {name: dry air and enough, facts: {dew_point: -5, outdoor_temperature: -28, glass_resistance: 0.3}, outcome: pass}
  - {name: unknown glazing, facts: {glass_resistance: {min: 0.14, max: inf}}, outcome: undetermined}
  - {name: an office, facts: {use: office}, outcome: not_applicable}
