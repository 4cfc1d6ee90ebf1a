"""MRA payments (6.6.6.9 and 6.6.6.10) and an ESR's recharge cost."""

from collections.abc import Sequence
from datetime import date

from golden.kit import Book, Content, Sheet, Table

DOLLARS = "$#,##0.00;-$#,##0.00"
HOUR = ("MRA", "hour ending", "repeated")

Rows = Sequence[Sequence[Content]]


def build() -> Book:
    book = Book(
        "mra",
        "Must-Run Alternative payments",
        "6.6.6.9 and 6.6.6.10 under NPRR885 and NPRR1256. A payment to a QSE is negative. Each hourly "
        "amount is rounded to the cent, and totals add the rounded amounts.",
    )
    _deployment(
        book,
        "Deployment event",
        "Deployment event payments of all four kinds of MRA",
        date(2025, 8, 12),
        [
            ("G1", 17, "no", 1),
            ("G1", 18, "no", 0),
            ("G1", 19, "no", 1),
            ("E1", 18, "no", 1),
            ("E1", 19, "no", 1),
        ],
        [("O1", 18, "no", None), ("D1", 18, "no", None), ("D1", 19, "no", None)],
    )
    _deployment(
        book,
        "Deployment, 25 hours",
        "Deployment events across the repeated hour",
        date(2025, 11, 2),
        [
            ("G1", 1, "no", 1),
            ("G1", 2, "no", 1),
            ("G1", 2, "yes", 1),
            ("G1", 3, "no", 0),
            ("E1", 2, "yes", 1),
        ],
        [("O1", 2, "no", None), ("O1", 2, "yes", None), ("D1", 3, "no", None)],
    )
    _deployment(
        book,
        "Deployment, no ESR",
        "Deployment event payments under NPRR885 alone",
        date(2025, 8, 12),
        [("G1", 17, "no", 1), ("G1", 18, "no", 0), ("G1", 19, "no", 1)],
        [("O1", 18, "no", None), ("D1", 18, "no", None), ("D1", 19, "no", None)],
    )
    _variable(book, "Variable payment", "Variable payments of all four kinds of MRA, deployed and not", True)
    _variable(book, "Variable, no ESR", "Variable payments under NPRR885 alone", False)
    _recharge(book)
    return book


def _rules(day: date, esr: bool) -> str:
    return f"{day} with NPRR885, NPRR1256" if esr else f"{day} with NPRR885"


def _kept(rows: Rows, esr: bool) -> Rows:
    """Without NPRR1256 no formula covers the ESR."""
    return [row for row in rows if esr or row[0] != "E1"]


def _look_up(table: Table, column: str) -> str:
    return f"INDEX({table.column(column)},MATCH({{MRA}},{table.column('MRA')},0))"


def _copied(table: Table, row: int, columns: Sequence[str]) -> list[Content]:
    return [f"={table.cell(row, column)}" for column in columns]


def _totals(sheet: Sheet, working: Table, amount: str, hours: Rows, qses: dict[Content, Content]) -> None:
    """The expected QSE and market totals. Each row takes its key from the first payment that has it."""
    by_qse = {(qses[row[0]], *row[1:3]): n for n, row in reversed(list(enumerate(hours)))}
    by_hour = {tuple(row[1:3]): n for n, row in reversed(list(enumerate(hours)))}
    for name, keys, first in (
        ("QSE totals", ("QSE", *HOUR[1:]), by_qse),
        ("market totals", HOUR[1:], by_hour),
    ):
        matches = ",".join(f"{working.column(key)},{{{key}}}" for key in keys)
        rows = [
            [*_copied(working, n, keys), f"=SUMIFS({working.column(amount)},{matches})"]
            for n in sorted(first.values())
        ]
        sheet.table(name, (*keys, "amount"), rows, {"amount": DOLLARS})


