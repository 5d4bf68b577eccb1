"""A section file, and its temperature field with the junction's transmittance."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import AfterValidator, Field, model_validator

from teplolint.checker.physics import temperature_field as field
from teplolint.checker.physics.temperature_field import Surface
from teplolint.checker.project.field_types import AirTemperature, DecimalNumber, Entry, Folded, Positive
from teplolint.checker.project.schema import Conductivity
from teplolint.common.errors import InputError
from teplolint.common.i18n import Text, text
from teplolint.common.records import Record
from teplolint.common.yaml_file import InvalidValue, YamlFile

_METRES = {"m": 1.0, "mm": 0.001}
# Metres. A section beyond these sizes, or with a thinner layer, is in the wrong unit.
_LARGEST, _THINNEST = 60.0, 1e-5
_MOST_SOLIDS = 60
# The share by which the flux along a line through the clear field may differ from that of an endless wall.
_UNDISTURBED = 0.1


def _require_two(numbers: tuple[float, ...]) -> tuple[float, ...]:
    if len(numbers) != 2:
        raise InvalidValue(
            text("нужны два числа через запятую с пробелом", "two numbers are needed, with a comma and a space between")
        )
    return numbers


Pair = Annotated[tuple[DecimalNumber, ...], AfterValidator(_require_two)]


class SolidEntry(Entry):
    """A rectangle of one material."""

    material: str = ""
    conductivity: Conductivity
    x: Pair
    y: Pair


class AirEntry(Entry):
    """A rectangle of air, with the surface coefficient or resistance on the faces that it touches."""

    temperature: AirTemperature
    # The limits catch one typed for the other.
    film: Annotated[DecimalNumber, Field(ge=1)] | None = None
    resistance: Annotated[DecimalNumber, Field(ge=0, le=1)] | None = None
    x: Pair
    y: Pair

    @model_validator(mode="after")
    def _has_one_surface_figure(self) -> Self:
        if (self.film is None) == (self.resistance is None):
            raise InvalidValue(text("задайте либо film, либо resistance", "state either film or resistance"))
        return self


class ClearFieldEntry(Entry):
    """A line through the undisturbed construction, and the length that the building's areas count for it."""

    x: DecimalNumber | None = None
    y: DecimalNumber | None = None
    length: Positive

    @model_validator(mode="after")
    def _is_one_line(self) -> Self:
        if (self.x is None) == (self.y is None):
            raise InvalidValue(text("задайте либо x, либо y", "state either x or y"))
        return self


class SectionEntries(Entry):
    """The whole section file."""

    geometry: Annotated[Literal["plane", "axisymmetric"], Folded] = "plane"
    unit: Annotated[Literal["m", "mm"], Folded] = "m"
    solids: tuple[SolidEntry, ...]
    air: dict[str, AirEntry]
    plain: tuple[ClearFieldEntry, ...] = ()
    points: dict[str, Pair] = Field(default_factory=dict)


class SolvedSection(Record, frozen=True):
    """A section with its temperature field.

    Lengths are in metres. Flows and the `transmittance` are per metre of a plane section, and for the whole of a
    round one.
    """

    path: Path
    is_axisymmetric: bool
    solids: tuple[field.Solid, ...]
    airs: dict[str, field.Air]
    field: field.Field
    has_converged: bool
    points: dict[str, float]
    flow: float | None
    transmittance: float | None
    # How many airs, at the end of `airs`, touch a window. Its surface is not the construction's.
    airs_aside: int = 0

    @property
    def surfaces(self) -> dict[str, Surface]:
        return dict(zip(self.airs, self.field.surfaces, strict=True))

    @property
    def inner(self) -> Surface:
        """The surface with the coldest point, among those that take heat from their air."""
        surfaces = self.field.surfaces[: len(self.airs) - self.airs_aside]
        return min((surface for surface in surfaces if surface.flow > 0), key=lambda surface: surface.coldest)

    @property
    def cooling(self) -> float:
        """The share of the difference between the airs by which the coldest inner point is below the warm one."""
        temperatures = [air.temperature for air in self.airs.values()]
        return (max(temperatures) - self.inner.coldest) / (max(temperatures) - min(temperatures))


