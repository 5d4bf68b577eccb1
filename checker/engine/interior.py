"""Searches the inside of a query's bounded inputs for what its corners do not show.

The corners make claims: the rule passes throughout, the limit is at most so much. Each claim is held against the paths
through the box of inputs. While a path leaves it in doubt, the box is cut, and the query is run at a point inside.
A claim that stays in doubt is withdrawn, by adding a result that stands for what could not be ruled out.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from teplolint.checker.engine import spans
from teplolint.checker.engine.corners import (
    CornerResult,
    FactReader,
    Query,
    combined_outcome,
    evaluate_corners,
    evaluate_point,
)
from teplolint.checker.engine.expressions import parse_comparison
from teplolint.checker.engine.paths import Box, Path, PathFinder, next_above, next_below, possible_part
from teplolint.checker.engine.spans import Input, Interval, Span
from teplolint.checker.values.quantity import Value
from teplolint.common.i18n import round_half_up
from teplolint.ruleset.loader import Ruleset

# How many boxes are examined for one claim. A bound that stays in doubt is only widened, so it gets fewer.
_BOXES_FOR_OUTCOME = 200
_BOXES_FOR_BOUND = 24
# Two orders of the same arithmetic differ by less than this share.
_RELATIVE_NOISE = 1e-12
# A larger bound comes of dividing by a number that may be as near zero as one likes, so it is no bound at all.
_LARGEST_BOUND = 1e20

# Returns the numbers on a path that speak for a claim the higher they are; none if the claim has no such numbers.
_Support = Callable[[Path], Sequence[Span]]


def evaluate_throughout(
    query: Query, ruleset: Ruleset, facts: FactReader, *, outcome_only: bool = False
) -> list[CornerResult]:
    """Return results that cover all that the query may give: its corners first, then what lies between them.

    They cover the outcome, and unless `outcome_only` is set, both sides of the comparison and the values shown.
    """
    results = evaluate_corners(query, ruleset, facts)
    if not any(result.reads_range for result in results):
        return results
    # Each value is searched by itself, or the forks of one would multiply those of the others.
    if query.when or query.require:
        search = _Search(query, ruleset, facts, results)
        search.cover_condition()
        if query.require:
            search.find_computable_point()
            search.cover_outcome()
            if not outcome_only:
                search.cover_sides()
    if not outcome_only:
        for name in query.shows:
            _Search(query, ruleset, facts, results, shown=name).cover_shown(name)
    return results


class _Search:
    """Adds to the results of one query for one subject: about its comparison, or else about one `shown` value."""

    def __init__(
        self, query: Query, ruleset: Ruleset, facts: FactReader, results: list[CornerResult], shown: str | None = None
    ) -> None:
        self._query = query
        self._ruleset = ruleset
        self._facts = facts
        self._results = results
        searched = replace(query, require=None, shows=(shown,)) if shown else replace(query, shows=())
        self._finder = PathFinder(searched, ruleset, facts)
        self._whole_box_paths = self._finder.paths(Box())

    def cover_condition(self) -> None:
        """Find out whether `when` may hold, and whether it may not."""
        if not self._query.when:
            return

        def is_seen(applies: bool) -> bool:
            return any((result.outcome != "not_applicable") == applies for result in self._results)

        if self._doubts(lambda path: path.applies is False or is_seen(True), _BOXES_FOR_OUTCOME):
            unknown: dict[str, Value] = dict.fromkeys(self._query.shows, math.nan)
            first = self._results[0]
            self._results.append(CornerResult(facts=first.facts, values=first.values | unknown))
        if self._doubts(lambda path: path.applies is not False or is_seen(False), _BOXES_FOR_OUTCOME):
            self._results.append(CornerResult(outcome="not_applicable"))

    def find_computable_point(self) -> None:
        """Look for a run without an arithmetic error if every corner had one, lest the rule be taken for broken."""

        def is_found(path: Path) -> bool:
            return path.applies is False or any(not result.error for result in self._applicable())

        if self._applicable():
            self._doubts(is_found, _BOXES_FOR_BOUND)

    def cover_sides(self) -> None:
        """Find the least and the greatest of both sides of the comparison."""
        if self._applicable():
            for sign in (1, -1):
                self._cover_side("actual", sign)
                self._cover_side("limit", sign)

    def cover_shown(self, name: str) -> None:
        """Find the least and the greatest that a shown value may be, or every word."""
        if self._applicable():
            for sign in (1, -1):
                self._cover_shown_number(name, sign)
            self._cover_shown_word(name)

    def cover_outcome(self) -> None:
        """Prove the pass or the failure that the results agree on, or else make them disagree."""
        claimed = combined_outcome(self._results)
        if not self._query.require or claimed not in ("pass", "fail"):
            return
        actual_is_higher = parse_comparison(self._query.require).at_least == (claimed == "pass")
        digits = self._query.digits
        # Rounding cannot reverse two numbers, but it can make them equal, which is a pass.
        safe_gap = 0.0 if claimed == "pass" else 10.0**-digits

        def sides(path: Path) -> Sequence[Span]:
            if path.actual is None or path.limit is None:
                return ()
            higher, lower = (path.actual, path.limit) if actual_is_higher else (path.limit, path.actual)
            return higher, spans.negate(lower)

        def gap(path: Path) -> Sequence[Span]:
            return [spans.add(*both)] if (both := sides(path)) else ()

        def is_moot(path: Path) -> bool:
            return path.applies is False or combined_outcome(self._results) != claimed

        def holds_unrounded(path: Path) -> bool:
            return is_moot(path) or any(span.low >= safe_gap for span in gap(path))

        def holds(path: Path) -> bool:
            if holds_unrounded(path):
                return True
            if not (both := sides(path)):
                return False
            higher = round_half_up(both[0].low, digits)
            lower = round_half_up(-both[1].low, digits)
            return higher >= lower if claimed == "pass" else higher > lower

        if all(map(holds, self._whole_box_paths)):
            return
        # An input that moves both sides one way can be followed only in their difference.
        both_sides = filter(None, map(sides, self._whole_box_paths))
        shares_input = any(higher.slopes.keys() & lower.slopes.keys() for higher, lower in both_sides)
        if shares_input and not self._doubts(holds_unrounded, _BOXES_FOR_OUTCOME, gap):
            return
        if self._doubts(holds, _BOXES_FOR_OUTCOME, sides):
            self._results.append(replace(self._applicable()[0], outcome="undetermined"))

    def _cover_side(self, side: str, sign: int) -> None:
        bound = self._bound_beyond(lambda result: getattr(result, side), lambda path: getattr(path, side), sign)
        if bound is not None:
            self._results.append(replace(self._applicable()[0], **{side: bound}))

    def _cover_shown_number(self, name: str, sign: int) -> None:
        bound = self._bound_beyond(lambda result: result.values.get(name), lambda path: path.shown.get(name), sign)
        if bound is not None:
            self._add_shown(name, bound)

    def _cover_shown_word(self, name: str) -> None:
        def seen() -> list[Value]:
            return [word for result in self._results if isinstance(word := result.values.get(name), str | bool)]

        def is_seen(path: Path) -> bool:
            word = path.shown.get(name)
            if word is None:
                return path.applies is False or not seen()
            return isinstance(word, Span) or word in seen()

        # One point on each path usually shows its word, with no cuts.
        for path in self._whole_box_paths[:_BOXES_FOR_BOUND]:
            if not is_seen(path):
                self._try_point_on(path)
        for word in dict.fromkeys(path.shown.get(name) for path in self._doubts(is_seen, _BOXES_FOR_BOUND)):
            if isinstance(word, str | bool):
                self._add_shown(name, word)
            else:
                first = seen()[0]
                self._add_shown(name, not first if isinstance(first, bool) else "unknown")

    def _add_shown(self, name: str, value: Value) -> None:
        first = self._applicable()[0]
        self._results.append(replace(first, values=first.values | {name: value}))

    def _bound_beyond(
        self,
        of_result: Callable[[CornerResult], Value | None],
        of_path: Callable[[Path], Span | str | bool | None],
        sign: int,
    ) -> float | None:
        """Return a number's lower bound, or with a sign of -1 its upper, if that lies beyond all the results."""
        least = math.inf
        counted = 0

        def support(path: Path) -> Sequence[Span]:
            span = of_path(path)
            if not isinstance(span, Span):
                return ()
            return [span if sign > 0 else spans.negate(span)]

        def floor(path: Path) -> float:
            return min((span.low for span in support(path)), default=-math.inf)

        def holds(path: Path) -> bool:
            nonlocal least, counted
            for result in self._results[counted:]:
                value = of_result(result)
                if result.outcome != "not_applicable" and value is not None and not isinstance(value, str | bool):
                    least = -math.inf if math.isnan(value) else min(least, sign * value)
            counted = len(self._results)
            if path.applies is False or isinstance(of_path(path), str | bool):
                return True
            if of_path(path) is None and least == math.inf:
                # No run gave a number either: the value is a word.
                return True
            return floor(path) >= least or math.isclose(floor(path), least, rel_tol=_RELATIVE_NOISE)

        doubts = self._doubts(holds, _BOXES_FOR_BOUND, support)
        bound = min([least, *map(floor, doubts)])
        if -math.inf < bound < -_LARGEST_BOUND:
            return -sign * math.inf
        return sign * bound if doubts else None

    def _applicable(self) -> list[CornerResult]:
        return [result for result in self._results if result.outcome != "not_applicable"]

    def _doubts(self, holds: Callable[[Path], bool], most_boxes: int, support: _Support = lambda _: ()) -> list[Path]:
        """Return the paths on which a claim could not be proved. Each point that is tried joins the results."""
        pending = deque([(Box(), self._whole_box_paths)])
        doubts: list[Path] = []
        while pending:
            box, paths = pending.popleft()
            doubted = [path for path in paths if not holds(path)]
            if not doubted:
                continue
            parts = []
            if most_boxes > 0 and not self._finder.is_spent:
                if worst_face := _worst_face(box, doubted, support):
                    parts = [worst_face]
                else:
                    self._try_point_on(doubted[most_boxes % len(doubted)])
                    if all(map(holds, doubted)):
                        continue
                    parts = self._cut(box, doubted)
            if not parts:
                doubts += doubted
            most_boxes -= len(parts)
            pending += [(part, self._finder.paths(part)) for part in parts]
        return [path for path in doubts if not holds(path)]

    def _try_point_on(self, path: Path) -> None:
        point: dict[Input, Value] = {name: _middle(name, *ends) for name, ends in path.narrowed.items()}
        point.update(path.categories.items())
        try:
            self._results.append(evaluate_point(self._query, self._ruleset, self._facts, point))
        except (ValueError, LookupError):
            # The rule has no value here, as under a root of a negative number. Its path stays in doubt.
            return

    def _cut(self, box: Box, paths: Sequence[Path]) -> list[Box]:
        """Return the box in parts: by a category, or at a threshold, or in halves. A single point has no parts."""
        for path in paths:
            for category in path.categories:
                if category not in box.categories:
                    choices = self._facts(category).choices
                    return [replace(box, categories={**box.categories, category: choice}) for choice in choices]
        ranges = {name: ends for path in paths for name, ends in path.ranges.items() if ends[0] < ends[1]}
        for path in paths:
            for name, (low, high) in path.narrowed.items():
                if low > path.ranges[name][0]:
                    return _halves(box, name, ranges[name], next_below(low))
                if high < path.ranges[name][1]:
                    return _halves(box, name, ranges[name], high)
        if not ranges:
            return []
        name = min(ranges, key=box.cuts.count)
        return _halves(box, name, ranges[name], _middle(name, *ranges[name]))


