id: glazing-heater
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "3.22, 3.28"}
title: {ru: Нагревательный прибор под окном, en: Heater under the window}
description:
  ru: Если стекло холоднее допустимого или ниспадающий поток слишком быстр, под окном нужен прибор, который отдаёт конвекцией не меньше, чем окно так теряет.
  en: Where the glass is colder than allowed or the downdraught too fast, the window needs a heater that gives off by convection at least what the window takes by it.
subject: opening
elements: [window]
when: beside_work and (round(glass_temperature, 1) < round(bearable_glass, 1) or round(downdraught, 2) > draught_limits(shop_row, work))
otherwise: {ru: прибор под окном не нужен, en: the window needs no heater}
let:
  output:
    title: {ru: Конвективная теплоотдача прибора, en: Convective output of the heater}
    symbol: {ru: Qн, en: Qh}
    unit: W/m
    value:
      - {when: heater_temperature == "unstated", value: "0"}
      - {value: "1.686 * max(heater_temperature - inside_temperature, 0) ** (4 / 3) * heater_area"}
  loss:
    title: {ru: Конвективные теплопотери окна, en: Convective loss of the window}
    symbol: {ru: Qок, en: Qw}
    unit: W/m
    value: 1.686 * glass_drop ** (4 / 3) * glazing_height
require: output >= loss
unit: W/m
precision: 1
remedy: {ru: "Поставьте под окном прибор такой мощности и задайте его: heater.", en: "Put a heater of that output under the window, and state it as heater."}
