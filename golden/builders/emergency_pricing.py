"""4.4.11(1) under RTC+B: the Emergency Pricing Program, from two days of SCED runs."""

from collections.abc import Sequence
from datetime import date, datetime

from golden.builders._long_lists import MONEY, Rows, spread
from golden.builders._market_clock import (
    DAY,
    MINUTE,
    SECOND,
    Clock,
    as_written,
    business_day,
    holidays,
    moments,
)
from golden.kit import Book, Sheet, Table

_CLAUSES = [f"4.4.11(1){part}" for part in ("(a)(i)", "(a)(i)(B)", "(c)", "(d)", "(e)")]
_RUNS = 576


def _runs(first: datetime, at_cap: Sequence[range]) -> Rows:
    """At the cap the price and its adder make exactly $5,000. The last run is nine cents short of it."""
    rows: Rows = []
    for n, moment in enumerate(moments(first, 5, _RUNS, late=True)):
        if any(n in runs for runs in at_cap):
            price = 5000 if n % 4 else spread(n, 3600, 4990)
            adder = round(5000 - price, 2)
        else:
            price, adder = spread(n, 24, 1450), spread(n + 900, 0, 85)
        rows.append([as_written(moment), price, adder])
    rows[-1][1:] = 4417.35, 582.56
    return rows


