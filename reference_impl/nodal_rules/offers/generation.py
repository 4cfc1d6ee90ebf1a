"""6.5.7.3(4): the proxy Energy Offer Curves of Generation Resources that RUC has not committed.

The rules take and give plain pairs of MW and price, because a replay calls them millions of times.
"""

from nodal_rules.curves import Pairs, between, price_above, price_below
from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import real_time_offer_cap
from nodal_rules.offers.proxy_parameters import (
    IRR_PROXY_PRICE,
    PROXY_CAP_MARGIN,
    PROXY_FLOOR_PRICE,
    PROXY_NEAR_FLOOR_PRICE,
    PROXY_STEP,
)
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on

# Keeps binary noise, as in 8.3 - 1 > 7.3, from deciding whether a point fits.
_NOISE = 1e-9


def _step(mw: float, price: float, low: float, high: float) -> Pairs:
    """A table's ±1 MW point, which is left out unless it falls strictly between its neighbours."""
    if mw - low > _NOISE and high - mw > _NOISE:
        return ((mw, price),)
    rests_on("proxy-point-does-not-fit")
    return ()


def output_schedule_curve(schedule: float, lsl: float, hsl: float, rules: Rulebook) -> Pairs:
    """6.5.7.3(4)(a)(i): at the floor up to the Output Schedule, and at the cap beyond it."""
    cap, floor = real_time_offer_cap(rules), rules[PROXY_FLOOR_PRICE]
    if not lsl < schedule <= hsl:
        rests_on("output-schedule-at-a-limit")
    foot = (
        ((lsl, floor), (schedule, rules[PROXY_NEAR_FLOOR_PRICE])) if schedule > lsl else ((schedule, floor),)
    )
    climb = _step(schedule + rules[PROXY_STEP], cap - rules[PROXY_CAP_MARGIN], schedule, hsl)
    return (*foot, *climb, (max(hsl, schedule), cap))


def dsr_curve(
    schedule: float, decremental: Pairs, incremental: Pairs, lsl: float, hsl: float, rules: Rulebook
) -> Pairs:
    """6.5.7.3(4)(b)(i) before RTC: the decremental curve up to the Output Schedule, then the incremental."""
    above = schedule + rules[PROXY_STEP]
    if schedule < hsl < above or any(c[0][0] > lsl or c[-1][0] < hsl for c in (decremental, incremental)):
        rests_on("dsr-curves")
    lower = (
        between(decremental, lsl, schedule)
        if schedule > lsl
        else ((schedule, price_above(decremental, lsl)),)
    )
    if schedule >= hsl:
        return lower
    upper = between(incremental, above, hsl) if above < hsl else ((hsl, price_below(incremental, hsl)),)
    if lower[-1][1] > upper[0][1]:
        raise Rejected("decremental_offer: at the Output Schedule it is priced above the incremental offer")
    return (*lower, *upper)


def extended_offer(offer: Pairs, lsl: float, hsl: float, rules: Rulebook) -> Pairs:
    """6.5.7.3(4)(b)(i) and (c)(ii), before RTC (c)(i) and (d)(ii): an offer stretched from LSL to HSL."""
    (lowest, first_price), (highest, last_price) = offer[0], offer[-1]
    foot: Pairs = ()
    if lowest > lsl:
        foot = ((lsl, min(rules[PROXY_FLOOR_PRICE], first_price)),)
        if first_price >= (near_floor := rules[PROXY_NEAR_FLOOR_PRICE]):
            if (below := lowest - rules[PROXY_STEP]) - lsl > _NOISE:
                foot = (*foot, (below, near_floor))
        else:
            rests_on("offer-starts-at-the-floor")
    return (*foot, *offer, *(((hsl, last_price),) if hsl > highest else ()))


def irr_curve(lsl: float, hsl: float, rules: Rulebook) -> Pairs:
    """6.5.7.3(4)(c)(i), before RTC (d)(i): an IRR with no offer is at the floor until its last MW."""
    climb = _step(hsl - rules[PROXY_STEP], rules[PROXY_NEAR_FLOOR_PRICE], lsl, hsl)
    return ((lsl, rules[PROXY_FLOOR_PRICE]), *climb, (hsl, rules[IRR_PROXY_PRICE]))
