norm: GOST 30494-96, and comfort by Е. Г. Малявина, «Теплопотери здания»
note: The numbers are the handbook's.
clauses:
  "2.1, tables 3 and 4": {topic: Resultant temperature in the cold season, rules: [room-too-cold, room-too-warm], note: The permissible range}
  "2.1, formula (2.6)": {topic: Heated panels, rules: [panel-temperature], note: Ceilings only}
  "2.1, the rest": {topic: "Humidity, air speed, asymmetry and the warm season"}
  "2.2": {topic: Workplaces in industry}
  "7.6, 7.7": {topic: "Heat for materials, vehicles and evaporation", computed: true}
  "9.1–9.3": {topic: Balance of a room under each heating system, computed: true}
  "9.4": {topic: The two conditions of comfort, rules: [room-too-cold, room-too-warm, panel-temperature]}
