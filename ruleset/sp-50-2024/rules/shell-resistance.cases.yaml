common:
  {use: residential, humidity_regime: normal, shell_kind: technical-basement, shell_temperature: 2, heating_temperature: -2,
   heating_days: 200, building_degree_days: 4400}
cases:
  - {name: a plinth that meets both figures, facts: {reduced_resistance: 2}, outcome: pass}
  - {name: a plinth between the figures, facts: {reduced_resistance: 1}, outcome: undetermined}
  - {name: a bare plinth meets neither, facts: {reduced_resistance: 0.35}, outcome: fail}
  - name: at the rooms' temperature the figures agree
    facts: {reduced_resistance: 2.94, shell_kind: warm-attic, shell_temperature: 20}
    outcome: pass
    limit: 2.94
