"""22P-3.6.3: a constraint's net margin, for the workbooks that need it."""

from golden.builders._fleet import row_of
from golden.builders._long_lists import MONEY, Rows
from golden.builders._market_clock import DAY, business_day, holidays
from golden.kit import Sheet, Table


def net_margin(
    sheet: Sheet,
    trigger: str,
    opening: str,
    tables: tuple[Table, Table, Table],
    days: int,
    christmas: Table | None,
) -> Table:
    """Writes the working and the expected days. `tables` are the Resources, fuel prices and intervals."""
    resources, fuel, given = tables
    dates = given.column("Operating Day")
    priced = [column for column in given.columns if column.startswith("price of ")]
    sheet.part("Working")
    d = sheet.value("Resource D", f"=INDEX({resources.column('Resource')},{row_of(resources, 'MIN')})")
    header = Table(given.columns, given.top - 1, 1).row(0, priced[0], priced[-1])
    at = sheet.value("Its column of prices", f'=MATCH("price of "&{d},{header},0)', "22P-3.6.3(1)")
    days_off = holidays(sheet, f"MIN({dates})", christmas)

    def earned(n: int) -> str:
        before = business_day(given.cell(n, "Operating Day"), -1, days_off)
        poc = f"10*INDEX({fuel.column('FIP')},MATCH({before},{fuel.column('day')},0))"
        price = f"INDEX({given.row(n, priced[0], priced[-1])},1,{at})"
        return f"=IF({given.cell(n, 'binding')},MAX(0,{price}-{poc})/4,0)"

    each = sheet.table(
        "Each interval", ("Earned",), [[earned(n)] for n in range(given.size)], {"Earned": MONEY}
    )
    sheet.part("Expected")
    rows: Rows = [
        [
            f'=MINIFS({dates},{dates},">="&{"({day-1}+1)" if n else trigger})',
            f"=ROUND({'IF(YEAR({day})>YEAR({day-1}),0,{net margin-1})' if n else opening}"
            f"+SUMIF({dates},{{day}},{each.column('Earned')}),6)",
        ]
        for n in range(days)
    ]
    return sheet.table("days", ("day", "net margin"), rows, {"day": DAY, "net margin": MONEY})
