"""The energy class of an apartment building by order 399/пр, as the passport and the reports word it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building
from teplolint.checker.engine.building_totals import fact_reader
from teplolint.checker.project.keys import BuildingKey, EnergyClassKey, PartKey
from teplolint.checker.result import Finding
from teplolint.checker.summary.demand_reductions import is_demand_in_doubt
from teplolint.checker.values.notes import Key, MissingInput
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.i18n import Text, joined, text
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.table_cells import Steps
from teplolint.ruleset.table_names import TableName

CLASS_FIGURE = "class_of_energy"
# The figures that the class rests on. Only one that is a range is worth a question.
_RANGED_FIGURES = ("class_heating", "class_hot_water", "class_electricity", "class_base_level")
_CONDITION_KEYS = (EnergyClassKey.substation, EnergyClassKey.led_lighting, EnergyClassKey.meters)
# These replace a whole calculation, so they are asked for only when its inputs cannot settle it.
_OVERRIDING_KEYS = {EnergyClassKey.hot_water.path, EnergyClassKey.electricity.path, EnergyClassKey.base_level.path}

_TITLE = text("Класс энергетической эффективности", "Energy class")
_CAVEAT = text(
    "Таблицы приказа взяты из вторых рук, его действие не подтверждено; на итог класс не влияет.",
    "The order's tables are second-hand and its present force is unconfirmed; the class is outside the verdict.",
)
_KEYS_UNUSED = text("Ключи building.energy_class не действуют.", "The keys under building.energy_class have no effect.")


def has_class_scale(ruleset: Ruleset) -> bool:
    """Return whether the ruleset classes apartment buildings by the order."""
    return TableName.CLASS_SCALE in ruleset.tables and CLASS_FIGURE in ruleset.figures


def class_line(building: Building, findings: Sequence[Finding]) -> Quantity:
    """Return the passport's value of the class: a letter, a range of letters, or the reason why there is none."""
    if reason := _reason_for_no_class(building):
        return Quantity(_TITLE, shown=text("не присваивается: {reason}", "none: {reason}", reason=reason))
    return replace(fact_reader(building)(CLASS_FIGURE), title=_TITLE, shown=_class_wording(building, findings))


def class_statements(building: Building, findings: Sequence[Finding]) -> list[Text]:
    """Return the sentences on the class: what it is, how far it can be trusted, and what would settle it."""
    context = building.context
    has_stated_keys = bool(context.project.entries.building.energy_class.model_fields_set)
    if not has_class_scale(context.ruleset):
        elsewhere = text(
            "Класс по приказу № 399/пр определяется только по СП 50.13330.",
            "The class by order 399/пр is given only under SP 50.13330.",
        )
        return [joined([elsewhere, _KEYS_UNUSED], " ")] if has_stated_keys else []
    if reason := _reason_for_no_class(building):
        no_class = text(
            "Класса энергоэффективности нет: {reason}. Приказ № 399/пр устанавливает класс только для "
            "многоквартирных домов, а в СП шкалы нет.",
            "There is no energy class: {reason}. Order 399/пр classes only apartment buildings, and the SP has no scale.",
            reason=reason,
        )
        return [joined([no_class, _KEYS_UNUSED], " ") if has_stated_keys else no_class]
    return [joined([*_result_sentences(building, findings), _CAVEAT], " "), *_questions(building)]


def _reason_for_no_class(building: Building) -> Text | None:
    """Return why the building surely has no class, or None if it may be an apartment building."""
    facts = fact_reader(building)
    if building.context.use != "residential":
        return text("здание не многоквартирный дом", "it is not an apartment building")
    if facts("single_family").choices == (True,):
        return text("дом одноквартирный", "it is a single-family house")
    if facts("terraced").choices == (True,):
        return text("дом блокированный", "it is a terrace of houses")
    if not building.context.zoning.heated_envelope:
        return text("в модели нет отапливаемых помещений", "the model has no heated rooms")
    return None


def _possible_classes(building: Building, figure: str = CLASS_FIGURE) -> list[str]:
    """Return the classes that the figure's bounds allow, the best first."""
    scale = building.context.ruleset.table(TableName.CLASS_SCALE).cell()
    choices = fact_reader(building)(figure).choices
    letters = [str(letter) for _, letter in scale.steps] if isinstance(scale, Steps) else []
    return [letter for letter in letters if letter in choices] or letters


