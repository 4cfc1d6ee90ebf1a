"""Reads when a row applies. Moments are in UTC, where the repeated hour of autumn is no special case."""

from collections.abc import Callable, Collection
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from operator import itemgetter

from nodal_rules.clock import CENTRAL, INTERVALS_PER_HOUR, day_start, operating_hours
from nodalproof.market.layouts import DAY, HOUR, REPEATED, SCED_TIME
from nodalproof.tables.cells import Cell, as_date, as_datetime, as_flag, as_hour_ending, as_number, is_blank
from nodalproof.tables.streaming import Row, Table

ONE_HOUR = timedelta(hours=1)
INTERVAL = ONE_HOUR / INTERVALS_PER_HOUR
LONG_DAY_HOURS = 25
_YEARS = range(2000, 2200)

Clock = Callable[[Row], datetime]


@lru_cache(maxsize=4096)
def local_text(moment: datetime) -> str:
    """Central Prevailing Time with its offset, which tells the repeated hour from the first."""
    return moment.astimezone(CENTRAL).isoformat()


def _remembering(read: Clock, columns: list[int | None]) -> Clock:
    """Thousands of rows share each moment, so each spelling is read once."""
    key_of = itemgetter(*(column for column in columns if column is not None))
    known: dict[object, datetime] = {}

    def clock(cells: Row) -> datetime:
        moment = known.get(key := key_of(cells))
        if moment is None:
            moment = known[key] = read(cells)
        return moment

    return clock


def _repeated(table: Table, cells: Row, column: int | None) -> bool | None:
    return None if column is None or is_blank(cells[column]) else table.read(cells, column, as_flag)


def _market_moment(cell: Cell) -> datetime:
    if (moment := as_datetime(cell)).year not in _YEARS:
        raise ValueError(f"the year {moment.year} is not one of the nodal market")
    return moment


def market_day(cell: Cell) -> date:
    return as_date(_market_moment(cell))


def sced_clock(table: Table) -> Clock:
    """The moment of a row's SCED run. A time with no offset is Central, unless its column says UTC."""
    stamp, flag = table.header.require(*SCED_TIME), table.header.find(*REPEATED)
    in_utc = table.header.keys[stamp].endswith("utc")

    def read(cells: Row) -> datetime:
        written = table.read(cells, stamp, _market_moment)
        if written.tzinfo is not None or in_utc:
            return written.replace(tzinfo=written.tzinfo or UTC).astimezone(UTC)
        first, second = (written.replace(tzinfo=CENTRAL, fold=fold).astimezone(UTC) for fold in (0, 1))
        repeated = _repeated(table, cells, flag)
        if second < first:
            raise table.refuse(stamp, f"{written} does not exist: the clocks skip that hour")
        if second > first and repeated is None:
            raise table.refuse(stamp, f"{written} comes twice that day. Add the Repeated Hour Flag")
        if second == first and repeated:
            raise table.refuse(flag, f"{written} is not in the repeated hour")
        return second if repeated else first

    return _remembering(read, [stamp, flag])


def delivery_clock(table: Table, counted_days: Collection[date] = ()) -> Clock:
    """The start of a row's hour, or of its interval if it has one.

    On `counted_days` the file numbers its hours 1 to 25, in place of flagging the repeated one.
    """
    header = table.header
    day_column, hour_column = header.require(*DAY), header.require(*HOUR)
    interval_column, flag = header.find("Delivery Interval"), header.find(*REPEATED)

    def read(cells: Row) -> datetime:
        day = table.read(cells, day_column, market_day)
        hour = table.read(cells, hour_column, as_hour_ending)
        repeated, hours = _repeated(table, cells, flag), operating_hours(day)
        if day in counted_days and 1 <= hour <= len(hours):
            index = hour - 1
        elif (hour, bool(repeated)) not in hours:
            raise table.refuse(hour_column, f"{day} has no {'repeated ' * bool(repeated)}hour ending {hour}")
        elif repeated is None and (hour, True) in hours:
            raise table.refuse(hour_column, f"{day} has hour ending {hour} twice. Add the Repeated Hour Flag")
        else:
            index = hours.index((hour, bool(repeated)))
        interval = 1 if interval_column is None else table.read(cells, interval_column, as_number)
        if interval not in range(1, INTERVALS_PER_HOUR + 1):
            raise table.refuse(interval_column, f"an hour has intervals 1 to 4, and no {interval}")
        return day_start(day) + index * ONE_HOUR + (int(interval) - 1) * INTERVAL

    return _remembering(read, [day_column, hour_column, interval_column, flag])
