"""Histories of a Combined Cycle Train, in each of which the last row and a few seconds decide.

Each long list ends with its deciding row, unless it is reversed, so it is not in order of time.
"""

from dataclasses import replace
from datetime import date, datetime, time, timedelta

from golden.builders._ruc_history import SNAPSHOT_KNOWN, History, Rows
from golden.kit import Content

_DAY, _HOUR, _SECOND = timedelta(days=1), timedelta(hours=1), timedelta(seconds=1)
_TRAIN = ("1x0", "1x1", "2x0", "2x1", "3x0", "3x1", "2x1 duct", "3x1 duct", "4x0", "4x1")


def _at(day: date, clock: str) -> datetime:
    return datetime.combine(day, time.fromisoformat(clock))


def _commitments(day: date, first: int, earlier: int = 0) -> Rows:
    """A block of four hours, whose first is listed last. Before it come an hour of the next day, and
    `earlier` hours of the day before.
    """
    eve = day - _DAY
    before: Rows = [
        [eve, hour, hour, "1x1", _at(eve - _DAY, "14:30:04"), _at(eve - _DAY, "15:52:31"), "hot"]
        for hour in range(1, earlier + 1)
    ]
    process: list[Content] = [_at(eve, "14:30:07"), _at(eve, "15:07:42")]
    return [
        [day + _DAY, 2, 2, "4x1", _at(day, "14:30:09"), _at(day, "15:21:36"), "cold"],
        *before,
        [day, first + 2, first + 3, "4x1", *process, "cold"],
        [day, first + 1, first + 1, "2x1", *process, "hot"],
        [day, first, first, "4x1", *process, "cold"],
    ]


def _start_times(cold: float, every: bool = False) -> Rows:
    """The largest configuration's cold start takes `cold` hours."""
    rows: Rows = [
        [name, warmth, round(cold * share * (0.55 + 0.05 * n), 2)]
        for n, name in enumerate(_TRAIN)
        for warmth, share in (("hot", 0.4), ("intermediate", 0.7), ("cold", 1))
    ]
    return rows if every else [rows[-1], ["3x1 duct", "cold", cold], rows[-3], rows[2]]


