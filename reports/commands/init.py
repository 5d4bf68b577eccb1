"""The project file that `teplolint init` writes."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence

from teplolint.checker.summary.missing_inputs import MissingEntry, Questionnaire
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import NAMED_SECTIONS, Key, spelled_key
from teplolint.common.i18n import Number, Text, Wording, joined, number, text
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.terminal import wrapped
from teplolint.ruleset.material_catalogue import Match

_HEAD = text(
    "Чего не хватает модели {name}. Впишите значения после двоеточий; пустой ключ ничего не задаёт. "
    'Записи идут по убыванию площади. Имя со звёздочкой, например "Окно*", заменяет несколько записей.',
    "What the model {name} lacks. Type the values after the colons; an empty key states nothing. "
    'Entries go by falling area. A name with a star, such as "Window*", stands for several entries.',
)
_SECTIONS = {
    "materials": text(
        "Вместо чисел можно задать catalogue: номер строки или название из teplolint materials, "
        "например catalogue: газобетон D500. Подсказки не действуют, пока вы их не впишете.",
        "Instead of figures you may state catalogue, a row's number or a name from teplolint materials, "
        "such as catalogue: aerated concrete D500. Suggestions do nothing until you type them in.",
    ),
    "constructions": text(
        "Неверные слои можно заменить, от помещения наружу, в метрах: "
        "layers: [{material: газобетон D500, thickness: 0.4}, {material: минвата, thickness: 0.1}]",
        "Wrong layers can be replaced, from the room outward, in metres: "
        "layers: [{material: aerated concrete D500, thickness: 0.4}, {material: mineral wool, thickness: 0.1}]",
    ),
}


def render(form: Questionnaire, options: ReportOptions) -> str:
    lines = [_comment(text(_HEAD.ru, _HEAD.en, name=form.path.name), "", options)]
    if form.ruleset:
        lines.append(f"ruleset: {_quoted(form.ruleset)}")
    fixed = {
        "site": [
            _fixed(
                "city",
                form.city,
                text("город; список даёт teplolint climates", "the town; see teplolint climates"),
                options,
            )
        ],
        "building": [_fixed("use", form.use, joined(form.uses), options)],
    }
    fixed["site"] += [f"  climate: {form.climate}"] if form.climate else []
    for section in dict.fromkeys((*fixed, *(entry.key[0] for entry in form.entries))):
        own = [entry for entry in form.entries if entry.key[0] == section]
        lines += ["", f"{section}:", *fixed.get(section, [])]
        lines += _named(section, own, options) if section in NAMED_SECTIONS else _plain(own, options)
    if form.assumptions:
        lines += ["", _comment(text("Проверьте допущения:", "Check the assumptions:"), "", options)]
        lines += [wrapped(options.say(own.wording), "# - ", "#   ") for own in form.assumptions]
    return "\n".join(lines) + "\n"


def _quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=False)


def _comment(wording: Wording, indent: str, options: ReportOptions) -> str:
    return wrapped(options.say(wording), f"{indent}# ", f"{indent}# ")


def _fixed(key: str, value: str | None, what: Text, options: ReportOptions) -> str:
    return f"  {key}: {_quoted(value)}" if value else f"  {key}:   # {options.say(what)}"


def _plain(entries: Sequence[MissingEntry], options: ReportOptions) -> Iterator[str]:
    for entry in sorted(entries, key=lambda entry: len(entry.key)):
        yield from (f"{'  ' * depth}{name}:" for depth, name in enumerate(entry.key) if depth)
        for need in entry.needs:
            yield f"{'  ' * len(entry.key)}{need.key[-1]}:   # {options.say(need.what)}"


def _named(section: str, entries: Sequence[MissingEntry], options: ReportOptions) -> Iterator[str]:
    if section in _SECTIONS:
        yield _comment(_SECTIONS[section], "  ", options)
    for entry in entries:
        yield ""
        for remark in _remarks(entry):
            yield wrapped(options.say(remark), "  # ", "  #     ")
        # A control character would be refused by the YAML reader, and a glob's ? matches it.
        name = "".join(sign if sign.isprintable() or sign.isspace() else "?" for sign in entry.key[1])
        yield f"  {spelled_key((section, name), 1)}: {_blanks([need.key[2:] for need in entry.needs])}"


def _blanks(keys: Sequence[Key]) -> str:
    plain = [f"{key[0]}: " for key in keys if not key[1:]]
    heads = dict.fromkeys(key[0] for key in keys if key[1:] and key[:1] not in keys)
    nested = [f"{head}: {_blanks([key[1:] for key in keys if key[0] == head])}" for head in heads]
    return f"{{{', '.join(plain + nested)}}}"


def _remarks(entry: MissingEntry) -> Iterator[Wording]:
    sizes = (
        joined([own.name or (text("зазор", "gap") if own.is_gap else "?"), number((own.thickness or 0) * 1000, 0)], " ")
        for own in entry.layers
    )
    layers = text("слои, мм: {layers}", "layers, mm: {layers}", layers=joined(sizes, "; "))
    area = text("{area} м²", "{area} m²", area=number(entry.area, 1))
    # Several zones may lie behind one construction, and its area is not theirs alone.
    has_area = bool(entry.area) and entry.key[0] != "zones"
    if has_area or entry.layers:
        yield joined([area] * has_area + [layers] * bool(entry.layers), "; ")
    yield from entry.doubts
    for need in entry.needs:
        yield joined([".".join(need.key[2:]), need.what], " — ")
    if any(need.key[-1] == "conductivity" for need in entry.needs):
        yield from map(_suggested, entry.suggestions)


def _suggested(match: Match) -> Text:
    density = text(", {size} кг/м³", ", {size} kg/m³", size=Number(match.rows[0].lightest, match.rows[0].heaviest))
    choice = str(match.rows[0].number) if len(match.rows) == 1 else match.ids[0]
    return text(
        "подсказка: catalogue: {choice} — {title}, λ {span}{rows}",
        "suggestion: catalogue: {choice} is {title}, λ {span}{rows}",
        choice=choice,
        title=match.title,
        span=Bounds.around(match.conductivities()).number(),
        rows=text(", строки {rows}", ", rows {rows}", rows=match.numbers) if len(match.rows) > 1 else density,
    )
