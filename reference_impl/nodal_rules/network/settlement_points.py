"""Hubs and Load Zones, as weights on buses. A price or a Shift Factor there is the weighted sum."""

from collections import defaultdict

from nodal_rules.errors import Rejected
from nodal_rules.network.records import Network

Weights = dict[str, float]


def hub_weights(network: Network) -> dict[str, Weights]:
    """3.5.2: a Hub is the simple average of its Hub Buses, and each of those of its Electrical Buses."""
    hubs: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for bus in network.buses:
        for hub in dict.fromkeys(bus.hubs):
            hubs[hub][bus.hub_bus or bus.name].append(bus.name)
    return {
        hub: {bus: 1 / len(hub_buses) / len(buses) for buses in hub_buses.values() for bus in buses}
        for hub, hub_buses in hubs.items()
    }


def load_zone_weights(network: Network) -> dict[str, Weights]:
    """A Load Zone weighs its buses by their load."""
    zones: dict[str, Weights] = defaultdict(dict)
    for bus in network.buses:
        if bus.load_zone:
            zones[bus.load_zone][bus.name] = max(bus.load, 0.0)
    totals = {zone: sum(loads.values()) for zone, loads in zones.items()}
    for zone, total in totals.items():
        if total == 0:
            raise Rejected(f"buses: Load Zone {zone} has no load by which to weigh its buses")
    return {zone: {bus: mw / totals[zone] for bus, mw in loads.items()} for zone, loads in zones.items()}
