id: building-airtightness
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "8.7", unverified: [section]}
title: {ru: Воздухопроницаемость здания, en: Airtightness of the building}
description:
  ru: >-
    Заданная кратность воздухообмена при 50 Па сравнивается с пределом СНиП 23-02-2003: 4 в час при естественной вентиляции
    и 2 при механической. В СП 50.13330.2024 такого предела нет, поэтому на итог правило не влияет.
  en: >-
    The stated air change at 50 Pa is compared with the limit of SNiP 23-02-2003: 4 an hour with natural ventilation, and 2
    with mechanical. SP 50.13330.2024 has no such limit, so the rule does not affect the verdict.
subject: building
# The use comes first, so that an industrial building leaves n50 unread and the report says it has no effect.
when: not industrial and n50 != "unstated"
otherwise:
  ru: проверяется для жилых и общественных зданий, когда задано измеренное или проектное building.n50
  en: checked for dwellings and public buildings once a measured or design building.n50 is stated
let:
  grade:
    title: {ru: Класс воздухопроницаемости, en: Class of air permeability}
    value: n50_classes(n50)
require: n50 <= n50_limit(ventilation)
shows: [grade]
unit: 1/h
precision: 0.01
advisory: true
remedy:
  ru: Найдите и уплотните неплотности в стыках, примыканиях окон и проходах коммуникаций.
  en: Find and seal the leaks in joints, around windows and where services pass through.
