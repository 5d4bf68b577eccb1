amends: temperature-drop
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.2", table: "5"}
description:
  ru: >-
    Средний перепад между воздухом и внутренней поверхностью сравнивается с нормируемым. Эта редакция использует таблицу 5
    только для расчёта сопротивлений, поэтому на итог правило не влияет.
  en: >-
    The mean drop from the air to the inner surface is compared with the allowed one. This edition uses table 5 only to work
    out resistances, so the rule does not affect the verdict.
advisory: true
