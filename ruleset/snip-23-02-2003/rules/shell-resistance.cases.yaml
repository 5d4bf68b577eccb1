common:
  {use: residential, humidity_regime: normal, shell_kind: technical-basement, shell_temperature: 2, heating_temperature: -6.3,
   heating_days: 202}
cases:
  - {name: an insulated plinth, facts: {reduced_resistance: 3.7}, outcome: pass, limit: 1.99}
  - {name: a plinth exactly at the limit, facts: {reduced_resistance: 1.99}, outcome: pass}
  - {name: a bare plinth, facts: {reduced_resistance: 0.35}, outcome: fail}
  - {name: a freezing basement counts as 2 degrees, facts: {reduced_resistance: 1.9, shell_temperature: -5}, outcome: fail, limit: 1.99}
  - {name: a warm attic needs more, facts: {reduced_resistance: 2.5, shell_kind: warm-attic, shell_temperature: 15}, outcome: fail, limit: 2.91}
  - {name: an unknown temperature, facts: {reduced_resistance: 2.5, shell_temperature: {min: -31, max: 22}}, outcome: undetermined}
