id: snip-ii-3-79
title: {ru: "СНиП II-3-79* «Строительная теплотехника», по пособиям к нему", en: "SNiP II-3-79*, Building heat engineering, by its guides"}
extends: snip-23-02-2003
includes: [glazing, comfort]
drops:
  rules:
    [building-airtightness, compactness, coolant-temperature, glazing-ratio, glazing-temperature, heating-demand, minimum-resistance,
     temperature-drop, total-coefficient, transmission-coefficient, unheated-temperature]
scope:
  ru: >-
    Для оценки зданий, спроектированных по прежней норме; новое строительство по ней не ведут. Пределы из таблиц самого СНиП,
    которых нет в пособиях, задаются в файле проекта. Коэффициенты положения и теплоотдачи у неотапливаемых помещений взяты
    из СНиП 23-02-2003. Температура в узлах проверяется, только если для них задано сечение.
  en: >-
    For assessing buildings designed to the older norm; new ones are not built to it. Limits from the SNiP's own tables
    that its guides lack are stated in the project file. The position factors and films towards unheated spaces are those
    of SNiP 23-02-2003. A junction's temperature is checked only if it is given a section.
routes: {}

symbols:
  {tint: tв, text: tн, tht: tот, zht: zот, td: tр, tc: tх, tVII: tиюль, Dd: ГСОП, φint: φв, R0: Rо, Rreq: Rотр, αint: αв, αext: αн,
   τsi: τв, Δtn: Δtн, Δt0: Δtо, Vh: Vот, Ae: Aнсум, Gn: Gн, Rinf: Rи, "Rinf,req": Rитр, γext: γн, γint: γв, Rvp: Rп, "Rvp,e": Rп.н,
   "Rvp,req": Rптр, Rvp1: Rп1тр, Rvp2: Rп2тр, ΔRvp: ΔRп, eint: eв, eext: eн, e0: eн.о, Yf: Yп, Yreq: Yпн, Areq: Aτтр, Aext: Atнрасч,
   At: Atн, Iav: Iср}

terms:
  livestock: {ru: животноводческое здание, en: livestock building}
  dry: {ru: сухой режим, en: dry regime}
  normal: {ru: нормальный режим, en: normal regime}
  waterproofed: {ru: стена с защитой от конденсата, en: a wall protected from condensate}
  none: {ru: в таблице нет, en: not in the table}
