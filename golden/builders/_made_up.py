"""Made-up rows for sheets of real size: the same at every build, and with every digit in use."""

from calendar import SUNDAY
from collections.abc import Sequence
from datetime import date
from typing import TypeVar

from golden.kit import Content, Sheet, Table

T = TypeVar("T")
Rows = Sequence[Sequence[Content]]

DOLLARS = "$#,##0.00;-$#,##0.00"
SHORT_DAY, LONG_DAY = date(2026, 3, 8), date(2026, 11, 1)
_PRIME = 1_000_003


def figure(row: int, column: int, low: float, high: float, digits: int) -> float:
    """A number between `low` and `high` that jumps about from row to row, and differently in each column."""
    share = (row + 1) * (618_034 + 141_421 * column) % _PRIME / _PRIME
    return round(low + (high - low) * share, digits)


def like(row: int) -> int:
    """The row whose figures this one takes. One in 21 is the twin of the fourth before it."""
    return row - 4 if row % 21 == 20 else row


def shares(count: int, whole: float, digits: int) -> list[float]:
    """Uneven shares, many small and a few large, that add up exactly."""
    weights = [figure(like(n), 8, 0.3, 1, 6) ** 4 for n in range(count)]
    parts = [round(whole * weight / sum(weights), digits) for weight in weights[:-1]]
    return [*parts, round(whole - sum(parts), digits)]


def mixed(rows: Sequence[T]) -> list[T]:
    """The rows out of order, but for the last, which stays last."""
    order = sorted(range(len(rows) - 1), key=lambda n: figure(n, 0, 0, 1, 6))
    return [*(rows[n] for n in order), *rows[-1:]]


def hours_of(day: date) -> list[tuple[int, str]]:
    """Each hour ending, and whether it is the repeated one."""
    hours = [(hour, "no") for hour in range(1, 25)]
    sunday = (day.month, (day.day + 6) // 7) if day.weekday() == SUNDAY else None
    if sunday == (3, 2):
        hours.remove((3, "no"))
    if sunday == (11, 1):
        hours.insert(2, (2, "yes"))
    return hours


def month_of(day: date, later: int) -> date:
    """The first day of the month that is so many after the day's own."""
    year, month = divmod(day.year * 12 + day.month - 1 + later, 12)
    return date(year, month + 1, 1)


def copied(table: Table, row: int, columns: Sequence[str]) -> list[Content]:
    return [f"={table.cell(row, column)}" for column in columns]


def cells(table: Table, row: int) -> dict[str, str]:
    return {column: table.cell(row, column) for column in table.columns}


def only_if(condition: str, *contents: str) -> list[Content]:
    """A row that is blank, and so no row of the answer, unless the condition holds."""
    return [f'=IF({condition},{content},"")' for content in contents]


def day_of_the_rules(sheet: Sheet) -> str:
    year, month, day = (f"VALUE(MID($B$4,{start},{length}))" for start, length in ((1, 4), (6, 2), (9, 2)))
    return sheet.value("Day of the rules", f"=DATE({year},{month},{day})", number_format="yyyy-mm-dd")
