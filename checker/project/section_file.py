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
# The share by which the flux along a plain line may differ from that of an endless wall.
_UNDISTURBED = 0.1


def _two(figures: tuple[float, ...]) -> tuple[float, ...]:
    if len(figures) != 2:
        raise InvalidValue(
            text("нужны два числа через запятую с пробелом", "two numbers are needed, with a comma and a space between")
        )
    return figures


Pair = Annotated[tuple[DecimalNumber, ...], AfterValidator(_two)]


class SolidEntry(Entry):
    material: str = ""
    conductivity: Conductivity
    x: Pair
    y: Pair


class AirEntry(Entry):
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


class PlainEntry(Entry):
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
    geometry: Annotated[Literal["plane", "axisymmetric"], Folded] = "plane"
    unit: Annotated[Literal["m", "mm"], Folded] = "m"
    solids: tuple[SolidEntry, ...]
    air: dict[str, AirEntry]
    plain: tuple[PlainEntry, ...] = ()
    points: dict[str, Pair] = Field(default_factory=dict)


class SolvedSection(Record, frozen=True):
    """All in metres. Flows and the `transmittance` are per metre of a plane section, and for the whole of a round one."""

    path: Path
    is_axisymmetric: bool
    solids: tuple[field.Solid, ...]
    airs: dict[str, field.Air]
    field: field.Field
    has_converged: bool
    points: dict[str, float]
    flow: float | None
    transmittance: float | None
    # So many of the last airs touch a window, whose surface is not the construction's.
    airs_aside: int = 0

    @property
    def surfaces(self) -> dict[str, Surface]:
        return dict(zip(self.airs, self.field.surfaces, strict=True))

    @property
    def inner(self) -> Surface:
        """Of the surfaces that take heat from their air, the one with the coldest point."""
        surfaces = self.field.surfaces[: len(self.airs) - self.airs_aside]
        return min((own for own in surfaces if own.flow > 0), key=lambda own: own.coldest)

    @property
    def cooling(self) -> float:
        """The share of the difference between the airs by which the coldest inner point is below the warm one."""
        temperatures = [air.temperature for air in self.airs.values()]
        return (max(temperatures) - self.inner.coldest) / (max(temperatures) - min(temperatures))


class SectionFile:
    def __init__(self, path: Path) -> None:
        self._file = YamlFile.read(path)
        self._entries = entries = self._file.validated(SectionEntries)
        self._scale = _METRES[entries.unit]
        self._is_axisymmetric = entries.geometry == "axisymmetric"
        self._solids = tuple(
            field.Solid(self._span(own.x), self._span(own.y), own.conductivity) for own in entries.solids
        )
        self._airs = {
            name: field.Air(
                self._span(own.x),
                self._span(own.y),
                own.temperature,
                1 / own.film if own.film else own.resistance or 0.0,
            )
            for name, own in entries.air.items()
        }
        self._temperatures = sorted({air.temperature for air in self._airs.values()})
        self._require_sound()

    def solved(self) -> SolvedSection:
        probes = {name: (x * self._scale, y * self._scale) for name, (x, y) in self._entries.points.items()}
        try:
            found, has_converged = field.converged_field(
                self._solids, list(self._airs.values()), list(probes.values()), axisymmetric=self._is_axisymmetric
            )
        except field.IdleAir as idle:
            cause = text("не касается ни одной свободной грани", "it touches no free face")
            raise self._error(cause, "air", list(self._airs)[idle.args[0]]) from idle
        except field.LooseSolid as loose:
            raise self._error(
                text("не связан ни с каким воздухом", "it is in contact with no air"), "solids", loose.args[0]
            ) from loose
        points = {name: found.at(*place) for name, place in probes.items()}
        for name in (name for name, temperature in points.items() if math.isnan(temperature)):
            raise self._error(text("точка вне материала", "the point lies in no solid"), "points", name)
        flow = sum(max(own.flow, 0) for own in found.surfaces) if found.has_finite_flow else None
        plain = sum(self._plain_conductance(position, own, found) for position, own in enumerate(self._entries.plain))
        transmittance = (
            flow / (self._temperatures[1] - self._temperatures[0]) - plain if flow is not None and plain else None
        )
        return SolvedSection(
            self._file.path,
            self._is_axisymmetric,
            self._solids,
            self._airs,
            found,
            has_converged,
            points,
            flow,
            transmittance,
        )

    def _span(self, ends: tuple[float, ...]) -> field.Span:
        return round(min(ends) * self._scale, 10), round(max(ends) * self._scale, 10)

    def _error(self, cause: Text, *key: str | int) -> InputError:
        return InputError([self._file.complaint(key, cause)])

    def _require_sound(self) -> None:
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

    def _plain_conductance(self, position: int, plain: PlainEntry, found: field.Field) -> float:
        """Along the line, from the air on one side of the solids to that on the other."""
        along = 1 if plain.y is None else 0
        line = np.array([((plain.x if along else plain.y) or 0.0) * self._scale])
        edges = field.edges_of(self._solids, (), along)
        grid = (line, field.middles(edges)) if along else (field.middles(edges), line)
        owners = field.owners_of(self._solids, *grid).ravel()
        crossed = np.flatnonzero(owners >= 0)
        is_whole = len(crossed) and np.ptp(crossed) == len(crossed) - 1
        ends = [edges[crossed[0]], edges[crossed[-1] + 1]] if is_whole else []
        places = [(line[0], end) if along else (end, line[0]) for end in ends]
        sides = [self._air_at(*place) for place in places]
        if len({air.temperature for air in sides if air}) < 2 or (self._is_axisymmetric and not along):
            cause = text(
                "линия должна пройти сквозь конструкцию от тёплого воздуха до холодного (вокруг оси — вдоль неё)",
                "the line must cross the construction from warm air to cold (in a round section, along the axis)",
            )
            raise self._error(cause, "plain", position)
        layers = sum((edges[n + 1] - edges[n]) / self._solids[owners[n]].conductivity for n in crossed)
        resistance = layers + sum(air.resistance for air in sides if air)
        flux = (self._temperatures[1] - self._temperatures[0]) / resistance
        for air, place in zip(sides, places, strict=True):
            if air and air.temperature == self._temperatures[1] and air.resistance:
                solved_flux = (air.temperature - found.at(*place)) / air.resistance
                if abs(solved_flux / flux - 1) > _UNDISTURBED:
                    cause = text(
                        "поле здесь возмущено; отодвиньте линию от включения или удлините сечение",
                        "the field is disturbed here; move the line away from the bridge, or lengthen the section",
                    )
                    raise self._error(cause, "plain", position)
        length, across = plain.length * self._scale, found.xs if along else found.ys
        if not 0.1 <= length / float(np.ptp(across)) <= (1.01 if self._is_axisymmetric else 1.5):
            cause = text(
                "не соответствует размеру сечения; она задаётся в тех же единицах, а вокруг оси это радиус",
                "it does not suit the section's size; it is in the same unit, and around an axis it is the radius",
            )
            raise self._error(cause, "plain", position, "length")
        return float((math.pi * length**2 if self._is_axisymmetric else length) / resistance)

    def _air_at(self, x: float, y: float) -> field.Air | None:
        around = [
            air
            for air in self._airs.values()
            if air.x[0] - 1e-9 <= x <= air.x[1] + 1e-9 and air.y[0] - 1e-9 <= y <= air.y[1] + 1e-9
        ]
        return around[-1] if around else None
