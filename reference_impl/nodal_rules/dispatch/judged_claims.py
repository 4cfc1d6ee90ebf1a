"""What an answer to SCED says, as sums of a step's variables or of its duals, for the judge to test."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from nodal_rules.dispatch.clearing import Clearing
from nodal_rules.dispatch.result import ScedResult
from nodal_rules.dispatch.voll_cap import Prices
from nodal_rules.optimisation.program import Vector


class Claim(NamedTuple):
    """That `value` is `constant` plus the weighted sum of some variables, or of some duals."""

    name: str
    value: float
    terms: Mapping[int, float]
    constant: float = 0.0


def claimed_quantities(clearing: Clearing, answer: ScedResult) -> list[Claim]:
    model, step, rows = clearing.model, clearing.step, {row.name: row for row in answer.constraints}
    claims = [
        Claim("under-generation", answer.under_generation, dict.fromkeys(model.under, 1.0)),
        Claim("over-generation", answer.over_generation, dict.fromkeys(model.over, 1.0)),
    ]
    for column, (unit, blocks) in enumerate(zip(model.market.participants, model.awards, strict=True)):
        name = unit.resource.name
        claims.append(
            Claim(f"Base Point of {name}", answer.base_points[name], {column: unit.sign}, unit.held_load)
        )
        awards = (answer.awards or {}).get(name, {})
        claims += [
            Claim(
                f"{service} award of {name}",
                awards.get(service, 0.0),
                dict.fromkeys(blocks.get(service, ()), 1.0),
            )
            for service in {**blocks, **awards}
        ]
    by_participant = model.market.spread.T
    for limit, columns in zip(step.limits, step.violations, strict=True):
        row = rows.get(limit.name)
        claims.append(
            Claim(f"violation of {limit.name}", row.violation if row else 0.0, dict.fromkeys(columns, 1.0))
        )
        if row:
            factors = _terms(range(by_participant.shape[0]), by_participant @ limit.shift_factors)
            claims.append(Claim(f"flow on {limit.name}", row.flow, factors, limit.fixed_flow))
    return claims


def claimed_lmps(clearing: Clearing, lmp: Mapping[str, float], title: str) -> list[Claim]:
    rows, buses = [clearing.model.balance_row, *clearing.step.limit_rows], clearing.model.market.grid.buses
    weights = np.array([np.ones(len(buses)), *(limit.shift_factors for limit in clearing.step.limits)])
    return [Claim(f"{title} at {bus}", lmp[bus], _terms(rows, weights[:, at])) for bus, at in buses.items()]


def claimed_prices(clearing: Clearing, answer: ScedResult, initial: Prices) -> list[Claim]:
    model, step, injections = clearing.model, clearing.step, clearing.bus_injections
    shadow_prices = {row.name: row.shadow_price for row in answer.constraints}
    claims = [Claim("System Lambda", initial.system_lambda, {model.balance_row: 1.0})]
    claims += [Claim(f"MCPC of {s}", initial.mcpc[s], {row: 1.0}) for s, row in model.service_rows.items()]
    for limit, row in zip(step.limits, step.limit_rows, strict=True):
        backward = limit.lowest > -np.inf and (
            limit.flow(injections) < 0 if limit.mw else clearing.solution.duals[row] > 0
        )
        claims.append(
            Claim(
                f"Shadow Price of {limit.name}",
                shadow_prices.get(limit.name, 0.0),
                {row: 1.0 if backward else -1.0},
            )
        )
    return claims + claimed_lmps(clearing, initial.lmp, "LMP")


def _terms(columns: Sequence[int], weights: Vector) -> dict[int, float]:
    return {column: weight for column, weight in zip(columns, weights.tolist(), strict=True) if weight}
