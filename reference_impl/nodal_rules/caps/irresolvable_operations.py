"""The cap of an irresolvable constraint: on the day of its trigger, through the year, and at the reset."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import cache
from typing import ClassVar

from pydantic import Field

from nodal_rules.business_days import add_business_days
from nodal_rules.caps import special_parameters as p
from nodal_rules.caps.days import Day
from nodal_rules.caps.generic import generic_cap
from nodal_rules.caps.irresolvable import (
    CappedCandidate,
    cap_after_net_margin,
    cap_f,
    cap_g,
    resources_c_and_d,
)
from nodal_rules.caps.operations import Cap, ConstraintClass
from nodal_rules.errors import Rejected
from nodal_rules.network.records import Name, ShadowPrice, ShadowPriceCap, require_unique
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on


class Irresolvable(ConstraintClass):
    resources: tuple[CappedCandidate, ...] = Field(title="Resources")


class IrresolvableCap(Cap):
    resource_c: str = Field(title="Resource C")
    resource_d: str = Field(title="Resource D")
    e: ShadowPrice = Field(title="E", description="The generic cap")
    f: ShadowPrice = Field(title="F")
    g: ShadowPrice = Field(title="G")
    lowered_cap: ShadowPrice = Field(description="The cap once the net margin has passed its threshold")


@operation("its cap as an irresolvable constraint is set", known_from=p.KNOWN_FROM)
def irresolvable_shadow_price_cap(facts: Irresolvable, rules: Rulebook) -> IrresolvableCap:
    """22P-3.6.1(C), (D) and 22P-3.6.2: Resources C and D, and the lesser of E and F.

    Of the Resources with a Shift Factor of -0.02 or less, C has the one nearest zero and D the furthest. A
    name given twice is rejected, and so are Resources of which none can be C.
    """
    c, d = resources_c_and_d(facts.resources, rules)
    e, f = generic_cap(facts.kind, facts.kv, rules), cap_f(c, rules)
    return IrresolvableCap(
        cap=min(e, f),
        resource_c=c.name,
        resource_d=d.name,
        e=e,
        f=f,
        g=cap_g(c, rules),
        lowered_cap=cap_after_net_margin(c, rules),
    )


class MonitoredConstraint(ConstraintClass):
    row_key: ClassVar = ("name",)

    name: Name = Field(title="constraint")
    element: Name = Field(description="The overloaded transmission element")
    direction: Name = Field(description="Of the overload. Only whether two are the same matters")
    irol_cap: ShadowPriceCap | None = Field(
        None, title="IROL cap", description="Its cap by 3.7 B, if it has one"
    )


class Timeline(Record):
    constraints: tuple[MonitoredConstraint, ...]
    triggered: Name = Field(title="triggered constraint", description="The one that met a condition of 3.6.1")
    trigger_day: Day
    resources: tuple[CappedCandidate, ...] = Field(
        (), title="Resources", description="As on the trigger day. A special cap in that year needs them"
    )
    threshold_day: Day | None = Field(None, description="When that year's net margin passed its threshold")
    resolvable_day: Day | None = Field(None, description="When ERCOT deemed the constraint resolvable")
    year_end_resources: tuple[CappedCandidate, ...] = Field(
        (),
        title="year-end Resources",
        description="As at the end of that year. A special cap after it needs them",
    )
    days: tuple[Day, ...] = Field(
        description="The Operating Days asked about. A special cap after the next year is rejected"
    )


class DayCap(Cap):
    row_key: ClassVar = ("day", "constraint")

    day: date
    constraint: str


class Caps(Record):
    caps: tuple[DayCap, ...] = Field(
        description="A row for each day and constraint, with the cap as the day ends"
    )


@operation("the caps are followed through the year", known_from=p.KNOWN_FROM)
def irresolvable_cap_timeline(facts: Timeline, rules: Rulebook) -> Caps:
    """22P-3.6, 22P-3.6.2: each constraint's cap on each day, after one of them has met a trigger.

    Constraints on the same element and in the same direction share its fate, but for an IROL with a cap by
    3.7 B, which neither follows a trigger nor sets one off. The lesser of E and F holds from the trigger day
    to the end of the month in which the constraint is deemed resolvable, and is worked out anew for 1
    January. The lowered cap holds from the day after the threshold day to the end of that year. A threshold
    day or resolvable day before the trigger day is rejected, and so is a threshold day of another year.
    Constraints need names of their own, and the triggered one must be among them.
    """
    require_unique("constraints", (constraint.name for constraint in facts.constraints))
    triggered = next((c for c in facts.constraints if c.name == facts.triggered), None)
    if triggered is None:
        raise Rejected(f"triggered: {facts.triggered} is not among the constraints")
    if facts.resolvable_day and facts.resolvable_day < facts.trigger_day:
        raise Rejected("resolvable_day: is before the trigger day")
    if (day := facts.threshold_day) and (day < facts.trigger_day or day.year != facts.trigger_day.year):
        raise Rejected("threshold_day: must be in the year of the trigger day, and not before it")

    @cache
    def resource_c(field: str) -> CappedCandidate:
        resources: tuple[CappedCandidate, ...] = getattr(facts, field)
        return resources_c_and_d(resources, rules, field)[0]

    def cap(constraint: MonitoredConstraint, day: date) -> float:
        if constraint.irol_cap is not None:
            return constraint.irol_cap
        generic = generic_cap(constraint.kind, constraint.kv, rules)
        same = (constraint.element, constraint.direction) == (triggered.element, triggered.direction)
        follows = same and triggered.irol_cap is None
        return _cap_on(day, generic, facts, resource_c, rules) if follows else generic

    pairs = ((day, constraint) for day in dict.fromkeys(facts.days) for constraint in facts.constraints)
    return Caps(caps=tuple(DayCap(day=day, constraint=c.name, cap=cap(c, day)) for day, c in pairs))


def _cap_on(
    day: date, generic: float, facts: Timeline, resource_c: Callable[[str], CappedCandidate], rules: Rulebook
) -> float:
    years_on = day.year - facts.trigger_day.year
    if day < facts.trigger_day:
        return generic
    resolvable = facts.resolvable_day
    if resolvable and day >= resolvable:
        rests_on("when-a-resolvable-cap-ends")
    if years_on == 0 and facts.threshold_day and day > facts.threshold_day:
        return cap_after_net_margin(resource_c("resources"), rules)
    if resolvable and (day.year, day.month) > (resolvable.year, resolvable.month):
        return generic
    if years_on > 1:
        raise Rejected(f"days: {day} is after the second reset, for which no Resources are given")
    return min(generic, cap_f(resource_c("year_end_resources" if years_on else "resources"), rules))


class Threshold(Record):
    threshold_day: Day = Field(
        description="When the net margin of a triggered constraint passed its threshold"
    )
    christmas_holidays: tuple[date, ...] = Field((), description="The two designated days, where they matter")


class Reviews(Record):
    outage_review: date = Field(description="The last day to review and recall transmission Outages")
    action_plans: date = Field(description="The last day to develop RAPs or TOAPs")
    proposals: date = Field(description="The last day to propose protection systems or transmission")


@operation("ERCOT's reviews of the constraint are scheduled", known_from=p.KNOWN_FROM)
def irresolvable_reviews(facts: Threshold, rules: Rulebook) -> Reviews:
    """22P-3.6.2(1) to (3): the deadlines, counted from the day on which both conditions hold.

    That day is not counted. The first runs in the Business Days, and the others in calendar days.
    """
    day = facts.threshold_day
    return Reviews(
        outage_review=add_business_days(day, rules[p.OUTAGE_REVIEW], facts.christmas_holidays),
        action_plans=day + timedelta(days=rules[p.ACTION_PLANS]),
        proposals=day + timedelta(days=rules[p.PROPOSALS]),
    )


class Notice(Record):
    notice_day: Day = Field(description="When ERCOT tells the market")


class Earliest(Record):
    earliest_day: date = Field(description="The first day on which the change may take effect")


@operation("the constraint is to be deemed resolvable", known_from=p.KNOWN_FROM)
def resolvable_notice(facts: Notice, rules: Rulebook) -> Earliest:
    """22P-3.6: the notice that the market gets first, in calendar days."""
    return Earliest(earliest_day=facts.notice_day + timedelta(days=rules[p.RESOLVABLE_NOTICE]))
