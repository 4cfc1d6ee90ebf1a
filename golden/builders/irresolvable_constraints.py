"""22P-3.6 at the market's size: a constraint's trigger, its net margin, and its cap through a year."""

from datetime import date, datetime, timedelta

from golden.builders._constraint_margin import net_margin
from golden.builders._fleet import cost_of_relief, fleet, generic_cap, row_of
from golden.builders._long_lists import MONEY, Rows, out_of_order, spread
from golden.builders._market_clock import DAY, INTERVAL_COLUMNS, SECOND, christmas_input, settlement_intervals
from golden.kit import Book, Content, Sheet, Table

_CONSTRAINT_COLUMNS = ("constraint", "kind", "kV", "element", "direction", "IROL cap")


def _run_of_days(first: date, count: int) -> list[date]:
    return [first + timedelta(days=n) for n in range(count)]


def _trigger(book: Book) -> None:
    clauses = ["22P-3.6.1", "22P-3.6.1(A)", "22P-3.6.1(B)"]
    title = "A month of violations, a row for each SCED run"
    sheet = book.case("Trigger", title, clauses, "2026-08-05", "irresolvable_trigger")
    sheet.part("Inputs")
    # 24 runs are exactly two hours. The last run ends a fifth day of 25, and is the 241st in thirty days.
    evenings = {date(2026, 7, day): runs for day, runs in {5: 19, 8: 43, 19: 24, 30: 25, 31: 24}.items()}
    evenings |= dict.fromkeys(_run_of_days(date(2026, 8, 1), 5), 25)
    rows: Rows = []
    for day, runs in evenings.items():
        first = datetime(day.year, day.month, day.day, 17, 50, 10 + day.day)
        times = [first + timedelta(minutes=5 * n) for n in range(runs + 1)]
        rows += [[times[n], times[n + 1], n % 10 == 9] for n in range(runs)]
    formats = {"start": SECOND, "end": SECOND}
    given = sheet.table("violations", ("start", "end", "overridden"), out_of_order(rows), formats)
    starts, ends = given.column("start"), given.column("end")
    sheet.part("Working")
    rows = [
        [
            f"=SMALL({starts},{n + 1})",
            f"=SMALL({ends},{n + 1})",
            "=INT({Start})",
            "=ROUND(({End}-{Start})*86400,0)",
            "={Seconds}+IF(ROUND(({Start}-{End-1})*86400,0)=0,{Unbroken-1},0)" if n else "={Seconds}",
        ]
        for n in range(given.size)
    ]
    name = "In order. None may overlap another, or span midnight or a change of the clocks"
    formats = {"Start": SECOND, "End": SECOND, "Day": DAY}
    periods = sheet.table(name, ("Start", "End", "Day", "Seconds", "Unbroken"), rows, formats)
    days, seconds, unbroken = map(periods.column, ("Day", "Seconds", "Unbroken"))
    rows = [
        [
            "={Day-1}+1" if n else f"=MIN({days})",
            f"=IF(MAXIFS({unbroken},{days},{{Day}})>7200,{'{Days in a row-1}+1' if n else 1},0)",
            f'=SUMIFS({seconds},{days},">"&({{Day}}-30),{days},"<="&{{Day}})/3600',
            '=IF({Days in a row}>4,IF({Hours in 30}>20,"A; B","A"),IF({Hours in 30}>20,"B","none"))',
        ]
        for n in range(45)
    ]
    each = sheet.table("Each day", ("Day", "Days in a row", "Hours in 30", "Met"), rows, {"Day": DAY})
    first_met = f'MINIFS({each.column("Day")},{each.column("Met")},"<>none")'
    met = sheet.value("First day on which one is met", f"={first_met}", "0 if there is none", DAY)
    sheet.part("Expected")
    sheet.value("trigger day", f'=IF({met}=0,"none",{met})', number_format=DAY)
    found = f"INDEX({each.column('Met')},MATCH({met},{each.column('Day')},0))"
    sheet.value("conditions", f'=IF({met}=0,"none",{found})')


