"""The envelope as the page shows it: the data for the 3D view, and still pictures for where that cannot run."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import median
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from teplolint.checker.model.envelope import OPENINGS, Boundary, Zone
from teplolint.checker.physics.polygons import area_vector
from teplolint.checker.result import ModelResult
from teplolint.common.records import Record
from teplolint.reports.page.cards import Card

STILL_SIZE_PX = 300
# A still picture looks from two opposite corners. Azimuths are anticlockwise from the x axis.
_STILL_AZIMUTHS_DEGREES = (235, 55)
_STILL_ELEVATION_RADIANS = math.radians(28)
# An opening is drawn this far outside its wall, because the model may not have cut a hole for it.
_OPENING_OFFSET_METRES = 0.03
_NO_CARD_INDEX = -1

# A storey's name or, in a model that has no storeys, its floor level in whole metres.
_Storey: TypeAlias = str | int


class ViewerFace(Record, frozen=True):
    """One boundary in the view. `card` is None for a part of the envelope that has no construction."""

    boundary: Boundary
    card: Card | None
    storey_index: int


class StillFace(NamedTuple):
    """A face in a still picture, with the `d` attribute of its SVG path."""

    face: ViewerFace
    path_data: str


class _ProjectedFace(NamedTuple):
    """A face's outline and holes along the axes of a view: to the right, down and towards the eye."""

    face: ViewerFace
    rings: list[Any]

    @property
    def outline(self) -> Any:
        """The outer ring."""
        return self.rings[0]


class ViewerScene:
    """The `faces` of one model's assemblies and gaps, and its `storeys` from the lowest up."""

    def __init__(self, model: ModelResult, cards: Sequence[Card]) -> None:
        self._cards = [card for card in cards if card.assembly]
        boundaries_with_cards: list[tuple[Boundary, Card | None]] = []
        for card in cards:
            if card.assembly:
                boundaries_with_cards += [(boundary, card) for boundary in card.assembly.boundaries]
        boundaries_with_cards += [(gap, None) for gap in model.gaps]
        boundaries = [boundary for boundary, _ in boundaries_with_cards]

        zones = {room.zone.id: room.zone for room in model.rooms}
        floor_levels = _floor_levels(boundaries)
        zone_storeys = {zone_id: _storey_of(zones[zone_id], level, zones) for zone_id, level in floor_levels.items()}
        self.storeys = _storeys_from_lowest(zone_storeys, floor_levels)

        storey_indices = {storey: index for index, storey in enumerate(self.storeys)}
        self.faces = [
            ViewerFace(boundary, card, storey_indices[zone_storeys[boundary.zone]])
            for boundary, card in boundaries_with_cards
        ]
        self._centre = _bounding_box_centre(boundaries)

    def script_data(self) -> dict[str, Any]:
        """Return the data that viewer.js reads.

        A face is a list: the index of its card, the index of its storey, 1 if it is an opening, and then its rings.
        A ring is a flat list of x, y, z in whole centimetres from the model's centre.
        """
        card_indices = {card.anchor: index for index, card in enumerate(self._cards)}
        faces = []
        for face in self.faces:
            card_index = card_indices[face.card.anchor] if face.card else _NO_CARD_INDEX
            is_opening = face.boundary.kind in OPENINGS
            rings_cm = [(ring * 100).round().astype(int).ravel().tolist() for ring in self._rings(face.boundary)]
            faces.append([card_index, face.storey_index, int(is_opening), *rings_cm])
        cards = [{"id": card.anchor, "tone": card.outcome, "margin": card.resistance_margin} for card in self._cards]
        return {"cards": cards, "faces": faces}

    def stills(self) -> list[list[StillFace]]:
        """Return the faces of each still picture."""
        return [self._still(math.radians(azimuth)) for azimuth in _STILL_AZIMUTHS_DEGREES]

    def _still(self, azimuth: float) -> list[StillFace]:
        """Return the faces that are turned to the eye, the farthest first so that nearer ones cover it."""
        towards_eye = np.array([math.cos(azimuth), math.sin(azimuth), math.tan(_STILL_ELEVATION_RADIANS)])
        towards_eye *= math.cos(_STILL_ELEVATION_RADIANS)
        right = np.array([-math.sin(azimuth), math.cos(azimuth), 0])
        view_axes = np.array([right, np.cross(right, towards_eye), towards_eye]).T
        visible = [
            _ProjectedFace(face, [ring @ view_axes for ring in self._rings(face.boundary)])
            for face in self.faces
            if towards_eye @ face.boundary.normal > 0
        ]
        half_extent = max((float(np.abs(projected.outline[:, :2]).max()) for projected in visible), default=0.0)
        pixels_per_metre = 0.48 * STILL_SIZE_PX / (half_extent or 1.0)
        visible.sort(key=lambda projected: round(float(projected.outline[:, 2].mean()), 3))
        return [
            StillFace(face, "".join(_closed_path(ring[:, :2] * pixels_per_metre) for ring in rings))
            for face, rings in visible
        ]

    def _rings(self, boundary: Boundary) -> list[Any]:
        """Return the outline and then the holes, in metres from the model's centre.

        The outline runs anticlockwise as seen from outside.
        """
        outward_offset = _OPENING_OFFSET_METRES if boundary.kind in OPENINGS else 0
        origin = self._centre - np.array(boundary.normal) * outward_offset
        outline, *holes = (np.array(ring) - origin for ring in (boundary.outline, *boundary.holes))
        is_anticlockwise = np.dot(area_vector(boundary.outline), boundary.normal) >= 0
        return [outline if is_anticlockwise else outline[::-1], *holes]


def _floor_levels(boundaries: Sequence[Boundary]) -> dict[str, float]:
    """Return the height of the lowest point of each zone's boundaries, by the zone's id."""
    levels: dict[str, float] = {}
    for boundary in boundaries:
        heights = [point[2] for point in boundary.outline]
        levels[boundary.zone] = min(levels.get(boundary.zone, math.inf), *heights)
    return levels


def _storey_of(zone: Zone, floor_level: float, zones: Mapping[str, Zone]) -> _Storey:
    """Return a zone's storey. A void takes that of the room which it follows, and the floor level is the last resort."""
    if zone.storey:
        return zone.storey
    followed_room = next((zones[zone_id] for zone_id in zone.follows if zone_id in zones), None)
    if followed_room and followed_room.storey:
        return followed_room.storey
    return round(floor_level)


def _storeys_from_lowest(zone_storeys: Mapping[str, _Storey], floor_levels: Mapping[str, float]) -> list[_Storey]:
    levels_by_storey: dict[_Storey, list[float]] = defaultdict(list)
    for zone_id, level in floor_levels.items():
        levels_by_storey[zone_storeys[zone_id]].append(level)
    # The median is taken because a stair or a shaft reaches below its storey.
    return sorted(levels_by_storey, key=lambda storey: median(levels_by_storey[storey]))


def _bounding_box_centre(boundaries: Sequence[Boundary]) -> Any:
    if not boundaries:
        return np.zeros(3)
    corners = np.array([point for boundary in boundaries for point in boundary.outline]).reshape(-1, 3)
    return (corners.min(axis=0) + corners.max(axis=0)) / 2


def _closed_path(points: Any) -> str:
    """Return the SVG path data of a polygon."""
    rounded_points = (points.round(1) + 0.0).tolist()  # Adding zero turns −0.0 into 0.0.
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in rounded_points) + "Z"
