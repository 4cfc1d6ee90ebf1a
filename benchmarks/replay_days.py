"""Replay's speed and memory, as ratios in one run: a day against pandas.read_csv, and ten days against one.

    python benchmarks/replay_days.py [--layout ercot|gridstatus | --like RUN.csv] [--days 10] [--jobs N]

A day is 1,300 made-up Resources in 288 SCED runs. Every Resource's HSL changes in every run, and its offer
every hour. One in seven has no offer, and one offer in ten stops short of HSL, so that curves change too.
One curve in 1,000 is off by $5, and all must be found.

With --like, the day is one real SCED run in gridstatus's layout, 288 times over. Every Resource with a range
has a new HSL in each run, and a new curve where that calls for one.

pandas and the replay take turns, 15 times, and the ratio is that of their medians. Memory is watched in a
run of its own, since watching takes part of a core from the replay. The benchmark needs Linux or macOS.
"""

import argparse
import csv
import json
import random
import resource
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from datetime import date, timedelta
from functools import lru_cache
from itertools import product
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

import psutil

from nodal_rules import Rulebook
from nodal_rules.curves import Pairs
from nodal_rules.offers.proxy import generation_curve
from nodalproof.market.days import by_days
from nodalproof.market.disclosures import sced_runs
from nodalproof.market.survey import survey
from nodalproof.replay.proxy_curve import rebuilt
from nodalproof.workers import Workers

RESOURCES, RUNS, WRONG_EVERY = 1300, 288, 1000
ROUNDS = 15
FIRST_DAY = date(2025, 6, 10)
# Roughly the mix of a real run: type, share of the Resources, and points in the offer.
KINDS = (
    ("WIND", 28, 2),
    ("PVGR", 19, 2),
    ("WIND", 3, 0),
    ("PWRSTR", 20, 5),
    ("CCGT90", 18, 8),
    ("HYDRO", 12, 0),
)
OTHERS = (
    "HASL",
    "HDL",
    "LASL",
    "LDL",
    "Base Point",
    "Telemetered Net Output",
    *(f"Service {n}" for n in range(10)),
)
NAMED = (
    "QSE",
    "DME",
    "Resource Name",
    "Resource Type",
    "Telemetered Resource Status",
    "Output Schedule",
    "HSL",
    "LSL",
)


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float = 0.0


@lru_cache(maxsize=100_000)
def float32(number: float) -> float:
    return float(f"{struct.unpack('f', struct.pack('f', number))[0]:.15g}")


def resources() -> Iterator[tuple[int, list[object], Pairs, Pairs]]:
    chance, rules = random.Random(1), Rulebook(FIRST_DAY)
    kinds = chance.choices(KINDS, [share for _, share, _ in KINDS], k=RESOURCES)
    sizes = [chance.randint(20, 600) for _ in kinds]
    offers: dict[int, Pairs] = {}
    for run in range(RUNS):
        for number, ((type_, _, points), size) in enumerate(zip(kinds, sizes, strict=True)):
            if run % 12 == 0:
                prices = sorted(round(chance.uniform(-30, 300), 2) for _ in range(points))
                offers[number] = tuple((round(size * n / (points - 1), 1), p) for n, p in enumerate(prices))
            lsl = round(size * chance.uniform(0.2, 0.3), 1) if type_ in ("CCGT90", "HYDRO") else 0.0
            hsl, schedule = (
                round(size * chance.uniform(0.55, 1.05), 1),
                round(size * chance.uniform(0.3, 0.5), 1),
            )
            kind = "irr" if type_ in ("WIND", "PVGR") else "non_irr"
            built = generation_curve(rules, lsl, hsl, offers[number], schedule, kind).curve
            error = 5 * ((run * RESOURCES + number) % WRONG_EVERY == 0)
            curve = [
                (float32(mw), float32(price + error)) for mw, price in dict.fromkeys([(0, -250), *built])
            ]
            curve += curve[-1:] * bool(points)  # as ERCOT repeats an offer's last point
            facts = ["QSE1", "DME1", f"UNIT_{number}", type_, "ON", schedule, hsl, lsl]
            yield run, [*facts, hsl, hsl, lsl, lsl, schedule, schedule, *[0] * 10], offers[number], curve


def write_day_like(path: Path, real_run: Path) -> int:
    """Returns the number of rows."""
    with Workers(jobs=1) as workers:
        (run,) = sced_runs(by_days(survey([real_run], workers).reports)[0])
    with real_run.open(newline="") as file:
        originals = list(csv.DictReader(file))
    chance, rules = random.Random(1), Rulebook(FIRST_DAY)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(originals[0]))
        writer.writeheader()
        for number, (turn, (cells, row)) in enumerate(
            product(range(RUNS), zip(originals, run.resources, strict=True))
        ):
            hsl = round(row.lsl + (row.hsl - row.lsl) * chance.uniform(0.7, 1), 1)
            old, new = (
                rebuilt(row, row.lsl, high, row.output_schedule, rules).curve for high in (row.hsl, hsl)
            )
            curve = (
                row.curve
                if new == old and row.offer
                else [(float32(mw), float32(price)) for mw, price in new]
            )
            curve = [(mw, price + 5 * (number % WRONG_EVERY == 0)) for mw, price in curve]
            stamp = f"{FIRST_DAY} {turn // 12:02}:{turn % 12 * 5:02}:12-05:00"
            writer.writerow(
                cells | {"sced_timestamp_utc": stamp, "hsl": hsl, "sced1_offer_curve": json.dumps(curve)}
            )
    return RUNS * len(originals)


