amends: summer-stability
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "3.1, 3.2, 3.3"}
let:
  outdoor_swing:
    title: {ru: Расчётная амплитуда снаружи, en: Design amplitude outside}
    symbol: Aext
    unit: K
    value: 0.5 * july_amplitude + absorptance * july_radiation(element, latitude) / summer_film
  swing:
    title: {ru: Амплитуда на внутренней поверхности, en: Amplitude on the inner surface}
    symbol: Aτ
    unit: K
    value:
      - {when: ventilated, value: 1.15 * (screen_share * outdoor_swing + vent_share * 0.5 * july_amplitude) / screened_damping}
      - {value: outdoor_swing / damping}
