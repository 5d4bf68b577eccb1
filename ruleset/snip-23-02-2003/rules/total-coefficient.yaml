id: total-coefficient
clause: {document: {ru: "СНиП 23-02-2003, приложение Г", en: "SNiP 23-02-2003, appendix Г"}}
title: {ru: Общий коэффициент теплопередачи, en: Total heat transfer coefficient}
description:
  ru: >-
    Сумма трансмиссионного и инфильтрационного коэффициентов сравнивается со значением, при котором удельный расход тепла
    достигает нормируемого. Норма такого предела не устанавливает, поэтому на итог правило не влияет.
  en: >-
    The sum of the transmission and infiltration coefficients is compared with the value at which the heating demand
    reaches its limit. The norm sets no such limit, so the rule does not affect the verdict.
subject: building
when: has_demand_limit
otherwise: {ru: для производственных зданий расход тепла не нормируется, en: the norm sets no demand for industrial buildings}
let:
  limit:
    title: {ru: Коэффициент при нормируемом расходе, en: Coefficient at the allowed demand}
    symbol: Km,req
    unit: W/(m²·K)
    value: (allowed_heat / extra_demand + useful_gains) / (0.0864 * degree_days * envelope_area)
require: total_coefficient <= limit
unit: W/(m²·K)
precision: 0.001
advisory: true
derived: true
remedy: {ru: Утеплите оболочку или уплотните окна и двери., en: Insulate the envelope or tighten the windows and doors.}