def write_day(path: Path, layout: str) -> int:
    def columns(prefix: str, places: int) -> list[str]:
        return [f"{prefix}-{part}{n + 1}" for n in range(places) for part in ("MW", "Price")]

    def cells(curve: Pairs, places: int) -> list[object]:
        return [number for point in curve for number in point] + [""] * 2 * (places - len(curve))

    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        if layout == "ercot":
            curves = columns("SCED1 Curve", 35) + columns("SCED2 Curve", 35) + columns("Submitted TPO", 10)
        else:
            curves = ["sced1_offer_curve", "sced_tpo_offer_curve"]
        writer.writerow(["SCED Time Stamp", "Repeated Hour Flag", *NAMED, *OTHERS, *curves])
        for run, facts, offer, curve in resources():
            wide = layout == "ercot"
            rest = cells(curve, 35) * 2 + cells(offer, 10) if wide else [json.dumps(curve), json.dumps(offer)]
            writer.writerow([f"{FIRST_DAY:%m/%d/%Y} {run // 12:02}:{run % 12 * 5:02}:12", "N", *facts, *rest])
    return RUNS * RESOURCES


def read_csv(path: Path) -> Cost:
    """In a process of its own and without the import of pandas."""
    script = (
        "import sys, time, pandas; wall, cpu = time.perf_counter(), time.process_time();"
        "pandas.read_csv(sys.argv[1]); print(time.perf_counter() - wall, time.process_time() - cpu)"
    )
    return Cost(*map(float, subprocess.check_output([sys.executable, "-c", script, path]).split()))


def replay(path: Path, days: int, rows: int, out: Path, options: list[str], watch: bool = True) -> Cost:
    """The whole command, from its start to its report. Memory is the peak sum over all its processes."""
    before, start, peak = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter(), 0
    command = [sys.executable, "-m", "nodalproof", "replay", path, "--out", out, *options]
    process = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while watch and process.poll() is None:
        try:
            peak = max(
                peak, sum(each.memory_info().rss for each in [process, *process.children(recursive=True)])
            )
        except psutil.Error:
            continue
        time.sleep(0.1)
    process.wait()
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    (check,) = json.loads((out / "replay.json").read_text())["checks"]
    wrong = len(range(0, rows, WRONG_EVERY))
    assert (check["compared"], len(check["mismatches"])) == (days * rows, days * wrong)
    return Cost(wall, sum(after[:2]) - sum(before[:2]), peak / 1e6)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--layout", choices=("ercot", "gridstatus"), default="ercot")
    parser.add_argument("--like", type=Path, metavar="RUN.csv")
    parser.add_argument("--days", type=int, choices=range(1, 21), default=10, metavar="N")
    parser.add_argument("--jobs")
    arguments = parser.parse_args()
    options = ["--jobs", arguments.jobs] if arguments.jobs else []
    with tempfile.TemporaryDirectory() as scratch:
        folder, out = Path(scratch, "days"), Path(scratch, "out")
        folder.mkdir()
        first = folder / "0.csv"
        rows = write_day_like(first, arguments.like) if arguments.like else write_day(first, arguments.layout)
        print(f"One day: {rows:,} rows, {first.stat().st_size / 1e6:.0f} MB")
        rounds = [(read_csv(first), replay(first, 1, rows, out, options, watch=False)) for _ in range(ROUNDS)]
        print("Ratio in each round:", *(f"{ours.wall / theirs.wall:.1f}" for theirs, ours in rounds))
        pandas, one = map(median_low, zip(*rounds, strict=True))
        one = one._replace(megabytes=replay(first, 1, rows, out, options).megabytes)
        print(f"pandas.read_csv  {pandas.wall:6.1f} s  {pandas.cpu:6.1f} s of CPU")
        print(f"replay, 1 day    {one.wall:6.1f} s  {one.cpu:6.1f} s of CPU  {one.megabytes:5.0f} MB")
        print(
            f"  {one.wall / pandas.wall:.1f} times pandas (at most 5), and {one.cpu / pandas.cpu:.1f} in CPU"
        )
        if (days := arguments.days) > 1:
            for later in range(1, days):
                day, text = FIRST_DAY + timedelta(days=later), first.read_bytes()
                for form in ("%m/%d/%Y", "%Y-%m-%d"):
                    text = text.replace(f"{FIRST_DAY:{form}}".encode(), f"{day:{form}}".encode())
                (folder / f"{later}.csv").write_bytes(text)
            all_ = replay(folder, days, rows, out, options)
            print(
                f"replay, {days} days  {all_.wall:6.1f} s  {all_.cpu:6.1f} s of CPU  {all_.megabytes:5.0f} MB"
            )
            print(
                f"  {all_.wall / one.wall:.1f} times one day (at most 11 for ten), "
                f"and {all_.cpu / one.cpu:.1f} in CPU"
            )
            print(
                f"  {all_.megabytes / one.megabytes:.2f} times its memory (at most 1.5, and under 2,000 MB)"
            )


if __name__ == "__main__":
    main()
