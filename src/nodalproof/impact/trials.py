"""Runs cases on the reference with and without a change."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from pydantic import BaseModel

from nodal_rules import UnknownRules
from nodal_rules.operation import all_operations
from nodal_rules.working import show_working
from nodalproof.cases.case import Case
from nodalproof.cases.shapes import record_shape
from nodalproof.impact.moves import Move, moves
from nodalproof.impact.reach import can_tell_apart
from nodalproof.impact.switch import Switch, could_differ
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference


class Trial(BaseModel):
    id: str
    title: str
    origin: str
    clauses: list[str]
    operation: str
    rules_before: dict[str, Any]
    rules_after: dict[str, Any]
    before: Reply
    after: Reply
    moves: list[Move]
    """Empty when the result stays as it is."""


def trials(
    cases: Iterable[Case],
    switch: Switch,
    touched: Collection[str],
    advance: Callable[[], None] = lambda: None,
) -> Iterator[Trial]:
    """Each case whose id is in `touched`, and any other whose result moves."""
    both = cache(switch.both)
    for case in cases:
        advance()
        if case.whole_market:  # slow, and a tie between optima would show as a move
            continue
        try:
            old_rules, new_rules = both(case.request.rules)
        except UnknownRules:
            continue
        if case.id not in touched and not can_tell_apart(case.request.operation, old_rules, new_rules):
            continue
        with show_working() as working:
            before = Reference().ask(replace(case.request, rules=old_rules))
        same = before.kind in ("output", "rejected") and not could_differ(working, new_rules)
        after = before if same else Reference().ask(replace(case.request, rules=new_rules))
        moved = _moves(case, before, after)
        if moved or case.id in touched:
            yield Trial(
                id=case.id,
                title=case.title,
                origin=case.origin,
                clauses=[clause.key for clause in case.clauses],
                operation=case.request.operation,
                rules_before=old_rules.to_json(),
                rules_after=new_rules.to_json(),
                before=before,
                after=after,
                moves=moved,
            )


def _moves(case: Case, before: Reply, after: Reply) -> list[Move]:
    if before.kind == after.kind == "output":
        shape = record_shape(all_operations()[case.request.operation].output)
        return list(moves(before.output, after.output, shape))
    if before.kind == after.kind:
        return []
    return [Move(name="the case", before=_outcome(before), after=_outcome(after))]


def _outcome(reply: Reply) -> str:
    words = {"output": "answered", "unsupported": "outside these rules"}.get(reply.kind, reply.kind)
    return f"{words}: {reply.reason}" if reply.reason else words
