# Describes sp-131-2025.csv, whose columns are those of snip-23-01-99.csv with the region, the latitude and July's swing.
# In every row the months average to the edition's yearly figures within 0.15. Humidity zones exist only as a map, so
# they are given only for the towns of snip-23-01-99.csv that have one. Latin names are transliterations.
# All 551 stations are here. A model transcribed them from the repository named below, whose geocoding the latitudes are.
# Figures stand as printed. `doubts` names the likely misprints, each with the figure that bounds it: the 2020 edition's,
# or the one that the row's own months give. A column named without a figure is not used at all. Other copies print the
# same (github.com/kupaev1978-dotcom/teploteh_raschet; for Орёл and Кызыл, github.com/aidarinasadullin-coder/AceReh).
source: &source
  document: {ru: СП 131.13330.2025, en: SP 131.13330.2025}
  seen_in: github.com/ltabdulin-prog/sp131-climate
  unverified: [figures]
second_hand: *source
