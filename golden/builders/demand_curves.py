"""The Ancillary Service Demand Curves of 4.4.12: the AORDC's regression, and both ways of splitting it."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date

from golden.builders._long_lists import MONEY, Rows, item, listed
from golden.kit import Book, Sheet

SERVICES = ("Reg-Up", "Reg-Down", "RRS", "ECRS", "Non-Spin")
_ABOVE_VOLL = dict(zip(SERVICES, (4052, 0, 2051, 50, 0), strict=True))
DAY = "2026-01-15"


def _plan(sheet: Sheet, *mw: float) -> dict[str, str]:
    sheet.part("Inputs")
    return {name: sheet.value(f"{name} in the plan", x, "MW") for name, x in zip(SERVICES, mw, strict=True)}


def _shares(sheet: Sheet, plan: dict[str, str]) -> dict[str, str]:
    mcl = sheet.value("MCL", 3000, "MW")
    least_ecrs, least_ns = sheet.value("ECRSMWMIN", 40, "MW"), sheet.value("NSMWMIN", 10, "MW")
    up = sheet.value("RUPCT × RUREQ", f"=0.9*{plan['Reg-Up']}", "MW")
    rrs = sheet.value("RRSPCTMAX × RRSREQ", f"=0.9*{plan['RRS']}", "MW")
    ecrs = sheet.value("ECRSPCTMAX × ECRSREQ", f"=0.3*{plan['ECRS']}", "MW")
    branch = sheet.value(
        "Branch",
        f"=IF({up}+{rrs}+{ecrs}+{least_ns}<{mcl},1,IF({up}+{rrs}+{least_ecrs}+{least_ns}>{mcl},2,3))",
        "4.4.12(7)(a)",
    )
    half = sheet.value("Half the excess", f"=0.5*({up}+{rrs}+{ecrs}-({mcl}-{least_ns}))", "MW, for branch 3")
    cut = f"{rrs}-({rrs}+{up}-({mcl}-{least_ecrs}-{least_ns}))"
    return {
        "Reg-Up": sheet.value("Reg-Up in the MCL", f"={up}", "MW"),
        "RRS": sheet.value("RRS in the MCL", f"=CHOOSE({branch},{rrs},{cut},{rrs}-{half})", "MW"),
        "ECRS": sheet.value("ECRS in the MCL", f"=CHOOSE({branch},{ecrs},{least_ecrs},{ecrs}-{half})", "MW"),
        "Non-Spin": sheet.value(
            "Non-Spin in the MCL", f"=IF({branch}=1,{mcl}-{up}-{rrs}-{ecrs},{least_ns})", "MW"
        ),
    }


def _mcl(book: Book, branch: int, *mw: float, suffix: str = "") -> None:
    title = f"Sharing the MCL, with a plan in branch {branch}"
    sheet = book.case(f"MCL, branch {branch}{suffix}", title, ["4.4.12(7)(a)"], DAY, "mcl_shares")
    plan = _plan(sheet, *mw)
    sheet.part("Working")
    shares = _shares(sheet, plan)
    sheet.part("Expected")
    for name, cell in zip(("RUMW", "RRSMW", "ECRSMW", "NSMW"), shares.values(), strict=True):
        sheet.value(name, f"={cell}", "MW")


def _regression(book: Book) -> None:
    clauses = ["4.4.12(6)(a)", "4.4.12(6)(b)"]
    sheet = book.case("Regression", "The AORDC through two reserve levels", clauses, DAY, "aordc_regression")
    sheet.part("Inputs")
    mean, deviation = sheet.value("mean", 860, "MW, μ"), sheet.value("deviation", 1290, "MW, σ")
    intervals: Rows = [
        [date(2019, 8, 15), 3120, 480, 1800],
        [date(2022, 7, 13), 3390, 210, 212.4],
        [date(2023, 8, 17), 4870, 930, 96.1],
        [date(2024, 5, 8), 5440, 360, 640],
        [date(2024, 8, 20), 5800, 0, 58.3],
    ]
    history = sheet.table("history", ("Operating Day", "RTOLCAP", "RTOFFCAP", "System Lambda"), intervals)
    sheet.part("Working")
    voll = sheet.value("VOLL", 5000, "$/MWh, 4.4.11(1)")
    rows: Rows = [
        [
            f"={history.cell(n, 'RTOLCAP')}+{history.cell(n, 'RTOFFCAP')}",
            f"=1-NORM.DIST({history.cell(n, 'RTOLCAP')}-3000,0.5*{mean},0.707*{deviation},TRUE)",
            f"=1-NORM.DIST({{Level}}-3000,{mean},{deviation},TRUE)",
            f"=(0.5*{{On-Line}}+0.5*{{All}})*({voll}-MIN({history.cell(n, 'System Lambda')},250))",
        ]
        for n in range(history.size)
    ]
    priced = sheet.table("Outcomes", ("Level", "On-Line", "All", "Price"), rows, {"Price": MONEY})
    levels, prices = priced.column("Level"), priced.column("Price")
    rows = [
        [
            f"={end}({levels})",
            f"=AVERAGEIF({levels},{{Level}},{prices})",
            f"=NORM.S.INV(1-{{Average}}/{voll})",
        ]
        for end in ("MIN", "MAX")
    ]
    both = sheet.table("The two levels", ("Level", "Average", "z"), rows, {"Average": MONEY})
    (low, low_z), (high, high_z) = ((both.cell(n, "Level"), both.cell(n, "z")) for n in (0, 1))
    sigma = sheet.value("σ*", f"=({high}-{low})/({high_z}-{low_z})", "MW. Keep the history to two levels")
    mu = sheet.value("μ*", f"={low}-3000-{sigma}*{low_z}", "MW")
    sheet.part("Expected")
    sheet.value("AORDC mean", within(mu, 0.5))
    sheet.value("AORDC deviation", within(sigma, 0.5))


def within(formula: str, slack: float) -> str:
    return f'=ROUND({formula},2)&" within {slack}"'


def _aordc(sheet: Sheet) -> tuple[str, Callable[[str], str], Callable[[float], str]]:
    """Ends the inputs. Gives VOLL's cell, the price at a reserve level, and the last level at a price."""
    mean, deviation = sheet.value("AORDC mean", 675, "MW, μ*"), sheet.value("AORDC deviation", 1524, "MW, σ*")
    sheet.part("Working")
    voll = sheet.value("VOLL", 5000, "$/MWh, 4.4.11(1)")
    return (
        voll,
        lambda level: f"{voll}*(1-NORM.DIST({level}-3000,{mean},{deviation},TRUE))",
        lambda price: f"=INT(3000+{mean}+{deviation}*NORM.S.INV(1-{price}/{voll}))",
    )


