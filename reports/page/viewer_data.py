"""The envelope as the page shows it: data for the 3D view, and still pictures for where that cannot run."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Any

import numpy as np

from teplolint.checker.model.envelope import OPENINGS, Boundary
from teplolint.checker.physics.polygons import area_vector
from teplolint.checker.result import ModelResult
from teplolint.common.records import Record
from teplolint.reports.page.cards import Card

STILL_SIZE = 300
# Metres. An opening is drawn so far outside its wall, which the file may not have cut.
_PROUD = 0.03
_ELEVATION = math.radians(28)


class ViewerFace(Record, frozen=True):
    """`card` is None for a part of the envelope that has no construction."""

    boundary: Boundary
    card: Card | None
    storey: int


class ViewerScene:
    def __init__(self, model: ModelResult, cards: Sequence[Card]) -> None:
        self._cards = [card for card in cards if card.assembly]
        members = [(own, card) for card in self._cards if card.assembly for own in card.assembly.boundaries]
        boundaries = [*members, *((own, None) for own in model.gaps)]
        zones = {own.zone.id: own.zone for own in model.rooms}
        feet: dict[str, float] = {}
        for boundary, _ in boundaries:
            feet[boundary.zone] = min(feet.get(boundary.zone, math.inf), *(point[2] for point in boundary.outline))
        # A void goes with the room that it follows; a model without storeys, by its floor levels.
        names = {
            zone: zones[zone].storey
            or next((zones[own].storey for own in zones[zone].follows if own in zones), "")
            or round(foot)
            for zone, foot in feet.items()
        }
        levels: dict[str | int, list[float]] = defaultdict(list)
        for zone, foot in feet.items():
            levels[names[zone]].append(foot)
        # A stair or a shaft reaches below its storey.
        self.storeys = sorted(levels, key=lambda name: median(levels[name]))
        numbers = {name: position for position, name in enumerate(self.storeys)}
        self.faces = [ViewerFace(own, card, numbers[names[own.zone]]) for own, card in boundaries]
        corners = np.array([point for face in self.faces for point in face.boundary.outline]).reshape(-1, 3)
        self._centre = (corners.min(axis=0) + corners.max(axis=0)) / 2 if self.faces else np.zeros(3)

    def data(self) -> dict[str, Any]:
        """Lengths are in centimetres from the centre. Each face is its card, its storey, whether it is an opening, and its rings."""
        numbers = {card.anchor: position for position, card in enumerate(self._cards)}
        return {
            "cards": [{"id": card.anchor, "tone": card.tone, "margin": card.margin} for card in self._cards],
            "faces": [
                [
                    numbers[face.card.anchor] if face.card else -1,
                    face.storey,
                    int(face.boundary.kind in OPENINGS),
                    *((ring * 100).round().astype(int).ravel().tolist() for ring in self._rings(face.boundary)),
                ]
                for face in self.faces
            ],
        }

    def stills(self) -> Iterator[list[tuple[ViewerFace, str]]]:
        """From two opposite corners: the faces that look at the viewer, the farthest first, each as an SVG path."""
        for azimuth in map(math.radians, (235, 55)):
            eye = np.array([math.cos(azimuth), math.sin(azimuth), math.tan(_ELEVATION)]) * math.cos(_ELEVATION)
            right = np.array([-math.sin(azimuth), math.cos(azimuth), 0])
            axes = np.array([right, np.cross(right, eye), eye]).T
            seen = [
                (face, [ring @ axes for ring in self._rings(face.boundary)])
                for face in self.faces
                if eye @ face.boundary.normal > 0
            ]
            reach = max((float(np.abs(rings[0][:, :2]).max()) for _, rings in seen), default=0.0) or 1.0
            seen.sort(key=lambda pair: round(float(pair[1][0][:, 2].mean()), 3))
            yield [
                (face, "".join(_path(ring[:, :2] * (0.48 * STILL_SIZE / reach)) for ring in rings))
                for face, rings in seen
            ]

    def _rings(self, boundary: Boundary) -> list[Any]:
        """The outline runs anticlockwise as seen from outside."""
        shift = self._centre - np.array(boundary.normal) * (_PROUD if boundary.kind in OPENINGS else 0)
        outline, *holes = (np.array(ring) - shift for ring in (boundary.outline, *boundary.holes))
        turn = np.dot(area_vector(boundary.outline), boundary.normal)
        return [outline if turn >= 0 else outline[::-1], *holes]


def _path(points: Any) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in (points.round(1) + 0.0).tolist()) + "Z"
