id: surface-condensation
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.9", unverified: [section]}
title: {ru: Конденсат на внутренней поверхности, en: Condensation on the inner surface}
description:
  ru: >-
    В самую холодную пятидневку внутренняя поверхность непрозрачного ограждения или зенитного фонаря не должна остывать
    ниже точки росы воздуха помещения; в кухнях и ванных она выше. Температура считается по приведённому сопротивлению, то есть в среднем по
    площади, и по температурным полям узлов, для которых задано сечение.
  en: >-
    During the coldest five days the inner surface of an opaque element or a rooflight may not cool below the dew point
    of the room's air, which is higher in kitchens and bathrooms. The temperature follows from the reduced resistance,
    so it is a mean over the area, and from the fields of the junctions that are given a section.
subject: assembly
elements: [wall, roof, floor, door, skylight]
when: not (element == "skylight" and drop_row == "damp")
otherwise:
  ru: для фонарей влажных помещений температура поверхности не нормируется (табл. 5)
  en: the norm sets no surface temperature for rooflights of damp rooms (table 5)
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
sizing: insulation_thickness
remedy: {ru: Утеплите конструкцию или снизьте влажность воздуха., en: Insulate the construction or lower the humidity.}
