let:
  has_demand_limit: (not industrial or use == "warehouse" or inside_temperature >= 12) and degree_days > 0
  low_house: use == "residential" and storeys <= 4 and single_family
  entrance_pressure:
    title: {ru: Разность давлений на входах, en: Pressure difference at entrances}
    symbol: Δped
    unit: Pa
    value: 0.55 * stack_height * max(season_weight - inside_weight, 0) + 0.03 * season_weight * mean_wind ** 2
  stairwell_pressure:
    title: {ru: Разность давлений на окнах, en: Pressure difference at windows}
    symbol: ΔpF
    unit: Pa
    value: 0.28 * stack_height * max(season_weight - inside_weight, 0) + 0.03 * season_weight * mean_wind ** 2
  leak_pressure:
    - {when: element == "door", value: entrance_pressure}
    - {value: stairwell_pressure}
  air_supply:
    title: {ru: Приток воздуха, en: Air supply}
    symbol: Lv
    unit: m³/h
    value:
      - {when: stated_air_supply != "unstated" or not dwelling, value: design_air_supply}
      - {when: area_per_person < social_norm(), value: supply_rate(use) * living_area}
      - {value: "max(0.35 * room_height, 30 / area_per_person) * floor_area"}
  has_no_supply: 'working_share == 0 or (not dwelling and living_area == 0 and stated_air_supply == "unstated")'

