id: heating-demand
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.12", table: "8, 9", unverified: [section, table]}
title: {ru: Удельный расход тепловой энергии на отопление, en: Specific heating demand}
description:
  ru: >-
    Теплопотери за отопительный период за вычетом бытовых и солнечных теплопоступлений, отнесённые к градусо-суткам и к
    площади квартир или объёму общественного здания, не должны превышать нормируемого значения. Отклонение от него задаёт
    класс энергетической эффективности. Здание со встроенными помещениями оценивается по основному назначению.
  en: >-
    The heat lost over the heating period, less internal and solar gains, for each degree-day and each m² of flats or m³
    of a public building, may not exceed the limit. The deviation from it gives the energy class. A mixed-use building is
    judged by its main use.
subject: building
when: has_demand_limit
otherwise: {ru: для производственных зданий расход тепла не нормируется, en: the norm sets no demand for industrial buildings}
let:
  excess:
    title: {ru: Лишняя теплопередача, en: Conductance in excess}
    symbol: ΔH
    unit: W/K
    value: max(season_demand - allowed_heat, 0) / (0.0864 * degree_days * extra_demand)
require: specific_demand <= required_demand
shows: [energy_class, excess]
precision: 0.1
advice:
  ru: Снизьте Σn·A/R оболочки на {excess} Вт/°C или улучшите регулирование отопления.
  en: Lower the envelope's Σn·A/R by {excess} W/K, or improve the heating's controls.
remedy: {ru: Утеплите оболочку или улучшите регулирование отопления., en: Insulate the envelope or improve the heating's controls.}
