"""The expression language of rules: a small part of Python's, checked on load and evaluated by simpleeval."""

from __future__ import annotations

import ast
import math
import warnings
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import cache, partial
from typing import Any, Protocol

from simpleeval import EvalWithCompoundTypes

from teplolint.common.i18n import Text, Wording, round_half_up, text
from teplolint.common.yaml_file import InvalidValue

FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "round": lambda value, digits=0: round_half_up(value, int(digits)),
}

_SIGNS: dict[type[ast.AST], tuple[str, int]] = {
    ast.Add: (" + ", 1),
    ast.Sub: (" − ", 1),
    ast.Mult: (" · ", 2),
    ast.Div: (" / ", 2),
    ast.Pow: ("^", 3),
}
_ALLOWED = (
    *_SIGNS,
    *(ast.BinOp, ast.UnaryOp, ast.USub, ast.Not, ast.BoolOp, ast.And, ast.Or, ast.Call, ast.Name, ast.Load),
    *(ast.Constant, ast.Tuple, ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
)
_LONGEST = 2000
_DEEPEST = 40


@cache
def parse(source: str) -> ast.expr:
    if len(source) > _LONGEST:
        raise InvalidValue(
            text("выражение длиннее {most} знаков", "the expression is longer than {most} characters", most=_LONGEST)
        )
    try:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            tree = ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise InvalidValue(
            text("выражение не читается: {cause}", "the expression is unreadable: {cause}", cause=str(error))
        ) from error
    level: list[ast.AST] = [tree]
    for _ in range(_DEEPEST):
        for node in level:
            if not isinstance(node, _ALLOWED) or (isinstance(node, ast.Call) and not isinstance(node.func, ast.Name)):
                what = type(node).__name__
                raise InvalidValue(
                    text("в выражении нельзя использовать {what}", "an expression may not use {what}", what=what)
                )
        level = [child for node in level for child in ast.iter_child_nodes(node)]
        if not level:
            return tree
    raise InvalidValue(
        text("выражение глубже {most} уровней", "the expression is more than {most} levels deep", most=_DEEPEST)
    )


@cache
def comparison(source: str) -> tuple[ast.expr, bool, ast.expr]:
    """Split `actual >= limit` or `actual <= limit`; the flag is true for the first."""
    tree = parse(source)
    if not isinstance(tree, ast.Compare) or len(tree.ops) != 1 or not isinstance(tree.ops[0], ast.GtE | ast.LtE):
        raise InvalidValue(text("нужно одно сравнение >= или <=", "one comparison, >= or <=, is needed"))
    return tree.left, isinstance(tree.ops[0], ast.GtE), tree.comparators[0]


def called(tree: ast.expr) -> Iterator[str]:
    return (node.func.id for node in ast.walk(tree) if isinstance(node, ast.Call) and isinstance(node.func, ast.Name))


def named(tree: ast.expr) -> Iterator[str]:
    callees = {id(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
    return (node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and id(node) not in callees)


class Scope(Protocol):
    """Names are resolved only when an expression reaches them."""

    def resolve(self, name: str) -> Any: ...

    def read_table(self, name: str, *arguments: Any) -> Any: ...


class _Functions(dict[str, Callable[..., Any]]):
    def __missing__(self, name: str) -> Callable[..., Any]:
        return partial(_scope.get().read_table, name)


# Making an evaluator takes longer than most rules do, so there is one for all.
_scope: ContextVar[Scope] = ContextVar("scope")
_evaluator = EvalWithCompoundTypes(functions=_Functions(FUNCTIONS), allowed_attrs={})
# Its own lookup raises and catches an error for every name.
_evaluator.nodes[ast.Name] = lambda node: _scope.get().resolve(node.id)
# Floats overflow, where whole numbers and strings would grow until memory ran out.
_evaluator.operators = {
    **_evaluator.operators,
    ast.Add: lambda left, right: (left + 0.0) + right,
    ast.Sub: lambda left, right: (left + 0.0) - right,
    ast.Mult: lambda left, right: (left + 0.0) * right,
    ast.Pow: math.pow,
}


def value_of(tree: ast.expr, scope: Scope) -> Any:
    if isinstance(tree, ast.Name):
        return scope.resolve(tree.id)
    outer = _scope.set(scope)
    try:
        return _evaluator.eval("", previously_parsed=tree)
    finally:
        _scope.reset(outer)


def spell(tree: ast.expr, word: Callable[[str], Wording]) -> Wording:
    """An expression as an engineer writes it. `word` gives what stands for a name or for a table's value."""
    template, slots = _template(tree)
    values = tuple([(slot, word(own.id) if isinstance(own, ast.Name) else own) for slot, own in slots])
    return values[0][1] if template == "{part0}" else Text(template, template, values)


@cache
def _template(tree: ast.expr) -> tuple[str, list[tuple[str, ast.Name | float | str]]]:
    """With what fills each of its slots, from left to right."""
    slots: list[tuple[str, ast.Name | float | str]] = []

    def slot(filling: ast.Name | float | str) -> str:
        slots.append((f"part{len(slots)}", filling))
        return "{" + slots[-1][0] + "}"

    def written(node: ast.expr, binding: int = 0) -> str:
        if isinstance(node, ast.Name):
            return slot(node)
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return slot(float(node.value))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            if node.func.id not in FUNCTIONS:
                return slot(node.func)
            if node.func.id == "round":
                return written(node.args[0], binding)
            return f"{node.func.id.replace('sqrt', '√')}({'; '.join(map(written, node.args))})"
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            return _bracketed("−" + written(node.operand, 3), binding > 0)
        if isinstance(node, ast.BinOp):
            sign, strength = _SIGNS[type(node.op)]
            left = written(node.left, strength + isinstance(node.op, ast.Pow))
            return _bracketed(left + sign + written(node.right, strength + 1), strength < binding)
        return slot(ast.unparse(node))

    return written(tree), slots


def _bracketed(inner: str, needed: bool) -> str:
    return f"({inner})" if needed else inner
