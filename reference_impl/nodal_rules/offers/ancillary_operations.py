"""6.5.7.3(5) under RTC+B: proxy Ancillary Service Offers, and their price floors."""

from collections.abc import Collection, Mapping
from typing import Literal

from pydantic import Field

from nodal_rules.curves import CapacityCurve, Pairs, price_above, price_below
from nodal_rules.errors import Rejected
from nodal_rules.offers.checks import check_curve, check_limits
from nodal_rules.offers.proxy_parameters import (
    PROXY_ANCILLARY_FLOOR_LIMIT,
    PROXY_ANCILLARY_FLOOR_MARGIN,
    PROXY_ANCILLARY_FLOOR_SHARE,
    RUC_ANCILLARY_OFFER_FLOOR,
)
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.units import MW, CapacityPrice, NonNegativeMW
from nodal_rules.working import note, rests_on

_FLOOR_PARAGRAPH = {"reg_up": "(i)", "rrs": "(ii)", "ecrs": "(iii)", "non_spin": "(iv)", "reg_down": "(v)"}
# (5)(b): each service's paragraph, and the services whose price it may not undercut, which come before it.
LADDER: dict[Service, tuple[str, tuple[Service, ...]]] = {
    "non_spin": ("(iii)", ()),
    "ecrs": ("(ii)", ("non_spin",)),
    "rrs": ("(i)", ("ecrs", "non_spin")),
    "reg_up": ("(i)", ("ecrs", "non_spin")),
    "reg_down": ("(iv)", ()),
}


def proxy_price_floor(service: Service, plan: float, demand_curve: Pairs, rules: Rulebook) -> float:
    """6.5.7.3(5)(c): a cent under the demand curve at 95% of the plan, or under $2,000 if that is less."""
    clause = f"6.5.7.3(5)(c){_FLOOR_PARAGRAPH[service]}"
    quantity = round(plan * rules[PROXY_ANCILLARY_FLOOR_SHARE] / 100, 9)
    if not demand_curve or quantity > demand_curve[-1][0]:
        raise Rejected(f"demand_curve: that of {service} does not reach {quantity:g} MW")
    point = note(
        f"{clause}(B)", f"{service} at {quantity:g} MW", price_below(demand_curve, quantity), "$/MW/h"
    )
    if price_above(demand_curve, quantity) != point:
        rests_on("proxy-floor-on-a-step")
    floor = min(rules[PROXY_ANCILLARY_FLOOR_LIMIT], point) - rules[PROXY_ANCILLARY_FLOOR_MARGIN]
    return note(clause, f"{service} floor", floor, "$/MW/h")


def price_setters(qualified: Collection[Service], sold: Collection[Service]) -> list[Service]:
    """6.5.7.3(5)(b): the qualified services whose floor enters the proxy price of one that is sold."""
    return [s for s in qualified if s in sold or any(s in LADDER[other][1] for other in sold)]


def proxy_prices(
    qualified: Collection[Service],
    highest_submitted: Mapping[Service, float],
    floors: Mapping[Service, float],
    ruc_committed: bool,
    rules: Rulebook,
) -> dict[Service, float]:
    """6.5.7.3(5)(b) and (e): the proxy price of each service that the Resource is qualified for."""
    prices: dict[Service, float] = {}
    for service, (paragraph, lesser_services) in LADDER.items():
        if service not in qualified:
            continue
        submitted = [highest_submitted[service]] if service in highest_submitted else []
        if ruc_committed:
            price = max([rules[RUC_ANCILLARY_OFFER_FLOOR], *submitted])
            clause = "6.5.7.3(5)(e)(ii)" if submitted else "6.5.7.3(5)(e)(i)"
            if submitted and max(highest_submitted.values()) > price:
                rests_on("ruc-highest-ancillary-offer")
        elif service not in floors:
            raise Rejected(f"floors: {service} has none")
        else:
            price, clause = max([floors[service], *submitted]), f"6.5.7.3(5)(b){paragraph}"
            for lesser in lesser_services:
                price = max(price, prices.get(lesser, price))
            for lesser in lesser_services:
                if floors.get(lesser, price) > price:
                    rests_on("proxy-of-an-unqualified-service")
        prices[service] = note(clause, f"{service} price", price, "$/MW/h")
    return prices


