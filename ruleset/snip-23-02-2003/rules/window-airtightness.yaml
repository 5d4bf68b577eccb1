id: window-airtightness
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "8", unverified: [section]}
title: {ru: Воздухопроницаемость окон и фонарей, en: Airtightness of windows and rooflights}
description:
  ru: >-
    При разности давлений от высоты здания и январского ветра окно, балконная дверь или фонарь не должны пропускать
    больше нормируемого расхода воздуха. Классы от А до Д даны по ГОСТ 23166-99.
  en: >-
    Under the pressure difference that the building's height and January's wind make, a window, a balcony door or a
    rooflight may not let through more than the allowed flow of air. The classes А to Д are those of GOST 23166-99.
subject: opening
elements: [window, skylight]
when: meets_outdoor_air
otherwise: {ru: окно не выходит к наружному воздуху, en: the window does not meet outdoor air}
let:
  leakage:
    title: {ru: Нормируемая воздухопроницаемость, en: Allowed air permeability}
    symbol: Gn
    unit: kg/(m²·h)
    value:
      - {when: not industrial, value: 'allowed_leakage("civil", frame)'}
      - {when: air_conditioned, value: 'allowed_leakage("industrial", "air-conditioned")'}
      - {value: 'allowed_leakage("industrial", element)'}
  limit:
    title: {ru: Требуемое сопротивление воздухопроницанию, en: Required resistance to air}
    symbol: Rinf,req
    unit: m²·h/kg
    value: (pressure_difference / 10) ** (2 / 3) / leakage
  has:
    title: {ru: Класс окна, en: Class of the window}
    value: class_reached(leak_resistance)
  needs:
    title: {ru: Достаточный класс, en: Class that is enough}
    value: class_needed(limit)
require: leak_resistance >= limit
shows: [has, needs]
unit: m²·h/kg
precision: 0.01
advice:
  ru: Выберите блок класса {needs} или с сертификатом на требуемое сопротивление.
  en: Choose a unit of class {needs}, or one certified for the required resistance.
remedy: {ru: Выберите более плотный блок., en: Choose a tighter unit.}
