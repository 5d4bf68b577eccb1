"""The conductivity of a material: from the project file, the model or the catalogue, or anything at all."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.constructions.material_matching import MaterialMatch, match_material
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import conditions
from teplolint.checker.model.construction import Material
from teplolint.checker.project.keys import MaterialKey
from teplolint.checker.project.schema import MaterialEntry
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, MissingInput, Note, Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, quoted, text
from teplolint.ruleset.material_catalogue import Match, conductivity_range, identify

_UNIT = "W/(m·K)"
_IMPLAUSIBLE = "model-implausible-value"
# W/(m·K) in one Btu/(h·ft·°F).
_BTU = 1.730735
_IMPERIAL = text(
    "теплопроводности, похоже, записаны в Btu/(h·ft·°F), а единица не указана",
    "the conductivities seem to be in Btu/(h·ft·°F), with no unit declared",
)
_FAR_ABOVE, _ROUNDING = 2.0, 0.97
# W/(m·K). Alloys differ widely, and none holds heat back.
_METAL = 10
# A family whose conductivities differ by more says nothing of the unit.
_TELLING_RANGE = 4


def possible_conductivity() -> Bounds:
    span = conductivity_range().range()
    return Bounds(span.min, span.max)


def any_conductivity(title: Text, *notes: Note, least: float | None = None) -> Quantity:
    table, possible = conductivity_range(), possible_conductivity()
    detail = text(
        "от лучшего утеплителя до металла ({source})",
        "from the best insulation to metal ({source})",
        source=table.source.reference,
    )
    bounds = Bounds(min(least or possible.min, possible.min), possible.max)
    return Quantity(title, bounds, symbol="λ", unit=_UNIT, origin=Origin("assumption", detail), notes=notes)


def stated_conductivity(indoors: IndoorConditions, material: Material) -> Quantity | None:
    if material.stated_at and material.conductivity:
        exact = Bounds.exactly(material.conductivity)
        return Quantity(_title(material), exact, symbol="λ", unit=_UNIT, origin=material.stated_at)
    stated = indoors.context.project.materials.find((material.name,), _by_conditions)
    if stated is None:
        return None
    applying = conditions(indoors)
    return Quantity(
        _title(material),
        Bounds.around(stated.value[str(letter)] for letter in applying.choices),
        symbol="λ",
        unit=_UNIT,
        origin=stated.origin,
        inputs=(applying,) if len(set(stated.value.values())) > 1 else (),
    )


def conductivity(assembly: Assembly, material: Material, thickness: float = 0.0) -> Quantity:
    """`thickness` is given for a layer of this material alone."""
    if stated := stated_conductivity(assembly.indoors, material):
        return stated
    title, declared, possible = _title(material), material.conductivity, possible_conductivity()
    what = text("теплопроводность {name}, Вт/(м·°C)", "the conductivity of {name}, W/(m·K)", name=quoted(material.name))
    need, found = (
        MissingInput(what, MaterialKey.conductivity.path_for(material.name)),
        match_material(assembly.context, material),
    )
    if found and not found.is_stated and not found.match.can_be(thickness):
        return any_conductivity(title, need, _too_thick(assembly, found, thickness))
    if found and (declared is None or found.is_stated):
        return _from_the_catalogue(assembly, found, title, need)
    if declared is None:
        return any_conductivity(title, need)
    if is_imperial(assembly.context):
        usual = found.match.conductivities(conditions(assembly.indoors).choices) if found else []
        origin = Origin("assumption", text("единица неясна; взяты обе", "the unit is in doubt; both are covered"))
        bounds, defect = (
            Bounds.around([declared, declared * _BTU, *usual]),
            Defect(_IMPLAUSIBLE, _IMPERIAL, assembly.elements),
        )
        return Quantity(title, bounds, symbol="λ", unit=_UNIT, origin=origin, notes=(need, defect))
    if found and (why := _implausible(declared, identify(material.name) or found.match)):
        usual_one = _from_the_catalogue(assembly, found, title, need)
        cause = text(
            "у материала {name} теплопроводность {value} Вт/(м·°C) {why} ({title}: {usual})",
            "the material {name} has a conductivity of {value} W/(m·K), {why} ({title}: {usual})",
            name=quoted(material.name),
            value=declared,
            why=why,
            title=found.match.title,
            usual=Bounds.around(found.match.conductivities()).number(),
        )
        return replace(
            usual_one,
            bounds=Bounds.around([declared, *usual_one.bounds.ends]),
            origin=Origin(
                "assumption",
                text("модель и каталог расходятся; взяты оба", "the model and the catalogue differ; both are covered"),
            ),
            notes=(*found.notes, need, Defect(_IMPLAUSIBLE, cause, assembly.elements)),
        )
    if possible.min <= declared <= possible.max:
        origin = Origin("model", text("{source}", "{source}", source=material.source))
        return Quantity(title, Bounds.exactly(declared), symbol="λ", unit=_UNIT, origin=origin)
    cause = text(
        "у материала {name} теплопроводность {value} Вт/(м·°C), вне расчётных значений {possible}",
        "the material {name} has a conductivity of {value} W/(m·K), outside the design values {possible}",
        name=quoted(material.name),
        value=declared,
        possible=possible.number(),
    )
    return any_conductivity(title, need, Defect(_IMPLAUSIBLE, cause, assembly.elements), least=declared)


def _from_the_catalogue(assembly: Assembly, found: MaterialMatch, title: Text, need: MissingInput) -> Quantity:
    applying = conditions(assembly.indoors)
    bounds = Bounds.around(found.match.conductivities(applying.choices))
    notes = found.notes + (() if bounds.exact else (need,))
    return Quantity(title, bounds, symbol="λ", unit=_UNIT, origin=found.origin, inputs=(applying,), notes=notes)


def _too_thick(assembly: Assembly, found: MaterialMatch, thickness: float) -> Defect:
    cause = text(
        "слой {name} толщиной {size} мм не может быть тем, чем назван ({title})",
        "a layer of {name} that is {size} mm thick cannot be what it is named ({title})",
        name=quoted(found.name),
        size=round(thickness * 1000),
        title=found.match.title,
    )
    return Defect(_IMPLAUSIBLE, cause, assembly.elements)


def _implausible(declared: float, match: Match) -> Text | None:
    usual = match.conductivities()
    if declared > _FAR_ABOVE * max(usual):
        return text("много выше расчётной", "far above the design range")
    if declared < min(usual) * (1 / _FAR_ABOVE if match.by_analogy or min(usual) > _METAL else _ROUNDING):
        return text("ниже расчётной, возможно, в сухом состоянии", "below the design range, perhaps a dry one")
    return None


@cached_per_subject
def is_imperial(context: CheckContext) -> bool:
    """Whether most recognised materials are far too warm as they stand, and usual if read as Btu/(h·ft·°F)."""
    constructions = {boundary.construction for boundary in context.envelope.boundaries if boundary.construction}
    votes = [
        material.conductivity < 0.8 * min(usual) <= material.conductivity * _BTU <= 1.25 * max(usual)
        for material in {
            own for construction in constructions for layer in construction.layers for own in layer.materials
        }
        if material.conductivity and (match := identify(material.name))
        if len(usual := match.conductivities()) and max(usual) < _TELLING_RANGE * min(usual)
    ]
    return sum(votes) >= max(2, len(votes) / 2)


def _by_conditions(entry: MaterialEntry) -> dict[str, float] | None:
    dry, moist = entry.conductivity_a or entry.conductivity, entry.conductivity_b or entry.conductivity
    return {"A": dry, "B": moist} if dry and moist else None


def _title(material: Material) -> Text:
    return text("Теплопроводность {name}", "Conductivity of {name}", name=quoted(material.name))
