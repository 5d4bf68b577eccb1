# Describes sp-131-2020.csv, whose columns are those of snip-23-01-99.csv. It has the cold season only.
# The two copies agree on these figures; one that contradicts the rest of its row is left out.
# They give no regions, so those of the two namesakes are model-labelled. Latin names are transliterations.
# `doubts` is as in sp-131-2025.yaml: five heating periods look like those of other rows, and the 2025 edition bounds them.
source: &source
  document: {ru: СП 131.13330.2020, en: SP 131.13330.2020}
  table: "3.1"
  seen_in: github.com/spok/energo_building, github.com/AlexDikov/EEcalc
  unverified: [figures]
second_hand: *source
