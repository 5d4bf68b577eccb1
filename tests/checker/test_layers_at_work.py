"""Air, vapour, summer and floors. The examples are those of the guide to SNiP II-3-79*, sections 3 to 5, recomputed."""

import random

import psychrolib
import pytest
from generator.element_types import Buildup, Layer
from helpers import BRICK, CONCRETE, DOOR, WOOL, checked, ends, exact, finding, findings, gbxml_box, needed_keys
from pytest import approx

from teplolint.checker.physics.moisture import saturation_pressure


def step(found, symbol):
    return exact(next(own for own in found["trace"] if own["symbol"] == symbol)["value"])


class TestSummer:
    TASHKENT = (
        "site: {city: Ташкент, outdoor_temperature: -15, heating_temperature: 2.4, heating_days: 130,\n"
        "  july_temperature: 26.9, july_amplitude: 23.7, july_wind: 1.4, latitude: 41.3}\nbuilding: {use: residential}\n"
    )
    MORTAR = Layer("Раствор", 0.02, 0.76)

    def panel(self, tmp_path, project, thickness=0.21):
        wall = Buildup("Стена", (self.MORTAR, Layer("Керамзитобетон", thickness, 0.41), self.MORTAR))
        return finding(checked(gbxml_box(wall=wall), tmp_path, self.TASHKENT + project), "summer-stability", "wall")

    def test_the_tashkent_panel(self, tmp_path):
        project = "materials: {Раствор: {heat_absorption: 9.6}, Керамзитобетон: {heat_absorption: 5.49}}\nconstructions: {Стена: {absorptance: 0.4}}"
        found = self.panel(tmp_path, project)
        assert [step(found, symbol) for symbol in ("D", "ν", "Aτ")] == approx([3.32, 15.1, 1.56], rel=0.005)
        assert 19.5 in [approx(own["value"]["min"], abs=0.05) for own in found["trace"] if own["symbol"] == "αext"]
        assert (found["outcome"], exact(found["limit"])) == ("pass", approx(1.9, abs=0.05))

    def test_unknown_absorption_is_asked_for(self, tmp_path):
        found = self.panel(tmp_path, "")
        assert found["outcome"] == "undetermined"
        assert ("materials", "Керамзитобетон", "heat_absorption") in needed_keys(found)

    def test_one_heavy_layer_is_enough_to_waive_it(self, tmp_path):
        assert (
            self.panel(tmp_path, "materials: {Керамзитобетон: {heat_absorption: 5.49}}", 0.4)["outcome"]
            == "not_applicable"
        )

    @pytest.mark.parametrize(
        ("city", "outcome"), [("Москва", "not_applicable"), ("Астрахань", "undetermined"), ("Мытищи", "undetermined")]
    )
    def test_july_comes_from_the_town(self, tmp_path, city, outcome):
        report = checked(gbxml_box(), tmp_path, f"site: {{city: {city}}}\nbuilding: {{use: residential}}")
        assert finding(report, "summer-stability", "wall")["outcome"] == outcome