def _margin(book: Book, name: str, title: str, opening: float, resources: Rows, intervals: Rows) -> None:
    """An interval has a price for as many Resources as it has room, counted from the last."""
    days = sorted({row[0] for row in intervals if isinstance(row[0], date)})
    clauses = ["22P-3.6.2", *(f"22P-3.6.3({n})" for n in (1, 2, 3, 4)[: 3 + (days[-1].year > days[0].year)])]
    sheet = book.case(name, title, clauses, days[0].isoformat(), "constraint_net_margin")
    sheet.part("Inputs")
    trigger = sheet.value("trigger day", days[0] - timedelta(days=19))
    opened = sheet.value("opening margin", opening, "$/MW", MONEY)
    christmas = christmas_input(sheet, date(days[0].year, 12, 28), date(days[0].year, 12, 25))
    fuel_days = _run_of_days(days[0] - timedelta(days=4), len(days) + 4)
    rows: Rows = [[day, spread(day.toordinal(), 1.9, 4.8, 3)] for day in fuel_days]
    deciding = max(n for n, day in enumerate(fuel_days[:-1]) if day.weekday() < 5)
    fuel = sheet.table("fuel prices", ("day", "FIP"), out_of_order(rows, deciding))
    priced = [f"price of {row[0]}" for row in resources[5 - len(intervals[0]) :]]
    given = sheet.table("intervals", (*INTERVAL_COLUMNS, "binding", *priced), out_of_order(intervals))
    tables = sheet.table("Resources", ("Resource", "Shift Factor"), resources), fuel, given
    margins = net_margin(sheet, trigger, opened, tables, len(days), christmas)
    dates, sums = map(margins.column, margins.columns)
    passed = f'=IF(MAX({sums})>95000,MINIFS({dates},{sums},">95000"),"none")'
    sheet.value("threshold day", passed, "22P-3.6.2", DAY)


def _priced(keys: Rows, resources: int) -> Rows:
    """Most intervals bind. Some are below the cost, and some are alike in all but their time."""

    def price(n: int, column: int) -> float:
        return 2000 if n % 24 in (4, 5, 8) else spread(n + 800 * column, -20, 15 if n % 11 == 0 else 900)

    return [[*key, n % 7 != 2, *(price(n, c) for c in range(resources))] for n, key in enumerate(keys)]


def _margins(book: Book) -> None:
    market: Rows = [[unit.name, unit.shift_factor] for unit in fleet(-0.02013, 61.37)]
    market.append(market.pop(-2))
    week = _priced(settlement_intervals(date(2026, 10, 26), 7), 1)
    _margin(book, "Margin, week", "A week that ends with 25 hours", 23187.43, market[-3:], week)
    longer = _priced(settlement_intervals(date(2026, 8, 3), 12), 1)
    _margin(book, "Margin, 12 days", "Every interval of twelve days", 4187.43, market[-3:], longer)
    for name, day in (("Margin, 23 hours", date(2026, 3, 8)), ("Margin before RTC+B", date(2025, 11, 2))):
        intervals = _priced(settlement_intervals(day), 12)
        _margin(book, name, f"Twelve Resources' prices on {day}", 87406.19, market[-12:], intervals)
    year = _priced([[day, 20, False, 3] for day in _run_of_days(date(2026, 2, 3), 366)], 1)
    for row in year:
        # Independence Day is a Saturday, and the text does not say when it is observed.
        row[4] = row[4] and row[0] not in _run_of_days(date(2026, 7, 4), 4)
    _margin(book, "Margin, year", "One interval a day for a year", 61250.87, market, year)


def _resources(sheet: Sheet, name: str, c_factor: float, c_moc: float, last: int) -> Table:
    rows: Rows = [[unit.name, unit.shift_factor, unit.moc] for unit in fleet(c_factor, c_moc)[-last:]]
    return sheet.table(name, ("Resource", "Shift Factor", "MOC"), rows)


