# Describes snip-23-01-99.csv. Columns ending in _8 and _10 are for the period whose daily mean is at most 8 and 10 °C.
source:
  document: {ru: СНиП 23-01-99*, en: SNiP 23-01-99*}
  table: "1"
  seen_in: {ru: "А. А. Хальметов, практикум по строительной теплофизике (Саратов, 2017), табл. Б.2", en: "A. A. Khalmetov, workbook on building thermal physics (Saratov, 2017), table Б.2"}
# Moscow only. The figures reproduce the preschool row of table 18 in «Теплопотери здания», but were not seen in print.
source_10:
  document: {ru: СНиП 23-01-99*, en: SNiP 23-01-99*}
  table: "1"
  unverified: [figures]
