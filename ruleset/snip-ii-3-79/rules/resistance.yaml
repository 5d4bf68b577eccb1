amends: resistance
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "2.5, 2.10"}
description:
  ru: >-
    Сопротивление стены, покрытия или перекрытия должно держать перепад у внутренней поверхности в нормативных пределах. Чем легче
    конструкция, тем короче и сильнее мороз, на который она считается. Для окон, фонарей и дверей предел задаётся в файле проекта.
  en: >-
    A wall, a roof or a floor needs the resistance that keeps the drop at its inner surface within the limit. The lighter it is,
    the shorter and harder the frost that it is designed for. For windows, rooflights and doors the project file states the limit.
remedy:
  ru: Увеличьте сопротивление. Если воздух насыщен влагой или соль берёт её из воздуха, это не поможет — защитите стену от конденсата (waterproofed).
  en: Raise the resistance. Where the air is saturated, or a salt draws water from it, none is enough; protect the wall from condensate (waterproofed).
