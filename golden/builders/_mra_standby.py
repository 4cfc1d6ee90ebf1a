"""A sheet of 6.6.6.7, the Standby Payment."""

from collections.abc import Mapping
from datetime import date

from golden.builders._made_up import DOLLARS, Rows, cells, copied
from golden.builders._mra_sheets import HOUR, MONTH, REGISTERED, expect_payments, latest, look_up, rules
from golden.kit import Book, Sheet, Table

_COLUMNS = {
    "MRAs": ("MRA", "QSE", "kind", "MRASBPR", "MRACCAP", "MRATCAPA", "MRATA", "MRACMAF"),
    "capacity tests": ("MRA", "month", "MRATCAP"),
    "performance factors": ("MRA", "month", "MRAEPRF"),
    "availability": ("MRA", "planned", "telemetered", "hours"),
    "obligation blocks": ("MRA", "block", "start", "MRABHO"),
    "telemetry": ("MRA", "time", "SOC"),
    "contracted hours": (*HOUR, "block"),
}


def standby(book: Book, name: str, title: str, day: date, again: bool, inputs: Mapping[str, Rows]) -> None:
    clauses = [f"6.6.6.7({n})" for n in range(2, 8)]
    sheet = book.case(name, title, clauses, rules(day, True), "mra_standby_payment")
    sheet.part("Inputs")
    today = sheet.value("Operating Day", day)
    resettlement = sheet.value("resettlement", "yes" if again else "no")
    tables = {table: sheet.table(table, columns, inputs[table]) for table, columns in _COLUMNS.items()}

    sheet.part("Working")
    mras, contracted = tables["MRAs"], tables["contracted hours"]
    terms = _terms(sheet, tables, today, resettlement)
    blocks = _blocks(sheet, tables, today)
    working = sheet.table(
        "Each contracted hour",
        (*HOUR, "QSE", "MRAESRERF", "before rounding", "MRASBAMT"),
        [
            [
                *copied(contracted, n, HOUR),
                f"={look_up(mras, 'QSE')}",
                f'=IF({look_up(mras, "kind")}="ESR",SUMIFS({blocks.column("MRAESRERF")},'
                f"{blocks.column('MRA')},{{MRA}},{blocks.column('block')},{contracted.cell(n, 'block')}),1)",
                f"=-{look_up(terms, 'full hour')}*{{MRAESRERF}}",
                "=ROUND({before rounding},2)",
            ]
            for n in range(contracted.size)
        ],
        {"MRASBAMT": DOLLARS},
    )
    expect_payments(sheet, working, inputs["MRAs"], inputs["contracted hours"], fractions=True)


def _terms(sheet: Sheet, tables: Mapping[str, Table], today: str, resettlement: str) -> Table:
    """6.6.6.7(2), (4) and (5): what holds for the whole month."""
    mras, month = tables["MRAs"], tables["availability"]
    hours = f"{month.column('hours')},{month.column('MRA')},{{MRA}}"
    both = f'{month.column("planned")},"yes",{month.column("telemetered")},"yes"'
    rows = [
        [
            f"={at['MRA']}",
            f"={at['kind']}",
            *latest(tables["capacity tests"], "MRATCAP", today, at["MRACCAP"]),
            *latest(tables["performance factors"], "MRAEPRF", today, "1"),
            f"=IF({REGISTERED},({{MRATCAP}}+{at['MRATCAPA']})/{at['MRACCAP']},{{MRAEPRF}})",
            f"=IF({REGISTERED},SUMIFS({hours},{both})/SUMIFS({hours}),{at['MRACMAF']})",
            f'=IF(OR({resettlement}="no",ROUND({{MRACMAF}}-0.95*{at["MRATA"]},12)>=0),1,'
            f"IF(ROUND({{MRACMAF}}-0.85*{at['MRATA']},12)>=0,{{MRACMAF}},{{MRACMAF}}^2))",
            f"={at['MRASBPR']}*{at['MRACCAP']}*{{MRACRF or MRAEPRF}}*{{MRAARF}}",
        ]
        for at in (cells(mras, n) for n in range(mras.size))
    ]
    monthly = ("month of MRATCAP", "MRATCAP", "month of MRAEPRF", "MRAEPRF")
    return sheet.table(
        "Each MRA",
        ("MRA", "kind", *monthly, "MRACRF or MRAEPRF", "MRACMAF", "MRAARF", "full hour"),
        rows,
        {"month of MRATCAP": MONTH, "month of MRAEPRF": MONTH, "full hour": DOLLARS},
    )


def _blocks(sheet: Sheet, tables: Mapping[str, Table], today: str) -> Table:
    """6.6.6.7(3): the charge that an ESR brings to each block."""
    blocks, telemetry = tables["obligation blocks"], tables["telemetry"]
    seconds = sheet.table(
        "Each reading, in seconds from midnight UTC",
        ("second",),
        [[_second(telemetry.cell(n, "time"), today)] for n in range(telemetry.size)],
    ).column("second")
    of_mra = f"{telemetry.column('MRA')},{{MRA}},{seconds}"
    return sheet.table(
        "Each block",
        ("MRA", "block", "start", "last reading", "MRAHOSOC", "MRAESRERF"),
        [
            [
                *copied(blocks, n, ("MRA", "block")),
                _second(blocks.cell(n, "start"), today),
                f'=MAXIFS({seconds},{of_mra},"<="&{{start}})',
                f"=SUMIFS({telemetry.column('SOC')},{of_mra},{{last reading}})",
                f"=MIN(1,{{MRAHOSOC}}/({look_up(tables['MRAs'], 'MRACCAP')}*{blocks.cell(n, 'MRABHO')}))",
            ]
            for n in range(blocks.size)
        ],
    )


def _second(time: str, today: str) -> str:
    """Reads a text such as 2026-11-01 01:55:00-05:00, since a spreadsheet's own times have no offset."""
    year, month, day, hour, minute, second, offset = (
        f"VALUE(MID({time},{start},{length}))"
        for start, length in ((1, 4), (6, 2), (9, 2), (12, 2), (15, 2), (18, 2), (20, 3))
    )
    return f"=(DATE({year},{month},{day})-{today})*86400+({hour}-{offset})*3600+{minute}*60+{second}"
