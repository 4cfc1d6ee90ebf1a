"""Hours numbered since 1970 by their start, so that a block runs across midnight and clock changes."""

from collections.abc import Iterable
from datetime import date, datetime
from functools import lru_cache

from nodal_rules.clock import CENTRAL, day_start, instant, operating_hours
from nodal_rules.errors import Rejected
from nodal_rules.opt_out.records import DayHour, DayHours

_SECONDS = 3600


def hours_at(moment: datetime) -> float:
    return instant(moment) / _SECONDS


def start_of(number: int) -> datetime:
    return datetime.fromtimestamp(number * _SECONDS, CENTRAL)


@lru_cache(maxsize=4096)
def _number(day: date, hour: int, field: str) -> int:
    if hour > len(operating_hours(day)):
        raise Rejected(f"{field}: {day} has no hour {hour}")
    return int(hours_at(day_start(day))) + hour - 1


def number_of(when: DayHour) -> int:
    return _number(when.operating_day, when.hour, "hour")


def numbered(rows: Iterable[DayHours]) -> dict[int, tuple[date, int]]:
    """Each hour of the rows, with its Operating Day and its place in that day."""
    return {
        _number(row.operating_day, hour, "last_hour"): (row.operating_day, hour)
        for row in rows
        for hour in row.span
    }
