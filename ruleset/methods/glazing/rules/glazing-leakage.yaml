id: glazing-leakage
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "2.6, 3.19", table: "3"}
title: {ru: Воздухопроницаемость остекления производственных помещений, en: Air leakage of industrial glazing}
description:
  ru: Окна и зенитные фонари не должны пропускать больше воздуха, чем допускается при таких избытках теплоты или при кондиционировании.
  en: Windows and rooflights may not let in more air than is allowed for the room's excess of heat, or with air conditioning.
subject: opening
elements: [window, skylight]
when: in_a_workshop
otherwise: {ru: только для наружного остекления производственных помещений, en: only for the outer glazing of industrial rooms}
let:
  head:
    title: {ru: "Разность давлений, мм вод. ст.", en: "Pressure difference, mm of water"}
    symbol: Δp
    value: 0.55 * height * (353 / (273 + outdoor_temperature) - 353 / (273 + inside_temperature)) + 0.03 * 353 / (273 + outdoor_temperature) * wind ** 2
  factor:
    title: {ru: Воздухопроницаемость при 1 мм вод. ст., en: Permeability under 1 mm of water}
    symbol: B
    value:
      - {when: leak_resistance == 0, value: "1e999"}
      - {value: 0.981 ** (2 / 3) / leak_resistance}
  flow:
    title: {ru: Расход воздуха, en: Flow of air}
    symbol: G0
    unit: kg/(m²·h)
    value: factor * head ** (2 / 3)
# Both sides of the guide's inequality grow alike with the pressure, so their factors decide it.
require: factor <= allowed_seals(shop_row)
shows: [flow]
states: [flow]
precision: 0.1
remedy: {ru: Уплотните притворы., en: Improve the seals.}
