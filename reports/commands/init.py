"""The draft project file that `teplolint init` writes."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

from teplolint.checker.model.construction import Layer
from teplolint.checker.project.key_types import ProjectKey
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, MaterialKey, SiteKey, ZoneKey
from teplolint.checker.summary.missing_inputs import MissingEntry, Questionnaire
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import NAMED_SECTIONS, Key, spelled_key
from teplolint.common.i18n import Number, Text, Wording, joined, number, text
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.terminal import wrap
from teplolint.ruleset.material_catalogue import Match

_INTRODUCTION = text(
    "Чего не хватает модели {name}. Впишите значения после двоеточий; пустой ключ ничего не задаёт. "
    'Записи идут по убыванию площади. Имя со звёздочкой, например "Окно*", заменяет несколько записей.',
    "What the model {name} lacks. Type the values after the colons; an empty key states nothing. "
    'Entries go by falling area. A name with a star, such as "Window*", stands for several entries.',
)
_SECTION_HINTS: dict[Key, Text] = {
    MaterialKey.SECTION: text(
        "Вместо чисел можно задать catalogue: номер строки или название из teplolint materials, "
        "например catalogue: газобетон D500. Подсказки не действуют, пока вы их не впишете.",
        "Instead of figures you may state catalogue, a row's number or a name from teplolint materials, "
        "such as catalogue: aerated concrete D500. Suggestions do nothing until you type them in.",
    ),
    ConstructionKey.SECTION: text(
        "Неверные слои можно заменить, от помещения наружу, в метрах: "
        "layers: [{material: газобетон D500, thickness: 0.4}, {material: минвата, thickness: 0.1}]",
        "Wrong layers can be replaced, from the room outward, in metres: "
        "layers: [{material: aerated concrete D500, thickness: 0.4}, {material: mineral wool, thickness: 0.1}]",
    ),
}


def render(questionnaire: Questionnaire, options: ReportOptions) -> str:
    """Return a teplolint.yaml with the known settings filled in, and an empty key for each missing input."""
    introduction = text(_INTRODUCTION.ru, _INTRODUCTION.en, name=questionnaire.path.name)
    lines = [_comment(introduction, options)]
    if questionnaire.ruleset:
        lines.append(f"ruleset: {_quote(questionnaire.ruleset)}")

    settings_by_section = _settings_by_section(questionnaire, options)
    sections = dict.fromkeys([*settings_by_section, *map(_section_of, questionnaire.entries)])
    for section in sections:
        (section_name,) = section
        entries = [entry for entry in questionnaire.entries if _section_of(entry) == section]
        lines += ["", f"{section_name}:", *settings_by_section.get(section, [])]
        if section in _SECTION_HINTS:
            lines.append(_comment(_SECTION_HINTS[section], options, indent="  "))
        if section_name in NAMED_SECTIONS:
            lines += _named_entry_lines(entries, options)
        else:
            lines += _unnamed_entry_lines(entries, options)

    if questionnaire.assumptions:
        lines += ["", _comment(text("Проверьте допущения:", "Check the assumptions:"), options)]
        for assumption in questionnaire.assumptions:
            lines.append(wrap(options.say(assumption.wording), "# - ", hanging="#   "))
    return "\n".join(lines) + "\n"


def _section_of(entry: MissingEntry) -> Key:
    """Return the path of the top-level section that holds the entry."""
    return entry.key[:1]


def _settings_by_section(questionnaire: Questionnaire, options: ReportOptions) -> dict[Key, list[str]]:
    """Return the lines for the town and the building's use, which every project file has."""
    city_hint = text("город; список даёт teplolint climates", "the town; see teplolint climates")
    site_lines = [_setting_line(SiteKey.city, questionnaire.city, city_hint, options)]
    if questionnaire.climate:
        site_lines.append(f"  {SiteKey.climate.name}: {questionnaire.climate}")
    use_line = _setting_line(BuildingKey.use, questionnaire.use, joined(questionnaire.uses), options)
    return {SiteKey.SECTION: site_lines, BuildingKey.SECTION: [use_line]}


def _setting_line(key: ProjectKey[Any], value: str | None, hint: Text, options: ReportOptions) -> str:
    """Return the key with its value, or with a hint in a comment if the value is not known."""
    if value:
        return f"  {key.name}: {_quote(value)}"
    return f"  {key.name}:   # {options.say(hint)}"


