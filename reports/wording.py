"""Words and phrases that several formats share."""

from __future__ import annotations

import math

from teplolint.checker.notes import Origin
from teplolint.checker.quantity import Quantity
from teplolint.checker.result import Finding, ModelResult, RouteResult
from teplolint.ruleset.schema import Clause
from teplolint.ruleset.text import Text, Wording, joined, number, text
from teplolint.ruleset.units import UNITS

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
NOT_DECISIVE = text("на итог не влияет", "does not affect the verdict")
_ANOTHER_ROUTE = text("остаётся другой путь соответствия", "another route to compliance remains")


def aside(finding: Finding) -> Text | None:
    """Why a finding that did not pass does not decide the verdict."""
    if finding.decisive or finding.outcome not in ("fail", "undetermined"):
        return None
    return NOT_DECISIVE if finding.rule.advisory else _ANOTHER_ROUTE


def clause(place: Clause) -> Text:
    """With a star if the citation is partly unverified; the report explains the star once."""
    return joined([place.reference, " *" if place.unverified else ""], "")


def with_unit(quantity: Quantity) -> Text:
    return joined([quantity.figure, UNITS[quantity.unit].label], " " if quantity.unit else "")


def origin(source: Origin) -> Text:
    return joined([ORIGINS[source.kind], ": ", source.detail, " *" if source.caveat else ""], "")


def calculation(step: Quantity) -> Text:
    """Symbol = formula = numbers = value, without the links that would only repeat their neighbour."""
    links: list[Wording] = [link for link in (step.symbol, step.formula, step.substituted) if link and str(link)]
    distinct = {str(link): link for link in links if str(link).strip("[]()") != str(joined([step.figure]))}
    return joined([*distinct.values(), with_unit(step)], " = ")


def extent(finding: Finding) -> Text | None:
    if finding.subject.kind == "building":
        return None
    count = text("элементов: {count}", "elements: {count}", count=len(finding.subject.elements))
    if finding.subject.area is None:
        return count
    return text("{area} м², {count}", "{area} m², {count}", area=number(finding.subject.area, 1), count=count)


def counts(model: ModelResult) -> Text:
    return joined(
        joined([OUTCOMES[outcome], len(model.with_outcome(outcome))], ": ")
        for outcome in ("fail", "undetermined", "pass", "not_applicable")
    )


def decided(model: ModelResult) -> Text:
    # Rounded down, so that 100 means all of it.
    share = math.floor(model.decided_share * 100 + 1e-6)
    return text(
        "Сопротивление оценено для {share} % площади оболочки",
        "Resistance is decided for {share} % of the envelope's area",
        share=share,
    )


def route(result: RouteResult) -> Text:
    return text(
        "{title} ({clause}): {outcome}{carried}",
        "{title} ({clause}): {outcome}{carried}",
        carried=text(" — определяет итог", ", which carries the verdict") if result.carried_the_verdict else "",
        title=result.route.title,
        clause=clause(result.route.clause),
        outcome=OUTCOMES[result.verdict],
    )
