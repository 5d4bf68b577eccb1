common: {other_side: outdoors, ventilated_wall: false, ventilated_roof: true, july_temperature: 26.9}
cases:
  - {name: a breezy town, facts: {july_wind: 3.6}, outcome: pass}
  - {name: exactly at the limit, facts: {july_wind: 2}, outcome: pass}
  - {name: Tashkent, facts: {july_wind: 1.4}, outcome: fail}
  - {name: an unknown wind, facts: {july_wind: {min: 0, max: 6.2}}, outcome: undetermined}
  - {name: a cool July, facts: {july_temperature: 18}, outcome: not_applicable}
