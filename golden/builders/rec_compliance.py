"""14.5.2, 14.8, 14.10.1 and 14.12(6): Retail Entities' Load, sales, offsets and compliance."""

from datetime import date, timedelta

from golden.builders._made_up import cells, figure, like, mixed, month_of, only_if
from golden.builders._rec_program import (
    ENTITIES,
    LAST_SOLAR_DAY,
    RECS,
    RPS,
    TODAY,
    WHOLE,
    entity,
    sales,
    worded,
)
from golden.kit import Book, Content


def _loads(count: int) -> list[list[Content]]:
    """Each entity's Load in ERCOT. Some also have large Customers, or Load elsewhere."""
    rows: list[list[Content]] = []
    for n in range(count):
        name, mwh = entity(n), figure(n, 6, 300, 90_000, 3)
        rows.append([name, "ercot", sales(n, 2, 3_900_000), None, None, "no", "no"])
        if n % 8 == 1:
            rows.append([name, "ercot", mwh, None, None, "yes", "yes"])
        if n % 16 == 2:
            rows += [[name, "ercot", mwh, None, None, "yes", "no"]] * 2
        if n % 9 == 3:
            reported = mwh if n % 2 else "none"
            rows.append(
                [name, "texas_outside_ercot", None, reported, figure(n, 7, 300, 90_000, 3), "no", "no"]
            )
        if n % 18 == 3:
            rows.append([name, "texas_outside_ercot", None, mwh, None, "yes", "yes"])
            rows.append([name, "outside_texas", None, mwh, None, "no", "no"])
    return mixed([*rows, [entity(0), "texas_outside_ercot", None, 0.417, None, "no", "no"]])


def _load(book: Book, name: str, rules: str, count: int) -> None:
    clauses = ("14.5.2(1)(a)", "14.5.2(1)(b)", "14.5.2(1)(b)(i)", "14.5.2(2)", "14.5.2(3)", "14.5.3(1)")
    sheet = book.case(name, f"A month's Load of {count} Retail Entities", clauses, rules, "rec_retail_load")
    sheet.part("Inputs")
    columns = ("Entity", "Region", "Settled", "Reported", "Estimated", "Transmission level", "Opt-out notice")
    given = sheet.table("Loads", columns, _loads(count), dict.fromkeys(columns[2:5], RECS))
    rows, names = [cells(given, n) for n in range(given.size)], given.column("Entity")
    sheet.part("Working")
    working = sheet.table(
        "Loads, 14.5.2",
        ("Left out", "Counted", "First row"),
        [
            (
                f'=OR({region}="outside_texas",AND({large}="yes",{notice}="yes"))',
                f'=IF({{Left out}},0,IF({region}="ercot",{settled},'
                f"IF(COUNT({reported})=0,{estimated},{reported})))",
                f"=MATCH({who},{names},0)={n + 1}",
            )
            for n, (who, region, settled, reported, estimated, large, notice) in enumerate(
                map(dict.values, rows)
            )
        ],
        {"Counted": RECS},
    )
    sheet.part("Expected")
    counted = working.column("Counted")
    totals = [
        only_if(working.cell(n, "First row"), at["Entity"], f"SUMIF({names},{at['Entity']},{counted})")
        for n, at in enumerate(rows)
    ]
    sheet.table("Consumption", ("Entity", "MWh"), totals, {"MWh": RECS})


def _posting(book: Book, name: str, rules: str, count: int, posted: date) -> None:
    clauses = ["14.12(6)", *worded(rules, "14.2(1)(k)", "14.2(1)(j)", "14.2(1)(h)")]
    sheet = book.case(
        name, f"Twelve months' sales of {count} Retail Entities", clauses, rules, "rec_sales_posting"
    )
    sheet.part("Inputs")
    day = sheet.value("Posting date", posted)
    rows = [
        (entity(n), month_of(posted, month - 12), sales(n, month, 1_500_000 + 90_000 * (month % 7)))
        for month in range(12)
        for n in range(count)
    ]
    given = sheet.table("Sales", ("Entity", "Month", "Sales"), mixed(rows), {"Sales": RECS})
    sheet.part("Working")
    end = sheet.value("This month", f"=DATE(YEAR({day}),MONTH({day}),1)", number_format="yyyy-mm-dd")
    last = sheet.value("The month before", f"=DATE(YEAR({day}),MONTH({day})-1,1)", number_format="yyyy-mm-dd")

    def since(start: str) -> str:
        months = given.column("Month")
        return f"SUMPRODUCT(({months}>={start})*({months}<{end})*{given.column('Sales')})"

    years = [
        sheet.value(label, f"={since(f'DATE(YEAR({within}),1,1)')}", "MWh", RECS)
        for label, within in (("That month's year", last), ("The posting's year", end))
    ]
    sheet.part("Expected")
    sheet.value("Previous month", f"={since(last)}", "MWh", RECS)
    for reading, total in zip(("", " under interpretation rec-sales-in-january"), years, strict=True):
        why = "MWh. A tenth of a kWh allows for binary noise in so long a sum"
        sheet.value(f"Year to date{reading}", f'=ROUND({total},5)&" within 0.0001"', why)


