"""Which rows of the catalogue a layer's material is, and the figures that they give besides conductivity."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.rooms.indoor_air import conditions
from teplolint.checker.model.construction import Layer, Material
from teplolint.checker.project.keys import MaterialKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Note, Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.material_catalogue import Match, catalogue_tables, conductivity_range, identify, select
from teplolint.ruleset.table_cells import Range

# A known conductivity this many times off the catalogue's shows that the name misleads.
_ANOTHER_MATERIAL = 1.6


class MaterialMatch(Record, frozen=True):
    """`is_stated` if the project file chose the rows; otherwise the name did, which is an assumption."""

    name: str
    match: Match
    is_stated: bool

    @property
    def origin(self) -> Origin:
        source = conductivity_range().source
        detail = text(
            "{title}; {source}, поз. {rows}{analogy}",
            "{title}; {source}, rows {rows}{analogy}",
            title=self.match.title,
            source=source.reference,
            rows=self.match.numbers,
            analogy=text(", по аналогии", ", by analogy") if self.match.by_analogy else "",
        )
        return Origin("catalogue", detail, source)

    @property
    def notes(self) -> tuple[Note, ...]:
        what = text(
            "Материал {name} по названию: {title}.",
            "The material {name} is taken by its name as: {title}.",
            name=quoted(self.name),
            title=self.match.title,
        )
        return () if self.is_stated else (Assumption(what, MaterialKey.catalogue.path_for(self.name)),)


def match_material(context: CheckContext, material: Material) -> MaterialMatch | None:
    section, names = context.project.materials, (material.name,)
    stated, density = section.given(names, "catalogue"), section.given(names, "density")
    if stated or material.stated_at:
        match = select(stated.value if stated else material.name, density.value if density else None)
    else:
        match = identify(material.name, density.value if density else material.density, is_density_stated=bool(density))
    return MaterialMatch(material.name, match, bool(stated)) if match else None


def trusted(context: CheckContext, layer: Layer) -> MaterialMatch | None:
    """For a layer of one material whose thickness and conductivity bear its name out."""
    found = match_material(context, layer.materials[0]) if len(layer.materials) == 1 else None
    if found is None or found.is_stated:
        return found
    stated = context.project.materials.find((found.name,), lambda entry: entry.conductivity or entry.conductivity_a)
    known, usual = stated.value if stated else layer.materials[0].conductivity, found.match.conductivities()
    agrees = known is None or min(usual) / _ANOTHER_MATERIAL <= known <= max(usual) * _ANOTHER_MATERIAL
    return found if agrees and found.match.can_be(layer.thickness or 0) else None


def from_catalogue(indoors: IndoorConditions, layer: Layer, key: str, unknown: Quantity) -> Quantity:
    """Narrows `unknown`, the figure under a material's `key`, where the catalogue has it."""
    found = trusted(indoors.context, layer)
    figures = _figures(indoors, found.match, layer, key) if found else []
    known = [figure for figure in figures if figure is not None]
    if found is None or not known or len(known) < len(figures):
        return unknown
    bounds, origin = Bounds.around(known), found.origin
    if table := {"air_resistance": "air", "vapour_resistance": "sheets"}.get(key):
        origin = _origin_in(table, found.match.title)
    return replace(unknown, bounds=bounds, origin=origin, notes=found.notes + (() if bounds.exact else unknown.notes))


def _origin_in(table: str, title: Text) -> Origin:
    source = catalogue_tables()[table].source
    return Origin(
        "catalogue", text("{title}; {source}", "{title}; {source}", title=title, source=source.reference), source
    )


def _figures(indoors: IndoorConditions, match: Match, layer: Layer, key: str) -> Sequence[float | None]:
    """None stands for a row or a family that lacks the figure."""
    if key == "air_resistance":
        rows = [row for family in match.families for row in family.air or [None]]
        return [end for row in rows for end in _scaled("air", row, layer)] if layer.thickness else []
    if key == "vapour_resistance":
        return [end for family in match.families for end in _scaled("sheets", family.sheet, layer)]
    if match.by_analogy:
        return []
    if key == "moisture_gain":
        gains = (family.moisture_gain for family in match.families)
        return [end for gain in gains for end in ((gain.min, gain.max) if isinstance(gain, Range) else (gain,))]
    if key == "heat_absorption":
        letters = conditions(indoors).choices
        return [row.absorption_a if letter == "A" else row.absorption_b for row in match.rows for letter in letters]
    if key == "density":
        own = match.density
        return [own.min, own.max] if own else [end for row in match.rows for end in (row.lightest, row.heaviest)]
    return [row.permeability for row in match.rows] if key == "vapour_permeability" else []


def _scaled(name: str, row: str | None, layer: Layer) -> Sequence[float | None]:
    """The tables give one thickness. At another, the figure lies between theirs and one in proportion."""
    if row is None:
        return [None]
    table = catalogue_tables()[name]
    resistance = table.range(row, "resistance")
    if not layer.thickness or "thickness" not in table.rows(row):
        return resistance.min, resistance.max
    tested = table.range(row, "thickness")
    thinner = min(max(layer.thickness - layer.may_lack, 0) / tested.max, 1)
    return resistance.min * thinner, resistance.max * max(layer.thickness / tested.min, 1)
