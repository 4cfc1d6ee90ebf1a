"""Faults of the calendar: a revision or a dated value that starts on the wrong day, in one operation."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from functools import partial

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations
from nodal_rules.parameter import all_parameters
from nodal_rules.revision import all_revisions
from nodal_rules.working import Working
from nodalproof.cases.case import Case
from nodalproof.cases.shapes import record_shape
from nodalproof.cases.shifting import shifted
from nodalproof.strength.outside.fault import Ask, OutsideFault, Turn
from nodalproof.systems.base import Reply

START_DAY = "start day"
_DAY = timedelta(days=1)
_SLIPS = {"a day": _DAY, "a month": 30 * _DAY}


def start_days(cases: Sequence[Case], workings: Sequence[Working]) -> dict[date, set[str]]:
    """The known first days on which an operation's cases depend, each with the revisions that began then."""
    values = [v for working in workings for name in working.parameters for v in all_parameters()[name].values]
    clauses = {clause for case in cases for clause in case.clauses}
    names = {name for working in workings for name in working.revisions}
    names |= {value.revision for value in values if value.revision}
    names |= {name for clause in clauses for name in (*clause.requires, *clause.unless)}
    days: dict[date, set[str]] = defaultdict(set)
    for name in names:
        revision = all_revisions()[name.partition(":")[0]]
        start = revision.starts.get(name) or revision.starts.get(revision.id)
        if start and not start.absent_on:
            days[start.in_force_from].add(revision.part_of or revision.id)
    dated = [value.since for value in values if value.since_exact]
    dated += [clause.since for clause in clauses if clause.since_exact]
    return dict(sorted(({day: set() for day in dated if day} | days).items()))


def start_day_faults(days: dict[date, set[str]]) -> Iterator[OutsideFault]:
    for day, revisions in days.items():
        what = ", ".join(sorted(revisions)) or "A dated rule"
        for length, slip in _SLIPS.items():
            late = partial(_as_if, first=day, last=day + slip - _DAY, taken_for=day - _DAY)
            early = partial(_as_if, first=day - slip, last=day - _DAY, taken_for=day)
            for way, faulty, asked in (("late", late, day), ("early", early, day - _DAY)):
                says, provoke = f"{what} starts {length} {way}", partial(_on, day=asked)
                yield OutsideFault(START_DAY, f"{length} {way}", str(day), says, faulty, provoke, None, True)
        # Revisions that share a day can also slip one by one.
        for name in sorted(revisions) if len(revisions) > 1 else ():
            alone, provoke = partial(_without, name=name, day=day), partial(_on, day=day)
            says = f"{name} alone starts a day late"
            yield OutsideFault(START_DAY, "a day late", name, says, alone, provoke, None, True)


def _as_if(turn: Turn, ask: Ask, first: date, last: date, taken_for: date) -> Reply | None:
    rules = turn.request.rules
    with suppress(UnknownRules):
        if first <= rules.as_of <= last:
            return ask(replace(turn.request, rules=Rulebook(taken_for, rules.with_, rules.without)))
    return None


def _without(turn: Turn, ask: Ask, name: str, day: date) -> Reply | None:
    with suppress(UnknownRules):
        if turn.request.rules.as_of == day:
            return ask(replace(turn.request, rules=turn.request.rules.changed(without=[name])))
    return None


def _on(case: Case, ask: Ask, day: date) -> Iterator[Turn]:
    request, own = case.request, case.request.rules
    shape = record_shape(all_operations()[request.operation].input)
    with suppress(ValueError):  # rules that cannot be had on that day, or a time that cannot be moved
        rules = Rulebook(day, own.with_, own.without)
        if any(clause.in_force(rules) for clause in case.clauses):
            yield Turn(replace(request, rules=rules, input=shifted(request.input, shape, day - own.as_of)))
