"""What `teplolint materials` and `teplolint climates` print."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Number, Wording, joined, text
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import bounded, dumps
from teplolint.reports.writers.terminal import columns, wrapped
from teplolint.ruleset.climate_tables import Climates, Town
from teplolint.ruleset.material_catalogue import Match, conductivity_range

_ZONES = {"dry": text("сухая", "dry"), "normal": text("нормальная", "normal"), "humid": text("влажная", "humid")}


def _table(rows: Sequence[Sequence[Wording | None]], numeric: Sequence[int], options: ReportOptions) -> list[str]:
    return columns([["—" if cell is None else options.say(cell) for cell in row] for row in rows], numeric)


def materials_as_json(matches: Sequence[Match], options: ReportOptions) -> str:
    return dumps(
        [
            {
                "families": list(match.ids),
                "title": options.say(match.title),
                "by_analogy": match.by_analogy,
                "conductivity": bounded(Bounds.around(match.conductivities())),
                "rows": [row.model_dump() for row in match.rows],
            }
            for match in matches
        ]
    )


def materials_as_text(matches: Sequence[Match], options: ReportOptions) -> str:
    """The rows of one match, or else a line for each."""
    say, span = options.say, text("λ, Вт/(м·°C)", "λ, W/(m·K)")
    summary: list[list[Wording]] = [
        [
            " + ".join(own.ids),
            Bounds.around(own.conductivities()).number(),
            joined([own.title, " ~" * own.by_analogy], ""),
        ]
        for own in matches
    ]
    lines = _table([["catalogue", span, text("материал", "material")], *summary], (), options)
    if len(matches) == 1:
        a, b = text("А", "A"), text("Б", "B")
        heads: list[Wording] = [
            text("№", "row"),
            "ρ",
            *(joined([sign, own], " ") for sign in "λs" for own in (a, b)),
            "μ",
            "",
        ]
        rows: list[list[Wording | None]] = [
            [
                own.number,
                Number(own.lightest, own.heaviest),
                own.conductivity_a,
                own.conductivity_b,
                own.absorption_a,
                own.absorption_b,
                own.permeability,
                own.name,
            ]
            for own in matches[0].rows
        ]
        lines += ["", *_table([heads, *rows], range(7), options)]
    foot = text(
        "{source}. ρ в кг/м³, s в Вт/(м²·°C), μ в мг/(м·ч·Па). ~ в таблице этого материала нет; границы λ взяты по аналогии.",
        "{source}. ρ in kg/m³, s in W/(m²·K), μ in mg/(m·h·Pa). ~ the table lacks this material; λ is bounded by analogy.",
        source=conductivity_range().source.reference,
    )
    return "\n".join([*lines, "", wrapped(say(foot))]) + "\n"


def climates_as_json(towns: Sequence[Town], table: Climates, options: ReportOptions) -> str:
    return dumps([town.model_dump() | {"source": options.say(table.source_of(town).reference)} for town in towns])


def climates_as_text(towns: Sequence[Town], table: Climates, options: ReportOptions) -> str:
    heads: list[Wording] = [
        text("город", "town"),
        "text",
        "tht ≤8",
        "zht ≤8",
        "tht ≤10",
        "zht ≤10",
        text("ветер", "wind"),
        text("зона влажности", "humidity zone"),
    ]
    rows: list[list[Wording | None]] = [
        [
            town.full_name + " *" * bool(table.source_of(town).unverified),
            town.outdoor_temperature,
            town.heating_temperature_8,
            town.heating_days_8,
            town.heating_temperature_10,
            town.heating_days_10,
            town.wind,
            _ZONES.get(town.humidity_zone or ""),
        ]
        for town in towns
    ]
    foot = text(
        "{source}. text — наиболее холодная пятидневка, °C; tht и zht — средняя температура и длина отопительного периода; "
        "ветер в январе, м/с. Не сверены с нормой: города со знаком *, ветер и период до 10 °C.",
        "{source}. text is the coldest five days, °C; tht and zht are the mean and the days of the heating period; "
        "January's wind is in m/s. Unverified: the towns marked *, the wind and the period up to 10 °C.",
        source=table.source.reference,
    )
    return "\n".join([*_table([heads, *rows], range(1, 7), options), "", wrapped(options.say(foot))]) + "\n"
