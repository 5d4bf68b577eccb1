# Model-labelled. The rows of GOST 30494 for dwellings, by a room's name in lower case, with е for ё.
meanings:
  bathroom:
    words: 'ванн|душев|совмещ\w+ (сануз|с/у)|(сануз\w+|с/у) совмещ|\bbath|shower|\bbad\b|dusche|\bsd[bd]\b'
  toilet:
    words: 'туалет|уборн|\bwc\b|toilet'
  kitchen:
    words: 'кухн|kitchen|k[uü]e?che|cuisine'
    unless: 'гостин|living|wohn'
  common-corridor:
    words: '(межквартирн|внеквартирн|общ)\w+ коридор|\bмоп\b'
  stair:
    words: 'лестничн|\bлк\b|\bллу\b|вестибюль|лифтов\w+ холл|stairwell|treppenhaus'
  store:
    words: 'кладов|\bstor(e|age)|abstell'
