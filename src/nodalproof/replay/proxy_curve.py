"""The check `proxy_curve`: each Resource's Step 1 curve, rebuilt from its submitted offer (6.5.7.3)."""

from collections.abc import Iterator
from typing import NamedTuple

from nodal_rules import Rulebook
from nodal_rules.curves import Pairs
from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import real_time_offer_cap
from nodal_rules.offers.proxy import Built, generation_curve, ruc_curve
from nodal_rules.offers.proxy_operations import PROXY_TABLES_KNOWN_FROM
from nodal_rules.offers.proxy_parameters import PROXY_FLOOR_PRICE, PROXY_NEAR_FLOOR_PRICE, RUC_OFFER_FLOOR
from nodal_rules.offers.storage import esr_curve
from nodalproof.cases.price_functions import Difference
from nodalproof.market.disclosures import Disclosed
from nodalproof.replay.published_curves import (
    MW_SLACK,
    PRICE_SLACK,
    fault,
    has_the_same_points,
    without_repeats,
)
from nodalproof.replay.tally import Reason

IRR_TYPES = ("WIND", "PVGR")
COMBINED_CYCLE_TYPES = ("CCGT90", "CCLE90")
DSR_STATUSES = ("ONDSR", "ONDSRREG")

_NO_LIMIT = Reason("Its LSL or HSL is empty", gap=True)
_NO_SCHEDULE = Reason("It has no offer, and its Output Schedule is empty", gap=True)
_CROSSED = Reason("Its LSL is above its HSL")
_BAD_OFFER = Reason("Its submitted offer falls in MW or in price")
_EARLY_ESR = Reason("It is an ESR with one curve, which the rules have only under RTC+B", gap=True)
_OFF_LINE = Reason("It is off line, and has no Step 1 curve")
_TRANSITION = Reason("Its curve fits a RUC transition, whose QSE-committed HSL is not disclosed")
_DSR = Reason("It is a DSR, whose incremental and decremental offers are not disclosed")


class Mismatch(NamedTuple):
    built: Built
    difference: Difference


Verdict = Mismatch | Reason | None
"""None is a match."""


class Judge:
    """Judges the rows of one day. Most Resources keep their offer from run to run while their limits move."""

    def __init__(self, rules: Rulebook) -> None:
        """Refuses a day whose tables or offer cap are not known."""
        rules.require_known(PROXY_TABLES_KNOWN_FROM, "the proxy tables")
        real_time_offer_cap(rules)
        self.rules = rules
        self._floor = rules[PROXY_FLOOR_PRICE]
        self._offers: dict[str, tuple[object, bool]] = {}
        self._last: dict[str, tuple[object, Verdict]] = {}

    def verdict(self, row: Disclosed) -> Verdict:
        _, name, type_, status, lsl, hsl, schedule, offer, curve, _, _, _, _ = row
        if offer and lsl is not None and hsl is not None and offer[0][0] <= lsl <= hsl <= offer[-1][0]:
            facts: object = type_, status, offer, curve
            known = self._offers.get(name)
            if known is None or known[0] != facts:
                known = self._offers[name] = facts, self._is_published_whole(row)
            if known[1]:
                return None
        facts = hsl, lsl, schedule, type_, status, offer, curve
        last = self._last.get(name)
        if last is None or last[0] != facts:
            last = self._last[name] = facts, judge(row, self.rules, self._floor)
        return last[1]

    def _is_published_whole(self, row: Disclosed) -> bool:
        """Whether the rule adds nothing to the offer over its own MW, and all of it was published.

        The rule then adds nothing for narrower limits either, so they need no verdict of their own.
        """
        low, high = row.offer[0][0], row.offer[-1][0]
        try:
            built = rebuilt(row, low, high, None, self.rules)
        except Rejected:
            return False
        return not built.proxy and has_the_same_points(built.curve, row.curve, high, self._floor)


def rebuilt(row: Disclosed, lsl: float, hsl: float, schedule: float | None, rules: Rulebook) -> Built:
    """The table that a Resource falls under, as far as its type and status tell."""
    if row.type == "ESR":
        return esr_curve(rules, lsl, hsl, row.offer, schedule)
    if row.status == "ONRUC":
        return ruc_curve(rules, lsl, hsl, row.offer)
    return generation_curve(
        rules, lsl, hsl, row.offer, schedule, "irr" if row.type in IRR_TYPES else "non_irr"
    )


def judge(row: Disclosed, rules: Rulebook, floor: float) -> Verdict:
    """`floor` is the rules' proxy floor price, looked up once for a whole run."""
    lsl, hsl, published = row.lsl, row.hsl, row.curve
    if lsl is None or hsl is None:
        return _NO_LIMIT
    try:
        built = rebuilt(row, lsl, hsl, row.output_schedule, rules)
    except Rejected:
        if lsl > hsl:
            return _CROSSED
        return (
            _EARLY_ESR if row.type == "ESR" and not rules.rtc else _BAD_OFFER if row.offer else _NO_SCHEDULE
        )
    if has_the_same_points(built.curve, published, hsl, floor):
        return None
    if has_the_same_points(without_repeats(built.curve), without_repeats(published), hsl, floor):
        return None
    if not published and row.status.startswith(("OFF", "OUT", "EMR")):
        return _OFF_LINE
    if (difference := fault(built.curve, published, lsl, hsl, floor)) is None:
        return None
    for curve, low, high, verdict in _other_readings(row, lsl, hsl, rules):
        if fault(curve, published, low, high, floor) is None:
            return verdict
    return _DSR if row.status in DSR_STATUSES and not rules.rtc else Mismatch(built, difference)


def _other_readings(
    row: Disclosed, lsl: float, hsl: float, rules: Rulebook
) -> Iterator[tuple[Pairs, float, float, Reason | None]]:
    """Curves that the rule gives for facts which the disclosure rounds or leaves out."""
    published, schedule = row.curve, row.output_schedule
    low = _unrounded(lsl, published, up_to=rules[PROXY_FLOOR_PRICE])
    high = max(low, _unrounded(hsl, published))
    held = None if schedule is None else _unrounded(schedule, published, up_to=rules[PROXY_NEAR_FLOOR_PRICE])
    if (low, high, held) != (lsl, hsl, schedule):
        yield rebuilt(row, low, high, held, rules).curve, low, high, None
    if row.status == "ONRUC" and row.type != "ESR":
        lifted = [(mw, max(price, rules[RUC_OFFER_FLOOR])) for mw, price in row.offer]
        yield ruc_curve(rules, low, high, lifted).curve, low, high, None  # ruc-floor-crossing
        if row.type in COMBINED_CYCLE_TYPES:
            for committed in {mw for mw, _ in published if low <= mw < high}:
                yield ruc_curve(rules, low, high, row.offer, committed).curve, low, high, _TRANSITION


def _unrounded(mw: float, published: Pairs, up_to: float = float("inf")) -> float:
    """The MW of the last point, priced `up_to` that much, which rounds to `mw`."""
    near = (
        own
        for own, price in reversed(published)
        if abs(own - mw) <= MW_SLACK and price <= up_to + PRICE_SLACK
    )
    return round(next(near, mw), 4)
