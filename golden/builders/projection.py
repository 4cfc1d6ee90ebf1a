"""An hour of the non-binding projection, solved by formulas and proved optimal by others."""

from golden.builders._curves import along
from golden.kit import Book, Content, Sheet

_FORECAST = (
    3512.634, 3547.219, 3598.472, 3598.472, 3661.905, 3742.358,
    3711.087, 3836.741, 3929.513, 4018.296, 4083.164, 4171.829,
)  # fmt: skip
_RAMPING = (
    ("Nuclear", 420.5, 1375.6, 1301.2, 1322.7, 1.37, 2.15, -12.43),
    ("Lignite", 260.3, 820.4, 588.6, 634.9, 4.63, 3.28, 14.87),
    ("Steam", 95.2, 540.8, 311.4, 367.3, 2.74, 5.19, 96.52),
    ("Peaker", 38.7, 176.1, 121.8, 158.5, 6.42, 0.83, 141.09),
)
_OFFER = (
    (310.4, 19.27), (498.1, 21.64), (702.9, 23.08), (893.5, 26.71), (1096.2, 28.35),
    (1244.7, 31.92), (1391.3, 36.48), (1502.8, 44.13), (1648.6, 57.76), (1970.2, 88.59),
)  # fmt: skip


def _projection(sheet: Sheet) -> None:
    sheet.part("Inputs")
    sheet.value("GTBD", 3498.157, "MW, of the binding run")
    forecast = sheet.table("Load forecast", ("MW",), [(mw,) for mw in _FORECAST])

    units = sheet.table(
        "Resources",
        ("Resource", "LSL", "HSL", "LDL", "HDL", "ramp up", "ramp down"),
        [("Train", _OFFER[0][0], _OFFER[-1][0], None, None, None, None), *(row[:-1] for row in _RAMPING)],
    )
    offer = sheet.table("offer of Train", ("MW", "price"), _OFFER)
    prices = {}
    for n, (name, *_, level) in enumerate(_RAMPING, 1):
        points: list[tuple[Content, Content]] = [
            (f"={units.cell(n, 'LSL')}", level),
            (f"={units.cell(n, 'HSL')}", "={price-1}"),
        ]
        prices[name] = sheet.table(f"offer of {name}", ("MW", "price"), points).cell(0, "price")

    sheet.part("Working")
    lowest, highest = (offer.cell(n, "price") for n in (0, -1))
    at_a_limit = []
    for n, price in enumerate(prices.values(), 1):
        high = f"MIN({units.cell(n, 'HDL')}+{{minutes}}*{units.cell(n, 'ramp up')},{units.cell(n, 'HSL')})"
        low = f"MAX({units.cell(n, 'LDL')}-{{minutes}}*{units.cell(n, 'ramp down')},{units.cell(n, 'LSL')})"
        at_a_limit.append(f"=IF({price}<{lowest},{high},{low})")
    rest = "={Load}" + "".join(f"-{{{name}}}" for name in prices)
    runs = sheet.table(
        "A cheap Resource is at its HDL, a dear one at its LDL, and Train gives the rest",
        ("minutes", "Load", *prices, "Train", "price"),
        [
            (
                5 * (n + 1),
                f"={forecast.cell(n, 'MW')}",
                *at_a_limit,
                rest,
                f"={along(offer, 'MW', 'price', '{Train}')}",
            )
            for n in range(forecast.size)
        ],
    )

    sheet.part("Proof")
    train = runs.column("Train")
    lsl = f"MAX({units.cell(0, 'LSL')},{offer.cell(0, 'MW')})"
    hsl = f"MIN({units.cell(0, 'HSL')},{offer.cell(-1, 'MW')})"
    sheet.value(
        "Train is between its limits, and so sets each price", f"=AND(MIN({train})>{lsl},MAX({train})<{hsl})"
    )
    for name, price in prices.items():
        sheet.value(f"{name} gains nothing by leaving its limit", f"=OR({price}<{lowest},{price}>{highest})")
    sheet.value(
        "No offer is below a Mitigated Offer Floor", f"=MIN({lowest},{','.join(prices.values())})>=-50"
    )
    sheet.value("No power balance penalty is cheaper", f"={highest}<250", "Attachment P: at least $250")

    sheet.part("Expected")
    names = (*prices, "Train")
    sheet.table(
        "intervals",
        ("minutes ahead", "System Lambda", *(f"Base Point of {name}" for name in names)),
        [[f"={runs.cell(n, column)}" for column in ("minutes", "price", *names)] for n in range(runs.size)],
    )
    sheet.value("Feasible and optimal", "yes")


def build() -> Book:
    book = Book(
        "projection",
        "The non-binding projection of SCED",
        "Each five minutes has its own Load, and dispatch limits that have moved out at the ramp rates. "
        "Inputs that leave what the formulas cover turn a proof FALSE.",
    )
    for name, clause, day in (("Before RTC", "(11)", "2025-12-04"), ("An hour", "(15)", "2026-11-06")):
        _projection(book.case(name, "Twelve intervals ahead", [f"6.5.7.3{clause}"], day, "sced_projection"))
    return book
