tables:
  allowed_leakage:
    title: {ru: Нормируемая воздухопроницаемость, en: Allowed air permeability}
    source:
      document: &snip {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}
      table: "11"
      seen_in: &handbook {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}
      unverified: [table]
    symbol: Gn
    unit: kg/(m²·h)
    values:
      civil: {opaque: 0.5, door: 7, wood: 6, pvc: 5, aluminium: 5, cold-aluminium: 5}
      industrial: {opaque: 1, door: 8, window: 8, skylight: 10, air-conditioned: 6}

  air_classes:
    title: {ru: Класс по воздухопроницаемости, en: Class of air permeability}
    source: &classes {document: {ru: ГОСТ 23166-99, en: GOST 23166-99}, seen_in: *handbook}
    unit: m²·h/kg
    # The least resistance of each class at 10 Pa.
    values: {А: 1.299, Б: 0.433, В: 0.229, Г: 0.144, Д: 0.078}

  class_reached:
    title: {ru: Класс окна, en: Class of the window}
    source: *classes
    values: {from: {0: unknown, 1e-9: хуже Д, 0.078: Д, 0.144: Г, 0.229: В, 0.433: Б, 1.299: А}}

  class_needed:
    title: {ru: Достаточный класс, en: Class that is enough}
    source: *classes
    values: {upto: {0.078: Д, 0.144: Г, 0.229: В, 0.433: Б, 1.299: А, inf: А+}}

  usual_leaks:
    title: {ru: Обычное сопротивление воздухопроницанию, en: Usual resistance to air}
    source: {document: *handbook, section: "6.4"}
    symbol: Rinf
    unit: m²·h/kg
    values: {door: {min: 0.14, max: 0.16}, window: {min: 0.078, max: inf}}

  seal_factors:
    title: {ru: Коэффициент воздухопроницаемости притворов, en: Air permeability of the seals}
    source:
      document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}
      table: 5, 6
    symbol: B
    # kg/(m²·h) under 1 mm of water. Wooden sashes go by their kind, the rows of seals, and wool cord, sponge rubber or foam.
    values:
      {coupled-1-cord: 9, coupled-1-rubber: 6.1, coupled-1-foam: 3.6,
       separate-1-cord: 7.3, separate-1-rubber: 5.5, separate-1-foam: 3.5, separate-2-cord: 5.2, separate-2-rubber: 3.9, separate-2-foam: 2.7,
       triple-1-cord: 6.7, triple-1-rubber: 5.2, triple-1-foam: 3.3, triple-2-cord: 4.7, triple-2-rubber: 3.8, triple-2-foam: 2.3,
       triple-3-cord: 3.6, triple-3-rubber: 2.7, triple-3-foam: 1.8,
       steel-rubber: {min: 2.6, max: 2.7}, steel-tube: 2, aluminium-rubber: 2, aluminium-tube: {min: 1.5, max: 1.8}}

  leakage_exponent:
    title: {ru: Показатель режима фильтрации, en: Exponent of the flow}
    source: {document: *handbook, section: "7.4"}
    values: {door: 0.5, window: 0.666667, skylight: 0.666667}

  n50_limit:
    title: {ru: Наибольшая кратность при 50 Па, en: Greatest air change at 50 Pa}
    source: {document: *snip, section: "8.7", seen_in: {ru: СП 50.13330.2012, en: SP 50.13330.2012}, unverified: [section]}
    symbol: n50,max
    unit: 1/h
    values: {natural: 4, mechanical: 2}

  n50_classes:
    title: {ru: Класс воздухопроницаемости здания, en: Air permeability class of the building}
    source: {document: {ru: ГОСТ 31167, en: GOST 31167}, unverified: [figures]}
    values: {from: {0: very-low, 1: low, 2: normal, 4: moderate, 6: high, 10: very-high}}

  shaft_rise:
    title: {ru: Высота шахты над помещениями, en: Rise of the shaft above the rooms}
    # The range goes up to the tallest of the handbook's examples.
    source: {document: *handbook, section: 10.4.2}
    unit: m
    values: {min: 0, max: 4.6}

  wind_range:
    title: {ru: Наибольшая из средних скоростей ветра за январь, en: Greatest of January's mean wind speeds}
    # These two span every settlement of the climate norm.
    source: &all-towns {document: {ru: "СП 131.13330, все пункты", en: "SP 131.13330, all settlements"}}
    symbol: v
    unit: m/s
    values: {min: 1.3, max: 11.9}

  mean_wind_range:
    title: {ru: Средняя скорость ветра за отопительный период, en: Mean wind speed of the heating period}
    source: *all-towns
    symbol: vht
    unit: m/s
    values: {min: 0.6, max: 9.5}

  july_wind_range:
    title: {ru: Наименьшая из средних скоростей ветра за июль, en: Least of July's mean wind speeds}
    source: {document: {ru: "СП 131.13330.2025, 42 пункта", en: "SP 131.13330.2025, 42 settlements"}}
    symbol: v
    unit: m/s
    values: {min: 0, max: 6.2}
