"""The conductivity of a material: from the project file, from the model, or anything at all."""

from __future__ import annotations

from teplolint.checker.bounds import Bounds
from teplolint.checker.construction import Material
from teplolint.checker.facts.indoors import conditions
from teplolint.checker.notes import Defect, Need, Note, Origin
from teplolint.checker.project_schema import MaterialEntry
from teplolint.checker.quantity import Quantity
from teplolint.checker.subjects import Assembly, Indoors
from teplolint.ruleset.catalogue import conductivity_range
from teplolint.ruleset.text import Text, quoted, text

_UNIT = "W/(m·K)"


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


def stated_conductivity(indoors: Indoors, material: Material) -> Quantity | None:
    stated = indoors.site.project.materials.find((material.name,), _by_conditions)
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


def conductivity(assembly: Assembly, material: Material) -> Quantity:
    if stated := stated_conductivity(assembly.indoors, material):
        return stated
    title, declared, possible = _title(material), material.conductivity, possible_conductivity()
    what = text("теплопроводность {name}, Вт/(м·°C)", "the conductivity of {name}, W/(m·K)", name=quoted(material.name))
    need = Need(what, ("materials", material.name, "conductivity"))
    if declared is None:
        return any_conductivity(title, need)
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
    return any_conductivity(title, need, Defect("model-unusable-value", cause, assembly.elements), least=declared)


def _by_conditions(entry: MaterialEntry) -> dict[str, float] | None:
    dry, moist = entry.conductivity_a or entry.conductivity, entry.conductivity_b or entry.conductivity
    return {"A": dry, "B": moist} if dry and moist else None


def _title(material: Material) -> Text:
    return text("Теплопроводность {name}", "Conductivity of {name}", name=quoted(material.name))
