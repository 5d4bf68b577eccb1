"""Missing inputs and assumptions as lines for a terminal, with project-file keys that are ready to be copied."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from teplolint.checker.values.notes import Assumption, Key, MissingInput, as_yaml, spelled_key
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.terminal import wrap


def missing_input_lines(missing_inputs: Iterable[MissingInput], options: ReportOptions) -> list[str]:
    """Return the missing keys as nested YAML, with a comment that says what each key holds."""
    # Each key maps to the keys directly under it. One that only groups others has None for its input.
    children: dict[Key, dict[Key, MissingInput | None]] = defaultdict(dict)
    for missing in missing_inputs:
        for depth in range(len(missing.key)):
            parent = missing.key[:depth]
            child = missing.key[: depth + 1]
            children[parent].setdefault(child, missing if child == missing.key else None)

    def lines_under(parent: Key) -> Iterator[str]:
        for key, missing in children[parent].items():
            indent = "  " * len(key)
            line = f"{indent}{options.say(spelled_key(key, len(parent)))}:"
            yield f"{line}  # {options.say(missing.what)}" if missing else line
            yield from lines_under(key)

    return list(lines_under(()))


def assumption_lines(assumptions: Iterable[Assumption], options: ReportOptions) -> list[str]:
    """Return a bullet for each assumption. The key that overrides it follows on a separate line, never wrapped."""
    lines = []
    for assumption in assumptions:
        lines.append(wrap(options.say(assumption.what), "  - "))
        if assumption.key:
            lines.append(f"      {options.say(as_yaml(assumption.key))}")
    return lines
