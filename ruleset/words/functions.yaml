# Model-labelled. Regular expressions over a heated room's name in lower case, with е for ё; the first that fits is taken.
# Every match is reported as an assumption, and the project file overrides it.
meanings:
  # What a name begins with is the room; the rest may be what adjoins it.
  living:
    words: '^(\d+\W+)?(спальн|гостин|детская|гостевая\W*\d*$|студия\b|кухня\W+гостин)|^((?!лестн|кладов|гардероб|с/у|сануз|ванн|коридор|холл|bath|closet|hall|flur|stair).)*(спальн|гостин|детская|(?<!не )\bжил(ая|ое)\b|bedroom|living|\bchildren|\bschlaf|\bwohn|\bkind(er)?(zimmer)?\b|chambre)((?!bath|closet|гардероб).)*$|^(\d+\W+)?((общая|большая|малая|гостевая) )?комната\b\W*\d*$|^zimmer\b|^salon\b'
  stair:
    words: 'лестни|\bлифт|\bлк\b|\bллу\b|\bstair|\belev(ator)?\b|\blift\b|treppe|aufzug|escalier'
  plant:
    words: 'техн?\w*\.? ?(помещ|этаж|чердак|комнат|подп)|венткамер|щитов|котельн|бойлерн|топочн|насосн|серверн|\bитп\b|мусор|водомерн|машинн\w+ (помещ|отдел)|шахт|гараж|паркинг|стоянк|парковк|машино-?мест|автобокс|\b(service|technical) floor|\bgarage|\bpark(ing|en)|\bmech(anical)?\b|\belec(trical)?\b|\bplant\b|boiler|\bserver|\bshaft|plenum|techni[kq]|schacht|heizzentrale|hausanschluss|\brlt\b'
  service:
    words: '\b(су|куи|пуи)\b|колясочн|с[/\\.]у\b|сан\.? ?уз|ванн|туалет|уборн|душев|саун|кладов|г[ао]рдероб|раздевал|постироч|прихож|передняя|\bbath|\bwc(\b|\d)|toilet|restroom|\brr\b|shower|closet|dressing|\bstor(e|age|eroom)?\b|pantry|laundry|utility|\bbad\b|dusche|abstell|\blager|putzmittel|umkleide|buanderie|stockage|\bsd[bd]\b'
  circulation:
    words: 'кор+ид|\bхолл|тамбур|вестибюль|\bмоп\b|переход|фойе|corridor|circulation|\bhall(way)?\b|lobby|vestibule|foyer|\bentr(y|ance)|flur\b|\bdiele\b|eingang|couloir'
  kitchen:
    words: 'кухн|kitchen|k[uü]e?che|cuisine'
  main:
    words: 'кабинет|библиотек|\blibrary|arbeitszimmer|esszimmer|офис|класс|аудитор|(\b|спорт)зал\b|палата|переговорн|групповая|столовая|комната отдыха|office|classroom|meeting|conference|workspace|\bstudy\b|dining|\blab(or)?\b|b[uü]e?ro|bureau|seminar|konferenz|besprechung|schulung|^essen\b|^arbeiten\b|cafeteria'
