"""Splitting one meter's generation among Split Generation Resources (10.3.2.1.2 to 10.3.2.1.6)."""

from collections.abc import Sequence
from datetime import date

from golden.builders._made_up import LONG_DAY, SHORT_DAY, Rows, copied, figure, hours_of, like, mixed, shares
from golden.kit import Book, Content, Sheet, Table

QSES: Rows = (("UNIT1", "Q1"), ("UNIT2", "Q2"), ("UNIT3", "Q1"))
OWNERSHIP: Rows = (("ESI1", 45), ("ESI2", 55))
TIME = ("hour ending", "repeated", "interval")


def build() -> Book:
    book = Book(
        "meter-splitting",
        "Splitting metered generation",
        "10.3.2.1.2 and 10.3.2.1.3, with ERCOT's two examples. Write none for a signal that was lost. "
        "An interval without a ratio takes the latest one before it in time. "
        "A negative reading is net Load, which 10.3.2.1.6 shares by ownership.",
    )
    first = (14, "no", 1, 10, 20, 10, 52)
    day = date(2025, 6, 10)
    _case(book, "Example 1", "ERCOT's Splitting Example 1", ["10.3.2.1.2(2)"], day, [first])
    _case(
        book,
        "Example 2",
        "ERCOT's Splitting Example 2",
        ["10.3.2.1.3(1)"],
        day,
        [first, (14, "no", 2, "none", 21, 10, 55), (14, "no", 3, "none", 22, 10, 48)],
    )
    _case(
        book,
        "Repeated hour",
        "Signals that are lost and come back, across the repeated hour",
        ["10.3.2.1.3(1)"],
        date(2025, 11, 2),
        [
            (2, "no", 3, 12.5, 25, 12.5, 49.2),
            (2, "no", 4, 9, 30, 21, 61.4),
            (2, "yes", 1, 9, "none", 20, 58.6),
            (2, "yes", 2, "none", "none", "none", 57),
            (2, "yes", 3, 0, 28, 12, 39.5),
            (2, "yes", 4, 4, 28, "none", 43),
        ],
    )
    _case(
        book,
        "Net Load",
        "A unit that trips, draws Load and starts again",
        ["10.3.2.1.4(2)", "10.3.2.1.6(1)"],
        day,
        [
            (6, "no", 1, 10, 20, 10, 38),
            (6, "no", 2, 0.2, 0.5, 0.3, -1.2),
            (6, "no", 3, "none", "none", "none", -2.6),
            (6, "no", 4, 2, 5, 1, 6.4),
        ],
    )
    for name, title, day, parts, hours in (
        ("96 intervals", "An ordinary day before RTC+B", date(2025, 12, 4), 2, 24),
        ("100 intervals", "The longest day", LONG_DAY, 3, 25),
        ("92 intervals", "The shortest day", SHORT_DAY, 2, 23),
        ("Twelve owners", "A wind farm with twelve owners", date(2025, 12, 5), 12, 4),
    ):
        _real_size(book, name, title, day, parts, hours)
    return book


def _real_size(book: Book, name: str, title: str, day: date, parts: int, hours: int) -> None:
    """Signals are lost at midnight, at the start of every other hour, and then the last part's at the end."""
    times = [(*hour, interval) for hour in hours_of(day)[:hours] for interval in range(1, 5)]
    size = 640 / parts
    rows: list[Sequence[Content]] = []
    for n, time in enumerate(times):
        k = like(n)
        load = k % 16 == 11
        signals = [figure(12 * k + part, 1, 0.2, 0.4 if load else size, 4) for part in range(parts)]
        metered = -figure(k, 2, 1, 9, 4) if load else round(sum(signals) * figure(k, 2, 0.96, 1.01, 6), 4)
        lost = parts - 1 if n == len(times) - 1 else k // 8 % parts if k % 8 == 0 else None
        rows.append((*time, *("none" if part == lost else mwh for part, mwh in enumerate(signals)), metered))
    numbers = [(5 * part + 1) % parts + 1 for part in range(parts)]
    qses = [(f"UNIT{n}", f"Q{n % 11 + 1}") for n in numbers]
    ownership = [(f"ESI{n}", share) for n, share in zip(numbers, shares(parts, 100, 4), strict=True)]
    earlier = [(part, figure(n, 3, 1, size, 4)) for n, (part, _) in enumerate(qses)]
    clauses = ["10.3.2.1.1(3)", "10.3.2.1.3(1)", "10.3.2.1.4(2)", "10.3.2.1.6(1)"]
    _case(book, name, title, clauses, day, mixed(rows), qses, ownership, earlier)


