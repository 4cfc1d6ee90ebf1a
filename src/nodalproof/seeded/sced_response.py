"""What a Resource would do at given prices, near enough to set limits by. No answer is taken from it."""

from collections.abc import Sequence
from itertools import pairwise

from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row

LOADS = ("clr", "esr_clr", "load")
OFF_LINE = ("OFF", "OUT")
_RUC_FLOOR, _IRR_PROXY, _RAMP_MINUTES = 250, 1500, 5


def mw_at(curve: Sequence[Sequence[float]], price: float) -> float:
    """Where a curve with no level piece has this price. Otherwise its nearer end."""
    for (mw0, price0), (mw1, price1) in pairwise(curve):
        if (share := (price - price0) / (price1 - price0)) < 1:
            return mw0 + max(share, 0) * (mw1 - mw0)
    return curve[-1][0]


def wanted(unit: Row, price: float) -> float:
    """Its output, or its consumption, if it could ramp at once."""
    lsl: float = unit["lsl"]
    hsl: float = unit["hsl"]
    if unit["status"] in OFF_LINE:
        return 0.0
    if unit["status"] == "ONRUC":
        return hsl if price > _RUC_FLOOR else lsl
    if bid := unit.get("bid"):
        return hsl - float(bid[-1][0]) + mw_at(bid, price) if price < bid[0][1] else lsl
    if offer := unit.get("offer"):
        mw = hsl if price > offer[-1][1] else mw_at(offer, price)
        return max(lsl, min(hsl, max(mw, mw_at(unit["moc"], price)) if unit.get("moc") else mw))
    if unit["kind"] == "irr":
        return hsl if price > _IRR_PROXY else hsl - 1
    return float(unit.get("output_schedule", 0.9 * hsl))


def injection(unit: Row, mw: float) -> float:
    return 0.0 if unit["kind"] == "load" else -mw if unit["kind"] in LOADS else mw


def telemeter(draws: Draws, unit: Row, mw: float, rtc: bool) -> float:
    """Give it telemetry near `mw`, and return what it can then reach. One in five cannot get there."""
    lsl: float = unit["lsl"]
    hsl: float = unit["hsl"]
    if unit["status"] in OFF_LINE or unit["kind"] == "load":
        unit["output"] = round(mw, 3)
        return mw
    pace = (hsl - lsl) * (draws.between(0.03, 0.08) if unit["kind"] == "non_irr" else draws.between(0.1, 0.2))
    up, down = round(pace, 2), round(pace * draws.between(0.9, 1.3), 2)
    output = round(max(lsl, min(hsl, mw + _RAMP_MINUTES * pace * draws.between(-1.25, 1.25))), 3)
    fall, rise = (up, down) if unit["kind"] in LOADS else (down, up)
    ldl, hdl = max(lsl, output - _RAMP_MINUTES * fall), min(hsl, output + _RAMP_MINUTES * rise)
    unit |= {"output": output, "ramp_up": up, "ramp_down": down}
    if not rtc:
        unit |= {"ldl": round(ldl, 3), "hdl": round(hdl, 3)}
    return max(ldl, min(hdl, mw))
