"""What the DAM takes and gives. Each list is one flat table, so that it can be one sheet of a workbook."""

from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.commitment.records import (
    ConstraintResult,
    Cost,
    Hour,
    HourResult,
    Outcome,
    PlannedService,
    Resource,
    Span,
    Startup,
    Study,
)
from nodal_rules.curves import Curve
from nodal_rules.network.records import Bus, Kilovolts, Name, ShadowPrice
from nodal_rules.offers.caps import LCAP_PERIOD
from nodal_rules.record import Record, added
from nodal_rules.services import Service
from nodal_rules.units import MW, CapacityPrice, NonNegativeMW, Price

Block = Annotated[
    Literal["no", "variable", "fixed"],
    Field(
        description="`variable`: the same MW in all its hours. `fixed`: all its MW in all its hours, or none."
    ),
]
Point = Annotated[
    Name | None,
    Field(title="Settlement Point", description="A bus, Hub or Load Zone. Without one, the load reference."),
]


class Siting(Record):
    """What 4.5.1(8) needs to know of an Electrical Bus."""

    energized: bool = True
    station: Name | None = None
    kv: Kilovolts | None = Field(None, title="kV")
    priced_as: Name | None = Field(
        None, description="The bus whose LMP ERCOT has chosen for it, when it is dead."
    )


class MarketBus(Siting, Bus):
    row_key = ("name",)


class MarketResource(Resource):
    service_limits: dict[Service, NonNegativeMW] = Field(
        {}, description="The most of each service that its COP, its qualification and 3.18 allow."
    )


class ResourceOffer(Startup, Span):
    """A generator's offer of energy, an ESR's Energy Bid/Offer Curve, or a CLR's Energy Bid Curve."""

    resource: Name
    minimum_energy_offer: Price | None = Field(
        None,
        title="Minimum-Energy Offer",
        description="For each MWh to LSL. A generator gives this and a Startup Offer, or neither: a curve "
        "alone self-commits it. No other Resource gives either.",
    )
    curve: Curve = Field(
        min_length=1,
        description="Nothing clears past its last point. A generator's first price reaches down to its LSL. "
        "An ESR's MW are negative to buy, and its curve reaches to 0 MW at its nearer end's price. A CLR's "
        "MW are all its consumption, at falling prices. It buys at least its LPC, which they must reach.",
    )
    lsl: MW | None = Field(None, title="LSL", description="From the COP, in place of the Resource's.")
    hsl: MW | None = Field(None, title="HSL", description="From the COP, in place of the Resource's.")
    must_run: bool = Field(False, description="For studies: it runs, and is paid for, whatever it costs.")


class EnergyOrder(Span):
    """Either `mw` at one `price`, or a `curve` whose first price reaches back to 0 MW."""

    name: Name = Field(
        description="Unique across offers and bids, though it may have rows for different hours."
    )
    settlement_point: Point = None
    mw: NonNegativeMW | None = Field(None, title="MW")
    price: Price | None = None
    curve: Curve | None = Field(None, min_length=1)
    block: Block = "no"


class PtpBid(Span):
    name: Name
    source: Name
    sink: Name
    mw: NonNegativeMW = Field(title="MW")
    price: CapacityPrice = Field(description="The most it pays for the sink's price less the source's.")
    block: Block = "no"
    linked_to_option: bool = added(
        False, title="linked to an Option", description="It is taken to be eligible under 4.4.6.3."
    )


class ServiceOffer(Span):
    name: Name
    resource: Name | None = Field(None, description="Without one, an Ancillary Service Only Offer.")
    mw: NonNegativeMW = Field(title="MW")
    prices: dict[Service, Annotated[CapacityPrice, Field(ge=0)]] = Field(
        min_length=1, description="Several services are linked: they share the MW."
    )
    offline: bool = Field(
        False,
        title="Off-Line",
        description="Non-Spin from a generator that is not running, nor any other of its train.",
    )
    block: Block = "no"


