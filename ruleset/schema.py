"""What the files of a ruleset may contain."""

import math
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, field_validator

from teplolint.common.i18n import Text, joined, text
from teplolint.common.name_matching import unknown_choice
from teplolint.common.units import UNITS
from teplolint.common.yaml_file import InvalidValue, Strict
from teplolint.ruleset.table_cells import Cell, Cells, Curve, Lines, Range, parse_cells

Subject = Literal["building", "part", "zone", "unheated", "assembly", "opening", "floor"]
ElementKind = Literal["wall", "roof", "floor", "window", "skylight", "door"]


def _wording(raw: Any) -> Text:
    if isinstance(raw, str):
        return Text(raw, raw)
    if isinstance(raw, dict) and raw.keys() == {"ru", "en"} and all(isinstance(part, str) for part in raw.values()):
        return Text(raw["ru"].strip(), raw["en"].strip())
    raise InvalidValue(text("нужен текст или пара {ru: …, en: …}", "text, or a pair {ru: …, en: …}, is needed"))


def _unit(raw: str) -> str:
    if raw not in UNITS:
        raise InvalidValue(unknown_choice(raw, [unit for unit in UNITS if unit]))
    return raw


Worded = Annotated[Text, PlainValidator(_wording)]
UnitKey = Annotated[str, AfterValidator(_unit)]
ParsedCells = Annotated[Any, PlainValidator(parse_cells)]


class Clause(Strict):
    """A place in a norm, and which parts of the citation nobody checked against an opened text."""

    document: Worded
    section: str | None = None
    table: str | None = None
    seen_in: Worded | None = None
    unverified: tuple[Literal["section", "table", "figures"], ...] = ()

    @property
    def reference(self) -> Text:
        parts = [self.document]
        if self.section:
            parts.append(text("п. {number}", "clause {number}", number=self.section))
        if self.table:
            parts.append(text("табл. {number}", "table {number}", number=self.table))
        return joined(parts)

    @property
    def caveat(self) -> Text | None:
        if not self.unverified:
            return None
        words = {
            "section": text("номер пункта", "the clause number"),
            "table": text("номер таблицы", "the table number"),
            "figures": text("значения", "the figures"),
        }
        parts = joined(words[part] for part in self.unverified)
        return text("не сверено с текстом нормы: {parts}", "unverified against the norm's text: {parts}", parts=parts)


class Table(Strict):
    title: Worded
    source: Clause
    symbol: Worded = Text("", "")
    unit: UnitKey = ""
    # The edition of the climate that the figures hold for, if they depend on one.
    climate: str | None = None
    values: ParsedCells

    def cell(self, *keys: str) -> Cell:
        cell = self.branch(*keys)
        if isinstance(cell, dict):
            raise LookupError(f"“{self.title}” needs one more key after {list(keys)}: one of {list(cell)}")
        return cell

    def branch(self, *keys: str) -> Cells:
        node: Cells = self.values
        for key in keys:
            if not isinstance(node, dict) or key not in node:
                raise LookupError(f"“{self.title}” has no entry {' / '.join(keys)}")
            node = node[key]
        return node

    def rows(self, *keys: str) -> list[str]:
        node = self.branch(*keys)
        return list(node) if isinstance(node, dict) else []

    def range(self, *keys: str) -> Range:
        cell = self.cell(*keys)
        return cell if isinstance(cell, Range) else Range(self.figure(*keys), self.figure(*keys))

    def at(self, x: float, *keys: str) -> float:
        cell = self.cell(*keys)
        if not isinstance(cell, Lines | Curve):
            raise LookupError(f"“{self.title}” has no line or curve at {' / '.join(keys)}")
        return cell.at(x)

    def figure(self, *keys: str) -> float:
        cell = self.cell(*keys)
        if not isinstance(cell, float):
            raise LookupError(f"“{self.title}” has no figure at {' / '.join(keys)}")
        return cell


class Branch(Strict):
    when: str | None = None
    value: str
    unit: UnitKey | None = None


def _branches(raw: Any) -> Any:
    return [{"value": raw}] if isinstance(raw, str) else raw


class Definition(Strict):
    """A named expression. With a title it is a line of the trace; of several branches the first that holds is taken."""

    title: Worded | None = None
    symbol: Worded | None = None
    unit: UnitKey = ""
    value: Annotated[tuple[Branch, ...], BeforeValidator(_branches), Field(min_length=1)]

    @field_validator("value")
    @classmethod
    def _ends_unconditionally(cls, branches: tuple[Branch, ...]) -> tuple[Branch, ...]:
        if branches[-1].when is not None:
            raise InvalidValue(text("последняя ветвь должна быть без when", "the last branch must have no when"))
        return branches


