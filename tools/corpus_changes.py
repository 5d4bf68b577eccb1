"""Lists what differs between two snapshots of one model."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

Sections = Mapping[str, Mapping[str, Any]]


def changes(before: Sections, after: Sections) -> dict[str, list[str]]:
    """Return a line for each change, by section. A finding that came or went is listed once, under its outcome."""
    came_or_went = before["outcomes"].keys() ^ after["outcomes"].keys()
    by_section = {}
    for section in after:
        old, new = before[section], after[section]
        labels = [label for label in {**old, **new} if old.get(label) != new.get(label)]
        if section != "outcomes":
            labels = [label for label in labels if not came_or_went & {label, label.rpartition(": ")[0]}]
        if section == "wording":
            lines = labels
        else:
            lines = [f"{label}: {_shown(old.get(label))} → {_shown(new.get(label))}" for label in labels]
        if lines:
            by_section[section] = lines
    return by_section


def report_lines(model: str, by_section: Mapping[str, list[str]], most: int | None) -> Iterator[str]:
    """Yield the model's changes under their headings, at most `most` under each."""
    yield model
    for section, lines in by_section.items():
        yield f"  {section} ({len(lines)})"
        yield from (f"    {line}" for line in lines[:most])
        if most is not None and len(lines) > most:
            yield f"    and {len(lines) - most} more"


def _shown(value: object) -> str:
    if value is None:
        return "none"
    if isinstance(value, list):
        ends = ("unbounded" if end is None else f"{end:g}" for end in value)
        return "…".join(dict.fromkeys(ends))
    return str(value)
