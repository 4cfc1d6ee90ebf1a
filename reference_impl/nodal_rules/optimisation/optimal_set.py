"""All the optima of a program, given one: to choose among them by rule, and to recognise any of them.

In a convex program every optimal point goes with every optimal set of duals, so the two sets are separate.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from nodal_rules.optimisation import solvers
from nodal_rules.optimisation.linear import linear_program
from nodal_rules.optimisation.program import Mask, Program, Region, Solution, Vector

# Prices this close are tied, and a variable this close to a bound is at it.
_TIED = 1e-6
_AT_BOUND = 1e-5


def optimal_points(program: Program, solution: Solution, leeway: float = 0.0) -> Region:
    """The points that the solution's duals support, were each cost off by at most `leeway`."""
    region, x, tied = program.region, solution.x, max(leeway, _TIED)
    reduced, sloped = program.reduced_costs(solution), program.slope > 0
    fall, rise = np.where(reduced > -tied, np.inf, 0.0), np.where(reduced < tied, np.inf, 0.0)
    fall[sloped] = rise[sloped] = 0.0
    if leeway:
        fall[sloped] = np.maximum(leeway + reduced[sloped], 0) / program.slope[sloped]
        rise[sloped] = np.maximum(leeway - reduced[sloped], 0) / program.slope[sloped]
    level = region.matrix @ x
    held = (np.abs(solution.duals) > tied) | (region.row_lower == region.row_upper)
    priced = ~sloped & (np.abs(reduced) >= tied)
    return Region(
        np.where(priced, x, np.minimum(x, np.maximum(region.lower, x - fall))),
        np.where(priced, x, np.maximum(x, np.minimum(region.upper, x + rise))),
        region.matrix,
        np.where(held, level, np.minimum(level, region.row_lower)),
        np.where(held, level, np.maximum(level, region.row_upper)),
    )


def optimal_duals(program: Program, solution: Solution) -> Region:
    """The duals that support the solution's point."""
    region, (x, duals) = program.region, solution
    level, paid, marginal = region.matrix @ x, program.transposed @ duals, program.cost + program.slope * x
    at_floor, at_ceiling = level - region.row_lower < _AT_BOUND, region.row_upper - level < _AT_BOUND
    at_lower, at_upper = x - region.lower < _AT_BOUND, region.upper - x < _AT_BOUND
    return Region(
        np.where(at_ceiling, -np.inf, np.where(at_floor, np.minimum(duals, 0), duals)),
        np.where(at_floor, np.inf, np.where(at_ceiling, np.maximum(duals, 0), duals)),
        program.transposed.tocsr(),
        np.where(at_lower, -np.inf, np.where(at_upper, np.minimum(paid, marginal), paid)),
        np.where(at_upper, np.inf, np.where(at_lower, np.maximum(paid, marginal), paid)),
    )


def _movable(region: Region, free: Mask, wanted: Mask) -> Mask:
    """Those of the `free` variables that the equations leave free. It stops once no `wanted` one is left."""
    free = free.copy()
    if not (free & wanted).any():
        return free
    equations = region.matrix[region.row_lower == region.row_upper]
    rows = np.arange(equations.shape[0]).repeat(np.diff(equations.indptr))
    rows, columns = rows[equations.data != 0], equations.indices[equations.data != 0]
    # The last free variable of an equation is not free. That settles most, at little cost.
    while True:
        rows, columns = rows[free[columns]], columns[free[columns]]
        if not len(pinned := columns[np.bincount(rows)[rows] == 1]):
            break
        free[pinned] = False
    if (free & wanted).any() and len(rows := np.unique(rows)):
        # A direction with no pattern to it, projected onto the equations, moves all that can move.
        direction, none = np.sin(np.arange(1.0, free.sum() + 1) ** 2), np.zeros(len(rows))
        unbounded = np.full(len(direction), np.inf)
        along = Region(-unbounded, unbounded, equations[rows][:, free], none, none)
        free[free] = np.abs(solvers.with_piqp(Program(direction, 0 * direction + 1, along)).x) > _TIED / 10
    return free


def least_squares(region: Region, point: Vector, stages: Sequence[Vector]) -> Vector:
    """Move `point` to the region's least sum of weighted squares, for each stage's weights in turn."""
    point, lower, upper = point.copy(), region.lower, region.upper
    bounded = np.isfinite(region.row_lower) | np.isfinite(region.row_upper)
    free = lower < upper
    for weights in stages:
        # What one stage could not move, no later one can.
        wanted = (weights > 0) & (np.abs(point) > _TIED)
        free = _movable(region, free, wanted)
        if (free & wanted).any():
            matrix = region.matrix[:, free]
            rows = bounded & (np.diff(matrix.indptr) > 0)
            rest = (region.matrix @ np.where(free, 0, point))[rows]
            bounds = region.row_lower[rows] - rest, region.row_upper[rows] - rest
            smaller = Region(lower[free], upper[free], matrix[rows], *bounds)
            found = solvers.with_piqp(Program(0 * point[free], weights[free], smaller))
            if smaller.miss(found.x) < _TIED:
                point[free] = found.x
        free &= weights == 0
    return point


def nearest(region: Region, reading: Any, claimed: Vector, tolerance: float) -> Vector:
    """The point whose `reading @ point` is within `tolerance` of `claimed`, or else misses it by least."""
    count, size = reading.shape
    one = sparse.eye_array(count)
    widened = Region(
        np.concatenate([region.lower, np.zeros(4 * count)]),
        np.concatenate([region.upper, np.full(2 * count, tolerance), np.full(2 * count, np.inf)]),
        sparse.block_array([[region.matrix, None], [reading, sparse.hstack([one, -one, one, -one])]]),
        np.concatenate([region.row_lower, claimed]),
        np.concatenate([region.row_upper, claimed]),
    )
    # A miss within the tolerance costs a little, so that an exact claim is met exactly.
    cost = np.concatenate([np.zeros(size), np.full(2 * count, 1e-5), np.ones(2 * count)])
    if (found := linear_program(cost, widened)) is None:
        raise solvers.NoOptimum("the set of optimal answers could not be searched")
    return found.x[:size]
