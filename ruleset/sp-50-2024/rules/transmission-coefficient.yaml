id: transmission-coefficient
clause: {document: {ru: "СНиП 23-02-2003, приложение Г", en: "SNiP 23-02-2003, appendix Г"}}
title: {ru: Трансмиссионный коэффициент теплопередачи, en: Transmission coefficient}
description:
  ru: >-
    Средний коэффициент теплопередачи оболочки, показатель СНиП 23-02-2003, сравнивается с тем, какой имела бы та же оболочка
    с базовыми сопротивлениями СП 50.13330.2024. Сам СП вместо него ограничивает kоб, поэтому на итог правило не влияет.
  en: >-
    The envelope's mean transmittance, an indicator of SNiP 23-02-2003, is compared with what the same envelope would have at
    the base resistances of SP 50.13330.2024. The SP limits kenv instead, so the rule does not affect the verdict.
subject: building
when: envelope_area > 0 and degree_days > 0
otherwise: {ru: нет отапливаемой оболочки или отопительного периода, en: there is no heated envelope or no heating period}
let:
  limit:
    title: {ru: Коэффициент при нормируемых сопротивлениях, en: Coefficient at the required resistances}
    symbol: Ktr,req
    unit: W/(m²·K)
    value: (reference_conductance + unchecked_conductance) / envelope_area
require: transmission_coefficient <= limit
unit: W/(m²·K)
precision: 0.001
advisory: true
derived: true
remedy:
  ru: Утеплите элементы с наибольшим вкладом n·A/R; они перечислены в расчёте.
  en: Insulate the elements with the largest n·A/R; the calculation lists them.
