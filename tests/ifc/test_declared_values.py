"""What a model says of itself: expertise properties, flags and ids."""

import json

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import MOSCOW, PARTITION, WINDOW, box, checked, ends, envelope_of, exact, finding, findings, saved, shell
from pytest import approx

import teplolint

CONDITIONS = "Расчетные условия по теплозащите и энергоэффективность"
THERMAL = "Теплофизические параметры (не является обязательным)"
FILMS = 1 / 8.7 + 1 / 23


@pytest.fixture
def writer():
    return IfcWriter("Дом")


def describe(writer, product, name, values):
    kinds = {bool: "IfcBoolean", str: "IfcText"}
    writer.properties(
        product, name, {key: writer.file.create_entity(kinds.get(type(v), "IfcReal"), v) for key, v in values.items()}
    )


def two_rooms(writer, first="Спальня", second="Помещение"):
    rooms = writer.room(first, rectangle(0, 0, 3, 4), 0, 3), writer.room(second, rectangle(3.12, 0, 6, 4), 0, 3)
    return *rooms, writer.wall(PARTITION, (3, 0), (3, 4), 0, 3), shell(writer)


class TestTheBuilding:
    @pytest.mark.parametrize(
        ("name", "value", "outcome"),
        [
            ("ГСОП", 4943.0, "pass"), ("ГСОП", 4551.0, "fail"), (" гсоп ", "4 943,4", "pass"),
            ("Температура наружного воздуха", -26.0, "fail"), ("Температура наружного воздуха", "минус 28 °C", "pass"),
            ("Температура внутреннего воздуха", 293.15, "pass"), ("Средняя температура отопительного периода", -2.2, "fail"),
            ("Продолжительность отопительного периода, сут", 214.0, "pass"), ("Этажность", 3.0, "fail"),
            ("Средняя температура отопительного периода", 0.0, "fail"), ("Класс энергоэффективности", "Класс С", "undetermined"),
            ("Класс энергоэффективности", "А+", "fail"), ("Класс энергоэффективности", "С", "undetermined"),
        ],
    )  # fmt: skip
    def test_a_declared_figure_is_compared_and_decides_nothing(self, writer, tmp_path, name, value, outcome):
        box(writer)
        describe(writer, writer.building, CONDITIONS, {name: value})
        report = checked(writer, tmp_path)
        comparison = finding(report, "model-declared-value")
        assert (comparison["outcome"], comparison["decisive"], exact(report["indicators"]["degree_days"])) == (
            outcome,
            False,
            approx(4943.4),
        )

    def test_an_unreadable_declared_figure_is_named(self, writer, tmp_path):
        box(writer)
        describe(writer, writer.building, CONDITIONS, {"ГСОП": "по расчёту"})
        assert "по расчёту" in finding(checked(writer, tmp_path), "model-unusable-value")["message"]


class TestDeclaredResistance:
    def test_it_serves_a_window(self, writer, tmp_path):
        window = writer.opening(box(writer)[0], 1, 0, Filling("Окно", 1.5, 1.2, 0.9))
        describe(writer, window, THERMAL, {"Сопротивление теплопередаче": 0.66})
        assert exact(finding(checked(writer, tmp_path), "resistance", "window")["actual"]) == approx(0.66)

    @pytest.mark.parametrize(("declared", "contradicts"), [(5.47, False), (4.4, False), (8.0, True), (2.0, True)])
    def test_it_is_compared_with_the_layers(self, writer, tmp_path, declared, contradicts):
        for wall in box(writer):
            describe(writer, wall.entity, THERMAL, {"Сопротивление теплопередаче": declared})
        assert len(findings(checked(writer, tmp_path), "model-declared-resistance")) == contradicts

    def test_it_does_not_pass_a_bare_brick_wall(self, writer, tmp_path):
        for wall in box(writer, wall=Buildup("Стена", (Layer("Кирпич", 0.38),))):
            describe(writer, wall.entity, THERMAL, {"Сопротивление теплопередаче": 6.0})
        report = checked(writer, tmp_path, "constructions: {Стена: {homogeneity: 1}}")
        assert finding(report, "resistance", "wall")["outcome"] == "undetermined"
        assert "declares a resistance of 6" in finding(report, "model-declared-resistance")["message"]

    def test_it_does_not_silence_a_u_value_that_contradicts_it(self, writer, tmp_path):
        window = writer.opening(box(writer)[0], 1, 0, Filling("Окно", 1.5, 1.2, 0.9, transmittance=2.8))
        describe(writer, window, THERMAL, {"Сопротивление теплопередаче": "0,8 м²·°С/Вт"})
        report = checked(writer, tmp_path)
        assert finding(report, "resistance", "window")["outcome"] == "undetermined"
        assert "U = 2.8" in finding(report, "model-declared-resistance")["message"]

    def test_it_is_compared_with_the_project_file(self, writer, tmp_path):
        describe(writer, writer.opening(box(writer)[0], 1, 0, WINDOW), THERMAL, {"Сопротивление теплопередаче": 0.8})
        report = checked(writer, tmp_path, "constructions: {Окно: {resistance: 0.54}}")
        assert "0.8, the calculation gives 0.54" in finding(report, "model-declared-resistance")["message"]


