let:
  shell_degree_days:
    title: {ru: Градусо-сутки при температуре неотапливаемой зоны, en: Degree-days at the temperature of the unheated zone}
    symbol: Dd
    unit: K·day
    value: max(shell_design_temperature - heating_temperature, 0) * heating_days
  shell_design_temperature:
    title: {ru: Расчётная температура неотапливаемой зоны, en: Design temperature of the unheated zone}
    symbol: {ru: tрасч, en: "tc,d"}
    unit: °C
    value:
      - {when: shell_kind == "technical-basement", value: 'max(shell_temperature, lowest_temperature("technical-basement"))'}
      - {value: shell_temperature}
  shell_wall_resistance:
    title: {ru: Норма по градусо-суткам зоны, en: Requirement by the zone's degree-days}
    symbol: {ru: Rзоны, en: Rzone}
    unit: m²·K/W
    value: base_resistance(shell_group, "wall", shell_degree_days)
  # The shell takes the building's row, even if its zone is named like a plant room.
  shell_group:
    - {when: industrial and damp, value: '"public"'}
    - {value: 'use_group(use, "resistance")'}