class PlannedService(Record):
    row_key = ("service",)
    service: Service
    plan: NonNegativeMW = Field(description="Its quantity in the Ancillary Service Plan")
    demand_curve: CapacityCurve


class PlannedServices(Record):
    services: tuple[PlannedService, ...] = Field(min_length=1)


class ProxyFloors(Record):
    floors: dict[Service, CapacityPrice] = Field(title="floors")


@operation("the proxy Ancillary Service Offer floors are derived")
def proxy_ancillary_floors(planned: PlannedServices, rules: Rulebook) -> ProxyFloors:
    """6.5.7.3(5)(c) under NPRR1269: each service's proxy offer floor, from its demand curve and its plan.

    A step exactly at 95% of the plan is read at its higher price.

    Refused: rules without NPRR1269, a service given twice, and a demand curve that rises or that stops short
    of the MW to be read.
    """
    if not rules.has("NPRR1269"):
        raise Rejected("rules: without NPRR1269, TAC approves the floors and no formula gives them")
    floors: dict[Service, float] = {}
    for row in planned.services:
        if row.service in floors:
            raise Rejected(f"services: {row.service} stands twice")
        check_curve(row.demand_curve, "demand_curve", falling=True)
        floors[row.service] = proxy_price_floor(row.service, row.plan, row.demand_curve, rules)
    return ProxyFloors(floors=floors)


class SubmittedPrice(Record):
    service: Service
    price: CapacityPrice


class AncillaryResource(Record):
    kind: Literal["generation", "esr", "load"] = "generation"
    hsl: MW | None = Field(default=None, title="HSL", description="Of a Generation Resource or an ESR")
    lsl: MW | None = Field(default=None, title="LSL", description="Needed only of an ESR")
    mpc: NonNegativeMW | None = Field(default=None, title="MPC", description="Of a Load Resource")
    ruc_committed: bool = Field(default=False, title="RUC-committed")
    qualified_services: tuple[Service, ...] = Field(min_length=1)
    submitted_prices: tuple[SubmittedPrice, ...] = Field(
        default=(), description="Of each segment that it offered"
    )
    floors: dict[Service, CapacityPrice] = Field(default={}, description="The proxy offer price floors")


class ProxyAncillaryOffer(Record):
    quantity: MW = Field(description="One quantity, linked across the services")
    prices: dict[Service, CapacityPrice] = Field(description="For each qualified service, and no other")


def proxy_quantity(resource: AncillaryResource) -> float:
    """6.5.7.3(5)(a): HSL for a Generation Resource, HSL less LSL for an ESR, and MPC for a Load Resource."""

    def needed(name: str) -> float:
        if (value := getattr(resource, name)) is None:
            raise Rejected(f"{name}: a Resource of the kind {resource.kind} needs one")
        return float(value)

    if resource.lsl is not None and resource.hsl is not None:
        check_limits(resource.lsl, resource.hsl)
    if resource.kind == "load":
        return needed("mpc")
    low = needed("lsl") if resource.kind == "esr" else 0.0
    check_limits(low, needed("hsl"))
    return needed("hsl") - low


@operation("its proxy Ancillary Service Offer is built")
def proxy_ancillary_offer(resource: AncillaryResource, rules: Rulebook) -> ProxyAncillaryOffer:
    """6.5.7.3(5) under RTC+B: the linked Ancillary Service Offer that SCED creates for a Resource.

    A service that it is not qualified for lifts no other's price, and needs no floor. Under RUC the highest
    submitted price is that of the same service.

    Refused: rules before RTC+B, a needed limit left out, LSL above HSL, a Generation Resource's HSL below
    zero, a price for a service that it is not qualified for, and a qualified service with no floor unless it
    is RUC-committed.
    """
    if not rules.rtc:
        raise Rejected("rules: before RTC+B, SCED awards no Ancillary Services")
    highest: dict[Service, float] = {}
    for service, price in sorted((row.service, row.price) for row in resource.submitted_prices):
        if service not in resource.qualified_services:
            raise Rejected(f"submitted_prices: the Resource is not qualified for {service}")
        highest[service] = price
    return ProxyAncillaryOffer(
        quantity=note("6.5.7.3(5)(a)", "quantity", proxy_quantity(resource), "MW"),
        prices=proxy_prices(
            resource.qualified_services, highest, resource.floors, resource.ruc_committed, rules
        ),
    )
