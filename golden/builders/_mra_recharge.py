"""A sheet of 6.6.6.10(2)(a), an ESR's recharge cost."""

from datetime import date

from golden.builders._made_up import DOLLARS, Rows, cells
from golden.builders._mra_sheets import rules
from golden.kit import Book, Sheet, Table


def recharge(
    book: Book, name: str, title: str, last: tuple[date, int], mwh: float, contracted: Rows, consumed: Rows
) -> None:
    sheet = book.case(name, title, ["6.6.6.10(2)(a)"], rules(last[0], True), "esr_recharge_cost")
    sheet.part("Inputs")
    cause = sheet.value("cause", "deployment", "deployment, capacity test or other")
    day = sheet.value("Operating Day of the last injection", last[0])
    hour = sheet.value("hour ending of the last injection", last[1])
    repeated = sheet.value("repeated of the last injection", "no")
    needed = sheet.value("energy needed", mwh, "MWh")
    blocks = sheet.table(
        "contracted blocks", ("Operating Day", "first hour ending", "last hour ending"), contracted
    )
    columns = ("Operating Day", "hour ending", "repeated", "interval", "energy", "price", "re-test")
    charging = sheet.table("charging", columns, consumed)

    sheet.part("Working")
    injected = sheet.value(
        "Place of the last injection",
        f"={_place(day, hour, repeated)}",
        "Each hour has two places, the second for its repeat",
    )
    spans = _blocks(sheet, blocks)
    starts, ends = spans.column("first place"), spans.column("last place")
    next_block = sheet.value(
        "Place of the next block",
        f'=MINIFS({starts},{starts},">"&{injected},{spans.column("continues another")},0)',
    )
    screened = sheet.table(
        "Which energy can count",
        ("place", "row", "in time", "contracted", "eligible MWh"),
        [
            [
                f"={_place(at['Operating Day'], at['hour ending'], at['repeated'])}",
                n + 1,
                f"=IF(AND({{place}}>{injected},OR({next_block}=0,{{place}}<{next_block})),1,0)",
                f'=COUNTIFS({starts},"<="&{{place}},{ends},">="&{{place}})',
                f'=IF(AND({cause}<>"other",{{in time}}=1,{{contracted}}=0,{at["re-test"]}="no"),'
                f"{at['energy']},0)",
            ]
            for n, at in enumerate(cells(charging, n) for n in range(charging.size))
        ],
    )
    eligible, prices, numbers = (
        screened.column("eligible MWh"),
        charging.column("price"),
        screened.column("row"),
    )
    taken = sheet.table(
        "Cheapest first",
        ("price", "MWh ahead of it", "MWh taken"),
        [
            [
                f"={charging.cell(n, 'price')}",
                f"=SUMPRODUCT({eligible}*(({prices}<{{price}})"
                f"+({prices}={{price}})*({numbers}<{screened.cell(n, 'row')})))",
                f"=MAX(0,MIN({screened.cell(n, 'eligible MWh')},{needed}-{{MWh ahead of it}}))",
            ]
            for n in range(screened.size)
        ],
    )

    sheet.part("Expected")
    metered = charging.column("energy")
    energy = sheet.value("compensated energy", f"=SUM({taken.column('MWh taken')})", "MWh")
    cost = sheet.value("cost", f"=SUMPRODUCT({taken.column('MWh taken')},{prices})", number_format=DOLLARS)
    sheet.value("ESRARCOST", f'=IF({energy}=0,"none",{cost}/{energy})', "$/MWh")
    sheet.value(
        "recharged in time", f"=ROUND(SUMPRODUCT({metered},{screened.column('in time')}),9)>={needed}"
    )
    sheet.value("charged in contracted hours", f"=SUMPRODUCT({metered},{screened.column('contracted')})>0")


def _place(day: str, hour: str, repeated: str) -> str:
    return f'({day}*24+{hour})*2+IF({repeated}="yes",1,0)'


def _blocks(sheet: Sheet, blocks: Table) -> Table:
    rows = []
    for n in range(blocks.size):
        day, first, last = cells(blocks, n).values()
        skipped = f"AND({first}=4,MONTH({day})=3,WEEKDAY({day})=1,DAY({day})>7,DAY({day})<15)"
        ends = f"({blocks.column('Operating Day')}*24+{blocks.column('last hour ending')})"
        rows.append(
            [
                f"=({day}*24+{first})*2",
                f"=({day}*24+{last})*2+1",
                f"=SUMPRODUCT(({ends}={day}*24+{first}-IF({skipped},2,1))*1)",
            ]
        )
    return sheet.table("Blocks", ("first place", "last place", "continues another"), rows)
