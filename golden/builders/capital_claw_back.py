"""The refund and the claw-back of an emergency capacity contract's capital payments (6.5.1.1(4)(d))."""

from datetime import date, timedelta

from golden.builders._made_up import DOLLARS, Rows, cells, figure, like, mixed, month_of, only_if, shares
from golden.kit import Book, Content, Sheet, Table

DAY = "yyyy-mm-dd"
CLAUSE = "6.5.1.1(4)(d)"
OTHERWISE = "under interpretation refund-of-installation-charges"


def build() -> Book:
    book = Book(
        "capital-claw-back",
        "Capital contributions under an emergency capacity contract",
        "6.5.1.1(4)(d): what a returning Generation Resource repays, when each month is clawed back, and "
        "how it goes back to Load. A charge to a QSE is positive, and a payment negative.",
    )
    few: Rows = [
        ("Feed pump", 1_200_000, 300_000, 15, 2.5, 10, "no", None),
        ("Transformer", 640_000, 80_000, 20, 2, 40, "yes", 8),
        ("Controls", 90_000, 15_000, 5, 3, 2.5, "no", None),
        ("Filters", 50_000, 2_000, 1, 0.5, 2, "no", None),
    ]
    _refund(book, "Refund", "The lump sum, on linear depreciation", "2025-06-10", few)
    may, june, july = (date(2025, month, 1) for month in (5, 6, 7))
    term = [
        (may, 250_000, date(2025, 10, 28)),
        (june, 180_000, date(2025, 12, 1)),
        (july, 96_000, date(2025, 12, 29)),
    ]
    amls = {may: (18_000, 9_000, 3_000), june: (21_000, 12_600, 6_400), july: (25_000, 15_000, 10_000)}
    loads = [(month, f"Q{n}", aml) for month, row in amls.items() for n, aml in enumerate(row, 1)]
    for days, received in (("five", date(2025, 11, 20)), ("six", date(2025, 11, 19))):
        title = f"Notice {days} Business Days before June's True-Up"
        _claw_back(book, f"{days.title()} Business Days", title, "2025-06-10", received, term, loads)
    today = date(2025, 12, 22)
    _refund(
        book, "Refund, 120 items", "An overhaul that cost millions", str(today), _overhaul(120), itemised=True
    )
    _claw_back(
        book, "250 QSEs", "Millions go back to the whole market", str(today), today, *_term(may, 6, 250)
    )
    start = date(2025, 1, 1)
    _claw_back(book, "24 months", "A contract of two years", str(today), today, *_term(start, 24, 3))
    return book


def _overhaul(count: int) -> Rows:
    """Ages, and the lives of some used parts, are counted in days."""
    rows = []
    for n in range(count):
        k = like(n)
        costs = (figure(k, 0, 4000, 9_000_000 if k % 7 == 3 else 300_000, 2), figure(k, 1, 500, 400_000, 2))
        lives = ((15, 20, 7, 1, 5, 0.5, 39)[k % 7], figure(k, 2, 0.2, 2.4, 4), figure(k, 3, 2, 30, 3))
        used = ("yes", figure(k, 4, 1.5, 9, 4)) if k % 6 == 1 else ("no", None)
        rows.append((f"Item {n + 1}", *costs, *lives, *used))
    return mixed(rows)


def _term(start: date, months: int, qses: int) -> tuple[Rows, Rows]:
    """The months and their Load. A True-Up comes after 180 days, here on the Tuesday that follows."""
    term, loads = [], []
    for n in range(months):
        month = month_of(start, n)
        true_up = month + timedelta(days=180)
        term.append(
            (month, figure(n, 0, 2_000_000, 24_000_000, 2), true_up + timedelta((1 - true_up.weekday()) % 7))
        )
        amls = shares(qses, figure(n, 1, 31_000_000, 48_000_000, 3), 3)
        loads += [(month, f"QSE{(q + n) % qses + 1}", aml) for q, aml in enumerate(amls)]
    return mixed(term), mixed(loads)