class TestFloors:
    MASTIC, SLAB = Layer("Мастика", 0.001, 0.18), Layer("Плита", 0.14, 1.74)
    LINOLEUM = (MASTIC, Layer("Подоснова", 0.002, 0.047), Layer("Линолеум", 0.0015, 0.33))
    ABSORPTION = {"Паркет": 5, "Мастика": 4.56, "Плита": 16.77, "Подоснова": 0.92, "Линолеум": 7.52, "Подготовка": 5.83}  # noqa: RUF012

    def floor(self, tmp_path, layers, extra="", known=None):
        stated = ", ".join(
            f"{name}: {{heat_absorption: {self.ABSORPTION[name]}}}"
            for name in known or {layer.material for layer in layers}
        )
        report = checked(gbxml_box(floor=Buildup("Пол", layers)), tmp_path, f"materials: {{{stated}}}\n{extra}")
        return findings(report, "floor-absorption")

    @pytest.mark.parametrize(
        ("layers", "expected", "outcome"),
        [
            ((SLAB, MASTIC, Layer("Паркет", 0.016, 0.18)), 10.6, "pass"),
            ((SLAB, *LINOLEUM), 13.2, "fail"),
            ((SLAB, Layer("Подготовка", 0.02, 0.37), *LINOLEUM), 9.5, "pass"),
            ((SLAB,), 2 * 16.77, "fail"),
        ],
    )
    def test_the_guides_floors(self, tmp_path, layers, expected, outcome):
        (found,) = self.floor(tmp_path, layers)
        assert (exact(found["actual"]), found["outcome"]) == (approx(expected, rel=0.01), outcome)

    def test_only_the_layers_that_are_felt_are_needed(self, tmp_path):
        (found,) = self.floor(tmp_path, (self.SLAB, Layer("Паркет", 0.02, 0.18)), known=["Паркет"])
        assert exact(found["actual"]) == 10

    def test_a_covering_of_no_thickness_is_not_skipped(self, tmp_path):
        (found,) = self.floor(tmp_path, (self.SLAB, Layer("Паркет", 0, 0.18)))
        assert (found["outcome"], needed_keys(found)) == ("undetermined", [("constructions", "Пол", "heat_absorption")])

    def test_a_bathroom_is_left_out(self, tmp_path):
        assert self.floor(tmp_path, (self.SLAB,), "zones: {Комната: {function: service}}") == []


class TestAir:
    KAUNAS = "site: {city: Каунас, outdoor_temperature: -20, heating_temperature: -0.5, heating_days: 192, wind: 4.9}\nbuilding: {use: residential, temperature: 18, height: 15}\n"  # noqa: E501

    def test_the_kaunas_wall(self, tmp_path):
        writer = gbxml_box(wall=Buildup("Стена", (Layer("Пенобетон", 0.24, 0.3),)))
        found = finding(
            checked(writer, tmp_path, self.KAUNAS + "materials: {Пенобетон: {air_resistance: 196, at_thickness: 0.1}}"),
            "air-resistance",
            "wall",
        )
        assert (step(found, "Δp"), exact(found["limit"]), exact(found["actual"])) == approx(
            (24.6, 49.2, 470), rel=0.002
        )

    @pytest.mark.parametrize(
        ("cavity", "expected"),
        [("{cavity: ventilated}", (18, 18)), ("{cavity: closed}", (218, 218)), ("{}", (18, 218))],
    )
    def test_cladding_counts_only_beyond_a_closed_cavity(self, tmp_path, cavity, expected):
        wall = Buildup("Стена", (BRICK, Layer("Воздушная прослойка", 0.04), Layer("Лист", 0.006, 0.5)))
        project = (
            self.KAUNAS
            + f"materials: {{Кирпич: {{air_resistance: 18}}, Лист: {{air_resistance: 200}}, Воздушная прослойка: {cavity}}}"
        )
        assert (
            ends(finding(checked(gbxml_box(wall=wall), tmp_path, project), "air-resistance", "wall")["actual"])
            == expected
        )

    def test_a_door(self, tmp_path):
        found = finding(
            checked(gbxml_box(opening=DOOR), tmp_path, self.KAUNAS + "constructions: {Дверь: {air_resistance: 0.25}}"),
            "air-resistance",
            "door",
        )
        assert (found["outcome"], 24.6 / exact(found["actual"])) == ("pass", approx(2.46**0.5 / 0.25, rel=0.002))


