# Describes sp-131-2025.csv, whose columns are those of snip-23-01-99.csv with the region, the latitude and July's swing.
# In every row the months average to the edition's yearly figures within 0.15. Humidity zones exist only as a map, so
# they are given only for the towns of snip-23-01-99.csv that have one. Latin names are transliterations.
# The coldest five days of Орёл and Кызыл are 5 and 7 K milder than in 2020; a second copy of the edition agrees
# (github.com/aidarinasadullin-coder/AceReh). The edition has no Горно-Алтайск; its nearest station is Кызыл-Озек.
source: &source
  document: {ru: СП 131.13330.2025, en: SP 131.13330.2025}
  seen_in: github.com/ltabdulin-prog/sp131-climate
  unverified: [figures]
second_hand: *source
