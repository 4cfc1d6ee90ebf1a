"""Stacks curves by price, to find where they give a quantity. It holds no rule of the Protocols."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from nodal_rules.curves import Pairs

_NOISE = 1e-6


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
