"""Two independent solvers. `solve` returns only what it has checked."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import piqp
from scipy import sparse
from scipy.sparse.linalg import splu

from nodal_rules.optimisation.linear import with_highs
from nodal_rules.optimisation.program import Program, Solution, Vector
from nodal_rules.optimisation.recall import remembered

Solver = Callable[[Program], Solution | None]


_EXACT = 1e-7
_MOST_NEWTON_STEPS = 4


class NoOptimum(RuntimeError):
    """The program has no solution, or no solver found one that passes the check."""


@remembered
def with_piqp(program: Program, gap: float = 1e-13) -> Solution:
    """An interior-point solution, whatever PIQP's own verdict on it."""
    region = program.region
    equal = region.row_lower == region.row_upper
    solver = piqp.SparseSolver()
    # PIQP's defaults stop early enough to misprice about one small case in a hundred.
    solver.settings.preconditioner_scale_cost = True
    solver.settings.eps_duality_gap_rel = gap
    solver.settings.eps_rel = 1e-11
    solver.settings.eps_duality_gap_abs = 1e-11
    # Penalties of thousands of dollars set off its tests for infeasibility on programs that are feasible.
    solver.settings.eps_primal_inf = solver.settings.eps_dual_inf = 1e-30
    solver.settings.max_iter = 120
    sloped, starts = np.flatnonzero(program.slope), np.append(0, np.cumsum(program.slope != 0))
    solver.setup(
        sparse.csc_matrix((program.slope[sloped], sloped, starts), shape=(len(program.slope),) * 2),
        program.cost,
        sparse.csc_matrix(region.matrix[equal]),
        region.row_lower[equal],
        sparse.csc_matrix(region.matrix[~equal]),
        region.row_lower[~equal],
        region.row_upper[~equal],
        region.lower,
        region.upper,
    )
    solver.solve()
    duals = np.empty(len(equal))
    duals[equal], duals[~equal] = -solver.result.y, solver.result.z_l - solver.result.z_u
    return polished(program, Solution(np.array(solver.result.x), duals))


def polished(program: Program, solution: Solution) -> Solution:
    """The best of a nearly optimal solution and a few Newton steps from it."""
    best, least = solution, program.kkt_error(solution)
    error = least
    with suppress(RuntimeError):  # singular equations
        for _ in range(_MOST_NEWTON_STEPS):
            if not _EXACT < least < 1:
                break
            solution, before = _newton_step(program, solution), error
            if (error := program.kkt_error(solution)) < least:
                best, least = solution, error
            if abs(error - before) < before / 1000:
                break
    return best


def _newton_step(program: Program, near: Solution) -> Solution:
    """Put on its bound whatever is nearly there, and solve the equations that remain.

    Where a variable is both at a bound and at the price, an interior point gets only half its digits right.
    """
    region, (x, duals) = program.region, near
    reduced, level = program.reduced_costs(near), region.matrix @ x
    # On a slope, the price tells exactly how far the variable would go.
    fall = reduced / np.where(program.slope > 0, program.slope, 1.0)
    low, high = x - region.lower < fall, region.upper - x < -fall
    floor = (level - region.row_lower < duals) | (region.row_lower == region.row_upper)
    free, held = ~(low | high), floor | (region.row_upper - level < -duals)
    x, duals = np.where(low, region.lower, np.where(high, region.upper, x)), np.where(held, duals, 0.0)
    if not (free.any() or held.any()):
        return Solution(x, duals)
    whole, target = region.matrix[held], np.where(floor, region.row_lower, region.row_upper)[held]
    matrix, cost, slope = whole[:, free], program.cost[free], program.slope[free]
    transposed, target = matrix.T, target - whole @ np.where(free, 0.0, x)
    # The small diagonal keeps a tied variable, or a dual that is not unique, where it is.
    solved = _factorised(np.concatenate([slope, np.zeros(len(target))]) + 1e-8, matrix)
    both = np.concatenate([x[free], duals[held]])
    point, prices = both[: len(cost)], both[len(cost) :]
    for _ in range(3):
        both += solved(np.concatenate([transposed @ prices - cost - slope * point, target - matrix @ point]))
    x[free], duals[held] = point, prices
    return Solution(x, duals)


def _factorised(diagonal: Vector, matrix: Any) -> Callable[[Vector], Vector]:
    """Solves the equations that have this diagonal, `matrix` below it and minus its transpose above."""
    rows = np.arange(matrix.shape[1], len(diagonal)).repeat(np.diff(matrix.indptr))
    # The sparsest first. That fills in no more than SuperLU's own order, which takes longest to find.
    order = np.bincount(np.concatenate([rows, matrix.indices]), minlength=len(diagonal)).argsort(
        kind="stable"
    )
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    rows, columns = rank[rows], rank[matrix.indices]
    places = np.concatenate([rank, rows, columns]), np.concatenate([rank, columns, rows])
    equations = sparse.csc_array((np.concatenate([diagonal, matrix.data, -matrix.data]), places))
    factors = splu(equations, permc_spec="NATURAL", diag_pivot_thresh=0.0, relax=1, panel_size=1)
    return lambda residuals: factors.solve(residuals[order])[rank]


# A tighter gap settles most of what the first try leaves, in a twentieth of the time that HiGHS takes.
SOLVERS: Sequence[Solver] = (with_piqp, partial(with_piqp, gap=1e-16), remembered(with_highs))


def solve(program: Program) -> Solution:
    """The first solver's answer that meets the KKT conditions."""
    for solver in SOLVERS:
        solution = solver(program)
        if solution is not None and program.proves(solution):
            return solution
    raise NoOptimum("no solver found an answer that meets the conditions of optimality")
