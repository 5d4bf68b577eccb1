id: resistance
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.3", table: "4", unverified: [section]}
title: {ru: Приведённое сопротивление теплопередаче, en: Reduced thermal resistance}
description:
  ru: >-
    Каждое ограждение отапливаемого объёма должно иметь приведённое сопротивление теплопередаче не ниже нормируемого.
    Норма растёт с градусо-сутками и зависит от группы здания и вида ограждения; у неотапливаемых пространств она
    умножается на коэффициент положения. Градусо-сутки берутся по основным помещениям; лестничным клеткам и техническим
    помещениям жилого дома даётся норма общественных зданий. Для помещений с температурой до 12 °C, горячих и сезонных производств и стен
    между помещениями норму задаёт допустимый температурный перепад, для дверей — доля такой нормы для стены.
  en: >-
    Every part of the heated envelope needs at least the required reduced resistance. The requirement grows with
    degree-days and depends on the building's group and the kind of element; next to an unheated space it is multiplied
    by the position factor. The degree-days are the main rooms'; the stairwells and plant rooms of a block of flats take
    the row of public buildings. For rooms at 12 °C or less, hot and seasonal industry and walls between rooms, the allowed
    temperature drop sets the requirement; a door needs a share of that figure for a wall.
subject: assembly
when: resistance_is_normed
otherwise:
  ru: норма не задаёт сопротивление полов по грунту и ограждений между помещениями с разностью температур менее 6 °C
  en: the norm sets no resistance for floors on the ground, or between rooms less than 6 K apart
require: reduced_resistance >= required_resistance
unit: m²·K/W
precision: 0.01
sizing: insulation_thickness
remedy: {ru: Увеличьте сопротивление теплопередаче конструкции., en: Raise the resistance of the construction.}
