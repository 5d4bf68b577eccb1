id: rooflight-condensation
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "2.7, 4.2, 4.10"}
title: {ru: Конденсат на зенитном фонаре, en: Condensation on a rooflight}
description:
  ru: При температуре воздуха под покрытием внутренняя поверхность зенитного фонаря не должна быть холоднее точки росы рабочей зоны. Если та ниже 0 °C, он должен быть не холоднее, чем при сопротивлении по табл. 2. Иначе под фонарём нужен обогрев.
  en: At the temperature of the air under the roof, a rooflight's inner surface may not be colder than the working zone's dew point. If that is below 0 °C, it has to be as warm as with the resistance of table 2. Otherwise it needs heating beneath.
subject: opening
elements: [skylight]
when: in_a_workshop
otherwise: {ru: только для фонарей производственных помещений, en: only for the rooflights of industrial rooms}
let:
  unheated_air:
    title: {ru: Температура под фонарём без обогрева, en: Air under the rooflight with no heating}
    symbol: {ru: tпф, en: tr}
    unit: °C
    value:
      - {when: rooflight_height <= 2, value: inside_temperature}
      - {value: inside_temperature + gradient * (rooflight_height - 2)}
  air_beneath:
    title: {ru: Температура под фонарём, en: Air under the rooflight}
    symbol: {ru: tф, en: th}
    unit: °C
    value: unheated_air + 0.306 * sqrt(rooflight_heating)
  kept:
    title: {ru: Доля разности температур за поверхностью, en: Share of the difference that lies beyond the surface}
    symbol: k
    value: max(1 - 1 / (glass_films("skylight") * glass_resistance), 0.01)
  surface:
    title: {ru: Температура внутренней поверхности, en: Inner surface temperature}
    symbol: τsi
    unit: °C
    value: outdoor_temperature + kept * (air_beneath - outdoor_temperature)
  frost_free:
    title: {ru: "Сопротивление по табл. 2, при котором нет инея", en: "Resistance of table 2, which prevents frost"}
    symbol: Rreq
    unit: m²·K/W
    value: (inside_temperature - outdoor_temperature) / (inside_temperature * glass_films("window"))
  limit:
    symbol: τmin
    unit: °C
    value:
      - {when: dew_point >= 0, value: dew_point}
      - {value: 'unheated_air - (unheated_air - outdoor_temperature) / (glass_films("skylight") * frost_free)'}
  air_needed:
    title: {ru: Нужная температура под фонарём, en: Air temperature needed under it}
    symbol: {ru: tтр, en: treq}
    unit: °C
    value: outdoor_temperature + (limit - outdoor_temperature) / kept
  heat_needed:
    title: {ru: Наименьший обогрев, en: Least heating}
    symbol: qmin
    unit: W/m²
    value: round((max(air_needed - unheated_air, 0) / 0.306) ** 2)
require: surface >= limit
shows: [air_needed, heat_needed]
unit: °C
precision: 0.1
advice:
  ru: >-
    Добавьте слой остекления или обогревайте воздух под фонарём до {air_needed} °C. По формуле (59) на это нужно не менее
    {heat_needed} Вт на 1 м² фонаря; в примере руководства его график даёт вдвое больше.
  en: >-
    Add a layer of glazing, or heat the air under the rooflight to {air_needed} °C. By formula (59) that takes at least
    {heat_needed} W for each m² of it; in the guide's example its chart gives twice as much.
remedy: {ru: Добавьте слой остекления или обогрев под фонарём., en: "Add a layer of glazing, or heating under the rooflight."}
