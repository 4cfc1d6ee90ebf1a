"""The Ancillary Service Demand Curves of a plan: for SCED, for the DAM and for RUC.

Each curve starts at 0 MW and never rises. Two points at one MW make a step.
"""

from collections.abc import Mapping
from math import inf

from nodal_rules.curves import CapacityCurve, Pairs, Point, as_points, at_least, between, price_below
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.reserves.aordc import Aordc, aordc
from nodal_rules.reserves.blended import blended_curves
from nodal_rules.reserves.hierarchical import hierarchical_curves
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES, Service
from nodal_rules.working import rests_on

Plan = Mapping[Service, float]
DemandCurves = dict[Service, CapacityCurve]


def demand_curves(plan: Plan, rules: Rulebook, curve: Aordc | None = None) -> DemandCurves:
    """4.4.12: the Real-Time curves for the MW of all five services in an hour's Ancillary Service Plan."""
    return {service: as_points(pairs) for service, pairs in demand_pairs(plan, rules, curve).items()}


def demand_pairs(plan: Plan, rules: Rulebook, curve: Aordc | None = None) -> dict[Service, Pairs]:
    """The same curves as plain pairs, which are quicker to make."""
    require_demand_curves(rules)
    check_plan(plan)
    curve = curve or aordc(rules)
    split = blended_curves if rules.has("NPRR1268") else hierarchical_curves
    curves: dict[Service, Pairs] = dict(split(plan, curve, rules))
    curves["reg_down"] = (Point(0.0, curve.voll), Point(plan["reg_down"], curve.voll))
    if rules.has("NPRR1269"):
        curves = {name: _floored(points, plan[name], rules[p.ASDC_FLOOR]) for name, points in curves.items()}
    return {service: curves[service] for service in SERVICES}


def day_ahead_demand_curves(
    plan: Plan, negative_self_arranged: Plan, rules: Rulebook, curve: Aordc | None = None
) -> DemandCurves:
    """4.4.12(3): the Real-Time curves, with each negative self-arranged MW bid at the curve's top price.

    `negative_self_arranged` holds, for any of the services, the sum of the QSEs' negative quantities.
    """
    curves = demand_curves(plan, rules, curve)
    for service, mw in negative_self_arranged.items():
        if mw > 0:
            raise Rejected(f"negative_self_arranged: {service} must be zero or less, found {mw:g}")
        first, *rest = curves[service]
        moved = (Point(point.mw - mw, point.price) for point in (first, *rest))
        curves[service] = (first, *moved) if mw else curves[service]
    return curves


def ruc_demand_curves(plan: Plan, rules: Rulebook, curve: Aordc | None = None) -> DemandCurves:
    """5.5.2(2): the Real-Time curves, with Non-Spin's ending at its plan."""
    curves = demand_curves(plan, rules, curve)
    if rules.has("NPRR1269"):
        curves["non_spin"] = between(curves["non_spin"], 0.0, plan["non_spin"])
    else:
        rests_on("ruc-demand-curves-before-nprr1269")
    return curves


def require_demand_curves(rules: Rulebook) -> None:
    if not rules.rtc:
        raise UnknownRules(f"Ancillary Service Demand Curves need RTC+B, which the rules of {rules} lack.")


def check_plan(plan: Plan) -> None:
    for service in SERVICES:
        if service not in plan:
            raise Rejected(f"plan: {service} is missing; write 0 for a service that is not bought")
        if not 0 <= plan[service] < inf:
            raise Rejected(f"plan: {service} must be zero or more MW, found {plan[service]:g}")


def _floored(curve: Pairs, plan: float, floor: float) -> Pairs:
    """4.4.12(9): at least `floor` up to the plan's MW, and unchanged beyond."""
    if price_below(curve, plan) >= floor:
        return curve
    within = between(curve, 0.0, plan)
    above = [point for point in at_least(within, floor) if point.price > floor]
    reached = at_least(within, floor)[len(above)]
    beyond = between(curve, plan, curve[-1][0]) if curve[-1][0] > plan else ()
    return (*above, reached, Point(plan, floor), *beyond)
