id: snip-23-02-2003
title: {ru: СНиП 23-02-2003 «Тепловая защита зданий», en: "SNiP 23-02-2003, Thermal protection of buildings"}
climate: snip-23-01-99
scope:
  ru: >-
    Проверены сопротивление теплопередаче элементов и температуры их поверхностей. Расход тепла на отопление
    (второй путь соответствия), остеклённость, теплоустойчивость, воздухо- и паропроницание и полы не проверяются.
  en: >-
    Checked: the resistance of elements and the temperatures of their surfaces. Heating demand (the second route to
    compliance), glazing ratio, summer stability, air and vapour permeability and floors are not checked.

routes:
  elements:
    title: {ru: поэлементные и санитарно-гигиенические требования, en: element and hygiene requirements}
    clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.1", unverified: [section]}
    rules: [resistance, temperature-drop, surface-condensation, glazing-temperature]

let:
  damp: humidity_regime in ("humid", "wet")
  # A damp bathroom does not move a dwelling into a more lenient row.
  drop_row:
    - {when: 'use_group(use, "drop") in ("public", "industrial") and damp', value: '"damp"'}
    - {value: 'use_group(use, "drop")'}
  drop_column:
    - {when: 'element in ("window", "door")', value: '"wall"'}
    - {value: element}
  allowed_drop:
    title: {ru: Нормируемый температурный перепад, en: Allowed temperature drop}
    symbol: Δtn
    unit: K
    value: normed_drop(drop_row, drop_column, dew_point_margin)
  drop:
    title: {ru: Перепад между воздухом и внутренней поверхностью, en: Drop from the air to the inner surface}
    symbol: Δt0
    unit: K
    value: position_factor * (inside_temperature - outdoor_temperature) / (reduced_resistance * inside_film)
  surface_temperature:
    title: {ru: Температура внутренней поверхности, en: Inner surface temperature}
    symbol: τsi
    unit: °C
    value: inside_temperature - drop

# How the keys of the tables are worded in a trace.
terms:
  residential: {ru: жилое здание, en: dwelling}
  hotel: {ru: гостиница, en: hotel}
  school: {ru: школа, en: school}
  preschool: {ru: дошкольное учреждение, en: preschool}
  medical: {ru: лечебное учреждение, en: medical building}
  care-home: {ru: дом-интернат, en: care home}
  office: {ru: административное здание, en: office}
  public: {ru: общественное здание, en: public building}
  pool: {ru: бассейн, en: swimming pool}
  industrial: {ru: производственное здание, en: industrial building}
  industrial-hot: {ru: производство с избытками теплоты, en: industry with excess heat}
  industrial-seasonal: {ru: сезонное производство, en: seasonal industry}
  living: {ru: "жилые, лечебные, детские", en: "dwellings, medical, children's"}
  damp: {ru: влажный или мокрый режим, en: humid or wet regime}
  wall: {ru: стены, en: walls}
  roof: {ru: покрытия, en: roofs}
  floor: {ru: перекрытия снизу, en: floors}
  roof-or-overhang: {ru: покрытия и перекрытия над проездами, en: roofs and floors over passages}
  attic-or-basement: {ru: чердачные и цокольные перекрытия, en: attic floors and floors over basements}
  window: {ru: окна, en: windows}
  skylight: {ru: фонари, en: rooflights}
  door: {ru: двери, en: doors}
  single-family: {ru: одноквартирный дом, en: single-family house}
  general: {ru: прочие здания, en: other buildings}
  outdoors: {ru: наружный воздух, en: outdoor air}
  ground: {ru: грунт, en: ground}
  ventilated-cavity: {ru: вентилируемая прослойка, en: ventilated cavity}
  attic: {ru: холодный чердак, en: cold attic}
  attic-tile-roof: {ru: чердак под кровлей из штучных материалов, en: attic under tiles or sheets}
  attic-roll-roof: {ru: чердак под рулонной кровлей, en: attic under roll roofing}
  basement: {ru: неотапливаемый подвал, en: unheated basement}
  basement-vented: {ru: "подвал, сообщающийся с наружным воздухом", en: basement open to outdoor air}
  basement-windows: {ru: подвал со световыми проёмами, en: basement with windows}
  basement-above-ground: {ru: подвал без окон выше уровня земли, en: windowless basement above ground}
  basement-below-ground: {ru: техподполье ниже уровня земли, en: crawl space below ground}
  loggia: {ru: лоджия или балкон, en: loggia or balcony}
  room: {ru: неотапливаемое помещение, en: unheated room}
  other: {ru: неотапливаемое пространство, en: unheated space}
