id: economic-resistance
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.2", table: "2"}
title: {ru: Сопротивление с повышающим коэффициентом, en: Resistance with the multiplier}
description:
  ru: Для перечисленных типов стен и покрытий экономически целесообразное сопротивление не ниже требуемого, умноженного на повышающий коэффициент.
  en: For the listed types of walls and roofs, the economic resistance is no less than the required one times the multiplier.
subject: assembly
elements: [wall, roof]
when: other_side == "outdoors" and multiplier > 1
otherwise: {ru: для этой конструкции повышающего коэффициента нет, en: there is no multiplier for this construction}
require: reduced_resistance >= multiplier * required_resistance
unit: m²·K/W
precision: 0.01
sizing: insulation_thickness
remedy: {ru: Увеличьте сопротивление теплопередаче конструкции., en: Raise the resistance of the construction.}
