"""Draws an operation's questions. They depend on the seed and the suite, and never on a system's answers."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from random import Random
from tempfile import TemporaryDirectory

import hypothesis
from hypothesis import configuration, strategies

from nodalproof.cases.case import Case
from nodalproof.cases.nodes import Leaf, Node, Rows
from nodalproof.explore.moves import Moves
from nodalproof.explore.oracle import Question, consult
from nodalproof.explore.other_days import OtherDays
from nodalproof.explore.sweep import Sweep
from nodalproof.questions.layout import question_id

_TRIES_PER_QUESTION, _MOST_BARREN_TRIES, _MOST_MOVES = 4, 100, 4
_LARGEST_START = 10_000  # characters
# Hypothesis mixes in the integers that it finds in loaded source files. None lies this high, so a seed
# gives the same questions whichever modules a way in has loaded.
_BASE = 7**19


@cache
def _below(count: int) -> strategies.SearchStrategy[int]:
    return strategies.integers(_BASE, _BASE + count - 1)


class _Enough(BaseException):
    """Ends the search without being taken for a failure."""


@contextmanager
def scratch_storage() -> Iterator[None]:
    """Keeps Hypothesis from leaving a folder of its own among the user's files."""
    with TemporaryDirectory() as folder:
        configuration.set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            configuration.set_hypothesis_home_dir(None)


def _is_open(node: Node) -> bool:
    if isinstance(node, Leaf):
        return node.relation != "is"
    return any(map(_is_open, node.rows if isinstance(node, Rows) else node.members.values()))


def starting_points(cases: Sequence[Case]) -> list[Question]:
    """The suite's valid inputs, smallest first.

    One that allows several answers is no place to start from, unless the reference can tell when it is left.
    """
    small = [case for case in cases if len(json.dumps(case.request.input)) < _LARGEST_START]
    valid = {question_id(case.request): case for case in small or cases if not case.rejects}
    doubtful = {
        question_id(case.request)
        for case in cases
        if not case.judged and any(check.alternatives or _is_open(check.expected) for check in case.checks)
    }
    return [
        question
        for id, case in sorted(valid.items(), key=lambda entry: len(json.dumps(entry[1].request.input)))
        if (question := consult(case.request))
        and (id not in doubtful or question.working.interpretations or question.settled)
    ]


def generate(
    cases: Sequence[Case],
    count: int,
    seed: int,
    other_days: bool = True,
    each: Callable[[Question], None] = lambda question: None,
) -> list[Question]:
    """Up to `count` fair questions for the operation of these cases, none of which is one of theirs.

    `each` gets every one as it is found.
    """
    if not (starts := starting_points(cases)):
        return []
    moves, found = Moves(starts, OtherDays(cases, starts) if other_days else None), list[Question]()
    sweep = Sweep(moves)
    seen, barren = {question_id(case.request) for case in cases}, 0
    # A start that rests on an interpretation can be moved off it, but seldom is.
    starts += [start for start in starts if not start.working.interpretations] * 3

    @hypothesis.seed(f"{seed} {cases[0].request.operation}")
    @hypothesis.settings(
        max_examples=count * _TRIES_PER_QUESTION + _MOST_BARREN_TRIES,
        phases=[hypothesis.Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(strategies.data())
    def search(data: strategies.DataObject) -> None:
        nonlocal barren
        moves.draw = lambda options: data.draw(_below(options)) - _BASE if options > 1 else 0
        barren += 1
        question = moves.pick(starts)
        for _ in range(moves.draw(_MOST_MOVES + 1)):
            question = moves.apply(question) or question
        # The boundaries are visited on the small input, where that is quick.
        further = (moves.grow(question), moves.to_another_day(question))
        for near in filter(None, (question, *further, *sweep.around(question, Random(moves.draw(2**16))))):
            if (id := question_id(near.request)) not in seen and near.fair and len(found) < count:
                seen.add(id)
                found.append(near)
                each(near)
                barren = 0
        if len(found) == count or barren > _MOST_BARREN_TRIES + len(found):
            raise _Enough

    with suppress(_Enough):
        search()
    return found
