"""Reading a table of several axes at arguments that are ranges."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

# How many times beyond its first or last entry an axis may still be read.
_FARTHEST = 2.0


def span_in_grid(
    axes: Sequence[Sequence[float]], cells: Sequence[float], ranges: Sequence[tuple[float, float]]
) -> tuple[float, float] | None:
    """Linear between the entries. Beyond an axis it covers both the edge's value and the trend's.

    None if an argument lies far outside. Where a blank cell is needed, the whole table's span.
    """
    values = np.reshape(cells, [len(axis) for axis in axes])
    for axis, (low, high) in zip(axes, ranges, strict=True):
        if low < axis[0] / _FARTHEST or high > axis[-1] * _FARTHEST:
            return None
        clamped = [min(max(end, axis[0]), axis[-1]) for end in (low, high)]
        rows = []
        for x in {low, high, *clamped, *(entry for entry in axis if low < entry < high)}:
            left = min(max(int(np.searchsorted(axis, x)) - 1, 0), len(axis) - 2)
            share = round((x - axis[left]) / (axis[left + 1] - axis[left]), 9)
            weighed = ((1 - share, values[left]), (share, values[left + 1]))
            rows.append(sum(weight * row for weight, row in weighed if weight))
        values = np.stack(rows, axis=-1)
    known = np.concatenate([values.ravel(), cells]) if np.isnan(values).any() else values
    return float(np.nanmin(known)), float(np.nanmax(known))
