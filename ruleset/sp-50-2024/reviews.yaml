reviews:
  - id: frame-temperature
    clause: {document: &sp {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}
    title: {ru: Температура переплётов и краевой зоны стекла, en: Temperature of frames and of the edge of the glass}
    description:
      ru: Переплёты должны быть не холоднее точки росы при влажности 45 %, а стекло у штапиков — не холоднее 3 °C (0 °C в производственных зданиях).
      en: Frames may not be colder than the dew point at 45 % humidity, nor the glass at the beads than 3 °C (0 °C in industry).
    subject: building
    when: window_area > 0
    remedy: {ru: Приложите температурные поля или протокол испытаний окон., en: Supply the windows' temperature fields or a test report.}

  - id: glazed-room-drop
    clause: {document: *sp, section: "5.7"}
    title: {ru: Перепад у остекления в сильно остеклённых жилых комнатах, en: Drop at the glass of heavily glazed living rooms}
    description:
      ru: Если остеклено более половины наружных ограждений жилой комнаты, стекло в среднем, с учётом отопительных приборов, не должно быть холоднее воздуха более чем на 8 °C.
      en: Where over half of a living room's outer envelope is glazed, the glass on average, heaters counted, may be at most 8 K colder than the air.
    subject: building
    when: dwelling and most_glazed > 50
    remedy: {ru: Рассчитайте температуру стекла с учётом отопительных приборов., en: Work out the temperature of the glass with the heaters.}

  - id: sun-shading
    clause: {document: *sp, section: "6.8", table: "9"}
    title: {ru: Солнцезащита, en: Shading}
    description:
      ru: Где июль не холоднее 21 °C, окнам и фонарям нужна солнцезащита с теплопропусканием не более 0,2, в производственных зданиях — 0,4.
      en: Where July is at 21 °C or more, windows and rooflights need shading that passes at most 0.2 of the heat, or 0.4 in industry.
    subject: building
    when: hot_july and window_area + skylight_area > 0
    remedy: {ru: Проверьте солнцезащитные устройства или остекление., en: Check the shading devices or the glass.}

  - id: joint-airtightness
    clause: {document: *sp, section: "7.3", table: "10"}
    title: {ru: Воздухопроницаемость стыков панелей и дверей квартир, en: Airtightness of panel joints and flat doors}
    description:
      ru: Стыки панелей могут пропускать 0,5 кг/(м·ч) в жилых зданиях и 1 в производственных, входные двери квартир — 1,5 кг/(м²·ч).
      en: Panel joints may pass 0.5 kg/(m·h) in dwellings and 1 in industry, and the doors of flats 1.5 kg/(m²·h).
    subject: building
    when: industrial or (use == "residential" and not single_family)
    remedy: {ru: Сверьте узлы стыков и сертификаты дверей., en: Check the details of the joints and the doors' certificates.}

  - id: air-inlets
    clause: {document: *sp, section: "7.8"}
    title: {ru: Приточные устройства при вытяжной вентиляции, en: Air inlets with exhaust-only ventilation}
    description:
      ru: Если вентиляция только вытяжная, в стенах или окнах нужны регулируемые приточные устройства.
      en: Where the ventilation only exhausts, the walls or the windows need adjustable air inlets.
    subject: building
    when: not pressurised and heat_recovery == 0
    remedy: {ru: Проверьте по разделу вентиляции., en: Check the design of the ventilation.}

  - id: damp-room-barrier
    clause: {document: *sp, section: "8.3, 8.7"}
    title: {ru: Пароизоляция покрытий и примыканий влажных помещений, en: Vapour barriers in the roofs and joints of damp rooms}
    description:
      ru: При влажном или мокром режиме нужна пароизоляция под утеплителем покрытия и на уплотнителях примыканий со стороны помещения.
      en: A humid or wet room needs a vapour barrier under the roof's insulation, and on the room's side of the seals of joints.
    subject: zone
    when: damp
    remedy: {ru: Проверьте узлы покрытия и примыканий., en: Check the details of the roof and the joints.}

  - id: cavity-condensation
    clause: {document: *sp, section: "8.4"}
    title: {ru: Конденсат в вентилируемой прослойке, en: Condensation in a ventilated cavity}
    description:
      ru: Для навесного фасада нужно показать, что в вентилируемой прослойке не выпадает конденсат.
      en: A ventilated facade must be shown to form no condensate in its cavity.
    subject: assembly
    elements: [wall]
    when: other_side == "outdoors" and ventilated_wall
    remedy: {ru: Приложите расчёт влажности воздуха в прослойке., en: Supply a calculation of the air's humidity in the cavity.}

  - id: separate-passport
    clause: {document: *sp, section: В.4}
    title: {ru: Отдельный паспорт нежилой части, en: A passport of its own for the part that is no dwelling}
    description:
      ru: Нежилым помещениям, полезная площадь которых больше 20 % площади квартир, нужен свой энергетический паспорт. Программа считает здание целиком.
      en: Other premises whose useful area exceeds 20 % of the flats' need their own energy passport. The program takes the building whole.
    subject: building
    when: use == "residential" and other_floor_area > 0.2 * (total_floor_area - other_floor_area)
    remedy: {ru: Составьте паспорта частей раздельно., en: Draw up the parts' passports separately.}
