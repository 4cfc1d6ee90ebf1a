"""The proxy energy curves of 6.5.7.3, as operations."""

from datetime import date

from pydantic import Field

from nodal_rules.curves import Curve, Point
from nodal_rules.errors import Rejected
from nodal_rules.offers.bids import clr_curve
from nodal_rules.offers.caps import ECAP_PERIOD, under_ecap
from nodal_rules.offers.criteria_parameters import MOST_BID_PAIRS
from nodal_rules.offers.proxy import Built, ResourceKind, generation_curve, ruc_curve
from nodal_rules.offers.storage import esr_curve
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW
from nodal_rules.working import note

# The day on which NPRR1092 was posted, with the oldest text of 6.5.7.3 that is at hand. The tables did differ
# earlier: ERCOT's curves of 2014 climb in 0.01 MW.
PROXY_TABLES_KNOWN_FROM = date(2021, 8, 11)


class GenerationResource(Record):
    lsl: NonNegativeMW = Field(title="LSL")
    hsl: NonNegativeMW = Field(
        title="HSL", description="After a RUC transition, that of the new configuration"
    )
    kind: ResourceKind = "non_irr"
    offer: Curve | None = Field(default=None, description="The submitted Energy Offer Curve")
    output_schedule: NonNegativeMW | None = Field(default=None, title="Output Schedule")
    incremental_offer: Curve | None = Field(default=None, description="A DSR's, over MW of output")
    decremental_offer: Curve | None = Field(default=None, description="A DSR's, over MW of output")
    ruc_committed: bool = Field(default=False, title="RUC-committed")
    qse_committed_hsl: NonNegativeMW | None = Field(
        default=None,
        title="QSE-committed HSL",
        description="The HSL of the On-Line Combined Cycle configuration that RUC moved the train out of",
    )
    outage_schedule_adjustment: bool = Field(
        default=False,
        title="Outage Schedule Adjustment",
        description="The hour is in an Advance Action Notice, and some Resource received an adjustment",
    )
    switched: bool = Field(
        default=False, description="RUC switched it, or part of its train, in from EMRSWGR"
    )
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)


class EnergyStorageResource(Record):
    lsl: MW = Field(title="LSL", description="Negative when it can charge")
    hsl: MW = Field(title="HSL")
    offer: Curve | None = Field(default=None, description="The submitted Energy Bid/Offer Curve")
    output_schedule: MW | None = Field(default=None, title="Output Schedule")


class ControllableLoadResource(Record):
    lpc: NonNegativeMW = Field(title="LPC")
    mpc: NonNegativeMW = Field(title="MPC")
    bid: Curve | None = Field(default=None, description="As submitted: MW from zero up, at falling prices")
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)


class ProxyCurve(Record):
    curve: Curve = Field(description="Covers at least the Resource's range. Empty when it has no curve")
    proxy: bool = Field(title="proxy marking", description="ERCOT built the curve, in whole or in part")


def _answer(built: Built, marking: str) -> ProxyCurve:
    curve = note(
        built.clause, "curve", tuple(Point(*pair) for pair in dict.fromkeys(built.curve)), "MW @ $/MWh"
    )
    return ProxyCurve(curve=curve, proxy=note(marking, "marked as proxy", built.proxy))