def _unnamed_entry_lines(entries: Sequence[MissingEntry], options: ReportOptions) -> Iterator[str]:
    """Yield the empty keys of a section such as `site`, one to a line. Its nested groups come last."""
    for entry in sorted(entries, key=lambda entry: len(entry.key)):
        for depth, group_name in enumerate(entry.key[1:], 1):
            yield f"{'  ' * depth}{group_name}:"
        indent = "  " * len(entry.key)
        for missing in entry.needs:
            yield f"{indent}{missing.key[-1]}:   # {options.say(missing.what)}"


def _named_entry_lines(entries: Sequence[MissingEntry], options: ReportOptions) -> Iterator[str]:
    """Yield a line of empty keys for each material, construction or zone, with comments above it."""
    for entry in entries:
        yield ""
        for remark in _entry_remarks(entry):
            yield wrap(options.say(remark), "  # ", hanging="  #     ")
        section_name, entry_name = entry.key[:2]
        spelled_name = spelled_key((section_name, _replace_control_characters(entry_name)), 1)
        yield f"  {spelled_name}: {_empty_mapping([missing.key[2:] for missing in entry.needs])}"


def _replace_control_characters(name: str) -> str:
    """Put ? for each control character. The YAML reader would refuse one, and ? in a pattern matches it."""
    return "".join(character if character.isprintable() or character.isspace() else "?" for character in name)


def _empty_mapping(paths: Sequence[Key]) -> str:
    """Return a one-line YAML mapping of the paths with no values: `{resistance: , junctions: {plinth: }}`."""
    fields = [f"{path[0]}: " for path in paths if len(path) == 1]
    # A key that is asked for as a whole is not repeated as a group.
    group_names = dict.fromkeys(path[0] for path in paths if len(path) > 1 and path[:1] not in paths)
    for group_name in group_names:
        inner_paths = [path[1:] for path in paths if path[0] == group_name]
        fields.append(f"{group_name}: {_empty_mapping(inner_paths)}")
    return "{" + ", ".join(fields) + "}"


def _entry_remarks(entry: MissingEntry) -> Iterator[Wording]:
    """Yield the comments above an entry: its area and layers, doubtful values, each key's meaning and suggestions."""
    description = []
    # Several zones may lie behind one construction, so its area would mislead beside any one of them.
    if entry.area and _section_of(entry) != ZoneKey.SECTION:
        description.append(text("{area} м²", "{area} m²", area=number(entry.area, 1)))
    if entry.layers:
        layers = joined(map(_layer_with_thickness, entry.layers), "; ")
        description.append(text("слои, мм: {layers}", "layers, mm: {layers}", layers=layers))
    if description:
        yield joined(description, "; ")
    yield from entry.doubts
    for missing in entry.needs:
        yield joined([".".join(missing.key[2:]), missing.what], " — ")
    if any(missing.key[-1] == MaterialKey.conductivity.name for missing in entry.needs):
        yield from map(_catalogue_suggestion, entry.suggestions)


def _layer_with_thickness(layer: Layer) -> Text:
    thickness_mm = number((layer.thickness or 0) * 1000, 0)
    return joined([wording.layer_name(layer.name, is_gap=layer.is_gap), thickness_mm], " ")


def _catalogue_suggestion(match: Match) -> Text:
    """Return what to type after `catalogue:` for a match: its row's number, or its family if it has several rows."""
    first_row = match.rows[0]
    if len(match.rows) == 1:
        choice = str(first_row.number)
        density = Number(first_row.lightest, first_row.heaviest)
        detail = text(", {density} кг/м³", ", {density} kg/m³", density=density)
    else:
        choice = match.ids[0]
        detail = text(", строки {rows}", ", rows {rows}", rows=match.numbers)
    return text(
        "подсказка: catalogue: {choice} — {title}, λ {conductivity}{detail}",
        "suggestion: catalogue: {choice} is {title}, λ {conductivity}{detail}",
        choice=choice,
        title=match.title,
        conductivity=Bounds.around(match.conductivities()).number(),
        detail=detail,
    )


def _quote(value: str) -> str:
    """Return the value in double quotes. YAML reads JSON's escapes."""
    return json.dumps(value, ensure_ascii=False)


def _comment(phrase: Wording, options: ReportOptions, *, indent: str = "") -> str:
    prefix = f"{indent}# "
    return wrap(options.say(phrase), prefix, hanging=prefix)
