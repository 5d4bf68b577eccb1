import json
import re

import jsonschema
import pytest
from generator.element_types import Buildup, Filling, Layer
from helpers import BLOCK, BRICK, HOUSE, ROOT, finding, gbxml_box, report_on, run, saved
from ruamel.yaml import YAML

IN_MOSCOW = ("--city", "Москва", "--use", "residential")
SCHEMA = ROOT / "docs" / "teplolint.schema.json"


@pytest.fixture
def model(tmp_path):
    wall = Buildup("Стена", (BRICK, Layer("Утеплитель", 0.15)))
    roof = Buildup("Кровля", (Layer('Плита "К": #1 {a}', 0.3),))
    return saved(gbxml_box(wall=wall, roof=roof, opening=Filling("Окно", 1.5, 1.2)), tmp_path)


def written(model, *options):
    assert run("init", model, *options).exit_code == 0
    return model.with_name("teplolint.yaml").read_text("utf-8")


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_the_file_decides_nothing_until_it_is_filled_in(model, lang):
    before = report_on(model, city="Москва", use="residential", ruleset="sp-50-2024")
    written(model, *IN_MOSCOW, "--lang", lang)
    assert report_on(model)["findings"] == before["findings"]


def test_init_asks_for_missing_inputs_with_the_largest_area_first(model):
    entries = YAML(typ="safe").load(written(model, *IN_MOSCOW))
    largest, *_, smallest = entries["constructions"]
    assert (largest, smallest) == ("Стена", "Окно")
    assert list(entries["materials"]).index("Утеплитель") < list(entries["materials"]).index('Плита "К": #1 {a}')
    assert "Бетон" not in entries["materials"]
    assert "conductivity" not in entries["materials"].get("Кирпич", {})


def test_accepting_a_suggested_material_decides_the_finding(model):
    content = written(model, *IN_MOSCOW)
    choice = re.search(r"suggestion: (catalogue: [\w-]+)", content)[1]
    before = finding(report_on(model), "resistance", "wall")["actual"]
    model.with_name("teplolint.yaml").write_text(
        content.replace('"Утеплитель": {', f'"Утеплитель": {{{choice}, '), "utf-8"
    )
    assert finding(report_on(model), "resistance", "wall")["actual"]["min"] > before["min"]


def test_without_a_city_none_is_made_up(model):
    entries = YAML(typ="safe").load(written(model))
    assert (entries["site"]["city"], entries["building"]["use"]) == (None, None)
    assert "no city is given" in run("check", model).output


@pytest.mark.parametrize(
    ("name", "is_named"), [("teplolint.yaml", False), ("Teplolint.YML", False), ("mine.txt", True)]
)
def test_init_never_overwrites_a_project_file(model, name, is_named):
    model.with_name(name).write_text("# mine")
    result = run("init", model, *(["--output", model.with_name(name)] if is_named else []))
    assert (result.exit_code, model.with_name(name).read_text()) == (2, "# mine")
    assert len(list(model.parent.iterdir())) == 2


def test_the_published_schema_is_current_and_takes_real_files(model):
    schema = json.loads(run("schema").output)
    assert set(schema["$defs"]) == set(json.loads(SCHEMA.read_text("utf-8"))["$defs"])
    assert {name: set(definition["properties"]) for name, definition in schema["$defs"].items()} == {
        name: set(definition["properties"])
        for name, definition in json.loads(SCHEMA.read_text("utf-8"))["$defs"].items()
    }
    jsonschema.Draft202012Validator.check_schema(schema)
    samples = [sample.with_name("teplolint.yaml").read_text("utf-8") for sample in (HOUSE, BLOCK)]
    for content in (
        *samples,
        written(model),
        "materials:\n  А:\n    conductivity: 0,04\nzones: {Б: {heated: нет}, В: }",
    ):
        jsonschema.validate(YAML(typ="safe").load(content), schema)


@pytest.mark.parametrize(
    "content", ["site: {citi: Москва}", "constructions: {А: {homogeneity: 87}}", "zones: {А: {kind: roof}}"]
)
def test_the_schema_rejects_a_faulty_project_file(content):
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(YAML(typ="safe").load(content), json.loads(SCHEMA.read_text("utf-8")))
