# Model-labelled. Regular expressions over a material's name in lower case, with е for ё.
meanings:
  film:
    words: '\bair film\b|\bsurface (resistance|film)\b'
  closed:
    words: '\bне ?вент\.? ?(зазор|прослойк)|\bnon\W?vent\w+ (air|cavity)|luft.*ohne hinterl|(замкнут|невентилируем|не вентилируем).*(прослойк|зазор|воздух)|(прослойк|зазор|воздух).*(замкнут|невентилируем|не вентилируем)|\b(closed|sealed|unventilated|unvented) (air|cavity)\b'
    unless: 'не ?замкнут'
  ventilated:
    words: 'вент\.? ?(зазор|прослойк)|(вентилируем|вентиляционн).*(прослойк|зазор)|(прослойк|зазор|воздух).*вентилируем|\b(ventilated|vented) (air|cavity)\b|hinterl.ftung'
    unless: 'слабо|slightly|утепл|ват[аы]|плит|\b(под|для)\b.*вент|wool'
  air:
    words: '\bвоздух\b|\bвозд(ушн\w*|\.) ?(прослойк|зазор|слой|промежут|полост|пространств)|прослойка воздушн|(слой|прослойка) воздуха|^пустот[аы]\b|^(рихтовочн\w+ )?зазор\b|\bair\b|\bair(gap|space)|^cavity$|\bluft(schicht|raum|spalt)?\b'
    unless: 'barrier|insulat|entrain|concrete|crete|brick|membrane|infiltration|retarder|foam|dried|\bdry\b|бетон|утепл|мембран|пленк'
  # Strips with air between them, which may form a ventilated cavity.
  battens:
    words: 'обреш[ео]тк|контр\W?(рейк|брус)|подсистем|подконструкц|\bbattens?\b|\bf[iu]rring|lattung'
  # Members that stand inside another material, beside it.
  framing:
    words: '\bстойк[аи]\b|каркас|стропил|\bлаг[аи]\b|\bбалк[аи]\b|арматур|\bstuds?\b|\bjoists?\b|\brafters?\b|\bframing\b|\brebar|reinforcement|ständer|sparren|bewehrung'
