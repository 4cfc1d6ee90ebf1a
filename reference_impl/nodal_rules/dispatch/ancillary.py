"""6.5.7.3(5), (12) and (14)(b)(v): the Ancillary Services that SCED buys, and what each Resource can sell."""

from collections.abc import Collection, Sequence
from math import inf
from typing import NamedTuple

from nodal_rules.curves import Pairs
from nodal_rules.dispatch import parameters as p
from nodal_rules.dispatch.case import AncillaryOffer, Resource, ScedCase, Supplier
from nodal_rules.dispatch.participants import Participant
from nodal_rules.dispatch.statuses import eligible_services
from nodal_rules.errors import Rejected
from nodal_rules.offers.ancillary_operations import price_setters, proxy_price_floor, proxy_prices
from nodal_rules.offers.checks import check_curve
from nodal_rules.reserves.demand_curves import demand_pairs
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES, Service
from nodal_rules.working import rests_on

_UPWARD: dict[Service, float] = {"reg_up": 1.0, "rrs": 1.0, "ecrs": 1.0, "non_spin": 1.0}
_MINUTES_PER_HOUR = 60
_OF_LOADS: dict[Service, Supplier] = {"rrs": "load_rrs", "ecrs": "load_ecrs", "non_spin": "load_non_spin"}


class Segment(NamedTuple):
    """MW that the services which it prices share."""

    mw: float
    prices: dict[Service, float]


class Room(NamedTuple):
    """`energy` times the injection, plus each award times its weight, may not exceed `most`."""

    energy: float
    weights: dict[Service, float]
    most: float


class Supply(NamedTuple):
    capabilities: dict[Service, float]
    segments: list[Segment]
    rooms: list[Room]


_NO_SUPPLY = Supply({}, [], [])


def curves_bought(case: ScedCase, rules: Rulebook) -> dict[Service, Pairs]:
    """The case's own demand curves, or those that 4.4.12 gives its plan."""
    for field in ("plan", "demand_curves", "separate_floors", "ancillary_offers"):
        if getattr(case, field) and not rules.rtc:
            raise Rejected(f"{field}: before RTC+B, SCED awards no Ancillary Services")
    for service, curve in case.demand_curves.items():
        check_curve(curve, f"demand_curves: {service}", falling=True)
        if not curve or curve[0].mw != 0:
            raise Rejected(f"demand_curves: that of {service} must start at 0 MW")
    if case.ancillary_offers and not (case.plan or case.demand_curves):
        raise Rejected("plan: Ancillary Service Offers need a plan or demand curves to clear against")
    return dict(case.demand_curves or (demand_pairs(case.plan, rules) if case.plan else {}))


def _qualified(resource: Resource, bought: Collection[Service]) -> list[Service]:
    return list(filter(bought.__contains__, resource.qualified_services))


def _able(resource: Resource, qualified: Sequence[Service]) -> dict[Service, float]:
    """6.5.7.3(12): the MW that it can be awarded of each service."""
    eligible, capabilities = eligible_services(resource.status, resource.start), resource.capabilities
    return {service: mw for service in qualified if service in eligible and (mw := capabilities.get(service))}


def _priced(resource: Resource, bought: Collection[Service]) -> list[Service]:
    qualified = _qualified(resource, bought)
    return price_setters(qualified, _able(resource, qualified))


def _separate_floors(resource: Resource, case: ScedCase) -> dict[Service, float]:
    """6.5.7.3(5)(d): the floors that differ because it is Off-Line, or gives a sub-type of a service."""
    suppliers = dict(_OF_LOADS) if resource.kind == "load" else {}
    if resource.status == "OFF":
        suppliers["non_spin"] = "off_line_non_spin"
    if resource.ffr:
        suppliers["rrs"] = "ffr_rrs"
    given = case.separate_floors
    return {service: given[supplier] for service, supplier in suppliers.items() if supplier in given}


def proxy_floors(case: ScedCase, curves: dict[Service, Pairs], rules: Rulebook) -> dict[Service, float]:
    """The floors that can be had. One that cannot is refused only if it would price an award."""
    floors = {}
    for service, curve in curves.items():
        try:
            floors[service] = _floor(service, curve, case, rules)
        except Rejected:
            priced = (r for r in case.resources if r.status != "ONRUC" and service in _priced(r, curves))
            if any(service not in _separate_floors(resource, case) for resource in priced):
                raise
    return floors


