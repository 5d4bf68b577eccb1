"""The ground follows the site's terrain, and a guessed ground level decides nothing that the model speaks against."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import BRICK, DOOR, MOSCOW, WINDOW, areas, box, checked, envelope_of, exact, findings, needed_keys, saved
from pytest import approx

import teplolint

COLD = Buildup("Холодная", (BRICK,))
INSULATED = Buildup("Стена", (Layer("Бетон", 0.3, 2), Layer("Пеноплекс", 0.05, 0.04)))


def solid_terrain(writer, section):
    """A solid whose top, given as (x, z) from west to east, runs unchanged from south to north."""
    profile = [(section[0][0], -20), (section[-1][0], -20), *section[::-1]]
    terrain = writer.solid("IfcGeographicElement", "Рельеф", profile, (0, 30, 0), 60, (1, 0, 0), (0, -1, 0))
    terrain.PredefinedType = "TERRAIN"


def surface_terrain(writer, height_at, hole):
    """The site's body: a surface around a rectangular hole. The file must be in metres."""
    file = writer.file
    points = [(float(x), float(y), float(height_at(x, y))) for x, y in (*rectangle(-20, -20, 20, 20), *hole)]
    sides = [(side + 1, (side + 1) % 4 + 1) for side in range(4)]
    triangles = [corners for start, end in sides for corners in ((start, end, end + 4), (start, end + 4, start + 4))]
    surface = file.createIfcTriangulatedFaceSet(file.createIfcCartesianPointList3D(points), CoordIndex=triangles)
    context = file.by_type("IfcGeometricRepresentationContext")[0]
    shape = file.createIfcShapeRepresentation(context, "Body", "Tessellation", [surface])
    writer.site.Representation = file.createIfcProductDefinitionShape(None, None, [shape])


def measured(writer, folder, project=""):
    return areas(envelope_of(saved(writer, folder, project)))


@pytest.mark.parametrize(("turn", "unit", "origin"), [(0, "mm", (0, 0, 0)), (37, "m", (5000, -3000, 140))])
def test_walls_are_split_at_the_line_of_a_slope(tmp_path, turn, unit, origin):
    writer = IfcWriter("Дом", turn=turn, unit=unit, origin=origin)
    box(writer)
    solid_terrain(writer, [(-20, 0), (0, 0), (6, 2), (20, 2)])
    totals = measured(writer, tmp_path)
    # Two triangles of 6 × 2 / 2, and the east wall's 4 × 2.
    assert (totals["wall", "ground"], totals["wall", "outdoors"]) == approx((20, 40), abs=0.1)
    assert totals["floor", "ground"] == approx(24)


@pytest.mark.parametrize("margin", [0, 0.45, 0.9])
def test_a_hole_cut_for_the_building_counts_as_filled(tmp_path, margin):
    writer = IfcWriter("Дом", unit="m")
    box(writer, bottom=-2, top=1)
    surface_terrain(writer, lambda x, y: -1, rectangle(-margin, -margin, 6 + margin, 4 + margin))
    totals = measured(writer, tmp_path)
    assert (totals["wall", "ground"], totals["floor", "ground"]) == approx((20, 24))


def test_a_wall_in_a_wide_pit_is_buried_but_in_doubt(tmp_path):
    writer = IfcWriter("Дом", unit="m")
    box(writer, bottom=-2, top=1)
    surface_terrain(writer, lambda x, y: -1, rectangle(-1.6, -1.6, 7.6, 5.6))
    boundaries = teplolint.read_envelope(saved(writer, tmp_path)).boundaries
    buried = [wall for wall in boundaries if (wall.kind, wall.other_side) == ("wall", "ground")]
    assert {wall.doubt.key for wall in buried} == {("site", "ground_level")}


