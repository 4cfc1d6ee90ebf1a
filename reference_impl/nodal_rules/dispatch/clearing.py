"""Solves one SCED step: finds the limits that matter, and chooses among equal optima by the tie rule."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nodal_rules.curves import Pairs
from nodal_rules.dispatch.formulation import Formulation, Step
from nodal_rules.dispatch.market import require_cap
from nodal_rules.network.grid import Limit
from nodal_rules.optimisation import solvers
from nodal_rules.optimisation.optimal_set import least_squares, optimal_duals, optimal_points
from nodal_rules.optimisation.program import KKT_TOLERANCE, Solution, Vector


@dataclass(frozen=True)
class Clearing:
    model: Formulation
    step: Step
    solution: Solution

    @property
    def injections(self) -> Vector:
        """By participant."""
        return self.solution.x[: len(self.model.market.participants)]

    @property
    def bus_injections(self) -> Vector:
        return np.asarray(self.model.market.spread @ self.injections)

    @property
    def violated(self) -> list[int]:
        """The variables by which power balance and the limits can be violated."""
        return [
            *self.model.under,
            *self.model.over,
            *(c for columns in self.step.violations for c in columns),
        ]

    @property
    def lmp(self) -> Vector:
        """By bus: System Lambda less each Shift Factor times its Shadow Price, which is minus the dual."""
        prices = np.full(len(self.model.market.grid.buses), self.solution.duals[self.model.balance_row])
        for limit, row in zip(self.step.limits, self.step.limit_rows, strict=True):
            prices += limit.shift_factors * self.solution.duals[row]
        return prices


def clear(
    model: Formulation, curves: Sequence[Pairs], limits: Sequence[Limit], step_1: bool = False
) -> Clearing:
    """Start from `limits`. Step 1 observes only Competitive Constraints, and its MW need no tie rule."""
    observed = [limit for limit in limits if limit.element.competitive or not step_1]
    return _settled(model, model.step(curves, observed), step_1)


def including(clearing: Clearing, limits: Sequence[Limit], step_1: bool) -> Clearing:
    """The same step with more limits. If its dispatch keeps to them, they have no price and need no solve."""
    if not limits:
        return clearing
    step, (x, duals) = clearing.model.observing(clearing.step, limits), clearing.solution
    same = Solution(np.pad(x, (0, len(step.program.cost) - len(x))), np.pad(duals, (0, len(limits))))
    if step.program.proves(same):
        return Clearing(clearing.model, step, same)
    return _settled(clearing.model, step, step_1)


def _settled(model: Formulation, step: Step, step_1: bool) -> Clearing:
    def overloaded(clearing: Clearing) -> list[Limit]:
        known = {limit.name for limit in clearing.step.limits}
        return model.market.grid.overloaded(clearing.bus_injections, known, competitive_only=step_1)

    while True:
        clearing = Clearing(model, step, solvers.solve(step.program))
        if not (more := overloaded(clearing)) and not step_1:
            clearing = _checked(clearing, clearing.solution._replace(x=_shared_mw(clearing)))
            more = overloaded(clearing)
        if not more:
            for limit, columns in zip(step.limits, step.violations, strict=True):
                if clearing.solution.x[columns].sum() > KKT_TOLERANCE:
                    require_cap(limit)
            return _checked(clearing, clearing.solution._replace(duals=_smallest_prices(clearing)))
        step = model.observing(step, more)


def _checked(clearing: Clearing, chosen: Solution) -> Clearing:
    """The choice among optima must itself pass the check, or the solver's answer stands."""
    if all(map(np.array_equal, chosen, clearing.solution)):
        return clearing
    return (
        Clearing(clearing.model, clearing.step, chosen) if clearing.step.program.proves(chosen) else clearing
    )


def _shared_mw(clearing: Clearing) -> Vector:
    """The least violation, and then tied pieces filled in proportion to their MW."""
    program, offered = clearing.step.program, clearing.step.offered
    violation, pro_rata = np.zeros((2, len(program.cost)))
    violation[clearing.violated] = 1.0
    pro_rata[offered] = 1 / program.region.upper[offered]
    return least_squares(
        optimal_points(program, clearing.solution), clearing.solution.x, (violation, pro_rata)
    )


def _smallest_prices(clearing: Clearing) -> Vector:
    """The smallest Shadow Prices, and then the System Lambda and MCPCs nearest to zero."""
    model, duals = clearing.model, clearing.solution.duals
    congestion, system = np.zeros((2, len(duals)))
    congestion[clearing.step.limit_rows] = 1.0
    system[[model.balance_row, *model.service_rows.values()]] = 1.0
    return least_squares(optimal_duals(clearing.step.program, clearing.solution), duals, (congestion, system))
