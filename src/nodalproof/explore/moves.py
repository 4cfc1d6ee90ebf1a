"""Ways to move an input towards a rule's boundaries, knowing only its shape and the reference's working."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from random import Random
from typing import Any, TypeVar

from nodal_rules.parameter import all_parameters
from nodalproof.cases.columns import Column
from nodalproof.cases.shapes import record_shape
from nodalproof.explore.growing import grown
from nodalproof.explore.oracle import Question, consult
from nodalproof.explore.other_days import OtherDays
from nodalproof.explore.spots import Spot, put, put_number, step_of, twins
from nodalproof.strength.outside.lists import usual_rows

T = TypeVar("T")
# On the boundary most often, since that is where < and <= part.
_SIDES = (0, 0, -1, 1)
_MOST_SPOTS_TO_BISECT = 400
# Whole markets are for `run`. A search asks hundreds of questions, and cuts each difference down.
_MOST_ROWS, _MOST_ROWS_TO_SOLVE = 130, 26


class NoMove(Exception):
    """The input has nothing that this move applies to."""


class Moves:
    """`draw(n)` is a number below n. Each move returns None where the reference refuses its result."""

    def __init__(self, seeds: Sequence[Question], days: OtherDays | None = None) -> None:
        self._days = days
        self.draw: Callable[[int], int] = lambda count: 0
        self._rules = list(dict.fromkeys(seed.request.rules for seed in seeds))
        self._seen: dict[tuple[str, ...], list[Spot]] = defaultdict(list)
        for spot in (spot for seed in seeds for spot in seed.inputs if spot.value is not None):
            self._seen[spot.column].append(spot)
        numbers = {column: [s.number for s in seen if s.is_number] for column, seen in self._seen.items()}
        self._ranges = {column: (min(found), max(found)) for column, found in numbers.items() if found}

    def pick(self, options: Sequence[T]) -> T:
        if not options:
            raise NoMove
        return options[self.draw(len(options))]

    def apply(self, question: Question) -> Question | None:
        often = [self._onto, self._aim, self._bisect, self._scatter, self._switch]
        moves = [*often * 2, self._clock, self._resize, self._graft, self._other_rules]
        while True:  # other rules can always be tried
            try:
                return (move := self.pick(moves))(question)
            except NoMove:
                moves = [other for other in moves if other != move]
            except ArithmeticError:
                return None

    def _spot(self, candidates: Iterable[Spot]) -> Spot:
        """A column first, so that a long table does not crowd out the other fields."""
        columns = defaultdict(list)
        for spot in candidates:
            columns[spot.column].append(spot)
        return self.pick(self.pick(list(columns.values())))

    def _number(self, question: Question) -> Spot:
        return self._spot(spot for spot in question.inputs if spot.is_number)

    def _landmark(self, question: Question, unit: str, but: Spot | None = None) -> Decimal:
        """A parameter, another input, a value that was worked out, or an input beside a parameter."""
        known = all_parameters()
        amounts = {name: Decimal(str(amount)) for name, amount in question.working.parameters.items()}
        parameters = [n for name, n in amounts.items() if not unit or known[name].unit == unit]
        inputs, outputs = (
            [s.number for s in found if s.is_number and s.shape.unit == unit and s is not but]
            for found in (question.inputs, question.outputs)
        )
        worked = [n for n, line_unit in _worked(question) if line_unit == unit]
        kinds = [parameters, parameters, inputs, inputs, worked, outputs, [Decimal(0)]]
        if parameters and inputs and self.draw(6) == 5:
            return self.pick(inputs) + self.pick(parameters) * self.pick((1, -1))
        return round(self.pick(self.pick([kind for kind in kinds if kind])), 6)

    def moved(self, question: Question, spot: Spot, number: Decimal, alone: bool = False) -> Question | None:
        """Alone, or failing that with its equals, or with its whole column, which keeps its order."""
        low, high = self._ranges.get(spot.column, (spot.number, spot.number))
        reach = max(
            [
                abs(low),
                abs(high),
                Decimal(1),
                *(abs(Decimal(str(n))) for n in question.working.parameters.values()),
            ]
        )
        # The reference may let an absurd value through, and a system that refuses it is not wrong.
        if (number < 0 <= low) or abs(number) > 10 * reach:
            return None
        column = [other for other in question.inputs if other.column == spot.column and other.is_number]
        ways = [[(spot, number)]]
        if not alone:
            ways.append([(twin, number) for twin in twins(spot, question.inputs)])
            ways.append([(other, other.number + number - spot.number) for other in column])
            if spot.number * number > 0:
                ways.append([(other, round(other.number * number / spot.number, 4)) for other in column])
            row = [number if other is spot else other.number for other in column]
            falling = column[0].number > column[-1].number
            if isinstance(spot.path[-1], int) and row != sorted(row, reverse=falling):
                ways = [*ways[2:], ways[0]]  # a rule that takes a broken curve would only report it
        for way in ways:
            if (way == [(spot, number)] or len(way) > 1) and (low < 0 or all(new >= 0 for _, new in way)):
                data = question.request.input
                for other, new in way:
                    data = put_number(data, other, new)
                if moved := question.changed(data):
                    return moved
        return None

    def _onto(self, question: Question) -> Question | None:
        spot = self._number(question)
        side = self.pick(_SIDES) * self.pick((step_of(spot.shape), step_of(spot.shape), Decimal(1)))
        return self.moved(question, spot, self._landmark(question, spot.shape.unit, spot) + side)

    def _scatter(self, question: Question) -> Question | None:
        spot = self._number(question)
        low, high = self._ranges.get(spot.column, (spot.number, spot.number))
        low, high = low - abs(low) / 2, high + abs(high) / 2
        step = step_of(spot.shape)
        return self.moved(question, spot, round((low + (high - low) * self.draw(1001) / 1000) / step) * step)

    def _aim(self, question: Question) -> Question | None:
        """Move an input until something worked out from it, such as a sum, lands on a landmark."""
        spot = self._number(question)
        step = step_of(spot.shape)
        probe = self.moved(question, spot, spot.number + step, alone=True)
        before, after = _worked(question), _worked(probe) if probe else []
        pairs = zip(before, after, strict=False) if len(before) == len(after) else ()
        old, new, unit = self.pick([(old, new, unit) for (old, unit), (new, _) in pairs if old != new])
        steps = round((self._landmark(question, unit) - old) / (new - old)) + self.pick(_SIDES)
        return self.moved(question, spot, spot.number + steps * step, alone=True)

    def _bisect(self, question: Question) -> Question | None:
        """Find the step at which the rule takes another branch, or refuses, and stand on one side."""
        size = len(question.inputs) + len(question.outputs)
        if question.operation.judge or question.working.interpretations or size > _MOST_SPOTS_TO_BISECT:
            raise NoMove
        spot = self._number(question)
        step = step_of(spot.shape)
        low, high = self._ranges.get(spot.column, (spot.number, spot.number))
        near, far = (
            round(spot.number / step),
            round(self.pick((low - abs(low) - 1, high + abs(high) + 1)) / step),
        )
        inside, outside = question, self.moved(question, spot, far * step, alone=True)
        if outside and outside.branch == question.branch:
            return outside
        while abs(far - near) > 1:
            middle = (near + far) // 2
            found = self.moved(question, spot, middle * step, alone=True)
            if found and found.branch == question.branch:
                near, inside = middle, found
            else:
                far, outside = middle, found
        return self.pick((inside, outside or inside))

    def _clock(self, question: Question) -> Question | None:
        spot = self._spot(
            s for s in question.inputs if s.shape.kind in ("date", "datetime", "time") and s.value
        )
        tick = timedelta(days=1) if spot.shape.kind == "date" else timedelta(minutes=1)
        ticks = self.pick((1, -1)) * (1 + self.draw(self.pick((10, 200))))
        return put_moment(question, spot, moment_of(question, spot) + ticks * tick)

    def _switch(self, question: Question) -> Question | None:
        spot = self._spot(
            s for s in question.inputs if s.shape.kind in ("flag", "choice") or s.shape.optional
        )
        values: list[Any] = [False, True] if spot.shape.kind == "flag" else list(spot.shape.choices)
        if spot.shape.optional:
            values += [None, *([self.pick(self._seen[spot.column]).value] if self._seen[spot.column] else [])]
        value = self.pick([value for value in values if value != spot.value])
        return question.changed(put(question.request.input, spot.path, value))

    def _graft(self, question: Question) -> Question | None:
        spot = self._spot(question.inputs)
        return question.changed(
            put(question.request.input, spot.path, self.pick(self._seen[spot.column]).value)
        )

    def _resize(self, question: Question) -> Question | None:
        """Drop a row, or repeat one."""
        spot = self._spot(s for s in question.inputs if s.shape.kind in ("list", "curve", "map") and s.value)
        rows, at = spot.value, self.draw(len(spot.value))
        if isinstance(rows, dict):
            rows = {key: item for number, (key, item) in enumerate(rows.items()) if number != at}
        elif spot.shape.ordered and not spot.shape.item.row_key and self.draw(2):
            rows = rows[: at + 1] + rows[at:]
        else:
            rows = rows[:at] + rows[at + 1 :]
        return question.changed(put(question.request.input, spot.path, rows))

    def grow(self, question: Question) -> Question | None:
        """Bring a list to its legal or usual length, or as near as the reference accepts."""
        lists = [s for s in question.inputs if s.shape.kind in ("list", "curve", "map") and s.value]
        if not lists:
            return None
        spot, chance, operation = self._spot(lists), Random(self.draw(2**16)), question.operation
        usual = usual_rows(operation.name, Column(record_shape(operation.input), spot.column, spot.shape))
        length = min(usual, _MOST_ROWS_TO_SOLVE if operation.judge else _MOST_ROWS)
        while length > len(spot.value):
            for rows in grown(spot, length, chance):
                if spot.shape.item.row_key and isinstance(rows, list) and chance.random() < 0.3:
                    chance.shuffle(rows)
                if (longer := question.changed(put(question.request.input, spot.path, rows))) and longer.fair:
                    return longer
            length = length * 2 // 3
        return None

    def to_another_day(self, question: Question) -> Question | None:
        days = self._days
        return days.moved(question, self.pick(self.pick(days.kinds))) if days else None

    def _other_rules(self, question: Question) -> Question | None:
        return consult(replace(question.request, rules=self.pick(self._rules)))


def _worked(question: Question) -> list[tuple[Decimal, str]]:
    """The numbers of the working, and those of the answer that stand outside its tables."""
    lines = [
        (Decimal(str(line.value)), line.unit)
        for line in question.working.lines
        if type(line.value) in (int, Decimal) or (isinstance(line.value, float) and math.isfinite(line.value))
    ]
    return lines + [(s.number, s.shape.unit) for s in question.outputs if s.is_number and "*" not in s.column]


def moment_of(question: Question, spot: Spot) -> datetime:
    text = f"{question.request.rules.as_of}T{spot.value}" if spot.shape.kind == "time" else spot.value
    return datetime.fromisoformat(text).replace(tzinfo=None)


def put_moment(question: Question, spot: Spot, moment: datetime) -> Question | None:
    texts = {"date": moment.date().isoformat(), "time": moment.time().isoformat()}
    text = texts.get(spot.shape.kind, moment.isoformat())
    return question.changed(put(question.request.input, spot.path, text))
