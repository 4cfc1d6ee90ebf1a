"""The check `settlement_point_price`: each 15-minute price, from the LMPs and adders of its SCED runs."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

from nodal_rules.errors import UnknownRules
from nodal_rules.reserves.ordc_operations import KNOWN_FROM
from nodal_rules.reserves.settlement_point_price import ScedInterval, settlement_point_price
from nodalproof.market.days import Days
from nodalproof.market.layouts import POINT
from nodalproof.market.moments import INTERVAL
from nodalproof.replay.keyed_rows import RowReader, as_name, keyed_rows
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import NO_RULES, Reason, Tally
from nodalproof.tables.cells import as_float, as_text
from nodalproof.tables.streaming import Row, Table

# How long before an interval the run that is in force at its start is looked for.
MARGIN = timedelta(hours=1)
# Half a cent for the rounding of the LMPs and half for that of the price. An adder adds its own half.
_CENT, _ADDER_ROUNDING = 0.01 + 1e-9, 0.005
_USUAL_RUN = timedelta(minutes=6)
_LONGEST_RUN = timedelta(minutes=30)
_ENERGY_WEIGHTED = ("LZEW", "LZ_DCEW")

_HIGHER = Reason("It is higher than its LMPs, as adders would make it, and no adders were given")
_WEIGHTED = Reason("It is weighted by energy, which the LMP report does not carry")
_NO_LMPS = Reason("The LMPs given do not cover its Settlement Point and interval", gap=True)
_NO_SECONDS = Reason("The SCED times have lost their seconds, as in a CSV that Excel saved", gap=True)


class Cover(NamedTuple):
    """The SCED runs in force during one interval."""

    runs: list[tuple[datetime, float]]
    """Each with its seconds inside the interval."""
    longest: timedelta
    whole: bool
    """False if the LMPs stop short, or skip so long that a file is surely missing."""


def check(settings: Settings, days: Days) -> Tally:
    tally = Tally()
    lmps: dict[str, dict[datetime, float]] = defaultdict(dict)
    for time, point, lmp, _ in keyed_rows(days, "lmps", _lmp_reader, margin=MARGIN):
        lmps[point][time] = lmp
    adders = {time: both for time, _, both, _ in keyed_rows(days, "adders", _adder_reader, margin=MARGIN)}
    times = sorted(set(adders).union(*lmps.values()))
    no_seconds = not any(report.has_seconds for report in days.of("lmps"))
    covers: dict[datetime, Cover] = {}
    for start, (point, type_), published, table in keyed_rows(days, "prices", _price_reader, tally):
        cover = covers.get(start) or covers.setdefault(start, _cover(times, start))
        own = lmps.get(point, {})
        if type_ in _ENERGY_WEIGHTED:
            tally.skip(start, _WEIGHTED, table.place())
            continue
        if not cover.runs or any(time not in own for time, _ in cover.runs):
            tally.skip(start, _NO_LMPS, table.place())
            continue
        runs = [ScedInterval(seconds, own[time], *adders.get(time, (0, 0))) for time, seconds in cover.runs]
        try:
            rules = settings.rules_at(start)
            rules.require_known(KNOWN_FROM, "6.6.1.1")
            expected = settlement_point_price(runs, rules)
        except UnknownRules as error:
            tally.skip(start, NO_RULES, f"{table.place()}: {error}")
            continue
        slack = _CENT + _ADDER_ROUNDING * (
            any(y.rtorpa for y in runs) + any(y.reliability_adder for y in runs)
        )
        if abs(published - expected) <= slack:
            tally.match(start)
        elif not cover.whole:
            tally.skip(start, _NO_LMPS, table.place())
        elif no_seconds and abs(published - expected) <= slack + _a_minutes_worth(own, times, start):
            tally.skip(start, _NO_SECONDS, table.place())
        elif published > expected and any(time not in adders for time, _ in cover.runs):
            tally.skip(start, _HIGHER, table.place())
        else:
            cause = f"the price is {published:,.2f}, and its {len(runs)} SCED runs give {expected:,.2f}"
            if cover.longest > _USUAL_RUN:
                cause += (
                    f"; two of them are {cover.longest.seconds // 60} minutes apart, so one may be missing"
                )
            tally.mismatch(
                start, {"settlement_point": point}, "6.6.1.1(1)", cause, expected, published, table.place()
            )
    return tally.packed()


def _cover(times: list[datetime], start: datetime) -> Cover:
    end = start + INTERVAL
    first, after = bisect_right(times, start) - 1, bisect_left(times, end)
    if first < 0 or start - times[first] > MARGIN:
        return Cover([], timedelta(), whole=False)
    runs = times[first:after]
    edges = [start, *runs[1:], end]
    ends_known = after < len(times) and times[after] - end < MARGIN
    longest = max(b - a for a, b in pairwise([*runs, times[after] if ends_known else end]))
    seconds = [(b - a).total_seconds() for a, b in pairwise(edges)]
    return Cover(
        list(zip(runs, seconds, strict=True)),
        longest,
        longest <= (_LONGEST_RUN if ends_known else _USUAL_RUN),
    )


def _a_minutes_worth(lmps: dict[datetime, float], times: list[datetime], start: datetime) -> float:
    """How far the price could move if each run really began up to a minute later than it is written."""
    near = times[max(bisect_left(times, start) - 1, 0) : bisect_left(times, start + INTERVAL)]
    prices = [lmps[time] for time in near if time in lmps]
    return sum(abs(b - a) for a, b in pairwise(prices)) * (timedelta(minutes=1) / INTERVAL)


def _lmp_reader(table: Table) -> RowReader[str, float]:
    point, lmp = table.header.require(*POINT), table.header.require("LMP")
    return lambda cells: (table.read(cells, point, as_name), table.read(cells, lmp, as_float, "$/MWh"))


def _adder_reader(table: Table) -> RowReader[str, tuple[float, float]]:
    """Files from before mid-2015 have no reliability adder, and those of RTC+B no RTORPA."""
    columns = table.header.find("RTRDPA", "RTORDPA"), table.header.find("RTORPA")

    def read(cells: Row) -> tuple[str, tuple[float, float]]:
        reliability, reserve = (
            0.0 if at is None else table.read(cells, at, as_float, "$/MWh") for at in columns
        )
        return "the SCED run", (reliability, reserve)

    return read


def _price_reader(table: Table) -> RowReader[tuple[str, str], float]:
    header = table.header
    point, price = header.require(*POINT), header.require("Settlement Point Price")
    type_ = header.find("Settlement Point Type")

    def read(cells: Row) -> tuple[tuple[str, str], float]:
        key = table.read(cells, point, as_name), "" if type_ is None else as_text(cells[type_]).upper()
        return key, table.read(cells, price, as_float, "$/MWh")

    return read
