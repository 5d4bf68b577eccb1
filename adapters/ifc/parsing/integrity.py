"""Faults of a file's records, each laid to the element that it belongs to."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter

import ifcopenshell

from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute
from teplolint.checker.values.notes import DAMAGED_FILE, Defect, Source
from teplolint.common.errors import InputError, show_if_debugging
from teplolint.common.i18n import listed, text

_MOST_NAMED = 20
_MOST_VISITED = 2000
_LINKS: dict[str, Callable[[Entity], Iterable[object] | None]] = {
    "IfcLocalPlacement": lambda own: [own.PlacementRelTo],
    "IfcBooleanResult": lambda own: [own.FirstOperand, own.SecondOperand],
    "IfcCsgSolid": lambda own: [own.TreeRootExpression],
    "IfcMappedItem": lambda own: [own.MappingSource],
    "IfcRepresentationMap": lambda own: attribute(own.MappedRepresentation, "Items"),
    "IfcDerivedProfileDef": lambda own: [own.ParentProfile],
    "IfcConversionBasedUnit": lambda own: [attribute(own.ConversionFactor, "UnitComponent")],
    "IfcDerivedUnit": lambda own: [attribute(element, "Unit") for element in own.Elements or ()],
    "IfcCompositeProfileDef": lambda own: own.Profiles,
}
_SIZES = (
    ("IfcExtrudedAreaSolid", "Depth"),
    ("IfcRectangleProfileDef", "XDim"),
    ("IfcRectangleProfileDef", "YDim"),
    ("IfcCircleProfileDef", "Radius"),
)


@contextmanager
def naming_faults(file: StepFile) -> Iterator[None]:
    """A record of the wrong shape surfaces wherever it is first read, in ifcopenshell or here."""
    try:
        yield
    except (InputError, MemoryError, OSError, Warning):
        raise
    except Exception as error:
        if damage := next(unparsed_records(file), None):
            raise InputError.at(file.path, damage.cause, file.line_at(file.errors[0].offset)) from error
        # A missing attribute tells which record stands where it should not.
        stray = getattr(error, "obj", None)
        suspects = file.model.get_inverse(stray) if isinstance(stray, ifcopenshell.entity_instance) else file.model
        if (found := next(_misfits(file, suspects, or_missing="NoneType" in str(error)), None)) is None:
            show_if_debugging(error)
            cause = text(
                "модель не удалось прочитать: {cause}",
                "the model could not be read: {cause}",
                cause=f"{type(error).__name__}: {error}",
            )
            raise InputError.at(file.path, cause) from error
        record, name = found
        cause = text(
            "модель не удалось прочитать; {kind}.{key} в #{id} у «{name}» нарушает схему IFC",
            "the model could not be read; {kind}.{key} in #{id} of “{name}” breaks the IFC schema",
            kind=record.is_a(),
            key=name,
            id=record.id(),
            name=_owner(file, record.id()).name,
        )
        show_if_debugging(error)
        raise InputError.at(file.path, cause, file.line_of(record.id())) from error


def _misfits(file: StepFile, records: Iterable[Entity], *, or_missing: bool) -> Iterator[tuple[Entity, str]]:
    """Attributes of the wrong type; then those left out, which is common and mostly harmless."""
    from ifcopenshell.validate import ValidationError, assert_valid

    schema: Entity = ifcopenshell.schema_by_name(file.model.schema_identifier)
    left_out: list[tuple[Entity, str]] = []
    for record in records:
        declaration = schema.declaration_by_name(record.is_a())
        for n, (key, is_derived) in enumerate(zip(declaration.all_attributes(), declaration.derived(), strict=True)):
            try:
                if (value := record[n]) is not None:
                    assert_valid(key.type_of_attribute(), value, schema)
                elif or_missing and not (is_derived or key.optional()):
                    left_out.append((record, key.name()))
            except (ValidationError, RuntimeError, IndexError):
                yield record, key.name()
    yield from left_out


def refuse_loops(file: StepFile) -> None:
    """The kernel and ifcopenshell's own helpers would follow one for ever."""
    links: dict[int, list[int]] = defaultdict(list)
    for kind, follow in _LINKS.items():
        for record in file.all_of(kind):
            links[record.id()] += _numbers(follow(record))
    for relation in file.all_of("IfcRelAggregates"):
        for whole in _numbers([relation.RelatingObject]):
            links[whole] += _numbers(relation.RelatedObjects)
    try:
        TopologicalSorter(links).prepare()
    except CycleError as error:
        first, *others = error.args[1]
        cause = text(
            "записи {kind} у «{name}» замкнуты в круг: {loop}",
            "the {kind} records of “{name}” go in a circle: {loop}",
            kind=file.model.by_id(first).is_a(),
            name=_owner(file, first).name,
            loop=listed(f"#{number}" for number in others),
        )
        raise InputError.at(file.path, cause, file.line_of(first)) from None


def _numbers(records: Iterable[object] | None) -> list[int]:
    return [own.id() for own in records or () if isinstance(own, ifcopenshell.entity_instance)]


def unparsed_records(file: StepFile) -> Iterator[Defect]:
    if file.errors:
        cause = text(
            "ошибок разбора: {count}; первая, в строке {line}: {first}",
            "parsing errors: {count}; the first, on line {line}: {first}",
            count=len(file.errors),
            line=file.line_at(file.errors[0].offset),
            first=file.errors[0].message,
        )
        owners = (_owner(file, file.record_at(own.offset)) for own in file.errors[:_MOST_NAMED])
        yield Defect(DAMAGED_FILE, cause, tuple(dict.fromkeys(owners)))


def negative_sizes(file: StepFile, products: Sequence[Entity]) -> Iterator[Defect]:
    """The kernel builds such a body without a word, on the wrong side. Only those of the `products` matter."""
    wanted = {product.id() for product in products}
    for kind, name in _SIZES:
        for record in file.all_of(kind):
            if isinstance(size := getattr(record, name), int | float) and size < 0:
                cause = text(
                    "отрицательный размер {kind}.{name}", "a negative size, {kind}.{name}", kind=kind, name=name
                )
                if users := [own for own in _users(file, record) if own.id() in wanted]:
                    yield Defect(DAMAGED_FILE, cause, tuple(map(file.source, users)))


def _owner(file: StepFile, number: int) -> Source:
    try:
        record = file.model.by_id(number)
        user = next(_users(file, record), None)
    except RuntimeError:
        record = user = None
    if user is not None:
        return file.source(user)
    return Source(
        f"#{number}", f"{record.is_a() if record else file.path.name} #{number}", file.line_of(number), file.own_path
    )


def _users(file: StepFile, record: Entity) -> Iterator[Entity]:
    """The objects that rest on a record, the nearest first."""
    pending, seen = deque([record]), {record.id()}
    while pending and len(seen) < _MOST_VISITED:
        own = pending.popleft()
        if own.is_a("IfcObjectDefinition"):
            yield own
            continue
        if own.is_a("IfcRelAssociates") or own.is_a("IfcRelDefines"):
            above = [user for user in own.RelatedObjects or () if user is not None]
        else:
            above = sorted(file.model.get_inverse(own), key=lambda user: user.id())
        pending += (user for user in above if user.id() not in seen)
        seen.update(user.id() for user in above)
