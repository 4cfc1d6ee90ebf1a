"""The days, besides those of its cases, on which an operation can fairly be asked."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta

from nodal_rules import Rulebook
from nodalproof.cases.case import Case
from nodalproof.cases.shapes import record_shape
from nodalproof.cases.shifting import days_to, shifted
from nodalproof.explore.oracle import Question, consult
from nodalproof.strength.outside.clocks import change_day
from nodalproof.strength.outside.start_days import start_days

_NEAR = (0, -1, 1, -15, 15)


class OtherDays:
    """All lie between its earliest case and a year after its latest."""

    def __init__(self, cases: Sequence[Case], starts: Sequence[Question]) -> None:
        self._clauses = {case.clauses for case in cases}
        own = [case.request.rules.as_of for case in cases]
        first, last = min(own), max(own) + timedelta(days=365)
        firsts = start_days(cases, [start.working for start in starts])
        years = range(first.year, last.year + 1)
        kinds = [
            [day + timedelta(days=off) for day in firsts for off in _NEAR],
            [change_day(year, season) for year in years for season in ("spring", "autumn")],
            [date(year, month, 1) - timedelta(off) for year in years for month in (1, 3) for off in (0, 1)],
            [first + timedelta(days=n) for n in range((last - first).days + 1)],
        ]
        self.kinds = [days for kind in kinds if (days := [day for day in kind if first <= day <= last])]
        """Around a first day, a change of the clocks, the end of a year or of February, and any."""

    def moved(self, question: Question, day: date) -> Question | None:
        request = question.request
        with suppress(ValueError, OverflowError):  # unknown rules, or a time that cannot be moved
            rules = Rulebook(day, request.rules.with_, request.rules.without, request.rules.overrides)
            in_force = any(all(clause.in_force(rules) for clause in clauses) for clauses in self._clauses)
            # RTC+B changes what an input must hold.
            if in_force and rules.rtc == request.rules.rtc:
                shape = record_shape(question.operation.input)
                data = shifted(request.input, shape, days_to(rules, request))
                return consult(replace(request, rules=rules, input=data))
        return None