def _blended(book: Book, tab: str, asked: Mapping[str, Sequence[float]]) -> None:
    parts = ["(7)(a)", "(7)(b)(i)", "(7)(b)(ii)", "(7)(b)(iv)", "(9)"]
    parts += ["(4)", "(7)(b)(iii)"] if "ECRS" in asked else []
    title = "NPRR1268's split, with NPRR1269's floor"
    sheet = book.case(tab, title, [f"4.4.12{part}" for part in parts], DAY, "demand_curve_prices")
    plan = _plan(sheet, 520, 410, 2200, 1400, 4300)
    given = sheet.table("quantities", ("service", "MW"), [[name, listed(mw)] for name, mw in asked.items()])
    voll, price, last_level = _aordc(sheet)
    inside = _shares(sheet, plan) | {"Reg-Down": plan["Reg-Down"]}
    last = {
        name: sheet.value(f"Last level at ${least}", last_level(least), f"MW, where {name} ends")
        for name, least in (("Reg-Up", 250), ("RRS", 100))
    }
    count = {name: sheet.value(f"{name}'s segments", f"={plan[name]}-{inside[name]}") for name in last}
    others = sheet.value("MW of the other three", f"={plan['Reg-Up']}+{plan['RRS']}+{plan['ECRS']}", "MW")

    def level(name: str) -> str:
        if name == "Reg-Down":
            return "=0"
        if name == "ECRS":  # every other free segment, while Reg-Up and RRS both still take theirs
            taken = "-".join(f"{count[other]}/({last[other]}-3000)" for other in last)
            return f"=3002+2*({{MW}}-{inside[name]}-1)/(1-{taken})"
        if name == "Non-Spin":  # only far out, where the other three have taken all of theirs
            return f"={others}+{{MW}}-1"
        return f"=3000+({{MW}}-{inside[name]}-1)*({last[name]}-3000)/({count[name]}-1)"

    def worth(name: str) -> str:
        if name == "Non-Spin":
            return f"=MAX({price('{Level}')},IF({{MW}}<={plan[name]},15,0))"
        top = f"{voll}+{_ABOVE_VOLL[name]}"
        return f"=IF({{MW}}<={inside[name]},{top},{price('{Level}')})"

    # RRS's even gaps may be counted among the segments that Reg-Up leaves, which moves one by a few MW.
    # ECRS's segments move with them.
    def slack(name: str) -> str:
        return f"=IF({{MW}}<={inside[name]},0.005,{ {'Reg-Up': 2, 'Non-Spin': 0.3}.get(name, 8) })"

    rows: Rows = [
        [name, f"={item(given.cell(row, 'MW'), n + 1)}", level(name), worth(name), slack(name)]
        for row, name in enumerate(asked)
        for n in range(len(asked[name]))
    ]
    formats = {"Price": MONEY, "Level": "#,##0"}
    read = sheet.table("Readings", ("Service", "MW", "Level", "Price", "Allowance"), rows, formats)
    sheet.part("Expected")
    rows = [
        [
            f"={read.cell(n, 'Service')}",
            f"={read.cell(n, 'MW')}",
            f'=ROUND({read.cell(n, "Price")},2)&" within "&{read.cell(n, "Allowance")}',
        ]
        for n in range(read.size)
    ]
    sheet.table("prices", ("service", "MW", "price"), rows)


