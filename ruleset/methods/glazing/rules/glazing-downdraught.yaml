id: glazing-downdraught
clause: {document: {ru: Руководство по окнам и фонарям промышленных зданий, en: Guide to industrial windows and rooflights}, section: "3.8, 3.9", table: "1"}
title: {ru: Ниспадающий поток у окна, en: Downdraught at the window}
description:
  ru: Остывший у стекла воздух не должен доходить до рабочего места быстрее, чем допускает тяжесть работы. При кондиционировании берётся оптимальная скорость.
  en: Air that has cooled on the glass may not reach a workplace faster than the kind of work allows. With air conditioning the optimal speed is the limit.
subject: opening
elements: [window]
when: beside_work and heater_temperature == "unstated"
otherwise:
  ru: у окна нет рабочих мест либо под ним прибор, который проверяет glazing-heater
  en: nobody works beside the window, or it has a heater, which glazing-heater checks
require: downdraught <= draught_limits(shop_row, work)
unit: m/s
precision: 0.01
remedy: {ru: Поставьте под окном нагревательный прибор или отодвиньте рабочие места., en: "Put a heater under the window, or move the workplaces away."}
