"""The projected Reliability Deployment Price Adder, on a few Resources and on a fleet."""

from golden.builders._curves import along
from golden.kit import Book, Sheet, Table

_PENALTY_BEFORE_RTC = ((5, 250), (10, 300), (20, 400), (30, 500), (40, 1000), (50, 2250), (100, 4500))
_HALVINGS = 40
_POINTS = 10
_LADDERS = {
    "wind": (-27.43, 0.61),
    "coal": (16.18, 1.37),
    "combined cycle": (19.52, 3.84),
    "peaker": (38.76, 21.45),
}


def _interval(sheet: Sheet, gtbd: float, deployed: float, system_lambda: float) -> tuple[str, str, Table]:
    sheet.part("Inputs")
    demand = "+".join((sheet.value("GTBD", gtbd, "MW"), sheet.value("deployed MW", deployed, "MW")))
    before = sheet.value("System Lambda", system_lambda, "$/MWh")
    return demand, before, sheet.table("virtual offer", ("MW", "price"), [(0, 300), (412.6, 700)])


def _estimate(sheet: Sheet, demand: str, before: str, curves: dict[str, Table], rtc: bool) -> None:
    """Continues the Working part. Halving finds the lowest price at which the curves give the demand."""
    updated = sheet.value("Updated GTBD", f"={demand}", "MW")
    top = sheet.value("Highest price", 5000 if rtc else 5001, "VOLL" if rtc else "Attachment P: HCAP plus $1")
    if not rtc:
        starts = (0, *(mw for mw, _ in _PENALTY_BEFORE_RTC))
        steps = [
            (mw, price)
            for start, (end, price) in zip(starts, _PENALTY_BEFORE_RTC, strict=False)
            for mw in (start, end)
        ]
        curves = curves | {"penalty": sheet.table("Power balance penalty", ("MW", "price"), steps)}
    supplied = [
        "=({low}+{high})/2",
        *(f"={along(curve, 'price', 'MW', '{price}')}" for curve in curves.values()),
    ]
    supplied.append("=" + "+".join(f"{{{name}}}" for name in curves))
    narrower = (
        f"=IF({{total-1}}<{updated},{{price-1}},{{low-1}})",
        f"=IF({{total-1}}<{updated},{{high-1}},{{price-1}})",
    )
    search = sheet.table(
        "MW at each price, from the over-generation penalty up",
        ("low", "high", "price", *curves, "total"),
        [(-250, f"={top}", *supplied), *[(*narrower, *supplied)] * _HALVINGS],
    )

    sheet.part("Expected")
    estimate = sheet.value(
        "estimated System Lambda", f"={search.cell(-1, 'price')}", number_format="#,##0.00"
    )
    if rtc:
        sheet.value("adder", f"=MAX(0,{estimate}-{before})", number_format="#,##0.00")


def _few(sheet: Sheet, gtbd: float, rtc: bool) -> None:
    demand, before, virtual = _interval(sheet, gtbd, 437.284, 61.37)
    long = [(round(80.3 + 23.7 * n, 1), round(18.42 + 2.93 * n * n, 2)) for n in range(14)]
    shelf = [(20.4, 31.16), (74.9, 655.83), (96.2, 655.83), (131.7, 910.45)]
    storage = [(-49.9, 12.35), (0, 24.65), (0, 710.15), (49.9, 890.55)]
    points = {"Train": long, "Twin 2": shelf, "Twin 1": shelf, "Battery": storage}
    curves = {name: sheet.table(f"offers of {name}", ("MW", "price"), rows) for name, rows in points.items()}
    sheet.part("Working")
    _estimate(sheet, demand, before, curves | {"virtual": virtual}, rtc)


def _fleet(sheet: Sheet, size: int) -> tuple[Table, Table, dict[str, Table]]:
    """Resources of one type share their ten prices, so that their MW add up point by point."""
    sheet.value("Fleet", f"{size:,} Resources, whose curves the next sheet sends")
    sheet.part("Inputs")
    ladders = sheet.table(
        "Prices of each type",
        tuple(_LADDERS),
        [
            [round(low + rise * n * (n + 9) / 10, 2) for low, rise in _LADDERS.values()]
            for n in range(_POINTS)
        ],
    )
    units = sheet.table(
        "Each Resource's first point, and the MW to each next one",
        ("type", "first", "step"),
        [(n * 7 % len(_LADDERS) + 1, n * 53 % 401 / 10, (9 + n * 29 % 131) / 10) for n in range(size)],
    )
    sheet.part("Working")
    totals = {}
    for number, name in enumerate(_LADDERS, 1):
        first, step = (
            f"SUMIFS({units.column(c)},{units.column('type')},{number})" for c in ("first", "step")
        )
        points = [(f"={first}+{n}*{step}", f"={ladders.cell(n, name)}") for n in range(_POINTS)]
        totals[name] = sheet.table(f"Type {number}, {name}, together", ("MW", "price"), points)
    return ladders, units, totals


def _market(sheet: Sheet, ladders: Table, units: Table, totals: dict[str, Table]) -> None:
    demand, before, virtual = _interval(sheet, 74213.648, 1937.284, 41.37)

    def curve(row: int) -> str:
        kind, first, step = (f"Fleet!{units.cell(row, column)}" for column in units.columns)
        prices = [ladders.row(n, ladders.columns[0], ladders.columns[-1]) for n in range(_POINTS)]
        points = (
            f'ROUND({first}+{n}*{step},1)&" @ "&INDEX(Fleet!{at},1,{kind})' for n, at in enumerate(prices)
        )
        return "=" + '&"; "&'.join(points)

    sheet.table(
        "offers",
        ("Resource", "curve"),
        [(f"R{n * 389 % units.size + 1}", curve(n)) for n in range(units.size)],
    )
    sheet.part("Working")
    curves = {
        name: sheet.table(
            name,
            total.columns,
            [[f"=Fleet!{total.cell(n, c)}" for c in total.columns] for n in range(_POINTS)],
        )
        for name, total in totals.items()
    }
    _estimate(sheet, demand, before, curves | {"virtual": virtual}, rtc=True)


def build() -> Book:
    book = Book(
        "projected-adder",
        "The projected Reliability Deployment Price Adder",
        "The estimate is the price at which the offers of Step 2, the virtual offer and the power balance "
        "penalty meet GTBD plus the deployed MW. Under RTC+B the adder is what it has above System Lambda.",
    )
    operation, title = "projected_deployment_adder", "Four Resources and the deployed Load Resources"
    _few(book.case("Before RTC", title, ["6.5.7.3(11)"], "2025-12-04", operation), 251.639, rtc=False)
    _few(book.case("First day of RTC", title, ["6.5.7.3(15)"], "2025-12-05", operation), 251.639, rtc=True)
    book.sheets.append(Sheet("Fleet"))
    fleet = _fleet(book.sheets[-1], 1001)
    _market(
        book.case(
            "Market", "A market's Resources, ten points each", ["6.5.7.3(15)"], "2026-11-06", operation
        ),
        *fleet,
    )
    return book
