"""Compares a curve that ERCOT published with the one that the rule builds.

The interpretations in clauses/6.5.7.3-practice.yaml say what a published curve may do beyond the text.
"""

from itertools import groupby

from nodal_rules.curves import Pairs, price_above, price_below
from nodal_rules.units import PRICE_TOLERANCE
from nodalproof.cases.price_functions import Difference, curve_difference, price_difference

# Limits and Output Schedules are published to 0.1 MW, and curves as 32-bit floats.
_FLOAT32 = 1e-3
MW_SLACK = 0.05 + _FLOAT32
PRICE_SLACK = PRICE_TOLERANCE + _FLOAT32


def has_the_same_points(expected: Pairs, published: Pairs, hsl: float, floor: float) -> bool:
    """The quick test that nearly all curves pass: the rule's own points, after any lead-in at the floor."""
    mw, price = expected[0]
    start = 0
    for found_mw, found_price in published:
        if abs(found_price - price) <= PRICE_SLACK and abs(found_mw - mw) <= MW_SLACK:
            break
        if found_price != floor or found_mw > mw or price < floor:
            return False
        start += 1
    else:
        return False
    end = start + len(expected)
    for (mw, price), (found_mw, found_price) in zip(expected, published[start:]):  # noqa: B905
        if abs(found_price - price) > PRICE_SLACK or abs(found_mw - mw) > MW_SLACK:
            return False
    # ERCOT repeats the last point. Beyond the rule's curve nothing is judged.
    for point in published[end:]:
        if point != published[end - 1]:
            return point[0] > mw + MW_SLACK and mw > hsl - MW_SLACK
    return end <= len(published) or mw > hsl + MW_SLACK


def fault(expected: Pairs, published: Pairs, lsl: float, hsl: float, floor: float) -> Difference | None:
    """What is wrong with a published curve: first its prices from LSL to HSL, and then any one point."""
    if not published:
        return Difference(lsl, "no Step 1 curve was published")
    start, end = published[0][0], published[-1][0]
    if start > lsl + MW_SLACK or end < hsl - MW_SLACK:
        cause = f"the curve covers {start:g} to {end:g} MW, and must cover {lsl:g} to {hsl:g} MW"
        return Difference(lsl if start > lsl + MW_SLACK else hsl, cause)
    stray = _stray_point(expected, published, floor)
    if stray is not None and lsl <= stray.mw <= hsl:
        return stray
    if hsl == lsl:
        # With no range the one MW is all there is, and a step there must reach its top.
        wanted, found = price_above(expected, lsl), price_above(published, _nearest(published, lsl))
        return stray or (None if abs(wanted - found) <= PRICE_SLACK else price_difference(lsl, wanted, found))
    return curve_difference(expected, published, (lsl, hsl), MW_SLACK, PRICE_SLACK) or stray


def without_repeats(curve: Pairs) -> Pairs:
    return [point for point, _ in groupby(curve)]


def _nearest(curve: Pairs, mw: float) -> float:
    """The curve's own spelling of `mw`, which a 32-bit float may have moved."""
    return next((own for own, _ in curve if abs(own - mw) <= _FLOAT32), mw)


def _stray_point(expected: Pairs, published: Pairs, floor: float) -> Difference | None:
    """A point that is neither one of the rule's nor on a line between two. Half way up a step is neither."""
    (first, _), (last, _) = expected[0], expected[-1]
    for mw, price in published:
        if not first - MW_SLACK <= mw <= last + MW_SLACK or (price == floor and mw <= first + MW_SLACK):
            continue
        fair = [own_price for own_mw, own_price in expected if -MW_SLACK <= own_mw - mw <= MW_SLACK]
        nearest = min(fair, key=lambda own: abs(own - price), default=None)
        if nearest is None or abs(nearest - price) > PRICE_SLACK:
            on_line = price_below(expected, mw)
            if abs(on_line - price) > PRICE_SLACK:
                return price_difference(mw, on_line if nearest is None else nearest, price)
    return None
