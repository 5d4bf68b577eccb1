# Model-labelled. The rooms of a dwelling that belong to another use, by their names in lower case, with е for ё.
# Every match is reported as an assumption, and the project file overrides it.
meanings:
  pool:
    words: 'бассейн|swimming|schwimm'
    unless: 'техн|насосн|оборуд|раздев|душ|вестиб|коридор|холл|plant'
  preschool:
    words: '^(\d+\W+)?групповая|детский сад'
  office:
    words: '\bофис'
  service:
    words: 'магазин|торгов\w+ (зал|помещ)|\bкафе\b|\bаптек'