def _deployment(book: Book, name: str, title: str, day: date, flagged: Rows, others: Rows) -> None:
    esr = any(row[0] == "E1" for row in flagged)
    clauses = [f"6.6.6.9({label})" for label in ((2, 3, 4, 5) if esr else (1, 2, 3, 4))]
    sheet = book.case(name, title, clauses, _rules(day, esr), "mra_deployment_payment")
    agreements: Rows = [
        ("G1", "Q1", "Generation Resource", 8000, 0.5, 2400),
        ("E1", "Q2", "ESR", 6500, None, None),
        ("O1", "Q1", "Other Generation", 1200, 0.75, 250),
        ("D1", "Q2", "Demand Response", 3000, 0, 0),
    ]
    hours = [*flagged, *others]
    sheet.part("Inputs")
    today = sheet.value("Operating Day", day)
    fip = sheet.value("FIP", 3.25, "$/MMBtu")
    mras = sheet.table(
        "MRAs", ("MRA", "QSE", "kind", "EDPRICE", "MRACEFA", "MRAPSUFQ"), _kept(agreements, esr)
    )
    factors = sheet.table(
        "performance factors",
        ("MRA", "month", "MRAEPRF"),
        [("D1", date(2025, 6, 1), 0.97), ("D1", date(2025, 7, 1), 0.912), ("D1", date(2025, 10, 1), 0.85)],
    )
    instructed = sheet.table("instructed hours", (*HOUR, "MRAFLAG", "event"), [(*row, 1) for row in hours])

    sheet.part("Working")
    of_mra = f"{factors.column('MRA')},{{MRA}},{factors.column('month')}"
    fuel = f"({fip}+{_look_up(mras, 'MRACEFA')})*{_look_up(mras, 'MRAPSUFQ')}"
    terms = sheet.table(
        "Each MRA",
        ("MRA", "kind", "startup fuel cost", "event price", "month of MRAEPRF", "MRAEPRF"),
        [
            [
                *_copied(mras, n, ("MRA", "kind")),
                f'=IF({{kind}}="ESR",0,{fuel})',
                f'=IF({{kind}}="ESR",{mras.cell(n, "EDPRICE")},'
                f"MAX({mras.cell(n, 'EDPRICE')},{{startup fuel cost}}))",
                f'=MAXIFS({factors.column("month")},{of_mra},"<="&{today})',
                f"=IF({{month of MRAEPRF}}=0,1,"
                f"SUMIFS({factors.column('MRAEPRF')},{of_mra},{{month of MRAEPRF}}))",
            ]
            for n in range(mras.size)
        ],
        {"startup fuel cost": DOLLARS, "event price": DOLLARS, "month of MRAEPRF": 'yyyy-mm;;"none"'},
    )
    flagged_kind = 'OR({kind}="Generation Resource",{kind}="ESR")'
    working = sheet.table(
        "Each instructed hour",
        (*HOUR, "QSE", "kind", "MRAH", "MRAFLAG or MRAEPRF", "MRADEAMT"),
        [
            [
                *_copied(instructed, n, HOUR),
                f"={_look_up(mras, 'QSE')}",
                f"={_look_up(mras, 'kind')}",
                f"=COUNTIFS({instructed.column('MRA')},{{MRA}},"
                f"{instructed.column('event')},{instructed.cell(n, 'event')})",
                f"=IF({flagged_kind},{instructed.cell(n, 'MRAFLAG')},{_look_up(terms, 'MRAEPRF')})",
                f"=ROUND(-{_look_up(terms, 'event price')}*{{MRAFLAG or MRAEPRF}}/{{MRAH}},2)",
            ]
            for n in range(instructed.size)
        ],
        {"MRADEAMT": DOLLARS},
    )

    sheet.part("Expected")
    payments = [_copied(working, n, (*HOUR, "MRADEAMT")) for n in range(working.size)]
    sheet.table("payments", (*HOUR, "amount"), payments, {"amount": DOLLARS})
    _totals(sheet, working, "MRADEAMT", hours, {row[0]: row[1] for row in agreements})


def _variable_intervals() -> Rows:
    """RTMG, RESREV, EMREAMT, VSSVARAMT, VSSEAMT, MRAIPF and RTSPP, four intervals to an hour."""
    metered: dict[tuple[str, int], Rows] = {
        ("G1", 17): [(18, 540, 0, 0, 0), (25, 800, -120, 0, 0), (27, 945, 0, -35.5, 0), (24, -96, 0, 0, -20)],
        ("G1", 18): [(10, 900, 0, 0, 0), (12, 1440, 0, 0, 0), (26, 3900, 0, 0, 0), (0, 0, 0, 0, 0)],
        ("E1", 17): [(10, 300, 0, 0, 0), (11, 352, -45, 0, 0), (9.5, 332.5, 0, -5, -7), (4, -16, 0, 0, 0)],
        ("E1", 18): [(2, 90, 0, 0, 0), (0, 0, 0, 0, 0), (1, 40, 0, 0, 0), (0, 0, 0, 0, 0)],
    }
    performed: dict[tuple[str, int], Rows] = {
        ("O1", 17): [(0.6, 30), (1, 32), (0.95, 35), (1, -4)],
        ("O1", 18): [(0.5, 90), (0.5, 120), (0.2, 150), (0, 80)],
        ("D1", 17): [(0.4, None), (0.9, None), (1, None), (1, None)],
    }
    values: dict[tuple[str, int], list[tuple[Content, ...]]] = {
        **{hour: [(*row, None, None) for row in rows] for hour, rows in metered.items()},
        **{hour: [(*[None] * 5, *row) for row in rows] for hour, rows in performed.items()},
    }
    return [(*hour, "no", n, *row) for hour, rows in values.items() for n, row in enumerate(rows, 1)]


