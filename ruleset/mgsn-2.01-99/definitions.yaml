let:
  snip_window:
    title: {ru: Сопротивление окна по СНиП, en: Window resistance by the SNiP}
    symbol: {ru: RСНиП, en: RSNiP}
    unit: m²·K/W
    value: base_resistance(group, column, main_degree_days)
  required_resistance:
    title: {ru: Нормируемое сопротивление теплопередаче, en: Required resistance}
    symbol: Rreq
    unit: m²·K/W
    value:
      - {when: element == "door" and other_side == "outdoors" and single_family, value: house_door()}
      - {when: element == "door", value: door_share(door_row) * hygiene_resistance}
      - {when: by_drop, value: hygiene_resistance}
      # Cooler rooms and industry keep the SNiP's figure.
      - when: element == "window" and not industrial and inside_temperature >= 20
        value: requirement_factor * max(moscow_windows(use), snip_window)
      - {value: "requirement_factor * base_resistance(group, column, main_degree_days)"}
  required_of_panel:
    title: {ru: Нормируемое сопротивление глухой части, en: Resistance required of the panel}
    symbol: Rp,req
    unit: m²·K/W
    value:
      - {when: not industrial and inside_temperature >= 20, value: "requirement_factor * max(moscow_panel(), panel_factor() * snip_window)"}
      - {value: requirement_factor * panel_factor() * snip_window}

figures:
  specific_demand:
    title: {ru: Удельный расход тепловой энергии на отопление, en: Specific heating demand}
    symbol: qh
    unit: kWh/m²
    value:
      - {when: total_floor_area == 0, value: "1e999"}
      - {value: season_demand / (3.6 * total_floor_area)}
  required_demand:
    title: {ru: Нормируемый удельный расход, en: Allowed specific demand}
    symbol: qh,req
    unit: kWh/m²
    when: has_demand_limit
    value:
      - {when: low_house, value: "house_demand(house_row, heated_area) * house_table_edge(house_row, heated_area)"}
      - {when: demand_row == "service" and inside_temperature >= 20, value: 'demand_by_storeys("service-20", storeys)'}
      - {when: demand_row == "service" and inside_temperature >= 18, value: 'demand_by_storeys("service-18", storeys)'}
      - {value: "demand_by_storeys(demand_row, storeys)"}
  allowed_heat:
    title: {ru: Потребность при нормируемом расходе, en: Heat needed at the allowed demand}
    symbol: Qreq
    unit: MJ
    when: has_demand_limit
    value: 3.6 * required_demand * total_floor_area
