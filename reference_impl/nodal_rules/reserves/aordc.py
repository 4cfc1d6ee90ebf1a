"""The Aggregate Operating Reserve Demand Curve, from which four of the five demand curves are cut."""

from functools import lru_cache
from itertools import count, takewhile
from math import erfc, floor, sqrt
from typing import NamedTuple

from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import voll
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.rulebook import Rulebook

# Many times ERCOT's whole reserve. It keeps a mistyped σ* from filling the memory.
_HIGHEST_LEVEL = 200_000


def nearest_mw(mw: float) -> int:
    """Halves go up, as in a spreadsheet."""
    return floor(mw + 0.5)


def exceedance(x: float, mean: float, deviation: float) -> float:
    """The Protocols' `1 - pnorm(x, μ, σ)`."""
    return erfc((x - mean) / (deviation * sqrt(2))) / 2


class Aordc(NamedTuple):
    voll: float
    mcl: float
    mean: float
    deviation: float
    lowest_price: float

    def price(self, reserve_level: float) -> float:
        """4.4.12(6)(b): the regression curve."""
        return exceedance(reserve_level - self.mcl, self.mean, self.deviation) * self.voll

    @property
    def points(self) -> tuple[float, ...]:
        """4.4.12(6)(c): the price at the MCL and at each MW after it, while above the lowest price."""
        return _points(self)


@lru_cache(maxsize=8)
def _points(curve: Aordc) -> tuple[float, ...]:
    if curve.price(_HIGHEST_LEVEL) > curve.lowest_price:
        raise Rejected(f"aordc_deviation: the AORDC would run on past {_HIGHEST_LEVEL:,} MW")
    prices = (curve.price(curve.mcl + mw) for mw in count())
    return tuple(takewhile(lambda price: price > curve.lowest_price, prices))


def aordc(rules: Rulebook, mean: float | None = None, deviation: float | None = None) -> Aordc:
    """The AORDC of a rulebook, with ERCOT's μ* and σ* unless others are given."""
    mean = rules[p.AORDC_MEAN] if mean is None else mean
    deviation = rules[p.AORDC_DEVIATION] if deviation is None else deviation
    if deviation <= 0:
        raise Rejected(f"aordc_deviation: must be above zero, found {deviation:g}")
    curve = Aordc(voll(rules), rules[p.MCL], mean, deviation, rules[p.AORDC_LOWEST_PRICE])
    if not curve.points:
        raise Rejected("aordc_mean: the AORDC has no point above its lowest price")
    return curve