class TestRooms:
    @pytest.mark.parametrize(
        ("name", "values", "heated", "function"),
        [
            ("Помещение", {"Неотапливаемое": True}, False, None),
            ("Лоджия", {"Неотапливаемое": False}, True, "unknown"),
            ("Помещение", {"МОГЭ_Неотапливаемое": "Да"}, False, None),
            ("12", {"Имя": "Лоджия"}, False, None),
            ("12", {"Назначение": "Спальня"}, True, "living"),
            ("Помещение", {"Тип помещения квартиры": "Жилое"}, True, "living"),
            ("Комната", {"Тип помещения квартиры": "Вспомогательное"}, True, "service"),
            ("Помещение", {"Мокрое": True}, True, "service"),
            ("Лоджия", {"Неотапливаемое": 0.0}, True, "unknown"),
            ("Коридиор", {}, True, "circulation"),
            ("Участок сборки", {}, True, "unknown"),
            ("Спальня (чердак)", {}, True, "living"),
            ("Спальня с гардеробной", {}, True, "living"),
            ("Кухня-гостиная", {}, True, "living"),
            ("Ванная при спальне", {}, True, "service"),
            ("Спортзал подвал", {}, True, "main"),
            ("Гараж (неотапл.)", {}, False, None),
            ("Лоджия неутеплённая", {}, False, None),
        ],
    )
    def test_rooms_are_classified_by_their_properties_and_names(self, writer, tmp_path, name, values, heated, function):
        describe(writer, two_rooms(writer, second=name)[1], "МОГЭ_Информация", values)
        zone = envelope_of(saved(writer, tmp_path))["zones"][1]
        assert (zone["heated"], zone["function"]) == (heated, function)

    def test_a_declared_temperature_is_used_and_listed(self, writer, tmp_path):
        describe(writer, two_rooms(writer)[1], "RusSet_Rated", {"RUS_Temperature": 24.0})
        report = checked(writer, tmp_path)
        limits = sorted(exact(wall["limit"]) for wall in findings(report, "resistance", "wall"))
        # The SNiP takes the degree-days of the main rooms; the room's own temperature acts on its drop.
        assert limits == approx([0.00035 * (20 + 3.1) * 214 + 1.4] * 2)
        usual, warm = sorted(wall["actual"]["max"] for wall in findings(report, "temperature-drop", "wall"))
        assert warm / usual == approx((24 + 28) / (20 + 28), rel=0.01)
        assert any("24 °C is taken from the model" in line for line in report["assumptions"])

    def test_a_cold_bedroom_lowers_no_limit(self, writer, tmp_path):
        describe(writer, two_rooms(writer)[0], "RusSet_Rated", {"RUS_Temperature": 12.0})
        report = checked(writer, tmp_path)
        assert exact(finding(report, "resistance", "wall")["limit"]) == approx(3.13, abs=0.005)
        assert "12 °C" in finding(report, "model-implausible-value")["message"]

    def test_heat_losses_take_a_rooms_temperature_from_gost_30494(self, writer, tmp_path):
        two_rooms(writer, "Кладовая", "Ванная")
        losses = json.loads(teplolint.render_losses(teplolint.heat_losses(saved(writer, tmp_path, MOSCOW)), "json"))
        assert [exact(room["temperature"]) for room in losses["rooms"]] == [16, 24]
        assert sum("GOST 30494" in line for line in losses["assumptions"]) == 2

    def test_an_office_in_a_block_of_flats_has_its_own_use(self, writer, tmp_path):
        two_rooms(writer, second="Офис 1")
        report = checked(writer, tmp_path)
        assert sorted(exact(wall["limit"]) for wall in findings(report, "resistance", "wall")) == approx(
            [0.0003 * (19 + 3.1) * 214 + 1.2, 3.13], abs=0.005
        )
        assert any('zones: {"Офис 1": {use' in line for line in report["assumptions"])

    def test_rooms_that_overlap_do_not_pass_the_demand(self, writer, tmp_path):
        box(writer)
        writer.room("Кухня", rectangle(4, 0, 6, 4), 0, 3)
        report = checked(writer, tmp_path)
        assert finding(report, "model-overlapping-rooms")["subject"]["area"] == approx(8)
        assert finding(report, "heating-demand")["actual"]["max"] is None

    def test_rooms_that_touch_do_not_overlap(self, writer, tmp_path):
        writer.room("А", rectangle(0, 0, 3, 4), 0, 3), writer.room("Б", rectangle(3, 0, 6, 4), 0, 3), shell(writer)
        assert not findings(checked(writer, tmp_path), "model-overlapping-rooms")


