"""A sheet of 6.6.6.9, the payment for a deployment event."""

from datetime import date

from golden.builders._made_up import DOLLARS, Rows, copied
from golden.builders._mra_sheets import HOUR, MONTH, REGISTERED, expect_payments, latest, look_up, rules
from golden.kit import Book


def deployment(
    book: Book,
    name: str,
    title: str,
    day: date,
    fuel_price: float,
    agreements: Rows,
    performance: Rows,
    hours: Rows,
    fractions: bool = False,
) -> None:
    esr = any(row[2] == "ESR" for row in agreements)
    clauses = [f"6.6.6.9({label})" for label in ((2, 3, 4, 5) if esr else (1, 2, 3, 4))]
    sheet = book.case(name, title, clauses, rules(day, esr), "mra_deployment_payment")
    sheet.part("Inputs")
    today = sheet.value("Operating Day", day)
    fip = sheet.value("FIP", fuel_price, "$/MMBtu")
    mras = sheet.table("MRAs", ("MRA", "QSE", "kind", "EDPRICE", "MRACEFA", "MRAPSUFQ"), agreements)
    factors = sheet.table("performance factors", ("MRA", "month", "MRAEPRF"), performance)
    instructed = sheet.table("instructed hours", (*HOUR, "MRAFLAG", "event"), [(*row, 1) for row in hours])

    sheet.part("Working")
    terms = sheet.table(
        "Each MRA",
        ("MRA", "kind", "startup fuel cost", "event price", "month of MRAEPRF", "MRAEPRF"),
        [
            [
                *copied(mras, n, ("MRA", "kind")),
                f'=IF({{kind}}="ESR",0,({fip}+{mras.cell(n, "MRACEFA")})*{mras.cell(n, "MRAPSUFQ")})',
                f"=MAX({mras.cell(n, 'EDPRICE')},{{startup fuel cost}})",
                *latest(factors, "MRAEPRF", today, "1"),
            ]
            for n in range(mras.size)
        ],
        {"startup fuel cost": DOLLARS, "event price": DOLLARS, "month of MRAEPRF": MONTH},
    )
    working = sheet.table(
        "Each instructed hour",
        (*HOUR, "QSE", "kind", "MRAH", "MRAFLAG or MRAEPRF", "before rounding", "MRADEAMT"),
        [
            [
                *copied(instructed, n, HOUR),
                f"={look_up(mras, 'QSE')}",
                f"={look_up(mras, 'kind')}",
                f"=COUNTIFS({instructed.column('MRA')},{{MRA}},"
                f"{instructed.column('event')},{instructed.cell(n, 'event')})",
                f"=IF({REGISTERED},{instructed.cell(n, 'MRAFLAG')},{look_up(terms, 'MRAEPRF')})",
                f"=-{look_up(terms, 'event price')}*{{MRAFLAG or MRAEPRF}}/{{MRAH}}",
                "=ROUND({before rounding},2)",
            ]
            for n in range(instructed.size)
        ],
        {"MRADEAMT": DOLLARS},
    )
    expect_payments(sheet, working, agreements, hours, fractions)
