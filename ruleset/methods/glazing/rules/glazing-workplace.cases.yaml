# The guide's appendices 3 and 4, with the view factors that it reads from its chart. 0.37 m²·h·K/kcal is 0.318 m²·K/W.
common: {use: industrial, element: window, other_side: outdoors, inside_temperature: 20, outdoor_temperature: -15, glass_resistance: 0.318, heater_temperature: unstated}
cases:
  - {name: Tashkent at 4 m, facts: {window_view: 0.36}, outcome: pass, actual: 7.4, limit: 4.3}
  - {name: "Tashkent at 1 m: 14 − 3.5 / 0.84 is printed as 9.9", facts: {window_view: 0.84}, outcome: fail, limit: 9.8}
  - {name: the same with its heater, facts: {view_over_heater: 0.84, heater_view: 0.07, heater_temperature: 80}, outcome: pass, limit: 3.1}
  - {name: Moscow at 6 m, facts: {outdoor_temperature: -25, window_view: 0.286}, outcome: pass, actual: 3.8, limit: 1.8}
  - {name: Moscow at 2 m, facts: {outdoor_temperature: -25, window_view: 0.66}, outcome: fail, limit: 8.7}
  - {name: the same with its heater, facts: {outdoor_temperature: -25, view_over_heater: 0.66, heater_view: 0.08, heater_temperature: 110}, outcome: pass, limit: -5.8}
  - {name: exactly at the limit, facts: {window_view: 0.53}, outcome: pass, limit: 7.4}
  - {name: no distance is stated, facts: {window_view: {min: 0, max: 1}}, outcome: undetermined}
  - {name: an office with no distance, facts: {use: office, has_workplaces: false}, outcome: not_applicable}