figures:
  conductance:
    title: {ru: Теплопередача через оболочку, en: Conductance of the envelope}
    symbol: Σnt·A/R
    unit: W/K
    sum_over: assembly
    value: room_weight * area / reduced_resistance
  transmission_coefficient:
    title: {ru: Общий коэффициент теплопередачи здания, en: Overall heat transfer coefficient}
    symbol: {ru: Kобщ, en: Ktr}
    unit: W/(m²·K)
    value:
      - {when: unchecked_conductance == 0, value: conductance / envelope_area}
      - {value: (conductance + unchecked_conductance) / envelope_area}
  envelope_characteristic:
    title: {ru: Удельная теплозащитная характеристика, en: Specific characteristic of the envelope}
    symbol: {ru: kоб, en: kenv}
    unit: W/(m³·K)
    value:
      - {when: unchecked_conductance == 0, value: conductance / heated_volume}
      - {value: (conductance + unchecked_conductance) / heated_volume}

  infiltration:
    title: {ru: Инфильтрация, en: Infiltration}
    symbol: Ginf
    unit: kg/h
    sum_over: assembly
    when: element in ("window", "skylight", "door") and other_side == "outdoors" and stairwell_area + leaking_area > 0
    value: (stairwell_area + leaking_area * leaking_share) * (leak_pressure / 10) ** leakage_exponent(element) / usual_leak_resistance
  unrecovered_flow:
    title: {ru: Средний приток за вычетом рекуперации, en: Mean air supply less recovery}
    symbol: ΣLv·nv/168·(1 − kef)
    unit: m³/h
    sum_over: part
    value:
      - {when: has_no_supply, value: "0"}
      - {when: heat_recovery == 0, value: air_supply * working_share}
      - {value: air_supply * working_share * unrecovered(heat_recovery)}
  air_density:
    title: {ru: Средняя плотность приточного воздуха, en: Mean density of supply air}
    symbol: ρv
    unit: kg/m³
    value: 353 / (273 + heating_temperature)
  ventilation_characteristic:
    title: {ru: Удельная вентиляционная характеристика, en: Specific characteristic of ventilation}
    symbol: {ru: kвент, en: kvent}
    unit: W/(m³·K)
    value: 0.28 * (unrecovered_flow * air_density + infiltration) / heated_volume

  specific_gains:
    title: {ru: Удельные бытовые тепловыделения, en: Specific internal gains}
    symbol: {ru: qбыт, en: qint}
    unit: W/m²
    when: total_living_area > 0
    value: gain_power / total_living_area
  gains_characteristic:
    title: {ru: Удельная характеристика бытовых тепловыделений, en: Specific characteristic of internal gains}
    symbol: {ru: kбыт, en: kint}
    unit: W/(m³·K)
    value: gain_power / (heated_volume * (inside_temperature - heating_temperature))
  solar_characteristic:
    title: {ru: Удельная характеристика солнечных теплопоступлений, en: Specific characteristic of solar gains}
    symbol: {ru: kрад, en: ksol}
    unit: W/(m³·K)
    value: 11.6 * solar_heat / (heated_volume * degree_days)
  gains_used:
    title: {ru: Коэффициент полезного использования теплопоступлений, en: Share of the gains that is put to use}
    symbol: {ru: βКПИ, en: β}
    # A coefficient stated for an earlier edition may be higher than this one's best.
    value: min(control_efficiency, 0.95) / (1 + 0.5 * air_change)
  useful_characteristic:
    title: {ru: Используемые теплопоступления, en: Gains that are put to use}
    symbol: kg
    unit: W/(m³·K)
    value:
      - {when: gains_used == 0, value: "0"}
      - {value: gains_used * (gains_characteristic + solar_characteristic)}
  specific_demand:
    title: {ru: Удельная характеристика расхода тепловой энергии, en: Specific heating characteristic}
    symbol: {ru: qот, en: qh}
    unit: W/(m³·K)
    value:
      - {when: useful_characteristic >= envelope_characteristic + ventilation_characteristic, value: "0"}
      - {value: envelope_characteristic + ventilation_characteristic - useful_characteristic}

  base_demand:
    title: {ru: Базовая характеристика расхода, en: Base heating characteristic}
    symbol: {ru: qбаз, en: qbase}
    unit: W/(m³·K)
    when: has_demand_limit
    value:
      - {when: low_house, value: "house_demand(house_row, storeys_area) * house_table_edge(house_row, storeys_area)"}
      - when: use == "warehouse" and inside_temperature < 12
        value: demand_by_storeys(demand_row, storeys) * cold_region_factor(degree_days) * cold_warehouse_factor()
      - {value: "demand_by_storeys(demand_row, storeys) * cold_region_factor(degree_days)"}
  required_demand:
    title: {ru: Нормируемая характеристика расхода, en: Allowed heating characteristic}
    symbol: {ru: qоттр, en: "qh,req"}
    unit: W/(m³·K)
    when: has_demand_limit
    value:
      - {when: order_1550 == "none", value: base_demand}
      - {value: base_demand * order_factor(order_1550)}

  ground_conductance:
    title: {ru: Теплопередача через конструкции в грунте, en: Conductance of what lies in the ground}
    symbol: Hg
    unit: W/K
    sum_over: assembly
    when: other_side == "ground"
    value: room_weight * area / reduced_resistance
  # The ground goes on taking heat outside the heating period.
  ground_surplus:
    title: {ru: Поправка на круглогодичные потери в грунт, en: Correction for losses to the ground all the year round}
    symbol: ΔQg
    unit: kWh
    value:
      - {when: ground_conductance == 0, value: "0"}
      - {value: 0.024 * ground_conductance * ((inside_temperature - year_temperature) * 365 - degree_days)}
  yearly_demand:
    title: {ru: Расход тепловой энергии за отопительный период, en: Heat needed over the heating period}
    symbol: {ru: Qот, en: Qh}
    unit: kWh
    value: max(0.024 * degree_days * heated_volume * specific_demand + ground_surplus, 0)
  yearly_loss:
    title: {ru: Общие теплопотери за отопительный период, en: Heat lost over the heating period}
    symbol: {ru: Qобщ, en: Qtotal}
    unit: kWh
    value: max(0.024 * degree_days * heated_volume * (envelope_characteristic + ventilation_characteristic) + ground_surplus, 0)
  demand_by_volume:
    title: {ru: Удельный расход на 1 м³, en: Heat needed for each m³}
    symbol: q
    unit: kWh/m³
    value: yearly_demand / heated_volume
  demand_by_area:
    title: {ru: Удельный расход на 1 м², en: Heat needed for each m²}
    symbol: q
    unit: kWh/m²
    value: yearly_demand / storeys_area
