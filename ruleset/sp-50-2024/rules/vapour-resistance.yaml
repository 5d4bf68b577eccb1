amends: vapour-resistance
clause: {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "8.1"}
cites: [{when: ventilated_roof, clause: {document: *sp, section: "8.2"}}]
description:
  ru: >-
    Сопротивление паропроницанию от помещения до плоскости максимального увлажнения должно быть таким, чтобы влага не
    накапливалась из года в год и чтобы за морозные месяцы её прибавилось не больше допустимого. Чердачному перекрытию и
    вентилируемому покрытию нужно сопротивление, пропорциональное разности упругостей пара.
  en: >-
    The vapour resistance from the room to the plane of maximal wetting must keep moisture from building up from year to
    year, and from growing by more than is allowed over the frosty months. An attic floor or a ventilated roof needs a
    resistance in proportion to the difference of vapour pressures.
