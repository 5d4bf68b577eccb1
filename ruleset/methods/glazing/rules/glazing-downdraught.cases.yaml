# The guide's appendices 3 and 4.
common:
  {use: industrial, element: window, other_side: outdoors, air_conditioned: false, work: light, inside_temperature: 20,
   outdoor_temperature: -15, glass_resistance: 0.318, glazing_height: 3, heater_temperature: unstated}
cases:
  - {name: Tashkent at 4 m, facts: {workplace_distance: 4}, outcome: pass, actual: 0.22, limit: 0.3}
  - {name: Tashkent at 1 m, facts: {workplace_distance: 1}, outcome: fail, actual: 0.44}
  - {name: the same under heavy work, facts: {workplace_distance: 1, work: heavy}, outcome: pass, limit: 0.5}
  - {name: Moscow at 6 m, facts: {workplace_distance: 6, glazing_height: 3.6, outdoor_temperature: -25}, outcome: pass, actual: 0.23}
  - {name: "Moscow at 2 m, printed as 0.4", facts: {workplace_distance: 2, glazing_height: 3.6, outdoor_temperature: -25}, outcome: fail, actual: 0.39}
  - {name: exactly at the limit, facts: {workplace_distance: 2.12}, outcome: pass, actual: 0.3}
  - {name: no distance is stated, facts: {workplace_distance: {min: 0.1, max: inf}}, outcome: undetermined}
  - {name: a heater stops it, facts: {heater_temperature: 80}, outcome: not_applicable}
