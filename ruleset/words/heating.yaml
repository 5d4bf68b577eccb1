# Model-labelled. Regular expressions over a room's name in lower case, with е for ё.
# A room with such a name may be heated or not, so it is checked both ways until the project file says which.
meanings:
  heated-garage:
    words: '(?<!не)(?<!не )(?<!неу)(отаплив|тепл)\w* +(\w+ +)?(гараж|паркинг|(авто)?стоянк|парковк)|(гараж|паркинг|стоянк|парковк)\w*\W+(отаплив|тепл)|\bheated +(\w+ +)?(garage|park)|\bbeheizte\w* +\w*garage'
  garage:
    words: 'гараж|паркинг|стоянк|парковк|машино-?мест|автобокс|garage|\bcar ?(park|port)|\bpark(ing|en|haus|deck|platz)\b|stellpl[aä]tz|\bboat ?house'
    # A room that only serves the car park.
    unless: '^(\d+\W+)?(лестни|тамбур|коридор|холл|лифт|охран|пост\b|комната|помещение охран|кабинет|офис|с/у|сануз|stair|lobby|corridor|office|treppe|flur)'
  nameless:
    # Only numbers, short codes and the words that authoring tools give a new room.
    words: '^(помещение|пом|зона|пространство|объем|без (имени|названия)|безымянн\w+|нов(ое|ая)|room|space|zone|zn|raum|espace|pi[eè]ce|ifcspace|analytical|unnamed|untitled|default|new|id|level|floor|этаж|oldspaceguids.*|[a-zа-я]{1,2}(?=[\W_]?\d)|(?<=\d)[a-zа-я]\b|[\W\d])*+$'
