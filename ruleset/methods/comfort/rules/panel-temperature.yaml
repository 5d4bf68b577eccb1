id: panel-temperature
clause: {document: {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}, section: "2.1, 9.4"}
title: {ru: Температура потолочной панели, en: Temperature of a ceiling panel}
description:
  ru: Греющий потолок, который покрывает теплопотери помещения, не должен перегревать излучением голову человека под своим центром.
  en: A heated ceiling that covers the room's heat loss may not overheat, by its radiation, the head of someone under its middle.
subject: zone
when: ceiling_panel
otherwise: {ru: "только при потолочном отоплении, emitter: ceiling", en: "only with a heated ceiling, emitter: ceiling"}
let:
  limit:
    title: {ru: Допустимая температура панели, en: Allowed temperature of the panel}
    symbol: {ru: τдоп, en: τmax}
    unit: °C
    value: 19.2 + 8.7 / panel_view
require: panel_temperature <= limit
unit: °C
precision: 0.1
advisory: true
remedy:
  ru: Утеплите помещение, подогревайте приточный воздух или добавьте другие приборы.
  en: Insulate the room, warm its incoming air, or add other heaters.