def _variable(book: Book, name: str, title: str, esr: bool) -> None:
    labels = ["(2)(b)", "(3)", "(4)", "(5)", "(6)"]
    if not esr:
        labels = ["(1)", *(f"({n})[{wording}]" for wording in ("NPRR885", "NPRR885-totals") for n in (2, 3))]
    clauses = [f"6.6.6.10{label}" for label in labels]
    sheet = book.case(name, title, clauses, _rules(date(2025, 8, 12), esr), "mra_variable_payment")
    agreements: Rows = [
        ("G1", "Q1", "Generation Resource", 100, 38, 0.5, 11.2, None),
        ("E1", "Q2", "ESR", 40, 45, None, None, 52.4),
        ("O1", "Q1", "Other Generation", 20, 70, 0.75, 14, None),
        ("D1", "Q2", "Demand Response", 12, 250, 0, 0, None),
    ]
    agreements = _kept(agreements, esr)
    hours = [(row[0], hour, "no", "yes" if hour == 17 else "no") for row in agreements for hour in (17, 18)]
    sheet.part("Inputs")
    sheet.value("Operating Day", date(2025, 8, 12))
    fip = sheet.value("FIP", 3.25, "$/MMBtu")
    columns = ("MRA", "QSE", "kind", "MRACCAP", "VPRICE", "MRACEFA", "MRAPHR", "ESRARCOST")
    mras = sheet.table("MRAs", columns, agreements)
    contracted = sheet.table("contracted hours", (*HOUR, "deployed"), hours)
    determinants = ("RTMG", "RESREV", "EMREAMT", "VSSVARAMT", "VSSEAMT", "MRAIPF", "RTSPP")
    intervals = sheet.table(
        "intervals", (*HOUR, "interval", *determinants), _kept(_variable_intervals(), esr)
    )

    sheet.part("Working")
    fuel = f"({fip}+{_look_up(mras, 'MRACEFA')})*{_look_up(mras, 'MRAPHR')}"
    terms = sheet.table(
        "Each MRA",
        ("MRA", "kind", "fuel or recharge cost", "price", "MRACCAP / 4"),
        [
            [
                *_copied(mras, n, ("MRA", "kind")),
                f'=IF({{kind}}="ESR",{mras.cell(n, "ESRARCOST")},{fuel})',
                f"=MAX({mras.cell(n, 'VPRICE')},{{fuel or recharge cost}})",
                f"={mras.cell(n, 'MRACCAP')}/4",
            ]
            for n in range(mras.size)
        ],
    )
    quarters = _variable_quarters(sheet, intervals, terms)
    same_hour = ",".join(f"{quarters.column(key)},{{{key}}}" for key in HOUR)
    working = sheet.table(
        "Each contracted hour",
        (*HOUR, "QSE", "deployed", "calculated payment", "revenue", "MRAVAMT"),
        [
            [
                *_copied(contracted, n, HOUR),
                f"={_look_up(mras, 'QSE')}",
                f"={contracted.cell(n, 'deployed')}",
                f'=IF(AND({_look_up(mras, "kind")}="Demand Response",{{deployed}}="no"),0,'
                f"SUMIFS({quarters.column('calculated payment')},{same_hour}))",
                f"=SUMIFS({quarters.column('revenue')},{same_hour})",
                '=ROUND(-(IF({deployed}="yes",{calculated payment},'
                "MIN({calculated payment},{revenue}))-{revenue}),2)",
            ]
            for n in range(contracted.size)
        ],
        dict.fromkeys(("calculated payment", "revenue", "MRAVAMT"), DOLLARS),
    )

    sheet.part("Expected")
    money = ("calculated payment", "revenue")
    payments = [_copied(working, n, (*HOUR, *money, "MRAVAMT")) for n in range(working.size)]
    sheet.table("payments", (*HOUR, *money, "amount"), payments, dict.fromkeys((*money, "amount"), DOLLARS))
    _totals(sheet, working, "MRAVAMT", hours, {row[0]: row[1] for row in agreements})


def _variable_quarters(sheet: Sheet, intervals: Table, terms: Table) -> Table:
    metered = 'OR({kind}="Generation Resource",{kind}="ESR")'
    limit = _look_up(terms, "MRACCAP / 4")
    rows = []
    for n in range(intervals.size):
        at = {column: intervals.cell(n, column) for column in intervals.columns}
        earned = f"{at['RESREV']}-({at['EMREAMT']}+{at['VSSVARAMT']}+{at['VSSEAMT']})"
        priced = f"MIN({{MWh}},{limit})*{at['RTSPP']}"
        rows.append(
            [
                *_copied(intervals, n, HOUR),
                f"={_look_up(terms, 'kind')}",
                f"=IF({metered},MIN({at['RTMG']},{limit}),{at['MRAIPF']}*{limit})",
                f"={_look_up(terms, 'price')}*{{MWh}}",
                f'=IF({metered},MAX(0,{earned}),IF({{kind}}="Other Generation",MAX(0,{priced}),0))',
            ]
        )
    money = ("calculated payment", "revenue")
    return sheet.table("Each interval", (*HOUR, "kind", "MWh", *money), rows, dict.fromkeys(money, DOLLARS))


