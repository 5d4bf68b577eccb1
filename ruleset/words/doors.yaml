# Model-labelled. Regular expressions over a door's name in lower case, with е for ё.
meanings:
  balcony:
    words: 'балконн|\bbalcony\b|balkont.r'
