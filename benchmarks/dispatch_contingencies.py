"""A two-step RTC+B run on a MATPOWER grid, without contingencies and with the loss of each branch.

    python benchmarks/dispatch_contingencies.py case_ACTIVSg2000.m

Such a file has no Ancillary Services and no emergency limits. So each unit can give a tenth of its HSL to
each service, at its proxy price, and a branch keeps its limit after a contingency, with the cap of 138 kV.
Every third branch is non-competitive. Times are taken as in dispatch_size.py.
"""

import argparse
import time
from pathlib import Path

from dispatch_size import RULES, SCED, peak_mb, solvers_timed
from random_systems import PLAN

from nodalproof.matpower.reading import read_matpower
from nodalproof.terminal import say, say_table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("grid", type=Path)
    case = read_matpower(parser.parse_args().grid).case.model_dump(mode="json") | {"plan": PLAN}
    for unit in case["resources"]:
        unit["capabilities"] = dict.fromkeys(PLAN, round(unit["hsl"] / 10, 1))
    for number, branch in enumerate(case["branches"]):
        branch |= {"kv": 138, "competitive": number % 3 > 0}
    timers, rows = solvers_timed(), []
    for n_minus_1 in (False, True):
        for timer in timers:
            timer.clear()
        start = time.process_time()
        result = SCED(case | {"n_minus_1": n_minus_1}, RULES)
        whole, solver = time.process_time() - start, sum(map(sum, timers))
        limits = result.model_dump()["constraints"]
        violated = sum(limit["violation"] > 0 for limit in limits)
        rows.append(("N-1" if n_minus_1 else "none", len(limits), violated, f"{whole:.2f}", f"{solver:.2f}"))
    say(", ".join(f"{len(case[table]):,} {table}" for table in ("buses", "branches", "resources")))
    say_table(("Contingencies", "Binding", "Violated", "Run s", "Solvers s"), rows)
    if memory := peak_mb():
        say(f"Peak memory: {memory:.0f} MB.")


if __name__ == "__main__":
    main()
