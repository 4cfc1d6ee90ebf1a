"""Compares two curves as price functions, so that the choice of points does not matter."""

from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from nodal_rules.curves import Pairs, price_above, price_below
from nodal_rules.units import MW_TOLERANCE, PRICE_TOLERANCE


class Difference(NamedTuple):
    mw: float
    cause: str
    expected: float | None = None
    actual: float | None = None
    """The two prices at `mw`, where it is the price that differs."""


def price_difference(mw: float, expected: float, actual: float) -> Difference:
    cause = f"at {mw:g} MW the price is {actual:,.2f}, and should be {expected:,.2f}"
    return Difference(mw, cause, expected, actual)


def curve_difference(
    expected: Pairs,
    actual: Pairs,
    span: tuple[float, float] | None = None,
    mw_tolerance: float = MW_TOLERANCE,
    price_tolerance: float = PRICE_TOLERANCE,
) -> Difference | None:
    """Where `actual` is furthest from `expected` over `span`, which defaults to all of `expected`.

    The MW tolerance moves a nearby point onto the expected one and nothing else. A band around the whole
    curve would hide hundreds of dollars on a segment that climbs to the offer cap in 1 MW.
    """
    low, high = span or (expected[0][0], expected[-1][0])
    if not actual:
        return Difference(low, "the curve has no points")
    for (mw0, _), (mw1, _) in pairwise(actual):
        if mw1 < mw0:
            return Difference(mw1, f"the curve runs backwards, from {mw0:g} MW to {mw1:g} MW")
    start, end = actual[0][0], actual[-1][0]
    if start > low + mw_tolerance or end < high - mw_tolerance:
        covered = f"the curve covers {start:g} to {end:g} MW, and must cover {low:g} to {high:g} MW"
        return Difference(low if start > low + mw_tolerance else high, covered)
    if (difference := _furthest(expected, actual, low, high, price_tolerance)) is None:
        return None
    marks = sorted({low, high, *(mw for mw, _ in expected)})
    snapped = [(_nearest(mw, marks, mw_tolerance), price) for mw, price in actual]
    return _furthest(expected, snapped, low, high, price_tolerance) and difference


def _nearest(mw: float, marks: list[float], tolerance: float) -> float:
    at = bisect_left(marks, mw)
    mark = min(marks[max(at - 1, 0) : at + 1], key=lambda mark: abs(mark - mw))
    return mark if abs(mark - mw) <= tolerance + 1e-9 else mw


def _furthest(expected: Pairs, actual: Pairs, low: float, high: float, tolerance: float) -> Difference | None:
    # Both are straight between these MW, so each side of each one is all there is to test. A step at
    # either end of the span prices no MW inside it.
    inner = sorted({mw for mw, _ in (*expected, *actual) if low < mw < high})
    sides = [(low, price_above), *((mw, side) for mw in inner for side in (price_below, price_above))]
    prices = [(mw, side(expected, mw), side(actual, mw)) for mw, side in (*sides, (high, price_below))]
    mw, wanted, found = max(prices, key=lambda row: abs(row[1] - row[2]))
    return None if abs(wanted - found) <= tolerance else price_difference(mw, wanted, found)
