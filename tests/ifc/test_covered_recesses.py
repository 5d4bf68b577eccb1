"""A deep porch is no heated shaft, though hardly any sky is seen from it."""

from generator.ifc_writer import IfcWriter, rectangle
from helpers import PARTITION, ROOF, SLAB, WALL, saved
from pytest import approx

import teplolint


def test_the_walls_of_a_deep_porch_are_part_of_the_envelope(tmp_path):
    # Two rooms of 4 × 10 × 3 m under one roof, with a 2 m passage between them that is closed at its far end.
    writer = IfcWriter("Дом")
    writer.room("Гостиная", rectangle(0, 0, 4, 10), 0, 3)
    writer.room("Спальня", rectangle(6.24, 0, 10.24, 10), 0, 3)
    writer.slab(SLAB, rectangle(0, 0, 10.24, 10), -0.2)
    writer.slab(ROOF, rectangle(0, 0, 10.24, 10), 3)
    for start, end in [((0, 0), (4, 0)), ((6.24, 0), (10.24, 0)), ((10.24, 0), (10.24, 10)), ((10.24, 10), (0, 10))]:
        writer.wall(WALL, start, end, 0, 3)
    writer.wall(WALL, (0, 10), (0, 0), 0, 3)
    writer.wall(PARTITION, (4, 0), (4, 10), 0, 3)
    writer.wall(PARTITION, (6.24, 10), (6.24, 0), 0, 3)
    envelope = teplolint.read_envelope(saved(writer, tmp_path)).heated_envelope
    porch_walls = [face for face in envelope if face.construction and face.construction.name == PARTITION.name]
    assert sum(face.area for face in porch_walls) == approx(2 * 10 * 3, rel=0.02)
