"""What the sheets of the MRA payments share: look-ups, the expected amounts, and a large made-up market."""

from collections.abc import Sequence
from datetime import date

from golden.builders._made_up import DOLLARS, Rows, copied, figure, hours_of, like, mixed, month_of
from golden.kit import Content, Sheet, Table

HOUR = ("MRA", "hour ending", "repeated")
KINDS = ("Generation Resource", "ESR", "Other Generation", "Demand Response")
REGISTERED = 'OR({kind}="Generation Resource",{kind}="ESR")'
MONTH = 'yyyy-mm;;"none"'


def rules(day: date, esr: bool) -> str:
    return f"{day} with NPRR885, NPRR1256" if esr else f"{day} with NPRR885"


def look_up(table: Table, column: str) -> str:
    return f"INDEX({table.column(column)},MATCH({{MRA}},{table.column('MRA')},0))"


def latest(table: Table, column: str, today: str, otherwise: str) -> list[Content]:
    """Two cells: `month of COLUMN`, which is the MRA's last up to today, and its value then."""
    of_mra, month = f"{table.column('MRA')},{{MRA}},{table.column('month')}", f"{{month of {column}}}"
    return [
        f'=MAXIFS({table.column("month")},{of_mra},"<="&{today})',
        f"=IF({month}=0,{otherwise},SUMIFS({table.column(column)},{of_mra},{month}))",
    ]


def expect_payments(
    sheet: Sheet, working: Table, mras: Rows, hours: Rows, fractions: bool, more: Sequence[str] = ()
) -> None:
    """The payments and their totals, from a table that ends in the amount before and after rounding.

    Where there are fractions of a cent, both readings pass. A total takes its key from its first payment.
    """
    sheet.part("Expected")
    readings = {"": working.columns[-1]}
    if fractions:
        readings[" under interpretation mra-rounding"] = working.columns[-2]
    formats = dict.fromkeys((*more, "amount"), DOLLARS)
    for reading, amount in readings.items():
        rows = [copied(working, n, (*HOUR, *more, amount)) for n in range(working.size)]
        sheet.table(f"payments{reading}", (*HOUR, *more, "amount"), rows, formats)
    qses = {row[0]: row[1] for row in mras}
    by_qse = {(qses[row[0]], *row[1:3]): n for n, row in reversed(list(enumerate(hours)))}
    by_hour = {tuple(row[1:3]): n for n, row in reversed(list(enumerate(hours)))}
    for name, keys, first in (
        ("QSE totals", ("QSE", *HOUR[1:]), by_qse),
        ("market totals", HOUR[1:], by_hour),
    ):
        matches = ",".join(f"{working.column(key)},{{{key}}}" for key in keys)
        for reading, amount in readings.items():
            total = f"=SUMIFS({working.column(amount)},{matches})"
            rows = [[*copied(working, n, keys), total] for n in sorted(first.values())]
            sheet.table(name + reading, (*keys, "amount"), rows, formats)


def party(n: int) -> tuple[str, str, str]:
    """The name, QSE and kind of a made-up MRA."""
    return f"MRA{n + 1}", f"QSE{like(n) % 37 + 1}", KINDS[n % 4]


def capacity_of(n: int) -> float:
    """A Resource contracts tenths of a MW, and a group of small sites contracts kW."""
    return figure(like(n), 0, 5, (1300, 400, 60, 60)[n % 4], 1 if n % 4 < 2 else 3)


def hours_served(n: int, day: date, whole_day: Sequence[int]) -> list[tuple[int, str]]:
    """The whole day for the MRAs named, and for any other an hour at either end of it."""
    hours = hours_of(day)
    return hours if n in whole_day else [hours[(1, 2, -1, -1, -5)[like(n) % 5]]]


def monthly(numbers: Sequence[int], day: date, column: int, sizes: Sequence[float]) -> Rows:
    """A history for each MRA, of up to its size. The first has two years, and some lack this month or all."""
    rows = []
    for n, size in zip(numbers, sizes, strict=True):
        months = (
            range(-22, 2) if n == numbers[0] else ((1, -12, 0), (1, -1), (-3, -2), (-1, 0))[like(n) // 4 % 4]
        )
        if like(n) % 11 != 10:
            rows += [
                (party(n)[0], month_of(day, k), figure(like(n) + 31 * k, column, 0.7 * size, size, 3))
                for k in months
            ]
    return mixed(rows)
