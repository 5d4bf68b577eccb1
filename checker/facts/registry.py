"""Registers facts, and computes each on demand and once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from typing import Any, TypeVar, cast

from teplolint.checker.building.subjects import Assembly, Building, Indoors, Room, Site, Subject, Unheated, Wing
from teplolint.checker.values.quantity import Quantity

SubjectT = TypeVar("SubjectT", bound=Subject)
ResultT = TypeVar("ResultT")

_FACTS: dict[type[Subject], dict[str, Callable[[Any], Quantity]]] = defaultdict(dict)
_RULE_SUBJECTS: dict[str, type[Subject]] = {
    "building": Building,
    "part": Wing,
    "zone": Room,
    "unheated": Unheated,
    "floor": Assembly,
    "assembly": Assembly,
    "opening": Assembly,
}


def once(function: Callable[[SubjectT], ResultT]) -> Callable[[SubjectT], ResultT]:
    @wraps(function)
    def remembered(subject: SubjectT) -> ResultT:
        if function not in subject.memory:
            subject.memory[function] = function(subject)
        return cast("ResultT", subject.memory[function])

    return remembered


def fact(about: type[SubjectT]) -> Callable[[Callable[[SubjectT], Quantity]], Callable[[SubjectT], Quantity]]:
    """Make a function readable from rules under its own name."""

    def register(function: Callable[[SubjectT], Quantity]) -> Callable[[SubjectT], Quantity]:
        _FACTS[about][function.__name__] = remembered = once(function)
        return remembered

    return register


@cache
def _register_all() -> None:
    for module in walk_packages([str(Path(__file__).parent)], f"{__package__}."):
        import_module(module.name)


@cache
def facts_for(rule_subject: str) -> dict[str, Callable[[Any], Quantity]]:
    _register_all()
    return _FACTS[Site] | _FACTS[Indoors] | _FACTS[_RULE_SUBJECTS[rule_subject]]


def read_fact(subject: Subject, name: str) -> Quantity:
    _register_all()
    holder: Subject | None = subject
    while holder is not None:
        if function := _FACTS[type(holder)].get(name):
            return function(holder)
        holder = holder.parent
    raise LookupError(f"no fact is named {name}")
