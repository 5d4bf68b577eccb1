# Describes sp-131-2025.csv, whose columns are those of snip-23-01-99.csv with the region, the latitude and July's swing.
# In every row the months average to the edition's yearly figures within 0.15. Humidity zones exist only as a map, so
# they are given only for the towns of snip-23-01-99.csv that have one. Latin names are transliterations.
# Орёл and Кызыл are left out: the copy has their coldest five days 5 and 7 K milder than the 2020 edition does.
source: &source
  document: {ru: СП 131.13330.2025, en: SP 131.13330.2025}
  seen_in: github.com/ltabdulin-prog/sp131-climate
  unverified: [figures]
second_hand: *source
