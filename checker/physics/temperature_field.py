"""Steady conduction through a section made of rectangles, by bilinear finite elements."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import skfem
from msgspec import Struct
from numpy.typing import NDArray
from scipy import ndimage, sparse
from scipy.interpolate import RegularGridInterpolator
from skfem.helpers import dot, grad

Floats: TypeAlias = NDArray[np.float64]
Span: TypeAlias = tuple[float, float]

# Between two refinements: the share by which a flow, and the kelvins by which a temperature, may still change.
FLOW_TOLERANCE, TEMPERATURE_TOLERANCE = 0.002, 0.02
MOST_NODES = 400_000
_GROWTH = 1.6
_TOUCH = 1e-9


class Solid(NamedTuple):
    x: Span
    y: Span
    conductivity: float


class Air(NamedTuple):
    """It acts on the free faces that lie within its rectangle. With no resistance it fixes their temperature."""

    x: Span
    y: Span
    temperature: float
    resistance: float


class Surface(NamedTuple):
    """`flow` runs from the air into the section, in W/m, or in W around an axis."""

    flow: float
    coldest: float
    coldest_at: tuple[float, float]


class IdleAir(ValueError):
    """The air at this position touches no face."""


class LooseSolid(ValueError):
    """The solid at this position is in contact with no air, even through others."""


class Field(Struct, frozen=True):
    """`temperatures[i, j]` is at `xs[i]`, `ys[j]`, and not a number outside the solids."""

    xs: Floats
    ys: Floats
    temperatures: Floats
    surfaces: tuple[Surface, ...]
    # False where two fixed temperatures meet, since the flow between them has no limit.
    has_finite_flow: bool

    def at(self, x: float, y: float) -> float:
        known = np.isfinite(self.temperatures)
        value, weight = (
            float(RegularGridInterpolator((self.xs, self.ys), own, bounds_error=False)((x, y)))
            for own in (np.where(known, self.temperatures, 0), known.astype(float))
        )
        return value if weight > 1 - 1e-6 else math.nan


def converged_field(
    solids: Sequence[Solid],
    airs: Sequence[Air],
    probes: Sequence[tuple[float, float]] = (),
    *,
    axisymmetric: bool = False,
) -> tuple[Field, bool]:
    """Halves the cells until the answers stand still; false if the grid grew too large first."""
    xs, ys = _first_grid(solids, airs)
    field = _solved(solids, airs, xs, ys, axisymmetric)
    while 4 * len(xs) * len(ys) <= MOST_NODES:
        xs, ys = _halved(xs), _halved(ys)
        coarse, field = field, _solved(solids, airs, xs, ys, axisymmetric)
        pairs = list(zip(coarse.surfaces, field.surfaces, strict=True))
        shifts = [a.coldest - b.coldest for a, b in pairs] + [coarse.at(*p) - field.at(*p) for p in probes]
        allowed = FLOW_TOLERANCE * max(abs(own.flow) for own in field.surfaces) + 1e-9
        flows_stand = not field.has_finite_flow or all(abs(a.flow - b.flow) <= allowed for a, b in pairs)
        if flows_stand and not any(abs(shift) > TEMPERATURE_TOLERANCE for shift in shifts):
            return field, True
    return field, False


def owners_of(solids: Sequence[Solid], xs: Floats, ys: Floats) -> NDArray[np.intp]:
    """The position of the last solid that covers each point of a grid, or −1."""
    owners = np.full((len(xs), len(ys)), -1, dtype=np.intp)
    for position, solid in enumerate(solids):
        owners[np.ix_(_within(xs, solid.x), _within(ys, solid.y))] = position
    return owners


def edges_of(solids: Sequence[Solid], airs: Sequence[Air], axis: int) -> Floats:
    own = [end for solid in solids for end in (solid.x, solid.y)[axis]]
    ends = [*own, *(end for air in airs for end in (air.x, air.y)[axis] if min(own) < end < max(own))]
    return np.unique(np.round(ends, 10))


def middles(edges: Floats) -> Floats:
    return np.asarray((edges[:-1] + edges[1:]) / 2)


def _within(values: Floats, span: Span) -> NDArray[np.bool_]:
    return np.asarray((values >= span[0] - _TOUCH) & (values <= span[1] + _TOUCH))


def _first_grid(solids: Sequence[Solid], airs: Sequence[Air]) -> tuple[Floats, Floats]:
    """Cells grow away from every edge, since the field bends most at the corners of materials."""
    edges = [edges_of(solids, airs, axis) for axis in (0, 1)]
    finest = min(float(np.diff(own).min()) for own in edges)

    def graded(own: Floats) -> Floats:
        points = [float(own[-1])]
        for start, end in pairwise(own.tolist()):
            count = max(math.ceil(math.log((end - start) / min(finest, (end - start) / 4), _GROWTH)) - 1, 1)
            steps = np.cumsum(_GROWTH ** np.arange(count))
            half = steps / steps[-1] * (end - start) / 2
            points += [start, *(start + half), *(end - half[:-1])]
        return np.sort(points)

    return graded(edges[0]), graded(edges[1])


def _halved(edges: Floats) -> Floats:
    return np.sort(np.concatenate([edges, middles(edges)]))


def _solved(solids: Sequence[Solid], airs: Sequence[Air], xs: Floats, ys: Floats, axisymmetric: bool) -> Field:
    owners = owners_of(solids, middles(xs), middles(ys))
    i, j = np.nonzero(owners >= 0)
    corners = np.array([(i + di) * len(ys) + j + dj for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1))])
    nodes, cells = np.unique(corners, return_inverse=True)
    points = np.array([xs[nodes // len(ys)], ys[nodes % len(ys)]])
    mesh = skfem.MeshQuad(points, np.ascontiguousarray(cells.reshape(corners.shape)))
    faces = _faces_by_air(mesh, airs)
    _require_air(owners, (i, j), mesh.f2t[0, np.concatenate(faces)])

    def girth(where: Any) -> Any:
        return 2 * math.pi * where.x[0] if axisymmetric else 1.0

    conductivities = np.array([solid.conductivity for solid in solids])[owners[i, j]][:, None]
    conduction = skfem.BilinearForm(lambda u, v, w: conductivities * dot(grad(u), grad(v)) * girth(w))
    stiffness = conduction.assemble(skfem.Basis(mesh, skfem.ElementQuad1(), intorder=3))
    girths = 2 * math.pi * points[0] if axisymmetric else np.ones(len(nodes))
    films = [
        _along_faces(points, mesh.facets[:, own], girths) / air.resistance if air.resistance else None
        for air, own in zip(airs, faces, strict=True)
    ]
    touched = [np.unique(mesh.facets[:, own]) for own in faces]
    matrix, load = stiffness, np.zeros(len(nodes))
    given, fixings = np.zeros(len(nodes)), np.zeros(len(nodes))
    for air, film, own in zip(airs, films, touched, strict=True):
        if film is None:
            given[own] += air.temperature
            fixings[own] += 1
        else:
            matrix, load = matrix + film, load + film @ np.full(len(nodes), air.temperature)
    given /= np.maximum(fixings, 1)
    found = skfem.solve(*skfem.condense(matrix, load, x=given, D=np.flatnonzero(fixings)))
    reactions = (matrix @ found - load) / np.maximum(fixings, 1)
    surfaces = []
    for air, film, own in zip(airs, films, touched, strict=True):
        flow = reactions[own].sum() if film is None else (film @ (air.temperature - found)).sum()
        coldest = own[found[own].argmin()]
        surfaces.append(
            Surface(float(flow), float(found[coldest]), (float(points[0, coldest]), float(points[1, coldest])))
        )
    temperatures = np.full(len(xs) * len(ys), np.nan)
    temperatures[nodes] = found
    is_finite = all(
        air.resistance or np.allclose(given[own], air.temperature) for air, own in zip(airs, touched, strict=True)
    )
    return Field(xs, ys, temperatures.reshape(len(xs), len(ys)), tuple(surfaces), is_finite)


def _along_faces(points: Floats, ends: NDArray[np.intp], girths: Floats) -> Any:
    """∫ u·v over straight faces. skfem's own facet basis fails to invert its mapping on very thin cells."""
    first, second = ends
    length, near, far = np.linalg.norm(points[:, first] - points[:, second], axis=0), girths[first], girths[second]
    values = np.concatenate([3 * near + far, near + far, near + far, near + 3 * far]) * np.tile(length, 4) / 12
    places = np.concatenate([first, first, second, second]), np.concatenate([first, second, first, second])
    return sparse.csr_matrix((values, places), shape=(len(girths), len(girths)))


def _faces_by_air(mesh: Any, airs: Sequence[Air]) -> list[NDArray[np.intp]]:
    free = mesh.boundary_facets()
    x, y = mesh.p[:, mesh.facets[:, free]].mean(axis=1)
    last = np.full(len(free), -1)
    for position, air in enumerate(airs):
        last[_within(x, air.x) & _within(y, air.y)] = position
    for position in set(range(len(airs))) - set(last.tolist()):
        raise IdleAir(position)
    return [free[last == position] for position in range(len(airs))]


def _require_air(owners: NDArray[np.intp], cells: tuple[Any, Any], aired: NDArray[np.intp]) -> None:
    bodies = ndimage.label(owners >= 0)[0][cells]
    loose = np.flatnonzero(~np.isin(bodies, bodies[aired]))
    if len(loose):
        raise LooseSolid(int(owners[cells][loose[0]]))
