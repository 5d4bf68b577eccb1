"""What `teplolint materials` and `teplolint climates` print."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Number, Wording, joined, text
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import dumps, json_bounds
from teplolint.reports.writers.terminal import align_columns, wrap
from teplolint.ruleset.climate_tables import Climates, Town
from teplolint.ruleset.material_catalogue import Match, conductivity_range

_Row: TypeAlias = "Sequence[Wording | None]"

_MATCH_COLUMNS = ("catalogue", text("λ, Вт/(м·°C)", "λ, W/(m·K)"), text("материал", "material"))
# А and Б are the operating conditions (условия эксплуатации).
_CATALOGUE_COLUMNS = (
    text("№", "row"),
    "ρ",
    text("λ А", "λ A"),
    text("λ Б", "λ B"),
    text("s А", "s A"),
    text("s Б", "s B"),
    "μ",
    "",
)
_TOWN_COLUMNS = (
    text("город", "town"),
    "text",  # This is the symbol t with the index ext.
    "tht ≤8",
    "zht ≤8",
    "tht ≤10",
    "zht ≤10",
    text("ветер", "wind"),
    text("зона влажности", "humidity zone"),
)
_HUMIDITY_ZONES = {
    "dry": text("сухая", "dry"),
    "normal": text("нормальная", "normal"),
    "humid": text("влажная", "humid"),
}


def materials_as_json(matches: Sequence[Match], options: ReportOptions) -> str:
    """Return a JSON list of the matches, each with its rows of the catalogue."""
    return dumps(
        [
            {
                "families": list(match.ids),
                "title": options.say(match.title),
                "by_analogy": match.by_analogy,
                "conductivity": json_bounds(Bounds.around(match.conductivities())),
                "rows": [row.model_dump() for row in match.rows],
            }
            for match in matches
        ]
    )


def materials_as_text(matches: Sequence[Match], options: ReportOptions) -> str:
    """Return a line for each match. A single match is followed by its rows of the catalogue."""
    lines = _table_lines([_MATCH_COLUMNS, *map(_match_row, matches)], options)
    if len(matches) == 1:
        lines.append("")
        lines += _table_lines([_CATALOGUE_COLUMNS, *_catalogue_rows(matches[0])], options, right_aligned=range(7))
    footnote = text(
        "{source}. ρ в кг/м³, s в Вт/(м²·°C), μ в мг/(м·ч·Па). ~ в таблице этого материала нет; границы λ взяты по аналогии.",
        "{source}. ρ in kg/m³, s in W/(m²·K), μ in mg/(m·h·Pa). ~ the table lacks this material; λ is bounded by analogy.",
        source=conductivity_range().source.reference,
    )
    return "\n".join([*lines, "", wrap(options.say(footnote))]) + "\n"


def _match_row(match: Match) -> _Row:
    analogy_mark = " ~" if match.by_analogy else ""
    conductivity = Bounds.around(match.conductivities())
    return [" + ".join(match.ids), conductivity.number(), joined([match.title, analogy_mark], "")]


def _catalogue_rows(match: Match) -> list[_Row]:
    return [
        [
            row.number,
            Number(row.lightest, row.heaviest),
            row.conductivity_a,
            row.conductivity_b,
            row.absorption_a,
            row.absorption_b,
            row.permeability,
            row.name,
        ]
        for row in match.rows
    ]


def climates_as_json(towns: Sequence[Town], table: Climates, options: ReportOptions) -> str:
    """Return a JSON list of the towns, each with its climate and the source of that."""
    return dumps([town.model_dump() | {"source": options.say(table.source_of(town).reference)} for town in towns])


def climates_as_text(towns: Sequence[Town], table: Climates, options: ReportOptions) -> str:
    """Return a table of the towns' winter climates, with a footnote that explains its symbols."""
    rows = [_town_row(town, table) for town in towns]
    lines = _table_lines([_TOWN_COLUMNS, *rows], options, right_aligned=range(1, 7))
    footnote = text(
        "{source}. text — наиболее холодная пятидневка, °C; tht и zht — средняя температура и длина отопительного периода; "
        "ветер в январе, м/с. Не сверены с нормой: города со знаком *, ветер и период до 10 °C.",
        "{source}. text is the coldest five days, °C; tht and zht are the mean and the days of the heating period; "
        "January's wind is in m/s. Unverified: the towns marked *, the wind and the period up to 10 °C.",
        source=table.source.reference,
    )
    return "\n".join([*lines, "", wrap(options.say(footnote))]) + "\n"


def _town_row(town: Town, table: Climates) -> _Row:
    unverified_mark = " *" if table.source_of(town).unverified else ""
    return [
        town.full_name + unverified_mark,
        town.outdoor_temperature,
        town.heating_temperature_8,
        town.heating_days_8,
        town.heating_temperature_10,
        town.heating_days_10,
        town.wind,
        _HUMIDITY_ZONES.get(town.humidity_zone or ""),
    ]


def _table_lines(rows: Sequence[_Row], options: ReportOptions, *, right_aligned: Sequence[int] = ()) -> list[str]:
    """Return the rows in aligned columns, with a dash for each missing value."""
    printed_rows = [["—" if cell is None else options.say(cell) for cell in row] for row in rows]
    return align_columns(printed_rows, right_aligned=right_aligned)
