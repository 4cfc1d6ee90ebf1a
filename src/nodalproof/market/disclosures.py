"""Reads the Generation Resources and ESRs of the 60-day SCED disclosure."""

import heapq
import marshal
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import date, datetime
from operator import attrgetter
from typing import NamedTuple

from nodal_rules.clock import operating_day
from nodalproof.market.curve_cells import Pairs, curve_reader
from nodalproof.market.days import Days
from nodalproof.market.layouts import REPEATED, SCED_TIME
from nodalproof.market.moments import local_text, sced_clock
from nodalproof.tables.cells import Cell, as_float, as_text, is_blank
from nodalproof.tables.memo import Memo
from nodalproof.tables.sources import Opener
from nodalproof.tables.streaming import Table

_DISPATCH = ("HDL", "LDL", "Base Point", "Telemetered Net Output")
# The last version in which equal values always give equal bytes.
_PLAIN_MARSHAL = 2


class Disclosed(NamedTuple):
    """One Resource in one SCED run. An empty cell is None, and a curve that is not there is ()."""

    time: datetime
    """In UTC."""
    name: str
    type: str
    """ERCOT's code, such as CCGT90, WIND, PVGR or ESR."""
    status: str
    lsl: float | None
    hsl: float | None
    output_schedule: float | None
    offer: Pairs
    """As submitted."""
    curve: Pairs
    """As ERCOT published it for Step 1."""
    hdl: float | None = None
    ldl: float | None = None
    base_point: float | None = None
    output: float | None = None


class ScedRun(NamedTuple):
    time: datetime
    """In UTC."""
    day: date
    resources: list[Disclosed]


def _code(cell: Cell) -> str:
    return as_text(cell).upper()


def _mw(cell: Cell) -> float | None:
    return None if is_blank(cell) else as_float(cell, "MW")


def disclosed(
    table: Table, wanted: Callable[[datetime], bool], dispatch: bool = False
) -> Iterator[Disclosed]:
    """The rows of the runs that are `wanted`, which must take both passes of the repeated hour or neither.

    Only `dispatch` reads HDL, LDL, Base Point and output.
    """
    require = table.header.require
    clock, stamp, flag = sced_clock(table), require(*SCED_TIME), require(*REPEATED, *SCED_TIME)
    name, type_, status = map(require, ("Resource Name", "Resource Type", "Telemetered Resource Status"))
    lsl, hsl, schedule = map(require, ("LSL", "HSL", "Output Schedule"))
    more = [require(column) for column in _DISPATCH] if dispatch else []
    offer = curve_reader(table, "Submitted TPO", "SCED TPO Offer Curve")
    curve = curve_reader(table, "SCED1 Curve", "SCED1 Offer Curve")
    code, mw = Memo(_code), Memo(_mw)
    written = repeated = object()
    new = tuple.__new__  # Disclosed(...) takes three times as long
    hdl = ldl = base_point = output = None
    for cells in table:
        if cells[stamp] != written or cells[flag] != repeated:
            written, repeated, time = cells[stamp], cells[flag], clock(cells)
            keep = wanted(time)
            if not keep:
                table.pass_over(stamp, cells[stamp])
        if not keep:
            continue
        if not (resource := code[cells[name]]):
            raise table.refuse(name, "the Resource has no name")
        try:
            low, high, held = mw[cells[lsl]], mw[cells[hsl]], mw[cells[schedule]]
            if more:
                hdl, ldl, base_point, output = (mw[cells[column]] for column in more)
        except ValueError:
            for column in (lsl, hsl, schedule, *more):
                table.read(cells, column, _mw)
            raise
        yield new(Disclosed, (
            time, resource, code[cells[type_]], code[cells[status]], low, high, held,
            offer(cells), curve(cells), hdl, ldl, base_point, output,
        ))  # fmt: skip


class RepeatFound(Exception):
    """A reader that kept no digests met a Resource twice in one run, and must start again with them."""


class Repeats:
    """Tells a Resource's first row in a run from a repeat of it, in four bytes a row."""

    def __init__(self, digests: bool = True) -> None:
        """Most files have no repeats, and are read sooner with no `digests` of their rows."""
        self._digests = digests
        self._numbers: dict[str, int] = {}
        self.runs: dict[datetime, array[int]] = defaultdict(lambda: array("I"))
        self._time: datetime | None = None
        self._marks = array("I")

    def is_repeat(self, row: Disclosed, table: Table) -> bool:
        """A repeat that disagrees is refused."""
        if row.time is not self._time:
            self._time, self._marks = row.time, self.runs[row.time]
        marks = self._marks
        try:
            before = marks[number := self._numbers[row.name]]
        except LookupError:
            before, number = 0, self._numbers.setdefault(row.name, len(self._numbers))
            marks.frombytes(bytes(marks.itemsize * (len(self._numbers) - len(marks))))
        # Zero marks a free place.
        mark = (self._digests and zlib.crc32(marshal.dumps(row[2:], _PLAIN_MARSHAL))) or 1
        if not before:
            marks[number] = mark
            return False
        if not self._digests:
            raise RepeatFound
        if before != mark:
            cause = (
                f"{row.name} stands twice in the SCED run of {local_text(row.time)}, and the rows disagree"
            )
            raise table.refuse(None, f"{cause}. Keep one")
        return True


def sced_runs(days: Days) -> Iterator[ScedRun]:
    """Each SCED run of these days, whole, however its rows are ordered or spread over files.

    The rows are counted first, so that a run can be let go once it is complete. Files in order of time
    thus take the memory of one run, and give their runs in that order.
    """
    reports, start, end = days.of("disclosure"), days.start, days.end
    repeats = Repeats()
    with Opener() as opener:
        awaited: Counter[datetime] = Counter()
        for report in reports:
            table = report.open(opener)
            awaited.update(map(sced_clock(table), table))

        def rows(table: Table) -> Iterator[Disclosed]:
            for row in disclosed(table, lambda time: start <= time < end, dispatch=True):
                yield row._replace(name="") if repeats.is_repeat(row, table) else row

        open_runs: dict[datetime, list[Disclosed]] = defaultdict(list)
        for row in heapq.merge(*(rows(report.open(opener)) for report in reports), key=attrgetter("time")):
            if row.name:
                open_runs[row.time].append(row)
            awaited[row.time] -= 1
            if not awaited[row.time]:
                yield ScedRun(row.time, operating_day(row.time), open_runs.pop(row.time))
