"""4.4.11(1) under RTC+B: the Emergency Pricing Program. Times are reckoned in seconds since 1970."""

from collections import defaultdict
from datetime import date, datetime
from itertools import pairwise
from math import ceil, floor, inf
from typing import Annotated

from pydantic import AfterValidator, Field

from nodal_rules.bounded import ChristmasHolidays
from nodal_rules.business_days import add_business_days
from nodal_rules.calendar_dates import add_days
from nodal_rules.clock import CENTRAL, INTERVALS_PER_HOUR, instant
from nodal_rules.errors import Rejected
from nodal_rules.offers import scarcity_parameters as p
from nodal_rules.offers.cap_parameters import HCAP
from nodal_rules.offers.caps import swcap
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.rulebook import FIRST_DAY, Rulebook
from nodal_rules.units import NUMBER, Price, Unit
from nodal_rules.working import note, rests_on

_HOUR = 3600
_INTERVAL = _HOUR // INTERVALS_PER_HOUR
_YEARS = range(FIRST_DAY.year, 2100)


def _plausible(moment: datetime) -> datetime:
    if moment.year not in _YEARS:
        raise ValueError(f"expected a year from {_YEARS[0]} to {_YEARS[-1]}")
    return moment


Moment = Annotated[datetime, AfterValidator(_plausible)]


class ScedPrice(Record):
    time: Moment = Field(description="The price holds from now until the next row's time")
    system_lambda: Price = Field(title="System Lambda")
    adder: Price = Field(description="The Real-Time Reliability Deployment Price Adder for Energy")


class Alert(Record):
    entered: Moment
    exited: Moment


class ScarcityEvent(Record):
    prices: tuple[ScedPrice, ...] = Field(
        min_length=1, description="Of SCED. Refused unless in order of time"
    )
    until: Moment = Field(title="end of the prices")
    alerts: tuple[Alert, ...] = Field((), description="Each stay in EEA. Refused if it ends before it begins")
    earliest_change: Moment | None = Field(
        default=None, description="ERCOT cannot change the caps before this. Without it, it can at once"
    )
    christmas_holidays: ChristmasHolidays = ()


class EmergencyPricing(Record):
    """All but the hours are null when the program is not activated."""

    hours_at_cap: Annotated[float, NUMBER, Unit("hours", 1e-6)] = Field(
        description="At or above the DASWCAP, in the rolling period that ends with the last whole interval"
    )
    start: datetime | None = Field(default=None, description="Of the ECAP Effective Period")
    end: datetime | None = Field(default=None, description="Of the ECAP Effective Period")
    daswcap: Price | None = Field(default=None, title="DASWCAP", description="During the period")
    voll: Price | None = Field(default=None, title="VOLL", description="During the period")
    initial_report: date | None = Field(default=None, description="The last day on which to file it")
    final_report: date | None = Field(default=None, description="The last day on which to file it")


def interval_prices(event: ScarcityEvent) -> dict[int, float]:
    """(a)(i): the time-weighted price of each whole Settlement Interval, by the time at which it ends."""
    times = [*(instant(row.time) for row in event.prices), instant(event.until)]
    sums: defaultdict[int, float] = defaultdict(float)
    for row, (since, until) in zip(event.prices, pairwise(times), strict=True):
        if until <= since:
            raise Rejected(f"prices: what follows {row.time:%Y-%m-%d %H:%M} is not later")
        while since < until:
            end = (floor(since / _INTERVAL) + 1) * _INTERVAL
            sums[end] += (row.system_lambda + row.adder) * (min(end, until) - since)
            since = end
    whole = (end for end in sums if times[0] + _INTERVAL <= end <= times[-1])
    return {end: round(sums[end] / _INTERVAL, 6) for end in whole}


def _hours(ends: list[int], now: float, rules: Rulebook) -> float:
    """How much of the rolling period up to `now` lies in the intervals that have these ends."""
    since = now - rules[p.EPP_WINDOW_HOURS] * _HOUR
    return sum(since < end <= now for end in ends) / INTERVALS_PER_HOUR


def _next_hour(moment: float) -> int:
    if moment % _HOUR == 0:
        rests_on("next-hour-on-the-hour")
    return ceil(moment / _HOUR) * _HOUR


def _effective_period(event: ScarcityEvent, triggered: float, rules: Rulebook) -> tuple[int, int]:
    """(a)(i)(A) and (B): a day from the start, or from the end of the last EEA that the program reaches."""
    start = _next_hour(max(triggered, instant(event.earliest_change)) if event.earliest_change else triggered)
    active_until: float = start + rules[p.EPP_LEAST_HOURS] * _HOUR
    for entered, exited in sorted((instant(alert.entered), instant(alert.exited)) for alert in event.alerts):
        if entered <= active_until:
            active_until = max(active_until, exited + rules[p.EPP_HOURS_AFTER_EEA] * _HOUR)
    return start, _next_hour(active_until)


@operation("the Emergency Pricing Program is evaluated")
def emergency_pricing(event: ScarcityEvent, rules: Rulebook) -> EmergencyPricing:
    """4.4.11(1)(a)(i) and (c) to (e) under RTC+B: the first ECAP Effective Period that the prices cause.

    Only Settlement Intervals that the prices cover in full are counted. Hours are elapsed time, and a time
    with no offset is in Central Prevailing Time. The program is active until (A) or (B) runs out, and an EEA
    that is entered after that does not prolong it.
    """
    if not rules.rtc:
        raise Rejected("rules: the wording before RTC+B has no Emergency Pricing Program")
    if any(instant(alert.exited) < instant(alert.entered) for alert in event.alerts):
        raise Rejected("alerts: one is exited before it is entered")
    prices = interval_prices(event)
    high = [end for end, price in prices.items() if price >= rules[HCAP]]
    triggered = next((end for end in high if _hours(high, end, rules) >= rules[p.EPP_TRIGGER_HOURS]), None)
    start, end = (inf, inf) if triggered is None else _effective_period(event, triggered, rules)
    ecap = rules[p.ECAP]
    at_cap = [at for at, price in prices.items() if price >= (ecap if start < at <= end else swcap(rules))]
    hours = note("4.4.11(1)(c)", "hours at the cap", _hours(at_cap, max(prices, default=0), rules))
    if triggered is None:
        return EmergencyPricing(hours_at_cap=hours)
    rests_on("hours-at-a-cap-that-moves")
    ending = note("4.4.11(1)(a)(i)", "end of ECAP", datetime.fromtimestamp(end, CENTRAL))
    initial = add_business_days(ending.date(), rules[p.EPP_INITIAL_REPORT_DAYS], event.christmas_holidays)
    return EmergencyPricing(
        hours_at_cap=hours,
        start=datetime.fromtimestamp(start, CENTRAL),
        end=ending,
        daswcap=ecap,
        voll=ecap,
        initial_report=initial,
        final_report=add_days(ending.date(), rules[p.EPP_FINAL_REPORT_DAYS]),
    )
