id: resistance
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.3", table: "4", unverified: [section]}
title: {ru: Приведённое сопротивление теплопередаче, en: Reduced thermal resistance}
description:
  ru: >-
    Каждое ограждение отапливаемого объёма должно иметь приведённое сопротивление теплопередаче не ниже нормируемого.
    Норма растёт с градусо-сутками и зависит от группы здания и вида ограждения; у неотапливаемых пространств она
    умножается на коэффициент положения. Для помещений с температурой до 12 °C, горячих и сезонных производств и стен
    между помещениями норму задаёт допустимый температурный перепад, для дверей — доля такой нормы для стены.
  en: >-
    Every part of the heated envelope needs at least the required reduced resistance. The requirement grows with
    degree-days and depends on the building's group and the kind of element; next to an unheated space it is multiplied
    by the position factor. For rooms at 12 °C or less, hot and seasonal industry and walls between rooms, the allowed
    temperature drop sets the requirement; a door needs a share of that figure for a wall.
subject: assembly
when: not (element == "floor" and other_side == "ground") and (other_side != "room" or difference >= 6)
otherwise:
  ru: норма не задаёт сопротивление полов по грунту и ограждений между помещениями с разностью температур менее 6 °C
  en: the norm sets no resistance for floors on the ground, or between rooms less than 6 K apart
let:
  glazing: element in ("window", "skylight")
  difference: position_factor * (inside_temperature - outdoor_temperature)
  by_drop: >-
    not glazing and (inside_temperature <= 12 or use in ("industrial-hot", "industrial-seasonal")
    or (other_side == "room" and element == "wall"))
  group:
    - {when: 'use_group(use, "resistance") == "industrial" and damp', value: '"public"'}
    - {value: 'use_group(use, "resistance")'}
  column:
    - {when: 'element not in ("roof", "floor")', value: element}
    - {when: 'other_side in ("outdoors", "ground")', value: '"roof-or-overhang"'}
    - {value: '"attic-or-basement"'}
  door_row:
    - {when: single_family, value: '"single-family"'}
    - {value: '"general"'}
  hygiene_resistance:
    title: {ru: Сопротивление по допустимому перепаду, en: Resistance that keeps the allowed drop}
    symbol: {ru: Rгиг, en: Rhyg}
    unit: m²·K/W
    value: position_factor * (inside_temperature - outdoor_temperature) / (allowed_drop * inside_film)
  limit:
    title: {ru: Нормируемое сопротивление теплопередаче, en: Required resistance}
    symbol: Rreq
    unit: m²·K/W
    value:
      - {when: element == "door", value: door_share(door_row) * hygiene_resistance}
      - {when: by_drop, value: hygiene_resistance}
      - {value: "position_factor * base_resistance(group, column, degree_days)"}
require: reduced_resistance >= limit
unit: m²·K/W
precision: 0.01
sizing: insulation_thickness
remedy: {ru: Увеличьте сопротивление теплопередаче конструкции., en: Raise the resistance of the construction.}
