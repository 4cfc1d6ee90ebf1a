"""Grades a DAM result: feasible, within the gap of the best, and priced in line with its own commitment."""

from collections.abc import Iterator
from functools import partial

from nodal_rules.commitment import judging
from nodal_rules.commitment.judging import Claim, none_of, row_faults
from nodal_rules.commitment.optimum import Optimum, Proof
from nodal_rules.commitment.program import total
from nodal_rules.commitment.records import tidy
from nodal_rules.commitment.solving import Budget, Cleared, clear, solve_linear
from nodal_rules.commitment.system import System
from nodal_rules.day_ahead.clearing import clear_market, ptp_overpayments, reduce_requirements
from nodal_rules.day_ahead.market import Market
from nodal_rules.day_ahead.mcpc import mcpc_cap
from nodal_rules.day_ahead.points import assigned_lmps
from nodal_rules.day_ahead.records import DamCase, DamResult
from nodal_rules.operation import Finding
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW_TOLERANCE, PRICE_TOLERANCE

# A price's own tolerance, and the precision to which a sloped curve is solved.
_SPREAD = PRICE_TOLERANCE + 3e-4
_TRADED_MW = 2e-4


def judge_dam(case: DamCase, answer: DamResult, rules: Rulebook) -> Iterator[Finding]:
    market = Market(case, rules)
    optimum = Optimum(case, rules, market.system)
    yield (rows := none_of("one row for each award and price", _row_faults(market, answer)))
    if not rows.holds:
        return
    claims = list(_claims(market, answer))
    held, feasible = judging.held_to(market.system, claims, case)
    yield feasible
    if held is None:
        return
    cost, moved = held.solution.cost, judging.drift(held, claims)
    yield judging.flow_finding(held, answer.constraints, moved)
    yield none_of("shortages and flags", _derived_faults(market, answer))
    yield judging.stated_objective(answer.objective, market.worth - cost, moved)
    yield judging.gap_finding(cost, optimum.proofs(partial(_search, market)), case)
    yield from _of_its_commitment(market, held, answer)
    # Both ends of the path may have been rounded.
    overpaid = (
        bid for bid, excess in ptp_overpayments(case, answer, rules) if excess > 2 * PRICE_TOLERANCE - 1e-4
    )
    yield none_of("PTP Obligation prices", (f"{bid.name} pays more than its bid allows" for bid in overpaid))


def _search(market: Market, gap: float) -> Proof:
    """Only a fixed block can overpay and be withdrawn. Without one, the search needs no prices."""
    case = market.case.model_copy(update={"gap": gap})
    if any(bid.block == "fixed" for bid in case.ptp_bids):
        return Proof.of(clear_market(case, market.rules)[0])
    return Proof.of(clear(market.system.copy(), Budget.of(case)))


def _of_its_commitment(market: Market, held: Cleared, answer: DamResult) -> Iterator[Finding]:
    """The dispatch is solved by itself only where the test of the prices does not prove it the best."""
    own, cost = market.system.copy(), held.solution.cost
    own.program.fix_integers(held.solution.values)
    own.program.curves = dict(held.system.program.curves)
    priced, best = own.copy(), None
    if not market.rules.rtc and any(row.shortage for row in answer.services):
        best = solve_linear(own)
        reduce_requirements(market, priced, best.values, further=MW_TOLERANCE)
    faults, bound = _price_faults(market, priced, answer)
    if best is None and cost - bound > judging.noise(cost):
        best = solve_linear(own)
    lost = max(cost - (best.cost if best else bound), 0.0)
    yield Finding(
        "dollars lost by the dispatch of its commitment", lost <= judging.noise(cost), 0.0, tidy(lost)
    )
    yield none_of("prices of its commitment", faults)


def _row_faults(market: Market, answer: DamResult) -> Iterator[str]:
    points = [*market.points, *(bus.name for bus in market.case.buses)]
    yield from row_faults("hours", answer.hours, ((hour,) for hour in market.clock))
    yield from judging.clock_faults(answer.hours, market.clock)
    yield from row_faults("resource_awards", answer.resource_awards, market.outputs)
    yield from row_faults("awards", answer.awards, market.awards)
    yield from row_faults("service_awards", answer.service_awards, market.service_awards)
    yield from row_faults("services", answer.services, market.needs)
    yield from row_faults("prices", answer.prices, ((name, hour) for name in points for hour in market.clock))
    yield from judging.watch(market.system, answer.constraints)


