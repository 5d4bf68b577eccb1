"""The list of facts that `teplolint facts` shows to the author of a rule."""

from __future__ import annotations

from teplolint.checker.facts.registry import RULE_SUBJECTS, Fact, facts_for
from teplolint.checker.values.quantity import Value
from teplolint.common.i18n import Text
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.table_names import TableName

# The choices of a fact that is a number if the project file states it, and otherwise this word.
_NUMBER_OR_UNSTATED = ("unstated",)


class ListedFact(Record, frozen=True):
    """A fact, and the `subjects` whose rules may read it.

    A category lists its `choices` if they are fixed. For a number, they are the words that may stand in its place.
    """

    name: str
    meaning: Text
    subjects: tuple[str, ...]
    is_category: bool
    unit: str
    choices: tuple[Value, ...]


def list_facts(ruleset: Ruleset) -> list[ListedFact]:
    """Return every fact by name. Where the choices are a table's rows, they are those of this ruleset."""
    subjects_by_fact: dict[Fact, list[str]] = {}
    for subject in RULE_SUBJECTS:
        for registered in facts_for(subject).values():
            subjects_by_fact.setdefault(registered, []).append(subject)
    return [
        ListedFact(
            name=registered.name,
            meaning=registered.meaning or Text("", ""),
            subjects=tuple(subjects),
            is_category=bool(registered.choices) and registered.choices != _NUMBER_OR_UNSTATED,
            unit=registered.unit,
            choices=_choices(registered, ruleset),
        )
        for registered, subjects in sorted(subjects_by_fact.items(), key=lambda pair: pair[0].name)
    ]


def _choices(registered: Fact, ruleset: Ruleset) -> tuple[Value, ...]:
    if isinstance(registered.choices, tuple):
        return registered.choices
    if isinstance(registered.choices, TableName) and ruleset.has_table(registered.choices):
        return tuple(ruleset.table(registered.choices).rows())
    return ()
