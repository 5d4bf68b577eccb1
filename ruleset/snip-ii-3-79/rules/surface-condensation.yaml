amends: surface-condensation
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.7, 2.9"}
description:
  ru: >-
    Внутренняя поверхность стены, покрытия, перекрытия или фонаря не должна остывать ниже точки росы, которую повышает аэрозоль соли: в самую
    холодную пятидневку, а в животноводческих зданиях — в самые холодные сутки. Проверяются гладь и узлы, для которых задано сечение.
  en: >-
    The inner surface of a wall, a roof, a floor or a rooflight may not cool below the dew point, which a salt's aerosol raises: in the coldest
    five days, and in livestock buildings on the coldest day. The plain part is checked, and the junctions that are given a section.
elements: [wall, roof, floor, skylight]
when: >-
  not (element == "wall" and use != "livestock" and industrial and waterproofed) and not (element == "skylight" and in_a_workshop)
otherwise:
  ru: на защищённых стенах производственных зданий конденсат допускается, а их фонари проверяет rooflight-condensation
  en: condensate is allowed on the protected walls of industrial buildings, and rooflight-condensation checks their rooflights
let:
  in_five_days:
    symbol: τsi
    unit: °C
    value:
      - {when: junction_temperature == "unstated", value: surface_temperature}
      - {value: "min(surface_temperature, junction_temperature)"}
  on_the_day:
    title: {ru: Температура поверхности в самые холодные сутки, en: Surface temperature on the coldest day}
    symbol: τsi
    unit: °C
    value: inside_temperature - (inside_temperature - in_five_days) * (inside_temperature - coldest_day) / (inside_temperature - outdoor_temperature)
  coldest:
    symbol: τsi
    unit: °C
    value:
      - {when: use == "livestock", value: on_the_day}
      - {value: in_five_days}
require: coldest >= dew_point