def _offset(book: Book, name: str, rules: str, produced: float) -> None:
    title = "An offset, and a generator that produced within a few kWh of it"
    sheet = book.case(name, title, ("14.8(1)", "14.8(2)", "14.11(1)"), rules, "rec_offset")
    sheet.part("Inputs")
    day = sheet.value("Day", date.fromisoformat(rules))
    applicant = sheet.value("Applicant", "mou")
    applied = sheet.value("Application date", date(2001, 5, 29))
    built = sheet.value("In-service date", date(1951, 10, 1))
    verified = sheet.value("Verification date", date(2001, 12, 3))
    withdrawn = sheet.value("Withdrawal date", "none")
    transferred = sheet.value("Transfer", "no")
    offset = sheet.value("Offset", 287_654.601, "MWh", RECS)
    production = sheet.value("Production", produced, "MWh", RECS)
    sheet.part("Working")
    qualifies = f'=AND({applicant}<>"other",{applied}<=DATE(2001,6,1),{built}<DATE(1999,9,1))'
    stands = f'=AND({verified}<={day},OR(COUNT({withdrawn})=0,{withdrawn}>{day}),{transferred}="no")'
    valid = f"{sheet.value('Qualifies', qualifies, '14.8(1)')},{sheet.value('Stands', stands, '14.8(2)')}"
    sheet.part("Expected")
    sheet.value("Valid offset", f"=IF(AND({valid}),{offset},0)", "MWh", RECS)
    sheet.value("Report to the PUCT", f"={production}<{offset}", "14.11(1)")


def _compliance(book: Book, name: str, rules: str, period: int, owed: int) -> None:
    clauses = ("14.10.1(1)", "14.10.1(2)", "14.10.2(1)", "14.11(1)")
    sheet = book.case(name, "A large Retail Entity's 120 retirements", clauses, rules, "rec_compliance")
    sheet.part("Inputs")
    year = sheet.value("Compliance Period", period)
    requirement = sheet.value("FSRR", owed, number_format=WHOLE)
    rows: list[tuple[Content, ...]] = [
        (
            date(period + 1, 2, 1) + timedelta(days=figure(k, 2, 0, 62, 0)),
            "voluntary" if k % 6 == 1 else "mandatory",
            "compliance_premium" if k % 10 == 7 else "rec",
            "wind" if k % 5 == 3 else "solar",
            period - k % 3 - (k % 33 == 2),
            int(figure(k, 4, 1, 31_000, 0)),
        )
        for k in map(like, range(119))
    ]
    rows.append((date(period + 1, 3, 31), "mandatory", "rec", "solar", period - 2, 1))
    columns = ("Day", "Reason", "Credit", "Technology", "Issue year", "Quantity")
    given = sheet.table("Retirements", columns, mixed(rows), {"Quantity": WHOLE})
    day, reason, _, technology, issued, quantity = map(given.column, columns)
    sheet.part("Expected")
    counts = f'({day}<=DATE({year}+1,3,31))*({reason}="mandatory")*({issued}<={year})*({issued}>={year}-2)'
    counts += "" if rules == RPS else f'*({technology}="solar")'
    counted = sheet.value("Credits counted", f"=SUMPRODUCT({counts}*{quantity})", "14.3.2(7), 14.10", WHOLE)
    short = sheet.value("Deficiency", f"=MAX(0,{requirement}-{counted})", "14.10.1(2)", WHOLE)
    sheet.value("Report to the PUCT", f"={short}>0", "14.11(1)")


def build() -> Book:
    book = Book(
        "rec-compliance",
        "Retail Entities in the REC Trading Program (14.5.2, 14.8, 14.10.1, 14.12)",
        "A month's Load, the posting of the state's sales, an offset, and the credits that meet a "
        "requirement. A blank row among the expected results is no row. Companies and figures are made up.",
    )
    _load(book, "Load", LAST_SOLAR_DAY, ENTITIES)
    _load(book, "Load under the RPS", RPS, 24)
    _posting(book, "Sales", TODAY, ENTITIES, date(2026, 1, 20))
    _posting(book, "Sales in a leap year", RPS, 12, date(2024, 3, 31))
    _offset(book, "Offset", LAST_SOLAR_DAY, 287_654.604)
    _offset(book, "Offset under the RPS", RPS, 287_654.598)
    _compliance(book, "Compliance", LAST_SOLAR_DAY, 2024, 1_207_313)
    _compliance(book, "Compliance under the RPS", RPS, 2023, 1_707_319)
    return book
