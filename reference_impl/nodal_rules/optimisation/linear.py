"""HiGHS's simplex method: for linear programs, and as the second solver of quadratic ones."""

from bisect import bisect
from typing import Any

import numpy as np
from scipy import sparse

from nodal_rules.optimisation.program import Program, Region, Solution, Vector

_MOST_REFINEMENTS = 100
# Where a staircase gets new steps, as shares of the way from a variable's value to where its price points.
_NEW_STEPS = np.array([-1, -0.1, 0, 0.1, 0.5, 0.9, 1, 1.1, 2])
_NARROWEST_STEP = 1e-9


def _loaded(cost: Vector, region: Region) -> Any:
    import highspy

    matrix, model = sparse.csc_array(region.matrix), highspy.HighsLp()
    model.num_row_, model.num_col_ = matrix.shape
    model.col_cost_, model.col_lower_, model.col_upper_ = cost, region.lower, region.upper
    model.row_lower_, model.row_upper_ = region.row_lower, region.row_upper
    model.a_matrix_.start_, model.a_matrix_.index_ = matrix.indptr, matrix.indices
    model.a_matrix_.value_ = matrix.data
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("dual_feasibility_tolerance", 1e-9)
    solver.passModel(model)
    return solver


def _run(solver: Any) -> Solution | None:
    # Presolve can take a region that is only a point wide for an empty one.
    for presolve in ("on", "off"):
        solver.setOptionValue("presolve", presolve)
        solver.run()
        if solver.getModelStatus().name == "kOptimal":
            found = solver.getSolution()
            return Solution(np.array(found.col_value), np.array(found.row_dual))
        solver.clearSolver()
    return None


def linear_program(cost: Vector, region: Region) -> Solution | None:
    """An optimal vertex, if there is one."""
    return _run(_loaded(cost, region))


class _Staircases:
    """A linear program in which each sloped variable, from zero up, is a sum of level steps."""

    def __init__(self, program: Program) -> None:
        self.program, self._matrix = program, sparse.csc_array(program.region.matrix)
        upper = program.region.upper
        self.solver = _loaded(
            program.cost + program.slope * np.where(program.slope > 0, upper, 0) / 2, program.region
        )
        self.owners = list(range(len(upper)))
        self._stairs: dict[int, tuple[list[float], list[int]]] = {}

    def split(self, places: dict[int, Vector]) -> bool:
        """Add steps in place, so that the next solve starts from the last basis. False if none is new."""
        program, known = self.program, len(self.owners)
        steps: dict[int, tuple[float, float]] = {}
        for owner, new_edges in places.items():
            edges, columns = self._stairs.setdefault(owner, ([0.0, program.region.upper[owner]], [owner]))
            for edge in new_edges.tolist():
                at = bisect(edges, edge)
                if 0 < at < len(edges) and min(edge - edges[at - 1], edges[at] - edge) > _NARROWEST_STEP:
                    steps |= {columns[at - 1]: (edges[at - 1], edge), len(self.owners): (edge, edges[at])}
                    edges.insert(at, edge)
                    columns.insert(at, len(self.owners))
                    self.owners.append(owner)
        if not steps:
            return False
        added = self._matrix[:, self.owners[known:]]
        zeros = np.zeros(added.shape[1])
        self.solver.addCols(
            len(zeros), zeros, zeros, zeros, added.nnz, added.indptr[:-1], added.indices, added.data
        )
        changed = np.array(sorted(steps), dtype=np.int32)
        starts, ends = np.array([steps[column] for column in changed]).reshape(-1, 2).T
        owners = np.array(self.owners)[changed]
        self.solver.changeColsBounds(len(changed), changed, 0 * starts, ends - starts)
        prices = program.cost[owners] + program.slope[owners] * (starts + ends) / 2
        self.solver.changeColsCost(len(changed), changed, prices)
        return True


def with_highs(program: Program) -> Solution | None:
    """Refine the staircases wherever the prices disagree with them. Sloped variables must start at zero.

    HiGHS's own quadratic solver does not finish at ERCOT's size.
    """
    stairs, solution, sloped = _Staircases(program), None, np.flatnonzero(program.slope)
    slope, upper = program.slope[sloped], program.region.upper[sloped]
    for _ in range(_MOST_REFINEMENTS):
        if (found := _run(stairs.solver)) is None:
            break
        solution = Solution(np.bincount(stairs.owners, found.x).astype(float), found.duals)
        x = solution.x[sloped]
        move = np.clip(x - program.reduced_costs(solution)[sloped] / slope, 0, upper) - x
        # Close enough in both MW and price, or as close in price as the simplex method can tell.
        wrong = (np.abs(move) * np.maximum(slope, 0.1) > 1e-6) & (np.abs(move) * slope > 1e-8)
        if not stairs.split({int(sloped[at]): x[at] + move[at] * _NEW_STEPS for at in np.flatnonzero(wrong)}):
            break
    return solution