class BuildingTotal(Definition):
    """A quantity of the whole building, or a sum over its parts or assemblies. `when` says for which it exists."""

    sum_over: Literal["part", "assembly"] | None = None
    when: str | None = None


def _definition(raw: Any) -> Any:
    return {"value": raw} if isinstance(raw, str | list) else raw


Definitions = dict[str, Annotated[Definition, BeforeValidator(_definition)]]


class Documented(Strict):
    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9-]*$")]
    clause: Clause
    title: Worded
    description: Worded
    remedy: Worded
    advisory: bool = False
    # The limit follows from the norm, but is not printed in it.
    derived: bool = False


class Requirement(Documented):
    """A clause, and the subjects that it holds for."""

    subject: Subject
    elements: tuple[ElementKind, ...] = ()
    when: str | None = None
    let: Definitions = Field(default_factory=dict)


class Review(Requirement):
    """A clause that only a person can check. It is reported where it may apply, and stays out of the verdict."""

    advisory: Literal[True] = True


class Reviews(Strict):
    reviews: tuple[Review, ...]


class SpecialClause(Strict):
    when: str
    clause: Clause


class Rule(Requirement):
    """A clause that is computed."""

    # The first of these that surely holds for a subject is cited instead of `clause`.
    cites: tuple[SpecialClause, ...] = ()
    otherwise: Worded | None = None
    require: str
    unit: UnitKey = ""
    precision: Annotated[float, Field(gt=0)]
    sizing: str | None = None
    note: Worded | None = None
    shows: tuple[str, ...] = ()
    # Of `shows`, the figures that stand in the finding's own sentence.
    states: tuple[str, ...] = ()
    advice: Worded | None = None

    @field_validator("precision")
    @classmethod
    def _is_a_decimal_place(cls, precision: float) -> float:
        if not math.isclose(math.log10(precision), round(math.log10(precision)), abs_tol=1e-9) or precision > 1:
            raise InvalidValue(text("нужно 1, 0.1, 0.01 и т. д.", "1, 0.1, 0.01 and so on is needed"))
        return precision

    @property
    def digits(self) -> int:
        return round(-math.log10(self.precision))


class ModelRule(Documented):
    """A fault of the model itself. Adapters find it; unless it is advisory, it stands in the way of a pass."""


class ModelRules(Strict):
    rules: tuple[ModelRule, ...]


class Route(Strict):
    """One set of rules that together show compliance."""

    title: Worded
    clause: Clause
    rules: tuple[str, ...]
    # The route is open only to buildings that this rule applies to.
    hinges_on: str | None = None


class Manifest(Strict):
    """ruleset.yaml. What a ruleset that extends another leaves out, it inherits."""

    id: str
    title: Worded
    extends: str | None = None
    # Built-in methods whose rules it takes as its own.
    includes: tuple[str, ...] = ()
    # What is inherited but does not hold here.
    drops: dict[Literal["rules", "tables", "let", "figures"], tuple[str, ...]] = Field(default_factory=dict)
    scope: Worded | None = None
    climate: str | None = None
    cities: tuple[str, ...] | None = None
    routes: dict[str, Route] | None = None
    let: Definitions = Field(default_factory=dict)
    terms: dict[str, Worded] = Field(default_factory=dict)
    # What a Russian report writes for each Latin symbol.
    symbols: dict[str, str] = Field(default_factory=dict)


class SharedDefinitions(Strict):
    let: Definitions = Field(default_factory=dict)
    figures: dict[str, BuildingTotal] = Field(default_factory=dict)
    terms: dict[str, Worded] = Field(default_factory=dict)


class PassportSection(Strict):
    """`lines` name facts, figures and definitions; each finding of `rules` is a line with its limit."""

    title: Worded
    lines: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()


class Passport(Strict):
    sections: tuple[PassportSection, ...]


class Tables(Strict):
    tables: dict[str, Table]


class Case(Strict):
    name: str
    facts: dict[str, ParsedCells]
    outcome: Literal["pass", "fail", "undetermined", "not_applicable"]
    actual: float | None = None
    limit: float | None = None
    shows: dict[str, ParsedCells] = Field(default_factory=dict)


class Cases(Strict):
    """`common` holds the facts that every case starts from."""

    common: dict[str, ParsedCells] = Field(default_factory=dict)
    cases: Annotated[tuple[Case, ...], Field(min_length=1)]
