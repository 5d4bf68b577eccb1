"""Tells slivers, the strips and specks that edges leave where they do not meet, from small parts of the design."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from teplolint.checker.model.envelope import OPENINGS, Boundary, Envelope

# The finding that lists them.
SLIVER_RULE = "model-sliver"

# A strip up to this wide is narrower than any column or ring beam of masonry or concrete.
_WIDEST_STRIP_M = 0.12
# The rim of a large window stays below this area; a strip along a whole facade does not.
_LARGEST_STRIP_M2 = 0.75
# A patch up to this area is a sliver whatever its shape.
_LARGEST_SPECK_M2 = 0.1
# Nothing is designed to be as narrow as this, so such a strip may be longer and of any element.
_WIDEST_HAIRLINE_M = 0.02
_LARGEST_HAIRLINE_M2 = 2.0
# Boundaries as close as this are one patch, which a partition may have cut in two.
_PATCH_GAP_M = 0.3
# Strips of one construction that take more than this share of the envelope are a feature of the design.
_LARGEST_ENVELOPE_SHARE = 0.03


class SliverTest:
    """Judges the boundaries of one model, whose heated envelope has `envelope_area` m²."""

    def __init__(self, envelope: Envelope, envelope_area: float) -> None:
        self._envelope = envelope
        self._largest_total = max(_LARGEST_ENVELOPE_SHARE * envelope_area, _LARGEST_STRIP_M2)

    def are_slivers(self, boundaries: Sequence[Boundary]) -> bool:
        """Return whether these boundaries, which are all that a construction has on one cold side, are mere slivers."""
        if _total_area(boundaries) > self._largest_total or not all(map(_is_slight, boundaries)):
            return False
        return all(map(self._is_sliver, _patches(boundaries)))

    def _is_sliver(self, patch: Sequence[Boundary]) -> bool:
        area, width = _total_area(patch), max(map(_mean_width, patch))
        if width <= _WIDEST_HAIRLINE_M and patch[0].kind not in OPENINGS:
            return area <= _LARGEST_HAIRLINE_M2
        # An element that shows nothing but narrow faces, such as a post or a vent, really is that small.
        if not all(self._broad_elements.issuperset(_element_keys(boundary)) for boundary in patch):
            return False
        return area <= (_LARGEST_STRIP_M2 if width <= _WIDEST_STRIP_M else _LARGEST_SPECK_M2)

    @cached_property
    def _broad_elements(self) -> set[str]:
        """The elements that have a face larger than a sliver anywhere in the model."""
        broad_faces = (boundary for boundary in self._envelope.boundaries if not _is_slight(boundary))
        return {key for boundary in broad_faces for key in _element_keys(boundary)}


def _element_keys(boundary: Boundary) -> list[str]:
    """Return the ids of an opening's elements, or else the names of types: in gbXML every face is an element."""
    if boundary.kind in OPENINGS or boundary.construction is None:
        return [element.id for element in boundary.elements]
    return [part.name for part in boundary.construction.parts if part.names]


def _is_slight(boundary: Boundary) -> bool:
    return boundary.area <= _LARGEST_SPECK_M2 or _mean_width(boundary) <= _WIDEST_STRIP_M


def _mean_width(boundary: Boundary) -> float:
    """Return twice the area over the perimeter, in metres: the width of a long strip, straight or bent."""
    rings = (boundary.outline, *boundary.holes)
    perimeter = sum(math.dist(ring[index - 1], corner) for ring in rings for index, corner in enumerate(ring))
    return 2 * boundary.area / perimeter if perimeter else math.inf


def _total_area(boundaries: Iterable[Boundary]) -> float:
    return sum(boundary.area for boundary in boundaries)


def _patches(boundaries: Sequence[Boundary]) -> Iterator[list[Boundary]]:
    """Yield the boundaries in groups that touch, or nearly touch, at their corners."""
    # Imported here, so that a cached check of a model with no slivers does not load it.
    import numpy as np

    corners = [np.array(boundary.outline) for boundary in boundaries]
    all_corners = np.concatenate(corners)
    owners = np.repeat(np.arange(len(corners)), [len(outline) for outline in corners])
    unvisited = set(range(len(boundaries)))
    while unvisited:
        patch = [unvisited.pop()]
        # The list grows while it is walked.
        for index in patch:
            distances = np.linalg.norm(all_corners[:, None] - corners[index], axis=2).min(axis=1)
            neighbours = unvisited.intersection(owners[distances <= _PATCH_GAP_M].tolist())
            unvisited -= neighbours
            patch += neighbours
        yield [boundaries[index] for index in patch]
