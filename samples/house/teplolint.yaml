# Двухэтажный дом, который отвечает норме. A two-storey house that complies.
ruleset: sp-50-2024
site:
  city: Москва
  terrain: B
building:
  use: residential
  single_family: true
  sectional: false
  height: 7.5
  occupants: 4
  ventilation: natural
  n50: 2.5
heating: {system: two-pipe, temperature: 80, thermostats: true, control: central, layout: own-boiler}
materials:
  Минплита: {conductivity_a: 0.042, conductivity_b: 0.045, vapour_permeability: 0.3, density: 125, moisture_gain: 3}
  Экструдированный пенополистирол: {vapour_permeability: 0.005, density: 35, moisture_gain: 1.5}
  Штукатурка: {vapour_permeability: 0.09, air_resistance: 373, at_thickness: 0.015}
  Плёнка: {vapour_resistance: 7.3}
  Газобетон: {vapour_permeability: 0.23}
  Железобетон: {vapour_permeability: 0.03, air_resistance: 20000, at_thickness: 0.1}
  Стяжка: {vapour_permeability: 0.09}
  Паркет: {heat_absorption: 5}
constructions:
  Наружная стена:
    fixings: [{name: дюбели, count: 6, chi: 0.003}]
    junctions:
      # The corners and the parapet take their ψ from SP 230 with no more said.
      window-reveal: {frame_position: at-insulation, overlap: 0.02}
      door-reveal: {frame_position: at-insulation, overlap: 0.02}
      slab-edge: 0.04
  Пол по грунту: {junctions: {plinth: 0.1}}
  Перегородка: {homogeneity: 1}
  Междуэтажное перекрытие: {homogeneity: 1}
  Плоская кровля: {homogeneity: 0.95}
  Дверь ДН-1: {resistance: 1.2, air_resistance: 0.3, entrance: double-lobby}
  Окно ОК-1:
    glazing: 4М1-12Ar-4М1-12Ar-И4
    emissivity: 0.04
    spacer: aluminium
    spacer_depth: 0.005
    frame: pvc
    frame_resistance: 0.79
    frame_width: 0.1
    mullion_width: 0.12
    lights: 2
    air_resistance: 0.65
reviewed:
  frame-temperature: протокол испытаний окон
  air-inlets: раздел ОВ, клапаны в створках