def _case(
    book: Book,
    name: str,
    title: str,
    clauses: list[str],
    day: date,
    rows: Rows,
    parts: Rows = QSES,
    ownership: Rows = OWNERSHIP,
    earlier: Rows = (),
) -> None:
    sheet = book.case(name, title, ["10.3.2.1.2(1)", *clauses], str(day), "meter_splitting")
    signals, ratios, splits = (
        [f"{what} of {row[0]}" for row in parts] for what in ("signal", "ratio", "split")
    )
    consumed = [f"consumption of {row[0]}" for row in ownership]
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    qses = sheet.table("QSEs", ("part", "QSE"), parts)
    owners = sheet.table("ownership", ("ESI ID", "percent"), ownership)
    before = sheet.table("earlier signals", ("part", "MWh"), earlier) if earlier else None
    intervals = sheet.table("intervals", (*TIME, *signals, "metered"), rows)

    sheet.part("Working")
    working = _sources(sheet, intervals, signals)

    def ratio(n: int, part: int) -> str:
        source = working.cell(n, "row of its ratio")
        own = (
            f"INDEX({intervals.column(signals[part])},{source})/INDEX({working.column('total MWh')},{source})"
        )
        carried = f"{before.cell(part, 'MWh')}/SUM({before.column('MWh')})" if before else "NA()"
        return f"=100*IF({source}>0,{own},{carried})"

    sheet.part("Expected")
    expected = sheet.table(
        "intervals",
        (*TIME, *ratios, *splits, *consumed),
        [
            [
                *copied(intervals, n, TIME),
                *(ratio(n, part) for part in range(qses.size)),
                *(f"=MAX(0,{intervals.cell(n, 'metered')})*{{{column}}}/100" for column in ratios),
                *(
                    f"=MAX(0,-{intervals.cell(n, 'metered')})*{owners.cell(owner, 'percent')}/100"
                    for owner in range(owners.size)
                ),
            ]
            for n in range(intervals.size)
        ],
    )
    total = "+".join(
        f"IF({qses.cell(n, 'QSE')}={{QSE}},SUM({expected.column(split)}),0)" for n, split in enumerate(splits)
    )
    first = {row[1]: n for n, row in reversed(list(enumerate(parts)))}
    totals = [(f"={qses.cell(n, 'QSE')}", f"={total}") for n in sorted(first.values())]
    sheet.table("QSE totals", ("QSE", "MWh"), totals)
    if earlier:
        totals = [
            (f"={owners.cell(n, 'ESI ID')}", f"=SUM({expected.column(c)})") for n, c in enumerate(consumed)
        ]
        sheet.table("ESI ID totals", ("ESI ID", "MWh"), totals)


def _sources(sheet: Sheet, intervals: Table, signals: Sequence[str]) -> Table:
    """For each interval, the row with the last valid ratio, or 0 where that lies before them all."""
    rows = []
    for n in range(intervals.size):
        hour, repeated, interval = (intervals.cell(n, column) for column in TIME)
        received = intervals.row(n, signals[0], signals[-1])
        rows.append(
            [
                f'={hour}*100+IF({repeated}="yes",10,0)+{interval}',
                f"=SUM({received})",
                f"=IF(AND(COUNT({received})={len(signals)},{{total MWh}}>0),{{time}},0)",
                '=MAXIFS({valid at:},{valid at:},"<="&{time})',
                "=IF({last valid}=0,0,MATCH({last valid},{time:},0))",
            ]
        )
    return sheet.table("Ratios", ("time", "total MWh", "valid at", "last valid", "row of its ratio"), rows)