@operation("its proxy Energy Offer Curve is built", known_from=PROXY_TABLES_KNOWN_FROM)
def proxy_offer_curve(resource: GenerationResource, rules: Rulebook) -> ProxyCurve:
    """6.5.7.3(4): the Energy Offer Curve that SCED uses for a Generation Resource, and its proxy marking.

    RUC's tables come first, then a DSR's, an offer, an IRR's table and the Output Schedule. An offer is
    not held to the offer cap here. The caps and VOLL are those of the rules' day, and LCAP held from April to
    December 2021. A DSR that lacks either of its two offers is treated as any other non-IRR.

    The Outage Schedule Adjustment counts only under NPRR930, where it comes before RUC's other tables, and
    `switched` only under NPRR1019. Until then, give the offer that 6.4.4.1 sets for a switched Resource. A
    curve is a proxy unless it is the submitted offer unchanged, and under RUC it always is.

    A table's point 1 MW from another is left out unless it falls strictly between its neighbours, and so is
    the point at -$249.99 before a cheaper offer. An Output Schedule at or below LSL, or above HSL, takes the
    place of that limit. A DSR's offers are level beyond their ends.

    Refused: LSL above HSL; an offer with negative MW, or whose MW or price falls; no offer and no Output
    Schedule where a table needs one; a DSR whose curve would fall at its schedule (`decremental_offer`); a
    QSE-committed HSL that is not below HSL; a transition or a switch without RUC (`ruc_committed`); a DSR
    under RTC+B, or a DSR's offers on another kind (`kind`).
    """
    rules = under_ecap(rules, resource.ecap_period)
    lsl, hsl, offer = resource.lsl, resource.hsl, resource.offer
    if offer and offer[0].mw < 0:
        raise Rejected("offer: a Generation Resource cannot offer negative MW")
    if resource.ruc_committed:
        adjusted = resource.outage_schedule_adjustment
        built = ruc_curve(rules, lsl, hsl, offer, resource.qse_committed_hsl, adjusted, resource.switched)
    elif resource.qse_committed_hsl is not None or resource.switched:
        raise Rejected("ruc_committed: only RUC switches a Resource in, or moves it to another configuration")
    else:
        dsr_offers = resource.incremental_offer, resource.decremental_offer
        built = generation_curve(rules, lsl, hsl, offer, resource.output_schedule, resource.kind, *dsr_offers)
    return _answer(built, "6.5.7.3(11)" if rules.rtc else "6.5.7.3(9)")


@operation("its proxy Energy Bid/Offer Curve is built", known_from=PROXY_TABLES_KNOWN_FROM)
def proxy_bid_offer_curve(resource: EnergyStorageResource, rules: Rulebook) -> ProxyCurve:
    """6.5.7.3(6) under RTC+B: the Energy Bid/Offer Curve that SCED uses for an ESR, and its proxy marking.

    A curve comes before an Output Schedule, and is no proxy if it covers LSL to HSL. It is not held to the
    offer cap or to ten pairs here. Refused: rules before RTC+B, LSL above HSL, and a curve whose MW or price
    falls.
    """
    built = esr_curve(rules, resource.lsl, resource.hsl, resource.offer, resource.output_schedule)
    return _answer(built, "6.5.7.3(13)")


@operation("its proxy energy bid is built", known_from=PROXY_TABLES_KNOWN_FROM)
def proxy_energy_bid(resource: ControllableLoadResource, rules: Rulebook) -> ProxyCurve:
    """6.5.7.3(8), before RTC (6): the bid that SCED uses for a CLR, over its MW of consumption.

    A bid that covers LPC to MPC once it is moved to end at MPC is no proxy. With no bid, NPRR1188 gives a
    proxy at VOLL. Without NPRR1188 the curve is then empty and no proxy: the bid that 6.4.3.1(3) creates as
    the Adjustment Period ends is an input, like a submitted one.

    Refused: LPC above MPC, and a bid with negative MW, or whose MW fall or whose price rises. Under RTC+B a
    bid of over ten pairs is refused too.
    """
    if resource.bid and resource.bid[0].mw < 0:
        raise Rejected("bid: a CLR cannot bid negative MW")
    if resource.bid and rules.rtc and len(resource.bid) > (most := rules[MOST_BID_PAIRS]):
        raise Rejected(f"bid: it has {len(resource.bid)} price/quantity pairs, and may have {most} at most")
    built = clr_curve(under_ecap(rules, resource.ecap_period), resource.lpc, resource.mpc, resource.bid)
    return _answer(built, built.clause)
