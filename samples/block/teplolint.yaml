# Пятиэтажный дом с намеренными ошибками: торцевые стены, чердачное перекрытие и окна лестницы.
# A five-storey block with deliberate faults: the end walls, the attic floor and the stair windows.
ruleset: snip-23-02-2003
site:
  city: Москва
  ground_level: -1.0
building:
  use: residential
  single_family: false
materials:
  Минплита: {conductivity_a: 0.042, conductivity_b: 0.045}
  Воздушная прослойка: {cavity: ventilated}
constructions:
  Фасадная стена: {homogeneity: 0.8}
  Торцевая стена: {homogeneity: 0.9}
  "*перекрытие*": {homogeneity: 0.95}
  Дверь ДН-1: {resistance: 0.9}
zones:
  Подвал: {kind: basement-below-ground}
  Чердак: {kind: attic-roll-roof}
