# The guide's kcal/h are converted at 1.163 W.
tables:
  glass_films:
    title: {ru: Коэффициент теплоотдачи остекления, en: Inner surface coefficient of glazing}
    source: {document: &guide {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "3.15"}
    symbol: αint
    unit: W/(m²·K)
    # The rooflight's is that of the guide's appendix 5.
    values: {window: 8.72, skylight: 9.89}

  draught_limits:
    title: {ru: Допустимая скорость воздуха, en: Allowed air speed}
    source: {document: *guide, table: "1"}
    symbol: {ru: uн, en: umax}
    unit: m/s
    values:
      usual: {light: 0.3, medium: 0.5, heavy: 0.5}
      hot: {light: 0.5, medium: 0.5, heavy: 0.5}
      air-conditioned: {light: 0.2, medium: 0.3, heavy: 0.3}

  allowed_seals:
    title: {ru: Допустимая воздухопроницаемость при 1 мм вод. ст., en: Allowed permeability under 1 mm of water}
    source: {document: *guide, table: "3"}
    symbol: {ru: Bн, en: Bmax}
    values: {hot: 10, usual: 4, air-conditioned: 2}

  gradients:
    title: {ru: Градиент температуры по высоте, en: Rise of the temperature with height}
    source: {document: *guide, section: "4.2"}
    symbol: Δt
    unit: K/m
    values: {usual: {min: 0.2, max: 0.5}, hot: {min: 0.2, max: inf}}

  workplaces:
    title: {ru: Рабочая зона, en: Working zone}
    source: {document: *guide, section: "2.3"}
    unit: m
    values: {zone_height: 2}

  heater_relief:
    title: {ru: Коэффициенты допустимой температуры остекления, en: Factors of the glass's allowed temperature}
    source: {document: *guide, section: "3.26"}
    # These figures repeat those of the rule glazing-workplace. They tell which of a type's windows has the strictest limit.
    values: {without: 3.5, at_zero: 23.2, per_degree: 1.3}

  pane_method:
    title: {ru: Расчёт остекления по слоям, en: Glazing by its layers}
    source: {document: *guide, section: "3.6, 3.7, 3.13, 3.14"}
    unit: m
    # Above the sill, as in the guide's examples.
    values: {lowest_section: 0.1}
