"""Clears energy alone at one bus, where the optimum is the price at which supply meets demand.

The rules come from the reference's `Market`. Only the search is here, because a year has 100,000 runs and
the general solver takes a good part of a second for each.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nodal_rules.curves import Pairs
from nodal_rules.dispatch.market import Market
from nodal_rules.dispatch.two_step import mitigated_curves

_NOISE = 1e-6


class Cleared(NamedTuple):
    system_lambda: float
    base_points: NDArray[np.float64]
    """In the order of the market's participants."""


def clear_energy(market: Market) -> Cleared:
    """Both steps of SCED."""
    first = _clear(market, [unit.curve for unit in market.participants])
    return _clear(market, mitigated_curves(market, np.full(len(market.grid.buses), first.system_lambda)))


def _clear(market: Market, curves: Sequence[Pairs]) -> Cleared:
    lows = np.array([unit.low for unit in market.participants])
    need = market.net_gtbd - lows.sum()
    # The penalties are supply too: a surplus that is given up, and a shortage that is taken on.
    slack, surplus = abs(need) + 1, -market.over_generation[0].price
    penalties, done = [((0.0, surplus), (slack, surplus))], 0.0
    for up_to, price in market.under_generation:
        penalties.append(((0.0, price), (min(up_to - done, 2 * slack), price)))
        done = up_to
    price, mw = MeritOrder([*curves, *penalties]).clear(need + slack)
    # At a tie with a penalty, the Resources give way before the balance does.
    if any(price == curve[0][1] for curve in penalties):
        offers = MeritOrder(curves)
        least, most = (offers.filled(price, ties).sum() for ties in (False, True))
        if most > least:
            mw = offers.clear(float(np.clip(need, least, most)))[1]
    return Cleared(price, lows + mw[: len(lows)])


class MeritOrder:
    """Rising curves, stacked by price."""

    def __init__(self, curves: Sequence[Pairs]) -> None:
        pieces = [
            (owner, mw1 - mw0, price0, price1)
            for owner, curve in enumerate(curves)
            for (mw0, price0), (mw1, price1) in pairwise(curve)
            if mw1 > mw0
        ]
        owners, self._widths, self._starts, ends = np.array(pieces).reshape(-1, 4).T
        self._owners, self._count = owners.astype(int), len(curves)
        self._level = ends - self._starts < _NOISE
        self._rises = np.where(self._level, 1, ends - self._starts)
        self._prices = np.unique([self._starts, ends])

    def filled(self, price: float, with_ties: bool) -> NDArray[np.float64]:
        """Each curve's MW at a price."""
        reached = self._starts <= price if with_ties else self._starts < price
        shares = np.where(self._level, reached, np.clip((price - self._starts) / self._rises, 0, 1))
        return np.bincount(self._owners, self._widths * shares, self._count).astype(np.float64)

    def clear(self, wanted: float) -> tuple[float, NDArray[np.float64]]:
        """The lowest price that brings `wanted` MW, and each curve's MW. Ties share in proportion."""
        prices = self._prices
        enough = bisect_left(prices, wanted - _NOISE, key=lambda price: self.filled(price, True).sum())
        at = min(enough, len(prices) - 1)
        start = end = prices[at]
        least, most = self.filled(end, False), self.filled(end, True)
        if at and least.sum() > wanted:  # supply is straight between two of these prices
            start = prices[at - 1]
            least, most = self.filled(start, True), least
        share = np.clip((wanted - least.sum()) / max(most.sum() - least.sum(), _NOISE), 0, 1)
        return float(start + share * (end - start)), least + share * (most - least)
