"""The output of `teplolint facts`: what a rule may read, with units."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.facts.listing import ListedFact
from teplolint.common.i18n import Text, joined, text
from teplolint.common.units import UNITS
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import dumps
from teplolint.reports.writers.terminal import highlight, wrap


def as_json(facts: Sequence[ListedFact], options: ReportOptions) -> str:
    """Return the facts as a JSON list. The unit is spelt as rule files spell it."""
    return dumps(
        [
            {
                "name": fact.name,
                "meaning": options.say(fact.meaning),
                "subjects": list(fact.subjects),
                "kind": "category" if fact.is_category else "number",
                "unit": fact.unit,
                "choices": list(fact.choices),
            }
            for fact in facts
        ]
    )


def as_text(facts: Sequence[ListedFact], options: ReportOptions) -> str:
    """Return the facts under a heading for each group of subjects, those that every rule may read first."""
    by_subjects: dict[tuple[str, ...], list[ListedFact]] = {}
    for fact in sorted(facts, key=lambda fact: (-len(fact.subjects), fact.subjects)):
        by_subjects.setdefault(fact.subjects, []).append(fact)
    name_width = max((len(fact.name) for fact in facts), default=0)
    blocks = []
    for subjects, members in by_subjects.items():
        heading = text(
            "Для правил с subject: {subjects}", "For rules with subject: {subjects}", subjects=joined(subjects)
        )
        lines = [highlight(options.say(heading), options)]
        for fact in members:
            description = f"{options.say(fact.meaning)} [{options.say(_unit_or_choices(fact))}]"
            lines.append(wrap(description.strip(), f"  {fact.name:{name_width}}  "))
        blocks.append("\n".join(lines))
    return "\n\n".join(blocks) + "\n"


def _unit_or_choices(fact: ListedFact) -> Text:
    words = [str(choice).lower() if isinstance(choice, bool) else choice for choice in fact.choices]
    if fact.is_category:
        return joined(words) if words else text("слово", "a word")
    unit = UNITS[fact.unit].label if fact.unit else text("число", "a number")
    return text("{unit} или {words}", "{unit}, or {words}", unit=unit, words=joined(words)) if words else unit
