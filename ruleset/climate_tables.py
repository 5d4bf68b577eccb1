"""The climate tables, one per edition of the climate norm."""

from __future__ import annotations

import csv
import re
from functools import cache, lru_cache
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from teplolint.common.errors import InputError
from teplolint.common.files import DATA
from teplolint.common.i18n import Text, joined, listed, quoted, text
from teplolint.common.name_matching import among, in_one_alphabet, nearest, unknown_choice
from teplolint.common.records import Record
from teplolint.common.yaml_file import Strict, YamlFile
from teplolint.ruleset.schema import Clause

HumidityZone = Literal["dry", "normal", "humid"]

Months = Annotated[tuple[float, ...], BeforeValidator(lambda raw: raw.split())]

_TOWN_PREFIX = re.compile(r"^(г\.|гор\.|г |город )\s*")


def _parse_doubts(cell: str) -> dict[str, str | None]:
    entries = (entry.partition("=") for entry in cell.split("|"))
    return {column: figure or None for column, _, figure in entries}


class Town(Strict):
    """One row of a climate table. The heating period is given for daily means of at most 8 °C and of at most 10 °C.

    `doubts` has the columns that are likely misprinted, each with the figure that another source gives, or with None.
    """

    name: str
    region: str = ""
    aliases: Annotated[tuple[str, ...], BeforeValidator(lambda raw: raw.split("|"))]
    humidity_zone: HumidityZone | None = None
    outdoor_temperature: float
    coldest_day: float | None = None
    absolute_minimum: float | None = None
    heating_temperature_8: float
    heating_days_8: float
    second_hand: bool = False
    heating_temperature_10: float | None = None
    heating_days_10: float | None = None
    wind: float | None = None
    mean_wind: float | None = None
    july_wind: float | None = None
    july_amplitude: float | None = None
    latitude: float | None = None
    monthly_temperatures: Months | None = None
    monthly_vapour_pressures: Months | None = None
    doubts: Annotated[dict[str, float | None], BeforeValidator(_parse_doubts)] = Field(default_factory=dict)

    @property
    def full_name(self) -> str:
        return f"{self.name}, {self.region}" if self.region else self.name

    def is_called(self, typed: str) -> bool:
        """Return whether the typed name means this town: its name alone, or with its region after a comma or in
        brackets.
        """
        keys, wanted = [town_key(spelling) for spelling in (self.name, *self.aliases)], town_key(typed)
        name, region = name_and_region(wanted)
        return wanted in keys or (name in keys and names_region(region, self.region))


def names_region(typed: str, region: str) -> bool:
    """Return whether the typed words name the region, in any grammatical case and with any kind, such as область."""
    stems = tuple(word[: max(len(word) - 2, 4)] for word in re.findall(r"\w{4,}", town_key(region)))
    return any(word.startswith(stems) for word in re.findall(r"\w+", town_key(typed)))


def name_and_region(typed: str) -> tuple[str, str]:
    """Return a typed town's name, and what follows it after a comma or in brackets."""
    name, _, region = typed.replace("(", ",").partition(",")
    return name.strip(), region


class _Description(Strict):
    source: Clause
    second_hand: Clause


class Climates(Record, frozen=True):
    """One edition's climate table. `second_hand` is the source of the rows that were not taken from the norm itself."""

    edition: str
    source: Clause
    second_hand: Clause
    towns: tuple[Town, ...]

    def source_of(self, town: Town) -> Clause:
        """Return the source of the town's essential figures."""
        return self.second_hand if town.second_hand else self.source

    def called(self, name: str) -> list[Town]:
        """Return every town of that name."""
        return [town for town in self.towns if town.is_called(name)]

    def in_region(self, typed: str) -> list[Town]:
        """Return the towns of the region that the typed words name."""
        named = {region for region in {town.region for town in self.towns} if names_region(typed, region)}
        # A stem may fit several regions, as that of Алтай fits Алтайский край; one typed in full outranks them.
        in_full = {region for region in named if f" {town_key(region)} " in f" {town_key(typed).strip(')')} "}
        longest = {max(in_full, key=len)} if in_full else named
        return [town for town in self.towns if town.region in longest]

    def find(self, name: str) -> Town | None:
        """Return the town of that name, or None. Raises InputError for a name that several towns share."""
        towns = self.called(name)
        if len(towns) > 1:
            names = listed(quoted(town.full_name) for town in towns)
            raise InputError.at(None, text("укажите и регион: {names}", "give the region too: {names}", names=names))
        return towns[0] if towns else None

    def elsewhere(self, name: str) -> Text:
        """Return the tail of a message that says how this edition lists the town, or which other editions have it."""
        if namesakes := self.called(name_and_region(name)[0]):
            return text(
                "; здесь он записан так: {names}",
                "; it is listed here as {names}",
                names=listed(quoted(town.full_name) for town in namesakes),
            )
        others = [edition for edition in editions() if edition != self.edition and load_climates(edition).called(name)]
        if not others:
            return text("", "")
        return text(
            "; он есть в другой редакции, которую выбирает --climate или site.climate: {others}",
            "; another edition has it, which --climate or site.climate chooses: {others}",
            others=joined(others),
        )

    def search(self, part: str) -> list[Town]:
        """Return the towns of that name, or else those whose names contain it, or else those of that region.

        Raises InputError if there are none.
        """
        wanted = town_key(part)
        towns = self.called(part) or [
            town for town in self.towns if any(wanted in town_key(spelling) for spelling in (town.name, *town.aliases))
        ]
        if not towns and not name_and_region(part)[1]:
            towns = self.in_region(part)
        if not towns:
            similar = among(nearest(part, (town.name for town in self.towns), 3, 0.7))
            hint = joined([similar, self.elsewhere(part)], "")
            cause = text(
                "города «{name}» нет в таблице климата{hint}; климат можно задать и в teplolint.yaml, в site",
                "“{name}” is not in the climate table{hint}; its climate may also be stated under site in teplolint.yaml",
                name=part,
                hint=hint,
            )
            raise InputError.at(None, cause)
        return towns


@lru_cache(maxsize=8192)
def town_key(name: str) -> str:
    """Return a town's name in the form in which names are compared."""
    return re.sub(r"[\s.-]+", " ", _TOWN_PREFIX.sub("", in_one_alphabet(name))).strip()


def editions() -> list[str]:
    """Return the ids of the climate tables, the newest first."""
    return sorted((path.stem for path in (DATA / "climate").glob("*.csv")), reverse=True)


@cache
def load_climates(edition: str | None) -> Climates:
    """Return an edition's table. Raises InputError if there is no such edition."""
    if edition is None:
        raise InputError.at(None, text("набор правил не называет climate", "the ruleset names no climate"))
    if edition not in editions():
        raise InputError.at(
            None, text("climate: {cause}", "climate: {cause}", cause=unknown_choice(edition, editions()))
        )
    description = YamlFile.read(DATA / "climate" / f"{edition}.yaml").validated(_Description)
    with (DATA / "climate" / f"{edition}.csv").open(encoding="utf-8", newline="") as table:
        rows = [{column: cell for column, cell in row.items() if cell} for row in csv.DictReader(table)]
    return Climates(edition, description.source, description.second_hand, tuple(map(Town.model_validate, rows)))
