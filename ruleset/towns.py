"""The climate tables, one per edition of the climate norm."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal

from pydantic import BeforeValidator

from teplolint.ruleset.errors import InputError
from teplolint.ruleset.files import DATA
from teplolint.ruleset.names import among, in_one_alphabet, nearest
from teplolint.ruleset.schema import Clause
from teplolint.ruleset.text import text
from teplolint.ruleset.yaml_file import Strict, YamlFile

HumidityZone = Literal["dry", "normal", "humid"]

Months = Annotated[tuple[float, ...], BeforeValidator(lambda raw: raw.split())]

_TOWN_PREFIX = re.compile(r"^(г\.|гор\.|г |город )\s*")


class Town(Strict):
    name: str
    aliases: Annotated[tuple[str, ...], BeforeValidator(lambda raw: raw.split("|"))]
    humidity_zone: HumidityZone | None = None
    outdoor_temperature: float
    heating_temperature_8: float
    heating_days_8: float
    second_hand: bool = False
    heating_temperature_10: float | None = None
    heating_days_10: float | None = None
    wind: float | None = None
    mean_wind: float | None = None
    july_wind: float | None = None
    monthly_temperatures: Months | None = None
    monthly_vapour_pressures: Months | None = None


class _Description(Strict):
    source: Clause
    second_hand: Clause


@dataclass(frozen=True)
class Climates:
    source: Clause
    second_hand: Clause
    towns: tuple[Town, ...]

    def source_of(self, town: Town) -> Clause:
        """Of the town's essential figures."""
        return self.second_hand if town.second_hand else self.source

    def find(self, name: str) -> Town | None:
        wanted = town_key(name)
        return next((town for town in self.towns if wanted in map(town_key, (town.name, *town.aliases))), None)

    def search(self, part: str) -> list[Town]:
        """The town of that name, or else those whose names hold it."""
        exact, wanted = self.find(part), town_key(part)
        found = (
            [exact]
            if exact
            else [town for town in self.towns if any(wanted in town_key(own) for own in (town.name, *town.aliases))]
        )
        if not found:
            hint = among(nearest(part, (town.name for town in self.towns), 3, 0.7))
            cause = text(
                "города «{name}» нет в таблице климата{hint}; его климат задаётся в teplolint.yaml, в site",
                "“{name}” is not in the climate table{hint}; state its climate under site in teplolint.yaml",
                name=part,
                hint=hint,
            )
            raise InputError.at(None, cause)
        return found


def town_key(name: str) -> str:
    return re.sub(r"[\s.-]+", " ", _TOWN_PREFIX.sub("", in_one_alphabet(name))).strip()


@cache
def load_climates(edition: str) -> Climates:
    description = YamlFile.read(DATA / "climate" / f"{edition}.yaml").validated(_Description)
    with (DATA / "climate" / f"{edition}.csv").open(encoding="utf-8", newline="") as table:
        rows = [{column: cell for column, cell in row.items() if cell} for row in csv.DictReader(table)]
    return Climates(description.source, description.second_hand, tuple(map(Town.model_validate, rows)))
