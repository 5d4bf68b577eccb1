# Model-labelled. Regular expressions over a room's name in lower case, with е for ё; the first that fits is taken.
# They say more than a room's function does about the areas and the storeys that it counts in.
meanings:
  kitchen-diner:
    words: '(кухн|кух\.).*(столов|обеден)|(столов|обеден).*кухн|kitchen.*\bdin(er|ing)|\bdining.*kitchen|eat-in kitchen|essk[uü]e?che|k[uü]e?che.*\bess|\bess.*k[uü]e?che|cuisine.*manger'
  study-or-dining:
    words: '^(\d+\W+)?(рабочий )?(кабинет|библиотека|столовая|study|library|dining|arbeitszimmer|esszimmer)\b'
  technical-attic:
    words: '\bтех(ническ\w*|\.)? ?чердак'
  technical-floor:
    words: '\bтех(ническ\w*|\.)?[ -]?этаж|этаж\W+техническ|\b(plant|service|technical|mechanical) (floor|storey|level)|technikgeschoss'
  crawl-space:
    words: 'подполь|\bподпол\b|техническ\w* пространств|crawl ?space|kriechkeller'
