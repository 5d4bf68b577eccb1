"""A density chooses among a material's rows. It never chooses the kind of material, nor makes a solid air."""

import pytest
from edited_models import FILMS, PLAIN, checked_with
from helpers import ends, finding, gbxml_box, needed_keys
from pytest import approx

from teplolint.checker.model.construction import Layer, Material
from teplolint.ruleset.material_catalogue import families, identify, rows, select

DENSITIES = sorted({round(5 * 1.07**step) for step in range(116)} | {round(row.heaviest) for row in rows().values()})


@pytest.mark.parametrize("family_id", families())
def test_no_density_leaves_only_the_rows_of_a_narrower_family(family_id):
    whole = set(families()[family_id].rows)
    narrower = [set(each.rows) for each in families().values() if set(each.rows) < whole and not each.by_analogy]
    for match in filter(None, (select(family_id, density) for density in DENSITIES)):
        numbers = {row.number for row in match.rows}
        assert (match.ids, numbers <= whole) == ((family_id,), True)
        assert not any(numbers <= part for part in narrower), match.density


@pytest.mark.parametrize("name", ["Пенополистирол", "ППС", "Пенопласт", "Минвата", "Кирпич", "Газобетон", "Бетон"])
def test_a_density_in_the_name_keeps_the_family(name):
    for match in filter(None, (identify(f"{name}, ρ = {density} кг/м3") for density in DENSITIES)):
        assert match.ids == identify(name).ids


def wall_of(tmp_path, material, project=""):
    report = checked_with(gbxml_box(), tmp_path, "wall", PLAIN + project, layers=(Layer((material,), 0.1),))
    return finding(report, "resistance", "wall")


@pytest.mark.parametrize(
    ("material", "project"),
    [
        (Material("Пенополистирол 50 кг/м3"), ""),
        (Material("Пенополистирол", density=42), ""),
        (Material("Пенополистирол"), "materials: {Пенополистирол: {density: 42}}"),
    ],
)
def test_dense_polystyrene_may_still_be_expanded(tmp_path, material, project):
    assert ends(wall_of(tmp_path, material, project)["actual"]) == approx((FILMS + 0.1 / 0.049, FILMS + 0.1 / 0.036))


@pytest.mark.parametrize(
    ("name", "density"),
    [("Кирпич", 0.7), ("Кирпич", 1.2), ("Минвата", 1), ("Бетон", 2.4), ("Бетон", 2.4e6), ("Сэндвич-панель", 1.2), ("Изделие 7", 0.7)],
)  # fmt: skip
def test_a_density_that_no_solid_has_changes_nothing(tmp_path, name, density):
    with_density, without = wall_of(tmp_path, Material(name, density=density)), wall_of(tmp_path, Material(name))
    assert (with_density["actual"], with_density["needs"]) == (without["actual"], without["needs"])


@pytest.mark.parametrize("material", [Material("Lucht", density=1.2), Material("Lucht", 0.025, density=1)])
def test_an_unknown_name_with_the_figures_of_air_is_a_cavity(tmp_path, material):
    layers = (Layer((Material("А", 0.05),), 0.1), Layer((material,), 0.05), Layer((Material("Б", 0.05),), 0.1))
    wall = finding(checked_with(gbxml_box(), tmp_path, "wall", layers=layers), "resistance", "wall")
    assert needed_keys(wall) == [("materials", "Lucht", "cavity")]
