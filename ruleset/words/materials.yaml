# Model-labelled. Regular expressions over a material's name in lower case, with е for ё.
meanings:
  film:
    words: '\bair film\b|\bsurface (resistance|film)\b'
  closed:
    words: '(замкнут|невентилируем|не вентилируем).*(прослойк|зазор|воздух)|(прослойк|зазор|воздух).*(замкнут|невентилируем|не вентилируем)|\b(closed|sealed|unventilated|unvented) (air|cavity)\b'
    unless: 'незамкнут'
  ventilated:
    words: 'вент\.? ?(зазор|прослойк)|(вентилируем|вентиляционн).*(прослойк|зазор)|(прослойк|зазор|воздух).*вентилируем|\b(ventilated|vented) (air|cavity)\b|hinterl.ftung'
    unless: 'слабо|slightly|утепл|ват[аы]|плит|\b(под|для)\b|wool'
  air:
    words: '\bвоздух\b|\bвозд(ушн\w*|\.) ?(прослойк|зазор|слой|промежут|полост|пространств)|прослойка воздушн|(слой|прослойка) воздуха|^пустот[аы]\b|^зазор\b|\bair\b|\bair(gap|space)|^cavity$|\bluft(schicht|raum|spalt)?\b'
    unless: 'barrier|insulat|entrain|concrete|crete|brick|membrane|infiltration|retarder|foam|dried|\bdry\b|бетон|утепл|мембран|пленк'