class SectionFile:
    """A section file that has been read and found solvable. Raises InputError if it is not."""

    def __init__(self, path: Path) -> None:
        self._file = YamlFile.read(path)
        self._entries = entries = self._file.validated(SectionEntries)
        self._scale = _METRES[entries.unit]
        self._is_axisymmetric = entries.geometry == "axisymmetric"
        self._solids = tuple(
            field.Solid(self._span(solid.x), self._span(solid.y), solid.conductivity) for solid in entries.solids
        )
        self._airs = {
            name: field.Air(
                self._span(air.x),
                self._span(air.y),
                air.temperature,
                1 / air.film if air.film else air.resistance or 0.0,
            )
            for name, air in entries.air.items()
        }
        self._temperatures = sorted({air.temperature for air in self._airs.values()})
        self._require_solvable()

    def solved(self) -> SolvedSection:
        """Solve the field. Raises InputError if a solid, an air or a point is misplaced."""
        probes = {name: (x * self._scale, y * self._scale) for name, (x, y) in self._entries.points.items()}
        try:
            solution, has_converged = field.converged_field(
                self._solids, list(self._airs.values()), list(probes.values()), axisymmetric=self._is_axisymmetric
            )
        except field.AirWithoutFacesError as error:
            cause = text("не касается ни одной свободной грани", "it touches no free face")
            raise self._error(cause, "air", list(self._airs)[error.args[0]]) from error
        except field.IsolatedSolidError as error:
            cause = text("не связан ни с каким воздухом", "it is in contact with no air")
            raise self._error(cause, "solids", error.args[0]) from error
        points = {name: solution.at(*place) for name, place in probes.items()}
        for name, temperature in points.items():
            if math.isnan(temperature):
                raise self._error(text("точка вне материала", "the point lies in no solid"), "points", name)
        clear_field_conductance = sum(
            self._clear_field_conductance(position, line, solution) for position, line in enumerate(self._entries.plain)
        )
        flow = transmittance = None
        if solution.has_finite_flow:
            flow = sum(max(surface.flow, 0) for surface in solution.surfaces)
            if clear_field_conductance:
                # ψ = Q / (t_int − t_ext) − Σ U·l, as ISO 10211 defines it.
                transmittance = flow / (self._temperatures[1] - self._temperatures[0]) - clear_field_conductance
        return SolvedSection(
            path=self._file.path,
            is_axisymmetric=self._is_axisymmetric,
            solids=self._solids,
            airs=self._airs,
            field=solution,
            has_converged=has_converged,
            points=points,
            flow=flow,
            transmittance=transmittance,
        )

    def _span(self, ends: tuple[float, ...]) -> field.Span:
        return round(min(ends) * self._scale, 10), round(max(ends) * self._scale, 10)

    def _error(self, cause: Text, *key: str | int) -> InputError:
        return InputError([self._file.complaint(key, cause)])

    def _require_solvable(self) -> None:
        if not 0 < len(self._solids) <= _MOST_SOLIDS:
            raise self._error(
                text("нужно от 1 до {most} прямоугольников", "1 to {most} rectangles are needed", most=_MOST_SOLIDS),
                "solids",
            )
        for position, solid in enumerate(self._solids):
            if not all(_THINNEST <= high - low <= _LARGEST for low, high in (solid.x, solid.y)):
                cause = text(
                    "размер нулевой или неправдоподобный; проверьте unit",
                    "a size is zero or implausible; check the unit",
                )
                raise self._error(cause, "solids", position)
            if self._is_axisymmetric and solid.x[0] < 0:
                raise self._error(
                    text("x — это радиус, он не бывает меньше нуля", "x is the radius, and cannot be negative"),
                    "solids",
                    position,
                )
        if len(self._temperatures) < 2:
            raise self._error(
                text("нужен воздух двух разных температур", "air of two different temperatures is needed"), "air"
            )
        if self._entries.plain and len(self._temperatures) > 2:
            raise self._error(
                text("ψ определено только для двух температур", "ψ is defined for two temperatures only"), "plain"
            )

    def _clear_field_conductance(self, position: int, entry: ClearFieldEntry, solution: field.Field) -> float:
        """Return U·l of the undisturbed construction, with U taken along the entry's line from warm air to cold."""
        axis = 1 if entry.y is None else 0
        offset = entry.x if axis else entry.y
        line = np.array([(offset or 0.0) * self._scale])
        edges = field.edge_coordinates(self._solids, (), axis)
        grid = (line, field.midpoints(edges)) if axis else (field.midpoints(edges), line)
        owners = field.solid_indices_at(self._solids, *grid).ravel()
        crossed = np.flatnonzero(owners >= 0)
        is_whole = len(crossed) and np.ptp(crossed) == len(crossed) - 1
        ends = [edges[crossed[0]], edges[crossed[-1] + 1]] if is_whole else []
        places = [(line[0], end) if axis else (end, line[0]) for end in ends]
        sides = [self._air_at(*place) for place in places]
        if len({air.temperature for air in sides if air}) < 2 or (self._is_axisymmetric and not axis):
            cause = text(
                "линия должна пройти сквозь конструкцию от тёплого воздуха до холодного (вокруг оси — вдоль неё)",
                "the line must cross the construction from warm air to cold (in a round section, along the axis)",
            )
            raise self._error(cause, "plain", position)
        layers_resistance = sum(
            (edges[cell + 1] - edges[cell]) / self._solids[owners[cell]].conductivity for cell in crossed
        )
        resistance = layers_resistance + sum(air.resistance for air in sides if air)
        flux = (self._temperatures[1] - self._temperatures[0]) / resistance
        for air, place in zip(sides, places, strict=True):
            if air and air.temperature == self._temperatures[1] and air.resistance:
                solved_flux = (air.temperature - solution.at(*place)) / air.resistance
                if abs(solved_flux / flux - 1) > _UNDISTURBED:
                    cause = text(
                        "поле здесь возмущено; отодвиньте линию от включения или удлините сечение",
                        "the field is disturbed here; move the line away from the bridge, or lengthen the section",
                    )
                    raise self._error(cause, "plain", position)
        length, across = entry.length * self._scale, solution.xs if axis else solution.ys
        if not 0.1 <= length / float(np.ptp(across)) <= (1.01 if self._is_axisymmetric else 1.5):
            cause = text(
                "не соответствует размеру сечения; она задаётся в тех же единицах, а вокруг оси это радиус",
                "it does not suit the section's size; it is in the same unit, and around an axis it is the radius",
            )
            raise self._error(cause, "plain", position, "length")
        return float((math.pi * length**2 if self._is_axisymmetric else length) / resistance)

    def _air_at(self, x: float, y: float) -> field.Air | None:
        """Return the air at a point; where several overlap, the last one listed."""
        containing = [
            air
            for air in self._airs.values()
            if air.x[0] - 1e-9 <= x <= air.x[1] + 1e-9 and air.y[0] - 1e-9 <= y <= air.y[1] + 1e-9
        ]
        return containing[-1] if containing else None