class ServiceNeed(PlannedService):
    self_arranged: MW = Field(
        0.0,
        description="Net over all QSEs. A negative quantity adds to the need, under RTC+B at the demand "
        "curve's first price.",
    )


class FixedLoad(Span):
    settlement_point: Point = None
    mw: MW = Field(title="MW")


class DamCase(Study):
    buses: tuple[MarketBus, ...] = Field(
        (),
        description="Needed for branches, Hubs and Load Zones. A bus's load is only its distribution factor.",
    )
    study_hours: Hour | None = Field(None, description="For studies. Without it, the whole Operating Day.")
    resources: tuple[MarketResource, ...] = Field((), title="Resources")
    resource_offers: tuple[ResourceOffer, ...] = ()
    energy_only_offers: tuple[EnergyOrder, ...] = ()
    energy_bids: tuple[EnergyOrder, ...] = ()
    ptp_bids: tuple[PtpBid, ...] = Field((), title="PTP bids")
    service_offers: tuple[ServiceOffer, ...] = Field((), title="Ancillary Service Offers")
    plan: tuple[ServiceNeed, ...] = Field((), title="Ancillary Service Plan")
    fixed_loads: tuple[FixedLoad, ...] = Field((), description="For studies: load that has no price.")
    offer_limits: bool = added(
        True, description="For studies: false lifts the limits of 4.4 on an offer's MW, prices and pairs."
    )
    lcap_period: bool = added(False, title="LCAP period", description=LCAP_PERIOD)


class DamHour(HourResult):
    system_lambda: Price = Field(title="System Lambda")


class ResourceAward(Record):
    row_key = ("resource", "hour")

    resource: Name
    hour: Hour
    committed: bool = Field(
        description="Whether it runs, self-committed or not. Not judged for an ESR or a Load Resource."
    )
    mw: MW = Field(title="MW", description="Negative when it buys.")
    make_whole: bool = Field(description="A Three-Part Supply Offer cleared, so 4.6.2.3 may make it whole.")


class Award(Record):
    row_key = ("name", "hour")

    name: Name
    hour: Hour
    mw: MW = Field(title="MW")


class ServiceAward(Record):
    row_key = ("name", "service", "hour")

    name: Name
    service: Service
    hour: Hour
    mw: MW = Field(title="MW")


class ServiceResult(Record):
    row_key = ("service", "hour")

    service: Service
    hour: Hour
    procured: MW
    shortage: MW = Field(description="The plan, less what is self-arranged or procured. Never negative.")
    mcpc: CapacityPrice | None = Field(
        None, title="MCPC", description="None before RTC+B when a need goes wholly unmet."
    )


class PointPrice(Record):
    row_key = ("settlement_point", "hour")

    settlement_point: Name = Field(title="Settlement Point")
    hour: Hour
    price: Price


class PricedConstraint(ConstraintResult):
    shadow_price: ShadowPrice = Field(title="Shadow Price", description="Never negative.")


class DamResult(Outcome):
    objective: Cost = Field(
        description="Bid revenues, less offer costs and penalties. The curve of a self-committed generator, "
        "an ESR or a CLR counts from 0 MW. Under RTC+B it includes the area under "
        "each demand curve from the self-arranged MW to the end of those procured. The gap is a share of the "
        "objective less the area up to each curve's end, which no answer can change."
    )
    hours: tuple[DamHour, ...] = Field(description="Every hour.")
    resource_awards: tuple[ResourceAward, ...] = Field(
        description="Each hour in which a Resource has any offer."
    )
    awards: tuple[Award, ...] = Field(
        description="Each hour of each energy-only offer, energy bid and PTP bid."
    )
    service_awards: tuple[ServiceAward, ...] = Field(
        title="Ancillary Service awards", description="Each hour of each service of each offer."
    )
    services: tuple[ServiceResult, ...] = Field(description="Each hour of each service of the plan.")
    prices: tuple[PointPrice, ...] = Field(
        description="Each hour at every bus, Hub and Load Zone of the case."
    )
    constraints: tuple[PricedConstraint, ...] = Field(description="At least those that have a Shadow Price.")