def _cop(day: date, first: int, snapshot: datetime, earlier: int = 1) -> Rows:
    """ONOPTOUT is sent 20 seconds before the snapshot, and taken back 20 seconds after it."""
    routine: Rows = [
        [
            day,
            1,
            first + 3,
            ("4x1", "1x1", "2x1")[n % 3],
            "OFF",
            snapshot - (n // 3 + 5) * _HOUR + 437 * _SECOND,
        ]
        for n in range(earlier)
    ]
    return [
        [day, first, first + 3, "4x1", "ONRUC", snapshot + 20 * _SECOND],
        *routine,
        [day, first, first, "4x1", "ONOPTOUT", snapshot - 20 * _SECOND],
    ]


def _hourly(day: date, rows: int, *rest: Content) -> Rows:
    """Single hours of the two days after `day`, which decide nothing."""
    return [[day + (1 + n // 12) * _DAY, 7 + n % 12, 7 + n % 12, "4x1", *rest] for n in range(rows)]


def _story(title: str, day: date, first: int, cold: float, tables: dict[str, Rows]) -> History:
    usual = {"RUC commitments": _commitments(day, first), "start times": _start_times(cold)}
    return History(title, day, first + 3, usual | tables)


def by_the_cop(spring: date, autumn: date, summer: date = SNAPSHOT_KNOWN) -> dict[str, History]:
    """The days are one of 23 hours, one of 25 and one of 24."""
    # Hour 22 begins 21 hours after midnight, so the snapshot is 20 + 2 hours before that, at 23:00.
    long: dict[str, Rows] = {
        "RUC commitments": _commitments(autumn, 22, earlier=22),
        "start times": _start_times(19.25, every=True),
        "COP submissions": _cop(autumn, 22, _at(autumn - _DAY, "23:00"), earlier=120),
    }
    turned = {name: rows[::-1] for name, rows in long.items()}
    # The snapshot is at 02:00 CST, and the two submissions are on either side of the change.
    repeated: Rows = [
        [autumn, 8, 8, "4x1", "ONOPTOUT", f"{autumn} 01:10:13-06:00"],
        [autumn, 8, 11, "4x1", "OFF", f"{autumn} 01:40:26-05:00"],
    ]
    after: dict[str, Rows] = {
        "COP submissions": [
            *_cop(spring, 20, _at(spring, "14:00")),
            [spring, 1, 23, "1x1", "OFF", _at(spring - _DAY, "14:21:55")],
        ],
        "QSE-committed hours": [[spring, 12, 18, "4x1"]],
    }
    extended: dict[str, Rows] = {
        "COP submissions": _cop(summer, 19, _at(summer, "15:00")),
        "QSE-committed hours": [*_hourly(summer, 23), [summer, 6, 9, "4x1"], [summer, 23, 24, "4x1"]],
    }
    # Rows that share a day, a status or a time are not one row.
    sent = _at(summer, "14:59:40")
    shared: dict[str, Rows] = {
        "COP submissions": [
            [summer, 19, 22, "4x1", "ONOPTOUT", sent],
            [summer, 23, 24, "4x1", "ONOPTOUT", sent],
            [summer, 19, 22, "1x1", "OFF", sent],
        ],
        "QSE-committed hours": [[summer, 15, 18, "4x1"], [summer, 6, 9, "4x1"]],
    }
    missed: Rows = [
        [summer, 19, 22, "4x1", "ONOPTOUT", _at(summer, "12:00:20")],
        [summer, 18, 18, "4x1", "ONOPTOUT", _at(summer, "09:14:02")],
    ]
    across = {"COP submissions": _cop(spring, 5, _at(spring - _DAY, "21:00"))}
    return {
        "long lists": _story("a day of 25 hours, and lists at full length", autumn, 22, 19.25, long),
        "lists reversed": _story("full lists with the deciding row first", autumn, 22, 19.25, turned),
        "repeated hour": _story(
            "a COP sent in the repeated hour", autumn, 8, 1.25, {"COP submissions": repeated}
        ),
        "across spring": _story("a start time that spans the lost hour", spring, 5, 4.1, across),
        "no COP": _story("the same block, and no COP", spring, 5, 4.1, {}),
        "23 hours": _story("the last hours of a day of 23", spring, 20, 3.1, after),
        "extended": _story("a block just before the QSE's own hours", summer, 19, 5.4, extended),
        "alike rows": _story("a block just after the QSE's own hours", summer, 19, 5.4, shared),
        "too late": _story("a COP 20 seconds too late", summer, 19, 3.1, {"COP submissions": missed}),
    }


def plain(day: date, first: int = 19) -> History:
    """To follow another history of the same day, of which nothing may be remembered."""
    return _story("nothing but its commitments", day, first, 5.4, {})


def not_overtaken(day: date) -> History:
    """The QSE commits itself just before RUC's snapshot, just after its message, and for other hours."""
    eve = day - _DAY
    own: Rows = [
        [day, 21, 21, "4x1", _at(eve, "14:30:02")],
        [day, 22, 22, "4x1", _at(eve, "15:07:55")],
        [day, 19, 19, "4x1", _at(eve, "13:45:27")],
        [day, 21, 22, "4x1", _at(eve, "15:45:27")],
        [day, 18, 18, "4x1", _at(eve, "14:45:10")],
        [day + _DAY, 20, 20, "4x1", _at(eve, "14:45:10")],
        [eve, 20, 20, "4x1", _at(eve, "14:45:10")],
    ]
    return _story("self-commitments that overtake nothing", day, 19, 5.4, {"self commitments": own})


def overtaken(day: date, last: bool) -> History:
    """One self-commitment comes seconds after RUC's snapshot. It is listed first or `last`."""
    deciding: Rows = [[day, 22, 22, "4x1", _at(day - _DAY, "14:30:38")]]
    others = _hourly(day, 23, _at(day - _DAY, "16:11:09"))
    others += [[day, 9, 9, "4x1", deciding[0][-1]]]
    own = others + deciding if last else deciding + others
    return _story("a self-commitment that overtakes its block", day, 19, 5.4, {"self commitments": own})


def awarded(day: date, last: bool) -> History:
    """The block's last hour has a DAM award, which is listed first or `last`."""
    deciding: Rows = [[day, 22, 22, "4x1"]]
    others: Rows = [*_hourly(day, 23), [day, 17, 19, "4x1"]]
    awards = others + deciding if last else deciding + others
    return _story("a DAM award for the last hour", day, 19, 5.4, {"DAM awards": awards})


def not_awarded(day: date) -> History:
    return _story("a DAM award that ends an hour early", day, 19, 5.4, {"DAM awards": [[day, 21, 21, "4x1"]]})


def by_telemetry() -> dict[str, History]:
    """Before NPRR1092 changed it. The days whose wording is known hold one change of the clocks."""
    day, spring = date(2022, 5, 13), date(2022, 3, 13)
    on_line = _at(day, "20:05:14")
    runs: Rows = [[on_line - n * 300 * _SECOND, "ON" if n > 200 else "OFF"] for n in range(300, 0, -1)]
    long: dict[str, Rows] = {
        "RUC commitments": _commitments(day, 21),
        "telemetry": [*runs, [on_line, "ONOPTOUT"]],
    }
    # Hour 20 of this day begins at 20:00. The runs are newest first.
    newest_first: Rows = [
        [_at(spring, "21:00:16"), "ONOPTOUT"],
        [_at(spring, "20:00:15"), "ONOPTOUT"],
        [_at(spring, "19:55:13"), "ON"],
        [_at(spring, "01:55:17"), "OFF"],
    ]
    short: dict[str, Rows] = {"RUC commitments": _commitments(spring, 20), "telemetry": newest_first}
    # An extra run follows within the minute, and by then the status is another.
    extra: Rows = [
        [_at(day, "20:00:48"), "ONOPTOUT"],
        [_at(day, "20:00:14"), "ONRUC"],
        [_at(day, "20:05:15"), "ONRUC"],
    ]
    return {
        "newest first": History("telemetry on a day of 23 hours", spring, 23, short),
        "a day of runs": History("telemetry of a day of SCED runs", day, 24, long),
        "runs reversed": History(
            "a day of SCED runs, newest first", day, 24, long | {"telemetry": long["telemetry"][::-1]}
        ),
        "no telemetry": plain(day, 21),
        "an extra run": History("two SCED runs in one minute", day, 24, long | {"telemetry": extra}),
    }


def whole_day(day: date, hours: int) -> History:
    """A row for each hour, with nothing bought back. The hour to ask about is listed last."""
    process: list[Content] = [_at(day - _DAY, "14:30:07"), _at(day - _DAY, "15:07:42")]
    rows: Rows = [[day, hour, hour, "4x1", *process, "cold"] for hour in range(1, hours + 1)]
    return History(f"a commitment for each of {hours} hours", day, hours, {"RUC commitments": rows})


def for_one_hour(spring: date, autumn: date, summer: date) -> dict[str, History]:
    """For an operation that only asks whether the QSE opted out. The days are as in `by_the_cop`."""
    return {
        **by_the_cop(spring, autumn),
        "not overtaken": not_overtaken(summer),
        "a whole day": whole_day(autumn, 25),
        "a free hour": replace(plain(autumn, 22), title="an hour before its block", hour=21),
        **by_telemetry(),
    }
