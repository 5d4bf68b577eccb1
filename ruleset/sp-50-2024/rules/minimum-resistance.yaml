amends: minimum-resistance
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.2"}
title: {ru: Сопротивление при наименьшем региональном коэффициенте, en: Resistance at the least regional factor}
description:
  ru: >-
    Если здание укладывается в нормируемый расход тепла, базовое сопротивление можно умножить на коэффициент mp: не менее
    0,63 для стен, 1 для остекления и для покрытий и перекрытий категорий 2 и 3, 0,8 для остального.
  en: >-
    If the building keeps within the allowed heating characteristic, the base resistance may be multiplied by a factor mp: at
    least 0.63 for walls, 1 for glazing and for the roofs and floors of categories 2 and 3, and 0.8 for the rest.
when: resistance_is_normed
otherwise: {ru: сопротивление здесь не нормируется, en: the norm sets no resistance here}
let:
  limit:
    title: {ru: Наименьшее допустимое сопротивление, en: Least allowed resistance}
    symbol: Rmin
    unit: m²·K/W
    value:
      # The factor applies to the base values of table 3 only.
      - {when: by_drop or element == "door", value: required_resistance}
      - {when: element == "floor" and other_side == "ground", value: 'reduction(group, "ground") * required_resistance'}
      - {value: "reduction(group, element) * required_resistance"}
require: rated_resistance >= limit