def _intervals(sheet: Sheet, clock: Clock, prices: Table, until: str) -> Table:
    def price(n: int) -> str:
        return f"SUM({prices.row(n, 'System Lambda', 'adder')})"

    rows: Rows = [
        [
            f"={clock.second_of_either(prices.cell(n, 'time'))}",
            f"={{Sum so far-1}}+{price(n - 1)}*({{Second}}-{{Second-1}})" if n else 0,
        ]
        for n in range(prices.size)
    ]
    runs = sheet.table(
        "Price × seconds, up to each run", ("Second", "Sum so far"), rows, {"Sum so far": MONEY}
    )
    seconds = runs.column("Second")

    def of_run(table: Table, column: str) -> str:
        return f"INDEX({table.column(column)},{{Run}})"

    since = (
        f"({of_run(prices, 'System Lambda')}+{of_run(prices, 'adder')})*({{End}}-{of_run(runs, 'Second')})"
    )
    rows = [
        [
            "={End-1}+900" if n else f"=CEILING({runs.cell(0, 'Second')}+86400,900)-86400",
            f"=MATCH({{End}},{seconds},1)",
            f"={of_run(runs, 'Sum so far')}+{since}",
            f"=IF({{End}}>{until},0,ROUND(({{Sum so far}}-{{Sum so far-1}})/900,4))" if n else 0,
        ]
        for n in range(prices.size // 3 + 4)
    ]
    columns = ("End", "Run", "Sum so far", "Price")
    return sheet.table("Settlement Intervals", columns, rows, {"Sum so far": MONEY, "Price": MONEY})


def _active_until(sheet: Sheet, clock: Clock, alerts: Table, start: str) -> str:
    rows: Rows = [
        [f"={clock.second_of_either(alerts.cell(n, column))}" for column in alerts.columns]
        for n in range(alerts.size)
    ]
    stays = sheet.table("EEAs, in seconds", alerts.columns, rows)
    entered, exited = map(stays.column, stays.columns)
    rows = [[None, None, f"={start}+86400"]]
    rows += [
        [
            f"=SMALL({entered},{n + 1})",
            f"=INDEX({exited},MATCH({{Entered}},{entered},0))",
            "=IF({Entered}<={Active until-1},MAX({Active until-1},{Exited}+86400),{Active until-1})",
        ]
        for n in range(alerts.size)
    ]
    chain = sheet.table("(A), and then (B) for each in turn", ("Entered", "Exited", "Active until"), rows)
    return chain.cell(-1, "Active until")


def _event(book: Book, name: str, title: str, day: date, runs: Rows, ends: datetime, stays: Rows) -> None:
    sheet = book.case(name, title, _CLAUSES, day.isoformat(), "emergency_pricing")
    sheet.part("Inputs")
    last = sheet.value("end of the prices", ends)
    alerts = sheet.table("alerts", ("entered", "exited"), stays, {"entered": SECOND, "exited": SECOND})
    prices = sheet.table("prices", ("time", "System Lambda", "adder"), runs, {"time": SECOND})
    sheet.part("Working")
    hcap, ecap = sheet.value("HCAP for DAM", 5000, "$/MWh"), sheet.value("ECAP", 2000, "$/MWh")
    clock = Clock.on(sheet, prices.cell(0, "time"))
    until = sheet.value("End of the last whole interval", f"=900*INT({clock.second_of_either(last)}/900)")
    intervals = _intervals(sheet, clock, prices, until)
    at, price = intervals.column("End"), intervals.column("Price")
    ends_at = (intervals.cell(n, "End") for n in range(intervals.size))
    rolling: Rows = [
        [f'=COUNTIFS({at},">"&({now}-86400),{at},"<="&{now},{price},">="&{hcap})/4'] for now in ends_at
    ]
    hours = sheet.table("At HCAP, as each interval ends", ("Hours in 24",), rolling).column("Hours in 24")
    active = sheet.value("The program is activated", f"=MAX({hours})>=12", "4.4.11(1)(a)(i)")
    start = sheet.value("ECAP begins", f'=CEILING(MINIFS({at},{hours},">=12"),3600)', "Second")
    end = sheet.value("ECAP ends", f"=CEILING({_active_until(sheet, clock, alerts, start)},3600)", "Second")
    under_ecap = sheet.value(
        "Further hours at ECAP",
        f'=IF({active},COUNTIFS({at},">"&MAX({start},{until}-86400),{at},"<="&{end},'
        f'{price},">="&{ecap},{price},"<"&{hcap})/4,0)',
    )
    last_day = sheet.value("Day on which it ends", f"=INT({clock.moment(end)})", number_format=DAY)
    days_off = holidays(sheet, last_day)
    sheet.part("Proof")
    sheet.value("The intervals reach the end of the prices", f"=MAX({at})>={until}")
    sheet.part("Expected")
    sheet.value("hours at cap", f"=SUMIF({at},{until},{hours})+{under_ecap}", "4.4.11(1)(c)")
    for label, formula, look in (
        ("start", clock.moment(start), MINUTE),
        ("end", clock.moment(end), MINUTE),
        ("DASWCAP", ecap, MONEY),
        ("VOLL", ecap, MONEY),
        ("initial report", business_day(last_day, 10, days_off), DAY),
        ("final report", f"{last_day}+90", DAY),
    ):
        sheet.value(label, f'=IF({active},{formula},"none")', number_format=look)


def build() -> Book:
    about = (
        "When ECAP begins and ends, by 4.4.11(1). Hours are those that pass, so each time is first turned "
        "into seconds. A time in the repeated hour of autumn is written with its offset."
    )
    book = Book("emergency_pricing", "The Emergency Pricing Program", about)
    # The first two have an earlier spike that rolls out of the 24 hours, and a twelfth hour near the end.
    _event(
        book,
        "Autumn",
        "The repeated hour is one of the twelve",
        date(2026, 11, 1),
        _runs(datetime(2026, 10, 30, 7, 45), [range(74, 147), range(398, 447), range(476, 576)]),
        datetime(2026, 11, 1, 6, 45),
        [
            [datetime(2026, 10, 31, 23, 10, 42), datetime(2026, 11, 1, 9, 42, 30)],
            [datetime(2026, 11, 3, 11, 20, 5), datetime(2026, 11, 3, 13, 2, 51)],
            [datetime(2026, 10, 30, 15, 4, 18), datetime(2026, 10, 30, 19, 37, 9)],
            [datetime(2026, 11, 2, 6, 20, 33), datetime(2026, 11, 2, 8, 0, 27)],
        ],
    )
    _event(
        book,
        "Spring",
        "ECAP lasts through the day of 23 hours",
        date(2026, 3, 7),
        _runs(datetime(2026, 3, 5, 19, 45), [range(119, 180), range(404, 477), range(500, 576)]),
        datetime(2026, 3, 7, 19, 45),
        [
            [datetime(2026, 3, 6, 6, 12, 40), datetime(2026, 3, 6, 10, 31, 2)],
            [datetime(2026, 3, 7, 14, 48, 15), datetime(2026, 3, 7, 22, 20, 36)],
        ],
    )
    _event(
        book,
        "Early",
        "The first runs begin the twelve hours",
        date(2026, 8, 12),
        _runs(datetime(2026, 8, 11, 13, 45), [range(2, 101), range(190, 245)]),
        datetime(2026, 8, 13, 13, 45),
        [[datetime(2026, 8, 11, 17, 12, 40), datetime(2026, 8, 11, 21, 31, 2)]],
    )
    _event(
        book,
        "First run",
        "The very first run makes the twelve hours whole",
        date(2026, 8, 12),
        _runs(datetime(2026, 8, 11, 14, 10), [range(146)]),
        datetime(2026, 8, 13, 14, 10),
        [[datetime(2026, 8, 11, 17, 12, 40), datetime(2026, 8, 11, 21, 31, 2)]],
    )
    return book