class TestVapour:
    """By hand for Moscow: three months at −8.9 °C, four at 0.625, five at 14.6; 151 frosty days at −6.58 °C and 364 Pa."""

    MATERIALS = "materials: {Кирпич: {vapour_permeability: 0.11}, Вата: {vapour_permeability: 0.3, density: 100, moisture_gain: 3}%s}"

    def wall(self, tmp_path, *layers, extra=""):
        return finding(
            checked(gbxml_box(wall=Buildup("Стена", layers)), tmp_path, self.MATERIALS % extra),
            "vapour-resistance",
            "wall",
        )

    @staticmethod
    def saturated(temperature):
        psychrolib.SetUnitSystem(psychrolib.SI)
        return psychrolib.GetSatVapPres(temperature)

    @pytest.mark.parametrize("temperature", [-25, -6, 0, 14, 30])
    def test_saturation_pressure_agrees_with_another_library(self, temperature):
        assert saturation_pressure(temperature) == approx(self.saturated(temperature), rel=0.004)

    def test_both_conditions_for_insulation_on_the_inside(self, tmp_path):
        found = self.wall(tmp_path, WOOL, BRICK)
        share, inside, outer = (1 / 8.7 + 5) / (1 / 8.7 + 5.3125 + 1 / 23), 0.55 * self.saturated(20), 0.25 / 0.11
        year = (
            sum(months * self.saturated(20 - (20 - t) * share) for months, t in ((3, -8.9), (4, 0.625), (5, 14.6))) / 12
        )
        frost = self.saturated(20 - 26.58 * share)
        first = (inside - year) * outer / (year - 766.7)
        second = 0.0024 * 151 * (inside - frost) / (100 * 0.2 * 3 + 0.0024 * (frost - 364) * 151 / outer)
        assert (step(found, "Rvp1"), step(found, "Rvp2"), exact(found["actual"])) == approx(
            (first, second, 0.2 / 0.3), rel=0.02
        )
        assert found["outcome"] == "fail"
        assert f"at least {exact(found['details']['barrier']):.3f}"[:-1] in found["remedy"]

    def test_a_film_of_no_thickness_on_the_warm_side_mends_it(self, tmp_path):
        found = self.wall(tmp_path, Layer("Плёнка", 0, 0.3), WOOL, BRICK, extra=", Плёнка: {vapour_resistance: 7.3}")
        assert (found["outcome"], exact(found["actual"])) == ("pass", approx(7.3 + 0.2 / 0.3))

    def test_the_plane_of_a_wall_of_one_material(self, tmp_path):
        assert exact(self.wall(tmp_path, Layer("Кирпич", 0.66, 0.8))["actual"]) == approx(4, rel=1e-4)

    def test_a_ventilated_facade_needs_nothing(self, tmp_path):
        found = self.wall(tmp_path, BRICK, WOOL, Layer("Вентзазор", 0.04), Layer("Лист", 0.01, 1))
        assert (found["outcome"], exact(found["limit"])) == ("pass", 0)

    def test_an_attic_floor(self, tmp_path):
        report = checked(
            gbxml_box(roof=Buildup("Верх", (CONCRETE, WOOL)), above="Чердак"),
            tmp_path,
            self.MATERIALS % ", Бетон: {vapour_permeability: 0.03}",
        )
        found = finding(report, "vapour-resistance", "roof")
        assert (exact(found["actual"]), exact(found["limit"])) == approx(
            (0.2 / 0.03 + 0.2 / 0.3, 0.0012 * (1286 - 364)), rel=0.005
        )

    def test_an_unknown_layer_hides_the_plane(self, tmp_path):
        found = self.wall(tmp_path, BRICK, WOOL, Layer("Облицовка", 0.1))
        assert (found["outcome"], needed_keys(found)) == ("undetermined", [("materials", "Облицовка", "conductivity")])

    def test_bounds_hold_whatever_the_unstated_figures_are(self, tmp_path):
        chance, facing = random.Random(5), Layer("Облицовка", 0.05, 0.9)
        wide = self.wall(tmp_path, BRICK, WOOL, facing)["limit"]
        for _ in range(6):
            one = self.wall(
                tmp_path,
                BRICK,
                WOOL,
                facing,
                extra=f", Облицовка: {{vapour_permeability: {chance.uniform(0.001, 0.6):.3f}}}",
            )
            assert wide["min"] <= exact(one["limit"]) <= wide["max"]

    @pytest.mark.parametrize(
        "typed",
        [
            "[-10,2, -9,2, -4,3, 4,4, 11,9, 16, 18,1, 16,3, 10,7, 4,3, -1,9, -7,3]",
            "-10.2 -9.2 -4.3 4.4 11.9 16 18.1 16.3 10.7 4.3 -1.9 -7.3",
        ],
    )
    def test_months_may_be_stated(self, tmp_path, typed):
        project = f"site:\n  city: Мытищи\n  monthly_temperatures: {typed}\nbuilding: {{use: residential}}"
        found = finding(checked(gbxml_box(), tmp_path, project), "vapour-resistance", "roof")
        assert "monthly_temperatures" not in {key[-1] for key in needed_keys(found)}
