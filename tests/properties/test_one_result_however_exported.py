"""One building gives one result, however it is exported."""

import pytest
from helpers import findings
from properties.buildings import SEEDS, building_from
from properties.exports import VARIANTS, differs_from_plain
from properties.results import report_of, resistance_range
from pytest import approx

CASES = [(seed, variant) for seed in SEEDS for variant in VARIANTS if differs_from_plain(building_from(seed), variant)]


def summary(report):
    """Return the verdict and, by kind of element, the outcomes, the resistance and the area."""
    values = {("building", "verdict"): report["verdict"]}
    for kind in {finding["subject"]["element"] for finding in findings(report, "resistance")}:
        rated = findings(report, "resistance", kind)
        values[kind, "outcomes"] = sorted({finding["outcome"] for finding in rated})
        values[kind, "resistance"] = resistance_range(rated)
        values[kind, "area"] = round(sum(finding["subject"]["area"] or 0 for finding in rated), 2)
    return values


def agree(quantity, value, plain):
    tolerance = {"resistance": 0.05, "area": 0.03}.get(quantity)
    if tolerance is None or value is None or plain is None:
        return value == plain
    return value == approx(plain, rel=tolerance)


@pytest.mark.parametrize(("seed", "variant"), CASES)
def test_an_export_gives_the_result_of_the_plain_one(seed, variant):
    building = building_from(seed)
    plain, varied = summary(report_of(building, "plain")), summary(report_of(building, variant))
    differences = [
        f"{kind} {quantity} {varied.get((kind, quantity))}, plainly {plain.get((kind, quantity))}"
        for kind, quantity in sorted(plain | varied, key=str)
        if not agree(quantity, varied.get((kind, quantity)), plain.get((kind, quantity)))
    ]
    assert not differences, f"{building}, {variant}: {'; '.join(differences)}"
