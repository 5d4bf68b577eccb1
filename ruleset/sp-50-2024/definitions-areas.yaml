figures:
  wall_area:
    title: {ru: Площадь стен, en: Area of walls}
    symbol: Aw
    unit: m²
    sum_over: assembly
    when: element == "wall" and other_side != "ground"
    value: area
  skylight_area:
    title: {ru: Площадь фонарей, en: Area of rooflights}
    symbol: Asl
    unit: m²
    sum_over: assembly
    when: element == "skylight"
    value: area
  door_area:
    title: {ru: Площадь входных дверей и ворот, en: Area of entrance doors and gates}
    symbol: Ad
    unit: m²
    sum_over: assembly
    when: element == "door"
    value: area
  roof_area:
    title: {ru: Площадь покрытий, en: Area of roofs}
    symbol: Ar
    unit: m²
    sum_over: assembly
    when: element == "roof" and other_side in ("outdoors", "ground")
    value: area
  attic_floor_area:
    title: {ru: Площадь чердачных перекрытий, en: Area of attic floors}
    symbol: Aa
    unit: m²
    sum_over: assembly
    when: element == "roof" and other_side not in ("outdoors", "ground")
    value: area
  basement_floor_area:
    title: {ru: Площадь перекрытий над подвалами и подпольями, en: Area of floors over basements}
    symbol: Ab
    unit: m²
    sum_over: assembly
    when: element == "floor" and other_side not in ("outdoors", "ground")
    value: area
  overhang_area:
    title: {ru: Площадь перекрытий над проездами и под эркерами, en: Area of floors over open air}
    symbol: Ao
    unit: m²
    sum_over: assembly
    when: element == "floor" and other_side == "outdoors"
    value: area
  buried_wall_area:
    title: {ru: Площадь стен в грунте, en: Area of buried walls}
    symbol: Agw
    unit: m²
    sum_over: assembly
    when: element == "wall" and other_side == "ground"
    value: area
  ground_floor_area:
    title: {ru: Площадь пола по грунту, en: Area of floors on the ground}
    symbol: Agf
    unit: m²
    sum_over: assembly
    when: element == "floor" and other_side == "ground"
    value: area
  other_floor_area:
    title: {ru: Полезная площадь нежилых помещений, en: Useful area of the parts that are no dwellings}
    unit: m²
    sum_over: part
    when: not dwelling
    value: floor_area
