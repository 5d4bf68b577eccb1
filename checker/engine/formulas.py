"""Writes an expression as an engineer would: `a * sqrt(b)` becomes a · √(b)."""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from teplolint.checker.engine.expressions import FUNCTIONS
from teplolint.common.i18n import Text, Wording


class _Operator(NamedTuple):
    sign: str
    precedence: int


_OPERATORS: dict[type[ast.AST], _Operator] = {
    ast.Add: _Operator(" + ", 1),
    ast.Sub: _Operator(" − ", 1),
    ast.Mult: _Operator(" · ", 2),
    ast.Div: _Operator(" / ", 2),
    ast.Pow: _Operator("^", 3),
}


def format_formula(tree: ast.expr, wording_of: Callable[[str], Wording]) -> Wording:
    """Return an expression as a formula. `wording_of` gives the symbol or the number for a name or a table."""
    template = _template_of(tree)
    values = tuple(
        (slot, wording_of(operand.id) if isinstance(operand, ast.Name) else operand)
        for slot, operand in template.operands.items()
    )
    is_single_operand = template.pattern == "{part0}"
    if is_single_operand:
        return values[0][1]
    return Text(template.pattern, template.pattern, values)


class _Template:
    """A formula with a slot for each operand, such as "{part0} · {part1}"."""

    def __init__(self, tree: ast.expr) -> None:
        # What fills each slot, from left to right: a name, a number or literal text.
        self.operands: dict[str, ast.Name | float | str] = {}
        self.pattern = self._write(tree)

    def _write(self, node: ast.expr, min_precedence: int = 0) -> str:
        """Return the pattern of a node, in brackets if its operator binds less tightly than `min_precedence`."""
        if isinstance(node, ast.Name):
            return self._add_slot(node)
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return self._add_slot(float(node.value))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            return self._write_call(node.func, node.args, min_precedence)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            negation = "−" + self._write(node.operand, _OPERATORS[ast.Pow].precedence)
            return f"({negation})" if min_precedence > 0 else negation
        if isinstance(node, ast.BinOp):
            sign, precedence = _OPERATORS[type(node.op)]
            # a^b^c could be read either way, so a power is bracketed on the left of another too.
            left = self._write(node.left, precedence + 1 if isinstance(node.op, ast.Pow) else precedence)
            right = self._write(node.right, precedence + 1)
            operation = left + sign + right
            return f"({operation})" if precedence < min_precedence else operation
        return self._add_slot(ast.unparse(node))

    def _write_call(self, callee: ast.Name, arguments: list[ast.expr], min_precedence: int) -> str:
        """Return the pattern of a call. A table stands as one operand, and rounding is not shown."""
        if callee.id not in FUNCTIONS:
            return self._add_slot(callee)
        if callee.id == "round":
            return self._write(arguments[0], min_precedence)
        function = "√" if callee.id == "sqrt" else callee.id
        return f"{function}({'; '.join(map(self._write, arguments))})"

    def _add_slot(self, operand: ast.Name | float | str) -> str:
        slot = f"part{len(self.operands)}"
        self.operands[slot] = operand
        return "{" + slot + "}"


@cache
def _template_of(tree: ast.expr) -> _Template:
    return _Template(tree)
