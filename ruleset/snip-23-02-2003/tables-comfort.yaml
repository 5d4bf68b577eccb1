tables:
  condensation_plane:
    title: {ru: Плоскость возможной конденсации, en: Plane of possible condensation}
    source:
      document: &guide {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}
      section: "6.1"
    values:
      single_layer_depth: 0.666667
      # °C either side of zero: colder months are winter, warmer ones summer.
      season_edge: 5
      # mg/(m·h·Pa), the greatest in table М.1 of SP 50.13330.2024.
      most_permeable: 0.67
      # The norm names neither: W/(m·K) below which a layer is insulation, and m up to which one is a mere finish.
      insulation_below: 0.1
      thickest_finish: 0.03

  vapour_cap:
    title: {ru: Наибольшее требуемое сопротивление паропроницанию, en: Greatest vapour resistance ever required}
    source: {document: *guide, section: "6.1"}
    symbol: Rvp,max
    unit: m²·h·Pa/mg
    values: 5

  roof_vapour_factor:
    title: {ru: Требуемое для чердачного перекрытия и вентилируемого покрытия, en: Required of an attic floor or a ventilated roof}
    source: {document: &snip {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "9", seen_in: {ru: СП 50.13330.2012, en: SP 50.13330.2012}, unverified: [section]}
    symbol: Rvp,req
    unit: m²·h·Pa/mg
    # The line is read at the indoor vapour pressure minus the outdoor one of the months with frost, in Pa.
    values: {a: 0.0012}

  allowed_swing:
    title: {ru: Нормируемая амплитуда, en: Allowed amplitude}
    source: {document: *guide, section: "3"}
    symbol: Areq
    unit: K
    argument_unit: °C
    # 2.5 K at a July mean of 21 °C, and 0.1 K less for each degree above.
    values: {a: -0.1, b: 4.6}

  summer_films:
    title: {ru: Теплоотдача наружной поверхности летом, en: Outer surface coefficient in summer}
    source: {document: *guide, section: "3"}
    symbol: αext
    unit: W/(m²·K)
    values: {factor: 1.16, still: 5, windy: 10, calmest: 1}

  july_radiation:
    title: {ru: Превышение июльской радиации над средней, en: July's peak radiation above its mean}
    source: {document: &sp-50 {ru: СП 50.13330.2024, en: SP 50.13330.2024}, table: Е.2}
    symbol: (Imax − Iav)
    unit: W/m²
    # The values depend on the latitude. Walls are taken as facing west.
    values:
      wall: {points: {36: 550, 38: 558, 40: 571, 42: 573, 44: 576, 46: 570, 48: 580, 50: 587, 52: 587, 54: 588, 56: 585}}
      roof: {points: {36: 656, 38: 608, 40: 595, 42: 581, 44: 563, 46: 551, 48: 538, 50: 531, 52: 523, 54: 509, 56: 490}}

  july_amplitude_range:
    title: {ru: Наибольшая суточная амплитуда температуры в июле, en: Greatest daily swing of July's air}
    source: {document: {ru: любой климат, en: any climate}}
    symbol: At
    unit: K
    values: {min: 0, max: 40}

  absorptance_range:
    title: {ru: Коэффициент поглощения солнечной радиации, en: Solar absorptance}
    source: {document: *sp-50, table: Е.1}
    symbol: ρ
    values: {min: 0.1, max: 0.9}

  floor_absorption_limit:
    title: {ru: Нормируемый показатель теплоусвоения, en: Allowed heat absorption}
    source: {document: *snip, table: "13", seen_in: *sp-50, unverified: [table]}
    symbol: Yreq
    unit: W/(m²·K)
    values:
      residential: 12
      medical: 12
      preschool: 12
      care-home: 12
      hospice: 12
      hotel: {min: 12, max: 14}
      # Some editions list these with the dwellings.
      school: {min: 12, max: 14}
      office: 14
      public: 14
      service: 14
      leisure: 14
      pool: 14
      light: 14
      medium: 17

  coolant_limit:
    title: {ru: Наибольшая температура теплоносителя, en: Highest temperature of the coolant}
    source:
      document: {ru: "СНиП 41-01-2003, приложение Б", en: "SNiP 41-01-2003, appendix Б"}
      seen_in: {ru: "А. А. Хальметов, практикум по строительной теплофизике (Саратов, 2017), табл. 1", en: "A. A. Khalmetov, workbook on building thermal physics (Saratov, 2017), table 1"}
    symbol: tmax
    unit: °C
    # 0: the table does not allow the system in these premises. inf: it allows it and sets no temperature.
    values:
      general: {two-pipe: 95, one-pipe: 105, apartment: 95, steam: 0, electric: 95, gas: 95, air: inf}
      cased-convectors: {two-pipe: 95, one-pipe: 130, apartment: 95, steam: 0, electric: 95, gas: 95, air: inf}
      preschool: {two-pipe: 95, one-pipe: 95, apartment: 95, steam: 0, electric: 90, gas: 0, air: 0}
      ward: {two-pipe: 85, one-pipe: 85, apartment: 85, steam: 0, electric: 0, gas: 0, air: 0}
      psychiatric-ward: {two-pipe: 95, one-pipe: 95, apartment: 95, steam: 0, electric: 95, gas: 0, air: 0}
      sports-hall: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 0, electric: 150, gas: 150, air: inf}
      baths: {two-pipe: 95, one-pipe: 95, apartment: 95, steam: 0, electric: 0, gas: 0, air: inf}
      laundry: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 0, electric: 0, gas: 0, air: inf}
      trade: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 0, electric: 150, gas: 150, air: inf}
      station: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 0, electric: 150, gas: 0, air: inf}
      auditorium: {two-pipe: 115, one-pipe: 115, apartment: 115, steam: 0, electric: 115, gas: 0, air: inf}
      hazardous: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 130, electric: 130, gas: {min: 0, max: 130}, air: inf}
      explosive-dusty: {two-pipe: 110, one-pipe: 110, apartment: 110, steam: {min: 0, max: 110}, electric: 110, gas: 0, air: inf}
      combustible-dusty: {two-pipe: 130, one-pipe: 130, apartment: 130, steam: {min: 0, max: 130}, electric: 110, gas: 110, air: inf}
      workshop: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 130, electric: inf, gas: inf, air: inf}
      workshop-clean: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 0, electric: 0, gas: 0, air: inf}
      workshop-dusty: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 130, electric: 150, gas: 150, air: inf}
      workshop-combustible-dust: {two-pipe: 130, one-pipe: 130, apartment: 130, steam: 110, electric: 0, gas: 0, air: inf}
      workshop-wet: {two-pipe: 150, one-pipe: 150, apartment: 150, steam: 130, electric: 0, gas: 150, air: inf}

  premises_by_use:
    title: {ru: Вид помещений по назначению, en: Premises that a use may have}
    source: {document: {ru: "СНиП 41-01-2003, приложение Б", en: "SNiP 41-01-2003, appendix Б"}}
    values:
      residential: general
      hotel: general
      care-home: general
      hospice: general ward
      school: general cased-convectors
      office: general cased-convectors
      preschool: preschool
      medical: general ward psychiatric-ward
      public: general cased-convectors sports-hall trade station auditorium baths
      service: general cased-convectors trade baths laundry
      leisure: general cased-convectors sports-hall auditorium
      pool: general sports-hall baths
      industrial: &workshops hazardous explosive-dusty combustible-dusty workshop workshop-clean workshop-dusty workshop-combustible-dust workshop-wet
      industrial-hot: *workshops
      industrial-seasonal: *workshops
      warehouse: *workshops
