id: surface-condensation
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}
title: {ru: Конденсат на внутренней поверхности, en: Condensation on the inner surface}
description:
  ru: >-
    В самую холодную пятидневку внутренняя поверхность непрозрачного ограждения или пологого остекления не должна остывать
    ниже точки росы; в кухнях и ванных она выше. Проверяются гладь и узлы, для которых задано сечение.
  en: >-
    During the coldest five days the inner surface of an opaque element or of shallow glazing may not cool below the dew
    point, which is higher in kitchens and bathrooms. The plain part is checked, and the junctions that are given a section.
subject: assembly
elements: [wall, roof, floor, door, skylight]
when: element != "skylight" or slope < 45
otherwise:
  ru: остеклению с наклоном от 45° задана своя наименьшая температура
  en: glazing that slopes by 45° or more has a least temperature of its own
let:
  at_a_junction: junction_temperature != "unstated" and junction_temperature - junction_dew_point < surface_temperature - surface_dew_point
  coldest:
    symbol: τsi
    unit: °C
    value: [{when: at_a_junction, value: junction_temperature}, {value: surface_temperature}]
  limit:
    unit: °C
    value: [{when: at_a_junction, value: junction_dew_point}, {value: surface_dew_point}]
require: coldest >= limit
unit: °C
precision: 0.1
remedy: {ru: Утеплите самое холодное место или снизьте влажность воздуха., en: Insulate the coldest place or lower the humidity.}