def test_a_pit_deeper_than_the_floor_leaves_it_on_the_ground(tmp_path):
    writer = IfcWriter("Дом")
    box(writer)
    for plan in (rectangle(-20, -20, -0.5, 20), rectangle(6.5, -20, 20, 20), rectangle(-1, -20, 7, -0.5)):
        writer.solid("IfcGeographicElement", "Рельеф", plan, (0, 0, -3), 3).PredefinedType = "TERRAIN"
    writer.solid("IfcGeographicElement", "Рельеф", rectangle(-1, 4.5, 7, 20), (0, 0, -3), 3).PredefinedType = "TERRAIN"
    solid_terrain(writer, [(-20, -3), (20, -3)])
    assert measured(writer, tmp_path)["floor", "ground"] == approx(24)


def test_a_floor_over_a_falling_slope_is_partly_over_air(tmp_path):
    writer = IfcWriter("Дом")
    box(writer)
    # The floor's underside is at −0.2, and the terrain passes −0.7 at x = 3.4.
    solid_terrain(writer, [(-20, 0), (2, 0), (20, -9)])
    totals = measured(writer, tmp_path)
    assert (totals["floor", "ground"], totals["floor", "outdoors"]) == approx((13.6, 10.4), abs=0.01)


def test_the_zones_of_a_buried_wall_start_from_the_ground_beside_it(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, top=4, wall=INSULATED)
    solid_terrain(writer, [(-20, 0), (6.1, 0), (6.1, 3), (20, 3)])
    (buried,) = [
        f for f in findings(checked(writer, tmp_path), "resistance", "wall") if "ground" in f["subject"]["name"]
    ]
    assert exact(buried["actual"]) == approx(3 / (2 / (2.1 + 1.25) + 1 / (4.3 + 1.25)), abs=0.002)


def test_a_stated_level_outranks_the_terrain(tmp_path):
    writer = IfcWriter("Дом")
    box(writer)
    solid_terrain(writer, [(-20, 0), (0, 0), (6, 2), (20, 2)])
    assert measured(writer, tmp_path, "site: {ground_level: 0.5}")["wall", "ground"] == approx(10)


def test_a_terrain_at_zero_is_a_terrain(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, bottom=1.2, top=4.2)
    solid_terrain(writer, [(-20, 0), (20, 0)])
    assert measured(writer, tmp_path)["floor", "outdoors"] == approx(24)


class TestGuessedLevel:
    def cold_walls(self, writer, folder, project=""):
        walls = findings(checked(writer, folder, project), "resistance", "wall")
        return [wall for wall in walls if wall["subject"]["construction"] == "Холодная"]

    def test_an_ordinary_house_stays_decided(self, tmp_path):
        writer = IfcWriter("Дом")
        writer.opening(box(writer, wall=COLD)[0], 1, 0, DOOR)
        assert [wall["outcome"] for wall in self.cold_walls(writer, tmp_path)] == ["fail"]

    def test_a_blind_storey_under_the_entrance_may_be_buried(self, tmp_path):
        writer = IfcWriter("Дом")
        box(writer, wall=COLD, roof=None)
        writer.opening(box(writer, bottom=3.2, top=6.2, name="Спальня")[0], 1, 3.2, DOOR)
        (wall,) = self.cold_walls(writer, tmp_path)
        assert (wall["outcome"], ("site", "ground_level") in needed_keys(wall)) == ("undetermined", True)
        stated = MOSCOW.replace("Москва", "Москва, ground_level: 0")
        assert [wall["outcome"] for wall in self.cold_walls(writer, tmp_path, stated)] == ["fail"]

    @pytest.mark.parametrize(("window", "is_in_doubt"), [(WINDOW, True), (Filling("Окно", 1, 0.5, sill=2.3), False)])
    def test_a_buried_wall_with_a_deep_window_may_be_bare(self, tmp_path, window, is_in_doubt):
        writer = IfcWriter("Дом")
        writer.opening(box(writer, bottom=-2.5, top=0.5)[0], 1, -2.5, window)
        boundaries = teplolint.read_envelope(saved(writer, tmp_path)).boundaries
        assert any(boundary.doubt for boundary in boundaries) == is_in_doubt
