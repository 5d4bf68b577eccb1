"""What is known of materials apart from any model, and which of it a name selects."""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, lru_cache
from itertools import compress
from typing import Annotated

from pydantic import BeforeValidator

from teplolint.common.files import DATA
from teplolint.common.i18n import Text, joined, text
from teplolint.common.memoize import disk_memoized
from teplolint.common.name_matching import in_one_alphabet, nearest
from teplolint.common.records import Record
from teplolint.common.yaml_file import Strict, YamlFile
from teplolint.ruleset.schema import ParsedCells, Table, Tables, Worded
from teplolint.ruleset.table_cells import Range

_FOLDER = DATA / "materials"
_DENSITY = re.compile(
    r"(?:\b[dд]\W?(?=\d{3})|\b[ρpрγy] ?= ?|плотн\w*\W*|density\W*)(\d{2,4})(?:[-…] ?(\d{2,4}))?(?!\d| ?(?:мм|mm))"
    r"|(?<![\d.,])(\d{2,4})(?:-(\d{2,4}))? ?(?:кг|kg)\W*(?:[мm]\^?3|куб)"
)
# A density this far beyond a family's rows still takes the nearest; one farther off is another material.
_DENSITY_SLACK = 1.3


class Row(Strict):
    number: int
    name: str
    lightest: float
    heaviest: float
    conductivity_a: float
    conductivity_b: float
    absorption_a: float
    absorption_b: float
    permeability: float | None = None


def _numbers(spans: str) -> list[int]:
    ends = [span.split("-") for span in spans.split()]
    return [number for own in ends for number in range(int(own[0]), int(own[-1]) + 1)]


class Family(Strict):
    """The keys are explained in families.yaml."""

    title: Worded
    rows: Annotated[tuple[int, ...], BeforeValidator(_numbers)]
    words: str
    unless: str | None = None
    narrows: tuple[str, ...] = ()
    by_analogy: bool = False
    thickest: float | None = None
    moisture_gain: ParsedCells = None
    air: tuple[str, ...] = ()
    sheet: str | None = None
    grades: dict[str, ParsedCells] = {}  # noqa: RUF012 (pydantic copies it)


class _Families(Strict):
    doubts: str
    purpose: str
    families: dict[str, Family]


class Match(Record, frozen=True, dict=True):
    """Several families where a name points several ways. `density` is what narrowed the rows."""

    ids: tuple[str, ...]
    rows: tuple[Row, ...]
    density: Range | None = None

    @cached_property
    def families(self) -> tuple[Family, ...]:
        return tuple(families()[own] for own in self.ids)

    @property
    def by_analogy(self) -> bool:
        return any(family.by_analogy for family in self.families)

    @property
    def title(self) -> Text:
        if len(self.rows) == 1 and len(self.families[0].rows) > 1:
            return joined([self.rows[0].name])
        first, *others = (family.title for family in self.families)
        for other in others:
            first = text("{first} или {other}", "{first} or {other}", first=first, other=other)
        return first

    @property
    def numbers(self) -> str:
        """The rows as `1–6, 9`."""
        runs: list[list[int]] = []
        for row in self.rows:
            if runs and runs[-1][-1] == row.number - 1:
                runs[-1][1:] = [row.number]
            else:
                runs.append([row.number])
        return ", ".join("–".join(map(str, run)) for run in runs)

    def conductivities(self, conditions: Iterable[object] = "AB") -> list[float]:
        return [row.conductivity_a if own == "A" else row.conductivity_b for own in conditions for row in self.rows]

    def can_be(self, thickness: float) -> bool:
        return any(family.thickest is None or thickness <= family.thickest for family in self.families)


@cache
def catalogue_tables() -> dict[str, Table]:
    return YamlFile.read(_FOLDER / "tables.yaml").validated(Tables).tables


def conductivity_range() -> Table:
    return catalogue_tables()["conductivity"]


@cache
def rows() -> dict[int, Row]:
    with (_FOLDER / "rows.csv").open(encoding="utf-8", newline="") as table:
        found = (Row.model_validate({key: cell for key, cell in row.items() if cell}) for row in csv.DictReader(table))
        return {row.number: row for row in found}


@cache
def _description() -> _Families:
    return YamlFile.read(_FOLDER / "families.yaml").validated(_Families)


def families() -> dict[str, Family]:
    return _description().families


