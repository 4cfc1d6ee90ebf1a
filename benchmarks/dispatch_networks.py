"""LMPs and CPU time on MATPOWER cases, beside pandapower and Egret in the same run.

    python -m venv peers && peers/bin/pip install -r benchmarks/requirements-dispatch.txt
    python benchmarks/dispatch_networks.py peers/bin/python CASE.m [CASE.m@0.8 ...]

To congest a case, `@0.8` scales every branch rating, and `@0.8:500` those of 500 MW or more.
Exits 1 if neither peer agrees on a case within $0.01.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from nodal_rules import Rulebook
from nodal_rules.dispatch.dc_opf import dc_opf
from nodalproof.matpower.reading import read_matpower
from nodalproof.terminal import say_table

T = TypeVar("T")
RULES = Rulebook("2026-01-15")
RATE_A = 5


def derated(text: str, scale: float, least: float = 0.0) -> str:
    def row(match: re.Match[str]) -> str:
        cells = match[0].split()
        if float(cells[RATE_A]) >= least:
            cells[RATE_A] = repr(float(cells[RATE_A]) * scale)
        return "\t".join(cells)

    def table(match: re.Match[str]) -> str:
        return re.sub(r"^[ \t]*\d[^;\n]*", row, match[0], flags=re.MULTILINE)

    return re.sub(r"mpc\.branch = \[.*?\];", table, text, flags=re.DOTALL)


def fastest(repeats: int, job: Callable[[], T]) -> tuple[float, T]:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = job()
        times.append(time.process_time() - start)
    return min(times), result


def compared(label: str, path: Path, peer_python: str, repeats: int) -> tuple[list[list[object]], bool]:
    read, case = fastest(repeats, lambda: read_matpower(path).case)
    solve, result = fastest(repeats, lambda: dc_opf(case, RULES))
    command = [peer_python, str(Path(__file__).with_name("dc_opf_peers.py")), str(repeats), str(path)]
    peers = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)[str(path)]
    rows: list[list[object]] = [
        [label, len(result.constraints), "nodalproof", f"{read:.3f}", f"{solve:.3f}", "", "", ""]
    ]
    agrees = False
    for name, peer in peers.items():
        if "error" in peer:
            rows.append(["", "", name, "", "", "", "", peer["error"]])
            continue
        gap = max(abs(price - peer["lmp"][bus]) for bus, price in result.lmp.items())
        ratios = peer["solve"] / solve, (peer["read"] + peer["solve"]) / (read + solve)
        times = f"{peer['read']:.3f}", f"{peer['solve']:.3f}"
        rows.append(["", "", name, *times, *(f"{ratio:.1f}" for ratio in ratios), f"{gap:.5f}"])
        agrees |= gap <= 0.01
    return rows, agrees


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("peer_python")
    parser.add_argument("cases", nargs="+")
    parser.add_argument("--repeats", type=int, default=3)
    arguments, rows, all_agree = parser.parse_args(), [], True
    with tempfile.TemporaryDirectory() as folder:
        for case in arguments.cases:
            source, _, scale = case.partition("@")
            path, text = Path(folder, Path(source).name), Path(source).read_text("utf-8")
            path.write_text(derated(text, *map(float, scale.split(":"))) if scale else text, "utf-8")
            found, agrees = compared(Path(case).name, path, arguments.peer_python, arguments.repeats)
            rows, all_agree = rows + found, all_agree and agrees
    header = (
        "Case",
        "Binding",
        "Tool",
        "Read s",
        "Build, solve s",
        "Ratio",
        "With reading",
        "Largest LMP gap",
    )
    say_table(header, rows)
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
