"""Price curves: points of MW and price, joined by straight lines. Two points at one MW make a step."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, repeat
from operator import itemgetter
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

_MW_OF = itemgetter(0)


def as_points(pairs: Iterable[tuple[float, float]]) -> Points:
    """Three times as fast as a call of `Point` for each, which counts on a demand curve."""
    return tuple(map(tuple.__new__, repeat(Point), pairs))


def price_below(curve: Pairs, mw: float) -> float:
    """The price just below `mw`, which at a step is its first price. Flat beyond the curve's ends."""
    at = bisect_left(curve, mw, key=_MW_OF)
    return curve[at][1] if at < len(curve) and curve[at][0] == mw else _price_before(curve, at, mw)


def price_above(curve: Pairs, mw: float) -> float:
    """The price just above `mw`, which at a step is its last price. Flat beyond the curve's ends."""
    return _price_before(curve, bisect_right(curve, mw, key=_MW_OF), mw)


def _price_before(curve: Pairs, at: int, mw: float) -> float:
    """On the piece that ends at this point."""
    if not 0 < at < len(curve):
        return curve[-1 if at else 0][1]
    (mw0, price0), (mw1, price1) = curve[at - 1], curve[at]
    return price0 + (price1 - price0) * (mw - mw0) / (mw1 - mw0)


def between(curve: Pairs, low: float, high: float) -> Points:
    """The part of a curve from `low` to `high` MW, without any step at either end."""
    inside = curve[bisect_right(curve, low, key=_MW_OF) : bisect_left(curve, high, key=_MW_OF)]
    return as_points(((low, price_above(curve, low)), *inside, (high, price_below(curve, high))))


def at_least(curve: Pairs, floor: float) -> Points:
    """The greater of the curve and `floor` at every MW, with a new point where the two cross."""
    points = [Point(curve[0][0], max(curve[0][1], floor))]
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if (price0 - floor) * (price1 - floor) < 0:
            points.append(Point(mw0 + (mw1 - mw0) * (floor - price0) / (price1 - price0), floor))
        points.append(Point(mw1, max(price1, floor)))
    return tuple(points)
