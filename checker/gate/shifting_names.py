"""Subjects' names without the parts that shift when a model is measured anew: a thickness, an ordinal or a count."""

from __future__ import annotations

import re
from typing import NamedTuple

_SHIFTING_END = re.compile(
    r"(?:, (?P<thickness>\d{1,6}) (?:мм|mm))?(?:, (?:вариант|variant) \d+)*(?: и ещ[её] \d+| and \d+ more)?$"
)
# Two measurements of one construction agree within the greater of these.
_THICKNESS_TOLERANCE_MM = 10
_THICKNESS_TOLERANCE_SHARE = 0.05


class SplitName(NamedTuple):
    """The lasting part of a subject's name, and the thickness that followed it."""

    stem: str
    thickness_mm: int | None


def split_name(name: str) -> SplitName:
    """Return the parts of a subject's name, in either language."""
    end = _SHIFTING_END.search(name)
    assert end is not None
    return SplitName(name[: end.start()], int(end["thickness"]) if end["thickness"] else None)


def is_same_thickness(first_mm: float, second_mm: float) -> bool:
    """Return whether two thicknesses may be measurements of one construction."""
    return abs(first_mm - second_mm) <= max(_THICKNESS_TOLERANCE_MM, _THICKNESS_TOLERANCE_SHARE * first_mm)
