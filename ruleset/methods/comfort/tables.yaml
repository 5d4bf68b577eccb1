tables:
  room_model:
    title: {ru: Тепловой баланс помещения, en: Heat balance of a room}
    source: {document: &handbook {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}, section: "9.1, 9.2"}
    values:
      emissivity: {ceiling: 0.62, floor: 0.81, wall: 0.92, glass: 0.94}
      # The furniture's surface as a share of the room's; m/s; metres.
      furniture: 0.5
      air_speed: 0.2
      head_height: 2

  radiant_shares:
    title: {ru: Лучистая доля теплоотдачи приборов, en: Radiant share of the heaters' output}
    source: {document: *handbook, section: "9.1"}
    # A panel is one of the room's own surfaces.
    values: {air: 0, convector: 0.1, radiator: 0.3, ceiling: 0, floor: 0}

  lowest_resultant:
    title: {ru: Наименьшая допустимая результирующая температура, en: Lowest permissible resultant temperature}
    source: &standard
      document: {ru: ГОСТ 30494-96, en: GOST 30494-96}
      seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания», табл. 3, 4", en: "E. G. Malyavina, «Теплопотери здания», tables 3 and 4"}
    symbol: tmin
    unit: °C
    # The values depend on the temperature of the coldest five days.
    values:
      living-room: [{upto: -31, b: 19}, {b: 17}]
      care-room: [{upto: -31, b: 21}, {b: 19}]
      kitchen: {b: 17}
      bathroom: {b: 17}
      corridor: {b: 15}
      category-1: {b: 17}
      category-2: {b: 17}
      category-3a: {b: 19}
      category-3b: {b: 13}
      category-3c: {b: 15}
      category-4: {b: 14}
      category-5: {b: 19}
      category-6: {b: 13}
      nursery-group: {b: 19}
      older-group: {b: 17}
      nursery-bedroom: {b: 18}
      older-bedroom: {b: 17}

  highest_resultant:
    title: {ru: Наибольшая допустимая результирующая температура, en: Highest permissible resultant temperature}
    source: *standard
    symbol: tmax
    unit: °C
    values:
      {living-room: 23, care-room: 23, kitchen: 25, bathroom: 26, corridor: 21, category-1: 23, category-2: 22, category-3a: 22,
       category-3b: 16, category-3c: 21, category-4: 20, category-5: 23, category-6: 19, nursery-group: 23, older-group: 24,
       nursery-bedroom: 22, older-bedroom: 22}

  comfort_classes:
    title: {ru: Категория помещения по назначению, en: Categories that the rooms of a use may have}
    source: *standard
    # Which use has which rows is our reading of the categories' descriptions.
    values:
      residential: {main: living-room, kitchen: kitchen}
      hotel: {main: living-room}
      care-home: {main: care-room, kitchen: kitchen}
      hospice: {main: category-1 category-5}
      office: {main: category-2}
      school: {main: category-2}
      medical: {main: category-1 category-5}
      preschool: {main: nursery-group older-group nursery-bedroom older-bedroom}
      public: &any {main: category-1 category-2 category-3a category-3b category-3c category-4 category-5}
      service: *any
      leisure: *any
