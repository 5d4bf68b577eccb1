"""Bounds cover every value that the model gives one quantity, in whatever order."""

from itertools import permutations

import pytest
from edited_models import FILMS, PLAIN, checked_with
from helpers import WINDOW, ends, exact, finding, gbxml_box, needed_keys
from pytest import approx

from teplolint.checker.model.construction import Layer, Material, Transmittance


@pytest.mark.parametrize("values", list(permutations((1.0, 2.5, 2.0))))
@pytest.mark.parametrize("kind", ["window", "wall"])
def test_several_u_values_are_all_covered_until_one_is_stated(tmp_path, values, kind):
    first, *others = (Transmittance(value, "U", films=True) for value in values)
    fields = {"layers": (), "transmittance": first, "other_transmittances": tuple(others)}
    covered = finding(checked_with(gbxml_box(opening=WINDOW), tmp_path, kind, **fields), "resistance", kind)
    assert ends(covered["actual"]) == approx((0.4, 1))
    report = checked_with(
        gbxml_box(opening=WINDOW), tmp_path, kind, 'constructions: {"*": {resistance: 0.7}}', **fields
    )
    assert exact(finding(report, "resistance", kind)["actual"]) == 0.7


@pytest.mark.parametrize("values", list(permutations((0.25, 1.0))))
def test_a_second_u_value_counts_though_the_first_agrees_with_the_layers(tmp_path, values):
    first, second = (Transmittance(value, "U", films=False) for value in values)
    layers = (Layer((Material("А", 0.05),), 0.2),)
    report = checked_with(
        gbxml_box(), tmp_path, "wall", layers=layers, transmittance=first, other_transmittances=(second,)
    )
    assert ends(finding(report, "resistance", "wall")["actual"]) == approx((FILMS + 1, FILMS + 4))


@pytest.mark.parametrize(("first", "second"), list(permutations((0.05, 0.5))))
def test_several_conductivities_are_all_covered_until_one_is_stated(tmp_path, first, second):
    layers = (Layer((Material("А", first, other_conductivities=(second,)),), 0.2),)
    wall = finding(checked_with(gbxml_box(), tmp_path, "wall", layers=layers), "resistance", "wall")
    assert ends(wall["actual"]) == approx((FILMS + 0.4, FILMS + 4))
    assert needed_keys(wall) == [("materials", "А", "conductivity")]
    report = checked_with(gbxml_box(), tmp_path, "wall", PLAIN + "materials: {А: {conductivity: 0.1}}", layers=layers)
    assert exact(finding(report, "resistance", "wall")["actual"]) == approx(FILMS + 2)
