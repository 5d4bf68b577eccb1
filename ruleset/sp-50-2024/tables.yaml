tables:
  use_group:
    title: {ru: Категория здания, en: Category of the building}
    source: &table-3 {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, table: "3"}
    # resistance, drop, demand: the rows of tables 3, 5 and 15. period: the daily mean, °C, that bounds the heating period.
    values:
      residential: {resistance: living, drop: residential-and-care, period: 8, demand: dwelling}
      hotel: {resistance: living, drop: public, period: 8, demand: dwelling}
      school: {resistance: children, drop: residential-and-care, period: 10, demand: public}
      preschool: {resistance: children, drop: residential-and-care, period: 10, demand: preschool}
      medical: {resistance: children, drop: residential-and-care, period: 10, demand: clinic}
      care-home: {resistance: children, drop: residential-and-care, period: 10, demand: clinic}
      hospice: {resistance: children, drop: residential-and-care, period: 10, demand: preschool}
      office: {resistance: public, drop: public, period: 8, demand: office}
      public: {resistance: public, drop: public, period: 8, demand: public}
      service: {resistance: public, drop: public, period: 8, demand: service}
      leisure: {resistance: public, drop: public, period: 8, demand: service}
      pool: {resistance: public, drop: public, period: 8, demand: public}
      industrial: {resistance: industrial, drop: industrial, period: 8, demand: public}
      industrial-hot: {resistance: industrial, drop: industrial-hot, period: 8, demand: public}
      industrial-seasonal: {resistance: industrial, drop: industrial, period: 8, demand: public}
      # Only the table of heating demand names warehouses. Their elements are taken as those of industry.
      warehouse: {resistance: industrial, drop: industrial, period: 8, demand: service}

  indoor_climate:
    amends: indoor_climate
    source:
      document: *sp
      section: "5.2, 5.7"
      seen_in: {ru: "температуры ГОСТ 30494 — по книге «Теплопотери здания»", en: "the temperatures of GOST 30494 are from «Теплопотери здания»"}
    # The least optimal temperature of GOST 30494. A range spans the categories of room that the use may have, up to the
    # figure that the handbooks give for it.
    values:
      school: {temperature: {min: 19, max: 20}, humidity: 55}
      preschool: {temperature: {min: 19, max: 22}, humidity: 55}
      medical: &wards {temperature: {min: 20, max: 21}, humidity: 55}
      care-home: *wards
      hospice: {temperature: {min: 20, max: 22}, humidity: 55}
      service: {temperature: {min: 14, max: 20}, humidity: 50}

  regime_limits:
    title: {ru: Влажностный режим помещения, en: Humidity regime of a room}
    source: {document: *sp, table: "1"}
    unit: "%"
    values:
      dry: [{upto: 12, b: 60}, {upto: 24, b: 50}, {b: 40}]
      normal: [{upto: 12, b: 75}, {upto: 24, b: 60}, {b: 50}]
      humid: [{upto: 12, b: 100}, {upto: 24, b: 75}, {b: 60}]
      wet: {b: 100}

  base_resistance:
    title: {ru: Базовое требуемое сопротивление, en: Base required resistance}
    source: *table-3
    symbol: {ru: R0тр, en: Rbase}
    unit: m²·K/W
    argument_unit: K·day
    # The lines are read at the degree-days. Where the table gives no a and b, it is read linearly between its rows.
    values:
      living: &living
        wall: {a: 0.00035, b: 1.4}
        roof-or-overhang: {a: 0.0005, b: 2.2}
        attic-or-basement: {a: 0.00045, b: 1.9}
        window: &window {points: {2000: 0.49, 4000: 0.63, 6000: 0.73, 8000: 0.75, 10000: 0.77, 12000: 0.8}}
        skylight: &skylight {a: 0.000025, b: 0.25}
      children:
        <<: *living
        window: {points: {2000: 0.3, 4000: 0.45, 6000: 0.6, 8000: 0.7, 10000: 0.75, 12000: 0.8}}
      public: &public
        wall: {a: 0.0003, b: 1.2}
        roof-or-overhang: {points: {1000: 1.5, 2000: 2, 4000: 2.8, 6000: 3.4, 8000: 3.9, 10000: 4.4, 12000: 4.8}}
        attic-or-basement: {points: {1000: 1.2, 2000: 1.6, 4000: 2.2, 6000: 2.7, 8000: 3.1, 10000: 3.5, 12000: 3.8}}
        window: *window
        skylight: *skylight
      industrial:
        <<: *public
        wall: {a: 0.0002, b: 1.0}
        window: [{upto: 12000, a: 0.000025, b: 0.2}, {b: 0.5}]
        skylight: {a: 0.000025, b: 0.15}

  reduction:
    title: {ru: Наименьший региональный коэффициент, en: Least regional factor}
    source: &clause-5-2 {document: *sp, section: "5.2"}
    symbol: mp
    values:
      living: &first {wall: 0.63, roof: 0.8, floor: 0.8, ground: 0.8, window: 1, skylight: 1}
      children: *first
      public: &others {wall: 0.63, roof: 1, floor: 1, ground: 0.8, window: 1, skylight: 1}
      industrial: *others

  door_share:
    title: {ru: Доля от сопротивления стены для дверей, en: Share of the wall's resistance required of a door}
    # The figure is lost in the copy of the norm.
    source: {<<: *clause-5-2, seen_in: &sp-2012 {ru: СП 50.13330.2012, en: SP 50.13330.2012}}
    symbol: k
    values: 0.6

  gate_resistance:
    title: {ru: Нормируемое сопротивление ворот, en: Resistance required of a gate}
    source: {document: *sp, table: "8"}
    symbol: {ru: R0норм, en: Rreq}
    unit: m²·K/W
    # The values depend on the degree-days of the room that the gate belongs to.
    values:
      small: {upto: {3500: 0.64, 7000: 0.81, inf: 0.93}}
      medium-sized: {upto: {3500: 0.69, 7000: 0.87, inf: 0.99}}
      large: {upto: {3500: 0.74, 7000: 0.93, inf: 1.05}}

  gate_size:
    title: {ru: Размер ворот, en: Size of the gate}
    source: {document: *sp, table: "8"}
    values: {upto: {8: small, 14: medium-sized, inf: large}}

  partition_difference:
    title: {ru: "Разность температур, сверх которой нормируются перегородки", en: Difference above which partitions are checked}
    source: *clause-5-2
    unit: K
    values: 8

  normed_drop:
    title: {ru: Нормируемый температурный перепад, en: Allowed temperature drop}
    source: {document: *sp, table: "5"}
    symbol: Δtn
    unit: K
    # A line is read at the room's temperature minus its dew point.
    argument_unit: K
    values:
      residential-and-care: {wall: 4.0, roof: 3.0, floor: 2.0, skylight: {a: 1}}
      public: {wall: 4.5, roof: 4.0, floor: 2.5, skylight: {a: 1}}
      industrial:
        wall: [{upto: 7, a: 1}, {b: 7}]
        roof: [{upto: 7.5, a: 0.8}, {b: 6}]
        floor: 2.5
        skylight: {a: 1}
      damp: {wall: {a: 1}, roof: {a: 0.8}, floor: 2.5}
      industrial-hot: {wall: 12, roof: 12, floor: 2.5, skylight: {a: 1}}

  hot_shop_humidity:
    title: {ru: "Влажность, до которой горячему цеху дан свой перепад", en: Humidity up to which a hot shop has its drop}
    source: {document: *sp, table: "5"}
    symbol: φmax
    unit: "%"
    values: 50

  position:
    title: {ru: Доля разности температур на ограждении, en: Share of the temperature difference that falls on it}
    source: *clause-5-2
    symbol: n
    # This edition has no position factors. A space is at the outdoor temperature, or anywhere up to the room's.
    values:
      outdoors: 1
      ground: 1
      attic: 1
      attic-tile-roof: 1
      attic-roll-roof: 1
      basement-vented: 1
      basement: &unknown {min: 0, max: 1}
      basement-windows: *unknown
      basement-above-ground: *unknown
      basement-below-ground: *unknown
      loggia: *unknown
      room: *unknown
      heated-room: *unknown
      stair: *unknown
      warm-attic: *unknown
      technical-basement: *unknown
      other: *unknown

  outside_films:
    title: {ru: Коэффициент теплоотдачи наружной поверхности, en: Outer surface coefficient}
    source: {document: *sp, table: "6"}
    symbol: αext
    unit: W/(m²·K)
    # Towards an enclosed room the coefficient is that of an inner surface, from table 4.
    values:
      outdoors: 23
      ground: 23
      ventilated-cavity: 12
      attic: 12
      attic-tile-roof: 12
      attic-roll-roof: 12
      basement: {min: 6, max: 17}
      basement-vented: 17
      basement-windows: 12
      basement-above-ground: 6
      basement-below-ground: 6
      loggia: {min: 6, max: 23}
      room: 8.7
      heated-room: 8.7
      stair: 8.7
      warm-attic: 12
      technical-basement: 6
      other: {min: 6, max: 23}

  closed_cavity:
    title: {ru: Сопротивление замкнутой воздушной прослойки, en: Resistance of a closed air cavity}
    source: {document: *sp, table: Г.1}
    unit: m²·K/W
    # A curve is read at the thickness in metres. Below 10 mm the curves run down to nothing, and below 20 mm foil fades out.
    values:
      upward-or-sideways:
        warm: {points: {0: 0, 0.01: 0.13, 0.02: 0.14, 0.03: 0.14, 0.05: 0.14, 0.1: 0.15, 0.15: 0.15, 0.2: 0.15}}
        frozen: {points: {0: 0, 0.01: 0.15, 0.02: 0.15, 0.03: 0.16, 0.05: 0.17, 0.1: 0.18, 0.15: 0.18, 0.2: 0.19}}
      downward:
        warm: {points: {0: 0, 0.01: 0.14, 0.02: 0.15, 0.03: 0.16, 0.05: 0.17, 0.1: 0.18, 0.15: 0.19, 0.2: 0.19}}
        frozen: {points: {0: 0, 0.01: 0.15, 0.02: 0.19, 0.03: 0.21, 0.05: 0.22, 0.1: 0.23, 0.15: 0.24, 0.2: 0.24}}
      foil: {points: {0: 0, 0.01: 0.15, 0.02: 0.4, 0.03: 0.45, 0.05: 0.5}}
      thinnest: 0.01
      foil_factor: 1

  ground_zones:
    title: {ru: Сопротивление теплопередаче зон грунта, en: Resistance of the ground zones}
    source: {document: *sp, section: Г.7, table: "Г.3, Г.4"}
    unit: m²·K/W
    values:
      resistance: {I: 2.1, II: 3.8, III: 5.2, IV: 7.7}
      wall_resistance: {I: 1.05, II: 1.9, III: 2.6, IV: 3.85}
      width: 2
      # The share of a buried wall's height that the floor's count starts with, and the soil that the zones are for.
      wall_share: 0.5
      soil: 1.6
      # A stated homogeneity stands for the floor's edge too, so it lowers the soil's part as well as the layers'.
      homogeneity_of_the_whole: true
      # The norm does not say which layers insulate; this is the earlier editions' threshold. It has no factor for joists.
      insulating_below: 1.2
      joists: 1

  saturation_formula:
    title: {ru: Давление насыщенного пара, en: Saturation pressure}
    source: {document: *sp, section: "8.6"}
    # factor · exp(−slope / (273 + t)) Pa, which gives table 12.
    values: {factor: 1.84e11, slope: 5330}

  floor_absorption_limit:
    title: {ru: Нормируемый показатель теплоусвоения, en: Allowed heat absorption}
    source: {document: *sp, table: "13"}
    symbol: Yreq
    unit: W/(m²·K)
    values:
      {residential: 12, medical: 12, preschool: 12, care-home: 12, hospice: 12, hotel: 14, school: 14, office: 14, public: 14,
       service: 14, leisure: 14, pool: 14, light: 14, medium: 17}

  # These keep the inherited figures, which this edition repeats under its own numbers.
  operating_conditions: {amends: operating_conditions, source: {document: *sp, table: "2"}}
  room_humidities: {amends: room_humidities, source: {document: *sp, section: "5.7"}}
  inside_films: {amends: inside_films, source: {document: *sp, table: "4"}}
  balanced_zones: {amends: balanced_zones, source: *clause-5-2}
  seasonal_temperatures:
    title: {ru: Учёт средних температур неотапливаемых зон, en: Use of the mean temperatures of unheated zones}
    source: *clause-5-2
    values: {used: true}
  glazing_minimum: {amends: glazing_minimum, source: {document: *sp, section: "5.7"}}
  industrial_glazing_minimum: {amends: industrial_glazing_minimum, source: {document: *sp, section: "5.7"}}
  allowed_leakage: {amends: allowed_leakage, source: {document: *sp, table: "10"}}
  # The copy of the norm lacks these three formulas: two are as in the guide, and the edition of 2012 has the third.
  allowed_swing:
    amends: allowed_swing
    source: {document: *sp, section: "6.1", seen_in: &guide {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}}
  summer_films: {amends: summer_films, source: {document: *sp, section: "6.7", seen_in: *guide}}
  roof_vapour_factor: {amends: roof_vapour_factor, source: {document: *sp, section: "8.2", seen_in: *sp-2012}}
  condensation_plane:
    amends: condensation_plane
    title: {ru: Плоскость максимального увлажнения, en: Plane of maximal wetting}
    source: {document: *sp, section: "8.5"}
    values: {maximal_wetting: true}
  bridges: {amends: bridges, values: {always: true}}
