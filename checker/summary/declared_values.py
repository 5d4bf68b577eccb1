"""Comparison of the values that a model declares with those that were measured and computed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import Building
from teplolint.checker.building.zoning import Zoning
from teplolint.checker.engine.building_totals import fact_reader
from teplolint.checker.engine.evaluation import evaluate_definition
from teplolint.checker.engine.findings import fingerprint
from teplolint.checker.facts.constructions.boundary_conditions import zone_temperature
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.element_resistance import declared_resistance_defect
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Declared
from teplolint.checker.result import Finding, FindingSubject
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, Note, Source
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.i18n import joined, number, text
from teplolint.common.units import UNITS
from teplolint.ruleset.loader import model_rules

# Declared figures are rounded, so one agrees with the computed figure within this much, by unit.
_ROUNDING_TOLERANCES = {"°C": 0.051, "K·day": 15.0}
_RESISTANCE_TOLERANCE_SHARE = 0.03
# The inner and the outer surface resistance together, in m²·K/W.
_SURFACE_RESISTANCES = 0.16
# This is wide because a model's space boundaries may be drawn on the centre lines of walls.
_AREA_TOLERANCE_SHARE = 0.2
# A smaller area is only the end of an element that shows at a junction.
_SMALLEST_SIGNIFICANT_AREA_M2 = 1.0
# A boundary is a wall if the vertical component of its unit normal is below this.
_WALL_NORMAL_Z_LIMIT = 0.5
_CYRILLIC_TO_LATIN_CLASS = str.maketrans("АВСДЕ", "ABCDE")
# A building may declare the air temperature in unheated zones of these kinds.
_KINDS_WITH_DECLARED_TEMPERATURE = ("warm-attic", "technical-basement")


def declared_value_notes(building: Building) -> Iterator[Note]:
    """Yield the defects that arise from what the model declares of its elements and rooms."""
    yield from _wrong_external_flags(building.context.zoning)
    yield from _outer_wall_area_mismatch(building.context.zoning)
    yield from _resistance_mismatches(building)


def _wrong_external_flags(zoning: Zoning) -> Iterator[Defect]:
    """Yield a defect for each flag, such as IsExternal, that the geometry contradicts.

    Only the clear cases count: the outermost element in open air, and an element seen only between heated rooms.
    """
    envelope = zoning.envelope
    flags_by_element = envelope.claims.external
    if not flags_by_element:
        return
    outdoor_areas: dict[Source, float] = defaultdict(float)
    is_internal_by_element: dict[Source, bool] = {}
    for boundary in envelope.boundaries:
        sides = (boundary.zone, boundary.other_side)
        is_between_heated_rooms = all(zoning.is_heated(side) and not envelope.zones[side].void for side in sides)
        for element in boundary.elements:
            is_internal_by_element[element] = is_internal_by_element.get(element, True) and is_between_heated_rooms
        if boundary.other_side == OUTDOORS and boundary.elements and boundary.kind != "floor":
            outdoor_areas[boundary.elements[-1]] += boundary.area
    for element, is_internal in is_internal_by_element.items():
        for name, is_declared_external in flags_by_element.get(element.id, {}).items():
            if is_declared_external and is_internal:
                cause = text(
                    "{name} = true между отапливаемыми помещениями", "{name} is true between heated rooms", name=name
                )
                yield Defect("model-external-flag", cause, (element,))
            elif not is_declared_external and outdoor_areas[element] >= _SMALLEST_SIGNIFICANT_AREA_M2:
                cause = text("{name} = false на наружном воздухе", "{name} is false in outdoor air", name=name)
                yield Defect("model-external-flag", cause, (element,), outdoor_areas[element])


def _outer_wall_area_mismatch(zoning: Zoning) -> Iterator[Defect]:
    """Yield a defect if the outer walls' area by the model's space boundaries is far from the measured area."""
    envelope = zoning.envelope
    declared_areas = envelope.claims.outer_walls
    room_ids = {zone_id for zone_id in declared_areas if zone_id in envelope.zones and envelope.zones[zone_id].area}
    declared_area = sum(declared_areas[room_id] for room_id in room_ids)
    measured_area = sum(
        boundary.area
        for boundary in envelope.boundaries
        if boundary.zone in room_ids
        and boundary.other_side in (OUTDOORS, GROUND)
        and abs(boundary.normal[2]) < _WALL_NORMAL_Z_LIMIT
    )
    tolerance = _AREA_TOLERANCE_SHARE * max(declared_area, measured_area) + _SMALLEST_SIGNIFICANT_AREA_M2
    if abs(declared_area - measured_area) > tolerance:
        cause = text(
            "наружных стен с проёмами по границам {stated} м², по геометрии {measured} м²",
            "outer walls with their openings are {stated} m² by the stated boundaries and {measured} m² by geometry",
            stated=number(declared_area, 0),
            measured=number(measured_area, 0),
        )
        yield Defect("model-boundary-mismatch", cause)


def _resistance_mismatches(building: Building) -> Iterator[Defect]:
    """Yield a defect for each declared resistance that disagrees with one computed from the project file's data.

    A disagreement with the model's own layers is found where the resistance of those layers is computed.
    """
    for assembly in building.envelope_assemblies:
        declared_by_element = [part.declared_resistance for part in assembly.construction.parts if part.names]
        if not all(declared_by_element) or assembly.other_side == GROUND:
            continue
        declared = sum(filter(None, declared_by_element))
        reduced = reduced_resistance(assembly)
        tolerance = _RESISTANCE_TOLERANCE_SHARE * declared
        highest = reduced.bounds.max
        if assembly.element not in OPENINGS:
            # Each element's figure may leave the surface resistances out, or count them again.
            tolerance += _SURFACE_RESISTANCES * len(declared_by_element)
            # The declared figure may also be that of the clear field, without thermal bridges.
            clear_field = conditional_resistance(assembly)
            if reduced.inputs:
                highest = clear_field.bounds.max
        computed = Bounds(reduced.bounds.min, highest)
        if _uses_project_file(reduced) and not computed.overlaps(Bounds.exactly(declared), tolerance):
            yield declared_resistance_defect(assembly, declared, reduced.bounds)


def _uses_project_file(quantity: Quantity) -> bool:
    return any(step.origin and step.origin.kind == "project" for step in with_inputs([quantity]))


def declared_value_findings(building: Building) -> Iterator[Finding]:
    """Yield a finding for each value that the model declares of the whole building, such as its degree-days."""
    for name, declared_values in building.context.envelope.claims.of_building.items():
        if declared_values and (computed := _computed_value(building, name)):
            for declared in declared_values:
                yield _comparison_finding(building, declared, computed)


def _computed_value(building: Building, name: str) -> Quantity | None:
    """Return the computed counterpart of a declared value, or None if this building or ruleset has none."""
    context = building.context
    ruleset = context.ruleset
    facts = fact_reader(building)
    if name in _KINDS_WITH_DECLARED_TEMPERATURE:
        rooms = [room for room in building.unheated if context.zoning.kind(room.zone.id) == name]
        if not rooms:
            return None
        return Quantity(title=None, bounds=Bounds.covering(zone_temperature(room).bounds for room in rooms), unit="°C")
    if name in ruleset.let:
        return evaluate_definition(name, ruleset.let[name], ruleset, facts)
    if name == "energy_class" and name not in ruleset.figures:
        return None
    return facts(name)


def _comparison_finding(building: Building, declared: Declared, computed: Quantity) -> Finding:
    """Return the finding that sets a declared number or energy class against the computed one."""
    if isinstance(declared.value, str):
        outcome = _energy_class_outcome(declared.value, computed)
        actual = computed.bounds
        computed_wording = computed.shown or text("неизвестен", "unknown")
    else:
        outcome = _number_outcome(declared.value, computed)
        actual = Bounds.exactly(declared.value)
        computed_wording = joined([computed.figure, UNITS[computed.unit].label], " " if computed.unit else "")
    rule = model_rules()["model-declared-value"]
    property_name = declared.source.rpartition(".")[2]
    return Finding(
        rule=rule,
        outcome=outcome,
        subject=FindingSubject("model", joined([property_name]), (building.context.envelope.building,)),
        statement=text(
            "в модели {declared}, по расчёту {found}",
            "the model declares {declared}, computed {found}",
            declared=declared.value,
            found=computed_wording,
        ),
        fingerprint=fingerprint(rule.id, declared.source),
        actual=actual,
        limit=computed.bounds,
        unit=computed.unit,
        remedy=rule.remedy if outcome == "fail" else None,
        trace=tuple(step for step in with_inputs([computed]) if step.title),
    )


def _energy_class_outcome(declared_class: str, computed: Quantity) -> Outcome:
    """Fail a declared class outside the range of possible classes, and pass it if it is the only possible one."""
    possible_letters = sorted(map(str, computed.choices))
    declared_letter = declared_class.upper().translate(_CYRILLIC_TO_LATIN_CLASS)[:1]
    if computed.shown and not possible_letters[0] <= declared_letter <= possible_letters[-1]:
        return "fail"
    return "pass" if possible_letters == [declared_letter] else "undetermined"


def _number_outcome(declared_number: float, computed: Quantity) -> Outcome:
    """Fail a declared number outside the computed bounds, and pass it if it agrees with an exact figure."""
    if not computed.bounds.overlaps(Bounds.exactly(declared_number), _ROUNDING_TOLERANCES.get(computed.unit, 0)):
        return "fail"
    return "pass" if computed.bounds.exact else "undetermined"
