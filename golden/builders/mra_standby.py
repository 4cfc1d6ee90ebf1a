"""The MRA Standby Payment (6.6.6.7)."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from golden.builders._made_up import LONG_DAY, SHORT_DAY, Rows, figure, hours_of, like, mixed, month_of
from golden.builders._mra_sheets import capacity_of, hours_served, monthly, party
from golden.builders._mra_standby import standby
from golden.kit import Book, Content

CENTRAL = ZoneInfo("America/Chicago")
Tables = dict[str, list[Sequence[Content]]]


def build() -> Book:
    book = Book(
        "mra-standby",
        "Must-Run Alternative Standby Payment",
        "6.6.6.7 under NPRR885 and NPRR1256. A payment to a QSE is negative. The text does not round, so "
        "each amount passes to the cent or unrounded. Write each time as text with its offset, such as "
        "2026-11-01 01:55:00-05:00. Companies and figures are made up.",
    )
    summer = date(2026, 8, 12)
    for name, title, day, again, count, whole_day in (
        ("Four kinds", "A resettlement of one MRA of each kind", summer, True, 4, ()),
        ("108 MRAs", "A resettlement of 108 MRAs", summer, True, 108, ()),
        ("25 hours", "A resettlement with a block in the repeated hour", LONG_DAY, True, 10, (1, 3, 5, 9)),
        ("23 hours", "The initial Settlement of the shortest day", SHORT_DAY, False, 4, (0, 1)),
    ):
        standby(book, name, title, day, again, _inputs(day, count, whole_day))
    standby(
        book, "Each minute", "An ESR's charge at every minute", summer, False, _inputs(summer, 4, (1,), 60)
    )
    return book


def _inputs(day: date, count: int, whole_day: Sequence[int], step: int = 300) -> dict[str, Rows]:
    tables: Tables = defaultdict(list)
    capacities = [capacity_of(n) for n in range(count)]
    for n, capacity in enumerate(capacities):
        mra, qse, kind = party(n)
        k, registered = like(n), n % 4 < 2
        adjustment = figure(k, 2, -2, 4, 3) if registered else 0
        available = figure(k, 3, 0.62, 1, 6)
        terms = (figure(k, 1, 9, 190, 4), capacity, adjustment, figure(k, 4, 0.9, 0.99, 3))
        tables["MRAs"].append((mra, qse, kind, *terms, None if registered else available))
        if registered:
            tables["availability"] += _availability(mra, day, available)
        hours = hours_served(n, day, whole_day)
        if kind == "ESR":
            _blocks(tables, n, day, hours, capacity, step)
        else:
            tables["contracted hours"] += [(mra, *hour, 1) for hour in hours]
    tested, scaled = ([n for n in range(count) if n % 4 in kinds] for kinds in ((0, 1), (2, 3)))
    return {
        **{name: mixed(rows) for name, rows in tables.items()},
        "capacity tests": monthly(tested, day, 5, [capacities[n] for n in tested]),
        "performance factors": monthly(scaled, day, 6, [1] * len(scaled)),
    }


def _availability(mra: str, day: date, share: float) -> Rows:
    """Every hour of the month is contracted."""
    first = month_of(day, 0)
    hours = sum(len(hours_of(first + timedelta(days=n))) for n in range((month_of(day, 1) - first).days))
    lost = hours - int(hours * share)
    return [
        (mra, "yes", "no", lost // 5),
        (mra, "no", "yes", lost // 7),
        (mra, "no", "no", lost - lost // 5 - lost // 7),
        (mra, "yes", "yes", hours - lost),
    ]


def _blocks(
    tables: Tables, n: int, day: date, hours: list[tuple[int, str]], capacity: float, step: int
) -> None:
    """An ESR with a whole day's telemetry serves two hours in three, and any other has one block."""
    mra, whole = party(n)[0], len(hours) > 1
    midnight = datetime.combine(day, time(), CENTRAL).astimezone(UTC)
    blocks = [hours[start : start + 2] for start in range(2, len(hours), 3)] if whole else [hours]
    starts = [midnight + timedelta(hours=hours_of(day).index(block[0])) for block in blocks]
    for number, (block, start) in enumerate(zip(blocks, starts, strict=True), 1):
        tables["obligation blocks"].append((mra, number, _written(start), len(block)))
        tables["contracted hours"] += [(mra, *hour, number) for hour in block]
    if whole:
        moments = [
            midnight + timedelta(seconds=second) for second in range(step - 4, 3600 * len(hours), step)
        ]
    else:
        moments = [starts[0] + timedelta(seconds=second) for second in (-300, -4, 4, -4 * (like(n) % 3))]
    deciding = max(moment for moment in moments if moment <= starts[-1])
    moments = [*sorted(set(moments) - {deciding}), deciding]
    owed = capacity * len(blocks[0])
    tables["telemetry"] += [
        (mra, _written(moment), figure(like(n) + row, 7, 0.4 * owed, (0.99 if whole else 1.1) * owed, 3))
        for row, moment in enumerate(moments)
    ]


def _written(moment: datetime) -> str:
    return moment.astimezone(CENTRAL).isoformat(" ")
