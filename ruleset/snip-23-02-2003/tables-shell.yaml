tables:
  shell_humidity:
    title: {ru: Относительная влажность для точки росы, en: Relative humidity for the dew point}
    source:
      document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}
      seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}
    symbol: φint
    unit: "%"
    # The rows are the kinds of zone whose shell is checked. With a use that a row lacks, the zone has the rooms' humidity.
    values:
      warm-attic: {residential: 55}
      technical-basement: {any: 75}
