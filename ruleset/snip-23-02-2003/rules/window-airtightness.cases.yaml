# «Теплопотери здания», example 6.3: a building of 37.4 m in Moscow needs 0.644.
common:
  use: residential
  other_side: outdoors
  inside_temperature: 20
  outdoor_temperature: -28
  element: window
  height: 37.4
  wind: 4.9
  frame: pvc
  air_conditioned: false
  leak_resistance: 1.1
cases:
  - {name: a tight window passes, facts: {}, outcome: pass, limit: 0.64, shows: {has: Б, needs: А}}
  - {name: a window exactly at the limit passes, facts: {leak_resistance: 0.64}, outcome: pass}
  - {name: a window of class В fails, facts: {leak_resistance: {min: 0.229, max: 0.432}}, outcome: fail, shows: {has: В}}
  - {name: a wooden frame may leak more, facts: {frame: wood}, outcome: pass, limit: 0.54}
  - {name: the tower of example 10.4, facts: {height: 74.8}, outcome: pass, limit: 0.96}
  - {name: a workshop's rooflight, facts: {use: industrial, element: skylight}, outcome: pass, limit: 0.32, shows: {needs: Б}}
  - {name: no certificate decides nothing, facts: {leak_resistance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: a window between rooms, facts: {other_side: heated-room}, outcome: not_applicable}
