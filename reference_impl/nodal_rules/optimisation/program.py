"""Minimise the sum of `cost * x + slope * x² / 2` within bounds and linear rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Vector = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]

# In MW and in dollars alike: fifty times finer than the tolerances within which answers are compared.
KKT_TOLERANCE = 1e-4


class Region(NamedTuple):
    """The points `x` within `lower` and `upper` whose `matrix @ x` is within the rows' bounds."""

    lower: Vector
    upper: Vector
    matrix: Any
    row_lower: Vector
    row_upper: Vector

    def miss(self, x: Vector) -> float:
        """By how much `x` lies outside."""
        level = self.matrix @ x
        misses = self.lower - x, x - self.upper, self.row_lower - level, level - self.row_upper
        return float(np.concatenate(misses).max(initial=0.0))


class Solution(NamedTuple):
    x: Vector
    duals: Vector
    """What the objective gains for each unit by which a row's bounds rise."""


@dataclass(frozen=True)
class Program:
    cost: Vector
    slope: Vector
    region: Region

    @cached_property
    def transposed(self) -> Any:
        return self.region.matrix.T

    def extended(self, cost: Vector, slope: Vector, more: Region) -> "Program":
        """With more variables and rows. The matrix of `more` has a column for each variable, old or new."""
        old, new = self.region.matrix, more.matrix
        entries = np.concatenate([old.data, new.data]), np.concatenate([old.indices, new.indices])
        starts = np.concatenate([old.indptr, old.nnz + new.indptr[1:]])
        region = Region(
            np.concatenate([self.region.lower, more.lower]),
            np.concatenate([self.region.upper, more.upper]),
            sparse.csr_array((*entries, starts), shape=(len(starts) - 1, new.shape[1])),
            np.concatenate([self.region.row_lower, more.row_lower]),
            np.concatenate([self.region.row_upper, more.row_upper]),
        )
        return Program(np.concatenate([self.cost, cost]), np.concatenate([self.slope, slope]), region)

    def reduced_costs(self, solution: Solution) -> Vector:
        """Each variable's marginal cost, less what the duals pay it."""
        return np.asarray(self.cost + self.slope * solution.x - self.transposed @ solution.duals)

    def objective(self, x: Vector) -> float:
        return float((self.cost + self.slope * x / 2) @ x)

    def kkt_error(self, solution: Solution) -> float:
        """How far a solution is from the Karush-Kuhn-Tucker conditions, which prove it optimal.

        Each variable and row must be within its bounds, and at a bound if its price pushes it there.
        """
        region, (x, duals) = self.region, solution
        errors = []
        for level, push, lower, upper in (
            (x, self.reduced_costs(solution), region.lower, region.upper),
            (region.matrix @ x, duals, region.row_lower, region.row_upper),
        ):
            # The way to where the price would push it, within its bounds.
            errors.append(np.abs(np.clip(push, level - upper, level - lower)).max(initial=0.0))
        return np.inf if np.isnan(errors).any() else float(max(errors))

    def proves(self, solution: Solution) -> bool:
        return self.kkt_error(solution) <= KKT_TOLERANCE


class Builder:
    """Collects variables and rows, and hands out their positions."""

    def __init__(self, free: int = 0) -> None:
        """It begins with this many variables that have no cost and no bounds."""
        self._costs, self._uppers = [0.0] * free, [np.inf] * free
        # Apart, because few variables have a slope or a lower bound other than zero.
        self._rare = [(column, 0.0, -np.inf) for column in range(free)]
        self._row_bounds: list[float] = []
        self._columns: list[int] = []
        self._weights: list[float] = []
        self._starts = [0]

    def copy(self) -> "Builder":
        other = Builder()
        vars(other).update({name: list(values) for name, values in vars(self).items()})
        return other

    def variable(self, upper: float, cost: float = 0.0, slope: float = 0.0, lower: float = 0.0) -> int:
        column = len(self._costs)
        self._costs.append(cost)
        self._uppers.append(upper)
        if slope or lower:
            self._rare.append((column, slope, lower))
        return column

    def variables(self, each: Iterable[tuple[float, float, float, float]]) -> list[int]:
        """Many at once, as cost, slope, lower bound and upper bound."""
        return [self.variable(upper, cost, slope, lower) for cost, slope, lower, upper in each]

    def row(self, columns: Sequence[int], weights: Sequence[float], lower: float, upper: float) -> int:
        self._columns += columns
        self._weights += weights
        self._starts.append(len(self._columns))
        self._row_bounds += (lower, upper)
        return len(self._starts) - 2

    def program(self) -> Program:
        cost, upper = np.fromiter(self._costs, float), np.fromiter(self._uppers, float)
        slope, lower = np.zeros((2, len(cost)))
        at, slopes, lowers = np.fromiter(chain.from_iterable(self._rare), float).reshape(-1, 3).T
        slope[at.astype(int)], lower[at.astype(int)] = slopes, lowers
        row_lower, row_upper = np.fromiter(self._row_bounds, float).reshape(-1, 2).T.copy()
        entries = np.fromiter(self._weights, float), np.fromiter(self._columns, int), self._starts
        matrix = sparse.csr_array(entries, shape=(len(row_lower), len(cost)))
        return Program(cost, slope, Region(lower, upper, matrix, row_lower, row_upper))
