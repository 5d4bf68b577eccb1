tables:
  house_demand:
    title: {ru: Базовая характеристика одноквартирного дома, en: Base characteristic of a single-family house}
    source: &table-14 {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, table: "14"}
    symbol: {ru: qтабл, en: qtable}
    unit: W/(m³·K)
    # The values depend on the number of storeys and the heated area.
    values:
      one-storey: {points: {50: 0.579, 100: 0.517, 150: 0.455, 250: 0.414, 400: 0.372, 600: 0.359, 1000: 0.336}}
      two-storeys: {points: {100: 0.558, 150: 0.496, 250: 0.434, 400: 0.372, 600: 0.359, 1000: 0.336}}
      three-storeys: {points: {150: 0.538, 250: 0.455, 400: 0.393, 600: 0.359, 1000: 0.336}}
      four-storeys: {points: {250: 0.476, 400: 0.414, 600: 0.372, 1000: 0.336}}

  house_table_edge:
    title: {ru: Множитель за краем таблицы, en: Factor beyond the table's edge}
    source: *table-14
    symbol: k
    # The table has dashes there. The limit falls with area, so the nearest figure bounds it from below.
    values:
      one-storey: {from: {0: &open {min: 1, max: inf}, 50: 1}}
      two-storeys: {from: {0: *open, 100: 1}}
      three-storeys: {from: {0: *open, 150: 1}}
      four-storeys: {from: {0: *open, 250: 1}}

  demand_by_storeys:
    title: {ru: Базовая характеристика по этажности, en: Base characteristic by storeys}
    source: &table-15 {document: *sp, table: "15"}
    symbol: {ru: qтабл, en: qtable}
    unit: W/(m³·K)
    # Beyond a row's last column, the limit is known only to be no higher than in that column.
    values:
      dwelling: {from: {1: 0.455, 2: 0.414, 3: 0.372, 4: 0.359, 6: 0.336, 8: 0.319, 10: 0.301, 12: 0.29}}
      public: {from: {1: 0.487, 2: 0.44, 3: 0.417, 4: 0.371, 6: 0.359, 8: 0.342, 10: 0.324, 12: 0.311}}
      clinic: {from: {1: 0.394, 2: 0.382, 3: 0.371, 4: 0.359, 6: 0.348, 8: 0.336, 10: 0.324, 12: 0.311}}
      preschool: {from: {1: 0.521, 4: {min: 0, max: 0.521}}}
      service: {from: {1: 0.266, 2: 0.255, 3: 0.243, 4: 0.232, 8: {min: 0, max: 0.232}}}
      office: {from: {1: 0.417, 2: 0.394, 3: 0.382, 4: 0.313, 6: 0.278, 8: 0.255, 10: 0.232}}

  order_factor:
    title: {ru: Снижение по приказу Минстроя № 1550/пр, en: Reduction by order 1550/пр of Minstroy}
    # Whether the order is still in force was not established, so it applies only when the project file asks.
    source: {document: {ru: "Приказ Минстроя № 1550/пр", en: "Order 1550/пр of Minstroy"}, seen_in: energo_building, unverified: [figures]}
    symbol: k1550
    values: {from-2018: 0.8, from-2023: 0.6, from-2028: 0.5}

  control_efficiencies:
    title: {ru: Эффективность регулирования подачи теплоты, en: Efficiency of the heating's control}
    source: {document: *sp, section: Б.1}
    symbol: {ru: Kрег, en: Kreg}
    # The values hold for any system. The keys are the thermostats and the control at the inlet.
    values:
      other:
        with: {facade: 0.95, central: 0.9, none: 0.8}
        without: {facade: 0.85, central: 0.7, none: 0.6}

  unrecovered:
    title: {ru: Доля невозвращённого тепла приточного воздуха, en: Share of the supply air's heating that is not recovered}
    # The copy of the norm lacks formula (Б.3). Recovery is taken not to act on infiltration.
    source: {document: *sp, section: Б.2, unverified: [figures]}
    symbol: (1 − kef)
    values: {a: -1, b: 1}

  cold_region_factor: {amends: cold_region_factor, source: *table-15}
  social_norm: {amends: social_norm, source: &air {document: *sp, section: Б.3}}
  supply_rate: {amends: supply_rate, source: *air}
  dwelling_gains: {amends: dwelling_gains, source: {document: *sp, section: Б.5}}
  room_functions:
    amends: room_functions
    source: {document: *sp, section: "Б.3, Б.5"}
    values:
      named:
        kitchen-diner: {floor_area: 1, living_area: 1, leaks: 0, stay: 1}
        maybe-living: {floor_area: 1, living_area: {min: 0, max: 1}, leaks: 0, stay: 1}

  cold_warehouse_factor:
    title:
      ru: Множитель для склада холоднее 12 °C, который может считаться производственным зданием без нормы расхода
      en: Factor for a warehouse below 12 °C, which may count as an industrial building with no limit
    # Table 15 limits any warehouse, while appendix В asks no passport of cold industrial buildings.
    source: {document: *sp, section: В, table: "15"}
    symbol: k
    values: {min: 1, max: inf}

  least_covered_area:
    title: {ru: "Общая площадь, свыше которой действует норма", en: Total area above which the norm holds}
    source: {document: *sp, section: "1.1"}
    unit: m²
    values: 50
