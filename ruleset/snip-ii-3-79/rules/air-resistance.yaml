amends: air-resistance
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "5.1"}
let:
  leakage:
    symbol: Gn
    unit: kg/(m²·h)
    value:
      - {when: element == "door" or "leakage" in stated_limits, value: leakage_limit}
      - {when: industrial, value: 'guide_leakage("industrial", "opaque")'}
      - {when: use == "residential", value: 'guide_leakage(use, "opaque")'}
      - {value: leakage_limit}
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
    value:
      - {when: leakage == 0, value: "1e999"}
      - {value: pressure_difference / leakage}
