amends: shell-resistance
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.2", table: "3"}
cites: []
description:
  ru: >-
    Наружной стене тёплого чердака или техподполья выше уровня земли нужно сопротивление стены при температуре этой зоны.
    Свод правил умножает базовое значение на nt, а СП 23-101-2004 берёт градусо-сутки самой зоны. Стена проходит, если
    выполнены обе нормы, и не проходит, если нарушены обе.
  en: >-
    Above the ground, the outer wall of a warm attic or a technical basement needs a wall's resistance at that zone's
    temperature. This code multiplies the base value by nt, while SP 23-101-2004 takes the zone's degree-days. A wall passes
    if it meets both figures, and fails if it meets neither.
let:
  by_factor:
    title: {ru: Норма через nt, en: Requirement by nt}
    symbol: Rnt
    unit: m²·K/W
    value: shell_degree_days / max(building_degree_days, 1) * base_resistance(shell_group, "wall", building_degree_days)
  limit:
    title: {ru: Нормируемое сопротивление теплопередаче, en: Required resistance}
    symbol: {ru: R0норм, en: Rreq}
    unit: m²·K/W
    value: by_factor + shell_method() * (shell_wall_resistance - by_factor)
require: reduced_resistance >= limit
shows: [by_factor, shell_wall_resistance]
states: [by_factor, shell_wall_resistance]
