"""4.5.1(4): a whole Operating Day at ERCOT's Load, cleared by merit order."""

from datetime import date

from golden.builders._made_up import figure, hours_of, like, mixed
from golden.kit import Book, Content

_MONEY = "#,##0.00"


def whole_day(book: Book, name: str, day: date) -> None:
    clock, clauses = hours_of(day), ["4.5.1(4)", "4.5.1(4)(a)", "4.5.1(4)(b)", "4.5.1(8)"]
    last = len(clock)
    sheet = book.case(name, f"A day of {last} hours, by merit order", clauses, str(day), "dam_clearing")
    sheet.part("Inputs")
    sheet.value("Operating Day", str(day))
    rows: list[list[Content]] = [
        [f"E{n}", 1, last, figure(like(n), 1, 1500, 3900, 1), figure(like(n), 2, -20, 160, 2)]
        for n in range(24)
    ]
    offers = sheet.table(
        "energy only offers", ["name", "first hour", "last hour", "MW", "price"], mixed(rows)
    )
    rows = [
        ["Load", hour, figure(hour, 3, 38000, 61000, 1), figure(hour, 4, 200, 400, 2)]
        for hour in range(1, last + 1)
    ]
    bids = sheet.table("energy bids", ["name", "first hour", "MW", "price"], mixed(rows))
    mws, prices = offers.column("MW"), offers.column("price")

    sheet.part("Working")
    offered = f"=SUMPRODUCT(({prices}<={{Price}})*{mws})"
    stack = sheet.table(
        "Offered at each price or less",
        ["Price", "MW"],
        [[f"={offers.cell(n, 'price')}", offered] for n in range(offers.size)],
    )
    enough = f'=MINIFS({stack.column("Price")},{stack.column("MW")},">"&{{Bid MW}})'
    cheaper = f"({prices}<{{Marginal price}})*{mws}"
    formulas = [
        *(
            f"=SUMIF({bids.column('first hour')},{{Hour}},{bids.column(column)})"
            for column in ("MW", "price")
        ),
        enough,
        f"={{Bid MW}}-SUMPRODUCT({cheaper})",
        f"={{Bid MW}}*{{Bid price}}-SUMPRODUCT({cheaper}*{prices})-{{Marginal MW}}*{{Marginal price}}",
    ]
    hours = sheet.table(
        "Each hour",
        ["Hour", "Bid MW", "Bid price", "Marginal price", "Marginal MW", "Gain"],
        [[hour, *formulas] for hour in range(1, last + 1)],
        {"Gain": _MONEY},
    )

    sheet.part("Proof")
    sheet.value("The offers can serve every bid", f"=SUM({mws})>MAX({bids.column('MW')})")
    sheet.value("Every bid is worth serving", f"=MIN({bids.column('price')})>MAX({prices})")
    sheet.value("An offer is marginal in each hour", f"=MIN({hours.column('Marginal MW')})>0.05")
    sheet.value(
        "Every offer is for the whole day",
        f"=SUM({offers.column('last hour')})-SUM({offers.column('first hour')})={offers.size * (last - 1)}",
    )

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.value("objective", f"=SUM({hours.column('Gain')})", "4.5.1(4)", _MONEY)
    sheet.table(
        "hours",
        ["hour", "hour ending", "repeated hour", "System Lambda"],
        [[n + 1, *at, f"={hours.cell(n, 'Marginal price')}"] for n, at in enumerate(clock)],
    )
