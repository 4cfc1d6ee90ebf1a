"""The costs by which RUC chooses: 5.5.2(6) to (9), or (12), (13) and (16) to (18) under RTC+B."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, NamedTuple

from nodal_rules.commitment.records import Startup
from nodal_rules.curves import Point, Points, between
from nodal_rules.errors import Rejected
from nodal_rules.offers.ancillary_operations import proxy_prices
from nodal_rules.parameter import Parameter
from nodal_rules.ruc import parameters as p
from nodal_rules.ruc.records import Constants, Costs, OfferStep
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service

Basis = Literal["submitted", "verifiable", "generic"]


class CommitmentCost(NamedTuple):
    basis: Basis
    startup: Startup
    minimum_energy: float


def check_constants(constants: Constants, rules: Rulebook) -> None:
    bounds: dict[str, Parameter[float]] = {
        "energy_scaling": p.MOST_ENERGY_SCALING,
        "cost_scaling": p.MOST_COST_SCALING,
    }
    if rules.rtc:
        bounds["service_scaling"] = p.MOST_SERVICE_SCALING
    for field, most in bounds.items():
        if (chosen := getattr(constants, field)) is not None and chosen > rules[most]:
            raise Rejected(f"{field}: {chosen:g}% is more than the {rules[most]:g}% allowed")


def _pair(name: str, costs: Costs, startup: str, minimum_energy: str) -> tuple[float, float] | None:
    pair = getattr(costs, startup), getattr(costs, minimum_energy)
    if pair.count(None) == 1:
        raise Rejected(f"{startup}, {minimum_energy}: {name} needs both, or neither")
    return None if None in pair else pair


def approved_costs(name: str, costs: Costs) -> tuple[Basis, float, float]:
    """Verifiable costs where ERCOT has approved them, and otherwise the category's generic ones."""
    if verifiable := _pair(name, costs, "verifiable_startup_cost", "verifiable_minimum_energy_cost"):
        return "verifiable", *verifiable
    if generic := _pair(name, costs, "generic_startup_cost", "generic_minimum_energy_cost"):
        return "generic", *generic
    raise Rejected(f"generic_startup_cost: {name} needs its generic or its verifiable costs")


def commitment_cost(name: str, costs: Costs, constants: Constants, rules: Rulebook) -> CommitmentCost:
    """A quick starter is costed at a share of its approved costs. Any other, at its offer if it made one."""
    if costs.cold_start_time is None:
        raise Rejected(f"cold_start_time: {name} is available to RUC, and needs one")
    submitted = _pair(name, costs, "startup_offer", "minimum_energy_offer")
    if costs.cold_start_time <= rules[p.QUICK_COLD_START] and costs.special_consideration:
        share = constants.cost_scaling / 100
    elif submitted:
        return CommitmentCost("submitted", costs, submitted[1])
    else:
        share = rules[p.CREATED_OFFER_SHARE] / 100
    basis, startup, minimum_energy = approved_costs(name, costs)
    return CommitmentCost(basis, Startup(startup_offer=startup * share), minimum_energy * share)


def energy_price(name: str, kind: str, costs: Costs, constants: Constants, rules: Rulebook) -> float:
    """The proxy price from LSL to HSL. Under RTC+B an ESR has none."""
    if kind == "esr" and rules.rtc:
        return 0.0
    if costs.moc is None:
        raise Rejected(f"moc: {name} needs its Mitigated Offer Cap")
    return costs.moc * constants.energy_scaling / 100


def service_curves(
    kind: str,
    qualified: Collection[Service],
    steps: Sequence[OfferStep],
    width: float,
    floors: Mapping[Service, float],
    constants: Constants,
    rules: Rulebook,
) -> dict[Service, Points]:
    """5.5.2(17) under RTC+B: each offer, or SCED's proxy for it, scaled and extended over `width` MW."""
    if kind == "esr" or not qualified:
        return {service: (Point(0.0, 0.0), Point(width, 0.0)) for service in qualified}
    if constants.service_scaling is None:
        raise Rejected("service_scaling: it is needed to cost Ancillary Services")
    points: dict[Service, list[tuple[float, float]]] = {service: [] for service in qualified}
    for step in sorted(steps, key=lambda step: step.price):
        if (curve := points.get(step.service)) is not None:
            start = curve[-1][0] if curve else 0.0
            curve += [(start, step.price), (start + step.mw, step.price)]
    if not all(points.values()):
        if missing := [service for service in qualified if service not in floors]:
            raise Rejected(f"proxy_floors: {missing[0]} has none, and a Resource needs a proxy offer")
        highest = {service: curve[-1][1] for service, curve in points.items() if curve}
        proxies = proxy_prices(qualified, highest, floors, False, rules)
        points = {service: curve or [(0.0, proxies[service])] for service, curve in points.items()}
    share = constants.service_scaling / 100
    return {
        service: tuple(Point(mw, price * share) for mw, price in between(curve, 0.0, width))
        for service, curve in points.items()
    }
