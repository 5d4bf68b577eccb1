"""Subjects that give a question the same values get the same trials, so those are run once."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.engine.corners import Facts, Question, Trial, trials
from teplolint.checker.values.quantity import Quantity, Value
from teplolint.ruleset.loader import Ruleset

_MOST_QUESTIONS, _MOST_PRECEDENTS, _MOST_TRIALS = 256, 8, 64


class _Precedent(NamedTuple):
    # Kept, so that the ids in its key stay its own.
    question: Question
    # In the order in which they were first read.
    values: dict[str, tuple[Value, ...]]
    tried: list[Trial]


def trials_by_precedent(question: Question, ruleset: Ruleset, facts: Facts) -> list[Trial]:
    definitions = (*question.let, *map(id, question.let.values()))
    known = _precedents(ruleset, question.when, question.require, question.digits, question.shows, definitions)
    read: dict[str, Quantity] = {}

    def agrees(name: str, values: tuple[Value, ...]) -> bool:
        if name not in read:
            read[name] = facts(name)
        return read[name].options == values

    # Up to the first difference a trial would read the same facts, so none is asked for in vain.
    with suppress(ArithmeticError):
        for precedent in list(known):
            if all(map(agrees, precedent.values, precedent.values.values())):
                return [replace(own, facts={name: read[name] for name in own.facts}) for own in precedent.tried]
    tried = trials(question, ruleset, facts)
    if len(tried) <= _MOST_TRIALS and not any(trial.fault for trial in tried):
        values = {name: fact.options for trial in tried for name, fact in trial.facts.items()}
        known.appendleft(_Precedent(question, values, tried))
    return tried


@lru_cache(maxsize=_MOST_QUESTIONS)
def _precedents(*_question: Hashable) -> deque[_Precedent]:
    return deque(maxlen=_MOST_PRECEDENTS)
