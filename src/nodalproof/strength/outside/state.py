"""Faults of memory: something of an earlier request that stays for a later one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from nodalproof.cases.case import Case, Request
from nodalproof.cases.columns import columns
from nodalproof.cases.shapes import Shape
from nodalproof.strength.outside.fault import Answer, Ask, OutsideFault, Turn
from nodalproof.systems.base import Reply

STATE = "state"
_MOST_EARLIER = 6


def state_faults(facts: Shape, cases: Sequence[Case], dated: bool) -> Iterator[OutsideFault]:
    requests = [case.request for case in cases]
    if dated:
        real = [request for request in requests if not request.rules.with_ and not request.rules.without]
        others = list({request.rules: request for request in real or requests}.values())
        says = "The rules of the first request are kept"
        yield _after(others, "first rules", "", says, _first_rules)
        # An input that names its own day is never sent again under other rules.
        if not columns(facts, "date", "datetime"):
            says = "An answer is remembered by its input, whatever the rules"
            again = partial(_under_each, others=others)
            yield OutsideFault(STATE, "remembered", "", says, _remembered, again, refusal_settles=True)
    for name, field in facts.fields.items():
        shape, having = field.shape, [request for request in requests if request.input.get(name)]
        if shape.optional or field.added or (not shape.scalar and not field.required):
            says = "When it is left out, its last value is used"
            yield _after(
                having,
                "kept",
                name,
                says,
                partial(_kept, name=name),
                partial(_emptied, name=name, shape=shape),
            )
        if shape.kind == "map" or (shape.kind == "list" and not shape.item.positional):
            says = "The rows of the request before stay"
            yield _after(
                having,
                "left over",
                name,
                says,
                partial(_left_over, name=name, shape=shape),
                partial(_shortened, name=name),
            )
        if shape.kind == "map" or (shape.kind == "list" and shape.item.row_key):
            says = "A row is remembered by its key, and not read again"
            yield _after(
                having,
                "stale",
                name,
                says,
                partial(_stale, name=name, shape=shape),
                partial(_rekeyed, name=name, shape=shape),
            )


def _after(
    others: Sequence[Request],
    bug: str,
    place: str,
    says: str,
    faulty: Answer,
    own: Callable[[Request], Iterable[Turn]] = lambda request: (),
) -> OutsideFault:
    """It is provoked after other cases' requests, and by `own` turns made from the case's."""
    spread = others[:: max(1, len(others) // _MOST_EARLIER)]

    def provoke(case: Case, ask: Ask) -> list[Turn]:
        return [*own(case.request), *(Turn(case.request, [other]) for other in spread)]

    return OutsideFault(STATE, bug, place, says, faulty, provoke, refusal_settles=True)


def _given(request: Request, name: str, value: Any) -> Request:
    return replace(request, input=request.input | {name: value})


def _emptied(request: Request, name: str, shape: Shape) -> Iterator[Turn]:
    if value := request.input.get(name):
        yield Turn(_given(request, name, None if shape.optional else type(value)()), [request])


def _shortened(request: Request, name: str) -> Iterator[Turn]:
    if rows := request.input.get(name):
        items = list(rows.items() if isinstance(rows, dict) else rows)
        yield from (
            Turn(_given(request, name, type(rows)(rest)), [request]) for rest in (items[:-1], items[1:])
        )


def _rekeyed(request: Request, name: str, shape: Shape) -> Iterator[Turn]:
    """After a request in which each key had the last row's values, or the first's."""
    rows = request.input.get(name) or ()
    for at in (-1, 0) if rows else ():
        if isinstance(rows, dict):
            before: Any = dict.fromkeys(rows, list(rows.values())[at])
        else:
            before = [rows[at] | {key: row[key] for key in shape.item.row_key if key in row} for row in rows]
        yield Turn(request, [_given(request, name, before)])


def _under_each(case: Case, ask: Ask, others: Sequence[Request]) -> Iterator[Turn]:
    for other in others:
        if ask(before := replace(case.request, rules=other.rules)).kind == "output":
            yield Turn(case.request, [before])


def _first_rules(turn: Turn, ask: Ask) -> Reply | None:
    return ask(replace(turn.request, rules=turn.earlier[0].rules)) if turn.earlier else None


def _remembered(turn: Turn, ask: Ask) -> Reply | None:
    return next((ask(before) for before in turn.earlier if before.input == turn.request.input), None)


def _with(turn: Turn, ask: Ask, name: str, value: Any) -> Reply:
    return ask(_given(turn.request, name, value))


def _kept(turn: Turn, ask: Ask, name: str) -> Reply | None:
    last = next((before.input[name] for before in reversed(turn.earlier) if before.input.get(name)), None)
    return _with(turn, ask, name, last) if last and turn.request.input.get(name) in (None, [], {}) else None


def _by_key(request: Request, name: str, shape: Shape) -> dict[Any, Any]:
    if isinstance(rows := request.input.get(name) or {}, dict):
        return rows
    key = shape.item.row_key
    return {repr([row.get(field) for field in key] if key else row): row for row in rows}


def _with_rows(turn: Turn, ask: Ask, name: str, shape: Shape, rows: dict[Any, Any]) -> Reply | None:
    if rows == _by_key(turn.request, name, shape):
        return None
    return _with(turn, ask, name, rows if shape.kind == "map" else list(rows.values()))


def _left_over(turn: Turn, ask: Ask, name: str, shape: Shape) -> Reply | None:
    before = _by_key(turn.earlier[-1], name, shape) if turn.earlier else {}
    return _with_rows(turn, ask, name, shape, before | _by_key(turn.request, name, shape))


def _stale(turn: Turn, ask: Ask, name: str, shape: Shape) -> Reply | None:
    first = {key: row for old in reversed(turn.earlier) for key, row in _by_key(old, name, shape).items()}
    rows = {key: first.get(key, row) for key, row in _by_key(turn.request, name, shape).items()}
    return _with_rows(turn, ask, name, shape, rows)
