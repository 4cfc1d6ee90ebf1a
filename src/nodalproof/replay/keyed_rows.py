"""Reads the rows of the smaller reports, each of which says one thing about one key."""

from collections.abc import Callable, Hashable, Iterator
from datetime import datetime, timedelta
from functools import lru_cache
from typing import TypeVar

from nodalproof.market.days import Days
from nodalproof.market.layouts import DAY, SCED_TIME, Kind
from nodalproof.market.moments import delivery_clock, local_text, sced_clock
from nodalproof.replay.tally import Tally
from nodalproof.tables.cells import Cell, as_text
from nodalproof.tables.sources import Opener
from nodalproof.tables.streaming import Row, Table

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

RowReader = Callable[[Row], tuple[K, V]]
_BY_DELIVERY = ("prices", "demand_curves", "plan")


@lru_cache(maxsize=8192)
def as_name(cell: Cell) -> str:
    if not (name := as_text(cell).upper()):
        raise ValueError("expected a name, found an empty cell")
    return name


def keyed_rows(
    days: Days,
    kind: Kind,
    reader: Callable[[Table], RowReader[K, V]],
    tally: Tally | None = None,
    margin: timedelta = timedelta(),
) -> Iterator[tuple[datetime, K, V, Table]]:
    """Each row of these days once. A repeat is counted in `tally`, and one that disagrees is refused.

    A `margin` is only for reports by SCED run, and is at most an hour.
    """
    start, end = days.start - margin, days.end + margin
    seen: dict[datetime, dict[K, V]] = {}
    with Opener() as opener:
        for report in days.of(kind):
            table = report.open(opener)
            clock = delivery_clock(table, report.counted_days) if kind in _BY_DELIVERY else sced_clock(table)
            read, when = reader(table), table.header.require(*(DAY if kind in _BY_DELIVERY else SCED_TIME))
            for cells in table:
                if not start <= (time := clock(cells)) < end:
                    table.pass_over(when, cells[when])
                    continue
                key, value = read(cells)
                known = seen.get(time) or seen.setdefault(time, {})
                if key not in known:
                    known[key] = value
                    yield time, key, value, table
                elif known[key] != value:
                    what = ", ".join(str(part) for part in key if part) if isinstance(key, tuple) else key
                    cause = f"{what} stands twice for {local_text(time)}, and the rows disagree. Keep one"
                    raise table.refuse(None, cause)
                elif tally is not None:
                    tally.repeats += 1
