"""6.5.7.3(6) under RTC+B: the proxy Energy Bid/Offer Curves of Energy Storage Resources."""

from nodal_rules.curves import Pairs
from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import real_time_offer_cap
from nodal_rules.offers.checks import check_curve, check_limits
from nodal_rules.offers.proxy import Built
from nodal_rules.offers.proxy_parameters import PROXY_FLOOR_PRICE
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on


def esr_curve(
    rules: Rulebook, lsl: float, hsl: float, offer: Pairs | None = None, output_schedule: float | None = None
) -> Built:
    if not rules.rtc:
        raise Rejected("rules: before RTC+B an ESR is a Generation Resource and a CLR, and has no one curve")
    check_limits(lsl, hsl)
    floor, cap = rules[PROXY_FLOOR_PRICE], real_time_offer_cap(rules)
    if offer:
        check_curve(offer, "offer")
        curve = (*_down_to_lsl(offer[0], lsl, floor), *offer, *_up_to_hsl(offer[-1], hsl, cap))
        return Built(curve, "6.5.7.3(6)(a)", proxy=len(curve) > len(offer))
    if output_schedule is None:
        return Built(_split_at(0.0, lsl, hsl, floor, cap), "6.5.7.3(6)(b)")
    if not lsl <= output_schedule <= hsl:
        rests_on("output-schedule-at-a-limit")
    return Built(_split_at(output_schedule, lsl, hsl, floor, cap), "6.5.7.3(6)(c)")


def _level(start: float, end: float, price: float) -> Pairs:
    return ((start, price), (end, price)) if start < end else ()


def _down_to_lsl(lowest: tuple[float, float], lsl: float, floor: float) -> Pairs:
    """(a): charging that was not bid is at the floor, and discharging at the lowest submitted price."""
    mw, price = lowest
    return (*_level(lsl, min(mw, 0.0), min(floor, price)), *_level(max(lsl, 0.0), mw, price))


def _up_to_hsl(highest: tuple[float, float], hsl: float, cap: float) -> Pairs:
    """(a): charging that was not bid is at the highest submitted price, and discharging at the cap."""
    mw, price = highest
    return (*_level(mw, min(hsl, 0.0), price), *_level(max(mw, 0.0), hsl, max(cap, price)))


def _split_at(mw: float, lsl: float, hsl: float, floor: float, cap: float) -> Pairs:
    """(b) and (c): the floor below `mw`, and the cap above it."""
    return (*_level(lsl, mw, floor), *_level(mw, hsl, cap)) or ((mw, floor), (mw, cap))
