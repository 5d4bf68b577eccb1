id: summer-stability
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "7", unverified: [section]}
title: {ru: Теплоустойчивость в тёплый период, en: Thermal stability in summer}
description:
  ru: >-
    Где средняя температура июля 21 °C и выше, суточные колебания температуры внутренней поверхности лёгких стен и покрытий
    жилых, лечебных, дошкольных и кондиционируемых производственных зданий не должны превышать нормируемой амплитуды.
  en: >-
    Where July's mean is 21 °C or more, the daily swing of the inner surface of light walls and roofs in dwellings, medical
    buildings, preschools and air-conditioned industry may not exceed the allowed amplitude.
subject: assembly
elements: [wall, roof]
when: >-
  other_side == "outdoors" and july_temperature >= 21
  and (use in ("residential", "medical", "preschool", "care-home", "hospice") or (industrial and air_conditioned)) and inertia < 4
otherwise:
  ru: расчёт не нужен при июле холоднее 21 °C, тепловой инерции от 4 и для других зданий и конструкций
  en: not required where July is below 21 °C, at an inertia of 4 or more, or for other buildings and constructions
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
    value: outdoor_swing / damping
require: swing <= allowed_swing(july_temperature)
unit: K
precision: 0.1
remedy:
  ru: Добавьте утеплитель или тяжёлый внутренний слой либо выберите более светлую отделку.
  en: Add insulation or a heavy inner layer, or choose a lighter finish.
