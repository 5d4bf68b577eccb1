# Describes snip-23-01-99.csv. Columns ending in _8 and _10 are for the period whose daily mean is at most 8 and 10 °C.
# Winds are in m/s, monthly vapour pressures in hPa.

# The columns before second_hand, where that is empty.
source:
  document: &norm {ru: СНиП 23-01-99*, en: SNiP 23-01-99*}
  table: "1"
  seen_in: {ru: "А. А. Хальметов, практикум по строительной теплофизике (Саратов, 2017), табл. Б.2", en: "A. A. Khalmetov, workbook on building thermal physics (Saratov, 2017), table Б.2"}
# Everything else. For 30 towns this copy agrees with the workbook, and its months average to its yearly figures.
second_hand:
  document: *norm
  seen_in: {ru: "таблицы прежних редакций в github.com/ltabdulin-prog/sp131-climate", en: "the tables of earlier editions in github.com/ltabdulin-prog/sp131-climate"}
  unverified: [figures]
