amends: glazing-temperature
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}
when: element == "window" or slope >= 45
otherwise: {ru: остекление положе 45° проверяется по точке росы, en: glazing flatter than 45° is checked against the dew point instead}
let:
  limit:
    title: {ru: Наименьшая допустимая температура, en: Lowest allowed temperature}
    symbol: τmin
    unit: °C
    value:
      # Shallow glazing that is stated to be a window is still not vertical.
      - {when: slope < 45, value: surface_dew_point}
      - {when: industrial, value: industrial_glazing_minimum()}
      - {value: glazing_minimum()}
