# Model-labelled. Regular expressions over a room's name in lower case, with е for ё.
# Every match is reported as an assumption, and the project file overrides it.
meanings:
  gross-area:
    words: '^(общая |строительная )?площадь\b|^пятно застройки|^строительный объем|^(gross )?(floor )?area( \d+)?$|^(gfa|bgf)\b'
  outside:
    words: '^(\d+\W+)?(крыльцо|терраса|отмостка|участок|двор|навес|приямок|porch|terrace|patio|(dach)?terr?asse)\b'
    unless: 'тепл|остекл|закрыт|heated|glazed|enclosed'
  warm-attic:
    words: '\bтепл\w* чердак|чердак\W+тепл|\bwarm attic'
  service-floor:
    words: '\bтехническ\w* (этаж|чердак)|\bтех\.? ?этаж|\b(plant|service|technical) floor'
  attic:
    words: '\bчерда[кч]|подкровельн|\battic\b|dachboden|spitzboden|\bcombles?\b|^(\d+\W+)?roof( \d+)?$'
    unless: '(?<!не)(?<!не )(отаплив|жил)|\bheated|лестниц|выход|stair'
  basement:
    words: '\bподвал\b|подполь|\bподпол\b|\bпогреб\b|\bbasement\b|\bcellar\b|crawl ?space|\bkeller(raum)?\b'
    unless: '(?<!не)(?<!не )(отаплив|жил)|\bheated|лестниц|коридор|вход|stair|corridor|flur|treppe'
  loggia:
    words: '\bлоджи[яи]\b|\bбалкон\b|\bверанда\b|\bloggia\b|\bbalcony\b|\bbalkon\b|\bveranda'
    unless: '(?<!не)(?<!не )отаплив|тепл|\bheated|зал|комнат|кухн'
  other:
    words: '\bне ?отаплив|\bunheated\b|\bunconditioned\b|\bunbeheizt'
