"""The mitigation of one offer, and the dispute that the VOLL cap can open, as operations."""

from typing import Literal

from pydantic import Field

from nodal_rules.curves import Curve, Point, price_above, price_below
from nodal_rules.dispatch.case import MitigationVariable
from nodal_rules.dispatch.mitigation import floor_of, mitigation_of, mitigation_variable
from nodal_rules.dispatch.parameters import Category
from nodal_rules.errors import Rejected
from nodal_rules.offers.caps import ECAP_PERIOD, under_ecap, voll
from nodal_rules.offers.checks import check_curve
from nodal_rules.operation import operation
from nodal_rules.record import Record, added
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, Price
from nodal_rules.working import note, rests_on


class CategorisedResource(Record):
    kind: Literal["generation", "esr"] = "generation"
    category: Category = Field("other", description="Selects its Mitigated Offer Floor. An ESR has its own.")


class MitigatedOfferFloor(Record):
    floor: Price


def _is_esr(resource: CategorisedResource, rules: Rulebook) -> bool:
    esr = resource.kind == "esr"
    if esr and not rules.rtc:
        raise Rejected("kind: before RTC+B an ESR offers as a Generation Resource")
    return esr


@operation("its Mitigated Offer Floor is found")
def mitigated_offer_floor(resource: CategorisedResource, rules: Rulebook) -> MitigatedOfferFloor:
    """4.4.9.4.2(1): the Mitigated Offer Floor of a Resource's category. Refused: an ESR before RTC+B."""
    floor = floor_of(resource.category, _is_esr(resource, rules), rules)
    return MitigatedOfferFloor(floor=note("4.4.9.4.2(1)", "Mitigated Offer Floor", floor, "$/MWh"))


class OfferInStep1(CategorisedResource):
    offer: Curve = Field(min_length=2, description="The curve of Step 1, with any proxy part.")
    lsl: MW = Field(title="LSL")
    reference_lmp: Price = Field(title="Reference LMP", description="At its Resource Node.")
    mitigated: bool = Field(
        False, title="mitigation flag", description="The test of 3.19.4 makes it subject to the cap."
    )
    moc: Curve | None = Field(
        None, title="MOC", description="Its Mitigated Offer Cap, level beyond its ends."
    )
    mitigation_variable: MitigationVariable = None


class OfferInStep2(Record):
    curve: Curve


@operation("its offer is mitigated")
def mitigated_offer_curve(resource: OfferInStep1, rules: Rulebook) -> OfferInStep2:
    """6.5.7.3(14)(b)(i) and (ii), before RTC (10)(b)(i): the curve that Step 2 uses.

    No price is below the lesser of the Reference LMP and the Mitigated Offer Floor of 4.4.9.4.2. Under
    mitigation, none is above the greater of the MOC and the Reference LMP plus the variable times the MOC at
    LSL. An ESR is capped only above zero MW.

    Refused: an offer or MOC that falls, mitigation with no MOC, a variable above 0.01, and an ESR before
    RTC+B.
    """
    esr = _is_esr(resource, rules)
    check_curve(resource.offer, "offer")
    variable = mitigation_variable(resource.mitigation_variable, rules)
    bounds = mitigation_of(
        resource.category, esr, resource.mitigated, resource.moc, resource.lsl, variable, rules
    )
    clause = "6.5.7.3(14)(b)(ii)" if esr else "6.5.7.3(14)(b)(i)" if rules.rtc else "6.5.7.3(10)(b)(i)"
    note("4.4.9.4.2(1)", "Mitigated Offer Floor", bounds.floor, "$/MWh")
    note(clause, "margin above the Reference LMP", bounds.margin, "$/MWh")
    return OfferInStep2(
        curve=tuple(Point(*pair) for pair in bounds.applied(resource.offer, resource.reference_lmp))
    )


class CappedInterval(Record):
    uncapped_system_lambda: Price = Field(title="uncapped System Lambda", description="Of Step 2.")
    base_point: MW = Field(title="Base Point")
    ldl: MW = Field(title="LDL")
    lmp: Price = Field(title="LMP", description="At the Resource, after the cap.")
    offer: Curve = Field(min_length=1, description="Its Energy Offer Curve or Energy Bid/Offer Curve.")
    moc: Curve = Field(min_length=1, title="MOC")
    ecap_period: bool = added(False, title="ECAP Effective Period", description=ECAP_PERIOD)


class Eligibility(Record):
    eligible: bool = Field(title="eligibility", description="The QSE may dispute under 6.6.9(5).")


@operation("its eligibility for a VOLL cap dispute is decided")
def voll_cap_dispute(interval: CappedInterval, rules: Rulebook) -> Eligibility:
    """6.5.7.3(14)(d)(i) and (ii): whether the cap on System Lambda left a Resource paid less than it offered.

    The offer, capped by the MOC, is read at the Base Point, and at a step it is the price of the last MW.
    The uncapped System Lambda must be above VOLL. Refused: a curve that falls, and rules before RTC+B or with
    NPRR1290.
    """
    if not rules.rtc or rules.has("NPRR1290"):
        raise Rejected("rules: only the wording of RTC+B before NPRR1290 has this dispute")
    check_curve(interval.offer, "offer")
    check_curve(interval.moc, "moc")
    price, next_price = (
        min(side(interval.offer, interval.base_point), side(interval.moc, interval.base_point))
        for side in (price_below, price_above)
    )
    if price <= interval.lmp < next_price:
        rests_on("offer-price-on-a-step")
    cap = voll(under_ecap(rules, interval.ecap_period))
    conditions = (
        note("6.5.7.3(14)(d)", "System Lambda was capped", interval.uncapped_system_lambda > cap),
        note("6.5.7.3(14)(d)(i)", "Base Point above LDL", interval.base_point > interval.ldl),
        note("6.5.7.3(14)(d)(ii)", "LMP below the capped offer", interval.lmp < price),
    )
    return Eligibility(eligible=all(conditions))
