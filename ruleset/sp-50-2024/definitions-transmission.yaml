figures:
  # This edition's room_weight already holds the position factor.
  reference_conductance:
    title: {ru: Теплопередача оболочки при нормируемых сопротивлениях, en: Conductance of the envelope at the required resistances}
    symbol: Σnt·A/Rreq
    unit: W/K
    sum_over: assembly
    value:
      - {when: room_weight == 0, value: "0"}
      - {when: resistance_is_normed, value: room_weight * area / required_resistance}
      - {value: room_weight * area / reduced_resistance}
