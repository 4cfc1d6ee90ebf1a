"""5.5.2: the sums that follow a RUC run, over a long list of Resources or a month of hours."""

from datetime import date

from golden.kit import Book, Content

_SERVICES = ("RRS", "Reg-Up", "Non-Spin", "Reg-Down", "ECRS")
Rows = list[list[Content]]


def _review(book: Book, name: str, day: date, clauses: list[str], hours: int) -> None:
    title = f"120 recommendations over a study of {hours} hours"
    sheet = book.case(name, title, clauses, day.isoformat(), "ruc_review")
    sheet.part("Inputs")
    reviewed = sheet.value("day of the review", day)
    rows: Rows = []
    for n in range(114):
        # Units come in pairs that differ only in name.
        first = 1 + n // 2 * 11 % (hours - 6)
        rows.append([f"U{n + 1}", first, first + n // 2 % 5, round(48.3 + n // 2 * 37.7 % 700, 1), n % 6 < 4])
    rows += [
        ["U1", hours - 1, hours - 1, 48.3, False],
        ["U2", hours - 1, hours - 1, 48.3, True],
        ["Long", 1, hours, 812.6, True],
        ["Kept", 3, 9, 301.4, False],
        ["Late", hours - 2, hours - 1, 95.7, False],
        ["Last", hours, hours, 233.9, True],
    ]
    table = sheet.table("recommendations", ("resource", "first hour", "last hour", "HSL", "deselected"), rows)
    sheet.part("Working")
    marks = sheet.table(
        "Each recommendation",
        ("Kept", "Deselected MW"),
        [
            [f'=IF({off},"",{table.cell(n, "resource")})', f"=IF({off},{table.cell(n, 'HSL')},0)"]
            for n in range(table.size)
            for off in [table.cell(n, "deselected")]
        ],
    )
    sheet.part("Expected")
    changed = f"COUNTIF({table.column('deselected')},TRUE)>0"
    sheet.value("last day to post changes", f'=IF({changed},{reviewed}+1,"none")', "", "yyyy-mm-dd")
    within = f'{table.column("first hour")},"<="&{{hour}},{table.column("last hour")},">="&{{hour}}'
    capacity = f"=SUMIFS({marks.column('Deselected MW')},{within})"
    sheet.table("deselected capacity", ("hour", "MW"), [[hour, capacity] for hour in range(1, hours + 1)])
    kept = (marks.cell(n, "Kept") for n in range(marks.size))
    once = [[f'=IF(COUNTIF({marks.cell(0, "Kept")}:{cell},{cell})=1,{cell},"")'] for cell in kept]
    sheet.table("instructed Resources", ("resource",), once)


def _responsibility(book: Book) -> None:
    title = "A QSE with 120 RUC-committed Resources"
    sheet = book.case(
        "Supply Responsibility", title, ["5.5.2(13)"], "2025-12-04", "ruc_supply_responsibility"
    )
    sheet.part("Inputs")
    owed: Rows = [[service, round(187.3 + 211.7 * n, 1)] for n, service in enumerate(_SERVICES)]
    before = sheet.table("Supply Responsibility", ("service", "MW"), owed)
    rows: Rows = []
    for n in range(120):
        # Units come in pairs that differ only in name. The first and last pairs carry every service.
        pair = n // 2
        committed = [
            round(6.3 + (pair * 13.7 + 5.9 * s) % 40, 1) if pair in (0, 59) or pair % 7 == s else None
            for s in range(len(_SERVICES))
        ]
        deployed = [round(mw * 0.37, 1) if mw and pair % 3 != 1 else None for mw in committed]
        rows.append([f"U{n * 47 % 120 + 1}", pair % 7 == 5, *committed, *deployed])
    given, used = ([f"{service} in {field}" for service in _SERVICES] for field in ("services", "deployed"))
    units = sheet.table("RUC-committed Resources", ("resource", "larger configuration", *given, *used), rows)

    sheet.part("Expected")
    totals: Rows = [
        [
            service,
            f"=SUMIF({before.column('service')},{{service}},{before.column('MW')})+SUM({units.column(mw)})",
        ]
        for service, mw in zip(_SERVICES, given, strict=True)
    ]
    sheet.table("Supply Responsibility", ("service", "MW"), totals)
    usable = [
        [
            f"=IF(OR({units.cell(n, 'larger configuration')},SUM({units.row(n, given[0], given[-1])})>0),"
            f'{units.cell(n, "resource")},"")'
        ]
        for n in range(units.size)
    ]
    sheet.table("usable Resources", ("resource",), usable)
    schedules: Rows = [
        [f"={units.cell(n, 'resource')}", service, f"={mw}", f"={mw}-{units.cell(n, used[s])}"]
        for n in range(units.size)
        for s, service in enumerate(_SERVICES)
        for mw in [units.cell(n, given[s])]
        if rows[n][2 + s]
    ]
    sheet.table("schedules", ("resource", "service", "responsibility", "schedule"), schedules)


def _factors(book: Book) -> None:
    day, title = date(2026, 8, 1), "The deployment factors of each hour of July"
    clauses = ["5.5.2(3)(b)", "5.5.2(3)(c)"]
    sheet = book.case("A month of factors", title, clauses, day.isoformat(), "deployment_factor_postings")
    sheet.part("Inputs")
    operating_day = sheet.value("Operating Day", day)

    def factor(day: int, hour: int, service: int) -> float:
        """Values repeat every twelve days. The first day has each minimum, and the last each maximum."""
        swing = {0: -0.0103, 30: 0.2319}.get(day, day * 5 % 12 * 0.0137)
        return round(0.0211 + 0.0043 * (hour * 7 % 24) + 0.0301 * service + swing, 4)

    rows: Rows = [
        [service, hour, factor(day, hour, s)]
        for day in range(31)
        for hour in range(1, 25)
        for s, service in enumerate(_SERVICES)
    ]
    used = sheet.table("factors", ("service", "hour ending", "factor"), rows)
    sheet.part("Expected")
    sheet.value("deadline", f"={operating_day}-1+6/24", "0600 in the Day-Ahead", "yyyy-mm-dd hh:mm")
    services, hours, factors = map(used.column, used.columns)
    own = f"{factors},{services},{{service}},{hours},{{hour ending}}"
    figures = [f"={function}IFS({own})" for function in ("AVERAGE", "MIN", "MAX")]
    sheet.table(
        "monthly figures",
        ("service", "hour ending", "average", "minimum", "maximum"),
        [[service, hour, *figures] for service in _SERVICES for hour in range(1, 25)],
    )


def build() -> Book:
    about = "Section 5.5.2. What ERCOT posts after RUC, and what RUC adds to a QSE's responsibility."
    book = Book("ruc-results", "After a RUC run", about)
    _review(book, "Review, before RTC+B", date(2025, 11, 1), ["5.5.2(3)"], 49)
    _review(book, "Review", date(2026, 3, 8), ["5.5.2(10)", "5.5.2(11)"], 47)
    _responsibility(book)
    _factors(book)
    return book
