common: {ceiling_panel: true, panel_view: 0.82}
cases:
  - {name: the handbook's section 9.4, facts: {panel_temperature: 26.8}, outcome: pass, limit: 29.8}
  - {name: exactly at the limit, facts: {panel_temperature: 29.8}, outcome: pass}
  - {name: a hotter ceiling, facts: {panel_temperature: 33}, outcome: fail}
  - {name: unknown walls, facts: {panel_temperature: {min: 25, max: 60}}, outcome: undetermined}
  - {name: radiators, facts: {ceiling_panel: false}, outcome: not_applicable}
