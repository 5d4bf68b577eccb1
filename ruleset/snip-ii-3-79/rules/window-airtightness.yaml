amends: window-airtightness
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "5.1"}
when: meets_outdoor_air and not in_a_workshop
otherwise:
  ru: окно не выходит к наружному воздуху либо проверено правилом glazing-leakage
  en: the window does not meet outdoor air, or glazing-leakage checks it
let:
  leakage:
    symbol: Gn
    unit: kg/(m²·h)
    value:
      - {when: use == "residential" and element == "window" and "leakage" not in stated_limits, value: 'guide_leakage(use, "window")'}
      - {value: leakage_limit}
  limit:
    title: {ru: Требуемое сопротивление воздухопроницанию, en: Required resistance to air}
    symbol: Rinf,req
    unit: m²·h/kg
    value:
      - {when: leakage == 0, value: "1e999"}
      - {value: (pressure_difference / 10) ** (2 / 3) / leakage}
  has:
    title: {ru: Класс окна, en: Class of the window}
    value: class_reached(leak_resistance)
  needs:
    title: {ru: Достаточный класс, en: Class that is enough}
    value:
      - {when: limit == 0 or limit == 1e999, value: '"unknown"'}
      - {value: class_needed(limit)}
