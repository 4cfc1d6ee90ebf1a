"""A sheet of 6.6.6.10, the variable payment."""

from datetime import date

from golden.builders._made_up import DOLLARS, Rows, cells, copied
from golden.builders._mra_sheets import HOUR, REGISTERED, expect_payments, look_up, rules
from golden.kit import Book, Content, Sheet, Table

_MONEY = ("calculated payment", "revenue")


def variable(
    book: Book,
    name: str,
    title: str,
    day: date,
    fuel_price: float,
    agreements: Rows,
    hours: Rows,
    quarter_hours: Rows,
    fractions: bool = False,
) -> None:
    kinds = {row[2] for row in agreements}
    sheet = book.case(name, title, _clauses(kinds), rules(day, "ESR" in kinds), "mra_variable_payment")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    fip = sheet.value("FIP", fuel_price, "$/MMBtu")
    columns = ("MRA", "QSE", "kind", "MRACCAP", "VPRICE", "MRACEFA", "MRAPHR", "ESRARCOST")
    mras = sheet.table("MRAs", columns, agreements)
    contracted = sheet.table("contracted hours", (*HOUR, "deployed"), hours)
    determinants = ("RTMG", "RESREV", "EMREAMT", "VSSVARAMT", "VSSEAMT", "MRAIPF", "RTSPP")
    intervals = sheet.table("intervals", (*HOUR, "interval", *determinants), quarter_hours)

    sheet.part("Working")
    terms = sheet.table(
        "Each MRA",
        ("MRA", "kind", "fuel or recharge cost", "price", "MRACCAP / 4"),
        [
            [
                *copied(mras, n, ("MRA", "kind")),
                f'=IF({{kind}}="ESR",{mras.cell(n, "ESRARCOST")},'
                f"({fip}+{mras.cell(n, 'MRACEFA')})*{mras.cell(n, 'MRAPHR')})",
                f"=MAX({mras.cell(n, 'VPRICE')},{{fuel or recharge cost}})",
                f"={mras.cell(n, 'MRACCAP')}/4",
            ]
            for n in range(mras.size)
        ],
    )
    quarters = _quarters(sheet, intervals, terms)
    same_hour = ",".join(f"{intervals.column(key)},{{{key}}}" for key in HOUR)
    working = sheet.table(
        "Each contracted hour",
        (*HOUR, "QSE", "deployed", *_MONEY, "before rounding", "MRAVAMT"),
        [
            [
                *copied(contracted, n, HOUR),
                f"={look_up(mras, 'QSE')}",
                f"={contracted.cell(n, 'deployed')}",
                f'=IF(AND({look_up(mras, "kind")}="Demand Response",{{deployed}}="no"),0,'
                f"{look_up(terms, 'price')}*SUMIFS({quarters.column('MWh')},{same_hour}))",
                f"=SUMIFS({quarters.column('revenue')},{same_hour})",
                '=-(IF({deployed}="yes",{calculated payment},MIN({calculated payment},{revenue}))-{revenue})',
                "=ROUND({before rounding},2)",
            ]
            for n in range(contracted.size)
        ],
        dict.fromkeys((*_MONEY, "MRAVAMT"), DOLLARS),
    )
    expect_payments(sheet, working, agreements, hours, fractions, _MONEY)


def _clauses(kinds: set[Content]) -> list[str]:
    """The paragraph of each kind that is settled, and those of the totals."""
    if "ESR" in kinds:
        of_kind = {"ESR": "(2)(b)", "Other Generation": "(3)", "Demand Response": "(4)"}
        totals = ["(5)", "(6)"]
    else:
        of_kind = {
            "Generation Resource": "(1)",
            "Other Generation": "(2)[NPRR885]",
            "Demand Response": "(3)[NPRR885]",
        }
        totals = ["(2)[NPRR885-totals]", "(3)[NPRR885-totals]"]
    labels = [label for kind, label in of_kind.items() if kind in kinds]
    return [f"6.6.6.10{label}" for label in (*labels, *totals)]


def _quarters(sheet: Sheet, intervals: Table, terms: Table) -> Table:
    """Row for row with the intervals."""
    limit = look_up(terms, "MRACCAP / 4")
    rows = []
    for at in (cells(intervals, n) for n in range(intervals.size)):
        earned = f"{at['RESREV']}-({at['EMREAMT']}+{at['VSSVARAMT']}+{at['VSSEAMT']})"
        priced = f"MIN({{MWh}},{limit})*{at['RTSPP']}"
        rows.append(
            [
                f"={at['MRA']}",
                f"={look_up(terms, 'kind')}",
                f"=IF({REGISTERED},MIN({at['RTMG']},{limit}),{at['MRAIPF']}*{limit})",
                f'=IF({REGISTERED},MAX(0,{earned}),IF({{kind}}="Other Generation",MAX(0,{priced}),0))',
            ]
        )
    return sheet.table("Each interval", ("MRA", "kind", "MWh", "revenue"), rows, {"revenue": DOLLARS})
