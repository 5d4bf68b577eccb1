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
    """Make text from a file harmless to a terminal or a page."""
    if raw.isprintable():
        return raw
    return _UNPRINTABLE.sub(lambda found: " " if found.group().isspace() else "\ufffd", raw)


@lru_cache(maxsize=8192)
def round_half_up(value: float, digits: int) -> float:
    """Round as an engineer does: 2.675 is 2.68, whatever its binary form."""
    if not math.isfinite(value):
        return value
    return float(Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP, _ANY_MAGNITUDE)) + 0.0


class Number(Record, frozen=True):
    """A figure or a range as it is to be printed. Without `digits`, six significant ones at most."""

    low: float
    high: float
    digits: int | None = None

    def render(self, language: Language) -> str:
        low, high = _figure(self.low, self.digits, language), _figure(self.high, self.digits, language)
        return low if low == high else f"{low}…{high}"


@lru_cache(maxsize=8192)
def _figure(value: float, digits: int | None, language: Language) -> str:
    if math.isinf(value):
        figure = "∞" if value > 0 else "-∞"
    elif digits is None:
        figure = f"{Decimal(f'{value + 0.0:.6g}'):f}"
    else:
        figure = f"{round_half_up(value, digits) + 0.0:.{digits}f}"
    return figure.replace("-", "−").replace(".", "," if language == "ru" else ".")


def number(value: float, digits: int | None = None) -> Number:
    return Number(value, value, digits)


Wording: TypeAlias = "Text | Number | str | int | float"


class Text(Record, frozen=True):
    """Two templates and the values for them. Values are never read as templates."""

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


_RENDERED = (Text, Number)


def text(ru: str, en: str, /, **values: Wording) -> Text:
    return Text(ru, en, tuple(values.items()))


def render(wording: Wording, language: Language) -> str:
    if isinstance(wording, _RENDERED):
        return wording.render(language)
    if isinstance(wording, float):
        return number(wording).render(language)
    return printable(str(wording))


def joined(parts: Iterable[Wording], separator: str = ", ") -> Text:
    values = tuple(parts)
    names, template = _slots(len(values), separator)
    return Text(template, template, tuple(zip(names, values, strict=True)))


@lru_cache(maxsize=256)
def _slots(count: int, separator: str) -> tuple[tuple[str, ...], str]:
    names = tuple(f"part{position}" for position in range(count))
    return names, separator.join("{" + name + "}" for name in names)


def quoted(name: Wording) -> Text:
    return text("«{name}»", "“{name}”", name=name)


def lowered(title: Text) -> Text:
    """A title as it stands inside a sentence."""
    values = tuple(
        (name, lowered(value) if isinstance(value, Text) and title.en.startswith(f"{{{name}}}") else value)
        for name, value in title.values
    )
    return Text(title.ru[:1].lower() + title.ru[1:], title.en[:1].lower() + title.en[1:], values)


def listed(parts: Iterable[Wording], most: int = 6) -> Text:
    """Join the distinct parts, and say how many were left out."""
    distinct = list(dict.fromkeys(parts))
    if len(distinct) <= most:
        return joined(distinct)
    return text(
        "{shown} и ещё {rest}", "{shown} and {rest} more", shown=joined(distinct[:most]), rest=len(distinct) - most
    )
