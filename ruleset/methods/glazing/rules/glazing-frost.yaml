id: glazing-frost
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "2.4", table: "2"}
title: {ru: Сопротивление остекления против инея, en: Resistance of glazing against frost}
description:
  ru: Сопротивление окна производственного помещения должно держать его внутреннюю поверхность в среднем не холоднее 0 °C.
  en: A workshop's window needs the resistance that keeps its inner surface at 0 °C or more on average.
subject: opening
elements: [window]
when: in_a_workshop
otherwise: {ru: только для наружных окон производственных помещений, en: only for the outer windows of industrial rooms}
let:
  limit:
    title: {ru: "Сопротивление, при котором нет инея", en: Resistance that prevents frost}
    symbol: Rreq
    unit: m²·K/W
    value: (inside_temperature - outdoor_temperature) / (inside_temperature * glass_films("window"))
require: glass_resistance >= limit
unit: m²·K/W
precision: 0.01
remedy: {ru: Добавьте слой остекления., en: Add a layer of glazing.}
