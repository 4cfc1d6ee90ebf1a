"""4.5.1: commit, dispatch, and then price with the commitments and the fixed blocks held."""

from collections.abc import Iterator, Mapping
from itertools import permutations
from statistics import fmean

from nodal_rules.commitment.optimum import Optimum, Proof
from nodal_rules.commitment.program import Vector, total, value
from nodal_rules.commitment.records import tidy
from nodal_rules.commitment.solving import Budget, Cleared, clear, solve_linear
from nodal_rules.commitment.system import System
from nodal_rules.day_ahead.market import Market
from nodal_rules.day_ahead.mcpc import mcpc_cap
from nodal_rules.day_ahead.parameters import PTP_MARGIN
from nodal_rules.day_ahead.points import assigned_lmps
from nodal_rules.day_ahead.records import (
    Award,
    DamCase,
    DamHour,
    DamResult,
    PointPrice,
    PricedConstraint,
    PtpBid,
    ResourceAward,
    ServiceAward,
    ServiceResult,
)
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES
from nodal_rules.units import MW_TOLERANCE
from nodal_rules.working import rests_on

# Where several prices are right, a sliver of free supply and demand picks the one nearest to zero, which is
# that of the last MW awarded. It is a hundred times the solver's own tolerance.
_SLIVER_MW = 1e-5


def clear_market(case: DamCase, rules: Rulebook) -> tuple[Cleared, DamResult]:
    """4.5.1(14), or (12) under RTC+B: a PTP bid that would overpay is withdrawn, and the DAM run again."""
    withdrawn: set[PtpBid] = set()
    budget, market = Budget.of(case), Market(case, rules)
    optimum = Optimum(case, rules, market.system)
    while True:
        cleared = clear(market.system, budget)
        result = _result(market, cleared)
        overpaid = {bid: excess for bid, excess in ptp_overpayments(case, result, rules) if excess > 1e-9}
        if not overpaid:
            _mark_insufficiency(result, rules)
            optimum.keep(Proof.of(cleared))
            return cleared, result
        if len(overpaid) > 1:
            rests_on("dam-ptp-withdrawal")
        withdrawn.add(max(overpaid, key=overpaid.__getitem__))
        market = Market(case, rules, withdrawn)


def _mark_insufficiency(result: DamResult, rules: Rulebook) -> None:
    """4.5.2(1)(d) ranks the services outright, where the penalties rank them by a cent or not at all."""
    for short, other in permutations(result.services, 2):
        if (
            not rules.rtc
            and short.hour == other.hour
            and short.shortage
            and other.procured
            and SERVICES.index(short.service) < SERVICES.index(other.service)
        ):
            rests_on("dam-insufficiency-order")


def ptp_overpayments(case: DamCase, result: DamResult, rules: Rulebook) -> Iterator[tuple[PtpBid, float]]:
    """Each awarded PTP bid, with how far its clearing price is above the most that it may be."""
    prices = {(row.settlement_point, row.hour): row.price for row in result.prices}
    awarded = {(row.name, row.hour) for row in result.awards if row.mw > MW_TOLERANCE}
    for bid in case.ptp_bids:
        hours = [hour for hour in bid.span if (bid.name, hour) in awarded]
        if spreads := [prices[bid.sink, hour] - prices[bid.source, hour] for hour in hours]:
            paid, most = max(spreads) if bid.block == "no" else fmean(spreads), bid.price + rules[PTP_MARGIN]
            if paid <= most < max(spreads) - 1e-9:
                rests_on("dam-ptp-block-price")
            yield bid, paid - most


def reduce_requirements(market: Market, system: System, solution: Vector, further: float = 0.0) -> None:
    """Attachment P, Appendix 2.2: an unmet need is cut to what was met, so no penalty sets its MCPC."""
    for need in () if market.rules.rtc else market.needs.values():
        if (short := value(total(need.unmet), solution)) > _SLIVER_MW:
            (column,) = need.unmet
            system.program.upper[column], system.program.cost[column] = short + further, 0.0


