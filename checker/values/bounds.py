"""A number that is known only to lie between two others."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import product, starmap

from teplolint.common.i18n import Number
from teplolint.common.records import Record


class Bounds(Record, frozen=True):
    """An interval that holds the true value. A side with no bound is infinite."""

    min: float
    max: float

    @classmethod
    def exactly(cls, value: float) -> Bounds:
        """Return the bounds of a value that is known."""
        return cls(value, value)

    @classmethod
    def around(cls, values: Iterable[float]) -> Bounds:
        """Return the narrowest bounds that hold the values; unbounded if there are none, or one is NaN."""
        numbers = list(values)
        if not numbers or any(map(math.isnan, numbers)):
            return UNKNOWN
        return cls(min(numbers), max(numbers))

    @classmethod
    def covering(cls, ranges: Iterable[Bounds]) -> Bounds:
        """Return the narrowest bounds that hold all the ranges."""
        return cls.around(end for bounds in ranges for end in bounds.ends)

    @classmethod
    def of(cls, function: Callable[..., float], *arguments: Bounds) -> Bounds:
        """Return the range of a function that is monotonic in each argument."""
        return cls.around(starmap(function, product(*(argument.ends for argument in arguments))))

    @classmethod
    def total(cls, ranges: Iterable[Bounds]) -> Bounds:
        """Return the bounds of the sum."""
        terms = list(ranges)
        return cls(math.fsum(term.min for term in terms), math.fsum(term.max for term in terms))

    @property
    def exact(self) -> bool:
        return self.min == self.max

    @property
    def ends(self) -> tuple[float, ...]:
        """The two ends, or the one value if it is exact."""
        return (self.min,) if self.exact else (self.min, self.max)

    def overlaps(self, other: Bounds, slack: float = 0.0) -> bool:
        """Return whether the two intervals meet, or come within `slack` of each other."""
        return self.min <= other.max + slack and other.min <= self.max + slack

    def number(self, digits: int | None = None) -> Number:
        """Return the interval ready to print."""
        return Number(self.min, self.max, digits)


UNKNOWN = Bounds(-math.inf, math.inf)
NON_NEGATIVE = Bounds(0.0, math.inf)