def _recharge(book: Book) -> None:
    title = "An ESR's recharge cost, cheapest energy first"
    sheet = book.case(
        "Recharge cost", title, ["6.6.6.10(2)(a)"], _rules(date(2025, 8, 12), True), "esr_recharge_cost"
    )
    first, second = date(2025, 8, 12), date(2025, 8, 13)
    sheet.part("Inputs")
    cause = sheet.value("cause", "deployment", "deployment, capacity test or other")
    day = sheet.value("Operating Day of the last injection", first)
    hour = sheet.value("hour ending of the last injection", 20)
    needed = sheet.value("energy needed", 40, "MWh")
    blocks = sheet.table(
        "contracted blocks",
        ("Operating Day", "first hour ending", "last hour ending"),
        [(first, 17, 20), (second, 17, 20)],
    )
    charging = sheet.table(
        "charging",
        ("Operating Day", "hour ending", "interval", "energy", "price", "re-test"),
        [
            (first, 11, 2, 10, 9, "no"),
            (first, 22, 1, 10, 61.5, "no"),
            (second, 2, 3, 9.5, 21, "no"),
            (second, 3, 1, 10, 21, "no"),
            (second, 10, 4, 8, -3.25, "no"),
            (second, 11, 1, 6, 2, "yes"),
            (second, 16, 4, 10, 44, "no"),
            (second, 23, 1, 10, 12, "no"),
        ],
    )

    sheet.part("Working")
    injected = sheet.value(
        "Hour of the last injection", f"={day}*24+{hour}", "Hours since day zero, on 24-hour days"
    )
    spans = sheet.table(
        "Blocks",
        ("first hour", "last hour"),
        [
            [f"={blocks.cell(n, 'Operating Day')}*24+{blocks.cell(n, end)}" for end in blocks.columns[1:]]
            for n in range(blocks.size)
        ],
    )
    starts, ends = spans.column("first hour"), spans.column("last hour")
    next_block = sheet.value(
        "First hour of the next block",
        f'=MINIFS({starts},{starts},">"&{injected})',
        "Blocks here must not touch",
    )
    screened = sheet.table(
        "Which energy can count",
        ("hour", "row", "in time", "contracted", "eligible MWh", "price"),
        [
            [
                f"={charging.cell(n, 'Operating Day')}*24+{charging.cell(n, 'hour ending')}",
                n + 1,
                f"=IF(AND({{hour}}>{injected},OR({next_block}=0,{{hour}}<{next_block})),1,0)",
                f'=COUNTIFS({starts},"<="&{{hour}},{ends},">="&{{hour}})',
                f'=IF(AND({cause}<>"other",{{in time}}=1,{{contracted}}=0,'
                f'{charging.cell(n, "re-test")}="no"),{charging.cell(n, "energy")},0)',
                f"={charging.cell(n, 'price')}",
            ]
            for n in range(charging.size)
        ],
    )
    eligible, prices, numbers = (screened.column(name) for name in ("eligible MWh", "price", "row"))
    taken = sheet.table(
        "Cheapest first",
        ("row", "price", "MWh ahead of it", "MWh taken", "cost"),
        [
            [
                *_copied(screened, n, ("row", "price")),
                f"=SUMPRODUCT({eligible}*(({prices}<{{price}})+({prices}={{price}})*({numbers}<{{row}})))",
                f"=MAX(0,MIN({screened.cell(n, 'eligible MWh')},{needed}-{{MWh ahead of it}}))",
                "={MWh taken}*{price}",
            ]
            for n in range(screened.size)
        ],
        {"cost": DOLLARS},
    )

    sheet.part("Expected")
    consumed = charging.column("energy")
    energy = sheet.value("compensated energy", f"=SUM({taken.column('MWh taken')})", "MWh")
    cost = sheet.value("cost", f"=SUM({taken.column('cost')})", number_format=DOLLARS)
    sheet.value("ESRARCOST", f'=IF({energy}=0,"none",{cost}/{energy})', "$/MWh")
    sheet.value("recharged in time", f"=SUMPRODUCT({consumed},{screened.column('in time')})>={needed}")
    sheet.value("charged in contracted hours", f"=SUMPRODUCT({consumed},{screened.column('contracted')})>0")
