# The guide's appendix 4: a wooden window with foam seals, B = 3.6, lets in 4.58 kg/(m²·h).
common: {use: industrial, other_side: outdoors, air_conditioned: false, inside_temperature: 20, outdoor_temperature: -25, height: 6, wind: 4.1}
cases:
  - {name: Moscow, facts: {leak_resistance: 0.2742}, outcome: pass, actual: 3.6, limit: 4, shows: {flow: 4.6}}
  - {name: exactly at the limit, facts: {leak_resistance: 0.2468}, outcome: pass, actual: 4}
  - {name: the same with air conditioning, facts: {leak_resistance: 0.2742, air_conditioned: true}, outcome: fail, limit: 2}
  - {name: wool cord in a hot shop, facts: {leak_resistance: 0.1097, use: industrial-hot}, outcome: pass, actual: 9, limit: 10}
  - {name: unknown seals, facts: {leak_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: an office, facts: {use: office}, outcome: not_applicable}
