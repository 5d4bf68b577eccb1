tables:
  moscow_windows:
    title: {ru: Сопротивление окон в Москве, en: Window resistance in Moscow}
    source: &mgsn
      document: {ru: МГСН 2.01-99*, en: MGSN 2.01-99*}
      seen_in: &handbook {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}
    symbol: {ru: RМГСН, en: RMGSN}
    unit: m²·K/W
    values:
      residential: 0.54
      hotel: 0.54
      school: 0.54
      office: 0.54
      public: 0.54
      service: 0.54
      leisure: 0.54
      medical: 0.55
      care-home: 0.55
      preschool: 0.57
      hospice: 0.57
      # The higher figure is for children's pools.
      pool: {min: 0.54, max: 0.57}

  moscow_panel:
    title: {ru: Сопротивление глухой части балконной двери в Москве, en: Resistance of a balcony door's panel in Moscow}
    source: *mgsn
    symbol: {ru: RМГСН, en: RMGSN}
    unit: m²·K/W
    values: 0.81

  indoor_climate:
    amends: indoor_climate
    source: {document: *handbook, table: "9, 18"}
    values:
      office: &public {temperature: 20, humidity: 50}
      public: *public
      leisure: *public

  house_door:
    title: {ru: Сопротивление входной двери одноквартирного дома, en: Resistance of a single-family house's door}
    source: *mgsn
    symbol: Rreq
    unit: m²·K/W
    values: 1.2

  use_group:
    amends: use_group
    # Unlike the SNiP, its table of demand has leisure buildings in the row of services.
    values:
      leisure: {resistance: public, drop: public, period: 8, demand: service}

  demand_by_storeys:
    title: {ru: Удельный расход по этажности, en: Demand allowed by storeys}
    source: &demand
      document: {ru: "МГСН 2.01-99* в применении Мосгосэкспертизы", en: "MGSN 2.01-99*, as the Moscow expertise applies it"}
      seen_in: *handbook
    symbol: {ru: qтабл, en: qtable}
    unit: kWh/m²
    # Beyond a row's last column, the limit is known only to be no higher than in that column.
    values:
      dwelling: {from: {4: 120, 6: 110, 8: 105, 10: 100, 12: 95}}
      public: {from: {1: 190, 2: 175, 3: 160, 4: 145, 6: 140, 8: 135, 10: 130, 12: 125}}
      clinic: {from: {1: 170, 2: 165, 3: 160, 4: 155, 6: 150, 8: 145, 10: 140, 12: {min: 0, max: 140}}}
      preschool: {from: {1: 230, 4: {min: 0, max: 230}}}
      office: {from: {1: 165, 2: 155, 3: 145, 4: 125, 6: 110, 8: 100, 10: 90}}
      service-20: {from: {1: 140, 2: 135, 3: 130, 4: 125, 8: {min: 0, max: 125}}}
      service-18: {from: {1: 130, 2: 125, 3: 120, 4: 115, 8: {min: 0, max: 115}}}
      service: {from: {1: 120, 2: 115, 3: 110, 4: 105, 8: {min: 0, max: 105}}}

  house_demand:
    title: {ru: Удельный расход малоэтажного дома, en: Demand allowed for a low house}
    source: *demand
    symbol: {ru: qтабл, en: qtable}
    unit: kWh/m²
    values:
      one-storey: {points: {60: 195, 100: 170, 150: 150, 250: 135}}
      two-storeys: {points: {100: 185, 150: 165, 250: 145, 400: 125, 600: 110, 1000: 95}}
      three-storeys: {points: {150: 180, 250: 150, 400: 130, 600: 115, 1000: 105}}
      four-storeys: {points: {250: 160, 400: 150, 600: 125, 1000: 110}}
