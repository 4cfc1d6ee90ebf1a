"""Finds the market reports among a user's files, and the days that each one holds."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from nodal_rules.clock import day_start, operating_day
from nodalproof.errors import BadInput
from nodalproof.market.layouts import DAY, HOUR, SCED_TIME, TITLES, Kind, recognise, why_unknown
from nodalproof.market.moments import LONG_DAY_HOURS, market_day, sced_clock
from nodalproof.tables.cells import as_hour_ending
from nodalproof.tables.sources import Opener, Source, find_sources
from nodalproof.tables.streaming import Table, open_sheets
from nodalproof.workers import Workers

# Less than this is read sooner than worker processes start.
LIGHT_BYTES = 8_000_000
_FILES_AT_ONCE = 200
_BYTES_AT_ONCE = 50_000_000
_SECONDS = re.compile(r"\d:\d\d:\d\d")


class Report(NamedTuple):
    """One table of a known layout, as a reference that another process can open."""

    source: Source
    sheet: int
    place: str
    kind: Kind
    days: dict[date, int]
    """Its rows by Operating Day. If it was only glanced at, the day of its first row."""
    first: datetime
    last: datetime
    counted_days: frozenset[date] = frozenset()
    """Days whose hours it numbers 1 to 25."""
    has_seconds: bool = True
    """False if its SCED times are written to the minute, as Excel leaves them in a CSV file."""

    def open(self, opener: Opener) -> Table:
        sheet = open_sheets(self.source, opener)[self.sheet]
        if (found := recognise(sheet.headers, insist=True)) is None:
            raise BadInput(f"{self.place}: changed while it was being read.")
        return sheet.under(found[1])


class PassedOver(NamedTuple):
    file: str
    reason: str


class Survey(NamedTuple):
    reports: list[Report]
    passed_over: list[PassedOver]

    def of(self, *kinds: Kind) -> list[Report]:
        return [report for report in self.reports if report.kind in kinds]

    @property
    def without_rows(self) -> list[str]:
        return [file for file, reason in self.passed_over if reason == _NO_ROWS]


def survey(paths: Sequence[Path], workers: Workers, glance: bool = False) -> Survey:
    """With `glance`, a disclosure is read only as far as its first row."""
    sources = find_sources(paths)
    light = sum(source.size for source in sources if source.kind != "other") < LIGHT_BYTES
    found = Survey([], [])
    for part in workers.map(partial(_survey, glance=glance), list(_lots(sources)), "Finding days", light):
        found.reports.extend(part.reports)
        found.passed_over.extend(part.passed_over)
    if not found.reports and not any(
        reason in (_NO_ROWS, _NO_CONSTRAINTS) for _, reason in found.passed_over
    ):
        raise BadInput(f"{', '.join(map(str, paths))}: holds no market report. {_KNOWN}")
    return found


_KNOWN = f"The reports that are read are ERCOT's {', '.join(TITLES.values())}."
_NO_ROWS = "has a header and no rows"
_NO_CONSTRAINTS = "lists no constraints"


def _lots(sources: list[Source]) -> Iterator[list[Source]]:
    lot: list[Source] = []
    for source in sources:
        lot.append(source)
        if len(lot) == _FILES_AT_ONCE or sum(source.size for source in lot) > _BYTES_AT_ONCE:
            yield lot
            lot = []
    if lot:
        yield lot


def _survey(sources: list[Source], glance: bool) -> Survey:
    found = Survey([], [])
    with Opener() as opener:
        for source in sources:
            if source.kind in ("other", "old workbook") and not source.named:
                found.passed_over.append(PassedOver(source.name, "is not a .csv or .xlsx file"))
            else:
                _survey_source(source, opener, glance, found)
    return found


def _survey_source(source: Source, opener: Opener, glance: bool, found: Survey) -> None:
    sheets = open_sheets(source, opener)
    if not any(sheet.headers for sheet in sheets):
        raise BadInput(f"{source.name}: is empty. Download it again, or take it out.")
    layouts = [recognise(sheet.headers, insist=source.named) for sheet in sheets]
    if source.named and not any(layouts):
        raise BadInput(f"{source.name}: has the header of no market report. {_KNOWN}")
    for number, (sheet, layout) in enumerate(zip(sheets, layouts, strict=True)):
        if layout is None:
            found.passed_over.append(PassedOver(sheet.place, why_unknown(sheet.headers)))
            continue
        kind, table = layout[0].kind, sheet.under(layout[1])
        if SCED_TIME in layout[0].columns:
            span = _sced_days(table, 1 if glance and kind == "disclosure" else None)
        else:
            span = _delivery_days(table)
        if span is None:
            # Most SCED runs have a constraint, but one that has none is no sign of a failed download.
            reason = _NO_CONSTRAINTS if kind == "constraints" else _NO_ROWS
            found.passed_over.append(PassedOver(sheet.place, reason))
        else:
            found.reports.append(Report(source, number, sheet.place, kind, *span))


_Span = tuple[dict[date, int], datetime, datetime, frozenset[date], bool]


def _sced_days(table: Table, most: int | None) -> _Span | None:
    clock, rows = sced_clock(table), islice(table, most)
    if (first := next(rows, None)) is None:
        return None
    runs = Counter(map(clock, chain([first], rows)))
    days: Counter[date] = Counter()
    for moment, count in runs.items():
        days[operating_day(moment)] += count
    written = first[table.header.require(*SCED_TIME)]
    has_seconds = any(moment.second for moment in runs) or bool(_SECONDS.search(str(written)))
    return days, min(runs), max(runs), frozenset(), has_seconds


def _delivery_days(table: Table) -> _Span | None:
    day_column, hour_column = table.header.require(*DAY), table.header.require(*HOUR)
    days: Counter[date] = Counter()
    counted = set()
    known: dict[object, date] = {}
    for cells in table:
        if (day := known.get(key := (cells[day_column], cells[hour_column]))) is None:
            day = known[key] = table.read(cells, day_column, market_day)
            hour = table.read(cells, hour_column, as_hour_ending)
            if hour == LONG_DAY_HOURS:
                if day_start(day + timedelta(days=1)) - day_start(day) != timedelta(hours=hour):
                    raise table.refuse(hour_column, f"{day} has no hour ending {hour}")
                counted.add(day)
        days[day] += 1
    if not days:
        return None
    return days, day_start(min(days)), day_start(max(days) + timedelta(days=1)), frozenset(counted), True
