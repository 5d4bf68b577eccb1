tables:
  reduction:
    title: {ru: Допустимое снижение при расчёте по расходу, en: Reduction allowed on the route by demand}
    source:
      document: &snip {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}
      section: "5.13"
      seen_in: &handbook {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}
      unverified: [section]
    symbol: m
    values: {wall: 0.63, roof: 0.8, floor: 0.8, window: 0.95, skylight: 0.95, door: 0.95}

  glazing_share:
    title: {ru: Наибольшая остеклённость, en: Greatest glazing ratio}
    source: &glazing {document: *snip, section: "5.11", seen_in: *handbook, unverified: [section]}
    symbol: fmax
    unit: "%"
    values: {residential: 18, other: 25}

  warm_glazing:
    title: {ru: "Сопротивление окон, при котором остеклённость не ограничена", en: Window resistance that lifts the limit on glazing}
    source: *glazing
    symbol: Rf
    unit: m²·K/W
    # The values depend on the degree-days.
    values: {upto: {3500: 0.51, 5200: 0.56, 7000: 0.65, inf: 0.81}}

  compactness_limit:
    title: {ru: Рекомендуемая компактность, en: Recommended compactness}
    source: {document: *snip, section: "5.14", unverified: [section, figures]}
    symbol: ke,max
    unit: 1/m
    # The values depend on the number of storeys.
    values:
      detached: {from: {1: 1.1, 2: 0.9, 3: 0.54, 4: 0.43, 5: 0.36, 6: 0.32, 10: 0.29, 16: 0.25}}
      sectional: {from: {1: 1.1, 2: 0.61, 3: 0.54, 4: 0.46, 5: 0.36, 6: 0.32, 10: 0.29, 16: 0.25}}

  demand_by_storeys:
    title: {ru: Удельный расход по этажности, en: Demand allowed by storeys}
    source: {document: *snip, table: "9", seen_in: *handbook, unverified: [table]}
    symbol: {ru: qтабл, en: qtable}
    # Dwellings in kJ/(m²·K·day), the rest in kJ/(m³·K·day). Above a row's last column the limit is at most that.
    values:
      dwelling: {from: {4: 85, 6: 80, 8: 76, 10: 72, 12: 70}}
      public: {from: {1: 42, 2: 38, 3: 36, 4: 32, 6: 31, 8: 29.5, 10: 28, 12: {min: 0, max: 28}}}
      clinic: {from: {1: 34, 2: 33, 3: 32, 4: 31, 6: 30, 8: 29, 10: 28, 12: {min: 0, max: 28}}}
      preschool: {from: {1: 45, 4: {min: 0, max: 45}}}
      service: {from: {1: 23, 2: 22, 3: 21, 4: 20, 8: {min: 0, max: 20}}}
      office: {from: {1: 36, 2: 34, 3: 33, 4: 27, 6: 24, 8: 22, 10: 20}}

  house_demand:
    title: {ru: Удельный расход малоэтажного дома, en: Demand allowed for a low house}
    source: &table-8 {document: *snip, table: "8", seen_in: *handbook, unverified: [table]}
    symbol: {ru: qтабл, en: qtable}
    # The values are in kJ/(m²·K·day), and depend on the number of storeys and the heated area.
    values:
      one-storey: {points: {60: 140, 100: 125, 150: 110, 250: 100}}
      two-storeys: {points: {100: 135, 150: 120, 250: 105, 400: 90, 600: 80, 1000: 70}}
      three-storeys: {points: {150: 130, 250: 110, 400: 95, 600: 85, 1000: 75}}
      four-storeys: {points: {250: 115, 400: 100, 600: 90, 1000: 80}}

  house_table_edge:
    title: {ru: Множитель за краем таблицы, en: Factor beyond the table's edge}
    source: *table-8
    symbol: k
    # The table has dashes there. The limit falls with area, so the nearest figure bounds it from one side.
    values:
      one-storey: {upto: {250: 1, inf: {min: 0, max: 1}}}
      two-storeys: {from: {0: {min: 1, max: inf}, 100: 1}}
      three-storeys: {from: {0: {min: 1, max: inf}, 150: 1}}
      four-storeys: {from: {0: {min: 1, max: inf}, 250: 1}}

  cold_region_factor:
    title: {ru: Поправка для суровых районов, en: Factor for the coldest regions}
    source: {document: *snip, table: "9", seen_in: *handbook, unverified: [table]}
    symbol: kD
    # The values depend on the degree-days.
    values: {from: {0: 1, 8000: 0.95}}

  energy_classes:
    title: {ru: Класс энергетической эффективности, en: Energy class}
    source: {document: *snip, table: "3", unverified: [table, figures]}
    # The class depends on the deviation from the limit, in whole per cent.
    values: {upto: {-51: A, -10: B, 5: C, 75: D, inf: E}}

  room_functions:
    title: {ru: Учёт помещений в площадях, en: Which rooms count where}
    source: {document: *handbook, section: 10.2.2}
    # 1 if a room counts in an area, if its glazing lets air into a stairwell, or if people stay on its floor.
    values:
      house:
        living: &living {floor_area: 1, living_area: 1, leaks: 0, stay: 1}
        main: *living
        kitchen: &kitchen {floor_area: 1, living_area: 0, leaks: 0, stay: 1}
        service: &service {floor_area: 1, living_area: 0, leaks: 0, stay: 0}
        circulation: *service
        stair: *service
        plant: &plant {floor_area: 0, living_area: 0, leaks: 0, stay: 0}
        unknown: {floor_area: &either {min: 0, max: 1}, living_area: *either, leaks: 0, stay: *either}
      flats:
        living: *living
        main: *living
        kitchen: *kitchen
        service: *service
        # A corridor may be inside a flat or outside.
        circulation: {floor_area: *either, living_area: 0, leaks: *either, stay: 0}
        stair: &stair {floor_area: 0, living_area: 0, leaks: 1, stay: 0}
        plant: *plant
        unknown: {floor_area: *either, living_area: *either, leaks: *either, stay: *either}
      public:
        living: &used {floor_area: 1, living_area: 1, leaks: 1, stay: 1}
        main: *used
        kitchen: *used
        service: {floor_area: 1, living_area: 1, leaks: 1, stay: 0}
        circulation: {floor_area: 1, living_area: 0, leaks: 1, stay: 0}
        stair: *stair
        plant: *stair
        unknown: {floor_area: *either, living_area: *either, leaks: 1, stay: *either}
      # The rooms of a dwelling whose names say more than their functions.
      named:
        # The method does not say whether it is a living room.
        kitchen-diner: &maybe-living {floor_area: 1, living_area: *either, leaks: 0, stay: 1}
        maybe-living: *maybe-living

  social_norm:
    title: {ru: Социальная норма площади на жителя, en: Social norm of area for each resident}
    source: &method {document: {ru: "СНиП 23-02-2003, приложение Г", en: "SNiP 23-02-2003, appendix Г"}, seen_in: *handbook}
    unit: m²
    values: 20

  supply_rate:
    title: {ru: Условный приток на 1 м² площади, en: Nominal air supply for each m²}
    source: *method
    symbol: l
    unit: m³/(h·m²)
    values:
      residential: 3
      hotel: 3
      office: 4
      service: 4
      school: 5
      medical: 5
      care-home: 5
      hospice: 5
      preschool: 6
      pool: 6
      public: &any-rate {min: 4, max: 6}
      leisure: *any-rate
      warehouse: *any-rate
      industrial: *any-rate
      industrial-hot: *any-rate
      industrial-seasonal: *any-rate

  dwelling_gains:
    title: {ru: Бытовые тепловыделения на 1 м² жилой площади, en: Internal gains for each m² of living area}
    source: *method
    symbol: qint
    unit: W/m²
    # The values depend on the area of flats for each resident.
    values: {points: {20: 17, 45: 10}}

  counterflows:
    title: {ru: Коэффициент встречного теплового потока, en: Counterflow factor}
    source: *method
    symbol: k
    values: {single: 1, coupled: 0.9, separate: 0.8, triple: 0.7}

  control_efficiencies:
    title: {ru: Эффективность авторегулирования, en: Efficiency of the automatic control}
    source: *method
    symbol: ζ
    # The keys are the system, the thermostats and the control at the inlet.
    # A case that the norm does not list gets a range that spans its neighbours.
    values:
      one-pipe:
        with: {facade: 1, central: 0.9, none: 0.85}
        without: {facade: 0.9, central: 0.7, none: 0.5}
      two-pipe:
        with: {facade: {min: 0.95, max: 1}, central: 0.95, none: 0.9}
        without: &plain {facade: {min: 0.7, max: 0.9}, central: 0.7, none: 0.5}
      apartment:
        with: {facade: 1, central: 1, none: 1}
        without: *plain
      other:
        with: {facade: &any {min: 0.85, max: 1}, central: *any, none: *any}
        without: *plain

  extra_demands:
    title: {ru: Коэффициент дополнительного теплопотребления, en: Factor for extra demand}
    source: *method
    symbol: βh
    values: {long: 1.13, tower: 1.11, heated-basement: 1.07, heated-attic: 1.05, own-boiler: 1.05}

  season_radiation:
    title: {ru: Солнечная радиация за отопительный период, en: Solar radiation over the heating period}
    source: {document: {ru: "Е. Г. Малявина, «Теплопотери здания», приложение 2", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building), appendix 2"}}
    symbol: I
    unit: MJ/m²
    climate: snip-23-01-99
    values:
      Александровское: {horizontal: 1749, north: 554, north_east: 645, east: 983, south_east: 1464, south: 1664}
      Архангельск: {horizontal: 1322, north: 441, north_east: 521, east: 752, south_east: 1038, south: 1150}
      Астрахань: {horizontal: 1160, north: 325, north_east: 349, east: 619, south_east: 1079, south: 1331}
      Волгоград: {horizontal: 1105, north: 336, north_east: 359, east: 583, south_east: 940, south: 1130}
      Ершов: {horizontal: 1392, north: 428, north_east: 462, east: 765, south_east: 1246, south: 1487}
      Иркутск: {horizontal: 2055, north: 537, north_east: 637, east: 1118, south_east: 1783, south: 2094}
      Краснодар: {horizontal: 868, north: 273, north_east: 283, east: 435, south_east: 698, south: 845}
      Курск: {horizontal: 1112, north: 374, north_east: 396, east: 604, south_east: 934, south: 1101}
      # South is printed only as 251 kWh/m².
      Махачкала: {horizontal: 1011, north: 330, north_east: 346, east: 503, south_east: 774, south: 904}
      Москва: {horizontal: 1158, north: 403, north_east: 428, east: 633, south_east: 935, south: 1075}
      Нижний Новгород: {horizontal: 1122, north: 381, north_east: 410, east: 619, south_east: 917, south: 1058}
      Охотск: {horizontal: 2577, north: 722, north_east: 901, east: 1472, south_east: 2327, south: 2689}
      Пятигорск: {horizontal: 1350, north: 417, north_east: 444, east: 674, south_east: 1060, south: 1276}
      Самара: {horizontal: 1220, north: 374, north_east: 405, east: 668, south_east: 1076, south: 1276}
      # East is printed as 1536; its months add up to 1356.
      Сковородино: {horizontal: 2385, north: 611, north_east: 727, east: 1356, south_east: 2173, south: 2593}
      Сочи: {horizontal: 582, north: 167, north_east: 171, east: 295, south_east: 533, south: 676}
      Хабаровск: {horizontal: 2074, north: 515, north_east: 582, east: 1130, south_east: 1946, south: 2393}
      Чита: {horizontal: 2281, north: 565, north_east: 676, east: 1255, south_east: 2108, south: 2522}
