"""4.4.9.3.1: whether ERCOT accepts a submitted Energy Offer Curve."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from itertools import groupby, pairwise
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.calendar_dates import Day
from nodal_rules.clock import day_start, hour_index, instant
from nodal_rules.curves import Points
from nodal_rules.errors import Rejected
from nodal_rules.offers.cap_parameters import OFFER_FLOOR, RTSWCAP
from nodal_rules.offers.caps import ECAP_PERIOD, swcap, under_ecap
from nodal_rules.offers.criteria_parameters import (
    LEAST_OFFER,
    MOST_FUEL_PERCENT,
    MOST_LEVEL_PAIRS,
    MOST_OFFER_PAIRS,
    RTSWCAP_TIME,
)
from nodal_rules.offers.proxy_operations import PROXY_TABLES_KNOWN_FROM
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record, added
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Count, Percent, Price
from nodal_rules.working import note, rests_on

Fault = Literal[
    "no_qse", "no_resource", "no_curve", "not_monotonic", "too_many_pairs", "too_many_level_pairs",
    "no_hours", "no_expiration", "no_ancillary_service_list", "no_designation", "no_fuel_percentages",
    "fuel_over_limit", "no_reason", "below_floor", "above_cap", "below_minimum_amount",
]  # fmt: skip
Share = Annotated[Percent, Field(ge=0)]


class SubmittedOffer(Record):
    """What the QSE left out is null, and is a fault of the offer and not of this input."""

    operating_day: Day = Field(title="Operating Day")
    received: datetime = Field(
        title="time received", description="Central Prevailing Time, unless it has an offset"
    )
    qse: str | None = Field(default=None, title="QSE")
    resource: str | None = Field(default=None, title="Resource")
    offer: Points = Field(default=(), description="The price/quantity pairs, as [MW, $/MWh]")
    first_hour: Count | None = Field(default=None, description="Hour ending, by the clock: 1 to 24")
    last_hour: Count | None = Field(default=None, description="Hour ending, by the clock: 1 to 24")
    expiration: datetime | None = None
    ancillary_service_list: bool = Field(
        default=False,
        title="Ancillary Service list",
        description="It lists the Resource's Ancillary Service Offers, even if there are none",
    )
    designation: Literal["inclusive", "exclusive"] | None = None
    fip: Share | None = Field(default=None, title="FIP percentage")
    fop: Share | None = Field(default=None, title="FOP percentage")
    reason: str | None = Field(
        default=None, description="Needed after the Adjustment Period of the first hour"
    )
    resource_floor: Price | None = Field(default=None, description="One that ERCOT entered for this Resource")
    resource_cap: Price | None = Field(default=None, description="One that ERCOT entered for this Resource")
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)


class OfferValidation(Record):
    valid: bool = Field(title="validity")
    faults: Annotated[tuple[Fault, ...], AnyOrder] = Field(description="Every fault, each once")
    cancelled: bool = Field(
        title="cancellation",
        description="Valid when received, but cancelled at 1430 in the Day-Ahead for passing the RTSWCAP",
    )


def _information_faults(offer: SubmittedOffer, rules: Rulebook) -> Iterator[tuple[str, Fault]]:
    designation, fuel, reason = ("(f)", "(g)", "(h)") if rules.rtc else ("(g)", "(h)", "(i)")
    if not (offer.qse or "").strip():
        yield "(a)", "no_qse"
    if not (offer.resource or "").strip():
        yield "(b)", "no_resource"
    if offer.first_hour is None or offer.last_hour is None:
        yield "(d)", "no_hours"
    if offer.expiration is None:
        yield "(e)", "no_expiration"
    if not rules.rtc and not offer.ancillary_service_list:
        yield "(f)", "no_ancillary_service_list"
    if offer.designation is None:
        yield designation, "no_designation"
    if offer.fip is None or offer.fop is None:
        yield fuel, "no_fuel_percentages"
    elif round(offer.fip + offer.fop, 9) > rules[MOST_FUEL_PERCENT]:
        yield fuel, "fuel_over_limit"
    if offer.first_hour is not None and not (offer.reason or "").strip():
        # An Operating Hour's Adjustment Period ends as the hour before it begins.
        hours = hour_index(offer.operating_day, offer.first_hour) - 1
        if instant(offer.received) > instant(day_start(offer.operating_day) + timedelta(hours=hours)):
            yield reason, "no_reason"


def _shape_faults(pairs: Points, rules: Rulebook) -> Iterator[Fault]:
    if not pairs:
        yield "no_curve"
    if any(right.mw < left.mw or right.price < left.price for left, right in pairwise(pairs)):
        yield "not_monotonic"
    if len(pairs) > rules[MOST_OFFER_PAIRS]:
        yield "too_many_pairs"
    level = max(
        (len(list(run)) for column in zip(*pairs, strict=True) for _, run in groupby(column)), default=0
    )
    if 0 < rules[MOST_LEVEL_PAIRS] < level:
        yield "too_many_level_pairs"
    if level > 1 and not rules[MOST_LEVEL_PAIRS]:
        rests_on("monotonically-increasing")


def _real_time_cap_holds(offer: SubmittedOffer, rules: Rulebook) -> bool:
    if not rules.rtc:
        return False
    day_ahead = datetime.combine(
        offer.operating_day - timedelta(days=1), time(*divmod(rules[RTSWCAP_TIME], 100))
    )
    return instant(offer.received) > instant(day_ahead)


@operation("the Energy Offer Curve is validated", known_from=PROXY_TABLES_KNOWN_FROM)
def validate_offer_curve(offer: SubmittedOffer, rules: Rulebook) -> OfferValidation:
    """4.4.9.3.1: every fault of a submitted Energy Offer Curve.

    An offer with no pairs has `no_curve`, and no fault of shape, price or size. The minimum amount applies to
    its highest MW. A price beyond the Resource's own floor or cap is `below_floor` or `above_cap`. The
    SWCAP is that of the rules' day: LCAP from April to December 2021. In an ECAP Effective Period the DASWCAP
    is ECAP. Hours that the day does not have, or that are out of order, are refused as input.

    Level pairs are no fault, but from 2026-08-01 a third in a row at one price or MW is. The Ancillary
    Service list is needed only before RTC+B. An offer received at 1430 exactly is still under the DASWCAP,
    and one received exactly an hour before its first hour begins needs no reason. Blank text counts as
    missing.
    """
    rules = under_ecap(rules, offer.ecap_period)
    for name, hour in (("first_hour", offer.first_hour), ("last_hour", offer.last_hour)):
        try:
            hour_index(offer.operating_day, 1 if hour is None else hour)
        except Rejected:
            raise Rejected(f"{name}: {offer.operating_day} has no hour ending {hour}") from None
    if offer.first_hour and offer.last_hour and offer.last_hour < offer.first_hour:
        raise Rejected("last_hour: comes before the first hour")
    found = [(f"(1){item}", fault) for item, fault in _information_faults(offer, rules)]
    found += [("(1)(c)", fault) for fault in _shape_faults(offer.offer, rules)]
    cap = note(
        "4.4.9.3.1(2)", "cap", rules[RTSWCAP] if _real_time_cap_holds(offer, rules) else swcap(rules), "$/MWh"
    )
    floors = [limit for limit in (rules[OFFER_FLOOR], offer.resource_floor) if limit is not None]
    caps = [limit for limit in (cap, offer.resource_cap) if limit is not None]
    prices = [point.price for point in offer.offer]
    if prices and min(prices) < max(floors):
        found.append(("(2)", "below_floor"))
    if prices and max(prices) > min(caps):
        found.append(("(2)", "above_cap"))
    if prices and max(point.mw for point in offer.offer) < rules[LEAST_OFFER]:
        found.append(("(3)", "below_minimum_amount"))
    faults = tuple(note(f"4.4.9.3.1{paragraph}", "fault", fault) for paragraph, fault in found)
    cancelled = not faults and rules.rtc and max(prices) > rules[RTSWCAP]
    return OfferValidation(valid=not faults, faults=faults, cancelled=cancelled)
