"""Wording that is kept in both languages and chosen only when a report is written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Literal, TypeAlias

from teplolint.common.records import Record

Language: TypeAlias = Literal["ru", "en"]

# Control characters, line separators, bidirectional overrides and lone surrogates.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_ANY_MAGNITUDE = Context(prec=400)


def printable(raw: str) -> str:
    """Return text from a file with the characters that could disturb a terminal or a page replaced."""
    if raw.isprintable():
        return raw
    return _UNPRINTABLE.sub(lambda match: " " if match.group().isspace() else "\ufffd", raw)


@lru_cache(maxsize=8192)
def round_half_up(value: float, digits: int) -> float:
    """Round as an engineer does: 2.675 is 2.68, whatever its binary form."""
    if not math.isfinite(value):
        return value
    return float(Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP, _ANY_MAGNITUDE)) + 0.0


class Number(Record, frozen=True):
    """A number or a range, ready to print with `digits` decimals, or else with at most six significant digits."""

    low: float
    high: float
    digits: int | None = None

    def render(self, language: Language) -> str:
        low, high = _format_number(self.low, self.digits, language), _format_number(self.high, self.digits, language)
        return low if low == high else f"{low}…{high}"


@lru_cache(maxsize=8192)
def _format_number(value: float, digits: int | None, language: Language) -> str:
    if math.isinf(value):
        spelled = "∞" if value > 0 else "-∞"
    elif digits is None:
        spelled = f"{Decimal(f'{value + 0.0:.6g}'):f}"
    else:
        spelled = f"{round_half_up(value, digits) + 0.0:.{digits}f}"
    return spelled.replace("-", "−").replace(".", "," if language == "ru" else ".")


def number(value: float, digits: int | None = None) -> Number:
    """Return one number, ready to print in either language."""
    return Number(value, value, digits)


Wording: TypeAlias = "Text | Number | str | int | float"


class Text(Record, frozen=True):
    """A message in Russian and English: two templates and the values for them. Values are never read as templates."""

    ru: str
    en: str
    values: tuple[tuple[str, Wording], ...] = ()

    def render(self, language: Language) -> str:
        template = self.ru if language == "ru" else self.en
        if not self.values:
            return template
        return template.format_map({name: render(value, language) for name, value in self.values})

    def __str__(self) -> str:
        return self.render("en")


_SELF_RENDERING = (Text, Number)


def text(ru: str, en: str, /, **values: Wording) -> Text:
    """Return a message from its two templates and the values that they name."""
    return Text(ru, en, tuple(values.items()))


def render(wording: Wording, language: Language) -> str:
    """Return any wording as a printable string in one language."""
    if isinstance(wording, _SELF_RENDERING):
        return wording.render(language)
    if isinstance(wording, float):
        return number(wording).render(language)
    return printable(str(wording))


def joined(parts: Iterable[Wording], separator: str = ", ") -> Text:
    """Return the parts as one message, with the separator between them."""
    values = tuple(parts)
    names, template = _joining_template(len(values), separator)
    return Text(template, template, tuple(zip(names, values, strict=True)))


@lru_cache(maxsize=256)
def _joining_template(count: int, separator: str) -> tuple[tuple[str, ...], str]:
    """Return the names of `count` placeholders, and a template that joins them."""
    names = tuple(f"part{position}" for position in range(count))
    return names, separator.join("{" + name + "}" for name in names)


def quoted(name: Wording) -> Text:
    """Return the name in the quotation marks of each language."""
    return text("«{name}»", "“{name}”", name=name)


def lowered(title: Text) -> Text:
    """Return a title with its first letter in lower case, as it stands inside a sentence."""
    values = []
    for name, value in title.values:
        if isinstance(value, Text) and title.en.startswith(f"{{{name}}}"):
            value = lowered(value)
        values.append((name, value))
    return Text(title.ru[:1].lower() + title.ru[1:], title.en[:1].lower() + title.en[1:], tuple(values))


def listed(parts: Iterable[Wording], most: int = 6) -> Text:
    """Return the distinct parts as a list in a sentence: at most `most`, and then how many were left out."""
    distinct = list(dict.fromkeys(parts))
    if len(distinct) <= most:
        return joined(distinct)
    return text(
        "{shown} и ещё {rest}", "{shown} and {rest} more", shown=joined(distinct[:most]), rest=len(distinct) - most
    )
