id: building-airtightness
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "8.7", unverified: [section]}
title: {ru: Воздухопроницаемость здания, en: Airtightness of the building}
description:
  ru: >-
    При закрытых вентиляционных отверстиях и разности давлений 50 Па кратность воздухообмена жилого или общественного
    здания не должна превышать 4 в час при естественной вентиляции и 2 при механической. Её измеряют на построенном здании.
  en: >-
    With its vents closed and at 50 Pa, a dwelling or a public building may not change its air more than 4 times an hour
    with natural ventilation, or twice with mechanical. This is measured on the finished building.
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
remedy:
  ru: Найдите и уплотните неплотности в стыках, примыканиях окон и проходах коммуникаций.
  en: Find and seal the leaks in joints, around windows and where services pass through.
