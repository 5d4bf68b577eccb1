# The guide's section 5, examples 2 and 3. It prints 49.3 and 13.1 from rounded weights of air.
common: {use: residential, element: wall, other_side: outdoors, stated_limits: none, inside_temperature: 18, outdoor_temperature: -20, height: 15, wind: 4.9}
cases:
  - {name: Kaunas, facts: {air_resistance: 470}, outcome: pass, limit: 49.2}
  - {name: the cowshed, facts: {use: livestock, inside_temperature: 10, outdoor_temperature: -26, height: 3, air_resistance: 332.1}, outcome: pass, limit: 13.0}
  - {name: exactly at the limit, facts: {air_resistance: 49.2}, outcome: pass}
  - {name: bare wool, facts: {air_resistance: 5.5}, outcome: fail}
  - {name: an office's limit is not in the guide, facts: {use: office, air_resistance: 470, leakage_limit: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a buried wall, facts: {other_side: ground}, outcome: not_applicable}