def _floor(service: Service, curve: Pairs, case: ScedCase, rules: Rulebook) -> float:
    if service in case.proxy_floors:
        return case.proxy_floors[service]
    if not rules.has("NPRR1269"):
        raise Rejected(f"proxy_floors: {service} has none, and without NPRR1269 no formula gives it")
    if service not in case.plan:
        raise Rejected(f"plan: {service} is missing, and its proxy offer floor depends on it")
    return proxy_price_floor(service, case.plan[service], curve, rules)


def supply(
    unit: Participant,
    offers: Sequence[AncillaryOffer],
    floors: dict[Service, float],
    case: ScedCase,
    rules: Rulebook,
    bought: Collection[Service],
) -> Supply:
    resource = unit.resource
    if not (resource.capabilities or resource.qualified or resource.kind == "esr"):
        return _NO_SUPPLY
    qualified = _qualified(resource, bought)
    able = _able(resource, qualified)
    for service in qualified:
        if service not in resource.capabilities and service in eligible_services(
            resource.status, resource.start
        ):
            raise Rejected(f"capabilities: it is qualified for {service}, and telemeters no MW for it")
    if resource.kind == "load" and (
        able.keys() & {"reg_up", "reg_down"} or ("non_spin" in able and len(able) > 1)
    ):
        raise Rejected("capabilities: a Load Resource that is no CLR provides RRS and ECRS, or else Non-Spin")
    storage = _state_of_charge(unit, case, rules) if resource.kind == "esr" and (able or unit.curve) else []
    for room in storage:
        if sum(hours * able.get(service, 0.0) for service, hours in room.weights.items()) > (
            room.most - max(room.energy * unit.low, room.energy * unit.high)
        ):
            rests_on("state-of-charge-equations")
    if not able:
        return Supply({}, [], storage)
    segments, priced = [], price_setters(qualified, able)
    highest: dict[Service, float] = {}
    for offer in offers:
        prices = {}
        for service in priced:
            if (price := getattr(offer, service)) is not None:
                prices[service], highest[service] = price, max(price, highest.get(service, -inf))
        segments.append(Segment(offer.mw, prices))
    ruc_committed = resource.status == "ONRUC"
    quantity = resource.hsl - resource.lsl if resource.kind == "esr" else resource.hsl
    if case.separate_floors:
        floors = floors | _separate_floors(resource, case)
    proxy = Segment(quantity, proxy_prices(priced, highest, floors, ruc_committed, rules))
    return Supply(
        able, [proxy] if ruc_committed else [*segments, proxy], _capacity(unit, able, rules) + storage
    )


def _capacity(unit: Participant, able: dict[Service, float], rules: Rulebook) -> list[Room]:
    """3.18 and 6.5.7.3(12): awards fit within HSL and LSL, and a share of Regulation within HDL and LDL."""
    rooms = [Room(1.0, _UPWARD, unit.ceiling), Room(-1.0, {"reg_down": 1.0}, -unit.floor)]
    # A Load Resource that SCED does not dispatch has no dispatch limits.
    if ("reg_up" in able or "reg_down" in able) and (
        unit.sign < 0 or unit.resource.kind in ("non_irr", "irr", "esr")
    ):
        if rules.has("NPRR1269"):
            share = rules[p.REGULATION_RAMP_SHARE]
        else:
            share = 1.0
            rests_on("ramp-sharing-before-nprr1269")
        rooms += [Room(1.0, {"reg_up": share}, unit.high), Room(-1.0, {"reg_down": share}, -unit.low)]
    return [room for room in rooms if not able.keys().isdisjoint(room.weights)]


def _state_of_charge(unit: Participant, case: ScedCase, rules: Rulebook) -> list[Room]:
    """6.5.7.3(1): sustaining the Base Point and every award keeps the ESR within MinSOC and MaxSOC."""
    soc, least, most = unit.resource.soc, unit.resource.min_soc, unit.resource.max_soc
    if soc is None or least is None or most is None:
        raise Rejected("soc, min_soc, max_soc: an On-Line ESR needs all three")
    if least > most:
        raise Rejected(f"min_soc: {least:g} MWh is above the max_soc of {most:g} MWh")
    hours = (case.energy_duration or rules[p.RAMP_MINUTES]) / _MINUTES_PER_HOUR
    durations = {service: rules[p.DURATIONS[service]] for service in SERVICES}
    charging: dict[Service, float] = {"reg_down": durations.pop("reg_down")}
    # Where the dispatch limits leave no way to stay within the SOC limits, the dispatch limits hold.
    return [
        Room(hours, durations, max(soc - least, hours * unit.low)),
        Room(-hours, charging, max(most - soc, -hours * unit.high)),
    ]
