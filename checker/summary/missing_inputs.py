"""What a model's project file has to state, gathered by entry and weighed by the area that it would settle."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from teplolint.checker.facts.constructions.layer_resistance import need_resistance
from teplolint.checker.model.construction import Layer
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.result import ModelResult
from teplolint.checker.values.notes import NAMED_SECTIONS, Assumption, Key, MissingInput
from teplolint.common.i18n import Text, quoted
from teplolint.common.records import Record
from teplolint.ruleset.material_catalogue import Match, families, identify, select, suggest

_MOST_SUGGESTED = 6


class MissingEntry(Record, frozen=True):
    """`needs` are the keys under `key`. `area` is 0 for what only the building as a whole needs."""

    key: Key
    needs: tuple[MissingInput, ...]
    area: float
    layers: tuple[Layer, ...] = ()
    suggestions: tuple[Match, ...] = ()
    doubts: tuple[Text, ...] = ()


class Questionnaire(Record, frozen=True):
    path: Path
    ruleset: str | None
    city: str | None
    use: str | None
    uses: tuple[str, ...]
    entries: tuple[MissingEntry, ...]
    assumptions: tuple[Assumption, ...]
    climate: str | None = None


def entries_for(results: Iterable[ModelResult]) -> tuple[MissingEntry, ...]:
    """The largest area first. Advisory rules ask for nothing."""
    needs: dict[Key, dict[Key, MissingInput]] = defaultdict(dict)
    areas: dict[Key, dict[object, float]] = defaultdict(dict)
    layers: dict[str, tuple[Layer, ...]] = {}
    doubts: list[Text] = []
    for result in results:
        doubts += (own.statement for own in result.findings if own.rule.id == "model-implausible-value")
        assumed = {assumption.key for assumption in result.assumptions}
        for finding in result.findings:
            subject = finding.subject
            if subject.construction:
                layers |= {part.name: part.layers for part in subject.construction.parts}
                layers[subject.construction.name] = subject.construction.layers
            # A window's U-value that is only its exporter's default is worth asking for, though it decides the rule.
            doubted_u = (
                [need_resistance(subject.construction.name)]
                if subject.construction and subject.element in OPENINGS
                else []
            )
            asked = (*(need for need in doubted_u if need.key in assumed), *finding.needs)
            for need in () if finding.rule.advisory else asked:
                entry = need.key[:2] if need.key[0] in NAMED_SECTIONS else need.key[:-1]
                needs[entry].setdefault(need.key, need)
                if subject.construction:
                    areas[entry][subject.elements, subject.element, subject.area] = subject.area or 0.0
    entries: list[MissingEntry] = []
    for key, own in needs.items():
        doubted = tuple(dict.fromkeys(doubt for doubt in doubts if str(quoted(key[-1])) in str(doubt)))
        own_layers = layers.get(key[-1], ()) if key[0] == "constructions" else ()
        suggested = _suggestions(key[-1]) if key[0] == "materials" and not doubted else ()
        entries.append(MissingEntry(key, tuple(own.values()), sum(areas[key].values()), own_layers, suggested, doubted))
    return tuple(sorted(entries, key=lambda entry: -round(entry.area, 3)))


def _suggestions(name: str) -> tuple[Match, ...]:
    """What is narrower than the name already selects, or else what it resembles."""
    found = identify(name)
    if found is None:
        choices = suggest(name)
    elif len(found.rows) <= _MOST_SUGGESTED and not found.by_analogy:
        choices = [str(row.number) for row in found.rows]
    else:
        narrower = [
            key
            for key, family in families().items()
            if set(family.narrows) & set(found.ids) and set(family.rows) <= {row.number for row in found.rows}
        ]
        choices = narrower or list(found.ids)
    return tuple(filter(None, map(select, choices[:_MOST_SUGGESTED])))
