amends: heating-demand
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "10.1", table: "14, 15"}
title: {ru: Удельная характеристика расхода тепловой энергии, en: Specific heating characteristic}
description:
  ru: >-
    Теплозащитная и вентиляционная характеристики за вычетом используемых бытовых и солнечных теплопоступлений не должны
    превышать нормы для типа и этажности здания. Снижение нормы по приказу № 1550/пр включает ключ building.order_1550.
    Здание со встроенными помещениями оценивается по основному назначению.
  en: >-
    The characteristics of the envelope and of ventilation, less the internal and solar gains that are put to use, may not
    exceed the limit for the building's type and storeys. The key building.order_1550 lowers the limit by order 1550/пр. A
    mixed-use building is judged by its main use.
otherwise:
  ru: для производственных зданий холоднее 12 °C расход тепла не нормируется
  en: the norm sets no limit for industrial buildings below 12 °C
let:
  excess:
    title: {ru: Лишняя теплопередача, en: Conductance in excess}
    symbol: ΔH
    unit: W/K
    value: max(specific_demand - required_demand, 0) * heated_volume
shows: [excess]
unit: W/(m³·K)
precision: 0.001
advice:
  ru: Снизьте Σnt·A/R оболочки на {excess} Вт/°C, улучшите регулирование отопления или добавьте рекуперацию.
  en: Lower the envelope's Σnt·A/R by {excess} W/K, improve the heating's controls, or recover heat.
