let:
  demand_row: use_group(use, "demand")
  dwelling: demand_row == "dwelling"
  has_demand_limit: demand_row != "none"
  on_the_facade: other_side in ("outdoors", "loggia")

  # The season's loss of a room that is much colder or warmer than the main ones.
  room_weight:
    title: {ru: Поправка на температуру помещения, en: Factor for the room's temperature}
    symbol: nt
    value:
      - {when: "abs(inside_temperature - building_temperature) < partition_difference()", value: "1"}
      - {value: "max(inside_temperature - heating_temperature, 0) / (building_temperature - heating_temperature)"}

  season_weight:
    title: {ru: Удельный вес наружного воздуха в отопительный период, en: Specific weight of outdoor air in the heating period}
    symbol: γht
    unit: N/m³
    value: 3463 / (273 + heating_temperature)
  entrance_pressure:
    title: {ru: Разность давлений на входах, en: Pressure difference at entrances}
    symbol: Δped
    unit: Pa
    value: 0.55 * height * max(season_weight - inside_weight, 0) + 0.03 * season_weight * mean_wind ** 2
  stairwell_pressure:
    title: {ru: Разность давлений на окнах лестниц, en: Pressure difference at stairwell windows}
    symbol: ΔpF
    unit: Pa
    value: 0.28 * height * max(season_weight - inside_weight, 0) + 0.03 * season_weight * mean_wind ** 2
  leaking_share:
    - {when: pressurised and not dwelling, value: 1 - hours / 168}
    - {value: "1"}

  working_share:
    - {when: dwelling, value: "1"}
    - {value: hours / 168}
  air_supply:
    title: {ru: Приток воздуха, en: Air supply}
    symbol: Lv
    unit: m³/h
    value:
      - {when: stated_air_supply != "unstated", value: stated_air_supply}
      - {when: not dwelling or area_per_person <= social_norm(), value: supply_rate(use) * living_area}
      - {value: "max(0.35 * room_height, 30 / area_per_person) * floor_area"}

  house_row:
    - {when: storeys == 1, value: '"one-storey"'}
    - {when: storeys == 2, value: '"two-storeys"'}
    - {when: storeys == 3, value: '"three-storeys"'}
    - {value: '"four-storeys"'}
  low_house: dwelling and (storeys <= 3 or (storeys == 4 and (single_family or terraced)))

figures:
  total_floor_area:
    title: {ru: Площадь квартир и полезная площадь, en: Area of flats and useful area}
    symbol: Ah
    unit: m²
    sum_over: part
    value: floor_area
  total_living_area:
    title: {ru: Жилая и расчётная площадь, en: Living and design area}
    symbol: Al
    unit: m²
    sum_over: part
    value: living_area
  facade_area:
    title: {ru: Площадь фасадов с проёмами, en: Area of facades with their openings}
    symbol: Afac
    unit: m²
    sum_over: assembly
    when: on_the_facade and element in ("wall", "window", "door")
    value: area
  window_area:
    title: {ru: Площадь окон и балконных дверей, en: Area of windows and balcony doors}
    symbol: AF
    unit: m²
    sum_over: assembly
    when: on_the_facade and element == "window"
    value: area
  window_conductance:
    title: {ru: Теплопередача через окна, en: Conductance of the windows}
    symbol: ΣAF/RF
    unit: W/K
    sum_over: assembly
    when: on_the_facade and element == "window"
    value: area / reduced_resistance
  glazing_ratio:
    title: {ru: Коэффициент остеклённости фасада, en: Glazing ratio of the facades}
    symbol: f
    unit: "%"
    value: 100 * window_area / facade_area
  compactness:
    title: {ru: Показатель компактности, en: Compactness}
    symbol: ke
    unit: 1/m
    value: envelope_area / heated_volume

  conductance:
    title: {ru: Теплопередача через оболочку, en: Conductance of the envelope}
    symbol: ΣnA/R
    unit: W/K
    sum_over: assembly
    value: room_weight * position_factor * area / reduced_resistance
  reference_conductance:
    title: {ru: Теплопередача той же оболочки при Rreq, en: Conductance of the same envelope at Rreq}
    symbol: ΣnA/Rreq
    unit: W/K
    sum_over: assembly
    value:
      - {when: position_factor == 0, value: "0"}
      - {when: resistance_is_normed, value: room_weight * position_factor * area / required_resistance}
      - {value: room_weight * position_factor * area / reduced_resistance}
  transmission_coefficient:
    title: {ru: Приведённый трансмиссионный коэффициент теплопередачи, en: Transmission coefficient}
    symbol: Ktr
    unit: W/(m²·K)
    value:
      - {when: unchecked_conductance == 0, value: conductance / envelope_area}
      - {value: (conductance + unchecked_conductance) / envelope_area}

  ventilation_flow:
    title: {ru: Средний за неделю приток, en: Air supply averaged over the week}
    symbol: ΣLv·nv/168
    unit: m³/h
    sum_over: part
    value:
      - {when: 'not dwelling and living_area == 0 and stated_air_supply == "unstated"', value: "0"}
      - {when: working_share == 0, value: "0"}
      - {value: air_supply * working_share}
  infiltration:
    title: {ru: Инфильтрация, en: Infiltration}
    symbol: Ginf
    unit: kg/h
    sum_over: assembly
    when: element in ("window", "skylight", "door") and other_side == "outdoors" and stairwell_area + leaking_area > 0
    value: >-
      (stairwell_area * (stairwell_pressure / 10) ** leakage_exponent(element)
      + leaking_area * (entrance_pressure / 10) ** leakage_exponent(element) * leaking_share) / usual_leak_resistance
  air_density:
    title: {ru: Средняя плотность приточного воздуха, en: Mean density of supply air}
    symbol: ρht
    unit: kg/m³
    value: 353 / (273 + 0.5 * (inside_temperature + heating_temperature))
  air_change:
    title: {ru: Средняя кратность воздухообмена, en: Mean air change}
    symbol: na
    unit: 1/h
    value: (ventilation_flow + infiltration / air_density) / (0.85 * heated_volume)
  counterflow_area:
    title: {ru: Площадь окон с учётом встречного потока, en: Window area weighted by counterflow}
    symbol: ΣAF·k
    unit: m²
    sum_over: assembly
    when: on_the_facade and element == "window"
    value: area * counterflow
  mean_counterflow:
    title: {ru: Средний коэффициент встречного потока, en: Mean counterflow factor}
    symbol: k
    value:
      - {when: window_area == 0, value: "1"}
      - {value: counterflow_area / window_area}
  infiltration_coefficient:
    title: {ru: Условный инфильтрационный коэффициент теплопередачи, en: Infiltration coefficient}
    symbol: Kinf
    unit: W/(m²·K)
    value: 0.28 * 1.006 * air_change * 0.85 * heated_volume * air_density * mean_counterflow / envelope_area
  total_coefficient:
    title: {ru: Общий коэффициент теплопередачи, en: Total coefficient}
    symbol: Km
    unit: W/(m²·K)
    value: transmission_coefficient + infiltration_coefficient

  season_loss:
    title: {ru: Теплопотери за отопительный период, en: Heat loss over the heating period}
    symbol: Qh
    unit: MJ
    value: 0.0864 * total_coefficient * degree_days * envelope_area
  gain_power:
    title: {ru: Средняя мощность тепловыделений, en: Mean power of internal gains}
    symbol: Σqint·Al
    unit: W
    sum_over: part
    value:
      - {when: living_area == 0, value: "0"}
      - {when: stated_gains != "unstated", value: stated_gains * living_area}
      - {when: dwelling, value: dwelling_gains(area_per_person) * living_area}
      - {when: hours == 0, value: "0"}
      - {when: lighting_hours == 0, value: (90 * occupants * hours + 10 * equipment_hours * living_area) / 168}
      - {value: (90 * occupants * hours + (lighting * lighting_hours + 10 * equipment_hours) * living_area) / 168}
  internal_heat:
    title: {ru: Бытовые теплопоступления, en: Internal gains}
    symbol: Qint
    unit: MJ
    value: 0.0864 * gain_power * heating_days
  solar_heat:
    title: {ru: Теплопоступления от солнца, en: Solar gains}
    symbol: Qs
    unit: MJ
    sum_over: assembly
    when: glazing and on_the_facade
    value: solar_factor * solar_exposure
  useful_gains:
    title: {ru: Используемые теплопоступления, en: Gains that are put to use}
    symbol: Qg
    unit: MJ
    value: (internal_heat + solar_heat) * 0.8 * control_efficiency
  season_demand:
    title: {ru: Потребность в тепловой энергии на отопление, en: Heat needed over the heating period}
    symbol: Qh,y
    unit: MJ
    value:
      - {when: useful_gains >= season_loss, value: "0"}
      - {value: (season_loss - useful_gains) * extra_demand}

  specific_demand:
    title: {ru: Удельный расход тепловой энергии на отопление, en: Specific heating demand}
    symbol: qh
    value:
      - {when: dwelling and total_floor_area == 0, value: "1e999", unit: kJ/(m²·K·day)}
      - {when: dwelling, value: 1000 * season_demand / (total_floor_area * degree_days), unit: kJ/(m²·K·day)}
      - {value: 1000 * season_demand / (heated_volume * degree_days), unit: kJ/(m³·K·day)}
  required_demand:
    title: {ru: Нормируемый удельный расход, en: Allowed specific demand}
    symbol: qh,req
    when: has_demand_limit
    value:
      - when: low_house
        value: house_demand(house_row, heated_area) * house_table_edge(house_row, heated_area) * cold_region_factor(degree_days)
        unit: kJ/(m²·K·day)
      - {when: dwelling, value: "demand_by_storeys(demand_row, storeys) * cold_region_factor(degree_days)", unit: kJ/(m²·K·day)}
      - {value: "demand_by_storeys(demand_row, storeys) * cold_region_factor(degree_days)", unit: kJ/(m³·K·day)}
  allowed_heat:
    title: {ru: Потребность при нормируемом расходе, en: Heat needed at the allowed demand}
    symbol: Qreq
    unit: MJ
    when: has_demand_limit
    value:
      - {when: dwelling, value: required_demand * total_floor_area * degree_days / 1000}
      - {value: required_demand * heated_volume * degree_days / 1000}
  deviation:
    title: {ru: Отклонение от нормируемого расхода, en: Deviation from the allowed demand}
    symbol: Δq
    unit: "%"
    when: has_demand_limit
    value: 100 * (specific_demand / required_demand - 1)
  energy_class:
    title: {ru: Класс энергетической эффективности, en: Energy class}
    when: has_demand_limit
    value: energy_classes(round(deviation, 0))
