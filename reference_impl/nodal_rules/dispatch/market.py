"""A SCED case, checked and with every rule applied that does not depend on prices."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from nodal_rules.caps.generic import ConstraintKind, generic_cap
from nodal_rules.caps.parameters import LOW_VOLTAGE_CAP
from nodal_rules.caps.power_balance import PenaltyStep, over_generation_penalty, under_generation_penalty
from nodal_rules.curves import Pairs
from nodal_rules.dispatch.ancillary import Supply, curves_bought, proxy_floors, supply
from nodal_rules.dispatch.case import AncillaryOffer, Resource, ScedCase
from nodal_rules.dispatch.participants import Participant, participant
from nodal_rules.errors import Rejected
from nodal_rules.network.grid import Grid, Limit
from nodal_rules.network.parameters import SHIFT_FACTOR_CUTOFF
from nodal_rules.network.records import Constraint, require_unique
from nodal_rules.network.settlement_points import Weights, load_zone_weights
from nodal_rules.offers.caps import under_ecap
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service

_MOST_MW = 1e9


@dataclass(frozen=True)
class Market:
    grid: Grid
    participants: Sequence[Participant]
    supplies: Sequence[Supply]
    spread: Any
    """The share of each participant's injection (columns) that is at each bus."""
    net_gtbd: float
    demand_curves: dict[Service, Pairs]
    under_generation: Sequence[PenaltyStep]
    over_generation: Sequence[PenaltyStep]
    """Priced as a cost, and so above zero. With no steps, power balance is a hard limit."""
    shadow_price_cap: Callable[[Limit], float]
    """Infinite for a hard limit."""
    ecap_period: bool = False


def market_of(case: ScedCase, rules: Rulebook, ahead: float = 0.0, cutoff: float | None = None) -> Market:
    """`ahead` is the minutes to an interval of the projection."""
    rules = under_ecap(rules, case.ecap_period)
    if not abs(case.gtbd) < _MOST_MW:
        raise Rejected(f"gtbd: {case.gtbd:g} MW is beyond what can be solved to a hundredth of a MW")
    require_unique("resources", (resource.name for resource in case.resources))
    nodes = (resource.bus or resource.name for resource in case.resources)
    grid = Grid(case, rules[SHIFT_FACTOR_CUTOFF] if cutoff is None else cutoff, nodes)
    curves = curves_bought(case, rules)
    floors, offers, forecast = (
        proxy_floors(case, curves, rules),
        _offers_by_resource(case),
        _on_forecast(case),
    )
    zones, participants, supplies, places = load_zone_weights(case), [], [], []
    for resource in case.resources:
        try:
            unit = participant(resource, case, resource.name in forecast and rules.rtc, ahead, rules)
            supplies.append(supply(unit, offers.get(resource.name, ()), floors, case, rules, curves))
            places.append(_place(unit, grid, rules))
        except Rejected as error:
            raise Rejected(f"resources: {resource.name}: {error}") from None
        participants.append(unit)

    def shadow_price_cap(limit: Limit) -> float:
        if _lacks_cap(limit):
            # A limit that holds at the lowest cap holds alike at any other.
            return rules[LOW_VOLTAGE_CAP]
        kind: ConstraintKind = "contingency" if limit.contingency else "base_case"
        return limit.element.shadow_price_cap or generic_cap(kind, limit.element.kv, rules)

    return Market(
        grid,
        participants,
        supplies,
        _spread(places, grid, zones),
        case.gtbd - sum(unit.available_load for unit in participants),  # 6.5.7.3(3)
        curves,
        under_generation_penalty(rules, case.penalty_curve),
        (PenaltyStep(float("inf"), -over_generation_penalty(rules)),),
        shadow_price_cap,
        case.ecap_period,
    )


def _lacks_cap(limit: Limit) -> bool:
    return bool(limit.contingency) and not (limit.element.shadow_price_cap or limit.element.kv)


def require_cap(violated: Limit) -> None:
    if _lacks_cap(violated):
        field = "constraints" if isinstance(violated.element, Constraint) else "branches"
        raise Rejected(
            f"{field}: {violated.name}: kv: is missing, and the cap of a violated N-1 constraint needs it"
        )


def _offers_by_resource(case: ScedCase) -> dict[str, list[AncillaryOffer]]:
    offers = defaultdict(list)
    for offer in case.ancillary_offers:
        offers[offer.resource].append(offer)
    if unknown := sorted(offers.keys() - {resource.name for resource in case.resources}):
        raise Rejected(f"ancillary_offers: {unknown[0]} is not among the Resources")
    return offers


def _on_forecast(case: ScedCase) -> set[str]:
    """6.5.7.2(2): the IRRs that can provide an Ancillary Service, and the other IRRs of their groups."""

    def able(irr: Resource) -> bool:
        return any(irr.capabilities.get(service) for service in irr.qualified_services)

    irrs = [resource for resource in case.resources if resource.kind == "irr"]
    groups = {irr.irr_group for irr in irrs if irr.irr_group and able(irr)}
    return {irr.name for irr in irrs if able(irr) or irr.irr_group in groups}


def _place(unit: Participant, grid: Grid, rules: Rulebook) -> int | str:
    """6.5.7.3(14)(b)(iii): a CLR's bid is spread over its Load Zone. Under NPRR1188, only an ALR's is."""
    kind, bus = unit.resource.kind, unit.resource.bus or unit.resource.name
    if bus not in grid.buses:
        raise Rejected(f"bus: {bus} is not among the buses")
    if unit.sign < 0 and (kind == "alr" or (kind == "clr" and not rules.has("NPRR1188"))):
        if grid.network.buses and (zone := grid.network.buses[grid.buses[bus]].load_zone):
            return zone
        if grid.given or grid.network.branches:
            raise Rejected(f"bus: its bid is spread over a Load Zone, and the buses give {bus} none")
    return grid.buses[bus]


def _spread(places: Sequence[int | str], grid: Grid, zones: dict[str, Weights]) -> Any:
    """A place is the position of a bus, or the name of a Load Zone."""
    size = len(grid.buses)
    buses = [*range(size), *(grid.buses[bus] for shares in zones.values() for bus in shares)]
    weights = [1.0] * size + [share for shares in zones.values() for share in shares.values()]
    starts = np.cumsum([0, *[1] * size, *map(len, zones.values())])
    every = sparse.csc_array((weights, buses, starts), shape=(size, size + len(zones)))
    columns = {zone: column for column, zone in enumerate(zones, size)}
    return every[:, [columns[place] if isinstance(place, str) else place for place in places]]
