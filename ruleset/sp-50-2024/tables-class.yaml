# The energy class of an apartment building. The text of order 399/пр was not seen, so every figure here is second-hand.
tables:
  class_base_levels:
    title: {ru: Базовый уровень по таблице, en: Base level in the table}
    source:
      document: &order {ru: "Приказ Минстроя № 399/пр", en: "Order 399/пр of Minstroy"}
      table: "1"
      seen_in: CalculatorWeb
      unverified: [table, figures]
    symbol: {ru: qтабл, en: qtable}
    unit: kWh/m²
    argument_unit: K·day
    # Heating, ventilation, hot water and common electricity in a year, by storeys and degree-days.
    values:
      two: {points: {2000: 215, 3000: 228, 4000: 256, 5000: 284, 6000: 312, 8000: 370, 10000: 426}}
      four: {points: {2000: 206, 3000: 216, 4000: 239, 5000: 263, 6000: 287, 8000: 337, 10000: 384}}
      six: {points: {2000: 203, 3000: 212, 4000: 234, 5000: 256, 6000: 278, 8000: 326, 10000: 370}}
      eight: {points: {2000: 201, 3000: 208, 4000: 229, 5000: 251, 6000: 272, 8000: 317, 10000: 359}}
      ten: {points: {2000: 199, 3000: 205, 4000: 225, 5000: 245, 6000: 265, 8000: 308, 10000: 348}}
      twelve: {points: {2000: 198, 3000: 203, 4000: 223, 5000: 242, 6000: 262, 8000: 304, 10000: 342}}

  class_table_edge:
    title: {ru: Множитель за краем таблицы базовых уровней, en: Factor beyond the edge of the table of base levels}
    source: &second-hand {document: *order, seen_in: "CalculatorWeb, energo_building", unverified: [figures]}
    symbol: k
    # How the order goes on beyond its table is not known. The level rises with cold and with fewer storeys.
    # In a milder climate it can lose no more than its heating, which is at most 67 of 215 at 2000 degree-days.
    values:
      mild: {from: {0: {min: 0.68, max: 1}, 2000: 1}}
      cold: {upto: {10000: 1, inf: &open {min: 1, max: inf}}}
      low: {from: {1: *open, 2: 1}}

  class_scale:
    title: {ru: Класс по отклонению от базового уровня, en: Class by the deviation from the base level}
    source: {document: *order, table: "2", seen_in: "CalculatorWeb, energo_building, gis-ee.ru", unverified: [table, figures]}
    # A boundary belongs to the better class.
    values: {upto: {-60: A++, -50: A+, -40: A, -30: B, -15: C, 0: D, 25: E, 50: F, inf: G}}

  class_occupancy:
    title: {ru: Стандартная заселённость, en: Standard occupancy}
    source: *second-hand
    # m² of flats and m³/h of air for each resident, and W of gains for each m² of living area.
    values: {area: 20, air: 30, gains: 17}

  common_electricity_rate:
    title: {ru: Электроэнергия на общедомовые нужды в базовом уровне, en: Common electricity in the base level}
    source: *second-hand
    symbol: {ru: qэл.баз, en: "qel,base"}
    unit: kWh/m²
    # The figure for a house without lifts is not known.
    values: {with-lifts: 10, without-lifts: {min: 0, max: 10}}

  hot_water_rates:
    title: {ru: "Горячая вода на человека, л/сут", en: "Hot water for each person, litres a day"}
    source: *second-hand
    symbol: v
    # The one account of the method gives both 70 and 85 for residents. It has no figure for a pool, a school or a shop floor.
    values: {residents: {min: 70, max: 85}, workers: 5.1, others: {min: 0, max: inf}}

  summer_draw:
    title: {ru: Доля водоразбора вне отопительного периода, en: Share of the draw outside the heating period}
    source: *second-hand
    symbol: α
    values: {residents: 0.9, workers: 0.5}

  hot_water_method:
    title: {ru: Постоянные расчёта горячей воды, en: Constants for hot water}
    source: *second-hand
    # The days of supply in a year, the heat capacity in kWh/(m³·K), the rise from the mains to 60 °C in K,
    # and the pipes' losses as a share of the heat drawn.
    values: {days: 355, capacity: 1.17, winter-rise: 55, summer-rise: 45, pipe-losses: 0.15}
