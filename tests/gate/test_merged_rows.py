"""A baseline, a waiver or a report that knows the pieces of a row one by one still finds them."""

import json
import re

import pytest
from helpers import MOSCOW, saved
from patchwork import BARE, HOMOGENEOUS, patchwork, walled

import teplolint

# What the release that had no rows wrote for the walls of `house`: name in mm, fingerprint, resistance and area.
FAMILY = "5084d62cb830f8a63d4b"
LIMIT = 3.13019
MAIN = (300, "78afade90951f3bd0b73", 1.720921, 77.82)
THINNER = (296, "55bfea9770135d4f61f2", 1.620921, 6.0)
SLIVER = (250, "9f9b27bc2b8bb78cac54", 0.470921, 0.18)


def house(folder, *waivers, thinner=0.046, width=2):
    entries = [{"rule": "resistance", "reason": "согласовано", **waiver} for waiver in waivers]
    project = f"{MOSCOW}{HOMOGENEOUS}select: [resistance]\nwaivers: {json.dumps(entries, ensure_ascii=False)}"
    return saved(patchwork((walled(thinner), width), (BARE, 0.06), wall=walled(0.05)), folder, project)


def exactly(value):
    return {"min": value, "max": value}


def released_baseline(folder, *pieces):
    known = [
        {"family": FAMILY, "rule": "resistance", "subject": f"Стена «Стена», {size} мм", "outcome": "fail"}
        | {"margin": exactly(resistance - LIMIT), "area": area, "elements": 0}
        for size, _, resistance, area in pieces
    ]
    model = {
        "path": "model.xml",
        "building": "building",
        "name": "Дом",
        "ruleset": "snip-23-02-2003",
        "findings": known,
    }
    path = folder / "baseline.json"
    path.write_text(json.dumps({"schema": 1, "models": [model]}), encoding="utf-8")
    return path


def checked(path, **options):
    (model,) = teplolint.check(path, **options).models
    return model


def wall_of(model):
    (wall,) = (finding for finding in model.findings if finding.subject.element == "wall")
    return wall


def statuses(model):
    return [use.status for use in model.waivers]


class TestBaseline:
    def test_a_mere_merge_is_neither_new_nor_worse_nor_mended(self, tmp_path):
        model = checked(house(tmp_path), baseline=released_baseline(tmp_path, MAIN, THINNER, SLIVER))
        assert (model.gate, model.mended) == ("pass", 0)
        assert {finding.novelty for finding in model.findings if finding.is_open} == {"known"}

    def test_a_worse_piece_that_grows_is_worse(self, tmp_path):
        model = checked(house(tmp_path, width=4), baseline=released_baseline(tmp_path, MAIN, THINNER, SLIVER))
        assert (model.gate, wall_of(model).novelty) == ("fail", "worse")

    def test_bounds_that_only_widen_are_worse_unless_an_earlier_release_wrote_the_baseline(self, tmp_path):
        path = house(tmp_path)
        teplolint.write_baseline(teplolint.check(path), tmp_path / "present.json")
        path.write_text(
            re.sub(r"<Conductivity[^>]*>0.8</Conductivity>", "", path.read_text("utf-8")).replace("Кирпич", "Икс"),
            "utf-8",
        )
        assert wall_of(checked(path, baseline=tmp_path / "present.json")).novelty == "worse"
        assert wall_of(checked(path, baseline=released_baseline(tmp_path, MAIN, THINNER))).novelty == "known"

    def test_one_piece_may_be_waived_and_the_other_known(self, tmp_path):
        path = house(tmp_path, {"fingerprint": THINNER[1]})
        assert checked(path, baseline=released_baseline(tmp_path, MAIN)).gate == "pass"


class TestWaivers:
    @pytest.mark.parametrize("piece", [MAIN, THINNER, SLIVER])
    def test_a_waiver_for_one_piece_is_used_and_spares_no_other(self, tmp_path, piece):
        for waiver in ({"fingerprint": piece[1]}, {"subject": f"Стена «Стена», {piece[0]} мм"}):
            model = checked(house(tmp_path, waiver))
            assert (model.gate, statuses(model)) == ("fail", ["applied"])

    def test_waivers_for_all_the_pieces_waive_the_row(self, tmp_path):
        model = checked(house(tmp_path, {"fingerprint": MAIN[1]}, {"subject": "Wall “Стена”, 296 mm"}))
        assert (model.gate, statuses(model)) == ("pass", ["applied", "applied"])

    def test_the_row_is_waived_by_its_name_or_its_fingerprint(self, tmp_path):
        wall = wall_of(checked(house(tmp_path)))
        for waiver in ({"fingerprint": wall.fingerprint}, {"subject": wall.subject.name.render("ru")}):
            assert checked(house(tmp_path, waiver)).gate == "pass"

    @pytest.mark.parametrize(("size", "gate", "status"), [(292, "pass", "applied"), (380, "fail", "unused")])
    def test_a_thickness_in_a_name_may_shift_a_little(self, tmp_path, size, gate, status):
        model = checked(house(tmp_path, {"fingerprint": MAIN[1]}, {"subject": f"Стена «Стена», {size} мм"}))
        assert (model.gate, statuses(model)) == (gate, ["applied", status])


class TestDiff:
    def released_report(self, folder):
        """Return the path of the house's report, with the findings about walls as the release wrote them."""
        report = json.loads(teplolint.render(teplolint.check(house(folder)), "json"))
        (model,) = report["models"]
        model["findings"] = [finding for finding in model["findings"] if not finding["pieces"] + finding["replaces"]]
        model["findings"] += [
            {"rule": "resistance", "outcome": "fail", "fingerprint": fingerprint, "family": FAMILY, "unit": "m²·K/W"}
            | {"subject": {"kind": "assembly", "name": f"Wall “Стена”, {size} mm", "area": area}}
            | {"actual": exactly(resistance), "limit": exactly(LIMIT)}
            for size, fingerprint, resistance, area in (MAIN, THINNER, SLIVER)
        ]
        path = folder / "old.json"
        path.write_text(json.dumps(report), encoding="utf-8")
        return path

    def test_a_mere_merge_is_no_change(self, tmp_path):
        assert teplolint.diff(self.released_report(tmp_path), house(tmp_path)).models[0].changes == ()

    def test_a_piece_that_changes_is_shown(self, tmp_path):
        old = self.released_report(tmp_path)
        (change,) = teplolint.diff(old, house(tmp_path, thinner=0.048)).models[0].changes
        assert (change.old.fingerprint, change.new.actual.min) == (THINNER[1], pytest.approx(1.670921))
