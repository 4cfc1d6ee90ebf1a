"""4.4.11(1) and 4.4.11.1: the Peaker Net Margin, and the fall from HCAP to LCAP."""

from datetime import date
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from nodal_rules.bounded import ChristmasHolidays
from nodal_rules.business_days import add_business_days
from nodal_rules.calendar_dates import Day, add_days
from nodal_rules.clock import INTERVALS_PER_HOUR, operating_hours
from nodal_rules.errors import Rejected
from nodal_rules.offers import scarcity_parameters as p
from nodal_rules.offers.cap_parameters import HCAP, LCAP, RTSWCAP
from nodal_rules.offers.hub_average import HubInterval, hub_averages
from nodal_rules.offers.proxy_operations import PROXY_TABLES_KNOWN_FROM
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import NUMBER, PRICE_TOLERANCE, Price, Unit
from nodal_rules.working import note, rests_on

Margin = Annotated[float, NUMBER, Unit("$/MW-year", PRICE_TOLERANCE), Field(ge=0)]


class PricedDay(Record):
    row_key = ("day",)
    day: Day
    fip: Annotated[float, NUMBER, Unit("$/MMBtu", PRICE_TOLERANCE)] = Field(title="FIP")
    hub_prices: tuple[Price, ...] = Field(
        description="RTEP, the Hub Average 345 kV price, of each Settlement Interval. "
        "Those at or below the Peaking Operating Cost may be left out. Empty for a day that has `intervals`"
    )


class PricedDays(Record):
    opening_margin: Margin = Field(
        description="The year's Peaker Net Margin before the first day. Refused if above the threshold"
    )
    days: tuple[PricedDay, ...] = Field(min_length=1, description="Operating Days. A gap is refused")
    cost_of_new_entry: Margin | None = Field(
        default=None, description="Sets the threshold. Without it, the table of 4.4.11(1) does"
    )
    christmas_holidays: ChristmasHolidays = ()
    intervals: tuple[HubInterval, ...] = added(
        (), description="The price at each Hub, for those of the days that have no hub prices"
    )


class DayCaps(Record):
    row_key = ("day",)
    day: date
    margin: Margin = Field(description="The year's Peaker Net Margin as the day ends")
    cap: Price = Field(description="The SWCAP, or under RTC+B the DASWCAP")
    rtswcap: Price | None = Field(title="RTSWCAP", description="Null before RTC+B")
    voll: Price | None = Field(title="VOLL", description="That of the demand curves. Null before RTC+B")
    posting_day: date = Field(description="The last day on which to post this day's margin and cap")


class OfferCaps(Record):
    caps: tuple[DayCaps, ...]
    notices: tuple[date, ...] = Field(description="The day of each Market Notice that LCAP will take effect")


def day_margin(row: PricedDay, rules: Rulebook) -> float:
    """4.4.11.1(1)(b) to (d): what a peaking MW earns over its cost, in the intervals when it would run."""
    if len(row.hub_prices) > len(operating_hours(row.day)) * INTERVALS_PER_HOUR:
        raise Rejected(f"hub_prices: {row.day} does not have {len(row.hub_prices)} Settlement Intervals")
    cost = note("4.4.11.1(1)(b)", f"POC of {row.day}", rules[p.PEAKING_HEAT_RATE] * row.fip, "$/MWh")
    return sum(price - cost for price in row.hub_prices if price > cost) / INTERVALS_PER_HOUR


def _priced_days(facts: PricedDays) -> list[PricedDay]:
    """The days in order, each with its RTEPs."""
    averages = hub_averages(facts.intervals)
    if stray := averages.keys() - {row.day for row in facts.days if not row.hub_prices}:
        raise Rejected(f"intervals: {min(stray)} is not among the days, or has hub prices already")
    days = sorted(facts.days, key=lambda row: row.day)
    return [row.model_copy(update={"hub_prices": averages.get(row.day, row.hub_prices)}) for row in days]


def _threshold(facts: PricedDays, rules: Rulebook) -> float:
    if facts.cost_of_new_entry is None:
        return rules[p.PNM_THRESHOLD]
    return round(rules[p.PNM_THRESHOLD_MULTIPLE] * facts.cost_of_new_entry, 6)


@operation("the System-Wide Offer Caps are determined", known_from=PROXY_TABLES_KNOWN_FROM)
def system_wide_offer_caps(facts: PricedDays, rules: Rulebook) -> OfferCaps:
    """4.4.11(1), 4.4.11.1: each day's Peaker Net Margin and offer caps, outside an ECAP Effective Period.

    HCAP, LCAP and the wording are those of the rules given, on all of the days. The margin starts from zero
    on January 1. LCAP holds from the second day after the one on which the margin rises above the threshold.
    Where `intervals` are given, RTEP is the mean of the North, South, Houston and West Hubs. One that stands
    twice is rejected.
    """
    days = _priced_days(facts)
    for before, after in pairwise(days):
        if after.day != add_days(before.day, 1):
            raise Rejected(f"days: {after.day} is not the day after {before.day}")
    threshold = note("4.4.11(1)", "PNM threshold", _threshold(facts, rules), "$/MW-year")
    if facts.opening_margin > threshold:
        raise Rejected("opening_margin: is above the threshold. Start no later than the day that passes it")
    margin, passed, caps, notices = facts.opening_margin, None, [], []
    for row in days:
        if (row.day.month, row.day.day) == (1, 1):
            margin, passed = 0.0, None
        margin = note("4.4.11.1(1)(d)", f"PNM of {row.day}", round(margin + day_margin(row, rules), 6))
        if passed is None and margin > threshold:
            passed = row.day
            if add_days(passed, rules[p.LCAP_FIRST_DAY] - 1).year == passed.year:
                notices.append(add_days(passed, rules[p.LCAP_NOTICE_DAY] - 1))
            else:
                rests_on("notice-of-an-lcap-that-never-holds")
            if not rules.rtc:
                rests_on("first-day-of-lcap")
        low = passed is not None and (row.day - passed).days + 1 >= rules[p.LCAP_FIRST_DAY]
        cap = note("4.4.11.1(3)", f"cap of {row.day}", rules[LCAP if low else HCAP], "$/MWh")
        rtswcap, voll = (rules[RTSWCAP], cap) if rules.rtc else (None, None)
        posting = add_business_days(row.day, rules[p.PNM_POSTING_DAYS], facts.christmas_holidays)
        caps.append(
            DayCaps(day=row.day, margin=margin, cap=cap, rtswcap=rtswcap, voll=voll, posting_day=posting)
        )
    return OfferCaps(caps=tuple(caps), notices=tuple(notices))
