"""When a constraint counts as consistently irresolvable."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.caps import special_parameters as p
from nodal_rules.clock import CENTRAL, day_start, operating_day
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on

_DAY, _HOUR = timedelta(days=1), timedelta(hours=1)
_YEARS = range(1900, 2200)


class Violation(Record):
    start: datetime
    end: datetime
    overridden: bool = Field(False, description="An operator overrode SCED, which had not resolved it")


class Violations(Record):
    violations: tuple[Violation, ...] = Field(description="Every period in which SCED did not resolve it")


class Trigger(Record):
    trigger_day: date | None = Field(
        description="The first Operating Day on which a condition is met, if any"
    )
    conditions: Annotated[tuple[Literal["A", "B"], ...], AnyOrder] = Field(
        description="Those met on that day"
    )


def _instant(moment: datetime) -> datetime:
    if moment.year not in _YEARS:
        raise Rejected(f"violations: the year of {moment} is out of range")
    return (moment if moment.tzinfo else moment.replace(tzinfo=CENTRAL)).astimezone(UTC)


def _spells(violations: Iterable[Violation]) -> dict[date, list[timedelta]]:
    """The length of each unbroken violation within each Operating Day."""
    merged: list[list[datetime]] = []
    for start, end in sorted((_instant(period.start), _instant(period.end)) for period in violations):
        if end <= start:
            raise Rejected(
                f"violations: the one from {start.astimezone(CENTRAL):%Y-%m-%d %H:%M} must end later"
            )
        if merged and start <= merged[-1][1]:
            merged[-1][1] = max(merged[-1][1], end)
        else:
            merged.append([start, end])
    spells = defaultdict(list)
    for start, end in merged:
        while start < end:
            day = operating_day(start)
            midnight = day_start(day + _DAY)
            if end > midnight:
                rests_on("irresolvable-by-operating-day")
            spells[day].append(min(end, midnight) - start)
            start = midnight
    return dict(spells)


@operation("the triggers for an irresolvable constraint are tested", known_from=p.KNOWN_FROM)
def irresolvable_trigger(facts: Violations, rules: Rulebook) -> Trigger:
    """22P-3.6.1: A is a long unbroken violation on each of a run of days, and B many hours in thirty days.

    Overridden periods count, and periods that touch are one. Hours belong to their own Operating Day. A
    period that does not end after its start is rejected.
    """
    spells = _spells(facts.violations)

    def last(days: int, day: date) -> list[list[timedelta]]:
        return [spells.get(day - back * _DAY, []) for back in range(days)]

    for day in sorted(spells):
        longest = (max(lengths, default=timedelta()) for lengths in last(rules[p.SPELL_DAYS] + 1, day))
        total = sum((length for lengths in last(rules[p.TOTAL_DAYS], day) for length in lengths), timedelta())
        met: dict[Literal["A", "B"], bool] = {
            "A": min(longest) / _HOUR > rules[p.SPELL_HOURS],
            "B": total / _HOUR > rules[p.TOTAL_HOURS],
        }
        if any(met.values()):
            return Trigger(trigger_day=day, conditions=tuple(name for name in met if met[name]))
    return Trigger(trigger_day=None, conditions=())