def _refund(book: Book, name: str, title: str, rules: str, given: Rows, itemised: bool = False) -> None:
    sheet = book.case(name, title, [CLAUSE, f"{CLAUSE}(i)"], rules, "capital_refund")
    sheet.part("Inputs")
    sheet.value("contract ends", date(2025, 5, 31))
    returns = sheet.value("returns", date(2025, 7, 1), "Write none if the Resource stays out of the markets")
    refunded = sheet.value("refunded", 500_000, number_format=DOLLARS)
    lives = ("tax life", "age", "manufacturer life", "used", "agreed life")
    items = sheet.table(
        "improvements",
        ("name", "equipment", "installation", *lives),
        given,
        {"equipment": DOLLARS, "installation": DOLLARS},
    )

    sheet.part("Working")
    rows: list[list[Content]] = []
    for n in range(items.size):
        at = cells(items, n)
        rows.append(
            [
                f"={at['name']}",
                f"={at['tax life']}>1",
                f'=IF(AND({at["used"]}="yes",{at["agreed life"]}>0),'
                f"{at['agreed life']},{at['manufacturer life']})",
                f"=MAX(0,1-{at['age']}/{{life}})",
                f"=IF({{is capital}},ROUND(({at['equipment']}+{at['installation']})*{{share left}},2),0)",
                f"=IF({{is capital}},ROUND({at['equipment']}*{{share left}}+{at['installation']},2),0)",
            ]
        )
    money = ("book value", "with installation in full")
    working = sheet.table(
        "Depreciation",
        ("name", "is capital", "life", "share left", *money),
        rows,
        dict.fromkeys(money, DOLLARS),
    )
    owed, otherwise = (f"SUM({working.column(column)})" for column in money)

    sheet.part("Expected")
    sheet.value("lump sum", f'=IF({returns}="none",0,{owed})', "100% of the book values", DOLLARS)
    sheet.value(f"lump sum {OTHERWISE}", f'=IF({returns}="none",0,{otherwise})', number_format=DOLLARS)
    sheet.value("may participate", f"={refunded}>=ROUND({owed},2)")
    if itemised:
        for label, column in zip(("book values", f"book values {OTHERWISE}"), money, strict=True):
            rows = [
                only_if(at["is capital"], at["name"], at[column])
                for at in (cells(working, n) for n in range(working.size))
            ]
            sheet.table(label, ("name", "amount"), rows, {"amount": DOLLARS})


def _claw_back(book: Book, name: str, title: str, rules: str, day: date, term: Rows, amls: Rows) -> None:
    clauses = [f"{CLAUSE}(iii){item}" for item in ("", "(A)", "(B)", "(C)")]
    sheet = book.case(name, title, clauses, rules, "capital_claw_back")
    sheet.part("Inputs")
    received = sheet.value("received", day)
    sheet.value("designation", "operational")
    christmas = sheet.table("Christmas holidays", ("day",), [(date(2025, 12, 24),), (date(2025, 12, 25),)])
    months = sheet.table(
        "months",
        ("month", "capital payments", "True-Up"),
        term,
        {"capital payments": DOLLARS},
    )
    loads = sheet.table("loads", ("month", "QSE", "AML"), amls)

    sheet.part("Working")
    others = [date(2025, 1, 1), date(2025, 1, 20), date(2025, 5, 26), date(2025, 7, 4), date(2025, 9, 1)]
    others += [date(2025, 11, 27), date(2025, 11, 28), date(2026, 1, 1), date(2026, 1, 19)]
    holidays = sheet.table(
        "Holidays of Section 2.1",
        ("day",),
        [*((holiday,) for holiday in others), *((f"={christmas.cell(n, 'day')}",) for n in (0, 1))],
        {"day": DAY},
    )
    notice = sheet.table(
        "Notice",
        ("month", "Business Days to its True-Up", "under (A)"),
        [
            [
                f"={months.cell(n, 'month')}",
                f"=IF({months.cell(n, 'True-Up')}>{received},"
                f"NETWORKDAYS({received}+1,{months.cell(n, 'True-Up')},{holidays.column('day')}),0)",
                "=IF({Business Days to its True-Up}>5,1,0)",
            ]
            for n in range(months.size)
        ],
        {"month": DAY},
    )
    first = f"=MINIFS({months.column('True-Up')},{notice.column('under (A)')},1)"
    first_true_up = sheet.value("First True-Up under (A)", first, number_format=DAY)
    deadline = sheet.value("45 days from the notice", f"={received}+45", "Under (B)", DAY)

    sheet.part("Expected")
    other_reading = "charges under interpretation claw-back-of-later-months"
    for label, true_up in (("charges", None), (other_reading, first_true_up)):
        rows = [
            [
                f"={months.cell(n, 'month')}",
                f"={months.cell(n, 'capital payments')}",
                f'=IF({notice.cell(n, "under (A)")}=1,"Settlement","after notice")',
                f"=IF({notice.cell(n, 'under (A)')}=1,{true_up or months.cell(n, 'True-Up')},{deadline})",
            ]
            for n in range(months.size)
        ]
        sheet.table(
            label, ("month", "amount", "method", "due"), rows, {"month": DAY, "amount": DOLLARS, "due": DAY}
        )
    _repayments(sheet, months, loads)


def _repayments(sheet: Sheet, months: Table, loads: Table) -> None:
    """A share that falls between cents may be paid a cent either way, so such a cell gives a range."""
    payments = f"SUMIFS({months.column('capital payments')},{months.column('month')},{{month}})"
    share = f"-{payments}*{{LRS}}"
    rows = [
        [
            f"={loads.cell(n, 'month')}",
            f"={loads.cell(n, 'QSE')}",
            f"={loads.cell(n, 'AML')}/SUMIFS({loads.column('AML')},{loads.column('month')},{{month}})",
            f'=IF(ROUND({share},2)=ROUND({share},6),ROUND({share},2),ROUND({share},6)&" within 0.01")',
        ]
        for n in range(loads.size)
    ]
    sheet.table("repayments", ("month", "QSE", "LRS", "amount"), rows, {"month": DAY, "amount": DOLLARS})
