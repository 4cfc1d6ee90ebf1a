"""A mixed-integer program that minimises cost, built a column and a row at a time."""

from collections.abc import Iterable
from copy import copy
from itertools import pairwise
from math import inf
from typing import Self

import numpy as np
from numpy.typing import NDArray

from nodal_rules.commitment.tangents import Slope, Stairs
from nodal_rules.curves import Pairs

Vector = NDArray[np.float64]
Terms = list[tuple[int, float]]
"""A linear expression: columns, each with its coefficient."""

# HiGHS takes seconds over a row of thousands of like columns.
_MOST_STEPS = 64


def times(terms: Terms, factor: float) -> Terms:
    return [(column, coefficient * factor) for column, coefficient in terms]


def total(columns: Iterable[int], factor: float = 1.0) -> Terms:
    return [(column, factor) for column in columns]


def value(terms: Terms, solution: Vector) -> float:
    return float(sum(coefficient * solution[column] for column, coefficient in terms))


class Program:
    def __init__(self) -> None:
        self.lower: list[float] = []
        self.upper: list[float] = []
        self.cost: list[float] = []
        self.integers: list[int] = []
        self.curves: dict[int, Slope | Stairs] = {}
        """Columns whose price rises. Solving makes them finer."""
        self._slopes: dict[tuple[float, float, float], Slope] = {}
        """One for all the hours that offer the same stretch."""
        self.entries: list[tuple[int, int, float]] = []
        self.row_lower: list[float] = []
        self.row_upper: list[float] = []
        self.labels: list[str] = []
        """What each row requires, for a judge's findings. One that only defines a column has no label."""

    def copy(self) -> Self:
        other = copy(self)
        vars(other).update({name: part.copy() for name, part in vars(self).items()})
        return other

    def column(self, upper: float = inf, cost: float = 0.0, lower: float = 0.0, integer: bool = False) -> int:
        self.lower.append(lower)
        self.upper.append(upper)
        self.cost.append(cost)
        if integer:
            self.integers.append(len(self.cost) - 1)
        return len(self.cost) - 1

    def segments(self, curve: Pairs, grouped: bool = False) -> list[int]:
        """A column for each stretch of a rising price curve, or if `grouped` one for its many steps."""
        stretches = [(mw1 - mw0, low, high) for (mw0, low), (mw1, high) in pairwise(curve) if mw1 > mw0]
        columns, flat = [], [(low, width) for width, low, high in stretches if high <= low]
        if grouped and len(flat) > _MOST_STEPS:
            prices, widths = np.array(flat).T
            columns.append(self.column(float(widths.sum())))
            self.curves[columns[-1]] = Stairs.of(prices, widths, _MOST_STEPS)
            stretches = [(width, low, high) for width, low, high in stretches if high > low]
        for width, low, high in stretches:
            columns.append(self.column(width, 0.0 if high > low else low))
            if high > low:
                if (key := (width, low, high)) not in self._slopes:
                    self._slopes[key] = Slope(low, (high - low) / width, np.linspace(0.0, width, 3))
                self.curves[columns[-1]] = self._slopes[key]
        return columns

    def row(self, label: str, terms: Terms, lower: float = -inf, upper: float = inf) -> int:
        row = len(self.labels)
        self.entries += [(row, column, coefficient) for column, coefficient in terms if coefficient]
        self.row_lower.append(lower)
        self.row_upper.append(upper)
        self.labels.append(label)
        return row

    def slack(self, row: int, sign: float, cost: float, upper: float = inf) -> int:
        """A column that enters one existing row."""
        column = self.column(upper, cost)
        self.entries.append((row, column, sign))
        return column

    def fix(self, column: int, amount: float) -> None:
        self.lower[column] = self.upper[column] = amount

    def fix_integers(self, solution: Vector) -> None:
        for column in self.integers:
            self.fix(column, float(round(solution[column])))
        self.integers = []

    def minimise(self, terms: Terms) -> None:
        """Put another objective in place of the costs."""
        self.cost, self.curves = [0.0] * len(self.cost), {}
        for column, coefficient in terms:
            self.cost[column] += coefficient

    def cost_of(self, solution: Vector) -> float:
        mw = solution[list(self.curves)].tolist()
        curved = sum(curve.cost(used) for used, curve in zip(mw, self.curves.values(), strict=True) if used)
        return float(np.dot(self.cost, solution) + curved)
