amends: heating-demand
clause: {document: {ru: МГСН 2.01-99*, en: MGSN 2.01-99*}}
description:
  ru: >-
    Теплопотери за отопительный период за вычетом бытовых и солнечных теплопоступлений, в кВт·ч на 1 м² площади квартир или
    полезной площади, не должны превышать нормируемого значения. Пересчёт нормы на другую высоту помещений не применяется.
  en: >-
    The heat lost over the heating period, less internal and solar gains, in kWh for each m² of flats or useful area, may
    not exceed the limit. The limit is not converted to another height of rooms.
