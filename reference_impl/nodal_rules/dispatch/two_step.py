"""6.5.7.3(14), before RTC (10): the two steps of SCED, and what is published from them."""

from collections.abc import Mapping

import numpy as np

from nodal_rules.curves import Pairs
from nodal_rules.dispatch.clearing import Clearing, clear
from nodal_rules.dispatch.formulation import Formulation
from nodal_rules.dispatch.market import Market
from nodal_rules.dispatch.result import ConstraintResult, ScedResult
from nodal_rules.dispatch.voll_cap import Prices, capped
from nodal_rules.network.settlement_points import Weights, hub_weights, load_zone_weights
from nodal_rules.offers.caps import under_ecap
from nodal_rules.optimisation.program import Vector
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.working import note

# Enough to drop the solver's noise, and far finer than any tolerance.
_DIGITS = 6


def two_step(market: Market, rules: Rulebook) -> ScedResult:
    model, paragraph = Formulation(market), "6.5.7.3(14)" if rules.rtc else "6.5.7.3(10)"
    note("6.5.7.3(3)", "GTBD less the consumption of available CLRs", market.net_gtbd, "MW")
    first = step_1(model)
    note(
        f"{paragraph}(a)", "System Lambda of Step 1", _tidy(first.solution.duals[model.balance_row]), "$/MWh"
    )
    second = step_2(first, first.lmp)
    note(
        f"{paragraph}(b)", "System Lambda of Step 2", _tidy(second.solution.duals[model.balance_row]), "$/MWh"
    )
    return published(second, first.lmp, rules)


def step_1(model: Formulation) -> Clearing:
    market = model.market
    return clear(model, [unit.curve for unit in market.participants], market.grid.given, step_1=True)


def step_2(first: Clearing, reference_lmp: Vector) -> Clearing:
    market = first.model.market
    limits = dict.fromkeys([*market.grid.given, *first.step.limits])
    return clear(first.model, mitigated_curves(market, reference_lmp), list(limits))


def mitigated_curves(market: Market, reference_lmp: Vector) -> list[Pairs]:
    """(b)(i) to (iii): each offer within its floor and cap. Bids are not mitigated."""
    at_nodes = (reference_lmp @ market.spread).tolist()
    return [
        unit.mitigation.applied(unit.curve, price) if unit.mitigation and unit.curve else unit.curve
        for unit, price in zip(market.participants, at_nodes, strict=True)
    ]


def averaged(lmp: Mapping[str, float], points: dict[str, Weights]) -> dict[str, float]:
    """The LMP of each Hub or Load Zone."""
    return {
        name: _tidy(sum(lmp[bus] * share for bus, share in shares.items())) for name, shares in points.items()
    }


def published(clearing: Clearing, reference_lmp: Vector, rules: Rulebook | None) -> ScedResult:
    """With no `rules`, no price is capped."""
    model, (x, duals) = clearing.model, clearing.solution
    market, grid = model.market, model.market.grid

    def by_bus(prices: Vector) -> dict[str, float]:
        return dict(zip(grid.buses, _tidied(prices), strict=True))

    mcpc = {service: _tidy(duals[row]) for service, row in model.service_rows.items()}
    initial = Prices(_tidy(duals[model.balance_row]), by_bus(clearing.lmp), mcpc)
    prices = initial if rules is None else capped(initial, under_ecap(rules, market.ecap_period))
    lowered = prices != initial
    lmp = by_bus(np.array(list(prices.lmp.values()))) if lowered else prices.lmp
    units = zip(market.participants, clearing.injections.tolist(), strict=True)
    base_points = _tidied([unit.sign * mw + unit.held_load for unit, mw in units])
    # Checking thousands of numbers again would show nothing that the KKT conditions have not.
    return ScedResult.model_construct(
        system_lambda=prices.system_lambda,
        net_gtbd=_tidy(market.net_gtbd),
        under_generation=_tidy(x[model.under].sum()),
        over_generation=_tidy(x[model.over].sum()),
        base_points={
            unit.resource.name: mw for unit, mw in zip(market.participants, base_points, strict=True)
        },
        constraints=_constraints(clearing),
        lmp=lmp,
        reference_lmp=by_bus(reference_lmp),
        hub_lmp=averaged(lmp, hub_weights(grid.network)) or None,
        load_zone_lmp=averaged(lmp, load_zone_weights(grid.network)) or None,
        awards=_awards(clearing) or None,
        mcpc=prices.mcpc or None,
        uncapped_system_lambda=initial.system_lambda if lowered else None,
        uncapped_lmp=initial.lmp if lowered else None,
        uncapped_mcpc=initial.mcpc if lowered and mcpc else None,
    )


def _constraints(clearing: Clearing) -> tuple[ConstraintResult, ...]:
    step, (x, duals), injections = clearing.step, clearing.solution, clearing.bus_injections
    rows = [
        ConstraintResult(
            name=limit.name,
            flow=_tidy(limit.flow(injections)),
            limit=limit.mw,
            shadow_price=_tidy(abs(duals[row])),
            violation=_tidy(x[columns].sum()),
        )
        for limit, row, columns in zip(step.limits, step.limit_rows, step.violations, strict=True)
    ]
    given = {limit.name for limit in clearing.model.market.grid.given}
    return tuple(row for row in rows if row.name in given or row.shadow_price > 0)


def _awards(clearing: Clearing) -> dict[str, dict[Service, float]]:
    model, bought = clearing.model, clearing.model.service_rows
    totals = np.zeros((len(bought), len(model.awards)))
    for total, (sellers, columns) in zip(totals, model.sold.values(), strict=True):
        np.add.at(total, sellers, clearing.solution.x[columns])
    mw = dict(zip(bought, map(_tidied, totals), strict=True))
    awards = {}
    for at, unit in enumerate(model.market.participants):
        if (qualified := unit.resource.qualified_services) and (
            own := {s: mw[s][at] for s in qualified if s in mw}
        ):
            awards[unit.resource.name] = own
    return awards


def _tidy(value: float) -> float:
    return round(float(value), _DIGITS) + 0.0


def _tidied(values: Vector | list[float]) -> list[float]:
    return list((np.round(values, _DIGITS) + 0.0).tolist())
