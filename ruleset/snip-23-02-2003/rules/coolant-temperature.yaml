id: coolant-temperature
clause: {document: {ru: "СНиП 41-01-2003, приложение Б", en: "SNiP 41-01-2003, appendix Б"}}
title: {ru: Температура теплоносителя, en: Temperature of the coolant}
description:
  ru: >-
    Температура теплоносителя, а у электрических и газовых приборов — теплоотдающей поверхности, не должна превышать
    допустимой для вида помещений. Предел 0 °C означает, что система для этих помещений не допускается.
  en: >-
    The coolant, or the surface of an electric or gas heater, may not be hotter than the kind of premises allows. A limit
    of 0 °C means that the system is not allowed in these premises.
subject: part
when: heating_system != "unstated" and limit < 1e999
otherwise:
  ru: система отопления не задана (heating.system) или её температура не ограничена
  en: no heating system is stated (heating.system), or its temperature is not limited
let:
  limit: coolant_limit(premises, heating_system)
require: coolant_temperature <= limit
unit: °C
precision: 1
remedy:
  ru: Снизьте температуру; при пределе 0 °C такая система здесь не допускается.
  en: Lower the temperature; a limit of 0 °C means that this system is not allowed here.
