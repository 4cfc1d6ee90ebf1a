"""Reads a case, and solves it while telling the user how the search is going."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from math import isfinite
from pathlib import Path
from time import monotonic
from typing import Any, NamedTuple

from nodal_rules import Rejected, Rulebook
from nodal_rules.commitment.highs import OutOfTime, watching
from nodal_rules.day_ahead.records import DamCase, DamResult
from nodal_rules.operation import Operation, all_operations
from nodal_rules.ruc.records import RucCase, RucResult
from nodal_rules.working import show_working
from nodalproof.cases.shapes import record_shape
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.clearing.pglib import from_pglib, is_pglib
from nodalproof.clearing.slips import stray_buses, with_names
from nodalproof.errors import BadInput
from nodalproof.inputs import read_input

FORMAT = 1
_OPERATIONS = {"dam": "dam_clearing", "ruc": "ruc_commitment"}
# In percent. Proving the very optimum of a real case can take hours.
_USUAL_GAP = 0.1
_SECONDS_BETWEEN_LINES = 5.0


class Job(NamedTuple):
    process: str
    operation: Operation
    case: DamCase | RucCase
    rules: Rulebook
    notes: list[str]


class Clearing(NamedTuple):
    job: Job
    result: DamResult | RucResult
    interpretations: dict[str, str]
    """The readings that this result rests on."""

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "process": self.job.process,
            "operating_day": self.job.case.operating_day.isoformat(),
            "rules": self.job.rules.to_json(),
            **self.result.model_dump(mode="json"),
            "interpretations": self.interpretations,
            "notes": self.job.notes,
        }


def prepare(
    process: str, path: Path, rules_of: Callable[[date | None], Rulebook], limits: Mapping[str, float]
) -> Job:
    """`rules_of` gives the rules that the options name, for a case of that day."""
    operation, notes = all_operations()[_OPERATIONS[process]], list[str]()
    data = read_input(path, record_shape(operation.input))
    if is_pglib(data):
        rules = rules_of(None)
        data, notes = from_pglib(data, process, rules.as_of, rules, str(path))
    if not isinstance(data, dict):
        raise BadInput(f"{path}: expected a case with named fields, such as operating_day and resources.")
    try:
        case = operation.read({"gap": _USUAL_GAP, **data, **limits})
    except Rejected as error:
        raise Rejected(with_names(str(error), data)) from None
    assert isinstance(case, DamCase | RucCase)
    return Job(process, operation, case, rules_of(case.operating_day), notes + stray_buses(case))


def solve(job: Job) -> Clearing:
    began = told = monotonic()

    def tell(gap: float) -> None:
        nonlocal told
        if monotonic() - told >= _SECONDS_BETWEEN_LINES:
            told = monotonic()
            state = f"searching, {100 * gap:.2f}% from its bound" if isfinite(gap) else "solving"
            print(f"{told - began:.0f} s of {job.case.time_limit:g}: {state}", file=sys.stderr, flush=True)

    try:
        with show_working() as working, watching(tell), _interruptible():
            result = job.operation(job.case, job.rules)
    except OutOfTime:
        print(
            f"The time limit of {job.case.time_limit:g} s passed before any commitment was found, "
            "so there is no gap to give and nothing was written. Raise --time-limit.",
            file=sys.stderr,
        )
        raise SystemExit(1) from None
    assert isinstance(result, DamResult | RucResult)
    readings = load_catalogue().interpretations
    return Clearing(job, result, {id: readings[id].taken for id in working.interpretations})


@contextmanager
def _interruptible() -> Iterator[None]:
    """Python hears of Ctrl+C only when the solver returns. Nothing is written yet, so it may end all."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