def _priced(market: Market, cleared: Cleared) -> tuple[System, Vector]:
    system = cleared.system.copy()
    reduce_requirements(market, system, cleared.solution.values)
    limits = (known.row for limits in system.limits.values() for known in limits.values())
    for row in (*system.balance.values(), *(need.row for need in market.needs.values()), *limits):
        system.program.lower[system.program.slack(row, 1.0, 0.0, _SLIVER_MW)] = -_SLIVER_MW
    return system, solve_linear(system).duals


def point_prices(market: Market, lmps: Mapping[str, float], system_lambda: float) -> dict[str, float]:
    prices = {name: sum(share * lmps[bus] for bus, share in at.items()) for name, at in market.points.items()}
    buses = {bus.name: bus for bus in market.case.buses}
    return prices | {name: lmp for name, _, lmp in assigned_lmps(buses, lmps, system_lambda)}


def _result(market: Market, cleared: Cleared) -> DamResult:
    system, duals = _priced(market, cleared)
    mw = cleared.solution.values
    lambdas = {hour: float(duals[row]) for hour, row in system.balance.items()}
    lmps = {hour: dict(zip(system.buses, system.lmps(hour, duals).tolist(), strict=True)) for hour in lambdas}
    return DamResult(
        **cleared.status,
        objective=tidy(round(market.worth - cleared.solution.cost, 2)),
        hours=tuple(
            DamHour(
                hour=hour,
                hour_ending=clock.hour_ending,
                repeated_hour=clock.repeated,
                under_generation=tidy(mw[system.under[hour]]),
                over_generation=tidy(mw[system.over[hour]]),
                system_lambda=_price(lambdas[hour]),
            )
            for hour, clock in market.clock.items()
        ),
        resource_awards=tuple(
            ResourceAward(
                resource=name,
                hour=hour,
                committed=(running := bool(mw[unit.on[hour - 1]] > 0.5)),
                mw=tidy(value(output, mw)),
                make_whole=running and (name, hour) in market.three_part_offers,
            )
            for (name, hour), (unit, output) in market.outputs.items()
        ),
        awards=tuple(
            Award(name=name, hour=hour, mw=tidy(value(terms, mw)))
            for (name, hour), terms in market.awards.items()
        ),
        service_awards=tuple(
            ServiceAward(name=name, service=service, hour=hour, mw=tidy(value(terms, mw)))
            for (name, service, hour), terms in market.service_awards.items()
        ),
        services=tuple(_services(market, mw, duals)),
        prices=tuple(
            PointPrice(settlement_point=name, hour=hour, price=_price(price))
            for hour in lambdas
            for name, price in point_prices(market, lmps[hour], lambdas[hour]).items()
        ),
        constraints=tuple(_constraints(cleared, system, duals)),
    )


def _price(amount: float) -> float:
    return tidy(round(amount, 4))


def _services(market: Market, mw: Vector, duals: Vector) -> Iterator[ServiceResult]:
    for (service, hour), need in market.needs.items():
        procured = tidy(value(need.procured, mw))
        shortage = tidy(max(market.planned[service, hour] - procured, 0.0))
        priced = market.rules.rtc or procured or not shortage
        mcpc = _price(min(duals[need.row], mcpc_cap(market.rules))) if priced else None
        yield ServiceResult(service=service, hour=hour, procured=procured, shortage=shortage, mcpc=mcpc)


def _constraints(cleared: Cleared, priced: System, duals: Vector) -> Iterator[PricedConstraint]:
    system, mw = cleared.system, cleared.solution.values
    for hour, limits in priced.limits.items():
        injections = system.injections(hour, mw)
        for name, (limit, row, _) in limits.items():
            if price := _price(abs(duals[row])):
                flow = limit.flow(injections)
                violation = max(flow - limit.mw, limit.lowest - flow, 0.0)
                yield PricedConstraint(
                    constraint=name, hour=hour, flow=tidy(flow), violation=tidy(violation), shadow_price=price
                )
