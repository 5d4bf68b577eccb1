"""Linear interpolation in a table of several axes, at arguments that are ranges."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence

# An axis may be read down to its first entry divided by this, and up to its last entry times this.
_EXTRAPOLATION_FACTOR = 2.0


def interpolate_range(
    axes: Sequence[Sequence[float]], cells: Sequence[float], ranges: Sequence[tuple[float, float]]
) -> tuple[float, float] | None:
    """Return the least and the greatest value of a table while each argument stays within its range.

    `cells` is the flattened table, in which the last axis changes fastest and a blank is NaN. Beyond an axis, the
    result covers both the value at the edge and the extrapolated one; far beyond, it is None. If a blank cell is
    needed, the result spans the whole table.
    """
    # Reading an axis leaves tables with one axis fewer, until each is a single value.
    subtables = [cells]
    for axis, (low, high) in zip(axes, ranges, strict=True):
        if low < axis[0] / _EXTRAPOLATION_FACTOR or high > axis[-1] * _EXTRAPOLATION_FACTOR:
            return None
        clamped_ends = [min(max(end, axis[0]), axis[-1]) for end in (low, high)]
        inner_entries = [entry for entry in axis if low < entry < high]
        arguments = {low, high, *clamped_ends, *inner_entries}
        subtables = [_interpolate(argument, axis, subtable) for argument in arguments for subtable in subtables]
    values = [value for (value,) in subtables]
    if any(map(math.isnan, values)):
        values = [value for value in (*values, *cells) if not math.isnan(value)]
    return min(values), max(values)


def _interpolate(argument: float, axis: Sequence[float], cells: Sequence[float]) -> Sequence[float]:
    """Return the cells that remain when a flattened table's first axis is read at the argument."""
    row_size = len(cells) // len(axis)
    row = min(max(bisect_left(axis, argument) - 1, 0), len(axis) - 2)
    weight = round((argument - axis[row]) / (axis[row + 1] - axis[row]), 9)
    lower_row = cells[row * row_size : (row + 1) * row_size]
    upper_row = cells[(row + 1) * row_size : (row + 2) * row_size]
    # A row that has no weight is left out, so that its blank cells do not spoil the result.
    if weight == 0:
        return lower_row
    if weight == 1:
        return upper_row
    return [(1 - weight) * lower + weight * upper for lower, upper in zip(lower_row, upper_row, strict=True)]
