"""A placeholder, a misnamed material or none at all may stand for any layers."""

import pytest
from edited_models import FILMS, PLAIN, checked_with
from helpers import OLD_SNIP, SNIP, SP_50, exact, finding, gbxml_box, needed_keys
from pytest import approx

from teplolint.checker.model.construction import Layer, Material, Transmittance
from teplolint.ruleset.material_catalogue import is_placeholder_name

OFFICE = "site: {city: Москва}\nbuilding: {use: office}\n" + PLAIN


@pytest.mark.parametrize(
    "name",
    ["Default Wall", "Материал по умолчанию", "Generic", " <Unnamed>", "Стена по умолчанию", "Mur par défaut",
     "Standard - Wand", "Solid 397409098", "<По категории>", "Generic - 200mm", "Default_Mass_Exterior_Wall"],
)  # fmt: skip
def test_an_exporters_placeholder_is_known_by_its_name(name):
    assert is_placeholder_name(name)


@pytest.mark.parametrize("name", ["Generic Brick", "Solid oak", "Утеплитель по умолчанию", "Материал 1", "Стена", ""])
def test_a_name_that_says_more_is_no_placeholder(name):
    assert not is_placeholder_name(name)


@pytest.mark.parametrize("ruleset", [SNIP, SP_50, OLD_SNIP])
@pytest.mark.parametrize(
    "materials",
    [
        (),
        (Material("Default Wall"),),
        (Material("Материал по умолчанию", 0.04),),
        (Material("<Unnamed>", resistance=6),),
        (Material("Битумная черепица", 0.04),),
        (Material("Рубероид", 0.17, density=2000),),
        (Material("Сталь"), Material("Линолеум")),
    ],
)
def test_no_rule_is_decided(tmp_path, ruleset, materials):
    by_exporter = Transmittance(0.1, "U", films=False, may_omit_layers=True) if materials else None
    layers = (Layer(materials, 0.4),)
    report = checked_with(gbxml_box(), tmp_path, "wall", OFFICE, ruleset, layers=layers, transmittance=by_exporter)
    of_the_wall = [each for each in report["findings"] if each["subject"]["element"] == "wall"]
    assert [each["rule"] for each in of_the_wall if each["outcome"] in ("pass", "fail")] == []


@pytest.mark.parametrize("materials", [(Material("Сэндвич-панель"),), (Material("Кирпич"), Material("Минвата"))])
def test_a_composite_is_not_homogeneous_for_vapour(tmp_path, materials):
    report = checked_with(gbxml_box(), tmp_path, "wall", OFFICE, SP_50, layers=(Layer(materials, 0.4),))
    assert finding(report, "vapour-resistance", "wall")["outcome"] == "undetermined"


def test_the_layers_are_asked_for_and_a_catalogue_row_settles_it_too(tmp_path):
    def vapour(project):
        layers = (Layer((Material("Default Wall"),), 0.4),)
        report = checked_with(gbxml_box(), tmp_path, "wall", OFFICE + project, SP_50, layers=layers)
        return finding(report, "vapour-resistance", "wall")

    assert ("constructions", "Стена", "layers") in needed_keys(vapour(""))
    assert vapour("materials: {Default Wall: {catalogue: 192}}")["outcome"] == "pass"


def test_a_placeholders_conductivity_is_a_library_value(tmp_path):
    project = "constructions: {Стена: {homogeneity: 1, accept_library_values: true}}"
    report = checked_with(gbxml_box(), tmp_path, "wall", project, layers=(Layer((Material("Default", 0.1),), 0.4),))
    assert exact(finding(report, "resistance", "wall")["actual"]) == approx(FILMS + 4)
