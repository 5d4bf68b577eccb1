id: envelope-characteristic
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.5", table: "7"}
title: {ru: Удельная теплозащитная характеристика, en: Specific characteristic of the envelope}
description:
  ru: >-
    Теплопередача всей оболочки по внутреннему обмеру, отнесённая к отапливаемому объёму, не должна превышать нормы для
    этого объёма и градусо-суток.
  en: >-
    The conductance of the whole envelope, by inside measure, for each m³ of heated volume may not exceed the limit for that
    volume and the degree-days.
subject: building
when: envelope_area > 0 and degree_days > 0
otherwise:
  ru: у здания нет отапливаемой оболочки или внутри не теплее, чем в среднем за отопительный период
  en: the building has no heated envelope, or is no warmer inside than the heating period is on average
let:
  by_volume:
    title: {ru: Норма по объёму, en: Limit for the volume}
    symbol: kV
    unit: W/(m³·K)
    value:
      - {when: heated_volume <= 960, value: 4.74 / ((0.00013 * degree_days + 0.61) * heated_volume ** (1 / 3))}
      - {value: (0.16 + 10 / sqrt(heated_volume)) / (0.00013 * degree_days + 0.61)}
  limit:
    title: {ru: Нормируемая теплозащитная характеристика, en: Allowed characteristic of the envelope}
    symbol: {ru: kобтр, en: "kenv,req"}
    unit: W/(m³·K)
    value: max(by_volume, 8.5 / sqrt(degree_days))
  excess:
    title: {ru: Лишняя теплопередача, en: Conductance in excess}
    symbol: ΔH
    unit: W/K
    value: max(envelope_characteristic - limit, 0) * heated_volume
require: envelope_characteristic <= limit
shows: [excess]
unit: W/(m³·K)
precision: 0.001
advice:
  ru: Снизьте Σnt·A/R оболочки на {excess} Вт/°C; вклад каждого фрагмента есть в расчёте.
  en: Lower the envelope's Σnt·A/R by {excess} W/K; the calculation lists each fragment's part.
remedy: {ru: Утеплите фрагменты с наибольшим вкладом., en: Insulate the fragments that lose the most.}
