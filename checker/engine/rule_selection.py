"""Decides which rules run, from --select and --ignore and the same keys of the project file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

from teplolint.checker.project.file import Project
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold, unknown_choice
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset, every_rule_id


class Selection(Record, frozen=True):
    """The ids of the rules that were asked for and of those that do not run. Both are empty in a full check."""

    chosen: frozenset[str] = frozenset()
    skipped: frozenset[str] = frozenset()

    @classmethod
    def of(cls, ruleset: Ruleset, project: Project, select: Sequence[str], ignore: Sequence[str]) -> Selection:
        """Return the selection that these ids or globs make. Raises InputError for one that matches no rule.

        `select` replaces the project file's list, and `ignore` adds to its list.
        """
        rule_ids = list(ruleset.documented)
        diagnostics = [*_unmatched_flags(select, ignore, rule_ids), *_unmatched_project_keys(project, rule_ids)]
        if diagnostics:
            raise InputError(diagnostics)
        select_patterns = select or project.entries.select
        chosen = _matching_ids(select_patterns, rule_ids)
        skipped = _matching_ids([*ignore, *project.entries.ignore], rule_ids)
        if select_patterns:
            # The faults of the model say what went unchecked, so only ignoring them drops them.
            skipped |= {*ruleset.rules, *ruleset.reviews} - chosen
        return cls(chosen=frozenset(chosen), skipped=frozenset(skipped))


def _unmatched_flags(select: Sequence[str], ignore: Sequence[str], rule_ids: list[str]) -> Iterator[Diagnostic]:
    for flag, patterns in (("--select", select), ("--ignore", ignore)):
        for pattern in patterns:
            if not _matching_ids([pattern], rule_ids):
                cause = unknown_choice(pattern, rule_ids)
                yield Diagnostic(text("{flag}: {cause}", "{flag}: {cause}", flag=flag, cause=cause))


def _unmatched_project_keys(project: Project, rule_ids: list[str]) -> Iterator[Diagnostic]:
    for key, patterns in (("select", project.entries.select), ("ignore", project.entries.ignore)):
        for position, pattern in enumerate(patterns):
            # One project file may serve several editions of the norm, so another edition's rule is no mistake.
            if not _matching_ids([pattern], rule_ids) and not _matching_ids([pattern], every_rule_id()):
                yield project.complaint((key, position), unknown_choice(pattern, rule_ids))


def _matching_ids(patterns: Iterable[str], rule_ids: Iterable[str]) -> set[str]:
    folded_patterns = [fold(pattern) for pattern in patterns]
    return {rule_id for rule_id in rule_ids if any(fnmatchcase(rule_id, pattern) for pattern in folded_patterns)}
