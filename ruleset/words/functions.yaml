# Model-labelled. Regular expressions over a heated room's name in lower case, with е for ё; the first that fits is taken.
# Every match is reported as an assumption, and the project file overrides it.
meanings:
  stair:
    words: 'лестни|\bлифт|\bлк\b|\bллу\b|\bstair|\belevator|\blift\b|treppe|aufzug'
  plant:
    words: 'техн?\w*\.? ?(помещ|этаж|комнат|подп)|венткамер|щитов|котельн|бойлерн|топочн|насосн|\bитп\b|мусор|шахт|гараж|паркинг|стоянк|\bgarage|\bparking|mechanical|electrical|\bplant\b|boiler|\bshaft|plenum|technik'
  service:
    words: 'с/у|сануз|ванн|туалет|уборн|душев|кладов|гардероб|постироч|прихож|передняя|\bbath|\bwc\b|toilet|restroom|shower|closet|\bstor(e|age)\b|pantry|laundry|\bbad\b|abstell'
  circulation:
    words: 'коридор|\bхолл|тамбур|вестибюль|\bмоп\b|переход|фойе|corridor|\bhall(way)?\b|lobby|vestibule|foyer|\bentr(y|ance)|\bflur\b|\bdiele\b'
  living:
    words: 'спальн|гостин|детская|\bжил(ая|ое)\b|^(\d+\W+)?((общая|большая|малая|гостевая) )?комната\b\W*\d*$|bedroom|living|\bschlaf|\bwohn|\bkind(er)?zimmer'
    unless: 'кухн|kitchen'
  kitchen:
    words: 'кухн|kitchen|k[uü]e?che'
    unless: 'гостин|living'
  main:
    words: 'кабинет|офис|класс|аудитор|\bзал\b|палата|переговорн|групповая|столовая|office|classroom|meeting|conference|\bstudy\b|dining|b[uü]e?ro'
