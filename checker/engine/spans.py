"""Interval arithmetic with slopes: what a number may be over a box of inputs, and how it moves with each of them."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from itertools import pairwise
from typing import NamedTuple

from teplolint.common.i18n import round_half_up
from teplolint.ruleset.table_cells import Curve

Interval = tuple[float, float]
# A bounded fact by its name, or a table's cell that is a range.
Input = Hashable

_LEVEL: Interval = (0.0, 0.0)
_ONE: Interval = (1.0, 1.0)
_MINUS_ONE: Interval = (-1.0, -1.0)


class Span(NamedTuple):
    """The bounds of a number, and of its derivative by each input that it depends on."""

    low: float
    high: float
    slopes: Mapping[Input, Interval]

    @property
    def ends(self) -> Interval:
        return self.low, self.high


def constant(value: float) -> Span:
    """Return the span of a number that depends on nothing."""
    return Span(value, value, {})


def add(left: Span, right: Span) -> Span:
    return Span(*_sum(left.ends, right.ends), _chain(left, _ONE, right, _ONE))


def negate(span: Span) -> Span:
    return Span(-span.high, -span.low, _scaled(span, _MINUS_ONE))


def subtract(left: Span, right: Span) -> Span:
    return add(left, negate(right))


def multiply(left: Span, right: Span) -> Span:
    return Span(*_product(left.ends, right.ends), _chain(left, right.ends, right, left.ends))


def divide(left: Span, right: Span) -> Span:
    """Return the quotient. Raises ZeroDivisionError if the divisor may be zero."""
    if right.low <= 0 <= right.high:
        raise ZeroDivisionError
    # ∞/∞ lies between the quotients of the other ends.
    quotients = [a / b for a in left.ends for b in right.ends if not (math.isinf(a) and math.isinf(b))]
    ends = (min(quotients, default=-math.inf), max(quotients, default=math.inf))
    inverse = (1 / right.high, 1 / right.low)
    return Span(*ends, _chain(left, inverse, right, _product((-ends[1], -ends[0]), inverse)))


def power(base: Span, exponent: Span) -> Span:
    """Return the power. Raises ValueError or OverflowError if it may have no value."""
    if exponent.low == exponent.high:
        n = exponent.low
        ends = _power(base.ends, n)
        if n < 1 and base.low <= 0 <= base.high:
            # A root is vertical at zero.
            return Span(*ends, _scaled(base, (0.0, math.inf)))
        return Span(*ends, _scaled(base, _product((n, n), _power(base.ends, n - 1))))
    if base.low <= 0:
        raise ValueError("the base of an uncertain power may not be positive")
    powers = [math.pow(a, n) for a in base.ends for n in exponent.ends]
    ends = (min(powers), max(powers))
    by_base = _product(_product(ends, exponent.ends), (1 / base.high, 1 / base.low))
    by_exponent = _product(ends, (math.log(base.low), math.log(base.high)))
    return Span(*ends, _chain(base, by_base, exponent, by_exponent))


def greater(left: Span, right: Span) -> Span:
    """Return the greater of two numbers."""
    if left.low >= right.high:
        return left
    if right.low >= left.high:
        return right
    slopes = {}
    for name in {**left.slopes, **right.slopes}:
        either = (*left.slopes.get(name, _LEVEL), *right.slopes.get(name, _LEVEL))
        slopes[name] = (min(either), max(either))
    return Span(max(left.low, right.low), max(left.high, right.high), slopes)


def lesser(left: Span, right: Span) -> Span:
    """Return the lesser of two numbers."""
    return negate(greater(negate(left), negate(right)))


def absolute(span: Span) -> Span:
    either = greater(span, negate(span))
    return either._replace(low=max(either.low, 0.0))


def rounded(span: Span, digits: int) -> Span:
    low = round_half_up(span.low, digits)
    high = round_half_up(span.high, digits)
    return constant(low) if low == high else Span(low, high, _scaled(span, (0.0, math.inf)))


def along_curve(curve: Curve, x: Span) -> Span:
    """Return what a curve gives over a span of its argument."""
    points = curve.points
    values = [curve.at(x.low), curve.at(x.high), *(y for knot, y in points if x.low < knot < x.high)]
    slopes = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points) if x0 < x.high and x.low < x1]
    if not slopes or x.low < points[0][0] or x.high > points[-1][0]:
        slopes.append(0.0)
    return Span(min(values), max(values), _scaled(x, (min(slopes), max(slopes))))


def _sum(left: Interval, right: Interval) -> Interval:
    low = left[0] + right[0]
    high = left[1] + right[1]
    return -math.inf if math.isnan(low) else low, math.inf if math.isnan(high) else high


def _product(left: Interval, right: Interval) -> Interval:
    # An infinite end stands for finite values without bound, so zero times it is zero.
    products = [a * b if a and b else 0.0 for a in left for b in right]
    return min(products), max(products)


def _power(base: Interval, exponent: float) -> Interval:
    powers = [math.pow(end, exponent) for end in base]
    if base[0] < 0 < base[1]:
        powers.append(math.pow(0.0, exponent))
    return min(powers), max(powers)


def _scaled(span: Span, factor: Interval) -> dict[Input, Interval]:
    if factor == _ONE:
        return dict(span.slopes)
    return {name: _product(slope, factor) for name, slope in span.slopes.items()}


def _chain(left: Span, by_left: Interval, right: Span, by_right: Interval) -> dict[Input, Interval]:
    """Return the slopes of a function of two numbers, given its derivative by each."""
    slopes = _scaled(left, by_left)
    for name, slope in _scaled(right, by_right).items():
        slopes[name] = _sum(slopes[name], slope) if name in slopes else slope
    return slopes
