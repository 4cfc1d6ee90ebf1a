"""Two independent solvers. `solve` returns only what it has checked."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

import numpy as np
import piqp
from scipy import sparse
from scipy.sparse.linalg import splu

from nodal_rules.optimisation.linear import with_highs
from nodal_rules.optimisation.program import Program, Solution

Solver = Callable[[Program], Solution | None]


_EXACT = 1e-7
_MOST_NEWTON_STEPS = 4


class NoOptimum(RuntimeError):
    """The program has no solution, or no solver found one that passes the check."""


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
    solver.setup(
        sparse.csc_matrix(sparse.diags_array(program.slope)),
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
    with suppress(RuntimeError):  # singular equations
        for _ in range(_MOST_NEWTON_STEPS):
            if not _EXACT < least < 1:
                break
            solution = _newton_step(program, solution)
            if (error := program.kkt_error(solution)) < least:
                best, least = solution, error
    return best


def _newton_step(program: Program, near: Solution) -> Solution:
    """Put on its bound whatever is nearly there, and solve the equations that remain.

    Where a variable is both at a bound and at the price, an interior point gets only half its digits right.
    """
    region, (x, duals) = program.region, near
    reduced, level = program.reduced_costs(near), region.matrix @ x
    low, high = x - region.lower < reduced, region.upper - x < -reduced
    floor = (level - region.row_lower < duals) | (region.row_lower == region.row_upper)
    free, held = ~(low | high), floor | (region.row_upper - level < -duals)
    x, duals = np.where(low, region.lower, np.where(high, region.upper, x)), np.where(held, duals, 0.0)
    if not (free.any() or held.any()):
        return Solution(x, duals)
    matrix, target = region.matrix[held][:, free].tocoo(), np.where(floor, region.row_lower, region.row_upper)
    # The small diagonal keeps a tied variable, or a dual that is not unique, where it is.
    diagonal = np.concatenate([program.slope[free], np.zeros(held.sum())]) + 1e-8
    along, rows, columns = np.arange(len(diagonal)), matrix.row + free.sum(), matrix.col
    places = np.concatenate([along, rows, columns]), np.concatenate([along, columns, rows])
    equations = sparse.csc_array((np.concatenate([diagonal, matrix.data, -matrix.data]), places))
    factors = splu(equations, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, relax=1, panel_size=1)
    for _ in range(3):
        residuals = -program.reduced_costs(Solution(x, duals))[free], (target - region.matrix @ x)[held]
        correction = factors.solve(np.concatenate(residuals))
        x[free] += correction[: free.sum()]
        duals[held] += correction[free.sum() :]
    return Solution(x, duals)


# A tighter gap settles most of what the first try leaves, in a twentieth of the time that HiGHS takes.
SOLVERS: Sequence[Solver] = (with_piqp, partial(with_piqp, gap=1e-16), with_highs)


def solve(program: Program) -> Solution:
    """The first solver's answer that meets the KKT conditions."""
    for solver in SOLVERS:
        solution = solver(program)
        if solution is not None and program.proves(solution):
            return solution
    raise NoOptimum("no solver found an answer that meets the conditions of optimality")
