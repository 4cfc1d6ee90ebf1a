"""6.5.7.3(4)(d), before RTC (4)(e): the proxy Energy Offer Curves of RUC-committed Resources."""

from nodal_rules.curves import Pairs, at_least, between
from nodal_rules.offers.generation import extended_offer
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on


def _lifted(curve: Pairs, floor: float) -> Pairs:
    lifted = at_least(curve, floor)
    if any(point.mw not in {mw for mw, _ in curve} for point in lifted):
        rests_on("ruc-floor-crossing")
    return lifted


def flat_curve(price: float, hsl: float) -> Pairs:
    """(i), (iii), (v) and (vii): one price from zero to HSL."""
    return ((0.0, price), (hsl, price))


def floored_offer(offer: Pairs, floor: float, hsl: float) -> Pairs:
    """(ii) and (vi): the offer, held level out to zero and to HSL, and lifted to the floor."""
    (lowest, first_price), (highest, last_price) = offer[0], offer[-1]
    start = ((0.0, first_price),) if lowest > 0 else ()
    end = ((hsl, last_price),) if hsl > highest else ()
    return _lifted((*start, *offer, *end), floor)


def transition_offer(
    offer: Pairs, floor: float, lsl: float, qse_committed_hsl: float, hsl: float, rules: Rulebook
) -> Pairs:
    """(iv) and (viii): only the capacity that RUC added to a Combined Cycle Train is lifted to the floor."""
    if offer[0][0] > qse_committed_hsl:
        rests_on("transition-offer-starts-high")
    curve = extended_offer(offer, lsl, hsl, rules)
    own = between(curve, lsl, qse_committed_hsl) if qse_committed_hsl > lsl else ()
    return (*own, *_lifted(between(curve, qse_committed_hsl, hsl), floor))
