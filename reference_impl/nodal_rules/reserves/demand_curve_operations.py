"""The Ancillary Service Demand Curves as operations."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from nodal_rules.curves import CapacityCurve, price_below
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.reserves.aordc import aordc
from nodal_rules.reserves.aordc_operations import AordcShape, PositiveMW
from nodal_rules.reserves.blended import mcl_quantities
from nodal_rules.reserves.demand_curves import (
    DemandCurves,
    day_ahead_demand_curves,
    demand_curves,
    require_demand_curves,
    ruc_demand_curves,
)
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES, Service
from nodal_rules.units import MW, CapacityPrice, Count, NonNegativeMW


class MclPlan(Record):
    """The MW of each service in one hour's plan, of which three decide the shares of the MCL."""

    reg_up: NonNegativeMW = Field(title="Reg-Up")
    reg_down: NonNegativeMW | None = Field(None, title="Reg-Down", description="Not used")
    rrs: NonNegativeMW = Field(title="RRS")
    ecrs: NonNegativeMW = Field(title="ECRS")
    non_spin: NonNegativeMW | None = Field(None, title="Non-Spin", description="Not used")


class AncillaryServicePlan(MclPlan):
    """The MW of each service in one hour's plan."""

    reg_down: NonNegativeMW = Field(title="Reg-Down")
    non_spin: NonNegativeMW = Field(title="Non-Spin")

    def by_service(self) -> dict[Service, float]:
        return {service: getattr(self, service) for service in SERVICES}


class PlannedHour(Record):
    plan: MclPlan


class MclShares(Record):
    rumw: MW = Field(title="RUMW", description="Reg-Up inside the MCL")
    rrsmw: MW = Field(title="RRSMW", description="RRS inside the MCL")
    ecrsmw: MW = Field(title="ECRSMW", description="ECRS inside the MCL")
    nsmw: MW = Field(title="NSMW", description="Non-Spin inside the MCL")


@operation("the MCL is shared among the services")
def mcl_shares(facts: PlannedHour, rules: Rulebook) -> MclShares:
    """4.4.12(7)(a) under NPRR1268: each service's MW inside the Minimum Contingency Level, not rounded.

    A sum exactly at the MCL takes the last branch. A plan that would leave RRS less than nothing is rejected.
    """
    if not rules.has("NPRR1268"):
        raise UnknownRules(f"The MCL is shared only under NPRR1268, which the rules of {rules} lack.")
    plan = facts.plan
    shares = mcl_quantities({"reg_up": plan.reg_up, "rrs": plan.rrs, "ecrs": plan.ecrs}, rules)
    return MclShares(
        rumw=shares["reg_up"], rrsmw=shares["rrs"], ecrsmw=shares["ecrs"], nsmw=shares["non_spin"]
    )


class CurveRequest(AordcShape):
    plan: AncillaryServicePlan
    market: Literal["RTM", "DAM", "RUC"] = Field("RTM", description="The process that will use the curves")
    negative_self_arranged: dict[Service, Annotated[MW, Field(le=0)]] = Field(
        {}, description="By service, the sum of the QSEs' negative quantities. Only the DAM's curves move"
    )


class Curves(Record):
    reg_up: CapacityCurve = Field(title="Reg-Up")
    reg_down: CapacityCurve = Field(title="Reg-Down")
    rrs: CapacityCurve = Field(title="RRS")
    ecrs: CapacityCurve = Field(title="ECRS")
    non_spin: CapacityCurve = Field(title="Non-Spin")


def _curves(facts: CurveRequest, rules: Rulebook) -> DemandCurves:
    require_demand_curves(rules)
    rules = facts.with_its_voll(rules)
    plan, curve = facts.plan.by_service(), aordc(rules, facts.aordc_mean, facts.aordc_deviation)
    if facts.market == "DAM":
        return day_ahead_demand_curves(plan, facts.negative_self_arranged, rules, curve)
    return (ruc_demand_curves if facts.market == "RUC" else demand_curves)(plan, rules, curve)


@operation("the demand curves are built")
def ancillary_service_demand_curves(facts: CurveRequest, rules: Rulebook) -> Curves:
    """4.4.12, and 5.5.2(2) for RUC: each service's demand curve, from 0 MW to its last MW.

    Under NPRR1268 each curve opens with its MW of `mcl_shares`, to the nearest MW. A 1 MW segment has the
    price of the AORDC's point at which it starts. Reg-Up, and then RRS, takes the first free segment and the
    last at or above its minimum price, with the others at even gaps. A plan that needs more such segments
    than there are is rejected. ECRS has the first turn at what is left, and stops at its plan.

    Without NPRR1268 the first 3,000 MW of the AORDC are worth VOLL. Reg-Up, RRS, ECRS and Non-Spin take it in
    that order, each in 100 points at even gaps, or in two where it is level.

    Non-Spin runs on to the AORDC's end, or to its plan if that is further. In RUC, under NPRR1269, it ends at
    its plan. NPRR1269 lifts each planned MW to $15, and no MW beyond. In the DAM a negative self-arranged
    quantity then adds its MW at the curve's highest price, and moves the rest of the curve out by as much.
    """
    return Curves.model_validate(_curves(facts, rules))


class PriceRequest(CurveRequest):
    quantities: dict[Service, tuple[PositiveMW, ...]] = Field(
        {}, description="By service, the MW at which its curve is to be read"
    )


class CurvePrice(Record):
    row_key: ClassVar = ("service", "mw")

    service: Service
    mw: MW = Field(title="MW")
    price: CapacityPrice = Field(description="What the last MW up to this quantity is worth")


class CurveReadings(Record):
    prices: tuple[CurvePrice, ...]
    last_mw: dict[Service, MW] = Field(title="last MW", description="Where each of the five curves ends")
    point_count: dict[Service, Count] = Field(description="How many points each of the five curves has")


@operation("the demand curves are read")
def demand_curve_prices(facts: PriceRequest, rules: Rulebook) -> CurveReadings:
    """4.4.12, 5.5.2(2): the curves of `ancillary_service_demand_curves`, read at some quantities.

    At a step, the price is the one on its left. A quantity beyond its curve's end is rejected.
    """
    curves, prices = _curves(facts, rules), []
    for service, quantities in facts.quantities.items():
        for mw in dict.fromkeys(quantities):
            if mw > (end := curves[service][-1].mw):
                raise Rejected(f"quantities: the {service} curve ends at {end:g} MW, before {mw:g} MW")
            prices.append(CurvePrice(service=service, mw=mw, price=price_below(curves[service], mw)))
    return CurveReadings(
        prices=tuple(prices),
        last_mw={service: curve[-1].mw for service, curve in curves.items()},
        point_count={service: len(curve) for service, curve in curves.items()},
    )