def _hierarchical(book: Book) -> None:
    clauses = [f"4.4.12(6)({letter})" for letter in "abcd"]
    rules = f"{DAY} without NPRR1268, NPRR1269"
    sheet = book.case("Hierarchical", "The split before NPRR1268", clauses, rules, "demand_curve_prices")
    plan = _plan(sheet, 520, 410, 2750, 1400, 2100)
    asked: Rows = [["Reg-Up", 300], ["RRS", 2700], ["ECRS", 850], ["Non-Spin", 1600]]
    quantities = sheet.table("quantities", ("service", "MW"), asked)
    voll, price, _ = _aordc(sheet)
    ranked = [plan[name] for name in ("Reg-Up", "RRS", "ECRS")]
    rows: Rows = [
        [
            f"={quantities.cell(n, 'service')}",
            "=" + "+".join([*ranked[:n], quantities.cell(n, "MW")]),
            f"=IF({{Level}}<=3000,{voll},{price('{Level}')})",
            f"={price('({Level}+3000)')}",
        ]
        for n in range(quantities.size)
    ]
    columns = ("Service", "Level", "From 0 MW", "From 3,000 MW")
    read = sheet.table("Readings", columns, rows, dict.fromkeys(columns[2:], MONEY))
    sheet.part("Expected")
    names = ("prices", "prices under interpretation aordc-below-the-mcl")
    for name, column in zip(names, columns[2:], strict=True):
        rows = [
            [f"={read.cell(n, 'Service')}", f"={quantities.cell(n, 'MW')}", within(read.cell(n, column), 2)]
            for n in range(read.size)
        ]
        sheet.table(name, ("service", "MW", "price"), rows)


def _day_ahead(book: Book, tab: str, reg_down: float, bids: Mapping[str, float]) -> None:
    clauses = ["4.4.12(3)", "4.4.12(4)", "4.4.12(7)(a)"]
    title = "The DAM's first blocks, with negative self-arranged quantities"
    sheet = book.case(tab, title, clauses, DAY, "ancillary_service_demand_curves")
    plan = _plan(sheet, 520, reg_down, 2600, 1800, 2100)
    sheet.value("market", "DAM")
    bought = sheet.table("negative self-arranged", ("service", "MW"), [[*bid] for bid in bids.items()])
    sheet.part("Working")
    voll = sheet.value("VOLL", 5000, "$/MWh, 4.4.11(1)")
    inside = _shares(sheet, plan) | {"Reg-Down": plan["Reg-Down"]}
    sheet.part("Expected")
    for n, name in enumerate(bids):
        # A share that is no whole MW may be rounded either way, so the block is read to the MW below.
        block = inside[name] if name == "Reg-Down" else f"INT(ROUND({inside[name]},6))"
        top, end = f"={voll}+{_ABOVE_VOLL[name]}", f"={block}-{bought.cell(n, 'MW')}"
        sheet.table(name, ("MW", "$/MW/h"), [[0, top], [end, top]])


def build() -> Book:
    about = (
        "4.4.12 in formulas. Where the text does not say how to round or where to put a point, the "
        "expected price carries an allowance."
    )
    book = Book("demand_curves", "Ancillary Service Demand Curves", about)
    _regression(book)
    _mcl(book, 1, 437, 392, 2180, 1265, 1878)
    _mcl(book, 2, 612, 455, 2841, 1730, 2400)
    _mcl(book, 3, 548, 410, 2496, 2215, 2150)
    _mcl(book, 3, 548.4, 410.2, 2496.7, 2216.3, 2150.6, suffix=", tenths")
    _blended(
        book,
        "Blended",
        {"Reg-Up": (468, 480, 505), "RRS": (1980, 2100, 2190), "Non-Spin": (3200, 4200, 4500)},
    )
    everywhere: dict[str, Sequence[float]] = {
        "Non-Spin": range(6400, 3199, -160),
        "ECRS": (*range(1400, 420, -49), 419.6),
        "Reg-Down": (*range(10, 411, 20), 0.1),
        "RRS": (*range(1981, 2200, 11), 1979.6),
        "Reg-Up": (*range(469, 520, 3), 467.6),
    }
    _blended(book, "Blended, every curve", everywhere)
    _day_ahead(book, "Day-Ahead", 410, dict(zip(SERVICES, (0, -35, -120, -60, -15), strict=True)))
    tenths = {"Non-Spin": -215.4, "RRS": -120.3, "Reg-Down": -35.2, "ECRS": -60.4, "Reg-Up": -12.3}
    _day_ahead(book, "Day-Ahead, tenths", 410.2, tenths)
    _hierarchical(book)
    return book
