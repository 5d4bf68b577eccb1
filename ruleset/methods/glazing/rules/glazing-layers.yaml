id: glazing-layers
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "3.12, 3.14"}
title: {ru: Температуры слоёв остекления у низа окна, en: Temperatures of the panes near the sill}
description:
  ru: Воздух в прослойке холоднее внизу, поэтому температуры стёкол находят приближениями для сечения у низа окна. Внутренняя поверхность и там не должна быть холоднее 0 °C.
  en: The air in a gap is colder at its foot, so the panes' temperatures are found by iteration for a section near the sill. There too the inner surface may not be below 0 °C.
subject: opening
elements: [window]
when: other_side == "outdoors" and sill_glass_temperature != "unstated"
otherwise: {ru: "проверяется, когда у окна заданы стёкла и прослойки (panes)", en: checked once the window's panes are stated}
require: sill_glass_temperature >= 0
unit: °C
precision: 0.1
remedy: {ru: Добавьте слой остекления., en: Add a layer of glazing.}
note: {ru: Переплёты и краевые зоны не проверены., en: The frame and the edge of the glass are not checked.}
