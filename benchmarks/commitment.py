"""Clears a PGLib unit commitment case with the DAM and with Egret, both on HiGHS, and compares them.

    python -m venv egret && egret/bin/pip install -r benchmarks/requirements-egret.txt
    python benchmarks/commitment.py CASE.json --egret egret/bin/python [--copies 10]
    python benchmarks/commitment.py CASE.json --ruc 2026-01-15

Each side runs in a process of its own. The time is CPU time from reading the file to the solution, without
imports. nodalproof's includes its dispatch and pricing runs, which Egret does not make. Exits 1 when the
objectives differ by more than the gap, or when nodalproof is slower or runs out of time. With --ruc the other
side is RUC under that day's rules, and it exits 1 when RUC runs out of time or takes over 20 times as long.
"""

import argparse
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from datetime import date
from functools import partial
from pathlib import Path


def with_nodalproof(path, gap, seconds):
    from nodal_rules import Rulebook
    from nodal_rules.commitment.highs import OutOfTime
    from nodal_rules.day_ahead.clearing import clear_market
    from nodal_rules.day_ahead.records import DamCase
    from nodalproof.clearing.pglib import from_pglib

    began, day = time.process_time(), date(2025, 6, 10)
    rules = Rulebook(day)
    case = from_pglib(json.loads(path.read_text()), "dam", day, rules, str(path)).case
    try:
        cleared, result = clear_market(
            DamCase.model_validate(case | {"gap": gap, "time_limit": seconds}), rules
        )
    except OutOfTime:
        return {"began": began, "cost": None, "bound": None, "status": "time_limit"}
    return {"began": began, "cost": -result.objective, "bound": cleared.bound, "status": result.status}


def with_ruc(path, gap, seconds, day):
    from nodal_rules import Rulebook
    from nodal_rules.ruc.engine import Engine
    from nodal_rules.ruc.recommending import recommend
    from nodal_rules.ruc.records import RucCase
    from nodalproof.clearing.pglib import from_pglib

    began, rules = time.process_time(), Rulebook(day)
    case = from_pglib(json.loads(path.read_text()), "ruc", day, rules, str(path)).case
    _, best = recommend(Engine(RucCase.model_validate(case | {"gap": gap, "time_limit": seconds}), rules))
    return {"began": began, "cost": best.solution.cost, "bound": best.bound, "status": best.status["status"]}


def with_egret(path, gap, seconds):
    from egret.models.unit_commitment import create_tight_unit_commitment_model
    from egret.parsers.pglib_uc_parser import create_ModelData
    from pyomo.contrib.appsi.solvers import Highs

    began = time.process_time()
    data = create_ModelData(str(path))
    model = create_tight_unit_commitment_model(data, network_constraints="copperplate_power_flow")
    solver = Highs()
    solver.config.mip_gap, solver.config.time_limit, solver.config.load_solution = gap / 100, seconds, False
    found = solver.solve(model)
    status = found.termination_condition.name
    return {
        "began": began,
        "cost": found.best_feasible_objective,
        "bound": found.best_objective_bound,
        "status": status,
    }


def multiplied(case, copies):
    """More units, and demand to match. Each copy's costs move by up to 5%, or the copies would all tie."""
    draw = random.Random(1)

    def copy_of(unit, name, number):
        factor = draw.uniform(0.95, 1.05) if number else 1.0
        priced = [key for key in ("startup", "piecewise_production") if key in unit]
        costs = {key: [row | {"cost": row["cost"] * factor} for row in unit[key]] for key in priced}
        return unit | costs | {"name": f"{name}-{number}"}

    more = {key: [mw * copies for mw in case[key]] for key in ("demand", "reserves")}
    for key in ("thermal_generators", "renewable_generators"):
        units = (copy_of(unit, name, n) for n in range(copies) for name, unit in case[key].items())
        more[key] = {unit["name"]: unit for unit in units}
    return case | more


def measure(python, side, path, options):
    limits = ["--gap", str(options.gap), "--time-limit", str(options.time_limit)]
    limits += ["--ruc", str(options.ruc)] if side == "ruc" else []
    command = [python, __file__, str(path), "--side", side, *limits]
    found = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()[-1])
    cost = "no solution" if found["cost"] is None else f"${found['cost']:,.0f}"
    print(
        f"{side:<11} {found['status']:<13} cost {cost:<13} bound ${found['bound'] or 0:<12,.0f}"
        f"{found['seconds']:7.1f} s CPU {found['megabytes']:6,.0f} MB",
        flush=True,
    )
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("case", type=Path)
    parser.add_argument("--egret", help="A Python that has Egret. Without it, nodalproof runs alone.")
    parser.add_argument("--ruc", type=date.fromisoformat, metavar="DAY", help="Compare with RUC instead.")
    parser.add_argument("--copies", type=int, default=1, help="Multiply the units and the demand.")
    parser.add_argument("--gap", type=float, default=1.0, help="In percent.")
    parser.add_argument("--time-limit", type=float, default=240.0, help="Seconds, for each side.")
    parser.add_argument("--side", choices=("nodalproof", "egret", "ruc"), help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.side:
        sides = {
            "nodalproof": with_nodalproof,
            "egret": with_egret,
            "ruc": partial(with_ruc, day=options.ruc),
        }
        solve = sides[options.side]
        found = solve(options.case, options.gap, options.time_limit)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
            2**20 if sys.platform == "darwin" else 2**10
        )
        print(json.dumps(found | {"seconds": time.process_time() - found["began"], "megabytes": peak}))
        return 0
    case = multiplied(json.loads(options.case.read_text()), options.copies)
    print(
        f"{len(case['thermal_generators'])} thermal units, {case['time_periods']} hours, gap {options.gap:g}%"
    )
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "case.json")).write_text(json.dumps(case))
        ours = measure(sys.executable, "nodalproof", path, options)
        if options.ruc:
            ruc = measure(sys.executable, "ruc", path, options)
            ratio, gap = ruc["seconds"] / ours["seconds"], 100 * (1 - ruc["bound"] / ruc["cost"])
            print(f"RUC reaches a gap of {gap:.2f}% in {ratio:.1f} times the DAM's time.")
            return int(ruc["status"] != "optimal" or ratio > 20)
        theirs = measure(options.egret, "egret", path, options) if options.egret else None
    if theirs is None or None in (ours["cost"], theirs["cost"]):
        return int(ours["status"] != "optimal")
    apart = 100 * abs(ours["cost"] - theirs["cost"]) / min(ours["cost"], theirs["cost"])
    # Two models of one problem: neither's solution can beat the other's bound.
    same = ours["cost"] >= theirs["bound"] - 1 and theirs["cost"] >= ours["bound"] - 1
    ratio = ours["seconds"] / theirs["seconds"]
    print(f"The objectives are {apart:.3f}% apart. nodalproof takes {ratio:.2f} of Egret's time.")
    return int(not same or apart > options.gap or ratio > 1 or ours["status"] != "optimal")


if __name__ == "__main__":
    sys.exit(main())
