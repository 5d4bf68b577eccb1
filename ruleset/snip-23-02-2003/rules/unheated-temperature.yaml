id: unheated-temperature
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.3", unverified: [section]}
title: {ru: Температура техподполья и неотапливаемой лестницы, en: Temperature of a technical basement or an unheated stair}
description:
  ru: >-
    В самую холодную пятидневку температура по тепловому балансу должна быть не ниже 2 °C в техподполье с трубами и 5 °C
    на неотапливаемой лестничной клетке жилого здания.
  en: >-
    During the coldest five days the heat balance must keep a technical basement with pipes at 2 °C or more, and the
    unheated stair of a dwelling at 5 °C or more.
subject: unheated
when: zone_kind != "stair" or use == "residential"
otherwise: {ru: температура лестниц нормируется только в жилых зданиях, en: the limit for stairs holds in dwellings only}
require: zone_temperature >= lowest_temperature(zone_kind)
unit: °C
precision: 0.1
remedy:
  ru: Утеплите наружные ограждения помещения, уменьшите его воздухообмен или отапливайте его.
  en: Insulate the room's outer walls, lower its air change, or heat it.
