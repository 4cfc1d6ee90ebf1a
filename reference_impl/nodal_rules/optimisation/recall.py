"""Lets a judge take a solution that this process has just found, in place of solving the program again.

A solution is recalled only for the same solver and a program that is the same in every bit. So recalling
gives what solving would, whoever built the earlier program and whatever faults they had.
"""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from hashlib import sha256
from typing import Any, TypeVar, cast

import numpy as np

from nodal_rules.optimisation.program import Program, Solution

Solver = TypeVar("Solver", bound=Callable[..., Solution | None])

# Enough for the projection of a whole hour, and at most some 30 MB at ERCOT's size.
_SOLVED: deque[tuple[object, Solution | None]] = deque(maxlen=160)
_RECALLING = ContextVar("recalling", default=False)


@contextmanager
def recalling() -> Iterator[None]:
    """Outside this, every program is solved afresh, so that a run's time is its own."""
    token = _RECALLING.set(True)
    try:
        yield
    finally:
        _RECALLING.reset(token)


def remembered(solver: Solver) -> Solver:
    """For a solver whose answer depends on nothing but its arguments. No caller may change that answer."""

    @wraps(solver)
    def recalled(program: Program, **settings: Any) -> Solution | None:
        key = _digest(program), solver, settings
        for known, solution in tuple(_SOLVED) if _RECALLING.get() else ():
            if known == key:
                return solution
        solution = solver(program, **settings)
        _SOLVED.append((key, solution))
        return solution

    return cast(Solver, recalled)


def _digest(program: Program) -> bytes:
    lower, upper, matrix, row_lower, row_upper = program.region
    digest, rows = sha256(repr(matrix.shape).encode()), matrix.tocsr()
    places = rows.indptr.astype(np.int32), rows.indices.astype(np.int32)
    for array in (program.cost, program.slope, lower, upper, row_lower, row_upper, *places, rows.data):
        digest.update(np.ascontiguousarray(array).data)
    return digest.digest()
