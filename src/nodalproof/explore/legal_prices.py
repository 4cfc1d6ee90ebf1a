"""The prices that ERCOT's systems can be sent. The reference takes others, which a system may refuse.

A price that is not listed here is held to the narrowest range of any market, so a new field starts out legal.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cache, reduce
from itertools import groupby
from math import inf
from operator import getitem
from typing import Any

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.offers.cap_parameters import LCAP, OFFER_FLOOR
from nodal_rules.offers.caps import real_time_offer_cap, swcap, under_ecap, under_lcap, voll
from nodal_rules.offers.criteria_parameters import LEAST_OFFER, MOST_LEVEL_PAIRS, MOST_OFFER_PAIRS
from nodal_rules.reserves.demand_curve_parameters import REG_UP_ABOVE_VOLL
from nodal_rules.reserves.ordc_parameters import PRICE_FLOOR
from nodalproof.cases.case import Request
from nodalproof.explore.spots import Spot

Range = Callable[[Rulebook], tuple[float, float]]

_ENERGY, _CAPACITY = "$/MWh", "$/MW/h"
# 4.4.9.2.1(5): the most that a Minimum-Energy Offer can be, as a multiple of the Resource's cost.
_MOST_OF_COST = 2


def _cap(which: Callable[[Rulebook], float], rules: Rulebook) -> float:
    with suppress(UnknownRules):
        return which(rules)
    return rules[LCAP]  # where the day's cap is not known, the lowest that is


def _real_time_offer(rules: Rulebook) -> tuple[float, float]:
    """4.4.9.3.1(2) and 4.4.9.7.1(2). RUC runs after 1430 in the Day-Ahead, so it has this cap too."""
    return rules[OFFER_FLOOR], _cap(real_time_offer_cap, rules)


def _day_ahead_offer(rules: Rulebook) -> tuple[float, float]:
    """4.4.9.3.1(2) and 4.4.9.5.1(2). It serves for a DAM Energy Bid too, which 4.4.9.6.1 leaves free."""
    return rules[OFFER_FLOOR], _cap(swcap, rules)


def _real_time_service(rules: Rulebook) -> tuple[float, float]:
    """4.4.7.2.1(3)."""
    return 0, _cap(real_time_offer_cap, rules)


def _day_ahead_service(rules: Rulebook) -> tuple[float, float]:
    """4.4.7.2.1(3) and 4.4.7.2.3(3)."""
    return 0, _cap(swcap, rules)


def _real_time_bid(rules: Rulebook) -> tuple[float, float]:
    """6.4.3.1(1), or under NPRR1188 4.4.9.8.1(4). Neither has a floor, so that of offers serves."""
    return rules[OFFER_FLOOR], _cap(real_time_offer_cap if rules.has("NPRR1188") else voll, rules)


def _price_spread(rules: Rulebook) -> tuple[float, float]:
    """4.4.6.1 gives a PTP Obligation bid no range."""
    return -_cap(swcap, rules), _cap(swcap, rules)


def _demand_curve(rules: Rulebook) -> tuple[float, float]:
    """4.4.12: up to the highest price of any curve."""
    return 0, _cap(voll, rules) + (rules[REG_UP_ABOVE_VOLL] if rules.has("NPRR1268") else 0)


def _settlement_point_price(rules: Rulebook) -> tuple[float, float]:
    """6.6.1 gives Real-Time prices a floor and no cap."""
    return rules[PRICE_FLOOR], inf


def _not_negative(rules: Rulebook) -> tuple[float, float]:
    return 0, inf


def _any(rules: Rulebook) -> tuple[float, float]:
    """Congestion and penalties take a cleared price past any offer."""
    return -inf, inf


# By operation and column, as in `sced.resources.*.offer.*.price`. The first that matches holds.
_RANGES: tuple[tuple[Range, tuple[str, ...]], ...] = (
    (_any, ("validate_offer_curve.offer.*",)),  # whether that offer is legal is the question
    (_any, ("*lmp", "*system_lambda", "crr_path_price.day_ahead_*")),
    (_not_negative, ("*penalty", "*.penalty_curve.*", "*.shadow_price", "*.congestion_component")),
    (_not_negative, ("*adder", "*.rtorpa")),
    (_settlement_point_price, ("*.rtspp", "*.hub_prices.*", "crr_path_price.real_time_*")),
    (_settlement_point_price, ("constraint_net_margin.intervals.*", "*.charging.*", "*.esrarcost")),
    (_demand_curve, ("*.demand_curve.*", "*.demand_curves.*")),
    (_price_spread, ("dam_clearing.ptp_bids.*",)),
    (_day_ahead_service, ("dam_clearing.service_offers.*", "day_ahead_mcpc.*")),
    (_day_ahead_offer, ("dam_clearing.resource_offers.*", "dam_clearing.energy_*")),
    (_real_time_bid, ("*.bid.*",)),
)
_SUBMITTED_CURVES = ("offer", "bid", "curve", "incremental_offer", "decremental_offer")
# These take a curve to judge it, or after ERCOT has extended it.
_NOT_AS_SUBMITTED = ("validate_offer_curve", "mitigated_offer_curve")


@cache
def _range_of(operation: str, column: tuple[str, ...], unit: str) -> Range:
    name = ".".join((operation, *column))
    listed = (found for found, patterns in _RANGES if any(fnmatchcase(name, one) for one in patterns))
    return next(listed, _real_time_service if unit == _CAPACITY else _real_time_offer)


def illegal(request: Request, spots: Sequence[Spot]) -> Iterator[Spot]:
    """The prices outside their range, and the offers and bids that break their other criteria."""
    rules = under_ecap(request.rules, request.rules.rtc and request.input.get("ecap_period", False))
    rules = under_lcap(rules, request.input.get("lcap_period", False))
    ranges: dict[Range, tuple[float, float]] = {}
    # A point's price has the unit of energy, whatever its curve buys.
    units = {spot.column: spot.shape.unit for spot in spots if spot.shape.kind == "curve"}
    for spot in spots:
        if spot.is_number and spot.shape.unit in (_ENERGY, _CAPACITY):
            found = _range_of(request.operation, spot.column, units.get(spot.column[:-2], spot.shape.unit))
            low, high = ranges.get(found) or ranges.setdefault(found, found(rules))
            if not low <= spot.number <= min(high, _cost_cap(request.input, spot)):
                yield spot
        elif _is_submitted_curve(request.operation, spot) and not _meets_criteria(spot.value, rules):
            yield spot


def _cost_cap(data: Any, spot: Spot) -> float:
    if spot.column[-1] != "minimum_energy_offer":
        return inf
    resource = reduce(getitem, spot.path[:-1], data)
    costs = (resource.get(f"{kind}_minimum_energy_cost") for kind in ("verifiable", "generic"))
    return next((_MOST_OF_COST * cost for cost in costs if cost is not None), inf)


def _is_submitted_curve(operation: str, spot: Spot) -> bool:
    points = spot.shape.kind in ("curve", "list") and spot.shape.item.positional and bool(spot.value)
    return points and spot.column[-1] in _SUBMITTED_CURVES and operation not in _NOT_AS_SUBMITTED


def _meets_criteria(pairs: list[list[float]], rules: Rulebook) -> bool:
    """4.4.9.3.1(1)(c) and (3). Those of the other curves are no stricter."""
    level = max(len(list(run)) for column in zip(*pairs, strict=True) for _, run in groupby(column))
    return (
        len(pairs) <= rules[MOST_OFFER_PAIRS]
        and not 0 < rules[MOST_LEVEL_PAIRS] < level
        and max(abs(mw) for mw, _ in pairs) >= rules[LEAST_OFFER]
    )
