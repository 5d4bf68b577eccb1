"""Writes the pages that follow from the code and the rulesets: python docs/generate.py"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from teplolint.common.files import DATA
from teplolint.reports.commands.schema import render as project_schema
from teplolint.ruleset.clause_coverage import ListedClause, read_clauses
from teplolint.ruleset.loader import DEFAULT_RULESET, Ruleset, builtin_rulesets, load_ruleset, methods, model_rules
from teplolint.ruleset.schema import Documented, Review

_MADE = "<!-- Written by docs/generate.py. -->"
EDITIONS = sorted(
    builtin_rulesets(), key=lambda name: (name != DEFAULT_RULESET, load_ruleset(name).base is not None, name)
)


def norms() -> Iterator[tuple[Path, Ruleset]]:
    """Each folder with a list of clauses, and a ruleset that has its rules."""
    rulesets = [load_ruleset(name) for name in EDITIONS]
    yield from ((own.folder, own) for own in rulesets)
    for folder in (DATA / "methods" / name for name in methods()):
        yield (
            folder,
            next(own for own in rulesets if any(folder in file.path.parents for file in own.rule_files.values())),
        )


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cell.replace('*', '&#42;') for cell in row)} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(header), *lines[1:]])


def _status(clause: ListedClause, ruleset: Ruleset) -> str:
    by_people = [rule in ruleset.reviews for rule in clause.rules]
    parts = ["automated"] * (clause.computed or not all(by_people)) + ["needs a person"] * any(by_people)
    return "; part ".join(parts) or "not covered"


def coverage() -> str:
    blocks = ["# Coverage", _MADE, "A clause is automated, needs a person (a finding then says so), or is not covered."]
    for folder, ruleset in norms():
        listed = read_clauses(folder)
        rows = (
            (number, own.topic, _status(own, ruleset), ", ".join(f"`{rule}`" for rule in own.rules), own.note)
            for number, own in listed.clauses.items()
        )
        blocks += [f"## {listed.norm}", listed.note, _table(("Clause", "Topic", "Status", "Rules", "Note"), rows)]
    return "\n\n".join(blocks) + "\n"


def _rules(rules: Iterable[Documented]) -> str:
    def row(rule: Documented) -> Sequence[str]:
        kind = "a person" if isinstance(rule, Review) else "advisory" if rule.advisory else "mandatory"
        return f"`{rule.id}`", str(rule.title), str(rule.clause.reference) + " †" * bool(rule.clause.unverified), kind

    return _table(("Rule", "Checks", "Clause", "Kind"), map(row, rules))


def rule_list() -> str:
    blocks = [
        "# Rules",
        _MADE,
        "`teplolint rule ID` explains one in full. † marks a citation that is partly unverified.",
    ]
    for ruleset in map(load_ruleset, EDITIONS):
        blocks += [f"## `{ruleset.id}`", _rules([*ruleset.rules.values(), *ruleset.reviews.values()])]
    blocks += ["## The model's own faults", "Every ruleset has these.", _rules(model_rules().values())]
    return "\n\n".join(blocks) + "\n"


PAGES = {"coverage.md": coverage, "rule-list.md": rule_list, "teplolint.schema.json": project_schema}

if __name__ == "__main__":
    for name, page in PAGES.items():
        Path(__file__).with_name(name).write_text(page(), encoding="utf-8", newline="\n")
