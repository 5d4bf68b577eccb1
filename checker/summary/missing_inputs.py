"""What a model's project file has to state, gathered by entry and weighed by the area that it would settle."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from teplolint.checker.model.construction import Layer
from teplolint.checker.project.keys import ConstructionKey, MaterialKey
from teplolint.checker.result import Finding, ModelResult
from teplolint.checker.values.notes import NAMED_SECTIONS, Assumption, Key, MissingInput
from teplolint.common.i18n import Text, quoted
from teplolint.common.records import Record
from teplolint.ruleset.material_catalogue import Match, families, identify, select, suggest

_MAX_SUGGESTIONS = 6


class MissingEntry(Record, frozen=True):
    """One entry of the project file, such as a material, with the inputs that are missing from it."""

    key: Key
    # The missing inputs, whose keys all lie under `key`.
    needs: tuple[MissingInput, ...]
    # The m² of envelope whose findings need them. It is 0 for what only the building as a whole needs.
    area: float
    # A construction's layers in the model.
    layers: tuple[Layer, ...] = ()
    # The catalogue's rows or families that a material may be.
    suggestions: tuple[Match, ...] = ()
    # The statements of the findings that call the model's values for this entry implausible.
    doubts: tuple[Text, ...] = ()


class Questionnaire(Record, frozen=True):
    """What `teplolint init` writes a project file from: the settings given so far, and the inputs still missing."""

    path: Path
    ruleset: str | None
    city: str | None
    use: str | None
    uses: tuple[str, ...]
    entries: tuple[MissingEntry, ...]
    assumptions: tuple[Assumption, ...]
    climate: str | None = None


def missing_entries(results: Iterable[ModelResult]) -> tuple[MissingEntry, ...]:
    """Return the project-file entries that the results lack, those that affect the largest area first."""
    needs_by_entry: dict[Key, dict[Key, MissingInput]] = defaultdict(dict)
    # Areas are kept by subject, so that a subject with findings under several rules counts once.
    areas_by_entry: dict[Key, dict[object, float]] = defaultdict(dict)
    layers_by_name: dict[str, tuple[Layer, ...]] = {}
    doubts: list[Text] = []
    for result in results:
        for finding in result.findings:
            subject = finding.subject
            if finding.rule.id == "model-implausible-value":
                doubts.append(finding.statement)
            if subject.construction:
                layers_by_name |= {part.name: part.layers for part in subject.construction.parts}
                layers_by_name[subject.construction.name] = subject.construction.layers
            for need in _inputs_to_ask_for(finding):
                entry_key = _entry_key(need)
                needs_by_entry[entry_key].setdefault(need.key, need)
                if subject.construction:
                    areas_by_entry[entry_key][subject.elements, subject.element, subject.area] = subject.area or 0.0

    entries: list[MissingEntry] = []
    for entry_key, needs in needs_by_entry.items():
        section, name = entry_key[:1], entry_key[-1]
        entry_doubts = tuple(dict.fromkeys(doubt for doubt in doubts if str(quoted(name)) in str(doubt)))
        entries.append(
            MissingEntry(
                key=entry_key,
                needs=tuple(needs.values()),
                area=sum(areas_by_entry[entry_key].values()),
                layers=layers_by_name.get(name, ()) if section == ConstructionKey.SECTION else (),
                suggestions=_catalogue_suggestions(name) if section == MaterialKey.SECTION and not entry_doubts else (),
                doubts=entry_doubts,
            )
        )
    return tuple(sorted(entries, key=lambda entry: -round(entry.area, 3)))


def _inputs_to_ask_for(finding: Finding) -> tuple[MissingInput, ...]:
    """Return the inputs that the user should state for the finding. Advisory rules ask for nothing."""
    return () if finding.rule.advisory else finding.needs


def _entry_key(need: MissingInput) -> Key:
    """Return the path of the entry that holds the input: a named material, construction or zone, or else its parent."""
    return need.key[:2] if need.key[0] in NAMED_SECTIONS else need.key[:-1]


def _catalogue_suggestions(material_name: str) -> tuple[Match, ...]:
    """Return catalogue choices that are narrower than what the name selects, or similar ones if it selects nothing."""
    match = identify(material_name)
    if match is None:
        choices = suggest(material_name)
    elif len(match.rows) <= _MAX_SUGGESTIONS and not match.by_analogy:
        choices = [str(row.number) for row in match.rows]
    else:
        row_numbers = {row.number for row in match.rows}
        narrower_families = [
            family_id
            for family_id, family in families().items()
            if set(family.narrows) & set(match.ids) and set(family.rows) <= row_numbers
        ]
        choices = narrower_families or list(match.ids)
    return tuple(filter(None, map(select, choices[:_MAX_SUGGESTIONS])))
