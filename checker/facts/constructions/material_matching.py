"""The rows of the material catalogue that a model's material corresponds to."""

from __future__ import annotations

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.model.construction import Layer, Material
from teplolint.checker.project.keys import MaterialKey
from teplolint.checker.values.notes import Assumption, Note, Origin
from teplolint.common.i18n import quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.material_catalogue import Match, conductivity_range, identify, select

# A known conductivity that is more than this many times off the catalogue's shows that the name misleads.
_MAX_CONDUCTIVITY_RATIO = 1.6


class MaterialMatch(Record, frozen=True):
    """A material's name and its rows in the catalogue.

    `is_stated` if the project file chose the rows. Otherwise the name did, which is an assumption.
    """

    name: str
    match: Match
    is_stated: bool

    @property
    def origin(self) -> Origin:
        """The catalogue's source and rows, for a figure that is taken from them."""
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
        """The assumption that the name tells the material, unless the project file chose the rows."""
        if self.is_stated:
            return ()
        wording = text(
            "Материал {name} по названию: {title}.",
            "The material {name} is taken by its name as: {title}.",
            name=quoted(self.name),
            title=self.match.title,
        )
        return (Assumption(wording, MaterialKey.catalogue.path_for(self.name)),)


def match_material(context: CheckContext, material: Material) -> MaterialMatch | None:
    """Return the catalogue's rows for a material: those that the project file names, or those that its name suggests."""
    materials = context.project.materials
    stated_rows = materials.given((material.name,), MaterialKey.catalogue)
    stated_density = materials.given((material.name,), MaterialKey.density)
    density = stated_density.value if stated_density else None
    if stated_rows:
        match = select(stated_rows.value, density)
    elif material.stated_at:
        match = select(material.name, density)
    elif stated_density:
        match = identify(material.name, density, is_density_stated=True)
    else:
        match = identify(material.name, material.density, is_density_stated=False)
    return MaterialMatch(material.name, match, is_stated=bool(stated_rows)) if match else None


def trusted_match(context: CheckContext, layer: Layer) -> MaterialMatch | None:
    """Return the match of a layer of one material, unless its thickness or its conductivity contradicts its name."""
    if len(layer.materials) != 1:
        return None
    material = layer.materials[0]
    matched = match_material(context, material)
    if matched is None or matched.is_stated:
        return matched
    stated = context.project.materials.find((matched.name,), lambda entry: entry.conductivity or entry.conductivity_a)
    conductivity = stated.value if stated else material.conductivity
    if conductivity is not None:
        tabulated = matched.match.conductivities()
        if not min(tabulated) / _MAX_CONDUCTIVITY_RATIO <= conductivity <= max(tabulated) * _MAX_CONDUCTIVITY_RATIO:
            return None
    return matched if matched.match.can_be(layer.thickness or 0) else None
