reviews:
  - id: salt-protection
    clause: {document: &guide {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.9, 6.1"}
    title: {ru: Защита от раствора соли, en: Protection from a salt's solution}
    description:
      ru: Если влажность над раствором соли ниже 60 % или воздух для неё насыщен, стены защищают изнутри от раствора без расчёта.
      en: Where the humidity over the salt's solution is below 60 %, or the air is saturated for it, walls are protected from the solution inside, with no calculation.
    subject: zone
    when: salt_humidity < 60 or salt_humidity <= inside_humidity
    remedy: {ru: Проверьте защитное покрытие внутренних поверхностей., en: Check the protective coating of the inner surfaces.}

  - id: wall-waterproofing
    clause: {document: *guide, section: "1.5, 1.6, 1.7, 1.22"}
    title: {ru: Защита стен и полов от атмосферной и грунтовой влаги, en: Protection of walls and floors from rain and ground moisture}
    description:
      ru: Влагоёмким стенам нужна наружная защита, всем стенам — горизонтальная гидроизоляция, а полам ниже капиллярного поднятия — своя.
      en: Absorbent walls need an outer finish, every wall a damp-proof course, and floors within the ground's capillary rise a membrane.
    subject: building
    remedy: {ru: Проверьте узлы цоколя и отделку., en: Check the details of the plinth and the finishes.}
