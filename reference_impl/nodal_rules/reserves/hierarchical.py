"""The split before NPRR1268: Reg-Up, RRS, ECRS and Non-Spin take the AORDC one after another."""

from collections.abc import Mapping

from nodal_rules.curves import Point, Points
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.reserves.aordc import Aordc
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.working import rests_on


def hierarchical_curves(
    plan: Mapping[Service, float], curve: Aordc, rules: Rulebook
) -> dict[Service, Points]:
    """4.4.12(6) before NPRR1268: each service takes the dearest part of the AORDC that is left."""
    rests_on("aordc-below-the-mcl")
    rests_on("asdc-linear-approximation")
    curves: dict[Service, Points] = {}
    start = 0.0
    for service in ("reg_up", "rrs", "ecrs"):
        curves[service] = _approximation(curve, start, plan[service], rules)
        start += plan[service]
    last_point = curve.mcl + len(curve.points) - 1
    curves["non_spin"] = _approximation(curve, start, max(last_point - start, plan["non_spin"]), rules)
    return curves


def _approximation(curve: Aordc, start: float, width: float, rules: Rulebook) -> Points:
    """4.4.12(7) before NPRR1268: `width` MW of the AORDC from `start`, as evenly spaced points."""
    count = rules[p.APPROXIMATION_POINTS]
    if start >= curve.mcl:
        return _slope(curve, start, 0.0, width, count)
    flat = min(curve.mcl - start, width)
    level = (Point(0.0, curve.voll), Point(flat, curve.voll))
    return level if flat == width else (*level, *_slope(curve, start, flat, width, count - len(level)))


def _slope(curve: Aordc, start: float, first: float, last: float, count: int) -> Points:
    gaps = max(count - 1, 1)
    quantities = [*(first + (last - first) * n / gaps for n in range(gaps)), last]
    return tuple(Point(mw, curve.price(start + mw)) for mw in quantities)
