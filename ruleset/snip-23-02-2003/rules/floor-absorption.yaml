id: floor-absorption
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "10", table: "13", unverified: [section, table]}
title: {ru: Теплоусвоение поверхности пола, en: Heat absorption of the floor}
description:
  ru: >-
    Пол помещений с постоянным пребыванием людей не должен отбирать тепло у ног быстрее нормируемого. Проверяются полы
    всех этажей, кроме санузлов, кладовых, коридоров, лестниц и технических помещений.
  en: >-
    The floor of a room where people stay may not draw heat from their feet faster than the limit. Floors of every storey
    are checked, except those of bathrooms, stores, corridors, stairs and plant rooms.
subject: floor
when: occupied and not heated_floor and not (industrial and work == "heavy")
otherwise:
  ru: не нормируется для полов теплее 23 °C и при тяжёлой физической работе
  en: no limit is set for floors warmer than 23 °C or under heavy physical work
let:
  row:
    - {when: industrial, value: work}
    - {value: use}
require: floor_absorption <= floor_absorption_limit(row)
unit: W/(m²·K)
precision: 0.1
remedy:
  ru: Выберите более тёплое покрытие или уложите под него подоснову либо стяжку из лёгкого бетона.
  en: Choose a warmer covering, or lay an underlay or a lightweight screed beneath it.
