"""What is read from the elements of a model that has no rooms, and when they are only a structure."""

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    CONCRETE,
    MOSCOW,
    PARTITION,
    ROOF,
    SLAB,
    SP_50,
    WALL,
    WINDOW,
    areas,
    checked,
    envelope_of,
    finding,
    findings,
    ring_of_walls,
    run,
    saved,
    shell,
)
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)
BEARING = Buildup("Монолит", (CONCRETE,))


@pytest.fixture
def writer():
    return IfcWriter("Дом")


def add_columns(writer):
    for x, y in rectangle(0.5, 0.5, 5.2, 3.2):
        writer.solid("IfcColumn", "Колонна", rectangle(x, y, x + 0.3, y + 0.3), (0, 0, 0), 3)


def test_unmeasured_junctions_allow_no_pass_until_the_homogeneity_is_stated(writer, tmp_path):
    shell(writer)
    project = f"ruleset: {SP_50}\n"
    assert finding(checked(writer, tmp_path, project), "resistance", "wall")["outcome"] == "undetermined"
    project += "constructions: {Стена: {homogeneity: 0.8}}"
    assert finding(checked(writer, tmp_path, project), "resistance", "wall")["outcome"] == "pass"


def test_the_losses_stay_finite_without_junctions(writer, tmp_path):
    shell(writer)
    assert run("losses", saved(writer, tmp_path, f"{MOSCOW}ruleset: {SP_50}")).exit_code == 0


def test_a_roof_of_two_thin_skins_is_found_without_its_eaves(writer, tmp_path):
    shell(writer, roof=None)
    skin = Buildup("Настил", (Layer("Доска", 0.03, 0.18),))
    for bottom in (3, 3.13):
        writer.slab(skin, rectangle(-1, -1, 7, 5), bottom, kind="IfcCovering")
    totals = areas(envelope_of(saved(writer, tmp_path)))
    assert sum(area for (kind, _), area in totals.items() if kind == "roof") == approx(24, abs=0.1)


def test_a_cellar_with_no_floor_keeps_its_partition_and_its_ceiling_out_of_the_ground(writer, tmp_path):
    shell(writer)
    ring_of_walls(writer, PLAN, -2.5, -0.2)
    writer.wall(PARTITION, (3, 0), (3, 4), -2.5, -0.2)
    assert ("floor", "ground") not in areas(envelope_of(saved(writer, tmp_path)))
    assert "Перегородка" not in {
        f["subject"]["construction"] for f in findings(checked(writer, tmp_path), "resistance")
    }


def test_a_bare_roof_over_a_low_attic_does_not_fail(writer, tmp_path):
    shell(writer, top=4.7, roof=Buildup("Настил", (BRICK,)))
    writer.slab(ROOF, PLAN, 3)
    assert finding(checked(writer, tmp_path), "resistance", "roof")["outcome"] == "undetermined"


class TestStructureOnly:
    def is_named(self, writer, folder):
        report = checked(writer, folder)
        is_named = bool(findings(report, "model-structure-only"))
        assert bool(findings(report, "resistance")) != is_named
        return is_named

    def test_columns_and_slabs(self, writer, tmp_path):
        add_columns(writer)
        for bottom in (-0.2, 3):
            writer.slab(SLAB, PLAN, bottom)
        assert self.is_named(writer, tmp_path)

    def test_a_frame_with_a_shear_wall(self, writer, tmp_path):
        add_columns(writer)
        writer.slab(SLAB, PLAN, 3)
        writer.wall(BEARING, (3, 0), (3, 4), 0, 3)
        assert self.is_named(writer, tmp_path)

    @pytest.mark.parametrize(
        ("wall", "filled", "expected"), [(BEARING, False, True), (BEARING, True, False), (WALL, False, False)]
    )
    def test_walls_are_a_structure_if_they_are_bare_and_their_windows_empty(
        self, writer, tmp_path, wall, filled, expected
    ):
        add_columns(writer)
        for side in shell(writer, wall=wall):
            writer.opening(side, 1, 0, WINDOW, filled=filled)
        assert self.is_named(writer, tmp_path) == expected

    def test_a_closed_shed_with_columns_is_a_building(self, writer, tmp_path):
        add_columns(writer)
        shell(writer, wall=BEARING)
        assert not self.is_named(writer, tmp_path)


@pytest.mark.parametrize(("ground_level", "outcome"), [(0, "fail"), (1.2, "undetermined")])
def test_a_bare_floor_on_the_ground_fails_unless_it_is_sunk(writer, tmp_path, ground_level, outcome):
    shell(writer)
    site = f"site: {{city: Москва, ground_level: {ground_level}}}\nbuilding: {{use: residential}}\n"
    report = checked(writer, tmp_path, site + f'ruleset: {SP_50}\nconstructions: {{"*": {{homogeneity: 1}}}}')
    assert finding(report, "resistance", "floor")["outcome"] == outcome
