common: {shell_temperature: 17, outdoor_temperature: -26.5, inside_film: 8.7, shell_dew_margin: 10}
cases:
  - {name: an insulated roof is dry, facts: {reduced_resistance: 2}, outcome: pass, actual: 2.5}
  - {name: a roof exactly at the dew point, facts: {reduced_resistance: 0.5}, outcome: pass, actual: 10, limit: 10}
  - {name: a bare slab is wet, facts: {reduced_resistance: 0.25}, outcome: fail, actual: 20}
  - {name: an unknown temperature, facts: {reduced_resistance: 0.25, shell_temperature: {min: -26.5, max: 20}}, outcome: undetermined}
