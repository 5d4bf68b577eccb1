"""Words and phrases that several formats share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from teplolint.checker.model.construction import Construction
from teplolint.checker.project.waiver_schema import Waiver
from teplolint.checker.result import Finding, FindingSubject, ModelResult, RouteResult, Unreadable, WaiverUse
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, Wording, joined, listed, number, text
from teplolint.common.units import UNITS
from teplolint.ruleset.schema import Clause

VERDICTS = {
    "pass": text("Соответствует проверенным требованиям", "Complies with the requirements checked"),
    "fail": text("Не соответствует", "Does not comply"),
    "undetermined": text("Соответствие не доказано", "Compliance is not shown"),
}
OUTCOMES = {
    "fail": text("нарушено", "fail"),
    "undetermined": text("не определено", "undetermined"),
    "pass": text("выполнено", "pass"),
    "not_applicable": text("не применяется", "not applicable"),
}
HEADINGS = {
    "fail": text("Нарушения", "Failures"),
    "undetermined": text("Не определено", "Undetermined"),
    "pass": text("Выполнено", "Passes"),
    "not_applicable": text("Не применяется", "Not applicable"),
    "needs": text("Что задать в teplolint.yaml", "What to state in teplolint.yaml"),
    "passport": text("Энергетический паспорт", "Energy passport"),
    "assumptions": text("Допущения", "Assumptions"),
    "excused": text("Принято исключениями или базовым списком", "Waived, or known to the baseline"),
    "caveats": text("Не сверено", "Unverified"),
}
KINDS = {
    "wall": text("стена", "wall"),
    "roof": text("потолок", "roof"),
    "floor": text("пол", "floor"),
    "window": text("окно", "window"),
    "skylight": text("фонарь", "rooflight"),
    "door": text("дверь", "door"),
}
ORIGINS = {
    "project": text("файл проекта", "project file"),
    "model": text("модель", "model"),
    "catalogue": text("каталог", "catalogue"),
    "norm": text("норма", "norm"),
    "assumption": text("допущение", "assumption"),
}
FUNCTIONS = {
    "living": text("жилое", "living"),
    "kitchen": text("кухня", "kitchen"),
    "main": text("рабочее", "main"),
    "service": text("вспомогательное", "service"),
    "circulation": text("коридор", "circulation"),
    "stair": text("лестница", "stair"),
    "plant": text("техническое", "plant"),
}
PASSPORT_COLUMNS = (
    text("Показатель", "Indicator"),
    text("Обозначение", "Symbol"),
    text("Единица", "Unit"),
    text("По норме", "Normative"),
    text("По проекту", "Design"),
)
UNREADABLE = text("Не проверена", "Could not be checked")
_NOVELTIES = {
    "known": text("есть в базовом списке", "known to the baseline"),
    "new": text("новое", "new"),
    "worse": text("хуже, чем в базовом списке", "worse than in the baseline"),
}
NOT_DECISIVE = text("на итог не влияет", "does not affect the verdict")
_ANOTHER_ROUTE = text("остаётся другой путь соответствия", "another route to compliance remains")


def asides(finding: Finding) -> list[Text]:
    """Why a finding that did not pass does not decide the verdict, and how the gate takes it."""
    found = (
        [NOT_DECISIVE if finding.rule.advisory else _ANOTHER_ROUTE] if finding.is_open and not finding.decisive else []
    )
    if finding.waiver:
        found.append(
            text(
                "исключение{until}: {reason}",
                "waived{until}: {reason}",
                until=_until(finding.waiver),
                reason=finding.waiver.reason,
            )
        )
    return [*found, *([_NOVELTIES[finding.novelty]] if finding.novelty else [])]


def _until(waiver: Waiver) -> Wording:
    if waiver.expires is None:
        return ""
    return text(" до {ru}", " until {en}", ru=f"{waiver.expires:%d.%m.%Y}", en=waiver.expires.isoformat())


def in_full(finding: Finding) -> Text:
    """For formats that have one line for it."""
    clause = finding.rule.clause
    lead = text("Не определено — ", "Undetermined — ") if finding.outcome == "undetermined" else ""
    tail = joined(filter(None, (clause.reference, clause.caveat, *asides(finding))), "; ")
    return joined([lead, finding.message, " (", tail, ")"], "")


def gate_notes(model: ModelResult) -> Iterator[Text]:
    """Whatever makes the exit code differ from the verdict, and the waivers that did nothing."""
    for error in model.errors:
        yield text(
            "Сбой в {file}: {cause}.",
            "A breakdown in {file}: {cause}.",
            file=error.path.name if error.path else "",
            cause=error.cause,
        )
    if model.skipped:
        yield text(
            "Проверка частичная; не выполнялись: {rules}.",
            "A partial check; not run: {rules}.",
            rules=listed(model.skipped, 8),
        )
    if waived := sum(own.waiver is not None for own in model.findings):
        yield text("Принято исключениями: {count}.", "Waived: {count}.", count=waived)
    yield from (_idle(own) for own in model.waivers if own.status != "applied")
    if model.baseline:
        counts = {name: sum(own.novelty == name for own in model.findings) for name in _NOVELTIES}
        yield text(
            "По базовому списку {path}: известных {known}, новых {new}, ухудшилось {worse}, исправлено {mended}.",
            "Against the baseline {path}: {known} known, {new} new, {worse} worse, {mended} mended.",
            path=model.baseline.name,
            mended=model.mended,
            **counts,
        )
    if model.gate == "pass" and model.verdict != "pass":
        yield text(
            "Проверка эту модель пропускает, но соответствия норме это не означает.",
            "The gate accepts this model, which does not mean that it meets the norm.",
        )


def _idle(use: WaiverUse) -> Text:
    what = joined(filter(None, (use.waiver.rule, use.waiver.subject, use.waiver.fingerprint)))
    if use.status == "expired":
        return text(
            "Исключение в строке {line} ({what}) истекло: оно действовало{until}.",
            "The waiver on line {line} ({what}) has expired: it held{until}.",
            line=use.line,
            what=what,
            until=_until(use.waiver),
        )
    return text(
        "Исключение в строке {line} ({what}) не использовано.",
        "The waiver on line {line} ({what}) is unused.",
        line=use.line,
        what=what,
    )


def cause(unreadable: Unreadable) -> Text:
    ru, en = ("; ".join(lines.splitlines()) for lines in (unreadable.error.render("ru"), unreadable.error.render("en")))
    return text("{ru}", "{en}", ru=ru, en=en)


def setting(model: ModelResult) -> Text:
    return joined(filter(None, (model.ruleset.title, model.place, model.ruleset.term(model.use))), "; ")


def keys_to_state(findings: Iterable[Finding]) -> Text | None:
    keys = [need.key[-1] for finding in findings for need in finding.needs]
    return text("задайте: {keys}", "state: {keys}", keys=listed(keys, most=12)) if keys else None


def shortfall(finding: Finding) -> Text:
    """In the best case."""
    if finding.relative_margin:
        return joined([number(100 * finding.relative_margin.max, 0), " %"], "")
    return joined([number(finding.margin.max, 1), UNITS[finding.unit].label], " ")


def yes_or_no(flag: bool) -> Text:
    return text("да", "yes") if flag else text("нет", "no")


def layer_name(name: str, *, is_gap: bool) -> Wording:
    return name or (text("зазор", "gap") if is_gap else "?")


def build_up(construction: Construction) -> Text:
    sizes = (
        joined(
            [layer_name(own.name, is_gap=own.is_gap), "?" if own.thickness is None else number(own.thickness * 1000)],
            " ",
        )
        for own in construction.layers
    )
    return joined(sizes, "; ")


def clause(place: Clause) -> Text:
    """With a star if the citation is partly unverified; the report explains the star once."""
    return joined([place.reference, " *" if place.unverified else ""], "")


def with_unit(quantity: Quantity) -> Text:
    return joined([quantity.figure, UNITS[quantity.unit].label], " " if quantity.unit else "")


def origin(source: Origin) -> Text:
    # A citation names its own document, which may be a handbook.
    kind = "" if source.kind == "norm" else joined([ORIGINS[source.kind], ": "], "")
    return joined([kind, source.detail, " *" if source.caveat else ""], "")


def working(step: Quantity) -> Text:
    """Symbol = formula = numbers, without the links that would only repeat their neighbour."""
    links: list[Wording] = [link for link in (step.symbol, step.formula, step.substituted) if link and str(link)]
    distinct = {str(link): link for link in links if str(link).strip("[]()") != str(joined([step.figure]))}
    return joined([*distinct.values(), ""], " = ") if distinct else joined([])


def extent(subject: FindingSubject) -> Text | None:
    if subject.kind == "building":
        return None
    count = text("элементов: {count}", "elements: {count}", count=len(subject.elements))
    if subject.area is None:
        return count
    return text("{area} м², {count}", "{area} m², {count}", area=number(subject.area, 1), count=count)


def counts(model: ModelResult) -> Text:
    return joined(
        joined([OUTCOMES[outcome], len(model.with_outcome(outcome))], ": ")
        for outcome in ("fail", "undetermined", "pass", "not_applicable")
    )


def decided_percent(model: ModelResult) -> int:
    """Rounded down, so that 100 means all of it."""
    return math.floor(model.decided_share * 100 + 1e-6)


def decided(model: ModelResult) -> Text:
    return text(
        "Сопротивление оценено для {share} % площади оболочки",
        "Resistance is decided for {share} % of the envelope's area",
        share=decided_percent(model),
    )


def routed(result: RouteResult) -> Text:
    return text("Путь: {route}", "Route: {route}", route=route(result))


def route(result: RouteResult) -> Text:
    return text(
        "{title} ({clause}): {outcome}{carried}",
        "{title} ({clause}): {outcome}{carried}",
        carried=text(" — определяет итог", ", which carries the verdict") if result.carried_the_verdict else "",
        title=result.route.title,
        clause=clause(result.route.clause),
        outcome=OUTCOMES[result.verdict],
    )
