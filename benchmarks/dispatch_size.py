"""A two-step RTC+B run of 1,300 Resources: its CPU time against the solvers' own, and its peak memory.

    python benchmarks/dispatch_size.py [--cases 10]

The run is timed from the input's JSON form to the result. Solver time is that spent inside PIQP and HiGHS.
Python's collector is set as the command line sets it.
"""

import argparse
import gc
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import highspy
import piqp
from random_systems import random_case

from nodal_rules import Rulebook
from nodal_rules.operation import all_operations
from nodalproof.cli import OBJECTS_PER_COLLECTION
from nodalproof.terminal import say, say_table

SCED, RULES = all_operations()["sced"], Rulebook("2026-01-15")
RESOURCES, CONSTRAINTS = 1300, 20
MOST_RATIO, MOST_MB = 1.4, 500


def timed(method: Callable[..., Any], seconds: list[float]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        start = time.process_time()
        result = method(*arguments)
        seconds.append(time.process_time() - start)
        return result

    return call


def solvers_timed() -> tuple[list[float], list[float]]:
    """The lists that receive the seconds of each call of PIQP, and of HiGHS."""
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    in_piqp: list[float] = []
    in_highs: list[float] = []
    piqp.SparseSolver.setup = timed(piqp.SparseSolver.setup, in_piqp)
    piqp.SparseSolver.solve = timed(piqp.SparseSolver.solve, in_piqp)
    highspy.Highs.run = timed(highspy.Highs.run, in_highs)
    SCED(random_case(0, 10, 1, rtc=True), RULES)  # imports, and builds the schemas
    return in_piqp, in_highs


def peak_mb() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--cases", type=int, default=10)
    count = parser.parse_args().cases
    in_piqp, in_highs = solvers_timed()
    rows, ratios = [], []
    for seed in range(count):
        case = random_case(seed, RESOURCES, CONSTRAINTS, rtc=True)
        in_piqp.clear()
        in_highs.clear()
        start = time.process_time()
        SCED(case, RULES)
        whole, solver = time.process_time() - start, sum(in_piqp) + sum(in_highs)
        ratios.append(whole / solver)
        rows.append((seed, f"{whole:.2f}", f"{solver:.2f}", f"{ratios[-1]:.2f}", bool(in_highs)))
    say_table(("Seed", "Run s", "Solvers s", "Ratio", "Fell back"), rows)
    memory = peak_mb()
    say(f"\nRatio: median {statistics.median(ratios):.2f}, worst {max(ratios):.2f}.")
    say("Peak memory is not measured on Windows." if memory is None else f"Peak memory: {memory:.0f} MB.")
    return 0 if max(ratios) <= MOST_RATIO and (memory or 0) < MOST_MB else 1


if __name__ == "__main__":
    sys.exit(main())
