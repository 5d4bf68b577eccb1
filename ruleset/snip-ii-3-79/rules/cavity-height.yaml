id: cavity-height
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "1.8"}
title: {ru: Высота замкнутой прослойки, en: Height of a closed cavity}
description:
  ru: Прослойка в наружной стене, сопротивление которой учтено, должна быть замкнута и не выше этажа и 6 м.
  en: A cavity in an outer wall whose resistance is counted must be closed, and no taller than a storey or 6 m.
subject: assembly
elements: [wall]
when: other_side == "outdoors" and closed_cavity_inside
otherwise: {ru: в стене нет замкнутой прослойки или стена не наружная, en: "the wall has no closed cavity, or is no outer one"}
require: cavity_height <= min(storey_height, 6)
unit: m
precision: 0.1
advisory: true
remedy: {ru: Разделите прослойку рассечками., en: Divide the cavity with stops.}
