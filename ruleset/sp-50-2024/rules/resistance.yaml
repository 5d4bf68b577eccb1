amends: resistance
clause: {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.2", table: "3"}
cites:
  - {when: element == "door" and not between_rooms and gate, clause: {document: *sp, section: "5.8", table: "8"}}
  - {when: element == "door" or between_rooms, clause: {document: *sp, section: "5.2", table: "5"}}
  - {when: by_drop, clause: {document: *sp, section: "5.3", table: "5"}}
description:
  ru: >-
    Каждое ограждение отапливаемого объёма, включая стены и пол в грунте, должно иметь приведённое сопротивление не ниже
    базового по градусо-суткам, умноженного на nt, если по обе его стороны другие температуры. Для горячих производств и
    ограждений между помещениями норму задаёт допустимый перепад, для дверей — доля такой нормы, для ворот — своя таблица.
    Влажным производствам таблица строки не даёт; взята категория 2.
  en: >-
    Every part of the heated envelope, buried walls and floors on the ground included, needs the base resistance for the
    degree-days, times nt where other temperatures lie on its sides. For hot industry and between rooms the allowed drop sets
    the requirement; a door needs a share of that, and a gate has its own table. The table has no row for humid industry,
    so category 2 is taken.
otherwise:
  ru: между помещениями не нормируются остекление и ограждения при разности температур до 8 °C
  en: between rooms the norm sets no resistance for glazing, or at a difference of up to 8 K
require: rated_resistance >= required_resistance
