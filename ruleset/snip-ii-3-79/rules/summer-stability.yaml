amends: summer-stability
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "3.1, 3.2, 3.3"}
when: >-
  other_side == "outdoors" and july_temperature >= 21
  and (use in ("residential", "medical", "preschool", "care-home", "hospice") or (industrial and air_conditioned))
  and inertia < light_up_to(element)
otherwise:
  ru: расчёт не нужен при июле холоднее 21 °C, для тяжёлых конструкций и для других зданий
  en: not required where July is below 21 °C, for heavy constructions, or for other buildings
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
