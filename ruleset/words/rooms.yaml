# Model-labelled. Regular expressions over a room's name in lower case, with е for ё.
# Every match is reported as an assumption, and the project file overrides it.
meanings:
  gross-area:
    words: '^(общая |строительная )?площадь\b|^пятно застройки|^строительный объем|^(gross )?(floor )?area( \d+)?$|^(gfa|bgf)\b'
  outside:
    words: '^(\d+\W+)?((открыт|летн)\w+ )?(крыльцо|терраса|отмостка|двор|навес|приямок|porch|terrace|patio|(dach)?terr?asse)\b|^(земельный )?участок\W*\d*$|эксплуатируем\w+ кровл|воздушная зона|входная площадка'
    unless: '(?<!не)(?<!неу)тепл|остекл|закрыт|\bheated|glazed|enclosed'
  # Such a space is outdoors only if it has no roof.
  yard:
    words: '\bдвор(ик)?\b|\bпатио\b|светов\w+ колод|\b(court)?yard\b|\blight ?well\b|\b(innen|licht)hof\b'
    unless: '(?<!не)(?<!неу)тепл|остекл|крыт(?<!открыт)|\bheated|glazed|covered|enclosed'
  warm-attic:
    words: '\bтепл\w* чердак|чердак\W+тепл|\bwarm attic'
  service-floor:
    words: '\bтехническ\w* (этаж|чердак)|\bтех\.? ?(этаж|чердак)|\b(plant|service|technical) floor'
  attic:
    words: '\bчерда[кч]|подкровельн|\battic\b|dachboden|spitzboden|\bcombles?\b|^(\d+\W+)?roof( \d+)?$'
    # Such a name only says where a heated room is.
    unless: &heated '(?<!не)(?<!не )(?<!неу)(?<!без )(отаплив|жил|тепл)|\bheated|лестни|коридор|в[ы]?ход|спальн|гостин|комнат|кухн|кабинет|офис|зал\b|зрител|мастерск|\bитп\b|котельн|сануз|саун|bedroom|living|kitchen|office|stair|corridor|flur|treppe'
  basement:
    words: '\bподвал(а|ьн\w+)?\b|подполь|\bподпол\b|\bпогреб\b|\bbasement\b|\bcellar\b|crawl ?space|\bkeller(raum)?\b'
    unless: *heated
  loggia:
    words: '\bлоджи[яи]\b|\bбалкон\b|\bверанда\b|\bloggia\b|\bbalcony\b|\bbalkon\b|\bveranda'
    unless: *heated
  other:
    words: '\bне ?отап|без отоплен|\bхолодн(ый|ая|ое) (тамбур|гараж|склад|кладов|помещ)|^сени\b|\bunheated\b|\bunconditioned\b|\bunbeheizt'