@lru_cache(maxsize=4096)
def identify(name: str, density: float | None = None, *, is_density_stated: bool = False) -> Match | None:
    """By aliases and density alone. A density in the name outranks the one given, unless a person stated that."""
    spelled = _spelled(name)
    bare = _without_density(spelled)
    own = [row for row in rows().values() if _without_density(_spelled(row.name)) == bare]
    own = [row for row in own if spelled.startswith(_spelled(row.name))] or own
    if not own and re.search(_description().doubts, spelled):
        return None
    ids = (_home_of(own[0]),) if own else _fitting(re.sub(_description().purpose, "", spelled))
    if not ids:
        return None
    candidates = own or [rows()[n] for n in sorted({n for key in ids for n in families()[key].rows})]
    given = Range(density, density) if density else None
    return _at_density(ids, candidates, given if is_density_stated else _density_in(spelled, ids) or given)


def select(choice: str, density: float | None = None) -> Match | None:
    """What a person means by a row's number, a family's id with any density after it, or a name."""
    spelled = _spelled(choice)
    if spelled.isdecimal():
        row = rows().get(int(spelled))
        return Match((_home_of(row),), (row,)) if row else None
    if (key := _without_density(spelled)) in families():
        within = Range(density, density) if density else _density_in(spelled, (key,))
        return _at_density((key,), [rows()[n] for n in families()[key].rows], within)
    return identify(choice, density, is_density_stated=density is not None)


def suggest(name: str) -> list[str]:
    """Families that a person might choose for the name. Likeness decides nothing."""
    spelled = _spelled(name)
    stems = {
        stem: key
        for key, family in reversed(families().items())
        for stem in (key, *re.findall(r"[а-я]{5,}", f"{family.words} {family.title.ru}"))
    }
    alike = [stems[stem] for word in re.findall(r"[\w-]{4,}", spelled) for stem in nearest(word, stems, 2, 0.75)]
    return list(dict.fromkeys([*_fitting(spelled), *alike]))


@lru_cache(maxsize=4096)
def _spelled(name: str) -> str:
    return re.sub(r"(?<![\d.,]\d)(?<=\b\d) (?=\d{3}\b)", "", in_one_alphabet(name).replace("_", " "))


@lru_cache(maxsize=4096)
def _without_density(spelled: str) -> str:
    return re.sub(r"кг\W*м3|kg\W*m3", "", _DENSITY.sub("", spelled)).strip(" ,;()")


def _fitting(spelled: str) -> tuple[str, ...]:
    fitting = list(compress(families(), _fit([(own.words, own.unless) for own in families().values()], spelled)))
    displaced = {wider for key in fitting for wider in _wider(key)}
    return tuple(key for key in fitting if key not in displaced)


@disk_memoized
def _fit(patterns: list[tuple[str, str | None]], spelled: str) -> list[bool]:
    """Compiling them all takes far longer than searching."""
    return [
        bool(re.search(words, spelled)) and not (unless and re.search(unless, spelled)) for words, unless in patterns
    ]


def _wider(key: str) -> set[str]:
    """A family that is a true part of another displaces whatever that one does."""
    family = families()[key]
    wholes = [wider for wider in family.narrows if set(family.rows) <= set(families()[wider].rows)]
    return {*family.narrows, *(own for whole in wholes for own in _wider(whole))}


def _home_of(row: Row) -> str:
    holding = [key for key, family in families().items() if row.number in family.rows and not family.by_analogy]
    return min(holding, key=lambda key: len(families()[key].rows))


def _density_in(spelled: str, ids: Sequence[str]) -> Range | None:
    for key in ids:
        for grade, density in families()[key].grades.items():
            if isinstance(density, Range) and re.search(grade, spelled):
                return density
    found = [float(figure) for match in _DENSITY.finditer(spelled) for figure in match.groups() if figure]
    return Range(min(found), max(found)) if found else None


def _at_density(ids: tuple[str, ...], candidates: Sequence[Row], density: Range | None) -> Match | None:
    """Within each series of one name, the rows at the density or on both sides of it."""
    if density is None or len(ids) > 1 or families()[ids[0]].by_analogy:
        return Match(ids, tuple(candidates))
    series: dict[str, list[Row]] = defaultdict(list)
    for row in candidates:
        series[row.name].append(row)
    chosen: list[Row] = []
    for own in series.values():
        within = [row for row in own if row.lightest <= density.max and density.min <= row.heaviest]
        below = max((row for row in own if row.heaviest < density.min), key=lambda row: row.heaviest, default=None)
        above = min((row for row in own if row.lightest > density.max), key=lambda row: row.lightest, default=None)
        if within or (below and above):
            chosen += within
            chosen += [below] if below and not any(row.lightest <= density.min for row in within) else []
            chosen += [above] if above and not any(row.heaviest >= density.max for row in within) else []
    chosen = chosen or [
        row
        for row in candidates
        if row.lightest / _DENSITY_SLACK <= density.max and density.min <= row.heaviest * _DENSITY_SLACK
    ]
    return Match(ids, tuple(sorted(chosen, key=lambda row: row.number)), density) if chosen else None
