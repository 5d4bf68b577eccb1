id: glazing-ratio
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.11", unverified: [section]}
title: {ru: Остеклённость фасада, en: Glazing ratio}
description:
  ru: >-
    Окна и балконные двери могут занимать не более 18 % фасадов жилого здания и 25 % общественного, если их среднее
    приведённое сопротивление ниже 0,51–0,81 м²·°C/Вт в зависимости от градусо-суток.
  en: >-
    Windows and balcony doors may take at most 18 % of a dwelling's facades and 25 % of a public building's, unless their
    mean reduced resistance reaches 0.51 to 0.81 m²·K/W, depending on the degree-days.
subject: building
when: not industrial and (window_conductance > 0 and round(window_resistance, 2) < warm_glazing(degree_days) or window_area == 0)
otherwise:
  ru: остеклённость не ограничена при достаточно тёплых окнах и в производственных зданиях
  en: glazing is not limited where the windows are warm enough, or in industrial buildings
let:
  window_resistance:
    title: {ru: Среднее сопротивление окон, en: Mean resistance of the windows}
    symbol: RF
    unit: m²·K/W
    value: window_area / window_conductance
  row:
    - {when: use == "residential", value: '"residential"'}
    - {value: '"other"'}
  warm_enough:
    title: {ru: Достаточное сопротивление окон, en: Window resistance that is enough}
    symbol: Rf
    unit: m²·K/W
    value: warm_glazing(degree_days)
require: glazing_ratio <= glazing_share(row)
shows: [warm_enough]
unit: "%"
precision: 0.1
advice:
  ru: Уменьшите площадь окон или возьмите окна с сопротивлением не ниже {warm_enough} м²·°C/Вт.
  en: Make the windows smaller, or choose ones with a resistance of at least {warm_enough} m²·K/W.
remedy: {ru: Уменьшите площадь окон или возьмите более тёплые., en: "Make the windows smaller, or choose warmer ones."}
