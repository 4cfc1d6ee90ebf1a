"""A good commitment without a search: the relaxation is rounded a little at a time, and solved again."""

from collections.abc import Callable
from contextlib import suppress
from math import inf

import numpy as np
from numpy.typing import NDArray

from nodal_rules.commitment.highs import Infeasible, OutOfTime, Solution, Solver

_WHOLE = 1e-6
# After so many, like units only take each other's place as each is rounded down.
_MOST_ROUNDINGS = 80
# Decisions this near to the nearest are rounded up with it.
_BATCH = 0.15


def undecided(solution: Solution, decisions: NDArray[np.intp]) -> NDArray[np.intp]:
    share = solution.values[decisions]
    columns: NDArray[np.intp] = decisions[np.abs(share - share.round()) > _WHOLE]
    return columns


def dive(
    solver: Solver, solve: Callable[[], Solution], integers: NDArray[np.intp], found: Solution, allowed: float
) -> Solution:
    """Round up what is nearest to running, and when nothing is near, round the rest down.

    Where that takes much of the dollars that the gap has `allowed`, only one decision is rounded, the cheaper
    way. It may leave some undecided, and far beyond the gap it goes back to where it began.
    """
    first = found

    def rounded(columns: NDArray[np.intp], up: bool) -> Solution:
        solver.hold(columns, up, up)
        try:
            return solve()
        except Infeasible:
            return found._replace(bound=inf)

    with suppress(OutOfTime):
        for _ in range(_MOST_ROUNDINGS):
            if not len(columns := undecided(found, integers)):
                break
            share = found.values[columns]
            up = bool(share.max() >= 0.5)
            batch = columns[share >= max(share.max() - _BATCH, 0.5)] if up else columns
            step = rounded(batch, up)
            if step.bound - found.bound > allowed / 8:
                solver.hold(batch, 0.0, 1.0)
                one = columns[[share.argmax()]]
                down, step = rounded(one, False), rounded(one, True)
                step = rounded(one, False) if down.bound < step.bound else step
            if step.bound > first.bound + 3 * allowed:
                return first
            found = step
    return found
