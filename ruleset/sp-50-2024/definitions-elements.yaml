let:
  between_rooms: other_side == "heated-room" or (other_side == "room" and element in ("wall", "door", "window"))
  resistance_is_normed: not between_rooms or (not glazing and round(difference, 1) > partition_difference())
  by_drop: not glazing and (between_rooms or use == "industrial-hot")
  hot_shop_drop: inside_humidity <= hot_shop_humidity()
  # This edition lowers the requirement for a stairwell by nt instead.
  outside_the_flats: "False"
  column:
    - {when: 'element not in ("roof", "floor")', value: element}
    - {when: 'other_side == "outdoors" or (other_side == "ground" and element == "roof")', value: '"roof-or-overhang"'}
    - {value: '"attic-or-basement"'}

  room_weight:
    title: {ru: "Поправка на температуры, отличные от принятых в ГСОП", en: Factor for temperatures other than those of the degree-days}
    symbol: nt
    value:
      - {when: in_main_rooms or building_degree_days == 0, value: season_share}
      - {value: "season_share * max(inside_temperature - heating_temperature, 0) / (building_temperature - heating_temperature)"}
  required_resistance:
    title: {ru: Нормируемое сопротивление теплопередаче, en: Required resistance}
    symbol: {ru: R0норм, en: Rreq}
    unit: m²·K/W
    value:
      - {when: between_rooms, value: hygiene_resistance}
      - {when: element == "door" and gate, value: "gate_resistance(gate_size(opening_area), degree_days)"}
      - {when: element == "door", value: door_share() * hygiene_resistance}
      - {when: by_drop, value: hygiene_resistance}
      # A part with a use of its own has its own category and degree-days.
      - {when: use != building_use or building_degree_days == 0, value: "season_share * base_resistance(group, column, degree_days)"}
      - {value: "room_weight * base_resistance(group, column, building_degree_days)"}

  surface_temperature:
    title: {ru: Температура внутренней поверхности по глади, en: Inner surface temperature of the plain part}
    symbol: τsi
    unit: °C
    value: inside_temperature - position_factor * (inside_temperature - outdoor_temperature) / (plain_resistance * inside_film)

  stack_height:
    title: {ru: Высота от пола первого этажа до верха шахты, en: Height from the ground floor to the top of the shaft}
    symbol: H
    unit: m
    value: max(height - plinth_height, 0)
  pressure_difference:
    title: {ru: Разность давлений на первом этаже, en: Pressure difference on the ground floor}
    symbol: Δp
    unit: Pa
    value: 0.55 * stack_height * (outdoor_weight - inside_weight) + 0.03 * outdoor_weight * wind ** 2

  hot_july: >-
    july_temperature >= 21 and (use in ("residential", "medical", "preschool", "care-home", "hospice") or (industrial and air_conditioned))
  # This edition does not cap the vapour resistance that it asks for.
  vapour_ceiling: "1e999"
