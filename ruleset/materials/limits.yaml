tables:
  conductivity:
    title: {ru: Теплопроводность неизвестного материала, en: Conductivity of an unknown material}
    # The least and the greatest figures of the table: dry foil-faced PIR, and copper.
    source: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, table: М.1}
    unit: W/(m·K)
    values: {min: 0.025, max: 407}
