id: mgsn-2.01-99
title: {ru: МГСН 2.01-99* «Энергосбережение в зданиях», en: "MGSN 2.01-99*, Energy saving in buildings"}
extends: snip-23-02-2003
cities: [Москва, Новомосковский АО, Троицкий АО]
scope:
  ru: >-
    МГСН задаёт нормы для окон, дверей одноквартирных домов и расхода тепла; остальное проверено по СНиП 23-02-2003 и с его
    ограничениями. Не проверяются двери квартир, ворота гаражей и глухая часть балконных дверей без ключа panel.
  en: >-
    MGSN sets the limits for windows, the doors of single-family houses and the heating demand; the rest is checked by
    SNiP 23-02-2003, with its limits. Flat doors, garage gates and the opaque part of balcony doors with no key panel are not checked.
