id: layer-order
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "1.4"}
title: {ru: Порядок слоёв, en: Order of the layers}
description:
  ru: Плотные для пара слои лучше ставить изнутри. Здесь это значит, что до плоскости конденсации пар встречает не меньшее сопротивление, чем за ней.
  en: Layers that hold vapour back belong on the inside. That is taken to mean no less resistance to it before the plane of condensation than beyond.
subject: assembly
elements: [wall]
when: other_side == "outdoors"
otherwise: {ru: только для наружных стен, en: for outer walls only}
require: vapour_resistance >= outer_vapour_resistance
unit: m²·h·Pa/mg
precision: 0.01
advisory: true
derived: true
remedy: {ru: Перенесите плотный слой внутрь или отделите его вентилируемой прослойкой., en: "Move the dense layer inward, or ventilate behind it."}
