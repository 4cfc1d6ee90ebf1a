"""A MATPOWER file's DC optimal power flow by pandapower and by Egret, for benchmarks/dispatch_networks.py.

It runs in an environment of its own (requirements-dispatch.txt), and prints each peer's LMPs and CPU seconds.
"""

import contextlib
import json
import logging
import sys
import time
import warnings
from collections.abc import Callable

import pandapower
from egret.models.dcopf import create_btheta_dcopf_model
from egret.parsers.matpower_parser import create_ModelData
from matpowercaseframes import CaseFrames
from pandapower.converter.matpower import from_mpc
from pyomo.environ import SolverFactory, Suffix


def by_pandapower(path: str) -> tuple[float, Callable[[], dict[str, float]]]:
    start = time.process_time()
    net = from_mpc(path)
    read = time.process_time() - start

    def solve() -> dict[str, float]:
        pandapower.rundcopp(net)
        return dict(zip(numbers, net.res_bus.lam_p.tolist(), strict=True))

    numbers = [str(int(bus)) for bus in CaseFrames(path).bus["BUS_I"]]
    return read, solve


def by_egret(path: str) -> tuple[float, Callable[[], dict[str, float]]]:
    start = time.process_time()
    data = create_ModelData(path)

    def solve() -> dict[str, float]:
        model, scaled = create_btheta_dcopf_model(data)
        model.dual = Suffix(direction=Suffix.IMPORT)
        SolverFactory("highs").solve(model, timelimit=60)
        base = scaled.data["system"]["baseMVA"]
        return {str(bus): model.dual[row] / base for bus, row in model.eq_p_balance.items()}

    return time.process_time() - start, solve


def main(repeats: int, paths: list[str]) -> None:
    warnings.simplefilter("ignore")
    logging.disable()
    answers: dict[str, dict[str, object]] = {path: {} for path in paths}
    for path in paths:
        for name, peer in (("pandapower", by_pandapower), ("Egret", by_egret)):
            try:
                runs = []
                for _ in range(repeats):
                    with contextlib.redirect_stdout(sys.stderr):
                        read, solve = peer(path)
                        start = time.process_time()
                        lmp = solve()
                    runs.append((time.process_time() - start, read))
                answers[path][name] = {"solve": min(runs)[0], "read": min(run[1] for run in runs), "lmp": lmp}
            except Exception as error:  # a peer that fails on a case is a result
                answers[path][name] = {"error": type(error).__name__}
    json.dump(answers, sys.stdout)


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2:])
