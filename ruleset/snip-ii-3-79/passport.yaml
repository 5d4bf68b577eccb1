sections:
  - title: {ru: Расчётные условия, en: Design conditions}
    lines: [inside_temperature, outdoor_temperature, heating_temperature, heating_days]
  - title: {ru: Геометрические показатели, en: Geometry}
    lines: [heated_volume, heated_area, envelope_area, facade_area, window_area]
  - title: {ru: Приведённое сопротивление теплопередаче, en: Reduced resistance}
    rules: [resistance]
