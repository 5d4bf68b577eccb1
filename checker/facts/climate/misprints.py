"""The figures of a climate table that are likely misprinted: their bounds, and the keys that settle them."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.project.key_types import ProjectKey
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import lowered, text
from teplolint.ruleset.climate_tables import Town

# By the column of the climate table.
SETTLING_KEYS: dict[str, ProjectKey[float]] = {
    "outdoor_temperature": SiteKey.outdoor_temperature,
    "heating_temperature_8": SiteKey.heating_temperature,
    "heating_temperature_10": SiteKey.heating_temperature,
    "heating_days_8": SiteKey.heating_days,
    "heating_days_10": SiteKey.heating_days,
    "wind": SiteKey.wind,
    "mean_wind": SiteKey.mean_wind,
}


def misprint_question(town: Town, column: str) -> MissingInput:
    """Return the note that asks for a doubtful figure."""
    key = SETTLING_KEYS[column]
    what = text(
        "верное значение ({town}): в таблице климата вероятна опечатка",
        "the right figure for {town}, whose row of the climate table is likely misprinted",
        town=town.name,
    )
    if column.startswith("heating_"):
        what = text(
            "{what} (heating_days и heating_temperature задаются вместе)",
            "{what} (heating_days and heating_temperature go together)",
            what=what,
        )
    return MissingInput(what, key.path)


def widened_if_doubtful(tabulated: Quantity, town: Town, column: str) -> Quantity:
    """Return a figure of the town's row; a likely misprint spans from it to the figure of the other source."""
    printed, other = tabulated.bounds.min, town.doubts.get(column)
    if other is None or other == printed:
        return tabulated
    wording = text(
        "{town}, {title}: в таблице климата {printed}, вероятно опечатка; по другим данным {other}. Принят весь диапазон.",
        "{town}, {title}: the climate table's {printed} is likely a misprint; other data give {other}. The whole range is taken.",
        town=town.name,
        title=lowered(tabulated.title) if tabulated.title else column,
        printed=printed,
        other=other,
    )
    notes = (misprint_question(town, column), Assumption(wording, SETTLING_KEYS[column].path))
    return replace(tabulated, bounds=Bounds.around((printed, other)), notes=notes)


def noting_misprint(question: MissingInput, town: Town | None, column: str) -> MissingInput:
    """Return the question, with the reason for it if the town's figure was set aside as a misprint."""
    if town is None or column not in town.doubts:
        return question
    what = text(
        "{what} ({town}: в таблице климата вероятна опечатка)",
        "{what} (the climate table's row for {town} is likely misprinted)",
        what=question.what,
        town=town.name,
    )
    return replace(question, what=what)
