"""The refund and the claw-back of an emergency capacity contract's capital payments (6.5.1.1(4)(d))."""

from datetime import date

from golden.kit import Book, Sheet, Table

DOLLARS = "$#,##0.00;-$#,##0.00"
DAY = "yyyy-mm-dd"
CLAUSE = "6.5.1.1(4)(d)"


def build() -> Book:
    book = Book(
        "capital-claw-back",
        "Capital contributions under an emergency capacity contract",
        "6.5.1.1(4)(d): what a returning Generation Resource repays, when each month is clawed back, and "
        "how it goes back to Load. A charge to a QSE is positive, and a payment negative.",
    )
    _refund(book)
    _claw_back(
        book, "Five Business Days", "Notice five Business Days before June's True-Up", date(2025, 11, 20)
    )
    _claw_back(
        book, "Six Business Days", "Notice six Business Days before June's True-Up", date(2025, 11, 19)
    )
    return book


def _refund(book: Book) -> None:
    title = "The lump sum, on linear depreciation"
    sheet = book.case("Refund", title, [CLAUSE, f"{CLAUSE}(i)"], "2025-06-10", "capital_refund")
    sheet.part("Inputs")
    sheet.value("contract ends", date(2025, 5, 31))
    returns = sheet.value("returns", date(2025, 7, 1), "Write none if the Resource stays out of the markets")
    refunded = sheet.value("refunded", 500_000, number_format=DOLLARS)
    lives = ("tax life", "age", "manufacturer life", "used", "agreed life")
    items = sheet.table(
        "improvements",
        ("name", "equipment", "installation", *lives),
        [
            ("Feed pump", 1_200_000, 300_000, 15, 2.5, 10, "no", None),
            ("Transformer", 640_000, 80_000, 20, 2, 40, "yes", 8),
            ("Controls", 90_000, 15_000, 5, 3, 2.5, "no", None),
            ("Filters", 50_000, 2_000, 1, 0.5, 2, "no", None),
        ],
        {"equipment": DOLLARS, "installation": DOLLARS},
    )

    sheet.part("Working")
    rows = []
    for n in range(items.size):
        at = {column: items.cell(n, column) for column in items.columns}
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
    other_reading = "lump sum under interpretation refund-of-installation-charges"
    sheet.value(other_reading, f'=IF({returns}="none",0,{otherwise})', number_format=DOLLARS)
    sheet.value("may participate", f"={refunded}>={owed}")


def _claw_back(book: Book, name: str, title: str, day: date) -> None:
    clauses = [f"{CLAUSE}(iii){item}" for item in ("", "(A)", "(B)", "(C)")]
    sheet = book.case(name, title, clauses, "2025-06-10", "capital_claw_back")
    may, june, july = (date(2025, month, 1) for month in (5, 6, 7))
    sheet.part("Inputs")
    received = sheet.value("received", day)
    sheet.value("designation", "operational")
    christmas = sheet.table("Christmas holidays", ("day",), [(date(2025, 12, 24),), (date(2025, 12, 25),)])
    months = sheet.table(
        "months",
        ("month", "capital payments", "True-Up"),
        [
            (may, 250_000, date(2025, 10, 28)),
            (june, 180_000, date(2025, 12, 1)),
            (july, 96_000, date(2025, 12, 29)),
        ],
        {"capital payments": DOLLARS},
    )
    amls = {may: (18_000, 9_000, 3_000), june: (21_000, 12_600, 6_400), july: (25_000, 15_000, 10_000)}
    loads = sheet.table(
        "loads",
        ("month", "QSE", "AML"),
        [(month, f"Q{n}", aml) for month, row in amls.items() for n, aml in enumerate(row, 1)],
    )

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
