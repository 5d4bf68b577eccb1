# By hand: 1.5 · (0.000075 · 4943 + 0.15) = 0.78.
common:
  {use: residential, element: window, other_side: outdoors, main_degree_days: 4943, requirement_factor: 1, of_common_rooms: false,
   has_opaque_panel: true}
cases:
  - {name: a panel exactly at the limit passes, facts: {opaque_panel_resistance: 0.78}, outcome: pass, limit: 0.78}
  - {name: a panel as warm as the glazing fails, facts: {opaque_panel_resistance: 0.52}, outcome: fail}
  - {name: a door to a loggia of unknown temperature, facts: {other_side: loggia, requirement_factor: {min: 0, max: 1}, opaque_panel_resistance: 0.6}, outcome: undetermined}
  - {name: a window has no panel, facts: {has_opaque_panel: false}, outcome: not_applicable}
