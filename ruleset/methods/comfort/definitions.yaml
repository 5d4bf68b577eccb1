terms:
  living-room: {ru: жилая комната, en: living room}
  care-room: {ru: комната дома для престарелых, en: room of a care home}
  kitchen: {ru: кухня, en: kitchen}
  bathroom: {ru: ванная, en: bathroom}
  corridor: {ru: межквартирный коридор, en: corridor between flats}
  category-1: {ru: категория 1, en: category 1}
  category-2: {ru: категория 2, en: category 2}
  category-3a: {ru: категория 3а, en: category 3а}
  category-3b: {ru: категория 3б, en: category 3б}
  category-3c: {ru: категория 3в, en: category 3в}
  category-4: {ru: категория 4, en: category 4}
  category-5: {ru: категория 5, en: category 5}
  category-6: {ru: категория 6, en: category 6}
  nursery-group: {ru: групповая младших групп, en: group room of the youngest}
  older-group: {ru: групповая старших групп, en: group room of older children}
  nursery-bedroom: {ru: спальня младших групп, en: bedroom of the youngest}
  older-bedroom: {ru: спальня старших групп, en: bedroom of older children}

let:
  resultant_temperature:
    title: {ru: Результирующая температура, en: Resultant temperature}
    symbol: {ru: tп, en: tres}
    unit: °C
    value: (inside_temperature + radiant_temperature) / 2
