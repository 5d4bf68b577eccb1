"""The properties of a layer's material other than its conductivity, from the project file or the catalogue."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import IndoorConditions
from teplolint.checker.facts.constructions.material_matching import trusted_match
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.rooms.indoor_air import conditions
from teplolint.checker.model.construction import Layer
from teplolint.checker.project.key_types import EntryKey
from teplolint.checker.project.keys import MaterialKey
from teplolint.checker.project.schema import MaterialEntry
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, quoted, text
from teplolint.ruleset.material_catalogue import Match, catalogue_tables
from teplolint.ruleset.table_cells import Range

# The catalogue's tables of whole layers: their resistance to air, and that of sheets to vapour.
_AIR_TABLE = "air"
_SHEETS_TABLE = "sheets"

# The values that the matched rows give. None stands for a row or a family that lacks the property.
_CatalogueValues = Sequence[float | None]


class MaterialProperty(NamedTuple):
    """A property of materials: its key in the project file, its wording, and how the catalogue gives it."""

    key: EntryKey[MaterialEntry, float]
    title: Text
    symbol: str
    unit: str
    catalogue_values: Callable[[IndoorConditions, Match, Layer], _CatalogueValues]
    # Set for a property of a whole layer, which has a table to itself. The others stand in the materials' rows.
    layer_table: str | None = None


def material_property(
    indoors: IndoorConditions, layer: Layer, wanted: MaterialProperty, if_unknown: Bounds = NON_NEGATIVE
) -> Quantity:
    """Return a property of the layer's material: as stated, or from the catalogue, or else `if_unknown`."""
    title = text("{title} {name}", "{title} of {name}", title=wanted.title, name=quoted(layer.name or "?"))
    if len(layer.materials) != 1:
        return Quantity(title, if_unknown, symbol=wanted.symbol, unit=wanted.unit)
    key = wanted.key.path_for(layer.name)
    unknown = unstated(title, symbol=wanted.symbol, unit=wanted.unit, key=key, bounds=if_unknown)
    if stated := indoors.context.project.materials.given((layer.name,), wanted.key):
        return stated_or(stated, unknown)
    return narrow_by_catalogue(indoors, layer, wanted, unknown)


def narrow_by_catalogue(
    indoors: IndoorConditions, layer: Layer, wanted: MaterialProperty, unknown: Quantity
) -> Quantity:
    """Return `unknown` narrowed to the catalogue's values, if every row that the material may be has the property."""
    matched = trusted_match(indoors.context, layer)
    if matched is None:
        return unknown
    # An analogy holds for the conductivity, but not for the rest of the row.
    if matched.match.by_analogy and wanted.layer_table is None:
        return unknown
    values = wanted.catalogue_values(indoors, matched.match, layer)
    if not values or None in values:
        return unknown
    bounds = Bounds.around(value for value in values if value is not None)
    origin = _table_origin(wanted.layer_table, matched.match.title) if wanted.layer_table else matched.origin
    notes = matched.notes if bounds.exact else matched.notes + unknown.notes
    return replace(unknown, bounds=bounds, origin=origin, notes=notes)


def _table_origin(table_name: str, material_title: Text) -> Origin:
    source = catalogue_tables()[table_name].source
    detail = text("{title}; {source}", "{title}; {source}", title=material_title, source=source.reference)
    return Origin("catalogue", detail, source)


def _air_resistances(_indoors: IndoorConditions, match: Match, layer: Layer) -> _CatalogueValues:
    if not layer.thickness:
        return []
    rows = [row for family in match.families for row in family.air or [None]]
    return [value for row in rows for value in _resistance_at_thickness(_AIR_TABLE, row, layer)]


def _vapour_resistances(_indoors: IndoorConditions, match: Match, layer: Layer) -> _CatalogueValues:
    rows = [family.sheet for family in match.families]
    return [value for row in rows for value in _resistance_at_thickness(_SHEETS_TABLE, row, layer)]


def _resistance_at_thickness(table_name: str, row: str | None, layer: Layer) -> _CatalogueValues:
    """Return the least and the greatest resistance of the layer, by a row that is given for a tested thickness.

    At another thickness, the resistance lies between the tabulated one and one in proportion to the thickness.
    """
    if row is None:
        return [None]
    table = catalogue_tables()[table_name]
    resistance = table.range(row, "resistance")
    if not layer.thickness or "thickness" not in table.rows(row):
        return resistance.min, resistance.max
    tested_thickness = table.range(row, "thickness")
    least_ratio = min(layer.thickness_bounds.min / tested_thickness.max, 1)
    greatest_ratio = max(layer.thickness / tested_thickness.min, 1)
    return resistance.min * least_ratio, resistance.max * greatest_ratio


def _vapour_permeabilities(_indoors: IndoorConditions, match: Match, _layer: Layer) -> _CatalogueValues:
    return [row.permeability for row in match.rows]


def _moisture_gains(_indoors: IndoorConditions, match: Match, _layer: Layer) -> _CatalogueValues:
    gains: list[float | None] = []
    for family in match.families:
        if isinstance(family.moisture_gain, Range):
            gains += (family.moisture_gain.min, family.moisture_gain.max)
        else:
            gains.append(family.moisture_gain)
    return gains


def _heat_absorptions(indoors: IndoorConditions, match: Match, _layer: Layer) -> _CatalogueValues:
    letters = conditions(indoors).choices
    return [row.absorption_a if letter == "A" else row.absorption_b for row in match.rows for letter in letters]


def _densities(_indoors: IndoorConditions, match: Match, _layer: Layer) -> _CatalogueValues:
    if match.density:
        return [match.density.min, match.density.max]
    return [density for row in match.rows for density in (row.lightest, row.heaviest)]


AIR_RESISTANCE = MaterialProperty(
    key=MaterialKey.air_resistance,
    title=text("Сопротивление воздухопроницанию", "Resistance to air"),
    symbol="Rinf",
    unit="m²·h·Pa/kg",
    catalogue_values=_air_resistances,
    layer_table=_AIR_TABLE,
)
VAPOUR_RESISTANCE = MaterialProperty(
    key=MaterialKey.vapour_resistance,
    title=text("Сопротивление паропроницанию", "Vapour resistance"),
    symbol="Rvp",
    unit="m²·h·Pa/mg",
    catalogue_values=_vapour_resistances,
    layer_table=_SHEETS_TABLE,
)
VAPOUR_PERMEABILITY = MaterialProperty(
    key=MaterialKey.vapour_permeability,
    title=text("Паропроницаемость", "Vapour permeability"),
    symbol="μ",
    unit="mg/(m·h·Pa)",
    catalogue_values=_vapour_permeabilities,
)
MOISTURE_GAIN = MaterialProperty(
    key=MaterialKey.moisture_gain,
    title=text("Допустимое приращение влажности", "Allowed gain of moisture"),
    symbol="Δw",
    unit="%",
    catalogue_values=_moisture_gains,
)
HEAT_ABSORPTION = MaterialProperty(
    key=MaterialKey.heat_absorption,
    title=text("Теплоусвоение", "Heat absorption"),
    symbol="s",
    unit="W/(m²·K)",
    catalogue_values=_heat_absorptions,
)
DENSITY = MaterialProperty(
    key=MaterialKey.density,
    title=text("Плотность", "Density"),
    symbol="ρw",
    unit="kg/m³",
    catalogue_values=_densities,
)
