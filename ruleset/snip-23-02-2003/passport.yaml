sections:
  - title: {ru: Расчётные условия, en: Design conditions}
    lines: [inside_temperature, outdoor_temperature, heating_temperature, heating_days, degree_days]
  - title: {ru: Геометрические показатели, en: Geometry}
    lines: [storeys, height, heated_volume, heated_area, total_floor_area, total_living_area, envelope_area, facade_area, window_area, glazing_ratio, compactness]
    rules: [glazing-ratio, compactness]
  - title: {ru: Приведённое сопротивление теплопередаче, en: Reduced resistance}
    rules: [resistance]
  - title: {ru: Теплотехнические показатели здания, en: Thermal indicators of the building}
    lines: [transmission_coefficient, infiltration, air_change, infiltration_coefficient, total_coefficient]
    rules: [transmission-coefficient, total-coefficient, building-airtightness]
  - title: {ru: Энергетические показатели, en: Energy}
    lines: [season_loss, internal_heat, solar_heat, control_efficiency, extra_demand, season_demand, specific_demand, deviation, energy_class]
    rules: [heating-demand]
