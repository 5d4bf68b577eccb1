"""Compares what a model says of itself with what was measured and computed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import Building
from teplolint.checker.building.zoning import Zoning
from teplolint.checker.engine.building_totals import facts_of
from teplolint.checker.engine.evaluation import measure
from teplolint.checker.engine.findings import fingerprint
from teplolint.checker.facts.constructions.boundary_conditions import zone_temperature
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.element_resistance import declared_against
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Declared
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.result import Finding, FindingSubject
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Defect, Note, Source
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.i18n import joined, number, quoted, text
from teplolint.common.units import UNITS
from teplolint.ruleset.loader import model_rules
from teplolint.ruleset.vocabulary import property_names

# Declared figures are rounded; boundaries may be drawn on the centre lines of walls.
_ROUNDING = {"°C": 0.051, "K·day": 15.0}
_RESISTANCES_AGREE, _AREAS_AGREE = 0.03, 0.2
# m². Less is the end of an element that shows at a junction.
_TELLING_AREA = 1.0
_CLASS_LETTERS = str.maketrans("АВСДЕ", "ABCDE")
_UNHEATED_KINDS = ("warm-attic", "technical-basement")


def declared_value_notes(building: Building) -> Iterator[Note]:
    yield from _external_flags(building.context.zoning)
    yield from _outer_walls(building.context.zoning)
    yield from _resistances(building)
    yield from _library_values(building)


def _external_flags(zoning: Zoning) -> Iterator[Defect]:
    """Only the plain cases: the outermost element in open air, and one that is seen only between heated rooms."""
    envelope, zones = zoning.envelope, zoning.envelope.zones
    outer: dict[Source, float] = defaultdict(float)
    inner: dict[Source, bool] = {}
    for boundary in envelope.boundaries if envelope.claims.external else ():
        sides = (boundary.zone, boundary.other_side)
        is_inner = all(zoning.is_heated(side) and not zones[side].void for side in sides)
        for element in boundary.elements:
            inner[element] = inner.get(element, True) and is_inner
        if boundary.other_side == OUTDOORS and boundary.elements and boundary.kind != "floor":
            outer[boundary.elements[-1]] += boundary.area
    for element, is_inner in inner.items():
        for name, flag in envelope.claims.external.get(element.id, {}).items():
            if flag and is_inner:
                cause = text(
                    "{name} = true между отапливаемыми помещениями", "{name} is true between heated rooms", name=name
                )
                yield Defect("model-external-flag", cause, (element,))
            elif not flag and outer[element] >= _TELLING_AREA:
                cause = text("{name} = false на наружном воздухе", "{name} is false in outdoor air", name=name)
                yield Defect("model-external-flag", cause, (element,), outer[element])


def _outer_walls(zoning: Zoning) -> Iterator[Defect]:
    envelope = zoning.envelope
    rooms = {zone for zone in envelope.claims.outer_walls if zone in envelope.zones and envelope.zones[zone].area}
    stated = sum(envelope.claims.outer_walls[zone] for zone in rooms)
    measured = sum(
        boundary.area
        for boundary in envelope.boundaries
        if boundary.zone in rooms and boundary.other_side in (OUTDOORS, GROUND) and abs(boundary.normal[2]) < 0.5
    )
    if abs(stated - measured) > _AREAS_AGREE * max(stated, measured) + _TELLING_AREA:
        cause = text(
            "наружных стен с проёмами по границам {stated} м², по геометрии {measured} м²",
            "outer walls with their openings are {stated} m² by the stated boundaries and {measured} m² by geometry",
            stated=number(stated, 0),
            measured=number(measured, 0),
        )
        yield Defect("model-boundary-mismatch", cause)


def _resistances(building: Building) -> Iterator[Defect]:
    """Against what the project file states; against the model's layers they are weighed along with those."""
    for assembly in building.envelope_assemblies:
        each = [part.declared_resistance for part in assembly.construction.parts if part.names]
        if all(each) and assembly.other_side != GROUND:
            declared, reduced = sum(filter(None, each)), reduced_resistance(assembly).bounds
            plain = reduced if assembly.element in OPENINGS else conditional_resistance(assembly).bounds
            is_stated = any(
                step.origin and step.origin.kind == "project" for step in with_inputs([reduced_resistance(assembly)])
            )
            computed = Bounds(reduced.min, reduced.max if not reduced_resistance(assembly).inputs else plain.max)
            # Each element's figure may lack the surface films, or count them anew.
            slack = _RESISTANCES_AGREE * declared + (0 if assembly.element in OPENINGS else 0.16 * len(each))
            if is_stated and not computed.overlaps(Bounds.exactly(declared), slack):
                yield declared_against(assembly, declared, reduced)


def _library_values(building: Building) -> Iterator[Assumption]:
    names = [
        own.construction.name
        for own in building.envelope_assemblies
        if own.element in OPENINGS and (declared := own.construction.parts[0].transmittance)
        if round(declared.value, 3) in property_names().revit_defaults
        if any(step.symbol == "U" for step in with_inputs([reduced_resistance(own)]))
    ]
    for name in dict.fromkeys(names):
        what = text(
            "U у {name} принят как проектный, хотя совпадает со значением Revit по умолчанию.",
            "The U-value of {name} is taken as the design's, though it equals Revit's default.",
            name=quoted(name),
        )
        yield Assumption(what, ConstructionKey.resistance.path_for(name))


def declared_findings(building: Building) -> Iterator[Finding]:
    for name, values in building.context.envelope.claims.of_building.items():
        if values and (computed := _computed(building, name)):
            for declared in values:
                yield _compared(building, declared, computed)


def _computed(building: Building, name: str) -> Quantity | None:
    context, facts = building.context, facts_of(building)
    if name in _UNHEATED_KINDS:
        own = [zone_temperature(room) for room in building.unheated if context.zoning.kind(room.zone.id) == name]
        return Quantity(None, Bounds.covering(each.bounds for each in own), unit="°C") if own else None
    if name in context.ruleset.let:
        return measure(name, context.ruleset.let[name], context.ruleset, facts)
    return facts(name) if name != "energy_class" or name in context.ruleset.figures else None


def _compared(building: Building, declared: Declared, computed: Quantity) -> Finding:
    outcome: Outcome
    if isinstance(declared.value, str):
        letters, letter = sorted(map(str, computed.choices)), declared.value.upper().translate(_CLASS_LETTERS)[:1]
        fits = not computed.shown or letters[0] <= letter <= letters[-1]
        outcome = "fail" if not fits else "pass" if letters == [letter] else "undetermined"
        actual, found = computed.bounds, computed.shown or text("неизвестен", "unknown")
    else:
        actual = Bounds.exactly(declared.value)
        fits = computed.bounds.overlaps(actual, _ROUNDING.get(computed.unit, 0))
        outcome = "fail" if not fits else "pass" if computed.bounds.exact else "undetermined"
        found = joined([computed.figure, UNITS[computed.unit].label], " " if computed.unit else "")
    rule, source = model_rules()["model-declared-value"], building.context.envelope.building
    return Finding(
        rule=rule,
        outcome=outcome,
        subject=FindingSubject("model", joined([declared.source.rpartition(".")[2]]), (source,)),
        statement=text(
            "в модели {declared}, по расчёту {found}",
            "the model declares {declared}, computed {found}",
            declared=declared.value,
            found=found,
        ),
        fingerprint=fingerprint(rule.id, declared.source),
        actual=actual,
        limit=computed.bounds,
        unit=computed.unit,
        remedy=rule.remedy if outcome == "fail" else None,
        trace=tuple(step for step in with_inputs([computed]) if step.title),
    )
