id: room-too-cold
clause: {document: {ru: ГОСТ 30494-96, en: GOST 30494-96}, seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}}
title: {ru: Результирующая температура не ниже допустимой, en: Resultant temperature no lower than permitted}
description:
  ru: Среднее между температурой воздуха и радиационной, найденной из лучисто-конвективного баланса помещения, не должно быть ниже допустимого для его категории.
  en: The mean of the air's temperature and the radiant one, found from the room's radiant and convective balance, may not be below what its category permits.
subject: zone
when: comfort_class != "none"
otherwise:
  ru: для жилых и общественных помещений, где люди находятся постоянно, и тех, которым задано comfort
  en: for the rooms of dwellings and public buildings where people stay, and those with a stated comfort
require: resultant_temperature >= lowest_resultant(comfort_class, outdoor_temperature)
unit: °C
precision: 0.1
advisory: true
remedy: {ru: Утеплите наружные ограждения помещения или повысьте температуру воздуха., en: "Insulate the room's outer parts, or keep its air warmer."}
