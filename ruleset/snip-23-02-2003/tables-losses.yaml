tables:
  orientation_additions:
    title: {ru: Добавка на ориентацию, en: Addition for orientation}
    source: &additions
      document: &handbook {ru: "Е. Г. Малявина, «Теплопотери здания»", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building)"}
      section: "7.2"
    values: {north: 0.1, north-east: 0.1, east: 0.1, south-east: 0.05, south: 0, south-west: 0, west: 0.05, north-west: 0.1}

  door_additions:
    title: {ru: Добавка на врывание воздуха, en: Addition for air that rushes in}
    source: *additions
    # A line is read at the building's height.
    values:
      single: {a: 0.22}
      double: {a: 0.34}
      double-lobby: {a: 0.27}
      triple-lobbies: {a: 0.2}
      gate: {b: 3}
      gate-lobby: {b: 1}
      air-curtain: {b: 0}
      emergency: {b: 0}

  loss_constants:
    title: {ru: Постоянные расчёта теплопотерь, en: Constants of the heat losses}
    source: {document: *handbook, section: "7"}
    values:
      # K warmer in a dwelling's corner room; elsewhere, an addition to its upright parts.
      dwelling_corner: 2
      corner_addition: 0.05
      # For a floor over a cold space where the coldest five days are at `arctic` °C or below.
      arctic: -40
      arctic_floor_addition: 0.05
      # K between rooms up to which a partition is left out.
      negligible_difference: 3
      # The windward pressure coefficient less the leeward one.
      pressure_coefficients: 1.4
      # m³/h and W for each m² of a living room.
      air_supply: 3
      gains: 10
      rounded_to: 5

  wind_by_height:
    title: {ru: Изменение ветрового давления по высоте, en: Wind pressure by height}
    source: {document: {ru: СНиП 2.01.07-85*, en: SNiP 2.01.07-85*}, seen_in: *handbook}
    symbol: Kdyn
    # The keys are the kinds of terrain: open, built up, and built up above 25 m.
    values:
      A: {points: {5: 0.75, 10: 1, 20: 1.25, 40: 1.5, 60: 1.7, 80: 1.85, 100: 2, 150: 2.25, 200: 2.45, 250: 2.65, 300: 2.75}}
      B: {points: {5: 0.5, 10: 0.65, 20: 0.85, 40: 1.1, 60: 1.3, 80: 1.45, 100: 1.6, 150: 1.9, 200: 2.1, 250: 2.3, 300: 2.5, 350: 2.75}}
      C: {points: {10: 0.4, 20: 0.55, 40: 0.8, 60: 1, 80: 1.15, 100: 1.25, 150: 1.55, 200: 1.8, 250: 2, 300: 2.2, 350: 2.35, 480: 2.75}}

  room_temperatures:
    title: {ru: Расчётная температура помещения, en: Design temperature of the room}
    source:
      document: {ru: ГОСТ 30494-96, en: GOST 30494-96}
      seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания», табл. 3", en: "E. G. Malyavina, «Теплопотери здания», table 3"}
    unit: °C
    # The low end of the optimum in the cold season. The standard sets no humidity for these rooms but the corridor.
    # The last is the lowest that it permits in a living room or a kitchen.
    values: {kitchen: 19, toilet: 19, bathroom: 24, common-corridor: 18, stair: 16, store: 16, least-permissible: 18}

  process_heat:
    title: {ru: "Теплота на материалы, транспорт и испарение", en: "Heat for materials, vehicles and evaporation"}
    source: {document: *handbook, section: "7.6, 7.7", table: "26"}
    values:
      # How much warmer than outdoors it arrives, and the share of its warming that falls within so many hours.
      metal: {above_outdoors: 0, share: &whole {points: {1: 0.5, 2: 0.8, 3: 1}}}
      solid: {above_outdoors: 10, share: *whole}
      bulk: {above_outdoors: 15, share: {points: {1: 0.4, 2: 0.65, 3: 0.8}}}
      clothing: {above_outdoors: 15, share: {points: {1: 0.35, 2: 0.55, 3: 0.67}}}
      # W/K for each kg that drives in within an hour.
      vehicle: 0.029
      # K; kg/(m²·h·kPa) in still air and for each m/s; kJ/kg by temperature.
      evaporation: {below_surface: 2, still: 0.02, moving: 0.131, latent: {a: 1.8, b: 2500}}
