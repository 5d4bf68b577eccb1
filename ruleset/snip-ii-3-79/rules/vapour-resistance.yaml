amends: vapour-resistance
clause: {document: &guide {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "6.1"}
cites:
  - {when: ventilated_roof, clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "9", unverified: [section]}}
  - {when: use == "livestock", clause: {document: *guide, section: "6.1, 6.3"}}
when: other_side in ("outdoors", "attic", "attic-tile-roof", "attic-roll-roof") and not (element == "wall" and salt_humidity < 60)
otherwise:
  ru: методика дана для конструкций у наружного воздуха и холодного чердака; стены под очень гигроскопичной солью защищают без расчёта
  en: the method is for constructions that face outdoor air or a cold attic; walls under a very hygroscopic salt are protected with no calculation
