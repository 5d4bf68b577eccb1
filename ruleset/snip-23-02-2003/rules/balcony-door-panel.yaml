id: balcony-door-panel
clause:
  document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}
  table: "4"
  seen_in: {ru: "А. А. Хальметов, практикум по строительной теплофизике (Саратов, 2017)", en: "A. A. Khalmetov, workbook on building thermal physics (Saratov, 2017)"}
title: {ru: Глухая часть балконной двери, en: Opaque panel of a balcony door}
description:
  ru: >-
    Глухой части балконной двери нужно сопротивление в полтора раза выше нормы для её остекления. Проверяются двери,
    для которых задан ключ panel.
  en: >-
    The opaque panel of a balcony door needs one and a half times the resistance required of its glazing. Doors are
    checked if they are given the key panel.
subject: opening
elements: [window, door]
when: has_opaque_panel and element == "window" and resistance_is_normed
otherwise:
  ru: это не балконная дверь с заданной глухой частью (panel)
  en: it is not a balcony door with a stated opaque panel (panel)
require: opaque_panel_resistance >= required_of_panel
unit: m²·K/W
precision: 0.01
remedy: {ru: Выберите дверь с более тёплой глухой частью., en: Choose a door with a warmer panel.}
