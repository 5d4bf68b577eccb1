id: glazing-temperature
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.10", unverified: [section]}
title: {ru: Температура внутренней поверхности остекления, en: Inner surface temperature of glazing}
description:
  ru: >-
    В самую холодную пятидневку внутренняя поверхность остекления окон, витражей и балконных дверей не должна быть
    холоднее +3 °C, в производственных зданиях — 0 °C. Температура считается по приведённому сопротивлению всего блока.
  en: >-
    During the coldest five days the inner surface of the glass in windows, curtain walls and balcony doors may not be
    colder than +3 °C, or 0 °C in industrial buildings. The temperature follows from the whole unit's reduced resistance.
subject: opening
elements: [window, skylight]
when: element == "window"
otherwise:
  ru: зенитные фонари проверяются по точке росы
  en: rooflights are checked against the dew point instead
let:
  limit:
    title: {ru: Наименьшая допустимая температура, en: Lowest allowed temperature}
    symbol: τmin
    unit: °C
    value:
      - {when: industrial, value: industrial_glazing_minimum()}
      - {value: glazing_minimum()}
require: surface_temperature >= limit
unit: °C
precision: 0.1
sizing: insulation_thickness
remedy: {ru: Выберите более тёплое остекление., en: Choose warmer glazing.}
note:
  ru: Это средняя температура блока; краевая зона стеклопакета и переплёты не проверены.
  en: This is the unit's mean temperature; the edge of the glass and the frame are not checked.
