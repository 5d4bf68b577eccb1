tables:
  shell_humidity:
    amends: shell_humidity
    source: {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}

  shell_method:
    title: {ru: "Способ расчёта: 0 — через nt, 1 — по градусо-суткам зоны", en: "Method: 0 by nt, 1 by the zone's degree-days"}
    source: {document: *sp, section: "5.2"}
    symbol: k
    # This edition gives nt for rooms at another temperature, and does not say whether it replaces the method of SP 23-101-2004.
    values: {min: 0, max: 1}
