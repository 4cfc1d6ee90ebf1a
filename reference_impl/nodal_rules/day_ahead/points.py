"""Settlement Points as shares of energized buses, and the prices of the buses that are dead."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import fmean

from nodal_rules.commitment.system import N, Weights, without_branches
from nodal_rules.day_ahead.criteria_parameters import SIMILAR_REACTANCE
from nodal_rules.day_ahead.records import MarketBus, PtpBid, Siting
from nodal_rules.errors import Rejected
from nodal_rules.network.records import Network, require_unique
from nodal_rules.network.settlement_points import hub_weights, load_zone_weights
from nodal_rules.rulebook import Rulebook


def energized(network: N, buses: Sequence[MarketBus]) -> N:
    require_unique("buses", (bus.name for bus in buses))
    dead = {bus.name for bus in buses if not bus.energized}
    if not dead:
        return network
    if len(dead) == len(buses):
        raise Rejected("buses: none is energized")
    lost = frozenset(b.name for b in network.branches if b.from_bus in dead or b.to_bus in dead)
    constraints = (
        row.model_copy(
            update={"shift_factors": {b: f for b, f in row.shift_factors.items() if b not in dead}}
        )
        for row in network.constraints
    )
    live = {"buses": tuple(bus for bus in buses if bus.energized), "constraints": tuple(constraints)}
    return without_branches(network, lost).model_copy(update=live)


def aggregates(network: Network) -> dict[str, Weights]:
    """4.5.1(5), (6): a Load Zone is spread by its buses' Load, and a Hub by its definition."""
    zones, hubs = load_zone_weights(network), hub_weights(network)
    require_unique("buses, Hubs and Load Zones", [*(bus.name for bus in network.buses), *zones, *hubs])
    return {**zones, **hubs}


def electrically_similar(
    bids: Iterable[PtpBid], points: Mapping[str, Weights], network: Network, rules: Rulebook
) -> Iterator[PtpBid]:
    """4.4.6.2(1): the bids between Settlement Points at one bus, or at the ends of a very short branch."""
    ties = {
        frozenset((branch.from_bus, branch.to_bus))
        for branch in network.branches
        if abs(branch.reactance) < rules[SIMILAR_REACTANCE]
    }
    places = {name: [bus for bus, share in at.items() if share] for name, at in points.items()}
    for bid in bids:
        match places[bid.source], places[bid.sink]:
            case [source], [sink] if bid.source != bid.sink:
                if source == sink or frozenset((source, sink)) in ties:
                    yield bid


def assigned_lmps(
    buses: Mapping[str, Siting], lmps: Mapping[str, float], system_lambda: float
) -> Iterator[tuple[str, str, float]]:
    """4.5.1(8): each de-energized bus, with the paragraph that prices it and its LMP."""
    live: dict[str | None, list[str]] = defaultdict(list)
    for name, bus in buses.items():
        if bus.energized and bus.station is not None:
            live[bus.station].append(name)
    for name, bus in buses.items():
        if bus.energized:
            continue
        if bus.priced_as is not None and bus.priced_as not in buses:
            raise Rejected(f"buses: {name} is priced as {bus.priced_as}, which is not among them")
        station = live[bus.station]
        if station and any(buses[n].kv is None for n in (name, *station)):
            raise Rejected(
                f"buses: those of station {bus.station} need their kv, since {name} is de-energized"
            )
        if bus.priced_as is not None and buses[bus.priced_as].energized:
            yield name, "4.5.1(8)(a)", lmps[bus.priced_as]
        elif same_voltage := [n for n in station if buses[n].kv == bus.kv]:
            yield name, "4.5.1(8)(b)(i)", fmean(lmps[n] for n in same_voltage)
        elif station:
            yield name, "4.5.1(8)(b)(ii)", fmean(lmps[n] for n in station)
        else:
            yield name, "4.5.1(8)(b)(iii)", system_lambda
