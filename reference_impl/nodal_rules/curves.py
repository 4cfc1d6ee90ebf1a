"""Price curves: points of MW and price, joined by straight lines. Two points at one MW make a step."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, NamedTuple

from nodal_rules.units import MW, Price


class Point(NamedTuple):
    """On the wire a point is `[mw, price]`."""

    mw: MW
    price: Price


@dataclass(frozen=True)
class PriceFunction:
    """Marks a list of points that is compared as a price function, not point by point."""

    unit: str = "$/MWh"


Curve = Annotated[tuple[Point, ...], PriceFunction()]
CapacityCurve = Annotated[tuple[Point, ...], PriceFunction("$/MW/h")]
# For an input that is judged point by point, or a list of pairs that is no function of MW.
Points = tuple[Point, ...]

Pairs = Sequence[tuple[float, float]]


def price_below(curve: Pairs, mw: float) -> float:
    """The price just below `mw`, which at a step is its first price. Flat beyond the curve's ends."""
    if mw <= curve[0][0]:
        return curve[0][1]
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if mw <= mw1:
            return price1 if mw == mw1 else price0 + (price1 - price0) * (mw - mw0) / (mw1 - mw0)
    return curve[-1][1]


def price_above(curve: Pairs, mw: float) -> float:
    """The price just above `mw`, which at a step is its last price. Flat beyond the curve's ends."""
    if mw < curve[0][0]:
        return curve[0][1]
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if mw < mw1:
            return price0 + (price1 - price0) * (mw - mw0) / (mw1 - mw0)
    return curve[-1][1]


def between(curve: Pairs, low: float, high: float) -> Points:
    """The part of a curve from `low` to `high` MW, without any step at either end."""
    inside = (Point(mw, price) for mw, price in curve if low < mw < high)
    return (Point(low, price_above(curve, low)), *inside, Point(high, price_below(curve, high)))


def at_least(curve: Pairs, floor: float) -> Points:
    """The greater of the curve and `floor` at every MW, with a new point where the two cross."""
    points = [Point(curve[0][0], max(curve[0][1], floor))]
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if (price0 - floor) * (price1 - floor) < 0:
            points.append(Point(mw0 + (mw1 - mw0) * (floor - price0) / (price1 - price0), floor))
        points.append(Point(mw1, max(price1, floor)))
    return tuple(points)
