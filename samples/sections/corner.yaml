# Выпуклый угол кирпичной стены с утеплителем, в плане. The outer corner of an insulated brick wall, in plan.
unit: mm
solids:
  - {material: Минплита, conductivity: 0.045, x: [-530, 1500], y: [-530, -380]}
  - {material: Минплита, conductivity: 0.045, x: [-530, -380], y: [-530, 1500]}
  - {material: Кирпич, conductivity: 0.81, x: [-380, 1500], y: [-380, 0]}
  - {material: Кирпич, conductivity: 0.81, x: [-380, 0], y: [-380, 1500]}
air:
  room: {temperature: 20, film: 8.7, x: [0, 1500], y: [0, 1500]}
  south: {temperature: -28, film: 23, x: [-530, 1500], y: [-530, -530]}
  west: {temperature: -28, film: 23, x: [-530, -530], y: [-530, 1500]}
# По внутренним размерам. By the inside measure.
plain:
  - {x: 1400, length: 1500}
  - {y: 1400, length: 1500}
