"""14.7 and 14.10: a season of transfers and retirements, and the expiry that ends it."""

from datetime import date, timedelta

from golden.builders._made_up import Rows, cells, figure, like, mixed, only_if
from golden.builders._rec_program import LAST_SOLAR_DAY, RPS, TODAY, WHOLE, worded
from golden.kit import Book, Content, Sheet, Table

_LOT = ("Account", "Credit", "Issue year")
_REQUEST = ("Name", "Day", "Action", *_LOT, "Quantity", "Receiver", "Confirmed on", "By representative")
_DAY = "yyyy-mm-dd"


def _expiry(issued: str) -> str:
    """14.3.2: the Business Day after March 31. No holiday falls so early in April."""
    first = f"DATE({issued}+3,4,1)"
    return f"({first}+CHOOSE(WEEKDAY({first}),1,0,0,0,0,0,2))"


def _activity(year: int, accounts: int, count: int, mandatory: bool) -> tuple[Rows, Rows]:
    """Four holdings in each account, the oldest of which expires in April, and requests from January on."""
    lots = [("rec", year - 3), ("rec", year - 2), ("rec", year - 1), ("compliance_premium", year - 2)]
    holdings: list[list[Content]] = [
        [f"Account {a + 1:02}", *lot, int(figure(like(a), k, 40_000, 21_000_000, 0))]
        for a in range(accounts)
        for k, lot in enumerate(lots)
    ]
    requests: list[list[Content]] = []
    for n in range(count - 1):
        k = like(n)
        day = date(year, 1, 2) + timedelta(days=figure(k, 4, 0, 102, 0))
        account, credit, issued, held = holdings[k * 37 % (len(holdings) // 3)]
        day += timedelta(days=day == date(year, 4, 1))  # the text does not say at which hour a credit expires
        row: list[Content] = [f"Request {n + 1:03}", day, "voluntary", account, credit, issued]
        row += [int(float(str(held)) * figure(k, 5, 0.02, 0.6, 6)), None, None, None]
        if k % 3:
            confirmed = day + timedelta(days=k % 4)
            confirmed += timedelta(days=confirmed == date(year, 4, 1))
            receiver = (
                f"Account {(k * 37 % (len(holdings) // 3) // 4 + 1 + k % (accounts - 1)) % accounts + 1:02}"
            )
            row[2], row[7], row[8] = "transfer", receiver, "none" if k % 13 == 7 else confirmed
        else:
            row[2] = "mandatory" if mandatory and k % 2 and day.month < 4 else "voluntary"
            row[9] = "no" if k % 27 == 12 else "yes"
        requests.append(row)
    last = holdings[-1]
    requests.append(["Request 000", date(year, 1, 2), "voluntary", *last[:3], 17_001, None, None, "yes"])
    return mixed(holdings), mixed(requests)


def _key(account: str, credit: str, issued: str) -> str:
    return f'{account}&"/"&{credit}&"/"&{issued}'


def _journal(sheet: Sheet, requests: Table, lots: Table, through: str) -> Table:
    """The requests in the order in which they take effect, each held against those above it."""
    timing = sheet.table(
        "When each takes effect, 14.7(1)",
        ("Day", "Turn"),
        [
            (
                f'=IF({at["Action"]}<>"transfer",{at["Day"]},IF(COUNT({at["Confirmed on"]})=0,{through}+1,'
                f"{at['Confirmed on']}))",
                f"=({{Day}}-{through})*10000+{n}",
            )
            for n, at in enumerate(cells(requests, n) for n in range(requests.size))
        ],
        {"Day": _DAY, "Turn": "0"},
    )
    columns = ("Row", "Action", "From", "To", "Held", "Outcome", "Moved")
    given = {column: f"INDEX({requests.column(column)},{{Row}})" for column in _REQUEST}
    day, lot = f"INDEX({timing.column('Day')},{{Row}})", [given[column] for column in _LOT]
    outcome = (
        f'=IF({day}>{through},"pending",IF({given["By representative"]}="no","not_designated_representative",'
        f'IF(OR({{Held}}<{given["Quantity"]},{day}>={_expiry(lot[2])}),"not_in_account","done")))'
    )
    rows = [
        (
            f"=MATCH(SMALL({timing.column('Turn')},{n + 1}),{timing.column('Turn')},0)",
            f"={given['Action']}",
            f"={_key(*lot)}",
            f'=IF({{Action}}="transfer",{_key(given["Receiver"], *lot[1:])},"retired")',
            None,
            outcome,
            f'=IF({{Outcome}}="done",{given["Quantity"]},0)',
        )
        for n in range(requests.size)
    ]
    journal = sheet.table("In order of effect, 14.7 and 14.10", columns, rows, {"Moved": WHOLE})
    # What is held adds up the rows above, so it is written once the table has its place.
    for n in range(journal.size):
        source = journal.cell(n, "From")
        held = f"=SUMIF({lots.column('Lot')},{source},{lots.column('Opening')})"
        if n:
            out, into, moved = (
                f"{journal.cell(0, c)}:{journal.cell(n - 1, c)}" for c in ("From", "To", "Moved")
            )
            held += f"+SUMIF({into},{source},{moved})-SUMIF({out},{source},{moved})"
        sheet.cells[journal.top + n, 1 + columns.index("Held")] = (held, "Working", WHOLE)
    return journal


def _ledger(book: Book, name: str, rules: str, year: int, accounts: int, count: int) -> None:
    clauses = ["14.7(1)", "14.7(2)", "14.7(3)", "14.7(4)", "14.10(1)"]
    standard = "14.10.1(1) 14.10.2(1) 14.10.3(1)"
    clauses += worded(rules, standard, standard, "14.10.1(1) 14.10.2(1)")
    sheet = book.case(name, f"{count} requests among {accounts} accounts", clauses, rules, "rec_accounts")
    opening, asked = _activity(year, accounts, count, mandatory=rules != TODAY)
    sheet.part("Inputs")
    through = sheet.value("Statement date", date(year, 4, 10))
    holdings = sheet.table("Holdings", (*_LOT, "Quantity"), opening, {"Quantity": WHOLE})
    requests = sheet.table("Requests", _REQUEST, asked, {"Quantity": WHOLE})
    held = [cells(holdings, n) for n in range(holdings.size)]

    sheet.part("Working")
    lots = sheet.table(
        "Holdings",
        ("Lot", "Holder", "Opening"),
        [
            (f"={_key(*(at[c] for c in _LOT))}", f'={at["Account"]}&"/"&{at["Credit"]}', f"={at['Quantity']}")
            for at in held
        ],
        {"Opening": WHOLE},
    )
    journal = _journal(sheet, requests, lots, through)
    action, out, into, moved = map(journal.column, ("Action", "From", "To", "Moved"))
    reasons = ("mandatory", "voluntary", "expiration")
    closing = sheet.table(
        "At the statement date, 14.10.3",
        ("Left", *reasons, "Balance"),
        [
            (
                f"={at['Quantity']}+SUMIF({into},{lot},{moved})-SUMIF({out},{lot},{moved})",
                *(f'=SUMIFS({moved},{out},{lot},{action},"{reason}")' for reason in reasons[:2]),
                f"=IF({_expiry(at['Issue year'])}<={through},{{Left}},0)",
                "={Left}-{expiration}",
            )
            for n, at in enumerate(held)
            for lot in [lots.cell(n, "Lot")]
        ],
        dict.fromkeys(("Left", *reasons, "Balance"), WHOLE),
    )
    sheet.part("Proof")
    accounted = "+".join(f"SUM({closing.column(column)})" for column in (*reasons, "Balance"))
    sheet.value(
        "Each receiver has a row of holdings",
        f"={accounted}=SUM({holdings.column('Quantity')})",
        "Add a row of zero for one that held none of those credits",
    )

    sheet.part("Expected")
    outcomes = sheet.table(
        "Outcomes",
        ("Request", "Outcome"),
        [
            (
                f"={requests.cell(n, 'Name')}",
                f"=INDEX({journal.column('Outcome')},MATCH({n + 1},{journal.column('Row')},0))",
            )
            for n in range(requests.size)
        ],
    )
    balances = [
        only_if(f"{closing.cell(n, 'Balance')}>0", *(at[c] for c in _LOT), closing.cell(n, "Balance"))
        for n, at in enumerate(held)
    ]
    sheet.table("Balances", (*_LOT, "Quantity"), balances, {"Quantity": WHOLE})
    # One row for each account and credit: that of its first holding.
    holders, firsts = (
        lots.column("Holder"),
        {(row[0], row[1]): n for n, row in reversed(list(enumerate(opening)))},
    )
    retired = [
        only_if(f"{total}>0", held[n]["Account"], held[n]["Credit"], f'"{reason}"', total)
        for n in sorted(firsts.values())
        for reason in reasons
        for total in [f"SUMIF({holders},{lots.cell(n, 'Holder')},{closing.column(reason)})"]
    ]
    sheet.table("Retirements", ("Account", "Credit", "Reason", "Quantity"), retired, {"Quantity": WHOLE})
    notices = [
        only_if(f'AND({at["Action"]}="transfer",{outcomes.cell(n, "Outcome")}="done")', at["Name"], at[side])
        for n, at in enumerate(cells(requests, n) for n in range(requests.size))
        for side in ("Account", "Receiver")
    ]
    sheet.table("Notices", ("Request", "Account"), notices)


def build() -> Book:
    book = Book(
        "rec-accounts",
        "REC Accounts: transfers, retirements and expiry (14.7, 14.10)",
        "Requests are put in the order in which they take effect, and each is held against the account as it "
        "then stands. A blank row among the expected results is no row. Accounts and figures are made up.",
    )
    _ledger(book, "Accounts", TODAY, 2026, 30, 150)
    _ledger(book, "Solar standard", LAST_SOLAR_DAY, 2025, 6, 30)
    _ledger(book, "RPS", RPS, 2024, 6, 30)
    return book