def _timeline(
    book: Book,
    name: str,
    title: str,
    rows: Rows,
    events: tuple[date | None, ...],
    days: list[date],
    size: int,
) -> None:
    sheet = book.case(name, title, ["22P-3.6", "22P-3.6.2"], str(events[0]), "irresolvable_cap_timeline")
    sheet.part("Inputs")
    triggered = sheet.value("triggered constraint", rows[-1][0])
    labels = ("trigger day", "threshold day", "resolvable day")
    trigger, threshold, resolvable = (sheet.value(*pair) for pair in zip(labels, events, strict=True))
    given = sheet.table("constraints", _CONSTRAINT_COLUMNS, rows)
    asked = sheet.table("days", ("day",), [[day] for day in out_of_order(days)])
    fleets = {
        "": _resources(sheet, "Resources", -0.02013, 52.37, size),
        " at the year's end": _resources(sheet, "year-end Resources", -0.02347, 63.84, size),
    }
    sheet.part("Working")
    costs = []
    for when, table in fleets.items():
        row = sheet.value(f"Row of Resource C{when}", f"={row_of(table, 'MAX')}", "22P-3.6.1(C)")
        costs.append(cost_of_relief(sheet, table, row, when))
    at = sheet.value("Row of the triggered constraint", f"=MATCH({triggered},{given.column('constraint')},0)")

    def follows(n: int) -> str:
        same = (f"{given.cell(n, c)}=INDEX({given.column(c)},{at})" for c in ("element", "direction"))
        return f"=AND({','.join(same)},N(INDEX({given.column('IROL cap')},{at}))=0)"

    rows = [
        [f"={generic_cap(given.cell(n, 'kind'), given.cell(n, 'kV'))}", follows(n)] for n in range(given.size)
    ]
    each = sheet.table("Each constraint", ("E", "Follows it"), rows)
    sheet.part("Expected")

    def cap(day: int, n: int) -> list[Content]:
        irol, e, same_year = given.cell(n, "IROL cap"), each.cell(n, "E"), f"YEAR({{day}})=YEAR({trigger})"
        special = f"MIN({e},MAX(2000,IF({same_year},{costs[0]},{costs[1]})))"
        special = f"IF(AND(N({resolvable})>0,{{day}}>EOMONTH(MAX({resolvable},{trigger}),0)),{e},{special})"
        special = f"IF(AND(N({threshold})>0,{same_year},{{day}}>N({threshold})),2000,{special})"
        formula = (
            f"=IF(N({irol})>0,{irol},IF(AND({each.cell(n, 'Follows it')},{{day}}>={trigger}),{special},{e}))"
        )
        return [f"={asked.cell(day, 'day')}", f"={given.cell(n, 'constraint')}", formula]

    rows = [cap(day, n) for day in range(asked.size) for n in range(given.size)]
    sheet.table(
        "caps", ("day", "constraint", "Shadow Price cap"), rows, {"day": DAY, "Shadow Price cap": MONEY}
    )


def _timelines(book: Book) -> None:
    rows: Rows = [
        [f"C{n + 1:03}", "contingency", (345, 138, 69)[n % 30 % 3], f"Line {n % 30}", "NS"[n // 30 % 2], None]
        for n in range(118)
    ]
    rows += [["IROL", "base case", 345, "Line 27", "S", 19473.68], ["C119", *rows[-1][1:]]]
    events: tuple[date | None, ...] = (date(2026, 7, 9), None, date(2026, 9, 30))
    days = [date(2026, 7, 9), date(2026, 9, 29), date(2026, 10, 1)]
    _timeline(
        book, "Caps, many constraints", "120 constraints on three days", out_of_order(rows), events, days, 3
    )
    days = [*_run_of_days(date(2026, 1, 1), 365), date(2027, 2, 1)]
    events = (date(2026, 3, 17), date(2026, 8, 31), None)
    _timeline(book, "Caps, year", "One constraint on each day of a year", rows[-1:], events, days, 1300)


def build() -> Book:
    about = "Section 3.6 of Attachment P over weeks and years, with all 1,300 Resources of a market."
    book = Book("irresolvable_constraints", "Irresolvable constraints", about)
    _trigger(book)
    _margins(book)
    _timelines(book)
    return book
