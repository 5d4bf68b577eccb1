# Двухэтажный дом, который отвечает норме. A two-storey house that complies.
ruleset: snip-23-02-2003
site:
  city: Москва
building:
  use: residential
  single_family: true
materials:
  Минплита: {conductivity_a: 0.042, conductivity_b: 0.045}
constructions:
  Наружная стена: {homogeneity: 0.87}
  Плоская кровля: {homogeneity: 0.95}
  Дверь ДН-1: {resistance: 1.2}
