amends: floor-absorption
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "4.1"}
when: occupied and not heated_floor and not (industrial and use != "livestock" and work == "heavy")
let:
  limit:
    symbol: Yreq
    unit: W/(m²·K)
    value:
      - {when: use == "residential" and "absorption" not in stated_limits, value: guide_absorption(use)}
      - {value: absorption_limit}
require: floor_absorption <= limit
