"""Writes the pages that follow from the code and the rulesets: python docs/generate.py"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from teplolint.common.files import DATA
from teplolint.reports.commands.schema import render as project_schema
from teplolint.ruleset.clause_coverage import ListedClause, read_clauses
from teplolint.ruleset.loader import DEFAULT_RULESET, Ruleset, builtin_rulesets, load_ruleset, methods, model_rules
from teplolint.ruleset.schema import Documented, Review

_GENERATED_NOTICE = "<!-- Written by docs/generate.py. -->"


def _edition_order(name: str) -> tuple[bool, bool, str]:
    """Return a sort key that puts the default ruleset first, and those that extend another last."""
    return name != DEFAULT_RULESET, load_ruleset(name).base is not None, name


EDITIONS = sorted(builtin_rulesets(), key=_edition_order)


def norms() -> Iterator[tuple[Path, Ruleset]]:
    """Yield each folder that has a list of clauses, with a ruleset that includes its rules."""
    rulesets = [load_ruleset(name) for name in EDITIONS]
    for ruleset in rulesets:
        yield ruleset.folder, ruleset
    for method in methods():
        folder = DATA / "methods" / method
        yield folder, next(ruleset for ruleset in rulesets if _has_rules_from(ruleset, folder))


def _has_rules_from(ruleset: Ruleset, folder: Path) -> bool:
    return any(folder in file.path.parents for file in ruleset.rule_files.values())


def _markdown_row(cells: Sequence[str]) -> str:
    # The asterisk in a title such as SNiP II-3-79* would otherwise start emphasis.
    return "| " + " | ".join(cell.replace("*", "&#42;") for cell in cells) + " |"


def _markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    separator = "|" + "---|" * len(header)
    return "\n".join([_markdown_row(header), separator, *map(_markdown_row, rows)])


def _clause_status(clause: ListedClause, ruleset: Ruleset) -> str:
    """Return whether the clause is automated, needs a person, is partly each, or is not covered."""
    statuses = []
    if clause.computed or any(rule not in ruleset.reviews for rule in clause.rules):
        statuses.append("automated")
    if any(rule in ruleset.reviews for rule in clause.rules):
        statuses.append("needs a person")
    return "; part ".join(statuses) or "not covered"


def coverage() -> str:
    """Return the page that says, for each clause of each norm, how it is checked."""
    blocks = [
        "# Coverage",
        _GENERATED_NOTICE,
        "A clause is automated, needs a person (a finding then says so), or is not covered.",
    ]
    for folder, ruleset in norms():
        clause_list = read_clauses(folder)
        rows = []
        for number, clause in clause_list.clauses.items():
            rule_ids = ", ".join(f"`{rule}`" for rule in clause.rules)
            rows.append((number, clause.topic, _clause_status(clause, ruleset), rule_ids, clause.note))
        table = _markdown_table(("Clause", "Topic", "Status", "Rules", "Note"), rows)
        blocks += [f"## {clause_list.norm}", clause_list.note, table]
    return "\n\n".join(blocks) + "\n"


def _rule_row(rule: Documented) -> Sequence[str]:
    if isinstance(rule, Review):
        kind = "a person"
    elif rule.advisory:
        kind = "advisory"
    else:
        kind = "mandatory"
    citation = str(rule.clause.reference)
    if rule.clause.unverified:
        citation += " †"
    return f"`{rule.id}`", str(rule.title), citation, kind


def _rule_table(rules: Iterable[Documented]) -> str:
    return _markdown_table(("Rule", "Checks", "Clause", "Kind"), map(_rule_row, rules))


def rule_list() -> str:
    """Return the page that lists the rules of each ruleset."""
    blocks = [
        "# Rules",
        _GENERATED_NOTICE,
        "`teplolint rule ID` explains one in full. † marks a citation that is partly unverified.",
    ]
    for ruleset in map(load_ruleset, EDITIONS):
        blocks += [f"## `{ruleset.id}`", _rule_table([*ruleset.rules.values(), *ruleset.reviews.values()])]
    blocks += ["## The model's own faults", "Every ruleset has these.", _rule_table(model_rules().values())]
    return "\n\n".join(blocks) + "\n"


PAGES = {"coverage.md": coverage, "rule-list.md": rule_list, "teplolint.schema.json": project_schema}

if __name__ == "__main__":
    for name, render_page in PAGES.items():
        Path(__file__).with_name(name).write_text(render_page(), encoding="utf-8", newline="\n")
