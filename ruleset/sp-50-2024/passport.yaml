# The form of appendix В. Its first part, and the actual values, are for the designer to fill in.
sections:
  - title: {ru: Расчётные условия, en: Design conditions}
    lines: [outdoor_temperature, heating_temperature, heating_days, degree_days, inside_temperature, attic_temperature, basement_temperature]
  - title: {ru: Показатели геометрические, en: Geometry}
    lines:
      [storeys, storeys_area, total_living_area, heated_volume, glazing_ratio, compactness, envelope_area, facade_area, wall_area,
       window_area, skylight_area, door_area, roof_area, attic_floor_area, basement_floor_area, overhang_area, buried_wall_area,
       ground_floor_area]
  - title: {ru: Показатели теплотехнические, en: Reduced resistance}
    rules: [resistance]
  - title: {ru: Показатели вспомогательные, en: Auxiliary indicators}
    lines: [transmission_coefficient, infiltration, air_change, specific_gains, solar_heat, tariff]
  - title: {ru: Удельные характеристики, en: Specific characteristics}
    lines: [envelope_characteristic, ventilation_characteristic, gains_characteristic, solar_characteristic]
    rules: [envelope-characteristic]
  - title: {ru: Коэффициенты, en: Coefficients}
    lines: [heat_recovery]
  - title: {ru: Комплексные показатели расхода тепловой энергии, en: Heating characteristic}
    lines: [specific_demand, required_demand, deviation]
    rules: [heating-demand]
  - title: {ru: Энергетические нагрузки здания, en: Energy over the heating period}
    lines: [demand_by_volume, demand_by_area, yearly_demand, yearly_loss]
  - title: {ru: Класс энергетической эффективности по приказу № 399/пр, en: Energy class by order 399/пр}
    lines: [class_heating, class_hot_water, class_electricity, class_total, class_base_level, class_deviation, class_of_energy]
