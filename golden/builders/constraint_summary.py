"""The monthly summary of the constraints of SCED's Step 2."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from golden.kit import Book, Content, Sheet

_CENTRAL = ZoneInfo("America/Chicago")
_NAMES = tuple(f"LINE_{(n * 5) % 12 + 1}" for n in range(12))


def _archive(year: int, month: int, change: datetime) -> list[tuple[Content, ...]]:
    """Runs through the month out of order, then those beside its two ends and an hour apart at `change`."""
    first, after = (datetime(year, m, 1, tzinfo=_CENTRAL).astimezone(UTC) for m in (month, month + 1))
    runs = [first + timedelta(minutes=395 * (n * 37 % 108), seconds=9 + n % 11) for n in range(108)]
    runs += [end + timedelta(seconds=seconds) for end in (first, after) for seconds in (12, -288)]
    runs += [change + timedelta(seconds=seconds) for seconds in (-1787, 1813)]
    rows: list[tuple[Content, ...]] = []
    for n, run in enumerate(runs):
        edge = n >= 108
        name = _NAMES[0] if edge else _NAMES[n % 12]
        price = 0 if n % 7 == 3 and not edge else round(3.17 + n * 41 % 107 * 32.63, 2)
        violation = round((n * 13 % 29 - 19) * 1.37, 2) if price else -14.62
        step = 1 if n % 11 == 5 and not edge else 2
        rows.append((run.astimezone(_CENTRAL).isoformat(" "), step, name, f"{name} 138 kV", price, violation))
    return rows


def _summary(sheet: Sheet, year: int, month: int, change: datetime) -> None:
    sheet.part("Inputs")
    wanted = sheet.value("year", year), sheet.value("month", month)
    columns = ("timestamp", "step", "constraint", "limiting element", "Shadow Price", "violation")
    archive = sheet.table("archive", columns, _archive(year, month, change))

    sheet.part("Working")
    rows = []
    for n in range(archive.size):
        time, step, name = (archive.cell(n, column) for column in columns[:3])
        in_month = f"VALUE(LEFT({time},4))={wanted[0]},VALUE(MID({time},6,2))={wanted[1]}"
        rows.append((f'=IF(AND({in_month},{step}=2),{name},"-")',))
    counted = sheet.table("The rows of Step 2 in the month, by Central time", ("constraint",), rows).column(
        "constraint"
    )

    sheet.part("Expected")
    element = (
        f"=INDEX({archive.column('limiting element')},MATCH({{constraint}},{archive.column('constraint')},0))"
    )
    figures = [archive.column(column) for column in ("Shadow Price", "violation")]
    counts = [f'=COUNTIFS({counted},{{constraint}},{column},">0")' for column in figures]
    greatest = [f"=MAX(0,MAXIFS({column},{counted},{{constraint}}))" for column in figures]
    sheet.table(
        "summary",
        (
            "constraint",
            "description",
            "binding runs",
            "violated runs",
            "highest Shadow Price",
            "largest violation",
        ),
        [(name, element, *counts, *greatest) for name in _NAMES],
    )


def build() -> Book:
    book = Book(
        "constraint-summary",
        "The monthly summary of constraints",
        "Each constraint that bound or was violated in Step 2, in a month in which the clocks change. Times "
        "are text, in Central Prevailing Time. The summary needs a row for each such constraint.",
    )
    for name, clause, day, change in (
        ("March before RTC", "(10)(c)", "2025-04-10", datetime(2025, 3, 9, 8, tzinfo=UTC)),
        ("November", "(14)(c)", "2026-12-10", datetime(2026, 11, 1, 7, tzinfo=UTC)),
    ):
        title = f"The summary of {change:%B %Y}"
        sheet = book.case(name, title, [f"6.5.7.3{clause}"], day, "monthly_constraint_summary")
        _summary(sheet, change.year, change.month, change)
    return book
