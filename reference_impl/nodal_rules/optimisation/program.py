"""Minimise the sum of `cost * x + slope * x² / 2` within bounds and linear rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Vector = NDArray[np.float64]
Mask = NDArray[np.bool_]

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

    def reduced_costs(self, solution: Solution) -> Vector:
        """Each variable's marginal cost, less what the duals pay it."""
        return np.asarray(self.cost + self.slope * solution.x - self.region.matrix.T @ solution.duals)

    def objective(self, x: Vector) -> float:
        return float((self.cost + self.slope * x / 2) @ x)

    def kkt_error(self, solution: Solution) -> float:
        """How far a solution is from the Karush-Kuhn-Tucker conditions, which prove it optimal.

        Each variable and row must be within its bounds, and at a bound if its price pushes it there.
        """
        region = self.region
        level = np.concatenate([solution.x, region.matrix @ solution.x])
        push = np.concatenate([self.reduced_costs(solution), solution.duals])
        above = level - np.concatenate([region.lower, region.row_lower])
        below = np.concatenate([region.upper, region.row_upper]) - level
        errors = np.concatenate(
            [[region.miss(solution.x)], np.minimum(push, above), np.minimum(-push, below)]
        )
        return np.inf if np.isnan(errors).any() else float(errors.max(initial=0.0))

    def proves(self, solution: Solution) -> bool:
        return self.kkt_error(solution) <= KKT_TOLERANCE


class Builder:
    """Collects variables and rows, and hands out their positions."""

    def __init__(self) -> None:
        self._variables: list[float] = []
        self._row_bounds: list[float] = []
        self._columns: list[int] = []
        self._weights: list[float] = []
        self._starts = [0]

    def copy(self) -> "Builder":
        other = Builder()
        vars(other).update({name: list(values) for name, values in vars(self).items()})
        return other

    def variable(self, upper: float, cost: float = 0.0, slope: float = 0.0, lower: float = 0.0) -> int:
        self._variables += (cost, slope, lower, upper)
        return len(self._variables) // 4 - 1

    def variables(self, each: Iterable[tuple[float, float, float, float]]) -> list[int]:
        """Many at once, as cost, slope, lower bound and upper bound."""
        first = len(self._variables) // 4
        self._variables += chain.from_iterable(each)
        return list(range(first, len(self._variables) // 4))

    def row(self, columns: Sequence[int], weights: Sequence[float], lower: float, upper: float) -> int:
        self._columns += columns
        self._weights += weights
        self._starts.append(len(self._columns))
        self._row_bounds += (lower, upper)
        return len(self._starts) - 2

    def program(self) -> Program:
        cost, slope, lower, upper = np.array(self._variables, dtype=float).reshape(-1, 4).T.copy()
        row_lower, row_upper = np.array(self._row_bounds, dtype=float).reshape(-1, 2).T.copy()
        matrix = sparse.csr_array(
            (np.array(self._weights, dtype=float), np.array(self._columns, dtype=int), self._starts),
            shape=(len(row_lower), len(cost)),
        )
        return Program(cost, slope, Region(lower, upper, matrix, row_lower, row_upper))
