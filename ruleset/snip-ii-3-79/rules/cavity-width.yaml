id: cavity-width
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "1.18, 1.25"}
title: {ru: Толщина вентилируемой прослойки, en: Width of a ventilated cavity}
description:
  ru: Вентилируемой прослойке нужно не менее 40 мм, чтобы сушить. Для защиты от жары, где июль от 21 °C, нужно 150 мм в покрытии и 50 мм в стене.
  en: A ventilated cavity needs 40 mm to dry a construction. Against heat, where July is at 21 °C or more, it needs 150 mm in a roof and 50 mm in a wall.
subject: assembly
elements: [wall, roof]
when: ventilated
otherwise: {ru: вентилируемой прослойки нет, en: there is no ventilated cavity}
let:
  limit:
    - {when: july_temperature < 21, value: "0.04"}
    - {when: element == "roof", value: "0.15"}
    - {value: "0.05"}
require: vent_width >= limit
unit: m
precision: 0.001
advisory: true
remedy: {ru: Расширьте прослойку., en: Widen the cavity.}
