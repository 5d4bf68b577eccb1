"""An edition's own Russian symbols, in place of the Latin ones that facts and shared definitions are written in."""

from __future__ import annotations

import re
from collections.abc import Mapping

from msgspec.structs import replace

from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Language, Text, Wording, render

_SYMBOL = re.compile(r"Δ?[^\W\d_ΣΔ]\w*(?:,[a-z]+)?")


class _FormulaInNotation(Text, frozen=True):
    """A formula whose symbols are replaced when it is rendered in Russian."""

    symbols: Mapping[str, str] = {}

    def __hash__(self) -> int:
        return hash(self.values)

    def render(self, language: Language) -> str:
        formula = render(self.values[0][1], language)
        return _SYMBOL.sub(lambda match: self.symbols.get(match[0], match[0]), formula) if language == "ru" else formula


def notated(formula: Wording, symbols: Mapping[str, str]) -> Text:
    """Return a symbol or a formula in an edition's notation. Never pass a name from the model, which might look like
    a symbol.
    """
    return _FormulaInNotation("{formula}", "{formula}", (("formula", formula),), symbols)


def in_notation(step: Quantity, symbols: Mapping[str, str]) -> Quantity:
    """Return a step of a trace in an edition's notation. Its inputs are dropped, since the trace already lists them."""
    if not symbols:
        return replace(step, inputs=())
    return replace(
        step,
        symbol=step.symbol and notated(step.symbol, symbols),
        formula=step.formula and notated(step.formula, symbols),
        substituted=step.substituted and notated(step.substituted, symbols),
        inputs=(),
    )
