id: compactness
clause: {document: {ru: СНиП 23-02-2003, en: SNiP 23-02-2003}, section: "5.14", unverified: [section, figures]}
title: {ru: Компактность здания, en: Compactness of the building}
description:
  ru: >-
    Площадь оболочки жилого здания на 1 м³ отапливаемого объёма, как правило, не должна превышать значения для его
    этажности. Это рекомендация.
  en: >-
    The envelope area of a dwelling for each m³ of heated volume should as a rule not exceed the figure for its number of
    storeys. This is a recommendation.
subject: building
when: use == "residential"
otherwise: {ru: компактность рекомендована только для жилых зданий, en: compactness is recommended for dwellings only}
let:
  row:
    - {when: "storeys in (2, 4) and sectional", value: '"sectional"'}
    - {value: '"detached"'}
require: compactness <= compactness_limit(row, storeys)
unit: 1/m
precision: 0.01
advisory: true
remedy: {ru: Расширьте корпус или упростите его форму., en: Widen the building or simplify its shape.}
