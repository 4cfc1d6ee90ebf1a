"""A generator's cost function, as the offer curve that is its slope."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, sqrt

from numpy import linspace
from numpy.polynomial import Polynomial

from nodal_rules.curves import Pairs, between
from nodal_rules.units import PRICE_TOLERANCE

PIECEWISE, POLYNOMIAL = 1, 2
# How far, in $/MWh, the straight pieces of an offer may stray from the slope of a cubic or higher cost.
_STRAY = 1e-4
_MOST_PIECES = 2000


def offer_curve(model: float, numbers: Sequence[float], low: float, high: float) -> Pairs:
    """From `low` to `high` MW. Raises ValueError for a cost that is not convex, or not well formed."""
    curve = between(_piecewise(numbers), low, high) if model == PIECEWISE else _polynomial(numbers, low, high)
    rising = [curve[0]]
    for mw, price in curve[1:]:
        # Costs that were rounded when the file was written can fall by a hair.
        if price < rising[-1][1] - PRICE_TOLERANCE and low < high:
            raise ValueError(
                f"its offer falls from {rising[-1][1]:g} to {price:g} $/MWh; costs must be convex"
            )
        rising.append((mw, max(price, rising[-1][1])))
    return rising


def _piecewise(numbers: Sequence[float]) -> Pairs:
    points = list(dict.fromkeys(zip(numbers[::2], numbers[1::2], strict=True)))
    if len(points) < 2 or any(mw1 <= mw0 for (mw0, _), (mw1, _) in pairwise(points)):
        raise ValueError("a piecewise linear cost needs two or more points, at rising MW")
    return [
        (mw, (cost1 - cost0) / (mw1 - mw0))
        for (mw0, cost0), (mw1, cost1) in pairwise(points)
        for mw in (mw0, mw1)
    ]


def _polynomial(coefficients: Sequence[float], low: float, high: float) -> Pairs:
    if not any(coefficients[:-3]):
        square, linear, _ = [0.0, 0.0, 0.0, *coefficients][-3:]
        return [(mw, 2 * square * mw + linear) for mw in (low, high)]
    slope = Polynomial(coefficients[::-1]).deriv()
    bend = float(abs(slope.deriv(2)(linspace(low, high, 50))).max())
    pieces = ceil(min((high - low) * sqrt(bend / (8 * _STRAY)), _MOST_PIECES)) or 1
    return [(mw, float(slope(mw))) for mw in linspace(low, high, pieces + 1).tolist()]
