"""Hands a program to HiGHS, and reads its solution."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain, count
from math import inf
from typing import Any, NamedTuple

import highspy
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from nodal_rules.commitment.program import Program, Vector
from nodal_rules.errors import Rejected

Watcher = Callable[[float], None]
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)
_STATUS = highspy.HighsModelStatus
# A tenth of a cent: a search for a better commitment stops here even when the gap asked for is zero.
ABSOLUTE_GAP = 1e-3
# The exact weights of HiGHS's usual pricing take longer to set up than a solve from the last basis lasts.
_DEVEX = 1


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
    """Search once. `options` are HiGHS's own, and `start` is a solution to improve on.

    The gap of a `part` of the problem says nothing of the whole, and is not told.
    """
    integers = [] if relaxed else program.integers
    solver = Solver(program, integers)
    if start is not None and integers:
        solver.highs.setSolution(len(integers), np.array(integers, np.int32), start[integers].round())
    if watcher := _WATCHER.get():
        solver.highs.cbMipInterrupt.subscribe(lambda event: watcher(inf if part else event.data_out.mip_gap))
    return solver.solve(**options)


class Solver:
    """A program that stays in HiGHS, so that a linear one is solved again from where the last solve ended.

    Between solves the program may gain rows, columns that enter only those, and finer curves. HiGHS holds
    each curve as a row that ties its column to a column for each step.
    """

    def __init__(self, program: Program, integers: Sequence[int] = ()) -> None:
        self.highs, self._program, self._integers = highspy.Highs(), program, integers
        self._curves, self._entries = dict(program.curves), len(program.entries)
        self._columns, self._rows = np.arange(len(program.cost)), np.arange(len(program.labels))
        """Where HiGHS has each of the program's."""
        self._links = len(program.labels) + np.arange(len(self._curves))
        steps = [curve.steps for curve in self._curves.values()]
        counts = np.array([len(prices) for prices, _ in steps], int)
        self._first_steps = len(program.cost) + np.cumsum(counts) - counts
        self._refined: dict[int, dict[float, int]] = {}
        """For a curve that has changed, the column of each knot's step."""
        self.highs.setOptionValue("output_flag", False)
        if self.highs.passModel(*self._model(steps, counts)) == highspy.HighsStatus.kError:
            raise Rejected("input: a quantity or a price is too large for the solver")

    def _model(self, steps: list[tuple[Vector, Vector]], counts: NDArray[np.intp]) -> tuple[Any, ...]:
        program, curved, links = self._program, np.array(list(self._curves), int), self._links
        cost = np.concatenate([program.cost, *(prices for prices, _ in steps)])
        upper = np.concatenate([program.upper, *(widths for _, widths in steps)])
        upper[curved] = inf
        added, zeros = np.arange(len(program.cost), len(cost)), np.zeros(len(links))
        rows, columns, values = _table(program.entries)
        where = np.concatenate([rows, links, links.repeat(counts)]), np.concatenate([columns, curved, added])
        values = np.concatenate([values, np.ones(len(links)), -np.ones(len(added))])
        matrix = sparse.csc_array((values, where), shape=(len(self._rows) + len(links), len(cost)))
        kinds = np.zeros(len(cost), np.int32)
        kinds[list(self._integers)] = 1
        lower = np.concatenate([program.lower, np.zeros(len(added))])
        sides = (np.concatenate([side, zeros]) for side in (program.row_lower, program.row_upper))
        form = highspy.MatrixFormat.kColwise, highspy.ObjSense.kMinimize
        head = len(cost), matrix.shape[0], matrix.nnz, *form, 0.0
        return (*head, cost, lower, upper, *sides, matrix.indptr, matrix.indices, matrix.data, kinds)

    def _add_rows(self) -> None:
        program, highs = self._program, self.highs
        columns, rows = len(self._columns), len(self._rows)
        if len(program.labels) == rows:
            return
        sides = [np.array(side[columns:], float) for side in (program.cost, program.lower, program.upper)]
        self._columns = np.append(self._columns, highs.getNumCol() + np.arange(len(sides[0])))
        highs.addCols(len(sides[0]), *sides, 0, np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))
        sides = [np.array(side[rows:], float) for side in (program.row_lower, program.row_upper)]
        self._rows = np.append(self._rows, highs.getNumRow() + np.arange(len(sides[0])))
        row, column, value = _table(program.entries[self._entries :])
        shape = len(sides[0]), highs.getNumCol()
        matrix = sparse.csr_array((value, (row - rows, self._columns[column])), shape=shape)
        highs.addRows(shape[0], *sides, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
        self._entries = len(program.entries)

    def _add_steps(self) -> None:
        first, prices, links = self.highs.getNumCol(), list[float](), list[int]()
        widths: dict[int, float] = {}
        for at, (column, curve) in enumerate(self._program.curves.items()):
            if (old := self._curves[column]) is curve:
                continue
            if column not in self._refined:
                self._refined[column] = dict(zip(old.knots.tolist(), count(int(self._first_steps[at]))))
            places, self._curves[column] = self._refined[column], curve
            for knot, price, width in zip(
                *(part.tolist() for part in (curve.knots, *curve.steps)), strict=True
            ):
                if knot not in places:
                    places[knot] = first + len(prices)
                    prices.append(price)
                    links.append(self._links[at])
                widths[places[knot]] = width
        if size := len(prices):
            zeros, entries = np.zeros(size), (np.arange(size, dtype=np.int32), np.array(links, np.int32))
            self.highs.addCols(size, np.array(prices), zeros, zeros, size, *entries, -np.ones(size))
            changed, upper = np.array(list(widths), np.int32), np.array(list(widths.values()))
            self.highs.changeColsBounds(len(changed), changed, np.zeros(len(changed)), upper)

    def hold(self, columns: NDArray[np.intp], lower: float, upper: float) -> None:
        """Bounds for this solver alone."""
        bounds = (np.full(len(columns), float(bound)) for bound in (lower, upper))
        self.highs.changeColsBounds(len(columns), self._columns[columns].astype(np.int32), *bounds)

    def solve(self, **options: float | str) -> Solution:
        highs, searching = self.highs, bool(self._integers)
        self._add_rows()
        self._add_steps()
        if "time_limit" in options:  # its clock runs on from one solve to the next
            options["time_limit"] = float(options["time_limit"]) + highs.getRunTime()
        for name, setting in {"mip_abs_gap": ABSOLUTE_GAP, **options}.items():
            highs.setOptionValue(name, setting)
        if watcher := _WATCHER.get():
            watcher(inf)
        if warm := highs.getRunTime() > 0:
            highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
        highs.run()
        if warm and highs.getModelStatus() not in (_STATUS.kOptimal, _STATUS.kTimeLimit):
            highs.clearSolver()  # only a fresh start, with presolve, is believed when it fails
            highs.run()
        status, info, found = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
        if status in (_STATUS.kInfeasible, _STATUS.kUnboundedOrInfeasible):
            raise Infeasible("resources: their limits, ramps, run times and transitions cannot all be met")
        usable = searching and info.primal_solution_status == highspy.kSolutionStatusFeasible
        if status not in (_STATUS.kOptimal, _STATUS.kModelEmpty) and not usable:
            if status in (_STATUS.kTimeLimit, _STATUS.kSolutionLimit):
                raise OutOfTime("time_limit: it passed before any commitment was found; allow more time")
            raise Rejected(f"input: the solver stopped with '{highs.modelStatusToString(status)}'")
        values = np.array(found.col_value)[self._columns]
        duals = np.zeros(highs.getNumRow()) if searching else np.array(found.row_dual)
        return Solution(
            values,
            duals[self._rows],
            -duals[self._links],
            self._program.cost_of(values),
            info.mip_dual_bound if searching else info.objective_function_value,
            status == _STATUS.kTimeLimit,
        )


def _table(entries: Sequence[tuple[int, int, float]]) -> tuple[NDArray[np.intp], NDArray[np.intp], Vector]:
    rows, columns, values = np.fromiter(chain.from_iterable(entries), float).reshape(-1, 3).T
    return rows.astype(np.intp), columns.astype(np.intp), values
