norm: Guide to industrial windows and rooflights
note: “Lost” is a formula or a chart that did not survive in its text.
clauses:
  "1.1–1.5": {topic: Scope; daylight and durability}
  "1.6": {topic: Design temperature, computed: true}
  "1.7": {topic: Shading}
  "2.1–2.3": {topic: Air in the working zone, computed: true, note: Its speed only}
  "2.4": {topic: Frost, rules: [glazing-frost]}
  "2.5": {topic: Radiation from a person, rules: [glazing-workplace]}
  "2.6": {topic: Air leakage, rules: [glazing-leakage], note: Ventilating lanterns are not covered}
  "2.7": {topic: Condensate, rules: [rooflight-condensation]}
  "2.8, 2.9": {topic: Frames; the wall under the sill, rules: [glazing-details]}
  "3.1": {topic: Size for daylight}
  "3.2–3.4": {topic: Allowed surface temperature, rules: [glazing-workplace], note: "The chart is lost, so view factors are computed. Formula (3), for two kinds of glazing in one window, is not covered"}
  "3.5": {topic: Typical resistances, note: State the resistance or the panes}
  "3.6, 3.7": {topic: Resistance and temperatures by layers, computed: true}
  "3.8, 3.9": {topic: Downdraught, rules: [glazing-downdraught]}
  "3.10, 3.11": {topic: Choice of a standard window}
  "3.12–3.14": {topic: Local temperatures by iteration, rules: [glazing-layers]}
  "3.15": {topic: Fields of frames, rules: [glazing-details]}
  "3.16–3.18": {topic: Heat loss of a window, note: "teplolint losses follows the handbook instead"}
  "3.19–3.21": {topic: Flow through the seals, rules: [glazing-leakage]}
  "3.22": {topic: When a heater is needed, rules: [glazing-heater]}
  "3.23": {topic: Choice of the heater}
  "3.24–3.28": {topic: Whether it is enough, rules: [glazing-heater, glazing-workplace]}
  "3.29, 3.30": {topic: The warm jet on the glass, note: Lost; the glass is taken as unwarmed}
  "3.31, 4.13": {topic: Worked examples, computed: true}
  "4.1": {topic: Size for daylight}
  "4.2, 4.3": {topic: Condensate on rooflights, rules: [rooflight-condensation], note: The humidity is stated}
  "4.4–4.6": {topic: Resistance of rooflights by layers, note: Lost; state the resistance}
  "4.7, 4.8": {topic: Fields of their frames, rules: [glazing-details]}
  "4.9": {topic: Their heat loss, note: "teplolint losses follows the handbook instead"}
  "4.10, 4.11": {topic: Heating under a rooflight, rules: [rooflight-condensation], note: "The charts are lost; formula (59) gives the least output"}
  "4.12": {topic: Size of its pipes}
