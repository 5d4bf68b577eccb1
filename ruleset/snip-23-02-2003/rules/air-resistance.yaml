id: air-resistance
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "8", unverified: [section]}
title: {ru: "Сопротивление воздухопроницанию стен, покрытий и дверей", en: "Resistance to air of walls, roofs and doors"}
description:
  ru: >-
    Сумма сопротивлений воздухопроницанию слоёв до вентилируемой прослойки должна быть не меньше разности давлений,
    делённой на нормируемую воздухопроницаемость. Сопротивление двери по сертификату при 10 Па пересчитывается на
    расчётную разность давлений.
  en: >-
    The air resistances of the layers up to a ventilated cavity must add up to at least the pressure difference divided
    by the allowed permeability. A door's certified resistance at 10 Pa is converted to the design pressure difference.
subject: assembly
elements: [wall, roof, floor, door]
when: meets_outdoor_air
otherwise: {ru: конструкция не выходит к наружному воздуху, en: the construction does not meet outdoor air}
let:
  row:
    - {when: industrial, value: '"industrial"'}
    - {value: '"civil"'}
  part:
    - {when: element == "door", value: '"door"'}
    - {value: '"opaque"'}
  resistance:
    title: {ru: Сопротивление воздухопроницанию при расчётном давлении, en: Resistance to air at the design pressure}
    symbol: Rinf
    unit: m²·h·Pa/kg
    value:
      - {when: element == "door", value: leak_resistance * sqrt(10 * pressure_difference)}
      - {value: air_resistance}
  limit:
    title: {ru: Требуемое сопротивление воздухопроницанию, en: Required resistance to air}
    symbol: Rinf,req
    unit: m²·h·Pa/kg
    value: pressure_difference / allowed_leakage(row, part)
require: resistance >= limit
unit: m²·h·Pa/kg
precision: 0.1
remedy:
  ru: Добавьте сплошной плотный слой, например штукатурку; для двери улучшите уплотнение притворов.
  en: Add a continuous dense layer, such as plaster; for a door, improve its seals.