def test_external_flags_are_compared_with_the_geometry(writer, tmp_path):
    *_, partition, walls = two_rooms(writer)
    describe(writer, partition.entity, "Pset_WallCommon", {"IsExternal": True})
    describe(writer, walls[1].entity, " Строительные параметры", {"Наружная": False})
    describe(writer, walls[0].entity, "Pset_WallCommon", {"IsExternal": True})
    flagged = [fault["subject"]["elements"] for fault in findings(checked(writer, tmp_path), "model-external-flag")]
    assert flagged == [[walls[1].entity.GlobalId], [partition.entity.GlobalId]]


def test_a_repeated_id_is_reported_once_and_loses_no_wall(writer, tmp_path):
    walls = box(writer)
    for wall in walls:
        wall.entity.GlobalId = walls[0].entity.GlobalId
    report = checked(writer, tmp_path)
    assert (len(findings(report, "model-repeated-id")), finding(report, "resistance", "wall")["subject"]["area"]) == (
        1,
        approx(60),
    )


def test_an_element_with_no_material_and_the_share_that_was_decided(writer, tmp_path):
    box(writer, roof=None)
    writer.solid("IfcSlab", "Покрытие", rectangle(0, 0, 6, 4), (0, 0, 3), 0.3)
    report = checked(writer, tmp_path)
    assert "Покрытие" in finding(report, "model-no-material")["message"]
    assert report["decided_share"] == approx(60 / 84)
    for form in ("text", "html"):
        assert "decided for 71 %" in teplolint.render(teplolint.check(tmp_path / "model.ifc"), form)


@pytest.mark.parametrize(("application", "value"), [("Autodesk Revit", 900), ("ArchiCAD", 9.1)])
def test_an_impossible_u_value_fails_nothing(tmp_path, application, value):
    writer = IfcWriter("Дом", application=application)
    box(writer, wall=Buildup("Стена", (Layer("Неизвестно", 0.3),), value))
    report = checked(writer, tmp_path, "constructions: {Стена: {homogeneity: 1}}")
    assert ends(finding(report, "resistance", "wall")["actual"]) == approx((FILMS + 0.3 / 407, FILMS + 12))
    assert len(findings(report, "model-implausible-value")) == 1


def test_an_imperial_u_value_passes_no_window(writer, tmp_path):
    writer.opening(box(writer)[0], 1, 0, Filling("Окно", 1.5, 1.2, 0.9, transmittance=0.35))
    report = checked(writer, tmp_path)
    assert finding(report, "resistance", "window")["outcome"] == "undetermined"
    assert "Btu" in finding(report, "model-implausible-value")["message"]
