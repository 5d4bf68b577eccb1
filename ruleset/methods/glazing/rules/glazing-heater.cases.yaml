# The guide's appendices 3 and 4. It prints 191 and 328 kcal/h for the heaters, having taken the cube roots short:
# 1.45 · 60^(4/3) · 0.57 is 194.1 kcal/h, or 226 W, and at 110 °C it is 333.3 kcal/h, or 388 W.
common:
  {use: industrial, element: window, other_side: outdoors, air_conditioned: false, work: light, inside_temperature: 20,
   outdoor_temperature: -15, glass_resistance: 0.318, glazing_height: 3, workplace_distance: 1, window_view: 0.84, heater_area: 0.57}
cases:
  - {name: "Tashkent, whose window takes 128 kcal/h", facts: {heater_temperature: 80}, outcome: pass, actual: 226, limit: 149}
  - {name: "Moscow, 214 kcal/h", facts: {heater_temperature: 110, outdoor_temperature: -25, glazing_height: 3.6}, outcome: pass, actual: 388, limit: 249}
  - {name: exactly at the limit, facts: {heater_temperature: 80, heater_area: 0.376}, outcome: pass, actual: 149}
  - {name: a tepid heater, facts: {heater_temperature: 50}, outcome: fail}
  - {name: no heater, facts: {heater_temperature: unstated}, outcome: fail, actual: 0}
  - {name: no distance is stated, facts: {heater_temperature: unstated, workplace_distance: {min: 0.1, max: inf}, window_view: {min: 0, max: 1}}, outcome: undetermined}
  - {name: none is needed at 4 m, facts: {workplace_distance: 4, window_view: 0.36}, outcome: not_applicable}
