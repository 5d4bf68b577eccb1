# The energy class of an apartment building by order 399/пр. No rule reads it, so it stays out of the verdict.
let:
  apartment_building: building_use == "residential" and not single_family and not terraced
  winter_supply_days: min(heating_days, hot_water_method("days"))
  summer_supply_days: hot_water_method("days") - winter_supply_days
  litres_per_person:
    - {when: use == "residential" and daily_hot_water != "unstated", value: daily_hot_water}
    - {when: use == "residential", value: hot_water_rates("residents")}
    - {when: 'use in ("office", "service", "public")', value: hot_water_rates("workers")}
    - {value: hot_water_rates("others")}
  summer_draw_share:
    - {when: use == "residential", value: summer_draw("residents")}
    - {value: summer_draw("workers")}
  standard_supply: class_occupancy("air") / class_occupancy("area") * floor_area
  usual_electricity:
    - {when: lifts, value: common_electricity_rate("with-lifts")}
    - {value: common_electricity_rate("without-lifts")}
  # Linear between the columns. The last column serves taller houses.
  level_by_storeys:
    - {when: storeys <= 2, value: 'class_base_levels("two", degree_days)'}
    - when: storeys <= 4
      value: (class_base_levels("two", degree_days) * (4 - storeys) + class_base_levels("four", degree_days) * (storeys - 2)) / 2
    - when: storeys <= 6
      value: (class_base_levels("four", degree_days) * (6 - storeys) + class_base_levels("six", degree_days) * (storeys - 4)) / 2
    - when: storeys <= 8
      value: (class_base_levels("six", degree_days) * (8 - storeys) + class_base_levels("eight", degree_days) * (storeys - 6)) / 2
    - when: storeys <= 10
      value: (class_base_levels("eight", degree_days) * (10 - storeys) + class_base_levels("ten", degree_days) * (storeys - 8)) / 2
    - when: storeys <= 12
      value: (class_base_levels("ten", degree_days) * (12 - storeys) + class_base_levels("twelve", degree_days) * (storeys - 10)) / 2
    - {value: 'class_base_levels("twelve", degree_days)'}
  beyond_class_table: class_table_edge("mild", degree_days) * class_table_edge("cold", degree_days) * class_table_edge("low", storeys)

figures:
  # One account of the order takes the heating as designed, and another recalculates it for a standard occupancy.
  standard_flow:
    title: {ru: Приток при стандартной заселённости, en: Air supply at the standard occupancy}
    unit: m³/h
    sum_over: part
    value:
      - {when: use == "residential", value: standard_supply}
      - {when: has_no_supply, value: "0"}
      - {value: air_supply * working_share}
  standard_unrecovered_flow:
    title: {ru: Приток при стандартной заселённости за вычетом рекуперации, en: Air supply at the standard occupancy less recovery}
    unit: m³/h
    sum_over: part
    value:
      - {when: use == "residential", value: standard_supply * unrecovered(heat_recovery)}
      - {when: has_no_supply, value: "0"}
      - {value: air_supply * working_share * unrecovered(heat_recovery)}
  standard_extra_gains:
    title: {ru: Добавка к тепловыделениям при стандартной заселённости, en: Gains added by the standard occupancy}
    unit: W
    sum_over: part
    when: use == "residential" and living_area > 0
    value:
      - {when: stated_gains != "unstated", value: (class_occupancy("gains") - stated_gains) * living_area}
      - {value: (class_occupancy("gains") - dwelling_gains(area_per_person)) * living_area}
  standard_useful_characteristic:
    title: {ru: Используемые теплопоступления при стандартной заселённости, en: Gains put to use at the standard occupancy}
    unit: W/(m³·K)
    value: >-
      min(control_efficiency, 0.95) / (1 + 0.5 * (standard_flow + infiltration / air_density) / (0.85 * heated_volume))
      * ((gain_power + standard_extra_gains) / (heated_volume * (inside_temperature - heating_temperature)) + solar_characteristic)
  standard_demand:
    title: {ru: Характеристика расхода при стандартной заселённости, en: Heating characteristic at the standard occupancy}
    unit: W/(m³·K)
    value: >-
      max(envelope_characteristic + 0.28 * (standard_unrecovered_flow * air_density + infiltration) / heated_volume
      - standard_useful_characteristic, 0)
  class_heating:
    title: {ru: Отопление и вентиляция за год, en: Heating and ventilation in a year}
    symbol: {ru: qов, en: qhv}
    unit: kWh/m²
    when: apartment_building
    value:
      - {when: occupancy_for_class == "design", value: yearly_demand / total_floor_area}
      - {value: "max(0.024 * degree_days * heated_volume * standard_demand + ground_surplus, 0) / total_floor_area"}

  hot_water_volume:
    title: {ru: Средний суточный расход горячей воды, en: Mean daily volume of hot water}
    symbol: W
    unit: m³
    sum_over: part
    value:
      - {when: occupants == 0 or litres_per_person == 0, value: "0"}
      - {value: 0.001 * litres_per_person * occupants * (winter_supply_days + summer_draw_share * summer_supply_days) / 365}
  class_hot_water:
    title: {ru: Горячее водоснабжение за год, en: Hot water in a year}
    symbol: {ru: qгв, en: qhw}
    unit: kWh/m²
    when: apartment_building
    value:
      - {when: stated_hot_water != "unstated", value: stated_hot_water}
      - {when: hot_water_volume == 0 or hot_water_factor == 0, value: "0"}
      - value: >-
          hot_water_method("capacity") * hot_water_volume * hot_water_factor
          * (hot_water_method("winter-rise") * (hot_water_method("days") * hot_water_method("pipe-losses") + winter_supply_days)
          + hot_water_method("summer-rise") * summer_draw("residents") * summer_supply_days) / total_floor_area
  class_electricity:
    title: {ru: Электроэнергия на общедомовые нужды за год, en: Common electricity in a year}
    symbol: {ru: qэл, en: qel}
    unit: kWh/m²
    when: apartment_building
    value:
      - {when: stated_electricity != "unstated", value: stated_electricity}
      - {value: usual_electricity}
  class_total:
    title: {ru: Удельный годовой расход энергетических ресурсов, en: Specific yearly use of energy}
    symbol: qΣ
    unit: kWh/m²
    when: apartment_building
    value: class_heating + class_hot_water + class_electricity

  class_base_level:
    title: {ru: Базовый уровень расхода, en: Base level of use}
    symbol: {ru: qΣбаз, en: qΣbase}
    unit: kWh/m²
    when: apartment_building
    value:
      - {when: stated_base_level != "unstated", value: stated_base_level}
      # The table counts the electricity of a house with lifts.
      - {value: level_by_storeys * beyond_class_table - common_electricity_rate("with-lifts") + usual_electricity}
  class_deviation:
    title: {ru: Отклонение от базового уровня, en: Deviation from the base level}
    symbol: ΔqΣ
    unit: "%"
    when: apartment_building
    value: 100 * (class_total / class_base_level - 1)
  class_by_deviation:
    when: apartment_building
    # The rounding only keeps the error of floating point from moving a value off a boundary.
    value: class_scale(round(class_deviation, 6))
  class_of_energy:
    title: {ru: Класс энергетической эффективности, en: Energy class}
    when: apartment_building
    value:
      - when: class_by_deviation in ("A++", "A+", "A", "B") and not (substation and led_lighting and meters)
        value: '"C"'
      - {value: class_by_deviation}
