"""Running only some of the rules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase

from teplolint.checker.project.file import Project
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold, unknown_choice
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset, every_rule_id


class Selection(Record, frozen=True):
    """`chosen` is empty unless some rules were asked for by name."""

    chosen: frozenset[str] = frozenset()
    skipped: frozenset[str] = frozenset()

    @classmethod
    def of(cls, ruleset: Ruleset, project: Project, select: Sequence[str], ignore: Sequence[str]) -> Selection:
        """Faults of the model say what went unchecked, so only ignoring them drops them."""
        entries, rules = project.entries, list(ruleset.documented)
        complaints = [
            Diagnostic(text("{flag}: {cause}", "{flag}: {cause}", flag=flag, cause=unknown_choice(own, rules)))
            for flag, patterns in (("--select", select), ("--ignore", ignore))
            for own in patterns
            if not _matching([own], rules)
        ]
        # One file may serve several editions.
        complaints += [
            project.complaint((key, position), unknown_choice(own, rules))
            for key, patterns in (("select", entries.select), ("ignore", entries.ignore))
            for position, own in enumerate(patterns)
            if not _matching([own], rules) and not _matching([own], every_rule_id())
        ]
        if complaints:
            raise InputError(complaints)
        wanted = select or entries.select
        chosen = _matching(wanted, rules)
        unwanted = {rule for rule in (*ruleset.rules, *ruleset.reviews) if wanted and rule not in chosen}
        return cls(frozenset(chosen), frozenset(unwanted | _matching([*ignore, *entries.ignore], rules)))


def _matching(patterns: Iterable[str], rules: Iterable[str]) -> set[str]:
    folded = [fold(pattern) for pattern in patterns]
    return {rule for rule in rules if any(fnmatchcase(rule, pattern) for pattern in folded)}
