"""Reading a table of several axes at arguments that are ranges."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence

# How many times beyond its first or last entry an axis may still be read.
_FARTHEST = 2.0


def span_in_grid(
    axes: Sequence[Sequence[float]], cells: Sequence[float], ranges: Sequence[tuple[float, float]]
) -> tuple[float, float] | None:
    """Linear between the entries. Beyond an axis it covers both the edge's value and the trend's.

    None if an argument lies far outside. Where a blank cell is needed, the whole table's span.
    """
    # Each is what remains of the table once the axes so far have been read.
    blocks = [cells]
    for axis, (low, high) in zip(axes, ranges, strict=True):
        if low < axis[0] / _FARTHEST or high > axis[-1] * _FARTHEST:
            return None
        clamped = [min(max(end, axis[0]), axis[-1]) for end in (low, high)]
        places = {low, high, *clamped, *(entry for entry in axis if low < entry < high)}
        blocks = [_read_at(x, axis, block) for x in places for block in blocks]
    values = [value for (value,) in blocks]
    known = [value for value in (*values, *cells) if not math.isnan(value)] if any(map(math.isnan, values)) else values
    return min(known), max(known)


def _read_at(x: float, axis: Sequence[float], block: Sequence[float]) -> Sequence[float]:
    left, size = min(max(bisect_left(axis, x) - 1, 0), len(axis) - 2), len(block) // len(axis)
    share = round((x - axis[left]) / (axis[left + 1] - axis[left]), 9)
    before, after = (block[row * size : (row + 1) * size] for row in (left, left + 1))
    if share in (0, 1):
        # A blank cell that has no weight is not needed.
        return after if share else before
    return [(1 - share) * first + share * second for first, second in zip(before, after, strict=True)]
