id: shell-resistance
clause:
  document: &snip {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}
  table: "4"
  seen_in: {ru: "А. А. Хальметов, практикум по строительной теплофизике (Саратов, 2017)", en: "A. A. Khalmetov, workbook on building thermal physics (Saratov, 2017)"}
# The workbook gives the method for a basement only.
cites:
  - {when: shell_kind == "warm-attic", clause: {document: *snip, table: "4", unverified: [figures]}}
title: {ru: Стены тёплого чердака и цоколь техподполья, en: Walls of a warm attic and plinth of a technical basement}
description:
  ru: >-
    Наружной стене тёплого чердака или техподполья выше уровня земли нужно сопротивление стены по градусо-суткам,
    посчитанным при температуре этой зоны; для техподполья она берётся не ниже 2 °C. Это способ СП 23-101-2004.
  en: >-
    Above the ground, the outer wall of a warm attic or a technical basement needs a wall's resistance for the degree-days
    at that zone's temperature, which for a basement is taken as 2 °C or more. This is the method of SP 23-101-2004.
subject: shell
elements: [wall]
require: reduced_resistance >= shell_wall_resistance
unit: m²·K/W
precision: 0.01
sizing: insulation_thickness
remedy: {ru: Утеплите стену., en: Insulate the wall.}