def _worst_face(box: Box, paths: Sequence[Path], support: _Support) -> Box | None:
    """Return the box with each input that surely works one way set to its worst end, or None if there is none."""
    supports = [support(path) for path in paths]
    if not all(supports):
        return None
    deciding = {name for path in paths for name in path.deciding}
    ranges = {name: ends for path in paths for name, ends in path.ranges.items()}
    worst: dict[Input, Interval] = {}
    for name, (low, high) in ranges.items():
        if low == high or name in deciding:
            continue
        slopes = [span.slopes[name] for numbers in supports for span in numbers if name in span.slopes]
        if all(least >= 0 for least, _ in slopes):
            worst[name] = (low, low)
        elif all(most <= 0 for _, most in slopes):
            worst[name] = (high, high)
    return replace(box, ranges={**box.ranges, **worst}) if worst else None


def _halves(box: Box, name: Input, ends: Interval, last_of_first: float) -> list[Box]:
    low, high = ends
    last_of_first = min(last_of_first, next_below(high))
    halves = (possible_part(name, low, last_of_first), possible_part(name, next_above(last_of_first), high))
    return [
        replace(box, ranges={**box.ranges, name: half}, cuts=(*box.cuts, name)) for half in halves if half[0] <= half[1]
    ]


def _middle(name: Input, low: float, high: float) -> float:
    """Return a value inside a range. Towards an infinite end it grows fast, so that few cuts reach any magnitude."""
    if low == high:
        return low
    if math.isinf(low) and math.isinf(high):
        return 0.0
    if math.isinf(high):
        middle = low + 3 * abs(low) + 1
    elif math.isinf(low):
        middle = high - 3 * abs(high) - 1
    else:
        middle = low / 2 + high / 2
    return max(low, possible_part(name, low, middle)[1])
