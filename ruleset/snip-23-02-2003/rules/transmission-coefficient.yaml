id: transmission-coefficient
clause: {document: {ru: "СНиП 23-02-2003, приложение Г", en: "SNiP 23-02-2003, appendix Г"}}
title: {ru: Трансмиссионный коэффициент теплопередачи, en: Transmission coefficient}
description:
  ru: >-
    Средний коэффициент теплопередачи оболочки сравнивается с тем, какой имела бы та же оболочка, построенная точно по
    Rreq. Норма такого предела не устанавливает, поэтому на итог правило не влияет.
  en: >-
    The envelope's mean transmittance is compared with what the same envelope would have if built exactly to Rreq. The
    norm sets no such limit, so the rule does not affect the verdict.
subject: building
when: envelope_area > 0
otherwise: {ru: у здания нет отапливаемой оболочки, en: the building has no heated envelope}
let:
  limit:
    title: {ru: Коэффициент при нормируемых сопротивлениях, en: Coefficient at the required resistances}
    symbol: Ktr,req
    unit: W/(m²·K)
    value: (reference_conductance + unchecked_conductance) / envelope_area
require: transmission_coefficient <= limit
unit: W/(m²·K)
precision: 0.001
advisory: true
derived: true
remedy:
  ru: Утеплите элементы с наибольшим вкладом n·A/R; они перечислены в расчёте.
  en: Insulate the elements with the largest n·A/R; the calculation lists them.
