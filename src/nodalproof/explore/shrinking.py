"""Cuts an input down while it still shows a difference: fewer rows, defaults, and rounder numbers.

Hypothesis's own shrinking could only undo moves, which leads back to a scenario's whole input.
"""

import json
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from pydantic_core import to_jsonable_python

from nodalproof.explore.oracle import Question
from nodalproof.explore.spots import Spot, put, put_number, twins

_MOST_TRIES = 3_000


def shrink(question: Question, differs: Callable[[Question], bool], most_asks: int) -> Question:
    tried = {json.dumps(question.request.input)}
    progress = True
    while progress:
        progress, at = False, 0
        while at < len(question.inputs):
            for data in _simpler(question, question.inputs[at]):
                if (text := json.dumps(data)) in tried:
                    continue
                if len(tried) > _MOST_TRIES or most_asks == 0:
                    return question
                tried.add(text)
                if (smaller := question.changed(data)) and smaller.fair:
                    most_asks -= 1
                    if differs(smaller):
                        question, progress = smaller, True
                        break
            else:
                at += 1
    return question


def _simpler(question: Question, spot: Spot) -> Iterator[Any]:
    data, value = question.request.input, spot.value
    if spot.field and not spot.field.required:
        default = to_jsonable_python(spot.field.default)
        if default == value:
            return
        yield put(data, spot.path, default)
    if value is None:
        return
    if spot.shape.optional:
        yield put(data, spot.path, None)
    if spot.shape.kind in ("list", "curve", "map"):
        rows = list(value.items() if isinstance(value, dict) else value)
        size = len(rows)
        while size:
            for start in range(0, len(rows), size):
                yield put(data, spot.path, type(value)(rows[:start] + rows[start + size :]))
            size //= 2
    elif value is True:
        yield put(data, spot.path, False)
    elif spot.is_number:
        for number in _rounder(spot.number):
            together = data
            for twin in twins(spot, question.inputs):
                together = put_number(together, twin, number)
            yield together
            yield put_number(data, spot, number)


def _plainness(number: Decimal) -> tuple[bool, int, Decimal]:
    return number != number.to_integral_value(), len(number.normalize().as_tuple().digits), abs(number)


def _rounder(number: Decimal) -> list[Decimal]:
    """Plainest first, and each plainer than the number itself, so that shrinking ends."""
    sign = -1 if number < 0 else 1
    candidates = {Decimal(0), *(Decimal(sign * n * 10**power) for n in (1, 2, 5) for power in range(4))}
    # A fault may need just the fraction.
    candidates |= {
        sign * whole + part for whole in (0, 1, 10, 100) for part in (number % 1, sign * Decimal("0.1"))
    }
    for power in range(number.adjusted() - 6, number.adjusted() + 1):
        grain = Decimal(10) ** power
        candidates |= {(number // grain + more) * grain for more in (0, sign)}
    return sorted((c for c in candidates if _plainness(c) < _plainness(number)), key=_plainness)
