"""Tests anyone's answer to a SCED case, so that every correct solver passes whichever optimum it chose.

MW must be within their tolerance of one optimal dispatch, and prices within theirs of one set of optimal
prices. Step 2 is judged on the answer's own Reference LMPs, once they are found to be optimal for Step 1.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from nodal_rules.dispatch.clearing import Clearing, including
from nodal_rules.dispatch.formulation import Formulation
from nodal_rules.dispatch.judged_claims import Claim, claimed_lmps, claimed_prices, claimed_quantities
from nodal_rules.dispatch.market import Market
from nodal_rules.dispatch.result import ScedResult
from nodal_rules.dispatch.two_step import averaged, step_1, step_2
from nodal_rules.dispatch.voll_cap import Prices, capped
from nodal_rules.network.grid import Limit
from nodal_rules.network.settlement_points import hub_weights, load_zone_weights
from nodal_rules.offers.caps import under_ecap
from nodal_rules.operation import Finding
from nodal_rules.optimisation.optimal_set import nearest, optimal_duals, optimal_points
from nodal_rules.optimisation.program import Region, Vector
from nodal_rules.optimisation.recall import recalling
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW_TOLERANCE, PRICE_TOLERANCE

# The reference's own solver noise must not count against an answer.
_NOISE = 1e-5
# Rounding to cents takes the whole tolerance. Among hundreds of prices some lie so near a half cent that the
# least error of a solver rounds them the other way, so that error has a tenth of a cent of its own.
_PRICE_ALLOWANCE = PRICE_TOLERANCE + 0.001
_MOST_FINDINGS = 100


Group = tuple[str, list[Finding]]


def judge(market: Market, answer: ScedResult, rules: Rulebook) -> Iterator[Finding]:
    # The context must end before the caller goes on, so nothing is yielded within it.
    with recalling():
        groups = list(_groups(market, answer, rules))
    for title, findings in groups:
        yield from _abridged(title, findings)


def _groups(market: Market, answer: ScedResult, rules: Rulebook) -> Iterator[Group]:
    listed = {row.name: market.grid.limit(row.name) for row in answer.constraints}
    coverage = list(_coverage(market, answer, listed))
    yield "tables", coverage
    if not all(finding.holds for finding in coverage):
        return
    solved = step_1(Formulation(market))
    first = _watching(solved, [], step_1=True)
    # Only prices that are the reference's own to the last digit may stand in for the answer's.
    duals, findings = _priced(first, claimed_lmps(first, answer.reference_lmp, "Reference LMP"), _NOISE / 10)
    yield "Reference LMPs", findings
    reference_lmp = replace(first, solution=first.solution._replace(duals=duals)).lmp
    optimal = all(finding.holds for finding in findings)
    if not optimal or np.abs(reference_lmp - solved.lmp).max() < _NOISE:
        reference_lmp = solved.lmp
    injections = np.array(
        [(answer.base_points[u.resource.name] - u.held_load) * u.sign for u in market.participants]
    )
    touched = market.grid.overloaded(market.spread @ injections, listed, most=None, margin=MW_TOLERANCE)
    # Each of these would fail below too, but a very wrong answer has too many of them to put in a program.
    if hidden := [limit.name for limit in touched if _beyond_rounding(limit, market, injections)]:
        yield "limits", [Finding("limits that are exceeded and not listed", False, [], hidden[:10])]
        return
    watched = [*(limit for limit in listed.values() if limit), *touched]
    groups = list(_second_step(step_2(solved, reference_lmp), watched, answer, injections))
    # A system may round its Reference LMPs before it mitigates, and among many offers that moves prices.
    stated = np.array([answer.reference_lmp[bus] for bus in market.grid.buses])
    if optimal and not _hold(groups) and np.abs(stated - reference_lmp).max() > _NOISE:
        others = list(_second_step(step_2(solved, stated), watched, answer, injections))
        groups = others if _hold(others) else groups
    yield from groups
    yield "derived prices", list(_derived(market, answer, _initial_prices(answer), rules))


def _hold(groups: Sequence[Group]) -> bool:
    return all(finding.holds for _, findings in groups for finding in findings)


def _second_step(
    solved: Clearing, watched: Sequence[Limit], answer: ScedResult, injections: Vector
) -> Iterator[Group]:
    second, initial = _watching(solved, watched, step_1=False), _initial_prices(answer)
    yield "limits", list(_feasibility(second, answer, injections))
    # Offers within half a cent of each other count as tied, as prices that close count as equal.
    points = partial(optimal_points, second.step.program, second.solution, PRICE_TOLERANCE)
    yield (
        "quantities",
        _met(second.solution.x, points, claimed_quantities(second, answer), MW_TOLERANCE, MW_TOLERANCE)[1],
    )
    yield "prices", _priced(second, claimed_prices(second, answer, initial), _PRICE_ALLOWANCE)[1]


def _abridged(title: str, findings: list[Finding]) -> list[Finding]:
    """A whole market's thousands of findings would bury a report. The first few stand, and the wrong ones."""
    if len(findings) <= _MOST_FINDINGS:
        return findings
    wrong = [finding for finding in findings if not finding.holds]
    count = Finding(f"how many of the {len(findings):,} {title} are wrong", not wrong, 0, len(wrong))
    return [*(wrong or findings)[: _MOST_FINDINGS // 5], count]


def _coverage(market: Market, answer: ScedResult, listed: Mapping[str, Limit | None]) -> Iterator[Finding]:
    network, prices = market.grid.network, _initial_prices(answer)
    names = {unit.resource.name for unit in market.participants}
    tables: dict[str, tuple[Set[str], Set[str]]] = {
        "Base Points": (names, set(answer.base_points)),
        "LMPs": (set(market.grid.buses), answer.lmp.keys() & prices.lmp.keys()),
        "Reference LMPs": (set(market.grid.buses), set(answer.reference_lmp)),
        "Hub LMPs": (set(hub_weights(network)), set(answer.hub_lmp or ())),
        "Load Zone LMPs": (set(load_zone_weights(network)), set(answer.load_zone_lmp or ())),
        "MCPCs": (set(market.demand_curves), set(answer.mcpc or ()) & set(prices.mcpc)),
    }
    missing = [
        f"{table}: {name}" for table, (wanted, given) in tables.items() for name in sorted(wanted - given)
    ]
    yield Finding("results that are missing", not missing, [], missing[:10])
    unknown = [name for name, limit in listed.items() if limit is None]
    unknown += sorted({*answer.base_points, *(answer.awards or ())} - names)
    unknown += [f"{len(answer.constraints) - len(listed)} repeated constraints"] * (
        len(answer.constraints) > len(listed)
    )
    yield Finding("results for what the case does not have", not unknown, [], unknown[:10])


def _initial_prices(answer: ScedResult) -> Prices:
    initial = answer.uncapped_system_lambda
    return Prices(
        answer.system_lambda if initial is None else initial,
        answer.uncapped_lmp or answer.lmp,
        answer.uncapped_mcpc or answer.mcpc or {},
    )


def _beyond_rounding(limit: Limit, market: Market, injections: Vector) -> bool:
    """Whether it is exceeded even if each Base Point, and the violation, is off by the whole tolerance."""
    factors = limit.shift_factors @ market.spread
    excess = abs(factors @ injections + limit.fixed_flow) - limit.mw
    return bool(excess > (MW_TOLERANCE + _NOISE) * (np.abs(factors).sum() + 1))


def _watching(clearing: Clearing, watched: Sequence[Limit], step_1: bool) -> Clearing:
    """The step with each limit that the flow just reaches too, since any of them may carry a price."""
    known = {limit.name for limit in clearing.step.limits}
    clearing = including(clearing, [limit for limit in watched if limit.name not in known], step_1)
    known, grid = {limit.name for limit in clearing.step.limits}, clearing.model.market.grid
    reached = grid.overloaded(clearing.bus_injections, known, step_1, most=None, margin=MW_TOLERANCE)
    return including(clearing, reached, step_1)


def _priced(clearing: Clearing, claims: Sequence[Claim], enough: float) -> tuple[Vector, list[Finding]]:
    optima = partial(optimal_duals, clearing.step.program, clearing.solution)
    return _met(clearing.solution.duals, optima, claims, _PRICE_ALLOWANCE, enough)


def _met(
    point: Vector, optima: Callable[[], Region], claims: Sequence[Claim], tolerance: float, enough: float
) -> tuple[Vector, list[Finding]]:
    """The optimum that is nearest to the claims, and how each compares with it.

    If the optimum at hand, `point`, is within `enough` of every claim, no other is looked for.
    """
    starts = np.cumsum([0, *(len(claim.terms) for claim in claims)])
    columns = np.fromiter((column for claim in claims for column in claim.terms), int)
    weights = np.fromiter((weight for claim in claims for weight in claim.terms.values()), float)
    reading = sparse.csr_array((weights, columns, starts), shape=(len(claims), len(point)))
    claimed = np.array([claim.value - claim.constant for claim in claims])
    if not np.abs(reading @ point - claimed).max() <= enough:
        point = nearest(optima(), reading, claimed, tolerance)
    return point, [
        _close(f"{claim.name}, against the nearest optimum", value + claim.constant, claim.value, tolerance)
        for claim, value in zip(claims, (reading @ point).tolist(), strict=True)
    ]


def _close(name: str, expected: float, actual: float, tolerance: float) -> Finding:
    return Finding(name, abs(expected - actual) <= tolerance + _NOISE, round(expected, 4) + 0.0, actual)


def _feasibility(clearing: Clearing, answer: ScedResult, injections: Vector) -> Iterator[Finding]:
    """The plainest faults, by name. The claims that follow would find them too."""
    market = clearing.model.market
    supplied = float(injections.sum()) + answer.under_generation - answer.over_generation
    yield _close("net GTBD", market.net_gtbd, answer.net_gtbd, MW_TOLERANCE)
    yield _close("power balance", market.net_gtbd, supplied, MW_TOLERANCE * (len(injections) + 1))
    slack = MW_TOLERANCE + _NOISE
    units = zip(market.participants, injections, strict=True)
    outside = [unit.resource.name for unit, mw in units if not unit.low - slack <= mw <= unit.high + slack]
    yield Finding("Base Points outside their dispatch limits", not outside, [], outside[:10])
    limits = {limit.name: limit.mw for limit in clearing.step.limits}
    for row in answer.constraints:
        yield _close(f"limit of {row.name}", limits[row.name], row.limit, MW_TOLERANCE)


def _derived(market: Market, answer: ScedResult, initial: Prices, rules: Rulebook) -> Iterator[Finding]:
    """Prices that follow from the answer's other prices. Each figure in a formula may have been rounded."""
    prices, network = capped(initial, under_ecap(rules, market.ecap_period)), market.grid.network
    if (
        prices != initial
        or answer.uncapped_system_lambda is not None
        or answer.uncapped_lmp
        or answer.uncapped_mcpc
    ):
        yield _close(
            "System Lambda under the VOLL cap", prices.system_lambda, answer.system_lambda, PRICE_TOLERANCE
        )
        for bus in market.grid.buses:
            yield _close(
                f"LMP at {bus} under the VOLL cap", prices.lmp[bus], answer.lmp[bus], 3 * PRICE_TOLERANCE
            )
        for service in market.demand_curves:
            claimed = (answer.mcpc or {})[service]
            yield _close(
                f"MCPC of {service} under the VOLL cap", prices.mcpc[service], claimed, PRICE_TOLERANCE
            )
    for points, given in (
        (hub_weights(network), answer.hub_lmp),
        (load_zone_weights(network), answer.load_zone_lmp),
    ):
        for name, price in averaged(answer.lmp, points).items():
            yield _close(f"LMP of {name}", price, (given or {})[name], 2 * PRICE_TOLERANCE)
