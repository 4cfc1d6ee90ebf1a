"""4.5.1(5) and (8) to (12): distribution factors, and the prices that the optimisation does not give."""

from typing import Literal

from pydantic import Field

from nodal_rules.bounded import HourEnding
from nodal_rules.day_ahead.mcpc import mcpc_cap
from nodal_rules.day_ahead.parameters import KNOWN_FROM
from nodal_rules.day_ahead.records import Siting
from nodal_rules.errors import Rejected
from nodal_rules.network.records import Name, require_unique
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.row_checks import needed, no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.units import CapacityPrice, NonNegativeMW, Price, Ratio
from nodal_rules.working import note, rests_on


class LoadBus(Record):
    row_key = ("bus",)

    bus: Name
    energized: bool = True
    private_use_network: bool = Field(False, title="Private Use Network")
    proxy_day_load: NonNegativeMW | None = Field(None, description="From the State Estimator, in this hour.")
    estimated_load: NonNegativeMW | None = Field(None, description="A Private Use Network's net consumption.")
    forecast_load: NonNegativeMW | None = Field(None, description="Under NPRR1004, by the method of 3.12.")
    preceding_day_load: NonNegativeMW | None = Field(
        None, description="Under NPRR1004, for when no bus has a forecast."
    )


class LoadZone(Record):
    buses: tuple[LoadBus, ...] = Field(min_length=1, description="Those of one Load Zone, for one hour.")


class DistributionFactors(Record):
    factors: dict[Name, Ratio] = Field(description="For every bus. They add up to 1.")


@operation("the Load distribution factors are derived", known_from=KNOWN_FROM)
def load_distribution_factors(zone: LoadZone, rules: Rulebook) -> DistributionFactors:
    """4.5.1(5): the share of a Load Zone's offers and bids that each of its energized buses takes.

    Each energized bus needs the Load that weighs it: `estimated_load` in a Private Use Network, and else
    `proxy_day_load`. Under NPRR1004 that is `forecast_load` if any bus has one, and else
    `preceding_day_load`. A de-energized bus takes 0. A zone with no Load is refused.
    """
    require_unique("buses", (bus.bus for bus in zone.buses))
    forecast = any(bus.forecast_load is not None for bus in zone.buses)

    def load(bus: LoadBus) -> float:
        if not rules.has("NPRR1004"):
            field = "estimated_load" if bus.private_use_network else "proxy_day_load"
        else:
            field = "forecast_load" if forecast else "preceding_day_load"
        if (mw := getattr(bus, field)) is None:
            raise Rejected(f"buses: {bus.bus} needs its {field}")
        return float(mw)

    loads = {bus.bus: load(bus) if bus.energized else 0.0 for bus in zone.buses}
    if not (whole := note("4.5.1(5)", "Load of the zone", sum(loads.values()), "MW")):
        raise Rejected("buses: no energized bus has Load")
    return DistributionFactors(factors={bus: mw / whole for bus, mw in loads.items()})


class Named(Record):
    bus: Name


class PricedBus(Siting, Named):
    row_key = ("bus",)

    lmp: Price | None = Field(None, title="LMP", description="Of an energized bus.")


class PricedBuses(Record):
    system_lambda: Price = Field(title="System Lambda")
    buses: tuple[PricedBus, ...]


class AssignedLmps(Record):
    lmps: dict[Name, Price] = Field(title="LMPs", description="Of the de-energized buses, and no others.")


@operation("the de-energized buses are priced", known_from=KNOWN_FROM)
def de_energized_lmps(facts: PricedBuses, rules: Rulebook) -> AssignedLmps:
    """4.5.1(8): ERCOT's chosen bus; the station's mean at that voltage; the station's mean; System Lambda.

    Only energized buses lend their prices, and each needs its `lmp`. Where a station has both live and dead
    buses, they need their `kv`.
    """
    from nodal_rules.day_ahead.points import assigned_lmps

    require_unique("buses", (bus.bus for bus in facts.buses))
    if unpriced := [bus.bus for bus in facts.buses if bus.energized and bus.lmp is None]:
        raise Rejected(f"buses: {unpriced[0]} is energized, and needs its lmp")
    lmps = {bus.bus: bus.lmp for bus in facts.buses if bus.lmp is not None}
    assigned = assigned_lmps({bus.bus: bus for bus in facts.buses}, lmps, facts.system_lambda)
    return AssignedLmps(
        lmps={bus: note(clause, f"LMP at {bus}", lmp, "$/MWh") for bus, clause, lmp in assigned}
    )


