"""How reports name the rows of assemblies and of floor surfaces, and what identifies each row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building
from teplolint.checker.engine.assembly_rows import AssemblyRow, assembly_rows, floor_rows
from teplolint.checker.engine.subject_names import (
    SubjectDescription,
    assembly_label,
    describe_subjects,
    distinguishing_detail,
    floor_label,
    number_equal_names,
    with_suffix,
)
from teplolint.checker.facts.constructions.layer_resistance import is_withheld
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.result import FindingSubject
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import text


@cached_per_subject
def describe_rows(building: Building) -> dict[AssemblyRow, SubjectDescription]:
    """Return the description of each row. A row of one assembly keeps that assembly's identity."""
    return number_equal_names(
        _describe(building, floor_rows(building), floor_label)
        | _describe(building, assembly_rows(building), assembly_label)
    )


def _describe(
    building: Building, rows: Sequence[AssemblyRow], plain_label: Callable[[Assembly], FindingSubject]
) -> dict[AssemblyRow, SubjectDescription]:
    by_assembly = describe_subjects(building)
    plain_labels = {assembly: plain_label(assembly) for row in rows for assembly in row.assemblies}
    assemblies_per_name = Counter(label.name for label in plain_labels.values())
    rows_per_name = Counter(plain_labels[row.main].name for row in rows)
    identity_counts: Counter[str] = Counter()
    descriptions = {}
    # Where a doubt has parted an assembly, the part without one keeps the identity.
    for row in sorted(rows, key=lambda row: row.main.doubt is not None):
        former_label, identity = by_assembly[row.main]
        label = _with_sizes(plain_labels[row.main], row)
        namesakes = rows_per_name[label.name]
        if len(row.pieces) > 1:
            identity = f"{identity}|row"
            if len({piece.construction.name for piece in row.pieces}) > 1:
                label = replace(label, name=text("{name} и подобные", "{name} and the like", name=label.name))
            if namesakes > 1 and label.thickness_wording:
                label = with_suffix(label, label.thickness_wording)
        elif namesakes == assemblies_per_name[label.name]:
            label = replace(label, name=former_label.name)
        elif namesakes > 1 and (detail := distinguishing_detail(row.main)):
            label = with_suffix(label, detail)
        identity_counts[identity] += 1
        if identity_counts[identity] > 1:
            identity = f"{identity}|part {identity_counts[identity]}"
        descriptions[row] = SubjectDescription(label, identity)
    return descriptions


def _has_withheld_part(assembly: Assembly) -> bool:
    """Return whether part of its thickness is that of a library construction, which the calculation does not use."""
    return any(is_withheld(assembly, part) for part in assembly.construction.parts)


def _with_sizes(label: FindingSubject, row: AssemblyRow) -> FindingSubject:
    """Return the label with the area of the whole row, and with the elements and thicknesses of its pieces."""
    pieces = row.pieces or row.slivers
    thicknesses = [piece.thickness for piece in pieces if piece.thickness and not _has_withheld_part(piece)]
    return replace(
        label,
        area=row.area,
        elements=tuple(dict.fromkeys(element for piece in pieces for element in piece.elements)),
        thickness=Bounds.covering(thicknesses) if thicknesses else None,
    )
