"""5.5.2: the RUC optimisation, and the offers that it works from."""

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.commitment.records import Cost
from nodal_rules.errors import Rejected
from nodal_rules.offers.checks import check_limits
from nodal_rules.operation import Finding, operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.ruc import costs
from nodal_rules.ruc.parameters import KNOWN_FROM
from nodal_rules.ruc.records import Constants, Costs, OfferStep, RucCase, RucResult
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.units import MW, NUMBER, Price, Unit

# A proxy price is a thousandth of a price, so it is held to a thousandth of the usual half cent.
ProxyPrice = Annotated[float, NUMBER, Unit("$/MWh", 5e-6)]


def _judge(case: RucCase, answer: RucResult, rules: Rulebook) -> Iterable[Finding]:
    from nodal_rules.ruc.judge import judge_ruc

    return judge_ruc(case, answer, rules)


@operation("RUC is run", known_from=KNOWN_FROM, judge=_judge)
def ruc_commitment(case: RucCase, rules: Rulebook) -> RucResult:
    """5.5.2(1): the cheapest commitments, beyond the COPs, that serve the forecast securely.

    Costs are those of `ruc_offers`. What a COP has On-Line stays so, though a train may move to a
    configuration with a higher HSL. A train gives Off-Line Non-Spin from one configuration, and only while
    none runs. An overload that nothing else clears is cleared as far as it can be without more under- or
    over-generation, with the fewest hours of decommitted QFs, then of other Resources, then before RTC+B the
    least Ancillary Service capacity. To commit an OFFNS unit takes back all its Non-Spin.

    A Resource is OUT in an hour for which the COP has no row. Where the COP has several configurations of a
    train On-Line, the one with the largest HSL stands, or of equals the first listed, and the others count
    as OUT. Where several are On-Line at the start, DRUC keeps the one with the most hours in that state. If
    those hours do not decide it, or in HRUC, the input is rejected.

    A candidate needs its costs only if it can start in time, and then so do the other available
    configurations of its train. No MOC is needed for a Resource that has no MW to move between. Only the
    services that an hour's plan buys are offered in that hour, and enter each other's proxy prices.

    ONEMR counts as ON. An ONTEST unit stays at its LSL, an ESR at 0 MW, and gives no service. A synchronous
    condenser gives RRS and ECRS up to its HSL, and energy only once committed, at the costs of an OFF unit.

    An ESR starts each hour at its HBSOC, has no losses, and must stay within MinSOC and MaxSOC with all its
    services deployed. Before RTC+B it pays the proxy price on what it discharges, and charges for nothing.
    Under RTC+B each HBSOC is first moved to the nearest that the hour before can reach, within that hour's
    MW and SOC limits. Its energy, plus each service times its deployment factor and duration, then pays the
    SOC penalty on each MWh by which it misses the next hour's HBSOC, where the COP has it On-Line then. The
    cases also pass a Round Trip Efficiency from 60% up, an hour that starts where the last one ended, and
    an HBSOC that is moved by the MW limits alone.

    Input that the day's rules have no place for is rejected: a plan, Ancillary Service Offers, capabilities
    or ONSC before RTC+B, and responsibilities, ONREG, ONRR, ONECRS or OFFNS under it. So are responsibilities
    that a status or its limits cannot carry, and an HBSOC outside its own hour's MinSOC and MaxSOC. An ESR's
    limits may lie on one side of 0 MW only under RTC+B.
    """
    from nodal_rules.commitment.optimum import Optimum
    from nodal_rules.ruc.engine import Engine
    from nodal_rules.ruc.recommending import proof_of, recommend, result

    engine = Engine(case, rules)
    optimum = Optimum(case, rules, engine.system)
    system, best = recommend(engine)
    optimum.keep(proof_of(engine, system, best))
    return result(engine, best)


class OfferFacts(Costs, Constants):
    kind: Literal["generation", "esr"] = "generation"
    status: Literal["ON", "OFF", "EMR"] = Field(description="In its COP.")
    lsl: MW = Field(title="LSL")
    hsl: MW = Field(title="HSL")
    qualified_services: Annotated[tuple[Service, ...], AnyOrder] = Field((), description="Under RTC+B.")
    service_offers: tuple[OfferStep, ...] = Field((), title="Ancillary Service Offers")


class ProxyStep(Record):
    row_key = ("service", "up_to")

    service: Service
    up_to: MW = Field(description="Steps at one price are one step. The last ends at HSL less LSL.")
    price: Annotated[float, NUMBER, Unit("$/MW/h", 5e-6)]


class RucOffers(Record):
    """The first five are for a generator whose status is OFF."""

    basis: costs.Basis | None = None
    startup_cost: Cost | None = Field(None, description="Of a hot start.")
    minimum_energy_cost: Price | None = None
    settlement_startup_cost: Cost | None = Field(None, description="Only where it submitted no offer.")
    settlement_minimum_energy_cost: Price | None = None
    energy_price: ProxyPrice = Field(description="For all output from LSL to HSL.")
    service_steps: tuple[ProxyStep, ...] = Field(title="proxy Ancillary Service Offers")


@operation("its offers for RUC are made", known_from=KNOWN_FROM)
def ruc_offers(facts: OfferFacts, rules: Rulebook) -> RucOffers:
    """5.5.2(6) to (9), or (12), (13) and (16) to (18) under RTC+B: what RUC takes a Resource to cost.

    Its approved costs are the verifiable ones, or else the generic ones. An OFF generator under special
    consideration that starts cold within an hour is costed at those times 1HRLESSCOSTSCALING, whatever it
    offered. Any other is costed at its offer, or else at those costs. Settlement takes them unscaled.

    The energy price is the MOC times the energy scaling, and under RTC+B 0 for an ESR. Each qualified service
    has its submitted steps, cheapest first and extended at the highest price, or else one step at its proxy
    price. That is the greatest of its floor and the proxy prices of the qualified services that it may not
    undercut: ECRS and Non-Spin for Reg-Up and RRS, and Non-Spin for ECRS. There, an offered service's proxy
    price is no less than its highest step. Each price is multiplied by the service scaling, and an ESR's is
    0.

    A constant above its bound is rejected: 0.1% for the two scalings, and 100% for 1HRLESSCOSTSCALING. So are
    an LSL above the HSL and, before RTC+B, qualified services and Ancillary Service Offers.
    """
    name, width = "the Resource", facts.hsl - facts.lsl
    costs.check_constants(facts, rules)
    check_limits(facts.lsl, facts.hsl)
    if not rules.rtc and (facts.qualified_services or facts.service_offers):
        raise Rejected("qualified_services, service_offers: RUC procures Ancillary Services only under RTC+B")
    services = facts.qualified_services, facts.service_offers, width, facts.proxy_floors
    ends = {
        (service, price): mw
        for service, curve in costs.service_curves(facts.kind, *services, facts, rules).items()
        for mw, price in curve
    }
    offers = RucOffers(
        energy_price=costs.energy_price(name, facts.kind, facts, facts, rules),
        service_steps=tuple(ProxyStep(service=s, up_to=mw, price=price) for (s, price), mw in ends.items()),
    )
    if facts.status != "OFF" or facts.kind == "esr":
        return offers
    basis, startup, minimum_energy = costs.commitment_cost(name, facts, facts, rules)
    found = {"basis": basis, "startup_cost": startup.startup_offer, "minimum_energy_cost": minimum_energy}
    if facts.startup_offer is None:
        _, found["settlement_startup_cost"], found["settlement_minimum_energy_cost"] = costs.approved_costs(
            name, facts
        )
    return offers.model_copy(update=found)
