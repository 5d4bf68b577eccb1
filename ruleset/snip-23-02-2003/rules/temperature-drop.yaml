id: temperature-drop
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.8", table: "5", unverified: [section]}
title: {ru: Температурный перепад у внутренней поверхности, en: Temperature drop at the inner surface}
description:
  ru: >-
    В самую холодную пятидневку внутренняя поверхность стены, покрытия, перекрытия или зенитного фонаря не должна быть
    холоднее воздуха помещения больше чем на нормируемый перепад Δtn.
  en: >-
    During the coldest five days the inner surface of a wall, roof, floor or rooflight may not be colder than the room's
    air by more than the allowed drop Δtn.
subject: assembly
elements: [wall, roof, floor, skylight]
when: not (element == "floor" and other_side == "ground") and not (element == "skylight" and drop_row == "damp")
otherwise:
  ru: перепад не нормируется для полов по грунту и для фонарей влажных помещений
  en: the norm sets no drop for floors on the ground or for rooflights of damp rooms
require: drop <= allowed_drop
unit: K
precision: 0.1
sizing: insulation_thickness
remedy: {ru: Увеличьте сопротивление теплопередаче конструкции., en: Raise the resistance of the construction.}
