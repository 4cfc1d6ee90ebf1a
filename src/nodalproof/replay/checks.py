"""Runs each check that the user's files allow."""

from collections.abc import Callable, Sequence
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import NamedTuple

from nodalproof.market.days import Days, by_days
from nodalproof.market.layouts import TITLES, Kind
from nodalproof.market.survey import LIGHT_BYTES, Survey, survey
from nodalproof.replay import asdc, ordc_adder, settlement_point_price, shadow_price_cap
from nodalproof.replay.disclosure_work import replay_disclosures
from nodalproof.replay.results import Check, Checked, NotRun, Replay
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import Tally
from nodalproof.workers import Workers

# About one day of LMPs at every Settlement Point, which is held in memory.
_ROWS_AT_ONCE = 400_000

PROXY_CURVE = Check("proxy_curve", "Proxy curves", "curves", "$/MWh")
PRICE = Check("settlement_point_price", "Settlement Point Prices", "prices", "$/MWh")
ASDC = Check("asdc", "Ancillary Service Demand Curves", "points", "$/MW/h")
CAP = Check("shadow_price_cap", "Shadow Price caps", "constraints", "$/MW")
ORDC = Check("ordc_adder", "ORDC adders", "SCED runs", "$/MWh")


class _ByDays(NamedTuple):
    check: Check
    run: Callable[[Settings, Days], Tally]
    judges: Kind
    reads: tuple[Kind, ...] = ()
    margin: timedelta = timedelta()


_BY_DAYS = (
    _ByDays(PRICE, settlement_point_price.check, "prices", ("lmps", "adders"), settlement_point_price.MARGIN),
    _ByDays(ASDC, asdc.check, "demand_curves", ("plan",)),
    _ByDays(CAP, shadow_price_cap.check, "constraints"),
    _ByDays(ORDC, ordc_adder.check, "adders"),
)


def replay(paths: Sequence[Path], settings: Settings, workers: Workers) -> Replay:
    found = survey(paths, workers, glance=True)
    checked, not_run = [], []
    if disclosures := found.of("disclosure"):
        checked.append(Checked(PROXY_CURVE, replay_disclosures(disclosures, settings, workers)))
    for entry in _BY_DAYS:
        if found.of(entry.judges):
            checked.append(Checked(entry.check, _by_days(entry, found, settings, workers)))
        elif given := [TITLES[kind] for kind in entry.reads if kind != "adders" and found.of(kind)]:
            reason = f"It was given {given[0]}, and needs the {TITLES[entry.judges]} too."
            not_run.append(NotRun(entry.check.name, reason, gap=True))
    # Adders that came for the sake of the prices do not leave the replay incomplete for want of μ and σ.
    serve_prices = found.of("prices") and found.of("adders") and settings.ordc is None
    if serve_prices and checked[-1].status == "incomplete":
        reasons = " ".join(f"{reason.text}." for reason in checked.pop().tally.reasons)
        not_run.append(NotRun(ORDC.name, reasons, gap=False))
    return Replay(checked, not_run, found, settings)


def _by_days(entry: _ByDays, found: Survey, settings: Settings, workers: Workers) -> Tally:
    reports = found.of(entry.judges, *entry.reads)
    pieces = [days for days in by_days(reports, _ROWS_AT_ONCE, entry.margin) if days.of(entry.judges)]
    light = sum(report.source.size for report in reports) < LIGHT_BYTES
    total = Tally()
    for tally in workers.map(partial(entry.run, settings), pieces, entry.check.title, light):
        total.add(tally)
    return total
