"""Finds damaged records in an IFC file, and names the building element that each belongs to."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import ifcopenshell
from ifcopenshell.validate import ValidationError, assert_valid

from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute
from teplolint.checker.values.notes import DAMAGED_FILE, Defect, Source
from teplolint.common.errors import InputError, show_if_debugging
from teplolint.common.i18n import listed, text

# Elements are named for only so many parsing errors.
_MAX_LOCATED_ERRORS = 20
# The search for the objects that use a record gives up after so many records.
_MAX_SEARCHED_RECORDS = 2000
# The references that are followed recursively, and so must form no cycle, by the class that holds them.
_RECURSIVE_REFERENCES: dict[str, Callable[[Entity], Iterable[object] | None]] = {
    "IfcLocalPlacement": lambda placement: [placement.PlacementRelTo],
    "IfcBooleanResult": lambda boolean: [boolean.FirstOperand, boolean.SecondOperand],
    "IfcCsgSolid": lambda solid: [solid.TreeRootExpression],
    "IfcMappedItem": lambda mapped_item: [mapped_item.MappingSource],
    "IfcRepresentationMap": lambda representation_map: attribute(representation_map.MappedRepresentation, "Items"),
    "IfcDerivedProfileDef": lambda profile: [profile.ParentProfile],
    "IfcConversionBasedUnit": lambda unit: [attribute(unit.ConversionFactor, "UnitComponent")],
    "IfcDerivedUnit": lambda unit: [attribute(factor, "Unit") for factor in unit.Elements or ()],
    "IfcCompositeProfileDef": lambda profile: profile.Profiles,
}
# The sizes that must not be negative, as a class and its attribute.
_SIZE_ATTRIBUTES = (
    ("IfcExtrudedAreaSolid", "Depth"),
    ("IfcRectangleProfileDef", "XDim"),
    ("IfcRectangleProfileDef", "YDim"),
    ("IfcCircleProfileDef", "Radius"),
)


class _SchemaViolation(NamedTuple):
    """An attribute of a record that has the wrong type, or is required but missing."""

    record: Entity
    attribute_name: str


@contextmanager
def explain_read_errors(file: StepFile) -> Iterator[None]:
    """Turn an unexpected exception inside the block into an InputError that names the record at fault.

    Records are not validated beforehand, so a malformed one raises wherever it is first read.
    """
    try:
        yield
    except (InputError, MemoryError, OSError, Warning):
        raise
    except Exception as error:
        raise _explain_error(file, error) from error


def _explain_error(file: StepFile, error: Exception) -> InputError:
    """Return the likeliest reason for an exception: a parsing error, else a schema violation, else its message."""
    if parse_defect := next(parse_error_defects(file), None):
        return InputError.at(file.path, parse_defect.cause, file.line_at(file.errors[0].offset))
    # An AttributeError carries the entity that lacked the attribute. The fault is in a record that refers to it.
    misplaced = getattr(error, "obj", None)
    suspects = file.model.get_inverse(misplaced) if isinstance(misplaced, ifcopenshell.entity_instance) else file.model
    violation = next(_schema_violations(file, suspects, include_missing="NoneType" in str(error)), None)
    show_if_debugging(error)
    if violation is None:
        cause = text(
            "модель не удалось прочитать: {cause}",
            "the model could not be read: {cause}",
            cause=f"{type(error).__name__}: {error}",
        )
        return InputError.at(file.path, cause)
    record_id = violation.record.id()
    cause = text(
        "модель не удалось прочитать; {kind}.{key} в #{id} у «{name}» нарушает схему IFC",
        "the model could not be read; {kind}.{key} in #{id} of “{name}” breaks the IFC schema",
        kind=violation.record.is_a(),
        key=violation.attribute_name,
        id=record_id,
        name=_owner_of(file, record_id).name,
    )
    return InputError.at(file.path, cause, file.line_of(record_id))


def _schema_violations(
    file: StepFile, records: Iterable[Entity], *, include_missing: bool
) -> Iterator[_SchemaViolation]:
    """Yield the attributes of the wrong type, and then, if asked, the required attributes that are missing.

    The missing ones come last because they are common and mostly harmless.
    """
    schema: Entity = ifcopenshell.schema_by_name(file.model.schema_identifier)
    missing: list[_SchemaViolation] = []
    for record in records:
        declaration = schema.declaration_by_name(record.is_a())
        definitions = zip(declaration.all_attributes(), declaration.derived(), strict=True)
        for index, (definition, is_derived) in enumerate(definitions):
            try:
                value = record[index]
                if value is not None:
                    assert_valid(definition.type_of_attribute(), value, schema)
                elif include_missing and not is_derived and not definition.optional():
                    missing.append(_SchemaViolation(record, definition.name()))
            except (ValidationError, RuntimeError, IndexError):
                yield _SchemaViolation(record, definition.name())
    yield from missing


def refuse_reference_cycles(file: StepFile) -> None:
    """Raise InputError if records refer to one another in a cycle, which ifcopenshell would follow for ever."""
    references: dict[int, list[int]] = defaultdict(list)
    for class_name, referenced_by in _RECURSIVE_REFERENCES.items():
        for record in file.all_of(class_name):
            references[record.id()] += _record_ids(referenced_by(record))
    for relation in file.all_of("IfcRelAggregates"):
        for aggregate_id in _record_ids([relation.RelatingObject]):
            references[aggregate_id] += _record_ids(relation.RelatedObjects)
    try:
        TopologicalSorter(references).prepare()
    except CycleError as error:
        # The list ends with its first record again, so the rest of it is the whole cycle.
        first_id, *cycle_ids = error.args[1]
        cause = text(
            "записи {kind} у «{name}» замкнуты в круг: {loop}",
            "the {kind} records of “{name}” go in a circle: {loop}",
            kind=file.model.by_id(first_id).is_a(),
            name=_owner_of(file, first_id).name,
            loop=listed(f"#{record_id}" for record_id in cycle_ids),
        )
        raise InputError.at(file.path, cause, file.line_of(first_id)) from None


def _record_ids(values: Iterable[object] | None) -> list[int]:
    """Return the numbers of those values that are records. A damaged file may have anything in their place."""
    return [value.id() for value in values or () if isinstance(value, ifcopenshell.entity_instance)]


def parse_error_defects(file: StepFile) -> Iterator[Defect]:
    """Yield one defect for all the parsing errors of the file, or nothing if it has none."""
    if not file.errors:
        return
    cause = text(
        "ошибок разбора: {count}; первая, в строке {line}: {first}",
        "parsing errors: {count}; the first, on line {line}: {first}",
        count=len(file.errors),
        line=file.line_at(file.errors[0].offset),
        first=file.errors[0].message,
    )
    owners = (_owner_of(file, file.record_at(error.offset)) for error in file.errors[:_MAX_LOCATED_ERRORS])
    yield Defect(DAMAGED_FILE, cause, tuple(dict.fromkeys(owners)))


def negative_size_defects(file: StepFile, products: Sequence[Entity]) -> Iterator[Defect]:
    """Yield a defect for each negative size in the bodies of `products`.

    The geometry kernel silently builds such a body on the wrong side of its origin.
    """
    product_ids = {product.id() for product in products}
    for class_name, attribute_name in _SIZE_ATTRIBUTES:
        for record in file.all_of(class_name):
            size = getattr(record, attribute_name)
            is_negative = isinstance(size, int | float) and size < 0
            if not is_negative:
                continue
            if affected := [product for product in _objects_using(file, record) if product.id() in product_ids]:
                cause = text(
                    "отрицательный размер {kind}.{name}",
                    "a negative size, {kind}.{name}",
                    kind=class_name,
                    name=attribute_name,
                )
                yield Defect(DAMAGED_FILE, cause, tuple(map(file.source, affected)))


def _owner_of(file: StepFile, record_id: int) -> Source:
    """Return the nearest object that uses a record, or the record itself if no object does."""
    try:
        record = file.model.by_id(record_id)
        owner = next(_objects_using(file, record), None)
    except RuntimeError:
        record = owner = None
    if owner is not None:
        return file.source(owner)
    name = record.is_a() if record else file.path.name
    return Source(
        id=f"#{record_id}", name=f"{name} #{record_id}", line=file.line_of(record_id), path=file.secondary_path
    )


def _objects_using(file: StepFile, start: Entity) -> Iterator[Entity]:
    """Yield the objects that refer to a record, directly or through other records, the nearest first."""
    queue = deque([start])
    seen_ids = {start.id()}
    while queue and len(seen_ids) < _MAX_SEARCHED_RECORDS:
        record = queue.popleft()
        if record.is_a("IfcObjectDefinition"):
            yield record
            continue
        if record.is_a("IfcRelAssociates") or record.is_a("IfcRelDefines"):
            # Nothing refers to a relationship: it points at the objects that it gives a material or properties.
            users = [user for user in record.RelatedObjects or () if user is not None]
        else:
            users = sorted(file.model.get_inverse(record), key=lambda user: user.id())
        queue += (user for user in users if user.id() not in seen_ids)
        seen_ids.update(user.id() for user in users)
