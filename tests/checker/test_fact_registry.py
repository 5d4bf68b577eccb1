"""What a fact declares of itself is what it returns, and no two facts share a name."""

from pathlib import Path

import pytest

from teplolint import batch
from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.registry import RULE_SUBJECTS, fact, facts_for, read_fact
from teplolint.common.errors import InputError
from teplolint.ruleset.loader import methods
from teplolint.ruleset.table_names import TableName

# The choices of a number that may be absent.
UNSTATED = ("unstated",)
SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.mark.parametrize("subject_type", [Assembly, CheckContext])
def test_a_second_fact_of_one_name_is_refused(subject_type):
    original = facts_for("assembly")["rated_resistance"]

    def rated_resistance(subject):
        raise AssertionError

    with pytest.raises(ValueError, match=r"rated_resistance is defined in both \S*reduced_resistance and"):
        fact(subject_type)(rated_resistance)
    facts_for.cache_clear()
    assert facts_for("assembly")["rated_resistance"] is original


def test_every_fact_says_what_it_means():
    facts = [registered for subject in RULE_SUBJECTS for registered in facts_for(subject).values()]
    assert (
        sorted({f"{registered.compute.__module__}.{registered.name}" for registered in facts if not registered.meaning})
        == []
    )


@pytest.mark.parametrize("ruleset", ["sp-50-2024", "snip-23-02-2003", "snip-ii-3-79"])
@pytest.mark.parametrize("sample", ["house", "block", "workshop"])
def test_a_fact_has_the_unit_or_the_choices_that_it_declares(sample, ruleset):
    project = batch.read_project(SAMPLES / sample / "teplolint.yaml")
    checker = batch.checker_for(project, batch.Settings(ruleset, advisories=tuple(methods())))
    building = checker.building(batch.buildings([SAMPLES / sample / f"{sample}.xml"], project)[0])
    subjects = {
        "building": [building],
        "part": building.parts,
        "zone": building.rooms[:3],
        "unheated": building.unheated,
        "shell": building.shell,
        "assembly": [*building.assemblies, *building.floors],
    }
    wrong, read_count = set(), 0
    for kind, members in subjects.items():
        for name, declared in facts_for(kind).items():
            for subject in members:
                try:
                    quantity = read_fact(subject, name)
                except (InputError, ArithmeticError, LookupError, AssertionError, ValueError):
                    # Such as a window's fact of a wall, or one that needs another edition's table.
                    continue
                read_count += 1
                choices = declared.choices
                if isinstance(choices, TableName) or choices is str:
                    is_right = bool(quantity.choices)
                elif (choices and choices != UNSTATED) or any(
                    isinstance(choice, str | bool) for choice in quantity.choices
                ):
                    is_right = bool(quantity.choices) and set(quantity.choices) <= set(choices)
                else:
                    # A value that stays out of traces carries no unit.
                    is_right = quantity.unit == declared.unit or not quantity.title
                if not is_right:
                    wrong.add(f"{declared.compute.__module__}.{name}: {quantity.choices or quantity.unit}")
    assert sorted(wrong) == []
    assert read_count > 300
