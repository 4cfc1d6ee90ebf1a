"""Splitting one meter's generation among Split Generation Resources (10.3.2.1.2 to 10.3.2.1.6)."""

from collections.abc import Sequence
from datetime import date

from golden.kit import Book, Content

UNITS = ("UNIT1", "UNIT2", "UNIT3")
OWNERSHIP = {"ESI1": 45, "ESI2": 55}
TIME = ("hour ending", "repeated", "interval")


def build() -> Book:
    book = Book(
        "meter-splitting",
        "Splitting metered generation",
        "10.3.2.1.2 and 10.3.2.1.3, with ERCOT's two examples. Write none for a signal that was lost. "
        "Keep the intervals in order of time: a row without a ratio takes the one above it. "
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
    return book


def _case(
    book: Book, name: str, title: str, clauses: list[str], day: date, rows: Sequence[Sequence[Content]]
) -> None:
    sheet = book.case(name, title, ["10.3.2.1.2(1)", *clauses], str(day), "meter_splitting")
    signals, ratios, splits = (
        [f"{what} of {unit}" for unit in UNITS] for what in ("signal", "ratio", "split")
    )
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    qses = sheet.table("QSEs", ("part", "QSE"), list(zip(UNITS, ("Q1", "Q2", "Q1"), strict=True)))
    owners = sheet.table("ownership", ("ESI ID", "percent"), list(OWNERSHIP.items()))
    intervals = sheet.table("intervals", (*TIME, *signals, "metered"), rows)

    sheet.part("Working")
    worked = []
    for n in range(intervals.size):
        received = intervals.row(n, signals[0], signals[-1])
        shares = [
            f"=IF({{valid}},100*{intervals.cell(n, signal)}/{{total MWh}},"
            + (f"{{{ratio}-1}})" if n else "NA())")
            for signal, ratio in zip(signals, ratios, strict=True)
        ]
        worked.append([f"=SUM({received})", f"=AND(COUNT({received})={len(UNITS)},{{total MWh}}>0)", *shares])
    working = sheet.table("Ratios, in percent", ("total MWh", "valid", *ratios), worked)

    sheet.part("Expected")
    expected = sheet.table(
        "intervals",
        (*TIME, *ratios, *splits, *(f"consumption of {esi_id}" for esi_id in OWNERSHIP)),
        [
            [
                *(f"={intervals.cell(n, column)}" for column in TIME),
                *(f"={working.cell(n, ratio)}" for ratio in ratios),
                *(f"=MAX(0,{intervals.cell(n, 'metered')})*{{{ratio}}}/100" for ratio in ratios),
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
    sheet.table("QSE totals", ("QSE", "MWh"), [(f"={qses.cell(n, 'QSE')}", f"={total}") for n in (0, 1)])
