"""Dispatches each disclosed SCED run with and without a change."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nodal_rules import Rejected, Rulebook
from nodal_rules.dispatch.market import market_of
from nodal_rules.dispatch.two_step import two_step
from nodal_rules.optimisation.solvers import NoOptimum
from nodal_rules.working import show_working
from nodalproof.errors import BadInput
from nodalproof.impact.disclosed_case import Rebuilt, case_of, dispatchable
from nodalproof.impact.model import MarketImpact, Period, Run, TypeImpact
from nodalproof.impact.switch import Baseline, Switch, could_differ
from nodalproof.market.days import Days, by_days
from nodalproof.market.disclosures import ScedRun, sced_runs
from nodalproof.market.moments import local_text
from nodalproof.market.survey import survey
from nodalproof.workers import Workers

# A run lasts until the next. The last of a day, and one before a gap in the files, lasts the usual time.
_USUAL, _GAP = timedelta(minutes=5), timedelta(minutes=15)
_HOUR = timedelta(hours=1)
Totals = dict[str, NDArray[np.float64]]


class _Cleared(NamedTuple):
    system_lambda: float
    base_points: NDArray[np.float64]


class _Dispatched(NamedTuple):
    time: datetime
    prices: tuple[float, float]
    mw: Totals
    """By Resource type: before, after, and as disclosed."""
    moved: float
    off: float
    """The MW by which the dispatch before differs from ERCOT's own."""


class _Day(NamedTuple):
    day: date
    runs: list[Run]
    types: Totals
    """MWh before, after and as disclosed, then dollars before and after."""
    off: float
    fallbacks: Counter[str]


def market_impact(
    paths: Sequence[Path], switch: Switch, baseline: Baseline, workers: Workers
) -> MarketImpact:
    found = survey(paths, workers)
    if not (days := by_days(found.of("disclosure"))):
        raise BadInput(f"--market {', '.join(map(str, paths))}: holds no run of a 60-day SCED disclosure.")
    both = [switch.both(baseline.on(span.first, switch)) for span in days]
    done = list(workers.map(partial(_day, switch=switch, baseline=baseline), days, "Dispatching"))
    runs = [run for day in done for run in day.runs]
    types: Totals = defaultdict(lambda: np.zeros(5))
    for day in done:
        for name, totals in day.types.items():
            types[name] += totals
    whole = _period(runs)
    return MarketImpact(
        **dict(whole),
        first_day=done[0].day,
        last_day=done[-1].day,
        rules_before=both[0][0].to_json(),
        rules_after=both[0][1].to_json(),
        co_optimised=any(rules.rtc for pair in both for rules in pair),
        mw_from_disclosed=sum(day.off for day in done) / whole.hours,
        fallbacks=sum((day.fallbacks for day in done), Counter()),
        passed_over=[f"{file} {reason}" for file, reason in found.passed_over],
        resource_types=[_type_impact(name, types[name], whole.hours) for name in sorted(types)],
        days={day.day.isoformat(): _period(day.runs) for day in done},
        runs=runs,
    )


def _type_impact(name: str, totals: NDArray[np.float64], hours: float) -> TypeImpact:
    before, after, disclosed = (round(float(mwh) / hours, 3) for mwh in totals[:3])
    dollars_before, dollars_after = (round(float(dollars), 2) for dollars in totals[3:])
    return TypeImpact(
        type=name,
        base_point_disclosed=disclosed,
        base_point_before=before,
        base_point_after=after,
        dollars_before=dollars_before,
        dollars_after=dollars_after,
    )


def _period(runs: Sequence[Run]) -> Period:
    hours = sum(run.minutes for run in runs) / 60
    before, after = (
        round(sum(getattr(run, side) * run.mw * run.minutes / 60 for run in runs), 2)
        for side in ("system_lambda_before", "system_lambda_after")
    )
    return Period(
        run_count=len(runs),
        runs_moved=sum(
            abs(r.system_lambda_after - r.system_lambda_before) >= 0.01 or r.mw_moved >= 0.1 for r in runs
        ),
        hours=hours,
        system_lambda_before=round(
            sum(run.system_lambda_before * run.minutes for run in runs) / 60 / hours, 4
        ),
        system_lambda_after=round(sum(run.system_lambda_after * run.minutes for run in runs) / 60 / hours, 4),
        dollars_before=before,
        dollars_after=after,
        dollars_change=round(after - before, 2),
    )


def _day(days: Days, switch: Switch, baseline: Baseline) -> _Day:
    both = switch.both(baseline.on(days.first, switch))
    fallbacks: Counter[str] = Counter()
    done = sorted((_dispatch(run, both, fallbacks) for run in sced_runs(days)), key=lambda run: run.time)
    runs, off = [], 0.0
    types: Totals = defaultdict(lambda: np.zeros(5))
    for at, run in enumerate(done):
        lasts = done[at + 1].time - run.time if at + 1 < len(done) else _USUAL
        hours = (lasts if lasts <= _GAP else _USUAL) / _HOUR
        for name, mw in run.mw.items():
            types[name] += hours * np.array([*mw, *(mw[:2] * run.prices)])
        off += run.off * hours
        runs.append(
            Run(
                time=local_text(run.time),
                minutes=60 * hours,
                mw=round(float(sum(mw[0] for mw in run.mw.values())), 3),
                system_lambda_before=round(run.prices[0], 4),
                system_lambda_after=round(run.prices[1], 4),
                mw_moved=round(run.moved, 3),
            )
        )
    return _Day(days.first, runs, dict(types), off, fallbacks)


def _dispatch(run: ScedRun, both: tuple[Rulebook, Rulebook], fallbacks: Counter[str]) -> _Dispatched:
    rebuilt = dispatchable(run, both)
    if not rebuilt.resources:
        raise BadInput(
            f"--market: no Resource can move in the SCED run of {local_text(run.time)}, so it has no price. "
            "Give whole runs, with their HDL, LDL and Base Point."
        )
    fallbacks.update(rebuilt.fallbacks)
    try:
        with show_working() as working:
            before = _cleared(rebuilt, both[0])
        after = _cleared(rebuilt, both[1]) if could_differ(working, both[1]) else before
    except (NoOptimum, Rejected) as error:
        raise BadInput(f"--market: the SCED run of {local_text(run.time)}: {error}.") from None
    mw: Totals = defaultdict(lambda: np.zeros(3))
    for row in run.resources:
        mw[row.type] += row.base_point or 0
    disclosed = np.array([row.base_point for row in rebuilt.rows])
    for row, old, new in zip(
        rebuilt.rows, before.base_points - disclosed, after.base_points - disclosed, strict=True
    ):
        mw[row.type] += (old, new, 0)
    moved, off = (
        float(np.abs(before.base_points - other).sum()) / 2 for other in (after.base_points, disclosed)
    )
    return _Dispatched(run.time, (before.system_lambda, after.system_lambda), dict(mw), moved, off)


def _cleared(rebuilt: Rebuilt, rules: Rulebook) -> _Cleared:
    result = two_step(market_of(case_of(rebuilt, rules), rules), rules)
    return _Cleared(result.system_lambda, np.array([result.base_points[r.name] for r in rebuilt.resources]))