class PastMcpc(Record):
    row_key = ("service", "hour_ending", "repeated")

    service: Service
    hour_ending: HourEnding
    repeated: bool = Field(False, description="True in the second hour ending 2 of the 25-hour day.")
    mcpc: CapacityPrice = Field(title="MCPC")


class ServicePrices(Record):
    shadow_price: CapacityPrice | None = Field(
        None, title="Shadow Price", description="Of one service in one hour. None if it cannot be calculated."
    )
    preceding_day_mcpc: CapacityPrice | None = Field(
        None, title="preceding day's MCPC", description="Of the same service and hour."
    )
    preceding_day_results: tuple[PastMcpc, ...] = added(
        (), title="preceding day's results", description="All its MCPCs, in place of that one."
    )
    service: Service | None = added(None, description="The one to be priced. Needed with those results.")
    hour_ending: HourEnding | None = added(None, description="Needed with those results.")


class Mcpc(Record):
    mcpc: CapacityPrice = Field(title="MCPC")


def _same_hour_of_the_preceding_day(prices: ServicePrices) -> float:
    """4.5.1(11) before RTC+B. Hours are matched by the clock, also after a day of 23 or 25."""
    no_repeats(prices.preceding_day_results, "preceding_day_results")
    service = needed(prices.service, "service", "the preceding day's results")
    hour = needed(prices.hour_ending, "hour_ending", "the preceding day's results")
    rows = (row for row in prices.preceding_day_results if (row.service, row.hour_ending) == (service, hour))
    found = {row.repeated: row.mcpc for row in rows}
    if len(found) > 1:
        rests_on("dam-mcpc-after-the-repeated-hour")
    return needed(found.get(False), "preceding_day_results", f"{service} in hour ending {hour}")


@operation("the Day-Ahead MCPC is set", known_from=KNOWN_FROM)
def day_ahead_mcpc(prices: ServicePrices, rules: Rulebook) -> Mcpc:
    """4.5.1(9) to (11): the Shadow Price, up to SWCAP before RTC+B and to VOLL under NPRR1268.

    Without a Shadow Price the preceding day's MCPC stands in before RTC+B, and the input is refused under it.
    Given as that day's results, it is the one of the same service and hour ending, which must be among them.
    """
    if prices.shadow_price is not None:
        return Mcpc(mcpc=min(prices.shadow_price, mcpc_cap(rules)))
    if rules.rtc:
        raise Rejected("shadow_price: under RTC+B no other price stands in for it")
    if prices.preceding_day_mcpc is not None:
        return Mcpc(mcpc=prices.preceding_day_mcpc)
    if not prices.preceding_day_results:
        raise Rejected("preceding_day_mcpc: it is needed when there is no shadow_price")
    return Mcpc(mcpc=_same_hour_of_the_preceding_day(prices))


class PathPrices(Record):
    day_ahead_source_price: Price | None = Field(
        None, description="Both are none if DASPPs cannot be calculated. One alone is refused."
    )
    day_ahead_sink_price: Price | None = None
    real_time_source_price: Price | None = Field(
        None, description="The mean over the hour. Both are needed without the DASPPs."
    )
    real_time_sink_price: Price | None = None


class CrrPrice(Record):
    path_price: Price = Field(
        description="The sink's price less the source's, before any floor for an Option."
    )
    statement: Literal["day_ahead", "real_time"] = Field(
        description="The Settlement Statement that shows it."
    )


@operation("the CRR's path is priced", known_from=KNOWN_FROM)
def crr_path_price(path: PathPrices, rules: Rulebook) -> CrrPrice:
    """4.5.1(8), and (12) or under RTC+B (10): CRRs settle on DASPPs, or else on Real-Time prices."""
    if path.day_ahead_source_price is not None and path.day_ahead_sink_price is not None:
        return CrrPrice(
            path_price=path.day_ahead_sink_price - path.day_ahead_source_price, statement="day_ahead"
        )
    if path.day_ahead_source_price is not None or path.day_ahead_sink_price is not None:
        raise Rejected("day_ahead_source_price, day_ahead_sink_price: give both, or neither")
    if path.real_time_source_price is None or path.real_time_sink_price is None:
        raise Rejected("real_time_source_price, real_time_sink_price: both are needed without the DASPPs")
    return CrrPrice(path_price=path.real_time_sink_price - path.real_time_source_price, statement="real_time")
