"""The input of a SCED run."""

from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.curves import CapacityCurve, Curve, Points
from nodal_rules.dispatch.parameters import Category
from nodal_rules.dispatch.statuses import Start, Status
from nodal_rules.network.records import Name, Network
from nodal_rules.offers.caps import ECAP_PERIOD
from nodal_rules.record import AnyOrder, Record, added
from nodal_rules.services import Service
from nodal_rules.units import MW, NUMBER, CapacityPrice, Charge, NonNegativeMW, Ratio, Unit

Kind = Literal["non_irr", "irr", "dsr", "esr", "clr", "alr", "esr_clr", "load"]
LOAD_KINDS = frozenset({"clr", "alr", "esr_clr", "load"})
Supplier = Literal["off_line_non_spin", "ffr_rrs", "load_rrs", "load_ecrs", "load_non_spin"]
RampRate = Annotated[float, NUMBER, Unit("MW/min"), Field(ge=0)]
MitigationVariable = Annotated[
    Annotated[Ratio, Field(ge=0)] | None,
    Field(description="Share of the MOC at LSL added to the Reference LMP. At most, and unless given, 0.01."),
]


class Resource(Record):
    row_key = ("name",)

    name: Name = Field(title="Resource")
    kind: Kind = Field(
        "non_irr",
        description="`alr` is an Aggregate Load Resource with a bid, `esr_clr` the charging side of an ESR "
        "before RTC+B, and `load` a Load Resource that is no CLR.",
    )
    bus: Name | None = Field(None, description="Its Resource Node. Unless given, a bus with its own name.")
    status: Status = Field(
        "ON",
        description="As telemetered. `ONRUC` marks a RUC-committed Resource. For a Load Resource, `ON` "
        "stands for its own On-Line status, such as `ONL`.",
    )
    start: Start | None = added(
        None,
        description="Why it is in STARTUP, if ERCOT deployed its Non-Spin or dispatched it as a QSGR.",
    )
    lsl: MW = Field(title="LSL", description="A Load Resource's LPC.")
    hsl: MW = Field(title="HSL", description="A Load Resource's MPC.")
    ldl: MW | None = Field(
        None, title="LDL", description="Unless given: by 6.5.7.2, or with no ramp rates LSL."
    )
    hdl: MW | None = Field(
        None, title="HDL", description="Unless given: by 6.5.7.2, or with no ramp rates HSL."
    )
    output: MW | None = Field(
        None, title="telemetered MW", description="A Load Resource's is its consumption."
    )
    ramp_up: RampRate | None = Field(None, description="The Normal Ramp Rate up.")
    ramp_down: RampRate | None = Field(None, description="The Normal Ramp Rate down.")
    forecast: NonNegativeMW | None = Field(
        None, description="An IRR's intra-hour forecast: its HSL once it or its group can provide a service."
    )
    irr_group: Name | None = Field(None, title="IRR Group")
    in_outage: bool | None = Field(None, title="in Outage", description="An ESR that is not may not be out.")

    offer: Curve | None = Field(None, description="As submitted: an Energy Offer Curve or Bid/Offer Curve.")
    bid: Curve | None = Field(None, description="A CLR's, as submitted: MW from zero up, at falling prices.")
    output_schedule: MW | None = Field(
        None,
        title="Output Schedule",
        description="Used if it has no offer. A Generation Resource's telemetered MW, if given, stand for a "
        "missing one, and under RTC+B replace that of a QF.",
    )
    incremental_offer: Curve | None = Field(None, description="A DSR's.")
    decremental_offer: Curve | None = Field(None, description="A DSR's.")
    qse_committed_hsl: NonNegativeMW | None = Field(
        None, title="QSE-committed HSL", description="Of the configuration that RUC moved a train out of."
    )
    switched: bool = Field(False, description="RUC switched it in from EMRSWGR.")

    category: Category = Field("other", description="Selects its Mitigated Offer Floor. An ESR has its own.")
    mitigated: bool = Field(False, description="The test of 3.19.4 makes it subject to mitigation.")
    moc: Curve | None = Field(
        None, title="MOC", description="Its Mitigated Offer Cap, level beyond its ends."
    )

    capabilities: dict[Service, NonNegativeMW] = Field({}, description="The telemetered MW of each service.")
    qualified: Annotated[tuple[Service, ...], AnyOrder] | None = Field(
        None, description="The services it is qualified for. Unless given, those under `capabilities`."
    )
    ffr: bool = added(False, title="FFR", description="It gives its RRS as Fast Frequency Response.")
    soc: Charge | None = Field(
        None, title="SOC", description="An ESR's. Needed if SCED can move or award it."
    )
    min_soc: Charge | None = Field(None, title="MinSOC")
    max_soc: Charge | None = Field(None, title="MaxSOC")

    @property
    def qualified_services(self) -> tuple[Service, ...]:
        return tuple(self.capabilities) if self.qualified is None else self.qualified


class AncillaryOffer(Record):
    """One submitted segment. Its MW are linked: the services that it prices share them."""

    resource: Name = Field(title="Resource")
    mw: NonNegativeMW = Field(title="MW")
    reg_up: CapacityPrice | None = Field(None, title="Reg-Up")
    reg_down: CapacityPrice | None = Field(None, title="Reg-Down")
    rrs: CapacityPrice | None = Field(None, title="RRS")
    ecrs: CapacityPrice | None = Field(None, title="ECRS")
    non_spin: CapacityPrice | None = Field(None, title="Non-Spin")


class ScedCase(Network):
    gtbd: MW = Field(
        title="GTBD", description="As LFC determines it, with the consumption of CLRs still in it."
    )
    resources: tuple[Resource, ...] = Field(min_length=1, title="Resources")
    mitigation_variable: MitigationVariable = None
    penalty_curve: Points | None = Field(
        None,
        description="Before RTC+B, in place of Attachment P's: each step's last MW short, and its price.",
    )
    outage_schedule_adjustment: bool = Field(
        False,
        title="Outage Schedule Adjustment",
        description="One is in effect, which matters under NPRR930.",
    )
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)

    plan: dict[Service, NonNegativeMW] = Field(
        {},
        title="Ancillary Service Plan",
        description="Gives the demand curves of 4.4.12 and the proxy floors.",
    )
    demand_curves: dict[Service, CapacityCurve] = Field(
        {}, description="In place of those of 4.4.12. Only the services that have one are then bought."
    )
    proxy_floors: dict[Service, CapacityPrice] = Field(
        {},
        description="In place of those of 6.5.7.3(5)(c), which need NPRR1269 and the service's plan. "
        "A floor is needed only where it can price an award.",
    )
    separate_floors: dict[Supplier, CapacityPrice] = added(
        {},
        description="6.5.7.3(5)(d): in place of the service's proxy floor, for Non-Spin from a Resource "
        "that is OFF, for RRS as FFR, and for the other services of a Load Resource that is no CLR.",
    )
    ancillary_offers: tuple[AncillaryOffer, ...] = Field((), title="Ancillary Service Offers")
    energy_duration: Annotated[float, NUMBER, Unit("min"), Field(gt=0)] | None = Field(
        None, description="How long a State of Charge must sustain a Base Point. Unless given, five minutes."
    )
