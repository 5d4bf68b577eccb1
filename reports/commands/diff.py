"""What `teplolint diff` prints."""

from __future__ import annotations

from collections.abc import Iterator

from teplolint.checker.gate.diff import Change, Difference, ModelDifference, SavedFinding, SavedModel, shown
from teplolint.common.i18n import Text, Wording, joined, number, text
from teplolint.common.units import UNITS
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA, dumps
from teplolint.reports.writers.markdown import escaped, table
from teplolint.reports.writers.terminal import styled, wrapped

_HEADINGS = {
    "worse": text("Стало хуже", "Worse"),
    "better": text("Стало лучше", "Better"),
    "same": text("Изменились значения", "Figures that changed"),
}
_COLUMNS = (
    text("Что", "What"),
    text("Правило", "Rule"),
    text("Было", "Before"),
    text("Стало", "After"),
    text("Предел", "Limit"),
)
_NOTHING = text("Итоги, сопротивления и расход тепла не изменились.", "No verdict, resistance or demand has changed.")


def as_text(difference: Difference, options: ReportOptions) -> str:
    return "\n\n".join("\n".join(_lines(model, options)) for model in difference.models) + "\n"


def _lines(model: ModelDifference, options: ReportOptions) -> Iterator[str]:
    say = options.say
    yield styled(say(_headline(model)), options.colour)
    yield from (wrapped(say(remark), "  ") for remark in _remarks(model))
    for direction, heading in _HEADINGS.items():
        changes = [own for own in model.changes if own.direction == direction]
        if changes:
            yield "\n" + styled(
                f"{say(heading)} ({len(changes)})",
                options.colour,
                {"worse": "fail", "better": "pass"}.get(direction, ""),
            )
        for name, rule, before, after, limit in map(_cells, changes):
            yield wrapped(say(joined([name, rule], ", ")), "  ")
            limited = text("; предел {limit}", "; limit {limit}", limit=limit) if limit else ""
            yield wrapped(say(joined([before, " → ", after, limited], "")), "      ")


def as_markdown(difference: Difference, options: ReportOptions) -> str:
    lines: list[str] = []
    for model in difference.models:
        lines += [
            f"### {escaped(_headline(model), options)}\n",
            *(f"{escaped(own, options)}\n" for own in _remarks(model)),
        ]
        for direction, heading in _HEADINGS.items():
            if rows := [_cells(own) for own in model.changes if own.direction == direction]:
                lines += [f"**{escaped(heading, options)} ({len(rows)})**\n", *table(_COLUMNS, rows, options)]
    return "\n".join(lines).rstrip() + "\n"


def as_json(difference: Difference, _options: ReportOptions) -> str:
    def side(own: SavedModel | SavedFinding | None) -> object:
        return own and own.model_dump(exclude={"findings"})

    models = [
        {
            "old": side(model.old),
            "new": side(model.new),
            "changes": [
                {"direction": own.direction, "old": side(own.old), "new": side(own.new)} for own in model.changes
            ],
        }
        for model in difference.models
    ]
    return dumps({"schema": SCHEMA, "models": models})


def _headline(model: ModelDifference) -> Text:
    sides = [own for own in (model.old, model.new) if own]
    name = joined(filter(None, (sides[-1].path, sides[-1].building)))
    verdicts = (
        wording.VERDICTS[own.verdict] if own else text("модели нет", "no such model") for own in (model.old, model.new)
    )
    return joined([name, joined(dict.fromkeys(verdicts), " → ")], ": ")


def _remarks(model: ModelDifference) -> Iterator[Text]:
    if model.old and model.new:
        before, after = (joined(filter(None, (own.ruleset, own.city, own.climate))) for own in (model.old, model.new))
        if before != after:
            yield text(
                "Изменились условия проверки: {before} → {after}.",
                "The check itself differs: {before} → {after}.",
                before=before,
                after=after,
            )
        if not model.changes and model.old.verdict == model.new.verdict:
            yield _NOTHING


def _cells(change: Change) -> tuple[Wording, ...]:
    sides = [own for own in (change.old, change.new) if own]
    areas = dict.fromkeys(number(own.subject.area, 1) for own in sides if own.subject.area)
    extent = text(" ({areas} м²)", " ({areas} m²)", areas=joined(areas, " → ")) if areas else ""
    limits = dict.fromkeys(
        shown(own.limit, own.unit).number() for own in sides if (own.limit.min, own.limit.max) != (None, None)
    )
    name = joined([change.finding.subject.name, extent], "")
    return name, change.finding.rule, _state(change.old), _state(change.new), joined(limits, " → ") if limits else ""


def _state(finding: SavedFinding | None) -> Wording:
    if finding is None:
        return text("нет", "absent")
    if (finding.actual.min, finding.actual.max) == (None, None):
        return wording.OUTCOMES[finding.outcome]
    unit = UNITS[finding.unit].label if finding.unit in UNITS else finding.unit
    return joined(
        [shown(finding.actual, finding.unit).number(), " ", unit, " (", wording.OUTCOMES[finding.outcome], ")"], ""
    )


FORMATS = {"text": as_text, "markdown": as_markdown, "json": as_json}
