# The guide's section 3, example 1: a panel in Tashkent. Its damping is printed as 16.3, which its own factors do not give.
common:
  {use: residential, element: wall, other_side: outdoors, july_temperature: 26.9, july_amplitude: 23.7, latitude: 41.3, absorptance: 0.4,
   summer_film: 19.5, inertia: 3.32, damping: 15.1, ventilated_wall: false, ventilated_roof: false}
cases:
  - {name: the panel, facts: {}, outcome: pass, actual: 1.6, limit: 1.9}
  - {name: exactly at the limit, facts: {damping: 12.4}, outcome: pass, actual: 1.9}
  - {name: a dark one, facts: {absorptance: 0.9}, outcome: fail, actual: 2.5}
  # 1.15 · (0.6 · 38.3 + 0.4 · 11.85) / 21
  - {name: behind a screen, facts: {absorptance: 0.9, ventilated_wall: true, screen_share: 0.6, vent_share: 0.4, screened_damping: 21}, outcome: pass, actual: 1.5}
  - name: a screen whose air flow is unknown
    facts: {absorptance: 0.9, ventilated_wall: true, screen_share: {min: 0, max: 1}, vent_share: 0, screened_damping: {min: 15.1, max: inf}}
    outcome: undetermined
  - {name: a heavy wall, facts: {inertia: 4}, outcome: not_applicable}
  - {name: a roof of that inertia, facts: {element: roof, inertia: 4.2, damping: 5}, outcome: fail}
