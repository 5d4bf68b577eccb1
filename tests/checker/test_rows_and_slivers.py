"""Slivers carry no verdict, the pieces of one construction are one row, and a part that is really worse keeps its own."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import BRICK, CONCRETE, MOSCOW, ROOF, SLAB, WALL, WOOL, box, ends, finding, findings, report_on, saved
from msgspec.structs import replace
from patchwork import BARE, HOMOGENEOUS, patchwork, walled

import teplolint
from teplolint.checker.model.envelope import Doubt, Envelope
from teplolint.common.i18n import text

# 1/8.7 + 1/23, in m²·K/W.
FILMS = 0.15842
TILE, PARQUET, SCREED = Layer("Плитка", 0.01, 1.0), Layer("Паркет", 0.02, 0.2), Layer("Стяжка", 0.05, 1.0)


def check(writer, folder, project=HOMOGENEOUS):
    return report_on(saved(writer, folder, MOSCOW + project))


def rows(report, element="wall"):
    return [(row["outcome"], round(row["subject"]["area"], 2)) for row in findings(report, "resistance", element)]


def clad(strip_width, turn=(1, 0)):
    """A 10 × 4 × 3 m room of brick walls under wool, which stops `strip_width` short of one corner."""
    cos, sin = turn
    plan = [(x * cos - y * sin, x * sin + y * cos) for x, y in rectangle(0, 0, 10, 4)]
    writer = IfcWriter("Дом")
    writer.room("Комната", plan, 0, 3)
    writer.slab(SLAB, plan, -0.2)
    writer.slab(ROOF, plan, 3)
    outer = [
        ((0, -0.25), (10 - strip_width, -0.25)),
        ((10.25, 0), (10.25, 4)),
        ((10, 4.25), (0, 4.25)),
        ((-0.25, 4), (-0.25, 0)),
    ]
    for start, end in zip(plan, [*plan[1:], plan[0]], strict=True):
        writer.wall(Buildup("Кладка", (BRICK,)), start, end, 0, 3)
    for line in outer:
        start, end = ((x * cos - y * sin, x * sin + y * cos) for x, y in line)
        writer.wall(Buildup("Утеплитель", (WOOL,)), start, end, 0, 3)
    return writer


class TestSlivers:
    @pytest.mark.parametrize("turn", [(1, 0), (0.8, 0.6)])
    def test_a_narrow_bare_edge_joins_its_wall_and_makes_one_note(self, tmp_path, turn):
        report = check(clad(0.08, turn), tmp_path)
        assert rows(report) == [("pass", 84.0)]
        assert finding(report, "model-sliver")["subject"]["area"] == pytest.approx(0.24, abs=0.03)

    def test_it_loses_heat_as_what_it_is(self, tmp_path):
        (model,) = teplolint.check(saved(patchwork((BARE, 0.06)), tmp_path, MOSCOW + HOMOGENEOUS)).models
        (wall,) = (row for row in model.assemblies if row.subject.element == "wall")
        assert wall.area == pytest.approx(84)
        assert wall.conductance.min == pytest.approx(83.82 / (5.3125 + FILMS) + 0.18 / (0.3125 + FILMS), rel=1e-4)

    def test_a_strip_as_wide_as_a_column_is_checked(self, tmp_path):
        report = check(clad(0.3), tmp_path)
        assert [outcome for outcome, _ in rows(report)] == ["fail", "pass"]
        assert not findings(report, "model-sliver")

    def test_a_narrow_post_is_checked(self, tmp_path):
        post = Buildup("Стойка", (CONCRETE,))
        assert rows(check(patchwork((post, 0.1)), tmp_path)) == [("fail", 0.3), ("pass", 83.7)]

    def test_a_long_bare_strip_is_checked(self, tmp_path):
        report = check(patchwork((BARE, 0.1), height=9), tmp_path)
        assert rows(report) == [("fail", 0.9), ("pass", 251.1)]

    def test_a_tiny_window_is_checked(self, tmp_path):
        report = check(patchwork(windows=[Filling("Форточка", 0.3, 0.3, transmittance=5)]), tmp_path)
        assert rows(report, "window") == [("fail", 0.09)]


class TestPiecesOfOneConstruction:
    def test_a_few_millimetres_make_one_row_with_the_figure_of_the_thinner_piece(self, tmp_path):
        wall = finding(check(patchwork((walled(0.196), 2)), tmp_path), "resistance", "wall")
        assert wall["subject"]["area"] == pytest.approx(84)
        assert ends(wall["actual"]) == pytest.approx([0.3125 + 4.9 + FILMS] * 2, abs=1e-3)
        assert wall["message"].startswith("Wall “Стена”, 446…450 mm: ")
        assert "the worst piece: “Стена”, 446 mm, 6.00 m²" in wall["message"]

    def test_thinner_insulation_keeps_its_row_though_it_passes(self, tmp_path):
        assert rows(check(patchwork((walled(0.15), 0.25)), tmp_path)) == [("pass", 83.25), ("pass", 0.75)]

    def test_thinner_insulation_keeps_its_row_before_its_conductivity_is_known(self, tmp_path):
        thick, thin = (Buildup("Стена", (BRICK, Layer("Икс", thickness))) for thickness in (0.2, 0.1))
        assert [area for _, area in rows(check(patchwork((thin, 0.25), wall=thick), tmp_path))] == [83.25, 0.75]

    def test_a_small_insulated_part_of_a_bare_wall_keeps_its_row(self, tmp_path):
        writer = IfcWriter("Дом")
        box(writer, wall=Buildup("Кладка", (BRICK,)))
        writer.wall(Buildup("Утеплитель", (Layer("Вата", 0.05, 0.04),)), (1, -0.25), (1.3, -0.25), 0, 3)
        assert [outcome for outcome, _ in rows(check(writer, tmp_path))] == ["fail", "fail"]

    def test_a_piece_that_alone_fails_keeps_its_row(self, tmp_path):
        # Moscow needs 3.13 m²·K/W; the two pieces have 3.17 and 3.07.
        writer = patchwork((walled(0.104), 2), wall=walled(0.108))
        assert rows(check(writer, tmp_path)) == [("fail", 6), ("pass", 78)]

    def test_a_thin_lining_makes_no_row_and_thin_foam_does(self, tmp_path):
        lined = Buildup("С плиткой", (TILE, *WALL.layers))
        foamed = Buildup("С пеной", (Layer("Пена", 0.02, 0.03), *WALL.layers))
        assert rows(check(patchwork((lined, 2), (foamed, 3)), tmp_path)) == [("pass", 75), ("pass", 9)]

    def test_floor_finishes_make_one_floor_and_two_surfaces(self, tmp_path):
        floors = [Buildup("Пол 1", (WOOL, CONCRETE, SCREED, TILE)), Buildup("Пол 2", (WOOL, CONCRETE, PARQUET))]
        report = check(patchwork(floors=floors), tmp_path)
        assert [area for _, area in rows(report, "floor")] == [40]
        assert len(findings(report, "floor-absorption")) == 2

    def test_an_entry_for_one_name_applies_to_that_piece_alone(self, tmp_path):
        lined = Buildup("С плиткой", (TILE, *WALL.layers))
        project = 'constructions: {"*": {homogeneity: 1}, "С плиткой": {homogeneity: 0.5}}'
        assert rows(check(patchwork((lined, 2)), tmp_path, project)) == [("fail", 6), ("pass", 78)]

    @pytest.mark.parametrize(("transmittance", "count"), [(1.25, 1), (1.3, 2)])
    def test_sizes_of_one_window_family_are_one_row_if_their_data_agree(self, tmp_path, transmittance, count):
        windows = [
            Filling("ОК:1500", 1.5, 1, transmittance=1.25),
            Filling("ОК:900", 0.9, 1, transmittance=transmittance),
        ]
        assert len(rows(check(patchwork(windows=windows), tmp_path), "window")) == count

    def test_a_doubtful_part_has_its_own_row_and_fingerprint(self, tmp_path, monkeypatch):
        doubt = Doubt(text("может быть внутренней", "it may be an inner one"))
        build = Envelope.__init__

        def with_doubtful_south_wall(envelope, path, *, boundaries, **rest):
            marked = [replace(face, doubt=doubt) if face.normal[1] < -0.5 else face for face in boundaries]
            build(envelope, path, boundaries=marked, **rest)

        monkeypatch.setenv("TEPLOLINT_CACHE", "off")
        monkeypatch.setattr(Envelope, "__init__", with_doubtful_south_wall)
        report = check(patchwork(wall=BARE), tmp_path)
        assert rows(report) == [("fail", 54), ("undetermined", 30)]
        assert len({wall["fingerprint"] for wall in findings(report, "resistance", "wall")}) == 2
