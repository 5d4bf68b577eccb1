"""A gbXML room whose south wall and floor are made of several constructions."""

from generator.element_types import Buildup, Layer
from generator.gbxml_writer import GbxmlWriter
from generator.ifc_writer import rectangle
from helpers import BRICK, ROOF, SLAB, WALL

HOMOGENEOUS = 'constructions: {"*": {homogeneity: 1}}\n'
# The wall without its wool.
BARE = Buildup(WALL.name, (BRICK,))


def walled(wool_thickness):
    """The wall with another thickness of wool."""
    return Buildup(WALL.name, (BRICK, Layer("Вата", wool_thickness, 0.04)))


def patchwork(*strips, wall=WALL, floors=(SLAB,), windows=(), height=3):
    """A room of 10 × 4 m. Each strip is a buildup and its width; the floors share the plan equally."""
    writer = GbxmlWriter("Дом")
    room = writer.space("Комната", 40, 40 * height)

    def upright(buildup, start, end):
        corners = [(*start, 0), (*end, 0), (*end, height), (*start, height)]
        return writer.surface("ExteriorWall", buildup, [room], corners)

    x = 0
    for buildup, width in strips:
        upright(buildup, (x, 0), (x + width, 0))
        x += width
    upright(wall, (x, 0), (10, 0))
    upright(wall, (10, 0), (10, 4))
    north = upright(wall, (10, 4), (0, 4))
    upright(wall, (0, 4), (0, 0))
    for index, window in enumerate(windows):
        corners = rectangle(1 + 3 * index, 1, 1 + 3 * index + window.width, 1 + window.height)
        writer.opening(north, window, [(x, 4, z) for x, z in reversed(corners)])
    writer.surface("Roof", ROOF, [room], [(x, y, height) for x, y in rectangle(0, 0, 10, 4)])
    for index, floor in enumerate(floors):
        plan = rectangle(10 * index / len(floors), 0, 10 * (index + 1) / len(floors), 4)
        writer.surface("SlabOnGrade", floor, [room], [(x, y, 0) for x, y in reversed(plan)], from_above=True)
    return writer
