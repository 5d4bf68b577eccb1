"""What goes into the Word document, and in what order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from importlib.metadata import version

from teplolint.checker.facts.moisture.temperature_profile import TemperatureProfile
from teplolint.checker.result import AssemblyResult, Finding, ModelResult, PassportLine, Result
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, Wording, joined, number, text
from teplolint.common.units import UNITS
from teplolint.reports import heat_paths, wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.docx import Cell, Formula, Paper
from teplolint.ruleset.schema import Rule

_TITLE = text("Теплотехнический расчёт и энергетический паспорт", "Thermal calculation and energy passport")
_STEP = (text("Величина", "Quantity"), text("Расчёт", "Calculation"), text("Источник", "Origin"))
_TO_FILL_IN = (
    text("Адрес здания", "Address"),
    text("Разработчик проекта", "Designer"),
    text("Адрес и телефон разработчика", "The designer's address and telephone"),
    text("Шифр проекта", "Project code"),
    text("Количество секций и квартир", "Sections and flats"),
    text("Расчётное количество жителей или служащих", "Residents or staff"),
    text("Размещение в застройке", "Place in the development"),
    text("Конструктивное решение", "Structure"),
)


def submission(result: Result, options: ReportOptions) -> bytes:
    paper = Paper(_TITLE, options)
    for position, model in enumerate(result.models):
        paper.heading(_TITLE, 0, new_page=position > 0)
        _Chapters(paper, model, options).write()
    for own in result.unreadable:
        paper.paragraph(joined([str(own.path), wording.UNREADABLE, wording.cause(own)], ": "), bold=True)
    return paper.saved()


class _Chapters:
    def __init__(self, paper: Paper, model: ModelResult, options: ReportOptions) -> None:
        self._paper, self._model, self._options = paper, model, options
        self._date = options.date.strftime("%d.%m.%Y" if options.language == "ru" else "%Y-%m-%d")
        self._common = {self._identity(own) for own in model.indicators.values()}
        self._count = 0

    def write(self) -> None:
        self._conclusion()
        self._conditions()
        self._assemblies()
        self._the_rest()
        self._passport()
        self._lists()

    def _chapter(self, title: Text, *, new_page: bool = False) -> None:
        self._count += 1
        self._paper.heading(joined([self._count, title], " "), 1, new_page=new_page)

    def _conclusion(self) -> None:
        paper, model = self._paper, self._model
        made = text(
            "Расчёт выполнен {date} программой teplolint {version}.",
            "Calculated on {date} by teplolint {version}.",
            date=self._date,
            version=version("teplolint"),
        )
        paper.paragraph(
            joined([model.path.name, *filter(None, [model.building]), wording.setting(model)], "; "), ". ", made
        )
        self._chapter(text("Заключение", "Conclusion"))
        paper.paragraph(wording.VERDICTS[model.verdict], ".", bold=True)
        for line in (*map(wording.routed, model.routes), wording.decided(model)):
            paper.paragraph(line, ".", style="List Bullet")
        for line in wording.gate_notes(model):
            paper.paragraph(line, style="List Bullet")
        if unmet := [own for own in model.findings if own.is_open]:
            header = (text("Что", "What"), text("Требование", "Requirement"), text("Результат", "Result"))
            rows = ((own.subject.name, self._cited(own), self._judged(own)) for own in unmet)
            paper.table(header, rows, (3, 3.2, 3.8))
        paper.paragraph(model.ruleset.scope)

    def _conditions(self) -> None:
        self._chapter(text("Исходные данные", "Design conditions"))
        self._steps([*self._model.indicators.values()])

    def _assemblies(self) -> None:
        model = self._model
        self._chapter(text("Ограждающие конструкции", "The envelope's constructions"))
        for position, assembly in enumerate(model.assemblies, 1):
            self._paper.heading(joined([f"{self._count}.{position}", assembly.subject.name], " "), 2)
            area = text(
                "Площадь по внутреннему обмеру {area} м².",
                "Area by inside measure: {area} m².",
                area=number(assembly.area, 1),
            )
            self._paper.paragraph(area, keep=True)
            if assembly.crosscut:
                self._layers(assembly.crosscut)
            self._findings([own for own in model.findings if own.subject == assembly.subject])

    def _layers(self, cut: TemperatureProfile) -> None:
        header = (
            text("Слой от помещения", "Layer from the room"),
            text("δ, мм", "δ, mm"),
            text("λ, Вт/(м·°C)", "λ, W/(m·K)"),
            text("R, м²·°C/Вт", "R, m²·K/W"),
            text("t за слоем, °C", "t behind it, °C"),
        )
        behind = iter(cut.temperatures[1:])
        rows = (
            [
                wording.layer_name(own.name, is_gap=own.look == "air"),
                number(own.thickness * 1000),
                own.conductivity.number() if own.conductivity else "—",
                own.resistance.number(3) if own.counts else text("не учитывается", "not counted"),
                face.number(1) if own.counts and (face := next(behind, None)) else "—",
            ]
            for own in cut.layers
        )
        self._paper.table(header, rows, (4, 1.2, 1.8, 1.9, 1.8))

    def _findings(self, findings: Sequence[Finding]) -> None:
        """A step that an earlier requirement of the same subject has shown is not repeated."""
        shown, order = set(self._common), list(self._model.ruleset.documented)
        for finding in sorted(findings, key=lambda own: order.index(own.rule.id)):
            if finding.outcome == "not_applicable":
                continue
            self._paper.paragraph(self._cited(finding), bold=True, keep=True)
            self._steps([step for step in finding.trace if self._identity(step) not in shown])
            shown |= set(map(self._identity, finding.trace))
            if finding.breakdown:
                self._paper.table(
                    heat_paths.COLUMNS, heat_paths.rows(finding.breakdown), (2.6, 1.5, 1.5, 2.2, 1.9, 1.5)
                )
            self._paper.paragraph(
                self._judged(finding), ". ", joined(filter(None, (finding.remedy, finding.note)), " ")
            )

    def _the_rest(self) -> None:
        model = self._model
        listed = {own.subject for own in model.assemblies}
        subjects = dict.fromkeys(own.subject for own in model.findings if own.subject not in listed and own.trace)
        self._chapter(text("Здание в целом, помещения и полы", "The whole building, its rooms and floors"))
        if weighed := [own for own in model.assemblies if own.conductance]:
            header = (
                text("Фрагмент", "Fragment"),
                text("A, м²", "A, m²"),
                text("R, м²·°C/Вт", "R, m²·K/W"),
                text("n·A/R, Вт/°C", "n·A/R, W/K"),
                "%",
            )
            self._paper.table(header, _conductances(weighed), (4.4, 1.2, 1.7, 1.9, 1.3))
        for position, subject in enumerate(sorted(subjects, key=lambda own: own.kind != "building"), 1):
            self._paper.heading(joined([f"{self._count}.{position}", subject.name], " "), 2)
            self._findings([own for own in model.findings if own.subject == subject])

    def _passport(self) -> None:
        model = self._model
        if not model.passport:
            return
        self._chapter(wording.HEADINGS["passport"], new_page=True)
        general: list[Sequence[Cell]] = [
            [text("Общая информация", "General information")],
            [text("Дата заполнения", "Date"), self._date],
            [text("Назначение здания", "Use"), model.ruleset.term(model.use)],
            *((title, "") for title in _TO_FILL_IN),
        ]
        self._paper.table((), general, (1, 1))
        header = (*wording.PASSPORT_COLUMNS, text("Фактически", "Actual"))
        rows: list[Sequence[Cell]] = []
        for own in model.passport:
            rows += ([own.title], *map(_passport_row, own.lines))
        rows.append(
            [
                text("Соответствие проекта требованиям по теплозащите", "Compliance of the design"),
                "",
                "",
                "",
                wording.VERDICTS[model.verdict],
                "",
            ]
        )
        self._paper.table(header, rows, (4.2, 2.1, 1.7, 1.4, 2.1, 2.0))

    def _lists(self) -> None:
        model = self._model
        lists: dict[Text, Sequence[Wording]] = {
            text("Недостающие данные", "Missing inputs"): [own.wording for own in model.needs],
            wording.HEADINGS["assumptions"]: [own.what for own in model.assumptions],
            text("Не сверено (отмечено знаком *)", "Unverified (marked with *)"): model.caveats,
        }
        for title, items in lists.items():
            if items:
                self._chapter(title)
            for item in items:
                self._paper.paragraph(item, style="List Bullet")

    def _steps(self, steps: Sequence[Quantity]) -> None:
        rows: list[Sequence[Cell]] = [
            [
                own.title,
                Formula(wording.working(own), wording.with_unit(own)),
                wording.origin(own.origin) if own.origin else None,
            ]
            for own in steps
        ]
        if rows:
            self._paper.table(_STEP, rows, (3.2, 4, 2.8))

    def _identity(self, step: Quantity) -> tuple[str, str]:
        return self._options.say(step.title), self._options.say(step.figure)

    @staticmethod
    def _cited(finding: Finding) -> Text:
        return joined([finding.rule.title, " (", wording.clause(finding.rule.clause), ")"], "")

    @staticmethod
    def _judged(finding: Finding) -> Formula:
        symbol, rest = (
            (joined([finding.symbol, " = "], ""), finding.comparison) if finding.comparison else ("", finding.statement)
        )
        return Formula(
            symbol, joined([joined([rest, wording.OUTCOMES[finding.outcome]], " — "), *wording.asides(finding)], "; ")
        )


def _conductances(assemblies: Sequence[AssemblyResult]) -> Iterator[Sequence[Cell]]:
    whole = Bounds.total(own.conductance for own in assemblies if own.conductance)
    for own in assemblies:
        part = own.conductance or whole
        rest = Bounds(whole.min - part.min, whole.max - part.max)
        share = Bounds.of(lambda mine, others: 100 * mine / ((mine + others) or 1), part, rest)
        yield own.subject.name, number(own.area, 1), own.resistance.number(2), part.number(1), share.number(1)
    yield text("Сумма", "Total"), number(sum(own.area for own in assemblies), 1), "", whole.number(1), 100


def _passport_row(line: PassportLine) -> Sequence[Cell]:
    finding, unit = line.finding, UNITS[line.design.unit].label
    if finding and isinstance(finding.rule, Rule):
        digits = finding.rule.digits
        return (
            line.title,
            Formula(line.design.symbol),
            unit,
            finding.limit.number(digits),
            finding.actual.number(digits),
            "",
        )
    return line.title, Formula(line.design.symbol), unit, "", line.design.figure, ""
