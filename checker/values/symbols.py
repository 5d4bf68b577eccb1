"""An edition's own Russian symbols, in place of the Latin ones that facts and shared definitions are written in."""

from __future__ import annotations

import re
from collections.abc import Mapping

from msgspec.structs import replace

from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Language, Text, Wording, render

_SYMBOL = re.compile(r"Δ?[^\W\d_ΣΔ]\w*(?:,[a-z]+)?")


class _Notated(Text, frozen=True):
    symbols: Mapping[str, str] = {}

    def __hash__(self) -> int:
        return hash(self.values)

    def render(self, language: Language) -> str:
        plain = render(self.values[0][1], language)
        return _SYMBOL.sub(lambda found: self.symbols.get(found[0], found[0]), plain) if language == "ru" else plain


def notated(formula: Wording, symbols: Mapping[str, str]) -> Text:
    """Only for symbols and formulas: a name from the model might look like one."""
    return _Notated("{formula}", "{formula}", (("formula", formula),), symbols)


def in_notation(step: Quantity, symbols: Mapping[str, str]) -> Quantity:
    """It keeps no inputs, since a trace already lists them."""
    if not symbols:
        return replace(step, inputs=())
    return replace(
        step,
        symbol=step.symbol and notated(step.symbol, symbols),
        formula=step.formula and notated(step.formula, symbols),
        substituted=step.substituted and notated(step.substituted, symbols),
        inputs=(),
    )
