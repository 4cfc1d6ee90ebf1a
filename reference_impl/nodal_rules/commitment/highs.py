"""One call to HiGHS."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy import sparse

from nodal_rules.commitment.program import Program, Vector
from nodal_rules.errors import Rejected

Watcher = Callable[[float], None]
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)
_STATUS = highspy.HighsModelStatus
# A tenth of a cent: a search for a better commitment stops here even when the gap asked for is zero.
ABSOLUTE_GAP = 1e-3


class Infeasible(Rejected):
    """No solution meets the constraints that carry no penalty."""


class OutOfTime(Rejected):
    """The time limit passed before any solution was found."""


class Solution(NamedTuple):
    values: Vector
    duals: Vector
    """What one more unit on each row's right side would cost. Only a linear program has them."""
    margins: Vector
    """The price at which each column with a rising price is valued."""
    cost: float
    bound: float
    """No solution costs less."""
    timed_out: bool = False


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    """Tell `watcher` the relative gap, now and then, while the block solves. It is inf outside a search."""
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def run(
    program: Program,
    relaxed: bool = False,
    start: Vector | None = None,
    part: bool = False,
    **options: float | str,
) -> Solution:
    """Solve once. `options` are HiGHS's own, and `start` is a solution to improve on.

    The gap of a `part` of the problem says nothing of the whole, and is not told.
    """
    highs = highspy.Highs()
    integers = [] if relaxed else program.integers
    for name, setting in {"output_flag": False, "mip_abs_gap": ABSOLUTE_GAP, **options}.items():
        highs.setOptionValue(name, setting)
    if highs.passModel(*_arrays(program, integers)) == highspy.HighsStatus.kError:
        raise Rejected("input: a quantity or a price is too large for the solver")
    if start is not None and integers:
        highs.setSolution(len(integers), np.array(integers, np.int32), start[integers].round())
    if watcher := _WATCHER.get():
        watcher(inf)
        highs.cbMipInterrupt.subscribe(lambda event: watcher(inf if part else event.data_out.mip_gap))
    highs.run()
    status, info, found = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
    if status in (_STATUS.kInfeasible, _STATUS.kUnboundedOrInfeasible):
        raise Infeasible("resources: their limits, ramps, run times and transitions cannot all be met")
    usable = integers and info.primal_solution_status == highspy.kSolutionStatusFeasible
    if status not in (_STATUS.kOptimal, _STATUS.kModelEmpty) and not usable:
        if status in (_STATUS.kTimeLimit, _STATUS.kSolutionLimit):
            raise OutOfTime("time_limit: it passed before any commitment was found; allow more time")
        raise Rejected(f"input: the solver stopped with '{highs.modelStatusToString(status)}'")
    values, duals, rows = np.array(found.col_value)[: len(program.cost)], found.row_dual, len(program.labels)
    return Solution(
        values,
        np.array(duals[:rows]),
        -np.array(duals[rows:]),
        program.cost_of(values),
        info.mip_dual_bound if integers else info.objective_function_value,
        status == _STATUS.kTimeLimit,
    )


def _arrays(program: Program, integers: list[int]) -> tuple[Any, ...]:
    cost, upper, entries = list(program.cost), list(program.upper), list(program.entries)
    rows = len(program.labels)
    for row, (column, curve) in enumerate(program.curves.items(), rows):
        prices, widths = curve.steps()
        entries += [(row, column, 1.0), *((row, len(cost) + n, -1.0) for n in range(len(prices)))]
        cost += prices.tolist()
        upper += widths.tolist()
        upper[column] = inf
    links = [0.0] * len(program.curves)
    table = np.array(entries).reshape(-1, 3)
    where = table[:, :2].astype(np.int32).T
    matrix = sparse.csc_array((table[:, 2], tuple(where)), shape=(rows + len(links), len(cost)))
    kinds = np.zeros(len(cost), np.int32)
    kinds[integers] = 1
    lower = program.lower + [0.0] * (len(cost) - len(program.lower))
    sides = (cost, lower, upper, program.row_lower + links, program.row_upper + links)
    head = (len(cost), matrix.shape[0], matrix.nnz, highspy.MatrixFormat.kColwise, highspy.ObjSense.kMinimize)
    vectors = (np.array(side, float) for side in sides)
    return (*head, 0.0, *vectors, matrix.indptr, matrix.indices, matrix.data, kinds)
