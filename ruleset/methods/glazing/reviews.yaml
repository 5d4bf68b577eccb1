reviews:
  - id: glazing-details
    clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "2.8, 2.9, 3.15"}
    title: {ru: "Переплёты, краевые зоны и подоконные части стен", en: "Frames, edges of the glass, and the wall under the sill"}
    description:
      ru: Переплёты, краевые зоны и стыки должны быть теплее 0 °C, а стены под окнами — защищены от стекающего конденсата.
      en: Frames, the edges of the glass and the joints must stay above 0 °C, and the walls under windows be protected from condensate.
    subject: building
    when: use in ("industrial", "industrial-hot", "industrial-seasonal") and window_area > 0
    remedy: {ru: Приложите температурные поля переплётов и узлы подоконников., en: Supply the frames' temperature fields and the details of the sills.}
