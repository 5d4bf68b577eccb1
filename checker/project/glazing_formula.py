"""A glazing formula as people type it: 4М1-12Ar-4М1-12-И4, in Latin or Cyrillic letters."""

from __future__ import annotations

import re
from typing import Any, Literal

from teplolint.common.i18n import text
from teplolint.common.name_matching import fold
from teplolint.common.records import Record
from teplolint.common.yaml_file import InvalidValue

Coating = Literal["none", "soft", "hard"]

_LATIN = str.maketrans("мкиаерхгоі", "mkiaerxroi")
_LABELS = re.compile(r"^(сп[одм]|стеклопакет)\s*|\s*гост.*$|\s*\(.*\)$")
_SIZED = re.compile(r"([a-z]*)(\d+(?:[.,]\d+)?)([a-z]+\d?)?")
_COATINGS: dict[str, Coating] = {
    **dict.fromkeys(("", "m", "m0", "m1", "m2", "f"), "none"),
    **dict.fromkeys(("i", "lowe", "le"), "soft"),
    "k": "hard",
}
_GASES = {"": "air", "air": "air", "ar": "argon", "kr": "krypton", "xe": "xenon"}


class Glazing(Record, frozen=True):
    """A glazing unit from the outside in: each pane's thickness in mm and coating, and each chamber's width and gas."""

    formula: str
    panes: tuple[tuple[float, Coating], ...]
    chambers: tuple[tuple[float, str], ...]


def parse_glazing(raw: Any) -> Glazing:
    """Return the unit that a formula describes. Raises InvalidValue if it cannot be read."""
    spelled = _LABELS.sub("", fold(str(raw))).replace("low-e", "lowe").replace("кс", "xe").translate(_LATIN)
    tokens = re.split(r"[-/+*×]|x(?!e)", spelled.replace(" ", ""))
    if not isinstance(raw, str) or len(tokens) not in (1, 3, 5):
        raise InvalidValue(
            text(
                "нужна формула из одного, двух или трёх стёкол, например 4М1-12Ar-4М1-12-И4",
                "a formula of one, two or three panes is needed, such as 4M1-12Ar-4M1-12-I4",
            )
        )
    panes = tuple(
        (size, _COATINGS[mark]) for size, mark in (_size_and_mark(token, set(_COATINGS)) for token in tokens[::2])
    )
    chambers = tuple(
        (size, _GASES[mark]) for size, mark in (_size_and_mark(token, set(_GASES)) for token in tokens[1::2])
    )
    return Glazing(raw, panes, chambers)


def _size_and_mark(token: str, marks: set[str]) -> tuple[float, str]:
    """Return the millimetres of a pane or a chamber, and the letters that name its coating or gas."""
    match = _SIZED.fullmatch(token)
    mark = (match[1] + (match[3] or "")) if match else ""
    if match is None or mark not in marks:
        raise InvalidValue(
            text(
                "в формуле не читается «{token}»: стекло пишут как 4, 4М1, И4 или К4, камеру как 12, 12Ar, 12Kr или 12Xe",
                "“{token}” is unreadable in the formula: write a pane as 4, 4M1, I4 or K4, a chamber as 12, 12Ar, 12Kr or 12Xe",
                token=token,
            )
        )
    return float(match[2].replace(",", ".")), mark
