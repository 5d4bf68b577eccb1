id: optimal-insulation
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.1"}
title: {ru: Экономически целесообразная толщина утеплителя, en: Cost-optimal thickness of the insulation}
description:
  ru: >-
    Приведённые затраты на утеплитель и на тепло наименьшие при одной толщине. Рядом с ней они меняются мало, поэтому это рекомендация.
    В расчёте дана и предварительная оценка пособия, которая не учитывает остальных слоёв.
  en: >-
    The discounted cost of the insulation and of the heat is least at one thickness. It changes little near that, so this is an advisory.
    The calculation also gives the guide's first estimate, which leaves the other layers out.
subject: assembly
elements: [wall, roof, floor]
when: meets_outdoor_air and insulation_price != "unstated"
otherwise: {ru: "проверяется, когда у утеплителя задана цена (price)", en: checked once the insulation has a price}
let:
  heat_cost:
    title: {ru: "Приведённая стоимость тепла при R = 1, руб./м²", en: "Discounted cost of heat at R = 1, roubles/m²"}
    symbol: K
    value: 0.024 * position_factor * paid_degree_days * infiltration_factor() * heat_price * price_growth / discount_rate
  first_estimate:
    title: {ru: Предварительная толщина, en: First estimate of the thickness}
    symbol: δ0
    unit: mm
    value: 1000 * sqrt(insulation_share() * heat_cost * insulation_conductivity / insulation_price)
  best_resistance:
    title: {ru: Сопротивление при наименьших затратах, en: Resistance at the least cost}
    symbol: {ru: Rэк, en: Ropt}
    unit: m²·K/W
    value: sqrt(homogeneity * heat_cost / (insulation_price * insulation_conductivity))
  best_thickness:
    title: {ru: Толщина при наименьших затратах, en: Thickness at the least cost}
    symbol: {ru: δэк, en: δopt}
    unit: mm
    value: 1000 * max(insulation_thickness + insulation_conductivity * (best_resistance - reduced_resistance) / homogeneity, 0)
require: reduced_resistance >= best_resistance
shows: [first_estimate, best_thickness]
states: [best_thickness]
unit: m²·K/W
precision: 0.1
advisory: true
remedy: {ru: Более толстый утеплитель окупится., en: Thicker insulation would pay for itself.}