def _class_wording(building: Building, findings: Sequence[Finding]) -> Text:
    """Return the class or the range of classes, with the conditions under which it holds."""
    classes = _possible_classes(building)
    wording = joined(dict.fromkeys(classes[:1] + classes[-1:]), "…")
    if True in fact_reader(building)("single_family").choices:
        wording = text("{it}, если дом многоквартирный", "{it} if it is an apartment building", it=wording)
    if is_demand_in_doubt(building, findings):
        wording = text(
            "{it} (предварительно: в модели есть неясности)",
            "{it} (provisional: the model has open doubts)",
            it=wording,
        )
    return wording


def _result_sentences(building: Building, findings: Sequence[Finding]) -> Iterator[Text]:
    """Yield the class with its figures, and whatever in the project file overrules the order's tables."""
    facts, project = fact_reader(building), building.context.project
    wording = _class_wording(building, findings)
    total, deviation = facts("class_total"), facts("class_deviation")
    if total.bounds.max - total.bounds.min < float("inf"):
        yield text(
            "Класс энергоэффективности по приказу № 399/пр: {wording}; {total} кВт·ч/м² в год при базовом уровне {base}, "
            "отклонение {deviation} %.",
            "The energy class by order 399/пр is {wording}: {total} kWh/m² a year against a base level of {base}, "
            "a deviation of {deviation} %.",
            wording=wording,
            total=total.figure,
            base=facts("class_base_level").figure,
            deviation=deviation.figure,
        )
    else:
        yield text(
            "Класс энергоэффективности по приказу № 399/пр: {wording}.",
            "The energy class by order 399/пр is {wording}.",
            wording=wording,
        )
    if project.given(EnergyClassKey.base_level):
        yield text("Базовый уровень задан в файле проекта.", "The base level is the one that the project file states.")
    best_class = _possible_classes(building)[0]
    if best_class != _possible_classes(building, "class_by_deviation")[0]:
        yield text(
            "Выше {best} нужны тепловой пункт с авторегулированием, светодиодное освещение и индивидуальные счётчики.",
            "A class above {best} needs a heat substation with automatic control, LED lighting and individual meters.",
            best=best_class,
        )


def _questions(building: Building) -> list[Text]:
    """Return the sentence that names the keys which would settle the class, unless it is settled."""
    facts = fact_reader(building)
    keys = _missing_keys(facts("single_family"))
    if len(_possible_classes(building)) > 1:
        for name in _RANGED_FIGURES:
            if not facts(name).bounds.exact:
                keys += _keys_that_narrow(building, name)
        asked_by_class = _missing_keys(facts(CLASS_FIGURE))
        if any(key.path in asked_by_class for key in _CONDITION_KEYS):
            keys += [key.path for key in _CONDITION_KEYS if building.context.project.given(key) is None]
    section = EnergyClassKey.SECTION
    class_keys = [key[-1] for key in dict.fromkeys(keys) if key[:-1] == section]
    named_keys = [
        key for key in dict.fromkeys(keys) if key[-1] in (PartKey.occupants.name, BuildingKey.single_family.name)
    ]
    items = [joined([".".join(key)]) for key in named_keys]
    if class_keys:
        items.append(
            text("в building.energy_class — {keys}", "under building.energy_class, {keys}", keys=", ".join(class_keys))
        )
    if any(key[:-1] != section and key not in named_keys for key in keys):
        items.append(text("данные для расхода на отопление", "the inputs of the heating demand"))
    if not items:
        return []
    return [
        text(
            "Чтобы уточнить класс, задайте: {items}.", "To settle the class, state: {items}.", items=joined(items, "; ")
        )
    ]


def _keys_that_narrow(building: Building, figure: str) -> list[Key]:
    """Return the keys of the figure's missing inputs, or else the key that states the figure itself."""
    keys = _missing_keys(fact_reader(building)(figure))
    return [key for key in keys if key not in _OVERRIDING_KEYS] or keys


def _missing_keys(quantity: Quantity) -> list[Key]:
    """Return the keys that the quantity and its inputs ask for. Whether a house is terraced moves none of its figures."""
    notes = (note for step in with_inputs([quantity]) for note in step.notes)
    return [note.key for note in notes if isinstance(note, MissingInput) and note.key != BuildingKey.terraced.path]
