"""What the proxy tables assume of their inputs, which is less than 4.4.9.3.1 asks of an offer."""

from itertools import pairwise

from nodal_rules.curves import Pairs
from nodal_rules.errors import Rejected


def check_limits(low: float, high: float, names: tuple[str, str] = ("lsl", "hsl")) -> None:
    if low > high:
        raise Rejected(f"{names[0]}: {low:g} MW is above the {names[1]} of {high:g} MW")


def check_curve(curve: Pairs, name: str, falling: bool = False) -> None:
    """MW never falls, and price never falls along an offer or rises along a bid."""
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if mw1 < mw0:
            raise Rejected(f"{name}: its MW fall from {mw0:g} to {mw1:g}")
        if price1 > price0 if falling else price1 < price0:
            raise Rejected(
                f"{name}: its price {'rises' if falling else 'falls'} from {price0:g} to {price1:g}"
            )
