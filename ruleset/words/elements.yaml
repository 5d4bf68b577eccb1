# Model-labelled. Regular expressions over the name of a proxy or a covering, or of its material, in lower case, with
# е for ё. A name may have several of these meanings.
meanings:
  insulation:
    words: 'утепл|теплоизол|\bват[аы]\b|ватн|минват|минплит|пенопол|пенопласт|пеноплэкс|пеностекл|полистирол|\bэ?ппс\b|\b(xps|eps|pir)\b|insulat|wool|polystyr|dämm'
  # The other materials and layers of walls and roofs.
  fabric:
    words: 'кровл|кровел|изоляц|минерал|штукатур|облицов|кладк|кирпич|бетон|сэндвич|стяжк|\broofing\b|cladding|masonry|brick|concrete|plaster|sandwich|mauerwerk|beton'
  construction:
    words: '\bстен[аы]?\b|стенов|перекрыт|покрыти|\bкрыш[аи]|\bпол\b|фасад|\b(walls?|roof|slab|floor|wand|dach|decke)\b|fa[cç]ade'
  # Floor finishes and ceilings.
  finish:
    words: 'потол[ок]|напольн|отделк|плинтус|линолеум|ламинат|паркет|ceiling|flooring|finish|skirting|acoustic|акустич|bodenbelag|unterdecke'
  # Furniture, equipment, trim, planting and site works.
  other_thing:
    words: "мебел|шкаф|\\bстол(ы|ик|ешниц\\w*)?\\b|стеллаж|\\bполк[аи]\\b|кроват|диван|зеркал|картин[аы]|ковер|телевизор|штор\
      |радиатор|конвектор|оборудован|светильник|воздуховод|трубопровод|солнечн|вывеск|лестниц|перил|забор\\b\
      |наличн|наличк|\\bруст(ы|ик\\w*)?\\b|карниз|молдинг|жалюзи|cornice|mou?lding|\\btrim\\b|louv[er]|\\bbrises?\\b\
      |парковочн|parking (space|stall)|parkplatz|marking|markierung\
      |кустарник|\\brpc\\b|газон|рельеф|топо(граф|поверх|тел)|тротуар|дорог[аи]|дорожк|отмостк|разметк|формообраз|автомоб\
      |\\b(tables?|desk|bed|sofa|rug|tv|sign|trees?|shrub|plant(ing|er)?|site|road|mass|car|duct|lamp|light|baum)\\b\
      |furnit|cabinet|wardrobe|shel[fv]|mirror|picture|whiteboard|carpet|radiator|equipment|solar|stair|railing\
      |balustrade|fence|terrain|topo(graph|surf|solid)|paving|massing|möbel|schrank|gelände"
