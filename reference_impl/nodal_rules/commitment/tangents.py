"""A rising price that is too fine to give the solver whole, as a few steps that are exact where it matters.

The steps are tangents of the cost, so they never overstate it and a bound on the optimum stays a bound.
Each solution shows where more are needed, until its MW are what its price calls for on the true curve.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]

# Ten times the solver's own tolerance, in dollars or in MW.
_NOISE = 1e-6


@dataclass(frozen=True, eq=False)
class Slope:
    """A price that rises in a straight line."""

    price: float
    slope: float
    knots: Vector
    """The MW at which a step has the true price, from 0 to the last."""

    @cached_property
    def steps(self) -> tuple[Vector, Vector]:
        """Prices and widths."""
        edges = np.concatenate([self.knots[:1], (self.knots[1:] + self.knots[:-1]) / 2, self.knots[-1:]])
        return self.price + self.slope * self.knots, np.diff(edges)

    def cost(self, mw: float) -> float:
        return (self.price + self.slope * mw / 2) * mw

    def refined(self, mw: float, price: float) -> Self | None:
        if mw == 0 and price <= self.price:
            return None
        called_for = min(max((price - self.price) / self.slope, 0.0), self.knots[-1])
        # Within 0.0001 MW and $0.0001, or as near as the solver can tell.
        near = max(min(1e-4, 1e-4 / self.slope), _NOISE / self.slope, _NOISE)
        if abs(called_for - mw) <= near:
            return None
        fresh = np.array(
            [*(mw + (called_for - mw) / 4 * np.arange(-2, 7)), called_for - near, called_for + near]
        )
        fresh = fresh[(fresh > 0) & (fresh < self.knots[-1])]
        fresh = fresh[np.abs(fresh[:, None] - self.knots).min(axis=1) > near / 8]
        return replace(self, knots=np.union1d(self.knots, fresh)) if len(fresh) else None


@dataclass(frozen=True, eq=False)
class Stairs:
    """Thousands of steps, such as a demand curve's. None is merged: each waits until it is needed."""

    prices: Vector
    widths: Vector
    knots: NDArray[np.intp]
    """The steps that the solver sees."""

    @classmethod
    def of(cls, prices: Vector, widths: Vector, knots: int) -> Self:
        distinct, step = np.unique(prices, return_inverse=True)
        chosen = np.unique(np.linspace(0, len(distinct) - 1, knots).round().astype(np.intp))
        return cls(distinct, np.bincount(step, widths).astype(float), chosen)

    @cached_property
    def steps(self) -> tuple[Vector, Vector]:
        """A step that is left out shares its MW between its two neighbours, so that its cost is kept."""
        seen = self.prices[self.knots]
        place = np.interp(self.prices, seen, np.arange(len(seen)))
        below, share = place.astype(np.intp), place % 1
        size = len(seen) + 1
        widths = np.bincount(below, self.widths * (1 - share), size) + np.bincount(
            below + 1, self.widths * share, size
        )
        return seen, widths[:-1].astype(float)

    def cost(self, mw: float) -> float:
        starts = np.cumsum(self.widths) - self.widths
        return float(self.prices @ np.clip(mw - starts, 0.0, self.widths))

    def refined(self, mw: float, price: float) -> Self | None:
        edges = np.concatenate([[0.0], np.cumsum(self.widths)])
        first, last = np.searchsorted(self.prices, [price - _NOISE / 4, price + _NOISE / 4])
        if edges[first] - _NOISE <= mw <= edges[last] + _NOISE:
            return None
        reached = int(np.searchsorted(edges, mw)) - 1
        spread = np.linspace(min(first, reached), max(first, reached), 17).round().astype(np.intp)
        fresh = np.concatenate([spread, [first - 1, first + 1, reached - 1, reached + 1]])
        knots = np.union1d(self.knots, fresh.clip(0, len(self.prices) - 1))
        return replace(self, knots=knots) if len(knots) > len(self.knots) else None
