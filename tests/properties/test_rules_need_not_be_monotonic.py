"""A rule's outcome and bounds hold for every value inside its bounded facts, and not only for their ends."""

from __future__ import annotations

import json
import math
import os
import random
from itertools import product
from pathlib import Path

import pytest

from teplolint.checker.engine.corners import FactReader, Query, evaluate_corners
from teplolint.checker.engine.evaluation import Evaluation, evaluate_definition, evaluate_rule, may_apply
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity
from teplolint.ruleset.loader import Ruleset, load_ruleset

SEEDS = 8 * int(os.environ.get("TEPLOLINT_MUTATIONS", "1"))
RULES_PER_SEED = 25
TABLES = {
    "notch": {"from": {0: 5, 2: 1, 3: 5}},
    "ledge": {"upto": {1: 2, 2.5: 6, 9: 2}},
    "hill": {"points": {0: 0, 3: 4, 6: 0}},
    "roof": [{"a": 1, "b": 0, "upto": 3}, {"a": -1, "b": 5}],
}
Ranges = dict[str, tuple[float, float]]


def write_ruleset(folder: Path, rules: list[dict[str, object]], **files: object) -> Ruleset:
    """Return a ruleset with the rules r0, r1 and so on. JSON is YAML too."""
    (folder / "rules").mkdir()
    tables = {name: {"title": name, "source": {"document": "Brief"}, "values": cell} for name, cell in TABLES.items()}
    common = {"clause": {"document": "Brief"}, "title": "t", "description": "d", "remedy": "r", "subject": "building"}
    contents = {"ruleset": {"id": "brief", "title": "Brief"}, "tables": {"tables": tables}, **files}
    for position, rule in enumerate(rules):
        contents[f"rules/r{position}"] = {"id": f"r{position}", "precision": 0.01, **common, **rule}
    for name, content in contents.items():
        (folder / f"{name}.yaml").write_text(json.dumps(content))
    return load_ruleset(folder)


def reader(ranges: Ranges) -> FactReader:
    return lambda name: Quantity(None, Bounds(*map(float, ranges[name])))


def evaluated(folder: Path, rule: dict[str, object], **ranges: tuple[float, float]) -> Evaluation:
    ruleset = write_ruleset(folder, [rule])
    return evaluate_rule(ruleset.rules["r0"], ruleset, reader(ranges))


@pytest.mark.parametrize(
    ("rule", "outcome"),
    [
        ({"when": "2 < x <= 3", "require": "1 >= 2"}, "undetermined"),
        ({"when": "2 < x <= 3", "require": "x >= 2"}, "pass"),
        ({"when": "x < 2 or x > 2.001", "require": "1 >= 2"}, "undetermined"),
        ({"when": "x > 4 and x < 2", "require": "1 >= 2"}, "not_applicable"),
        ({"when": "x == 1.2345", "require": "1 >= 2"}, "undetermined"),
        ({"when": "x * 7 == 1", "require": "1 >= 2"}, "undetermined"),
        ({"when": "x in (1, 2)", "require": "1 >= 2"}, "undetermined"),
        ({"when": "round(x) == 5", "require": "1 >= 2"}, "undetermined"),
        ({"let": {"y": [{"when": "1 < x < 1.1", "value": "0"}, {"value": "2"}]}, "require": "y >= 1"}, "undetermined"),
        ({"require": "(x - 3) ** 2 >= 1"}, "undetermined"),
        ({"require": "(x - 3) ** 2 <= 1"}, "undetermined"),
        ({"require": "(x - 3) ** 2 >= 0"}, "pass"),
        ({"require": "abs(x - 1) >= 0.5"}, "undetermined"),
        ({"require": "min(x, 6 - x) <= 2"}, "undetermined"),
        ({"require": "max(x, 6 - x) >= 3"}, "pass"),
        ({"require": "x * (6 - x) <= 8.9"}, "undetermined"),
        ({"require": "x * (6 - x) <= 9.1"}, "pass"),
        ({"require": "x * (6 - x) >= 9.1"}, "fail"),
        ({"require": "x + 1 >= x"}, "pass"),
        ({"require": "1 / (x - 1) <= 5"}, "undetermined"),
        ({"require": "sqrt((x - 3) ** 2 - 1) >= 0"}, "undetermined"),
        ({"require": "1 / (x * (6 - x)) >= 0"}, "undetermined"),
        ({"require": "(x + 1) * 4 / (2 * (x + 1)) >= 2"}, "pass"),
        ({"require": "notch(x) >= 2"}, "undetermined"),
        ({"require": "notch(x) >= 1"}, "pass"),
        ({"require": "ledge(x) <= 5"}, "undetermined"),
        ({"require": "hill(x) <= 3.9"}, "undetermined"),
        ({"require": "roof(x) <= 2.9"}, "undetermined"),
        ({"require": "roof(x) <= 3"}, "pass"),
    ],
)
def test_what_lies_between_0_and_6_counts(tmp_path: Path, rule: dict[str, object], outcome: str) -> None:
    assert evaluated(tmp_path, rule, x=(0, 6)).outcome == outcome


