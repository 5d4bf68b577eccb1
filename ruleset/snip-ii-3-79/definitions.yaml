let:
  design_temperature:
    title: {ru: Расчётная зимняя температура по тепловой инерции, en: Design winter temperature for the inertia}
    symbol: {ru: tнрасч, en: tdes}
    unit: °C
    value:
      - {when: inertia > 7, value: outdoor_temperature}
      - {when: inertia > 4, value: coldest_three_days}
      - {when: inertia > 1.5 or use == "livestock", value: coldest_day}
      - {value: absolute_minimum}

  guide_has_the_drop: element == "wall" and use in ("industrial", "industrial-seasonal", "warehouse", "livestock") and "drop" not in stated_limits
  allowed_drop:
    title: {ru: Нормативный температурный перепад, en: Allowed temperature drop}
    symbol: Δtn
    unit: K
    value:
      - {when: not guide_has_the_drop, value: drop_limit}
      - {when: use == "livestock" or (damp and not waterproofed), value: dew_point_margin}
      - {when: damp, value: guide_drops("waterproofed")}
      - {value: guide_drops(humidity_regime)}

  opaque: element in ("wall", "roof", "floor")
  required_resistance:
    title: {ru: Требуемое сопротивление теплопередаче, en: Required resistance}
    symbol: Rreq
    unit: m²·K/W
    value:
      - {when: not opaque, value: resistance_limit}
      - {when: allowed_drop < 0.05, value: "1e999"}
      - {when: 'other_side in ("room", "heated-room")', value: difference / (allowed_drop * inside_film)}
      - {value: position_factor * (inside_temperature - design_temperature) / (allowed_drop * inside_film)}

  year_inside: {symbol: eint, unit: Pa, value: year_inside_pressure}
  ventilated: ventilated_wall or (ventilated_roof and other_side == "outdoors")
