amends: shell-condensation
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}
let:
  surface_drop:
    title: {ru: Перепад между воздухом и внутренней поверхностью, en: Drop from the air to the inner surface}
    symbol: Δt0
    unit: K
    value: (shell_temperature - outdoor_temperature) / (plain_resistance * inside_film)
sizing: null
