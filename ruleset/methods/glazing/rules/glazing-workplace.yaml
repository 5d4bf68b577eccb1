id: glazing-workplace
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "2.5, 3.3, 3.26"}
title: {ru: Температура остекления у рабочего места, en: Temperature of the glazing beside a workplace}
description:
  ru: Чем ближе рабочее место и чем больше остекление, тем теплее оно должно быть, чтобы человек не терял лишнего излучением. Прибор под окном снижает этот предел.
  en: The nearer the workplace and the larger the glazing, the warmer it has to be, lest a person radiate too much to it. A heater under the window lowers the limit.
subject: opening
elements: [window]
when: beside_work
otherwise:
  ru: для наружных окон производственных помещений и тех, где задано workplace_distance
  en: for the outer windows of industrial rooms, and of those with a workplace_distance
let:
  limit:
    title: {ru: Допустимая температура остекления, en: Allowed temperature of the glass}
    symbol: {ru: τдоп, en: τmin}
    unit: °C
    value:
      - {when: heater_temperature == "unstated", value: bearable_glass}
      - {when: view_over_heater == 0, value: -1e999}
      - {value: 14 - 3.5 / view_over_heater + heater_view / view_over_heater * (23.2 - 1.3 * heater_temperature)}
require: glass_temperature >= limit
unit: °C
precision: 0.1
remedy:
  ru: Отодвиньте рабочие места, поставьте под окном нагревательный прибор или добавьте слой остекления.
  en: Move the workplaces away, put a heater under the window, or add a layer of glazing.