def test_a_band_is_found_in_a_range_with_no_upper_bound(tmp_path: Path) -> None:
    result = evaluated(tmp_path, {"when": "x > 4000 and x <= 4001", "require": "2 >= 4"}, x=(2.68, math.inf))
    assert (result.outcome, result.actual, result.limit) == ("undetermined", Bounds(2, 2), Bounds(4, 4))


def test_the_reported_limit_covers_a_peak(tmp_path: Path) -> None:
    assert evaluated(tmp_path, {"require": "9 >= hill(x)"}, x=(1.5, 6)).limit == Bounds(0, 4)


def test_a_divisor_that_may_be_near_zero_leaves_no_upper_bound(tmp_path: Path) -> None:
    result = evaluated(tmp_path, {"when": "x > 0", "require": "6 / x >= 1"}, x=(0, 6))
    assert (result.outcome, result.actual) == ("pass", Bounds(1, math.inf))


def test_no_building_has_a_fraction_of_a_storey(tmp_path: Path) -> None:
    rule: dict[str, object] = {"when": "storeys not in (2, 3, 4)", "require": "1 >= 2"}
    assert evaluated(tmp_path, rule, storeys=(2, 4)).outcome == "not_applicable"


def test_a_total_and_a_review_see_inside_a_range(tmp_path: Path) -> None:
    review = {"id": "look", "clause": {"document": "Brief"}, "title": "t", "description": "d", "remedy": "r"}
    ruleset = write_ruleset(
        tmp_path,
        [{"require": "1 >= 0"}],
        definitions={"figures": {"total": {"title": "t", "value": "notch(x)"}}},
        reviews={"reviews": [{**review, "subject": "building", "when": "2 < x < 3"}]},
    )
    facts = reader({"x": (0, 6)})
    total = evaluate_definition("total", ruleset.figures["total"], ruleset, facts)
    assert total is not None
    assert total.bounds == Bounds(1, 5)
    assert may_apply(ruleset.reviews["look"], ruleset, facts)


def random_number(rng: random.Random, depth: int, names: str) -> str:
    if depth == 0:
        return rng.choice([*names, *names, str(rng.randint(1, 12) / 2)])
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / (abs({}) + 1))", "({} / {})", "({} - 3) ** 2", "(-{})"]
    forms += [
        "min({}, {})",
        "max({}, {})",
        "abs({} - {})",
        "round({})",
        "sqrt(abs({}))",
        *(f"{t}({{}})" for t in TABLES),
    ]
    form = rng.choice(forms)
    return "(" + form.format(*(random_number(rng, rng.randrange(depth), names) for _ in range(2))) + ")"


def random_condition(rng: random.Random) -> str:
    a = random_number(rng, rng.randrange(3), "xy")
    b = random_number(rng, rng.randrange(2), "xy")
    k = rng.randint(0, 5)
    return rng.choice([f"{a} < {b}", f"{a} >= {b}", f"{k} < {a} <= {k + 1}", f"{a} != {k}", f"{a} in ({k}, 2.5)"])


def random_rule(rng: random.Random) -> dict[str, object]:
    branches = [{"when": random_condition(rng), "value": random_number(rng, 1, "xy")}]
    limit = random_number(rng, rng.randrange(3), "xyz")
    rule: dict[str, object] = {
        "let": {"z": [*branches, {"value": random_number(rng, 2, "xy")}]},
        "require": f"{random_number(rng, 3, 'xyz')} {rng.choice(['>=', '<='])} {limit}",
    }
    return rule | {"when": random_condition(rng)} if rng.random() < 0.4 else rule


@pytest.mark.parametrize("seed", range(SEEDS))
def test_random_rules_agree_with_dense_sampling(tmp_path: Path, seed: int) -> None:
    rng = random.Random(seed)
    ruleset = write_ruleset(tmp_path, [random_rule(rng) for _ in range(RULES_PER_SEED)])
    allowed = {"pass": {"pass", "not_applicable"}, "fail": {"fail"}, "not_applicable": {"not_applicable"}}
    unanimous = decided = 0
    for rule in ruleset.rules.values():
        ranges: Ranges = {name: (rng.randint(-1, 2), rng.randint(3, 6)) for name in "xy"}
        axes = [
            [
                *(low + step / 2 for step in range(int(2 * (high - low)) + 1)),
                *(rng.uniform(low, high) for _ in range(9)),
            ]
            for low, high in ranges.values()
        ]
        points = [reader({"x": (x, x), "y": (y, y)}) for x, y in product(*axes)]
        samples = [evaluate_corners(Query.from_rule(rule), ruleset, point)[0] for point in points]
        if any(sample.error for sample in samples) and all(s.error or s.outcome == "not_applicable" for s in samples):
            continue
        result = evaluate_rule(rule, ruleset, reader(ranges))
        outcomes = {sample.outcome for sample in samples}
        assert outcomes <= allowed.get(result.outcome, outcomes), (rule, ranges)
        for sample in samples:
            for bounds, value in ((result.actual, sample.actual), (result.limit, sample.limit)):
                assert math.isnan(value) or bounds.overlaps(Bounds.exactly(value), 1e-9), (rule, ranges)
        unanimous += any(outcomes <= group for group in allowed.values())
        decided += result.outcome != "undetermined"
    # Leaving everything undetermined would be sound too.
    assert decided >= 0.6 * unanimous
