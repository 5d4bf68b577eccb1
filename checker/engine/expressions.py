"""The expression language of rules: a small part of Python's, checked on load and evaluated by simpleeval."""

from __future__ import annotations

import ast
import math
import warnings
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import cache, partial
from typing import Any, NamedTuple, Protocol

from simpleeval import DEFAULT_OPERATORS, EvalWithCompoundTypes

from teplolint.common.i18n import round_half_up, text
from teplolint.common.yaml_file import InvalidValue

# A call of any other name reads a table.
FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "round": lambda value, digits=0: round_half_up(value, int(digits)),
}

_ARITHMETIC_NODES = (ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub)
_LOGIC_NODES = (ast.BoolOp, ast.And, ast.Or, ast.Not)
_COMPARISON_NODES = (ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn)
_OPERAND_NODES = (ast.Call, ast.Name, ast.Load, ast.Constant, ast.Tuple)
_ALLOWED_NODES = (*_ARITHMETIC_NODES, *_LOGIC_NODES, *_COMPARISON_NODES, *_OPERAND_NODES)
_MAX_CHARACTERS = 2000
_MAX_DEPTH = 40


class Comparison(NamedTuple):
    """A rule's `require`: `actual >= limit` if `at_least` is true, and `actual <= limit` otherwise."""

    actual: ast.expr
    at_least: bool
    limit: ast.expr


@cache
def parse(source: str) -> ast.expr:
    """Return the syntax tree of an expression. Raises InvalidValue if it is not in the language of rules."""
    if len(source) > _MAX_CHARACTERS:
        cause = text(
            "выражение длиннее {most} знаков", "the expression is longer than {most} characters", most=_MAX_CHARACTERS
        )
        raise InvalidValue(cause)
    single_line = " ".join(source.split())
    try:
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            tree = ast.parse(single_line, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = text("выражение не читается: {cause}", "the expression is unreadable: {cause}", cause=str(error))
        raise InvalidValue(cause) from error
    _require_allowed_syntax(tree)
    return tree


def _require_allowed_syntax(tree: ast.expr) -> None:
    """Raise InvalidValue for a forbidden node or a tree that is too deep. It goes level by level, without recursion."""
    level: list[ast.AST] = [tree]
    for _ in range(_MAX_DEPTH):
        for node in level:
            is_indirect_call = isinstance(node, ast.Call) and not isinstance(node.func, ast.Name)
            if not isinstance(node, _ALLOWED_NODES) or is_indirect_call:
                syntax = type(node).__name__
                cause = text(
                    "в выражении нельзя использовать {syntax}", "an expression may not use {syntax}", syntax=syntax
                )
                raise InvalidValue(cause)
        level = [child for node in level for child in ast.iter_child_nodes(node)]
        if not level:
            return
    raise InvalidValue(
        text("выражение глубже {most} уровней", "the expression is more than {most} levels deep", most=_MAX_DEPTH)
    )


@cache
def parse_comparison(source: str) -> Comparison:
    """Return the two sides of a rule's `require`. Raises InvalidValue unless it is one `>=` or `<=`."""
    tree = parse(source)
    if not isinstance(tree, ast.Compare) or len(tree.ops) != 1 or not isinstance(tree.ops[0], ast.GtE | ast.LtE):
        raise InvalidValue(text("нужно одно сравнение >= или <=", "one comparison, >= or <=, is needed"))
    return Comparison(actual=tree.left, at_least=isinstance(tree.ops[0], ast.GtE), limit=tree.comparators[0])


def called_names(tree: ast.expr) -> Iterator[str]:
    """Return the names of the tables and functions that an expression calls."""
    return (node.func.id for node in ast.walk(tree) if isinstance(node, ast.Call) and isinstance(node.func, ast.Name))


def names_read(tree: ast.expr) -> Iterator[str]:
    """Return the names of the facts and definitions that an expression reads."""
    callees = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call)}
    return (node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and node not in callees)


class Scope(Protocol):
    """Gives an expression its values. A name is resolved only when the evaluation reaches it."""

    def resolve(self, name: str) -> Any:
        """Return the value of a fact or a definition."""

    def read_table(self, name: str, *arguments: Any) -> Any:
        """Return the value of the table's cell that the arguments select."""


# Making an evaluator takes longer than most rules do. So all rules share one, which finds its scope here.
_current_scope: ContextVar[Scope] = ContextVar("scope")


class _FunctionsAndTables(dict[str, Callable[..., Any]]):
    """The callables of an expression: a name that is not a function is a table of the current scope."""

    def __missing__(self, name: str) -> Callable[..., Any]:
        return partial(_current_scope.get().read_table, name)


def _resolve_name(node: ast.Name) -> Any:
    return _current_scope.get().resolve(node.id)


# These keep arithmetic in floats, which overflow where integers and strings would grow until memory ran out.
_FLOAT_OPERATORS = {
    ast.Add: lambda left, right: (left + 0.0) + right,
    ast.Sub: lambda left, right: (left + 0.0) - right,
    ast.Mult: lambda left, right: (left + 0.0) * right,
    ast.Pow: math.pow,
}
_evaluator = EvalWithCompoundTypes(
    operators=DEFAULT_OPERATORS | _FLOAT_OPERATORS,
    functions=_FunctionsAndTables(FUNCTIONS),
    # With a mapping here, simpleeval would take a KeyError or a TypeError inside a fact for an unknown name.
    names=_resolve_name,
    allowed_attrs={},
)


def evaluate_expression(tree: ast.expr, scope: Scope) -> Any:
    """Return the value of a parsed expression."""
    if isinstance(tree, ast.Name):
        return scope.resolve(tree.id)
    # A building total is evaluated in the middle of the rule that reads it, so the outer scope must come back.
    token = _current_scope.set(scope)
    try:
        return _evaluator.eval("", previously_parsed=tree)
    finally:
        _current_scope.reset(token)
