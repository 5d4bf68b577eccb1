id: minimum-resistance
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.13", unverified: [section]}
title: {ru: Наименьшее сопротивление при расчёте по расходу, en: Least resistance on the route by demand}
description:
  ru: >-
    Если здание укладывается в нормируемый расход тепла, сопротивление элементов может быть ниже Rreq, но не ниже его
    доли: 0,63 для стен, 0,8 для покрытий и перекрытий, 0,95 для окон, фонарей и дверей.
  en: >-
    If the building keeps within the allowed heating demand, its elements may fall below Rreq, but not below a share of
    it: 0.63 for walls, 0.8 for roofs and floors, 0.95 for windows, rooflights and doors.
subject: assembly
when: resistance_is_normed and use_group(building_use, "demand") != "none"
otherwise:
  ru: сопротивление не нормируется или у здания нет пути по расходу тепла
  en: the norm sets no resistance here, or the building has no route by demand
let:
  limit:
    title: {ru: Наименьшее допустимое сопротивление, en: Least allowed resistance}
    symbol: Rmin
    unit: m²·K/W
    value:
      # A limit that comes from hygiene, or that of an industrial room, is never lowered.
      - {when: 'industrial or (by_drop and element != "door")', value: required_resistance}
      - {value: reduction(element) * required_resistance}
require: reduced_resistance >= limit
unit: m²·K/W
precision: 0.01
sizing: insulation_thickness
remedy: {ru: Увеличьте сопротивление теплопередаче конструкции., en: Raise the resistance of the construction.}
