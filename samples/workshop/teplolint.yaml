# Цех по прежней норме. У северной ленты нет прибора, а фонари без обогрева.
# A workshop by the older norm. The north ribbon has no heater, and the rooflights no heating.
# Цены и значения в limits приведены для примера. The prices and the figures under limits are only examples.
ruleset: snip-ii-3-79
site:
  city: Москва
  coldest_day: -32
  absolute_minimum: -42
  terrain: B
building:
  use: industrial
  temperature: 18
  humidity: 50
  height: 6.3
  work: light
  air_conditioned: false
  workplace_distance: 3
  gradient: 0.5
heating: {emitter: radiator, tariff: 2.5, price_growth: 1.2}
materials:
  Минплита: {conductivity: 0.07, heat_absorption: 0.73, vapour_permeability: 0.49, density: 100, moisture_gain: 3, price: 30000}
  Железобетон: {heat_absorption: 18.95, vapour_permeability: 0.03, density: 2500, moisture_gain: 2, air_resistance: 20000, at_thickness: 0.1}
  Плёнка: {vapour_resistance: 7.3, heat_absorption: 3}
  Рубероид: {vapour_resistance: 4.14, heat_absorption: 3.53, density: 600, moisture_gain: 1}
  Торцовая шашка: {heat_absorption: 6}
constructions:
  Стеновая панель: {homogeneity: 0.85, multiplier: tied-panel}
  Покрытие: {homogeneity: 0.95, multiplier: slab-roof-wool, limits: {drop: 6}}
  Пол по грунту: {limits: {absorption: 14}}
  Ворота ВР-1: {kind: gate, resistance: 0.8, air_resistance: 0.4, entrance: air-curtain, limits: {resistance: 0.45, leakage: 8}}
  Лента*: {panes: 4-100-4, seals: steel-tube, sashes: separate, limits: {resistance: 0.31}}
  Лента ЛО-1: {heater: {temperature: 95, area: 0.8, height: 0.8}}
  Окно ОК-3: {seals: separate-2-foam, sashes: separate, limits: {resistance: 0.34}}
  Фонарь ЗФ-1: {seals: aluminium-rubber, sashes: coupled, limits: {resistance: 0.28}}
zones:
  Цех:
    function: main
    deliveries: [{kind: metal, mass: 500, heat_capacity: 480}]
    vehicles: [{mass: 3500, per_hour: 1}]
  Конструкторское бюро: {function: main, temperature: 20, comfort: category-2}
reviewed:
  glazing-details: альбом узлов окон
  wall-waterproofing: узлы цоколя
