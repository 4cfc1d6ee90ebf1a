"""Puts a case to a system under the rules that a run names, and not only under the case's own."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.clock import operating_hours
from nodal_rules.operation import all_operations
from nodal_rules.parameter import all_parameters
from nodal_rules.working import Working, show_working
from nodalproof.cases.case import Case, Request
from nodalproof.cases.grading import grade
from nodalproof.cases.shapes import record_shape
from nodalproof.cases.shifting import DAY_FIELDS, days_to, operating_days, shifted, shifted_check
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.catalogue.model import Clause
from nodalproof.impact.reach import can_tell_apart
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference


def worked_reply(request: Request) -> tuple[Reply, Working]:
    """The reference's answer, and what it reads and notes on the way."""
    with show_working() as working:
        reply = Reference().ask(request)
    return reply, working


def under_rules(
    case: Case, day: date | None, with_: tuple[str, ...], without: tuple[str, ...], markets: bool = True
) -> Case | None:
    """The case as these rules ask it, or None where they give another answer.

    The wording alone cannot tell: the RUC floor changed under one wording. So the reference shows which
    revisions and parameters the case depends on. Where the two rulebooks differ on one, the case is asked
    only if it still holds. Without `markets`, a whole market is only to be counted, and is not solved.
    """
    own = case.request.rules
    try:
        chosen = Rulebook(day, with_, without) if day else own.changed(with_, without)
        if not all(clause.in_force(chosen) for clause in case.clauses):
            return None
        if (chosen.as_of, chosen.revisions) == (own.as_of, own.revisions) and (chosen == own or not day):
            return case
        if known_from := all_operations()[case.request.operation].known_from:
            chosen.require_known(known_from, case.request.operation)
        if case.whole_market and not markets:
            return case if chosen.rtc == own.rtc else None
        if case.whole_market and not case.checks and not can_tell_apart(case.request.operation, own, chosen):
            return _market_under(case, chosen)
        reply, working = worked_reply(case.request)
        alike = _agree(chosen, working)
    except UnknownRules:
        return None
    # RTC+B changes what an input must hold, and the reference cannot speak for another reading.
    if not alike and (chosen.rtc != own.rtc or any(check.alternatives for check in case.checks)):
        return None
    choices = [] if day and _rests_on(case, working) & chosen.unsure.keys() else [chosen]
    with suppress(UnknownRules):
        choices += [own.changed(with_, without)] if alike and day and (with_ or without) else []
    for rules in choices:
        with suppress(ValueError, OverflowError):  # a date that cannot be moved
            if moved := _moved(case, rules, reply, working):
                return moved
    return case if alike else None


def _market_under(case: Case, rules: Rulebook) -> Case:
    """Rules that its operation cannot tell apart need no solve to show it. Its day must be as long."""
    request, days = case.request, days_to(rules, case.request)
    shape = record_shape(all_operations()[request.operation].input)
    own = set(operating_days(request.input, shape))
    if any(len(operating_hours(day)) != len(operating_hours(day + days)) for day in own):
        return case
    moved = Request(request.operation, rules, shifted(request.input, shape, days))
    return replace(case, request=moved, written=case)


def _agree(rules: Rulebook, working: Working) -> bool:
    parameters = all_parameters()
    same_revisions = all(rules.has(name) == present for name, present in working.revisions.items())
    return same_revisions and all(rules[parameters[name]] == n for name, n in working.parameters.items())


def _rests_on(case: Case, working: Working) -> set[str]:
    values = (value for name in working.parameters for value in all_parameters()[name].values)
    worded = (name for clause in case.clauses for name in _worded_by(clause))
    return {*working.revisions, *worded, *(value.revision for value in values if value.revision)}


def _worded_by(clause: Clause) -> set[str]:
    """The revisions on which it depends, less any still to come that leave this paragraph as it is."""
    alike = (other for other in load_catalogue().cited(clause.id) if other.summary == clause.summary)
    return {*clause.requires, *clause.unless} - {
        name for other in alike for name in other.requires if name in clause.unless
    }


def rests_on_unknown_day(case: Case) -> set[str]:
    """The revisions that the case takes as absent, on a day by which they may have begun."""
    unsure = case.request.rules.unsure
    return _rests_on(case, worked_reply(case.request)[1]) & unsure.keys() if unsure else set()


def _moved(case: Case, rules: Rulebook, reply: Reply, working: Working) -> Case | None:
    """None unless the expected values, which were worked out for the case as written, still hold."""
    operation, days = all_operations()[case.request.operation], days_to(rules, case.request)
    facts, answer = record_shape(operation.input), record_shape(operation.output)
    data = shifted(case.request.input, facts, days)
    dated = any(value != case.request.input[name] for name, value in data.items() if name not in DAY_FIELDS)
    checks = tuple(shifted_check(check, answer, days) for check in case.checks)
    # The reference vouches only for its own reading. Another may count weekends or holidays.
    if (dated or checks != case.checks) and any(check.alternatives for check in checks):
        return None
    again, new = worked_reply(request := Request(operation.name, rules, data))
    dropped = case.dropped and replace(case.dropped, input=shifted(case.dropped.input, facts, days))
    moved = replace(case, request=request, checks=checks, dropped=dropped, written=case)
    if new.interpretations != working.interpretations or again.reason != reply.reason:
        return None
    if dropped:  # the expected values are for the input without its forbidden part
        again = Reference().ask(replace(request, input=dropped.input))
    elif again == reply.model_copy(update={"output": shifted(reply.output, answer, days)}):
        return moved
    return moved if grade(moved, again).status == "passed" else None
