terms:
  usual: {ru: без значительных избытков теплоты, en: no great excess of heat}
  hot: {ru: с избытками теплоты, en: excess heat}
  light: {ru: лёгкая работа, en: light work}
  medium: {ru: работа средней тяжести, en: medium work}
  heavy: {ru: тяжёлая работа, en: heavy work}

let:
  in_a_workshop: other_side == "outdoors" and use in ("industrial", "industrial-hot", "industrial-seasonal")
  beside_work: element == "window" and (in_a_workshop or (other_side == "outdoors" and has_workplaces))
  shop_row:
    - {when: in_a_workshop and air_conditioned, value: '"air-conditioned"'}
    - {when: use == "industrial-hot", value: '"hot"'}
    - {value: '"usual"'}
  glass_drop:
    title: {ru: Перепад у остекления, en: Drop at the glass}
    symbol: Δt0
    unit: K
    value: (inside_temperature - outdoor_temperature) / (glass_films("window") * glass_resistance)
  glass_temperature:
    title: {ru: Средняя температура внутренней поверхности остекления, en: Mean temperature of the glazing's inner surface}
    symbol: τsi
    unit: °C
    value: inside_temperature - glass_drop
  bearable_glass:
    title: {ru: Допустимая температура остекления без прибора, en: Allowed temperature of the glass with no heater}
    symbol: {ru: τдоп, en: τmin}
    unit: °C
    value:
      - {when: window_view == 0, value: -1e999}
      - {value: 14 - 3.5 / window_view}
  # The factor is that of all four examples in the guide; its formulas (14) and (15) as printed give 0.39.
  downdraught:
    title: {ru: Скорость ниспадающего потока, en: Speed of the downdraught}
    symbol: u
    unit: m/s
    value: 0.46 * glass_drop ** (5 / 12) * glazing_height ** 0.75 * sqrt(0.021 / workplace_distance)
