"""4.4.11.1: the Peaker Net Margin over whole days and whole years, and the caps that follow from it."""

from datetime import date, timedelta
from typing import NamedTuple

from golden.builders._long_lists import MONEY, Rows, item, length, listed, out_of_order, spread
from golden.builders._market_clock import (
    DAY,
    INTERVAL_COLUMNS,
    RTC,
    business_day,
    christmas_input,
    holidays,
    settlement_intervals,
)
from golden.kit import Book, Content, Sheet, Table

_MARGIN = ["4.4.11.1(1)(b)", "4.4.11.1(1)(d)"]
_HUBS = ("HB_NORTH", "HB_SOUTH", "HB_HOUSTON", "HB_WEST", "HB_PAN", "HB_BUSAVG")


class Case(NamedTuple):
    sheet: Sheet
    first: date
    opening: str


def _case(book: Book, name: str, title: str, clauses: list[str], first: date, opening: float) -> Case:
    sheet = book.case(name, title, [*_MARGIN, *clauses], first.isoformat(), "system_wide_offer_caps")
    sheet.part("Inputs")
    return Case(sheet, first, sheet.value("opening margin", opening, "$/MW-year", MONEY))


def _days(case: Case, prices: list[Content]) -> Table:
    rows: Rows = [
        [case.first + timedelta(days=n), spread(n + 1, 1.9, 4.8, 3), rtep] for n, rtep in enumerate(prices)
    ]
    return case.sheet.table("days", ("day", "FIP", "hub prices"), out_of_order(rows, len(rows) // 2))


def _caps(case: Case, days: Table, dated: str, earned: str, christmas: Table | None = None) -> None:
    """`earned` is a range of $/MW, and `dated` the range of its days. Postings need Christmas."""
    sheet, first = case.sheet, f"MIN({days.column('day')})"
    threshold = sheet.value("PNM threshold", 315000, "$/MW-year, 4.4.11(1)", MONEY)
    hcap, lcap = sheet.value("HCAP", 5000, "$/MWh"), sheet.value("LCAP", 2000, "$/MWh")
    others = {"VOLL": "={cap}", "RTSWCAP": "=2000"} if case.first >= RTC else {}
    if christmas:
        others["posting day"] = "=" + business_day("{day}", 1, holidays(sheet, first, christmas))
    sheet.part("Expected")
    low = f"=IF(AND({{margin-2}}>{threshold},YEAR({{day-2}})=YEAR({{day}})),{lcap},{hcap})"
    rows: Rows = [
        [
            "={day-1}+1" if n else f"={first}",
            f"=ROUND(IF(YEAR({{day}}-1)<YEAR({{day}}),0,{'{margin-1}' if n else case.opening})"
            f"+SUMIF({dated},{{day}},{earned}),6)",
            low if n > 1 else f"={hcap}",
            *others.values(),
        ]
        for n in range(days.size)
    ]
    formats = {"day": DAY, "posting day": DAY, "margin": MONEY}
    caps = sheet.table("caps", ("day", "margin", "cap", *others), rows, formats)
    margins = caps.column("margin")
    passed = f'MINIFS({caps.column("day")},{margins},">"&{threshold})'
    sheet.value("notices", f'=IF(MAX({margins})>{threshold},{passed}+1,"none")', "4.4.11.1(3)(b)", DAY)


def _rtep(n: int) -> float:
    """A tight day: some prices below the cost, most above it, and runs of equal ones."""
    return spread(n, -8, 19) if n % 9 == 4 else 2000 if n % 31 > 27 else spread(n, 52, 940)


def _whole_days(book: Book, name: str, first: date, opening: float, clauses: list[str]) -> None:
    case = _case(book, name, f"Every price of the three days from {first}", clauses, first, opening)
    counts = [len(settlement_intervals(first + timedelta(days=n))) for n in range(3)]
    days = _days(case, [listed([_rtep(101 * n + i) for i in range(size)]) for n, size in enumerate(counts)])
    case.sheet.part("Working")

    def earned(row: int) -> str:
        prices, fip = days.cell(row, "hub prices"), days.cell(row, "FIP")
        return f"=IF({{Interval}}>{length(prices)},0,MAX(0,{item(prices, '{Interval}')}-10*{fip})*0.25)"

    names = [f"Row {n + 1} of days" for n in range(days.size)]
    rows: Rows = [[n + 1, *map(earned, range(days.size))] for n in range(100)]
    grid = case.sheet.table("(RTEP - POC) × 0.25", ("Interval", *names), rows)
    sums = case.sheet.table("Each day", ("Earned",), [[f"=SUM({grid.column(name)})"] for name in names])
    _caps(case, days, days.column("day"), sums.column("Earned"))


def _year(book: Book, name: str, first: date, opening: float, clauses: list[str]) -> None:
    title = f"366 days from {first}, each with one price above the cost"
    case = _case(book, name, title, ["4.4.11.1(1)(a)", *clauses], first, opening)
    days = _days(case, [spread(n, 55, 1400) for n in range(366)])
    designated = date(first.year, 12, 26), date(first.year, 12, 25)
    christmas = christmas_input(case.sheet, *designated) if "4.4.11.1(2)" in clauses else None
    case.sheet.part("Working")
    rows: Rows = [
        [f"=MAX(0,{days.cell(n, 'hub prices')}-10*{days.cell(n, 'FIP')})*0.25"] for n in range(days.size)
    ]
    earned = case.sheet.table("Each day, from one price", ("Earned",), rows)
    _caps(case, days, days.column("day"), earned.column("Earned"), christmas)


def _hub_prices(n: int) -> list[float]:
    """In whole cents, with a mean in whole cents too. Four intervals in a row are alike."""
    n = 72 if 72 <= n < 76 else n
    mean, a, b = _rtep(n), spread(n + 200, -30, 30), spread(n + 400, 0, 60)
    return [round(mean + gap, 2) for gap in (a, -a - 0.37, b + 0.37, -b, -2 * b - 9, a / 3 + 2)]


def _hubs(book: Book, name: str, day: date) -> None:
    case = _case(book, name, f"Every Hub's prices on {day}", ["4.4.11.1(1)(c)"], day, 48213.57)
    days = case.sheet.table("days", ("day", "FIP", "hub prices"), [[day, 3.187, "none"]])
    prices = [f"price of {hub}" for hub in _HUBS]
    rows: Rows = [[*key, *_hub_prices(n)] for n, key in enumerate(settlement_intervals(day))]
    given = case.sheet.table("intervals", (*INTERVAL_COLUMNS, *prices), out_of_order(rows))
    case.sheet.part("Working")
    rows = [
        [
            f"=SUM({given.row(n, prices[0], prices[3])})/4",
            f"=MAX(0,{{RTEP}}-10*{days.cell(0, 'FIP')})*0.25",
        ]
        for n in range(given.size)
    ]
    earned = case.sheet.table("Hub Average, 3.5.2.6(3)", ("RTEP", "Earned"), rows, {"RTEP": MONEY})
    _caps(case, days, given.column("Operating Day"), earned.column("Earned"))


def build() -> Book:
    about = "The Peaker Net Margin of 4.4.11.1 on days of 23, 24 and 25 hours, and through a year."
    book = Book("peaker_net_margin", "The Peaker Net Margin and the offer caps", about)
    lcap = [f"4.4.11.1(3){part}" for part in ("", "(a)", "(b)", "(c)")]
    _whole_days(book, "Autumn", date(2026, 10, 31), 304871.43, lcap)
    _whole_days(book, "Spring", date(2026, 3, 7), 21408.16, [])
    _whole_days(book, "Autumn before RTC+B", date(2024, 11, 2), 187336.29, [])
    _year(book, "Year", date(2026, 2, 20), 284519.74, [*lcap, "4.4.11.1(3)(d)"])
    _year(book, "Year before RTC+B", date(2024, 1, 2), 412.38, ["4.4.11.1(2)"])
    _hubs(book, "Hubs", date(2026, 11, 1))
    _hubs(book, "Hubs before RTC+B", date(2025, 3, 9))
    return book
