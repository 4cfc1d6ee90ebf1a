"""Finds the best commitment, and then the exact dispatch and prices that go with it."""

from contextlib import suppress
from math import inf, isfinite
from time import monotonic
from typing import Any, Literal, NamedTuple, TypedDict

import numpy as np

from nodal_rules.commitment.diving import dive, undecided
from nodal_rules.commitment.highs import ABSOLUTE_GAP, Infeasible, OutOfTime, Solution, Solver, run
from nodal_rules.commitment.program import Program
from nodal_rules.commitment.records import Study, tidy
from nodal_rules.commitment.system import System
from nodal_rules.errors import Rejected

# Below this many decisions the plain search is quicker than preparing a start for it.
_LARGE = 500
_MOST_REFINEMENTS = 200


class Budget(NamedTuple):
    gap: float
    """As a fraction."""
    deadline: float

    @classmethod
    def of(cls, study: Study) -> "Budget":
        return cls(study.gap / 100, monotonic() + study.time_limit)

    @property
    def seconds(self) -> float:
        return max(self.deadline - monotonic(), 0.0)

    def met(self, cost: float, bound: float) -> bool:
        return cost - bound <= self.gap * min(abs(cost), abs(bound)) + 2 * ABSOLUTE_GAP


class Status(TypedDict):
    status: Literal["optimal", "time_limit"]
    gap: float | None


class Cleared(NamedTuple):
    system: System
    """With its commitments and blocks fixed."""
    solution: Solution
    bound: float
    timed_out: bool

    @property
    def status(self) -> Status:
        cost, gap = self.solution.cost, None
        if cost - self.bound <= 2 * ABSOLUTE_GAP:
            gap = 0.0
        elif isfinite(self.bound) and cost:
            gap = tidy(100 * (cost - self.bound) / abs(cost))
        return {"status": "time_limit" if self.timed_out else "optimal", "gap": gap}


def solve_linear(system: System) -> Solution:
    """The program without its integer conditions, exact on sloped prices and secure on the whole network."""
    solver = Solver(system.program)
    for _ in range(_MOST_REFINEMENTS):
        solution = solver.solve()
        refined = _refine(system.program, solution)
        if system.secure(solution.values) and not refined:
            return solution
    raise Rejected("input: the dispatch does not settle; look for prices or MW of very different sizes")


def relax(system: System, budget: Budget, solver: Solver | None = None) -> Solution:
    """The program without its integer conditions, secure on the whole network. Its bound holds with them."""
    solver = solver or Solver(system.program)
    while True:
        relaxed = solver.solve(time_limit=budget.seconds)
        if system.secure(relaxed.values):
            return relaxed


def clear(system: System, budget: Budget) -> Cleared:
    """Search, then dispatch exactly. Each round teaches the search more limits and finer steps."""
    if not system.program.integers:
        solution = solve_linear(system)
        return Cleared(system.copy(), solution, solution.cost, False)
    best: Cleared | None = None
    bound, program = -inf, system.program
    while True:
        try:
            found = _search(system, budget, best.solution if best else None)
        except OutOfTime:
            if best is None:
                raise
            return best._replace(bound=bound, timed_out=True)
        bound = max(bound, found.bound)
        size = _size(program)
        system.secure(found.values)
        fixed = system.copy()
        fixed.program.fix_integers(found.values)
        # A new limit always has a slack, unless a cap on overloads rules this commitment out.
        with suppress(*([] if system.overload_cap is None else [Infeasible])):
            solution = solve_linear(fixed)
            if best is None or solution.cost < best.solution.cost:
                best = Cleared(fixed, solution, bound, False)
        program.curves = dict(fixed.program.curves)
        for hour, limits in fixed.limits.items():
            for known in limits.values():
                system.monitor(hour, known.limit)
        met = best is not None and budget.met(best.solution.cost, bound)
        if best and (met or found.timed_out or _size(program) == size):
            return best._replace(bound=bound, timed_out=found.timed_out and not met)
        if _size(program) == size:
            raise Infeasible("resources: no commitment clears the overloads that can be cleared")


def _size(program: Program) -> int:
    return len(program.labels) + sum(len(curve.knots) for curve in program.curves.values())


def _search(system: System, budget: Budget, start: Solution | None) -> Solution:
    program, bound = system.program, -inf
    if start is None and len(program.integers) > _LARGE:
        start, bound = _round_relaxation(system, budget)
        if start and (budget.met(start.cost, bound) or not budget.seconds):
            return start._replace(bound=bound, timed_out=not budget.seconds)
    # HiGHS divides by the cost found, and the gap here is a share of the best cost.
    gap = budget.gap / (1 + budget.gap)
    try:
        found = run(
            program, start=start.values if start else None, mip_rel_gap=gap, time_limit=budget.seconds
        )
    except OutOfTime:
        if start is None or bound == -inf:
            raise
        found = start._replace(bound=bound, timed_out=True)
    return found._replace(bound=max(found.bound, bound))


def _round_relaxation(system: System, budget: Budget) -> tuple[Solution | None, float]:
    """Most commitments are whole in the relaxation. Rounding or searching the rest is often enough."""
    solver, integers = Solver(system.program), np.array(system.program.integers)
    relaxed = relax(system, budget, solver)
    allowed = budget.gap / (1 + budget.gap) * abs(relaxed.bound)
    dived = dive(solver, lambda: relax(system, budget, solver), integers, relaxed, allowed)
    if not len(left := undecided(dived, integers)):
        return dived, relaxed.bound
    rest = system.program.copy()
    for column in np.setdiff1d(integers, left).tolist():
        rest.fix(column, float(round(dived.values[column])))
    options: dict[str, Any] = {
        "objective_target": relaxed.bound + allowed,
        "mip_rel_gap": budget.gap / 4,
        "mip_max_nodes": 200,
    }
    try:
        return run(rest, part=True, time_limit=budget.seconds, **options), relaxed.bound
    except (Infeasible, OutOfTime):
        return None, relaxed.bound


def _refine(program: Program, solution: Solution) -> bool:
    """Make each curve finer whose MW are not what its price calls for. False when none is off."""
    mw, pairs = solution.values.tolist(), zip(program.curves.items(), solution.margins.tolist(), strict=True)
    finer = {at: new for (at, curve), price in pairs if (new := curve.refined(mw[at], price))}
    program.curves |= finer
    return bool(finer)
