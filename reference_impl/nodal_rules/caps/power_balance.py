"""The Power Balance Penalty: a curve of steps before RTC+B, and a single price under it."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from nodal_rules.caps import parameters as p
from nodal_rules.errors import Rejected
from nodal_rules.offers.cap_parameters import HCAP, LCAP, LCAP_IN_EFFECT, OFFER_FLOOR, RTSWCAP
from nodal_rules.offers.caps import voll
from nodal_rules.rulebook import Rulebook


class PenaltyStep(NamedTuple):
    up_to: float
    """The step's last MW of violation, counted from zero. The last step has no end: `math.inf`."""
    price: float


def under_generation_penalty(
    rules: Rulebook, given: Sequence[tuple[float, float]] | None = None
) -> tuple[PenaltyStep, ...]:
    """22P-4.1, 22P-4.3: the price of each MW by which generation falls short, in rising steps.

    `given` holds pairs of last MW and price. The rules of 2010 need it, because their curve is lost.
    """
    if given is not None:
        return _given_curve(given, rules)
    if rules.rtc:
        return (PenaltyStep(inf, voll(rules) + rules[RTSWCAP] + rules[p.UNDER_GENERATION_ADDER]),)
    if rules.as_of < p.AFTER_THE_2010_EDITION:
        raise Rejected("penalty_curve: is missing, and the curve of 2010 is a figure that is lost")
    steps = [PenaltyStep(rules[mw], rules[price]) for mw, price in p.PENALTY_STEPS]
    steps.append(PenaltyStep(inf, rules[HCAP] + rules[p.PENALTY_ABOVE_CAP]))
    if rules[LCAP_IN_EFFECT]:
        top = rules[LCAP] + rules[p.PENALTY_ABOVE_CAP]
        steps = [PenaltyStep(up_to, min(price, top)) for up_to, price in steps]
    return tuple(steps)


def over_generation_penalty(rules: Rulebook) -> float:
    """22P-4.1, 22P-4.3: the System Lambda while generation cannot come down to the Load. It is negative."""
    return rules[p.OVER_GENERATION_PENALTY] if rules.rtc else rules[OFFER_FLOOR]


def penalty_at(steps: Sequence[PenaltyStep], violation: float) -> float:
    """The price of the last MW of an under-generation. A step's last MW belongs to it."""
    return next(price for up_to, price in steps if violation <= up_to)


def _given_curve(pairs: Sequence[tuple[float, float]], rules: Rulebook) -> tuple[PenaltyStep, ...]:
    if rules.rtc:
        raise Rejected("penalty_curve: under RTC+B the penalty is a single price, so leave the curve out")
    if not 0 < len(pairs) <= rules[p.MOST_PENALTY_STEPS]:
        raise Rejected(f"penalty_curve: needs 1 to {rules[p.MOST_PENALTY_STEPS]} steps, and has {len(pairs)}")
    if any(mw1 <= mw0 or price1 < price0 for (mw0, price0), (mw1, price1) in pairwise([(0, 0), *pairs])):
        raise Rejected("penalty_curve: from zero on, the MW must rise and the prices must not fall")
    return (*(PenaltyStep(*pair) for pair in pairs[:-1]), PenaltyStep(inf, pairs[-1][1]))
