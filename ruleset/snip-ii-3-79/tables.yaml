tables:
  use_group:
    amends: use_group
    values:
      residential: {resistance: living, drop: living, period: 8, demand: dwelling}
      livestock: {resistance: industrial, drop: industrial, period: 8, demand: none}

  indoor_climate:
    amends: indoor_climate
    values:
      # Set by the norms of technological design for each kind of animal, so anything until it is stated.
      livestock: {temperature: {min: 1, max: 60}, humidity: {min: 5, max: 99}}

  outside_films:
    amends: outside_films
    source: {document: {ru: "Пособие к СНиП II-3-79*; у неотапливаемых помещений СП 23-101-2004", en: "Guide to SNiP II-3-79*; SP 23-101-2004 towards unheated spaces"}}
    values: {ventilated-cavity: 17}

  condensation_plane:
    amends: condensation_plane
    # The guide takes a panel with a facing of 70 mm for a single layer.
    values: {thickest_finish: 0.07}

  cold_spell_gaps:
    title: {ru: На сколько холоднее пятидневки, en: How much colder than the five days}
    source: {document: {ru: "СП 131.13330.2020, все пункты", en: "SP 131.13330.2020, all settlements"}}
    symbol: Δt
    unit: K
    values: {coldest_day: {min: 1, max: 11}, absolute_minimum: {min: 3, max: 25}}

  guide_drops:
    title: {ru: Нормативный температурный перепад, en: Allowed temperature drop}
    # The rows of the SNiP's table 2 that the examples quote, all for the walls of industrial buildings.
    source: {document: &guide {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.7, 2.9, 2.10"}
    symbol: Δtn
    unit: K
    values: {dry: 10, normal: 8, waterproofed: 7}

  multipliers:
    title: {ru: Повышающий коэффициент, en: Multiplier}
    # The scan has the figures apart from their rows; they are matched by order, and the first of each group by example 7.
    source: {document: *guide, table: "2", unverified: [figures]}
    symbol: k
    # A row is for roofs if its name has “roof”, and for dwellings if it has “dwelling”.
    values:
      none: 1
      dwelling-brick: 1.1
      dwelling-light-concrete: 1.1
      dwelling-aerated: 1.3
      dwelling-ribbed-panel: 1.3
      dwelling-tied-panel: 1.5
      dwelling-timber-low: 2.0
      dwelling-timber-tall: 1.5
      dwelling-local: 1.1
      dwelling-roof-low: 1.3
      light-concrete: 1.1
      aerated: 1.3
      ribbed-panel: 1.5
      tied-panel: 1.7
      sandwich: 2.0
      sheeted-wool: 1.5
      slab-roof-light-concrete: 1.3
      slab-roof-wool: 1.5
      deck-roof-foam: 2.0
      deck-roof-wool: 1.5

  light_up_to:
    title: {ru: "Тепловая инерция, с которой расчёт на лето не нужен", en: Inertia from which summer needs no check}
    # The guide's example has the wall's figure only.
    source: {document: {ru: "СНиП II-3-79*", en: "SNiP II-3-79*"}, unverified: [figures]}
    symbol: Dmax
    values: {wall: 4, roof: 5}

  discount:
    title: {ru: Норматив приведения затрат, en: Discount rate}
    source: &examples {document: *guide, section: "2.7"}
    symbol: {ru: Eнп, en: E}
    values: 0.08

  infiltration_factor:
    title: {ru: Коэффициент на инфильтрацию, en: Factor for infiltration}
    source: *examples
    symbol: m
    values: 1.05

  insulation_share:
    title: {ru: Доля утеплителя в сопротивлении, en: The insulation's share of the resistance}
    source: *examples
    symbol: {ru: nут, en: nins}
    values: 0.85

  screens:
    title: {ru: Вентилируемая прослойка летом, en: A ventilated cavity in summer}
    source: {document: *guide, section: "3.2, 3.3"}
    # J/(m³·K); and for a level cavity, W/(m²·K) and m/s. The formulas for an upright one are not at hand.
    values: {air_capacity: 1130, roof: {film: 2.9, speed: 0.6}, wall: stated}

  guide_absorption:
    title: {ru: Нормативный показатель теплоусвоения, en: Allowed heat absorption}
    source: {document: *guide, section: "4.1"}
    symbol: Yreq
    unit: W/(m²·K)
    values: {residential: 12}

  guide_leakage:
    title: {ru: Нормативная воздухопроницаемость, en: Allowed air permeability}
    source: {document: *guide, section: "5.1"}
    symbol: Gn
    unit: kg/(m²·h)
    values: {residential: {opaque: 0.5, window: 10}, industrial: {opaque: 1}}