def _claims(market: Market, answer: DamResult) -> Iterator[Claim]:
    yield from judging.hour_claims(market.system, answer.hours)
    for row in answer.resource_awards:
        unit, output = market.outputs[row.resource, row.hour]
        yield Claim(unit.label(row.hour - 1, "MW"), output, row.mw)
        if unit.resource.kind == "generation":
            yield Claim(
                unit.label(row.hour - 1, "committed"), total([unit.on[row.hour - 1]]), row.committed, 0.0
            )
    for award in answer.awards:
        yield Claim(f"{award.name}, hour {award.hour}: MW", market.awards[award.name, award.hour], award.mw)
    for sold in answer.service_awards:
        terms = market.service_awards[sold.name, sold.service, sold.hour]
        yield Claim(f"{sold.name}, hour {sold.hour}: {sold.service}", terms, sold.mw)
    for bought in answer.services:
        terms = market.needs[bought.service, bought.hour].procured
        yield Claim(f"hour {bought.hour}: {bought.service} procured", terms, bought.procured)


def _derived_faults(market: Market, answer: DamResult) -> Iterator[str]:
    for row in answer.resource_awards:
        if row.make_whole != (row.committed and (row.resource, row.hour) in market.three_part_offers):
            yield f"{row.resource}, hour {row.hour}: make_whole"
    for bought in answer.services:
        shortage = max(market.planned[bought.service, bought.hour] - bought.procured, 0.0)
        if abs(bought.shortage - shortage) > 2 * MW_TOLERANCE:
            yield f"hour {bought.hour}: {bought.service} is short by {shortage:g} MW"


def _price_faults(market: Market, system: System, answer: DamResult) -> tuple[list[str], float]:
    """Offer to buy just under each price and to sell just over it. Right prices leave no gain in either.

    Also gives the least cost with those trades, which no dispatch without them can beat.
    """
    program, faults = system.program, []
    trades: list[tuple[int, str]] = []

    def trade(what: str, price: float, capped: bool = False) -> list[tuple[int, float]]:
        sides = [(program.column(1.0, _SPREAD - price), -1.0, "high")]
        sides += [] if capped else [(program.column(1.0, price + _SPREAD), 1.0, "low")]
        trades.extend((column, f"{what}, {price:,.2f}, is too {way}") for column, _, way in sides)
        return [(column, sign) for column, sign, _ in sides]

    prices = {(row.settlement_point, row.hour): row.price for row in answer.prices}
    buses = {bus.name: bus for bus in market.case.buses}
    for row in answer.hours:
        hour = row.hour
        system.inject(hour, {}, trade(f"hour {hour}: System Lambda", row.system_lambda))
        for name, place in market.points.items():
            system.inject(hour, place, trade(f"hour {hour}: the price at {name}", prices[name, hour]))
        for name, clause, lmp in assigned_lmps(buses, {b: prices[b, hour] for b in buses}, row.system_lambda):
            if abs(prices[name, hour] - lmp) > 2 * PRICE_TOLERANCE:
                faults.append(f"hour {hour}: {clause} gives {name} an LMP of {lmp:,.2f}")
    for bought in answer.services:
        what, cap = f"hour {bought.hour}: the MCPC of {bought.service}", mcpc_cap(market.rules)
        if not market.rules.rtc and bought.procured <= MW_TOLERANCE < bought.shortage:
            continue  # no MW was awarded to set it
        if bought.mcpc is None or bought.mcpc > cap + PRICE_TOLERANCE:
            faults.append(f"{what} is missing or above its cap")
        else:
            need = market.needs[bought.service, bought.hour]
            capped = bought.mcpc >= cap - PRICE_TOLERANCE
            program.entries += [(need.row, *term) for term in trade(what, bought.mcpc, capped)]
    reported = {(row.constraint, row.hour): row for row in answer.constraints}
    for hour, limits in system.limits.items():
        for name, (limit, at, _) in limits.items():
            found = reported.get((name, hour))
            price = found.shadow_price if found else 0.0
            relief = 1.0 if found and found.flow <= limit.lowest + 1.0 and found.flow < 0 else -1.0
            terms = trade(f"hour {hour}: the Shadow Price of {name}", price)
            program.entries += [(at, column, relief * sign) for column, sign in terms]
    best = solve_linear(system)
    return faults + [fault for column, fault in trades if best.values[column] > _TRADED_MW], best.cost
