id: cavity-wind
clause: {document: {ru: "Пособие к СНиП II-3-79*", en: "Guide to SNiP II-3-79*"}, section: "1.18"}
title: {ru: Ветер для вентилируемого покрытия, en: Wind for a ventilated roof}
description:
  ru: Вентилируемое покрытие защищает от жары там, где расчётный ветер в июле не слабее 2 м/с.
  en: A ventilated roof keeps heat out where July's design wind is at least 2 m/s.
subject: assembly
elements: [roof]
when: ventilated and july_temperature >= 21
otherwise: {ru: вентилируемой прослойки нет или июль холоднее 21 °C, en: "there is no ventilated cavity, or July is below 21 °C"}
require: july_wind >= 2
unit: m/s
precision: 0.1
advisory: true
remedy: {ru: Не рассчитывайте на прослойку; защитите покрытие от жары иначе., en: Do not count on the cavity; keep the heat out in another way.}
