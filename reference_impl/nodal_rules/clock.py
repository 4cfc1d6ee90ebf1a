"""Market time: Operating Days, hours ending and Settlement Intervals, in Central Prevailing Time."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from nodal_rules.errors import Rejected

CENTRAL = ZoneInfo("America/Chicago")
INTERVALS_PER_HOUR = 4


class OperatingHour(NamedTuple):
    hour_ending: int
    repeated: bool = False


@lru_cache(maxsize=4096)
def operating_day(moment: datetime) -> date:
    return moment.astimezone(CENTRAL).date()


def day_start(day: date) -> datetime:
    """The first instant of an Operating Day, in UTC, where arithmetic is safe from clock changes."""
    return datetime.combine(day, time(), CENTRAL).astimezone(UTC)


def operating_hours(day: date) -> tuple[OperatingHour, ...]:
    """The day's 23, 24 or 25 hours. Spring skips hour ending 3, and autumn repeats hour ending 2."""
    start = day_start(day)
    count = (day_start(day + timedelta(days=1)) - start) // timedelta(hours=1)
    starts = ((start + timedelta(hours=n)).astimezone(CENTRAL) for n in range(count))
    return tuple(OperatingHour(local.hour + 1, bool(local.fold)) for local in starts)


def hour_index(day: date, hour_ending: int, repeated: bool = False) -> int:
    """The hour's place in its day, from 0. Rejects an hour that the day does not have."""
    hours = operating_hours(day)
    hour = OperatingHour(hour_ending, repeated)
    if hour not in hours:
        kind = "repeated hour ending" if repeated else "hour ending"
        raise Rejected(f"hour_ending: {day} has no {kind} {hour_ending}")
    return hours.index(hour)


def instant(moment: datetime) -> float:
    """Seconds since 1970, for comparing times. One with no offset is in Central Prevailing Time."""
    return moment.replace(tzinfo=moment.tzinfo or CENTRAL).timestamp()
