id: room-too-warm
clause: {document: {ru: ГОСТ 30494-96, en: GOST 30494-96}, seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}}
title: {ru: Результирующая температура не выше допустимой, en: Resultant temperature no higher than permitted}
description:
  ru: В холодный период результирующая температура помещения не должна быть выше допустимой для его категории.
  en: In the cold season a room's resultant temperature may not be above what its category permits.
subject: zone
when: comfort_class != "none"
otherwise:
  ru: для жилых и общественных помещений, где люди находятся постоянно, и тех, которым задано comfort
  en: for the rooms of dwellings and public buildings where people stay, and those with a stated comfort
require: resultant_temperature <= highest_resultant(comfort_class)
unit: °C
precision: 0.1
advisory: true
remedy: {ru: Снизьте расчётную температуру воздуха помещения., en: Lower the design temperature of the room's air.}
