"""Visits each boundary that an input offers, on it and to both sides, before it visits any a second time.

Chance alone spends most of its questions on a few boundaries, and leaves the rest untried.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from itertools import product
from random import Random
from typing import NamedTuple

from nodal_rules.parameter import all_parameters
from nodalproof.explore.moves import Moves, moment_of, put_moment
from nodalproof.explore.oracle import Question
from nodalproof.explore.spots import Spot, put, step_of

_VISITS, _TRIES, _LONGEST_LIST = 2, 6, 60
_SPANS = {"day": 86_400, "hour": 3_600, "h": 3_600, "minute": 60, "min": 60, "second": 1}
# Where a Settlement Interval, an hour and a day begin.
_GRIDS = (900, 3_600, 86_400)


class Boundary(NamedTuple):
    name: tuple[object, ...]
    rank: int
    """Those that a parameter draws come first."""
    at: Callable[[int], Question | None]
    """The input on it, or so many steps to a side."""


class Sweep:
    def __init__(self, moves: Moves) -> None:
        self._moves = moves
        self._visits: Counter[object] = Counter()

    def around(self, question: Question, chance: Random) -> Iterator[Question]:
        clauses = frozenset(line.clause for line in question.working.lines)
        boundaries = [*self._numbers(question), *_counts(question), *_moments(question)]
        chance.shuffle(boundaries)
        boundaries.sort(key=lambda b: (self._visits[b.name, clauses], self._visits[b.name] + b.rank))
        visited = 0
        for boundary in boundaries[:_TRIES]:
            found = [near for side in (0, 1, -1) if (near := boundary.at(side)) and near.fair]
            # One that cannot be reached from here keeps most of its turn for another input.
            self._visits.update({boundary.name: 4 if found else 1, (boundary.name, clauses): 1})
            yield from found
            if (visited := visited + bool(found)) == _VISITS:
                return

    def _numbers(self, question: Question) -> Iterator[Boundary]:
        def boundary(name: tuple[object, ...], rank: int, spot: Spot, number: Decimal) -> Boundary:
            step = step_of(spot.shape)
            return Boundary(name, rank, lambda side: self._moves.moved(question, spot, number + side * step))

        ends = _ends([spot for spot in question.inputs if spot.is_number])
        for label, spot in ends.items():
            unit = spot.shape.unit
            others = {name: s.number for name, s in ends.items() if s.shape.unit == unit and s is not spot}
            for name, amount in question.working.parameters.items():
                if all_parameters()[name].unit == unit:
                    yield boundary((label, name), 0, spot, limit := Decimal(str(amount)))
                    for other, number in others.items():
                        pair = frozenset((label, other))
                        yield boundary((pair, "sum", name), 2 * len(others) - 2, spot, limit - number)
                        yield boundary((label, other, "gap", name), 2 * len(others), spot, number + limit)
            yield from (boundary((frozenset((label, name)),), 1, spot, n) for name, n in others.items())
            yield boundary((label, "zero"), 2, spot, Decimal(0))


def _ends(spots: list[Spot]) -> dict[object, Spot]:
    """Each single value, and the last, the first and the second of each column."""
    columns = defaultdict(list)
    for spot in spots:
        columns[spot.column].append(spot)
    return {
        (column, row): cells[row] for column, cells in columns.items() for row in (-1, 0, 1)[: len(cells)]
    }


def _counts(question: Question) -> Iterator[Boundary]:
    """A curve carried on the way that it runs, to a number of points that the rule reads."""

    def lengthened(spot: Spot, count: int, side: int) -> Question | None:
        rows = spot.value[: max(count + side, 1)]
        steps = [-1 if last < first else 1 for first, last in zip(rows[0], rows[-1], strict=True)]
        for _ in range(count + side - len(rows)):
            rows.append([round(number + step, 6) for number, step in zip(rows[-1], steps, strict=True)])
        return question.changed(put(question.request.input, spot.path, rows))

    lists = [
        s
        for s in question.inputs
        if s.shape.kind in ("list", "curve") and s.value and s.shape.item.positional
    ]
    for spot, (name, count) in product(_ends(lists).values(), question.working.parameters.items()):
        if type(count) is int and 1 < count < _LONGEST_LIST and all(type(n) is float for n in spot.value[0]):
            yield Boundary((spot.column, "count", name), 0, partial(lengthened, spot, count))


def _moments(question: Question) -> Iterator[Boundary]:
    """Onto another moment, a period that the rule reads away from one, or the start of an interval."""

    def moved(spot: Spot, moment: datetime, side: int) -> Question | None:
        tick = timedelta(days=1) if spot.shape.kind == "date" else timedelta(minutes=1)
        return put_moment(question, spot, moment + side * tick)

    ends = _ends([s for s in question.inputs if s.shape.kind in ("date", "datetime", "time") and s.value])
    periods = {"same": 0.0}
    for name, amount in question.working.parameters.items():
        words = (word.removesuffix("s") for word in all_parameters()[name].unit.casefold().split())
        if span := next((_SPANS[word] for word in words if word in _SPANS), None):
            periods[name] = float(amount) * span
    for label, spot in ends.items():
        own = moment_of(question, spot)
        for grid in () if spot.shape.kind == "date" else _GRIDS:
            start = own - timedelta(seconds=(own.hour * 3_600 + own.minute * 60 + own.second) % grid)
            yield Boundary((label, grid), _GRIDS.index(grid), partial(moved, spot, start))
        for (name, other), (period, seconds) in product(ends.items(), periods.items()):
            for offset in () if other is spot else sorted({seconds, -seconds}):
                moment = moment_of(question, other) + timedelta(seconds=offset)
                yield Boundary((label, name, period, offset > 0), 1, partial(moved, spot, moment))
