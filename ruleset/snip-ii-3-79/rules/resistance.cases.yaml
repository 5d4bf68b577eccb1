# The guide's examples in section 2. Moscow has −26 °C over five days, −29 over three, −32 over one, and −40 on record.
common:
  {use: industrial, element: wall, other_side: outdoors, position_factor: 1, inside_film: 8.7, stated_limits: none, waterproofed: false,
   inside_temperature: 18, humidity_regime: normal, outdoor_temperature: -26, coldest_three_days: -29, coldest_day: -32, absolute_minimum: -40}
cases:
  - {name: example 1 in a wet room, facts: {inertia: 5.74, humidity_regime: wet, dew_point_margin: 3.5, reduced_resistance: 2.143}, outcome: pass, limit: 1.544}
  - {name: example 2 is so light that it takes the record frost, facts: {inertia: 0.6, reduced_resistance: 0.81}, outcome: fail, limit: 0.833}
  - {name: exactly at the limit, facts: {inertia: 0.6, reduced_resistance: 0.83}, outcome: pass}
  - {name: "example 3, a cowshed, takes the coldest day", facts: {use: livestock, inertia: 0.98, inside_temperature: 10, dew_point_margin: 4.2, reduced_resistance: 1.32}, outcome: pass, limit: 1.15}
  - {name: example 6 without its aerosol, facts: {inertia: 3.14, inside_temperature: 20, humidity_regime: dry, coldest_day: -38, reduced_resistance: 0.7}, outcome: pass, limit: 0.667}
  - {name: and with it, facts: {inertia: 5.23, inside_temperature: 20, humidity_regime: wet, waterproofed: true, coldest_three_days: -36, reduced_resistance: 0.7}, outcome: fail, limit: 0.92}
  - {name: saturated air, facts: {inertia: 5, humidity_regime: wet, dew_point_margin: 0.016, reduced_resistance: 5}, outcome: fail}
  - {name: example 7, facts: {inertia: 8, outdoor_temperature: -30, reduced_resistance: 1.04}, outcome: pass, limit: 0.69}
  - {name: a roof's drop is not in the guide, facts: {element: roof, inertia: 3, drop_limit: {min: 0, max: inf}, reduced_resistance: 5}, outcome: undetermined}
  - {name: a window's limit is stated, facts: {element: window, resistance_limit: 0.31, reduced_resistance: 0.34}, outcome: pass, limit: 0.31}
  - {name: a floor on the ground, facts: {element: floor, other_side: ground}, outcome: not_applicable}
