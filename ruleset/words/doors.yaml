# Model-labelled. Regular expressions over a door's name in lower case, with е for ё.
meanings:
  balcony:
    words: 'балконн|\bbalcony\b|balkont.r'
  gate:
    words: '\bворот|\bgates?\b|garage|overhead|sectional|roll(er|ing)[ -]?(up|shutter|door)|\btor\b|(roll|sektional|schiebe)tor'
    unless: 'калитк'
