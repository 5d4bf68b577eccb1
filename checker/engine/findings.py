"""Turns evaluations and faults of the model into findings."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cache, partial

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, Subject
from teplolint.checker.engine.building_totals import facts_of
from teplolint.checker.engine.evaluation import Evaluation, RuleError, as_cited, evaluate, may_apply
from teplolint.checker.engine.remedies import SIZINGS
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.bridges.fragment_resistance import breakdown
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.result import RESISTANCE_RULE, Finding, FindingSubject
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import DAMAGED_FILE, Defect, MissingInput, Note, Remark, Source
from teplolint.checker.values.symbols import in_notation, notated
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, Wording, joined, listed, lowered, number, render, text
from teplolint.common.units import UNITS
from teplolint.ruleset.loader import model_rules
from teplolint.ruleset.schema import Requirement, Review, Rule

_UNMEASURED = {
    "model-no-rooms": text(
        "без помещений площади и объём неизвестны", "without rooms, the areas and the volume are unknown"
    ),
    DAMAGED_FILE: text(
        "в повреждённом файле может не быть части здания", "a damaged file may lack a part of the building"
    ),
}


class RuleRunner:
    """A rule that breaks down is undetermined for the building, and the others go on."""

    def __init__(self, building: Building) -> None:
        self._building, self._ruleset = building, building.context.ruleset
        self._described = describe_subjects(building)
        self._in_notation = cache(partial(in_notation, symbols=self._ruleset.symbols))
        faults = {defect.rule for defect in building.context.envelope.defects}
        self._unmeasured = next((why for rule, why in _UNMEASURED.items() if rule in faults), None)
        self.notes: list[Note] = []
        self.errors: list[Diagnostic] = []

    def rules(self, skipped: Container[str] = ()) -> Iterator[Finding]:
        for rule in (own for own in self._ruleset.rules.values() if own.id not in skipped):
            yield from self._guarded(rule, (self._computed(rule, own) for own in _subjects(rule, self._building)))

    def reviews(self) -> Iterator[Finding]:
        for review in self._ruleset.reviews.values():
            yield from self._guarded(review, self._reviewed(review))

    def _guarded(self, rule: Rule | Review, findings: Iterable[Finding]) -> Iterator[Finding]:
        try:
            yield from findings
        except Exception as error:
            if isinstance(error, InputError) and not isinstance(error, RuleError):
                raise
            (complaint,) = RuleError.of(error, self._ruleset.rule_files[rule.id], ()).complaints
            self.errors.append(complaint)
            about = self._described[self._building][0]
            mandatory = rule.model_copy(update={"advisory": False})
            yield Finding(
                mandatory, "undetermined", about, complaint.cause, fingerprint(rule.id, "broken"), is_broken=True
            )

    def _computed(self, rule: Rule, subject: Subject) -> Finding:
        ruleset = self._ruleset
        result = evaluate(rule, ruleset, facts_of(subject))
        result = replace(result, symbol=result.symbol and notated(result.symbol, ruleset.symbols))
        about, identity = self._described[subject]
        unmeasured = self._unmeasured if isinstance(subject, Building) else None
        if unmeasured and any(step.unit in ("m²", "m³") for step in result.trace):
            return Finding(rule, "undetermined", about, unmeasured, fingerprint(rule.id, identity))
        self.notes += result.notes
        said, has_symbol = _statement(rule, result), bool(render(result.symbol, "en"))
        return Finding(
            rule=as_cited(rule, ruleset, facts_of(subject)),
            outcome=result.outcome,
            subject=about,
            statement=joined([result.symbol, said], " = ") if has_symbol else said,
            comparison=said if has_symbol else None,
            fingerprint=fingerprint(rule.id, identity),
            kin=_kin(rule.id, identity),
            actual=result.actual,
            limit=result.limit,
            unit=result.unit,
            symbol=result.symbol,
            details=result.shown,
            remedy=_remedy(rule, subject, result) if result.outcome == "fail" else None,
            note=_note(rule, result),
            breakdown=breakdown(subject)
            if rule.id == RESISTANCE_RULE and isinstance(subject, Assembly) and result.trace
            else None,
            boundaries=subject.boundaries if isinstance(subject, Assembly) else (),
            needs=_needs(result.notes) if result.outcome == "undetermined" else (),
            trace=tuple(map(self._in_notation, result.trace)),
            at_least=result.at_least,
        )

    def _reviewed(self, review: Review) -> Iterator[Finding]:
        record = self._building.context.project.given("reviewed", review.id)
        what = text("где это проверено: раздел, лист, расчёт", "where this was checked: a part, a sheet, a calculation")
        statement = (
            text(
                "проверено человеком, а не программой: {where}",
                "checked by a person, not by the program: {where}",
                where=record.value,
            )
            if record
            else text("нужна проверка человеком: {what}", "needs a person: {what}", what=lowered(review.title))
        )
        for subject in _subjects(review, self._building):
            if may_apply(review, self._ruleset, facts_of(subject)):
                about, identity = self._described[subject]
                yield Finding(
                    review,
                    "pass" if record else "undetermined",
                    about,
                    statement,
                    fingerprint(review.id, identity),
                    kin=_kin(review.id, identity),
                    remedy=None if record else review.remedy,
                    needs=() if record else (MissingInput(what, ("reviewed", review.id)),),
                    boundaries=subject.boundaries if isinstance(subject, Assembly) else (),
                )


def _note(rule: Rule, result: Evaluation) -> Text | None:
    remarks = [note.what for note in result.notes if isinstance(note, Remark)]
    if rule.note and result.outcome == "pass":
        return rule.note if not remarks else joined([rule.note, *remarks], " ")
    return joined(remarks, " ") if remarks and result.outcome != "not_applicable" else None


def _needs(notes: Sequence[Note]) -> tuple[MissingInput, ...]:
    """A stated resistance is the reduced one, so it answers the other questions about its construction too."""
    needs = [note for note in notes if isinstance(note, MissingInput)]
    whole = {need.key[:2] for need in needs if need.key[::2] == ("constructions", "resistance")}
    answered = ("homogeneity", "cavity", "junctions", "fixings", "fragment")
    return tuple(need for need in needs if need.key[:2] not in whole or need.key[2] not in answered)


def defect_findings(defects: Iterable[Defect], building: Source) -> Iterator[Finding]:
    grouped: dict[tuple[str, Text], list[Defect]] = defaultdict(list)
    for defect in defects:
        grouped[defect.rule, defect.cause].append(defect)
    for (rule_id, cause), same in grouped.items():
        rule = model_rules()[rule_id]
        elements = tuple(dict.fromkeys(element for defect in same for element in defect.elements))
        areas = [defect.area for defect in same if defect.area is not None]
        statement: list[Wording] = [cause]
        if areas:
            statement.append(text("площадь {area} м²", "area {area} m²", area=number(sum(areas), 2)))
        name = listed((element.name or element.id for element in elements or (building,)), most=3)
        yield Finding(
            rule=rule,
            outcome="undetermined",
            subject=FindingSubject("model", name, elements or (building,), sum(areas) if areas else None),
            statement=joined(statement, "; "),
            fingerprint=fingerprint(rule_id, str(cause)),
            actual=Bounds.exactly(sum(areas)) if areas else UNKNOWN,
            unit="m²" if areas else "",
            remedy=rule.remedy,
        )


def _subjects(rule: Requirement, building: Building) -> Sequence[Subject]:
    others: dict[str, Sequence[Subject]] = {
        "building": [building],
        "part": building.parts,
        "zone": building.rooms,
        "unheated": building.unheated,
        "floor": building.floors,
    }
    if rule.subject in others:
        return others[rule.subject]
    return [
        assembly
        for assembly in building.assemblies
        if (rule.subject == "assembly" or assembly.element in OPENINGS)
        and (not rule.elements or assembly.element in rule.elements)
    ]


def _statement(rule: Rule, result: Evaluation) -> Text:
    if result.outcome == "not_applicable":
        return rule.otherwise or text("правило не применяется", "the rule does not apply")
    compared = text(
        "{actual}, требуется {side} {limit}",
        "{actual}, required {side} {limit}",
        actual=_with_unit(result.actual, rule, result.unit),
        side=text("не менее", "at least") if result.at_least else text("не более", "at most"),
        limit=_with_unit(result.limit, rule, result.unit),
    )
    derived = [text("предел выведен, в норме его нет", "the limit is derived, not printed in the norm")] * rule.derived
    classes = [
        joined([lowered(own.title), own.shown], ": ") for own in result.shown.values() if own.title and own.shown
    ]
    figures = [
        joined([joined([lowered(own.title), ":"], ""), own.figure, *[UNITS[own.unit].label] * bool(own.unit)], " ")
        for name in rule.states
        if (own := result.shown.get(name)) and own.title
    ]
    return joined([compared, *derived, *classes, *figures], "; ")


def _with_unit(bounds: Bounds, rule: Rule, unit: str) -> Text:
    return joined([bounds.number(rule.digits), UNITS[unit].label], " " if unit else "")


def _remedy(rule: Rule, subject: Subject, result: Evaluation) -> Text:
    if rule.advice and len(result.shown) == len(rule.shows):
        return text(rule.advice.ru, rule.advice.en, **{name: own.figure for name, own in result.shown.items()})
    return (SIZINGS[rule.sizing](rule, subject) if rule.sizing else None) or rule.remedy


def _kin(rule_id: str, identity: str) -> str:
    return fingerprint(rule_id, re.sub(r"\|\d+$", "", identity))


def fingerprint(rule_id: str, identity: str) -> str:
    return hashlib.sha256(f"{rule_id}|{identity}".encode(errors="replace")).hexdigest()[:20]
