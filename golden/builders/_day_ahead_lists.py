"""4.5.1(4): long lists of limits, and a long demand curve, whose last row decides the award."""

from golden.builders._made_up import figure, like, mixed
from golden.kit import Book, Content, Sheet

_ORDER = ["name", "Settlement Point", "first hour", "last hour", "MW", "price"]
Rows = list[list[Content]]


def _trade(sheet: Sheet, day: str, source: str, sink: str, hours: tuple[int, int]) -> tuple[str, str]:
    """One offer and one bid. Returns the MW that they would trade with no network, and the offer's name."""
    sheet.value("Operating Day", day)
    offer = sheet.table("energy only offers", _ORDER, [["Wind", source, *hours, 4000.4, -3.27]])
    bid = sheet.table("energy bids", _ORDER, [["Load", sink, *hours, 3800.7, 86.43]])
    gains = f"({bid.cell(0, 'price')}>{offer.cell(0, 'price')})"
    return f"{gains}*MIN({offer.cell(0, 'MW')},{bid.cell(0, 'MW')})", offer.cell(0, "name")


def outages(book: Book, name: str, day: str) -> None:
    """Span n joins bus n to the next by the circuits A and B. Each B is out in hour 18, or on a tower."""
    spans, on_tower = 113, 12
    clauses = ["4.5.1(4)(c)(i)", "4.5.1(4)(c)(i)(A)"]
    sheet = book.case(name, "A corridor with many outages and contingencies", clauses, day, "dam_clearing")
    sheet.part("Inputs")
    wanted, seller = _trade(sheet, day, "N0", f"N{spans}", (17, 18))
    sheet.table(
        "buses", ["bus", "load"], [[f"N{n}", figure(n, 1, 1, 30, 2)] for n in mixed(range(spans + 1))]
    )
    tightest = {on_tower - 1: (1100.4, 1260.7), spans - 1: (940.3, 1400.6)}
    rows: Rows = []
    for n in range(spans):
        limits = tightest.get(n, (figure(n, 2, 1000, 1290, 1), figure(n, 3, 1300, 1500, 1)))
        rows.append([f"A{n}", f"N{n}", f"N{n + 1}", figure(n, 4, 0.018, 0.024, 5), *limits, 345])
        rows.append([f"B{n}", f"N{n}", f"N{n + 1}", figure(n, 5, 0.018, 0.024, 5), None, None, 345])
    lines = sheet.table(
        "branches", ["branch", "from", "to", "reactance", "limit", "emergency limit", "kV"], rows
    )
    lost = "; ".join(f"B{n}" for n in mixed(range(on_tower)))
    rows = [[f"C{n}", f"B{n}"] for n in mixed(range(on_tower, spans))]
    contingencies = sheet.table("contingencies", ["contingency", "branches"], [*rows, ["Tower", lost]])
    alone, tower = contingencies.column("branches"), contingencies.cell(-1, "branches")
    out = sheet.table(
        "branch outages", ["branch", "first hour"], [[f"B{n}", 18] for n in mixed(range(on_tower, spans))]
    )

    sheet.part("Working")
    rows = []
    for n in range(spans):
        a, b = (lines.cell(2 * n + circuit, "reactance") for circuit in (0, 1))
        limit, emergency = (lines.cell(2 * n, column) for column in ("limit", "emergency limit"))
        is_out = (
            f"COUNTIFS({out.column('branch')},{{Circuit}},{out.column('first hour')},{h})>0" for h in (17, 18)
        )
        most = [
            f"=IF({test},MIN({limit},{emergency}),MIN({limit}/{{Share of A}},{emergency}/{{At worst}}))"
            for test in is_out
        ]
        safe = f'AND(COUNTIF({alone},{{Circuit}})=0,ISERROR(FIND({{Circuit}}&";",{tower}&";")))'
        after = f"=IF({safe},{{Share of A}},1)"
        rows.append([f"={lines.cell(2 * n + 1, 'branch')}", f"={b}/({a}+{b})", after, *most])
    carried = sheet.table(
        "MW that each span can carry",
        ["Circuit", "Share of A", "At worst", "Hour 17", "Hour 18"],
        rows,
    )
    sheet.part("Expected")
    awards = [[f"={seller}", hour, f"=MIN({wanted},{carried.column(f'Hour {hour}')})"] for hour in (17, 18)]
    sheet.table("awards include", ["name", "hour", "MW"], awards)


def given_constraints(book: Book, name: str, day: str) -> None:
    sheet = book.case(name, "104 constraints on one trade", ["4.5.1(4)(c)(i)"], day, "dam_clearing")
    sheet.part("Inputs")
    wanted, seller = _trade(sheet, day, "West", "North", (17, 17))
    west, north = "West in Shift Factors", "North in Shift Factors"
    rows: Rows = [
        [
            f"K{n}",
            345,
            f"Loss {n // 4}",
            figure(like(n), 1, 900, 1400, 1),
            figure(like(n), 2, 0.1, 0.6, 4),
            figure(like(n), 3, -0.2, 0.05, 4),
        ]
        for n in range(104)
    ]
    rows[-1][3:] = [610.4, 0.5173, -0.0946]
    limits = sheet.table(
        "constraints", ["constraint", "kV", "contingency", "limit", west, north], mixed(rows)
    )
    sheet.part("Working")
    rows = [
        [
            f"={limits.cell(n, west)}-{limits.cell(n, north)}",
            f"=IF({{Flow per MW}}>0,{limits.cell(n, 'limit')}/{{Flow per MW}},{wanted})",
        ]
        for n in range(limits.size)
    ]
    most = sheet.table("Each constraint", ["Flow per MW", "MW that fill it"], rows)
    sheet.part("Expected")
    award: list[Content] = [f"={seller}", 17, f"=MIN({wanted},{most.column('MW that fill it')})"]
    sheet.table("awards include", ["name", "hour", "MW"], [award])


def generic_constraint(book: Book, name: str, day: str) -> None:
    title = "A generic constraint with a Shift Factor at each of 120 buses"
    sheet = book.case(name, title, ["4.5.1(4)(c)(i)(B)"], day, "dam_clearing")
    sheet.part("Inputs")
    wanted, seller = _trade(sheet, day, "N119", "N7", (17, 17))
    limit = sheet.table("constraints", ["constraint", "limit"], [["Export", 910.4]]).cell(0, "limit")
    rows = [(f"N{n}", round(0.0073 * n - 0.2137, 4)) for n in mixed(range(120))]
    factors = sheet.table("Shift Factors of Export", ["bus", "factor"], rows)
    sheet.part("Working")
    source, sink = (factors.cell([bus for bus, _ in rows].index(end), "factor") for end in ("N119", "N7"))
    flow = sheet.value("Flow per MW", f"={source}-{sink}")
    sheet.part("Expected")
    award: list[Content] = [f"={seller}", 17, f"=IF({flow}>0,MIN({wanted},{limit}/{flow}),{wanted})"]
    sheet.table("awards include", ["name", "hour", "MW"], [award])


def long_demand_curve(book: Book, name: str, day: str) -> None:
    start, count = 345, 805
    title = "ECRS that is short, on a demand curve in steps of 1 MW"
    sheet = book.case(name, title, ["4.5.1(4)(d)", "4.5.1(9)"], day, "dam_clearing")
    sheet.part("Working")
    pairs = '={From MW}&" @ "&{Price}&"; "&{To MW}&" @ "&{Price}'
    falling: Rows = [[start + n, start + n + 1, round(3353.06 * 0.9967**n, 2), pairs] for n in range(count)]
    steps = sheet.table(
        "The demand curve", ["From MW", "To MW", "Price", "Pairs"], [[0, start, 4900, pairs], *falling]
    )
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    offer = sheet.table(
        "Ancillary Service Offers",
        ["name", "first hour", "MW", "ECRS in prices"],
        [["Only", 20, start + count - 0.6, 4.37]],
    )
    curve = f'=TEXTJOIN("; ",TRUE,{steps.column("Pairs")})'
    plan = sheet.table(
        "Ancillary Service Plan",
        ["service", "first hour", "MW", "demand curve"],
        [["ECRS", 20, start + count, curve]],
    )
    offered = offer.cell(0, "MW")
    sheet.part("Proof")
    sheet.value(
        "The offer is worth buying", f"={offer.cell(0, 'ECRS in prices')}<MIN({steps.column('Price')})"
    )
    sheet.value(
        "It ends inside a step", f"=AND({offered}<{steps.cell(-1, 'To MW')},{offered}>INT({offered}))"
    )
    sheet.part("Expected")
    price = f"=INDEX({steps.column('Price')},MATCH({offered},{steps.column('From MW')},1))"
    bought: list[Content] = ["ECRS", 20, f"={offered}", f"=MAX({plan.cell(0, 'MW')}-{offered},0)", price]
    sheet.table("services", ["service", "hour", "procured", "shortage", "MCPC"], [bought])


def many_bids(book: Book, name: str, day: str) -> None:
    """The best bid is first, and the last is the one that the limit cuts."""
    sheet = book.case(name, "1,100 PTP bids on one path", ["4.5.1(4)(a)"], day, "dam_clearing")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    rows: Rows = [
        [f"P{n}", "West", "North", 17, figure(n, 1, 1, 9, 1), round(30.07 - 0.02 * (n * 389 % 1099), 2)]
        for n in range(1099)
    ]
    rows.append(["P1099", "West", "North", 17, 250.4, 19.12])
    bids = sheet.table("PTP bids", ["name", "source", "sink", "first hour", "MW", "price"], rows)
    columns = ["constraint", "limit", "kV", "West in Shift Factors"]
    path = sheet.table("constraints", columns, [["Export", 1430.6, 345, 0.5]])
    limit, factor = path.cell(0, "limit"), path.cell(0, columns[-1])
    sheet.part("Working")
    mw, price = bids.cell(-1, "MW"), bids.cell(-1, "price")
    better = f'SUMIF({bids.column("price")},">"&{price},{bids.column("MW")})'
    left = sheet.value("MW left for the last bid", f"={limit}/{factor}-{better}")
    sheet.part("Proof")
    sheet.value("The limit cuts the last bid", f"=AND({left}>0,{left}<{mw})")
    sheet.value("No other bid has its price", f"=COUNTIF({bids.column('price')},{price})=1")
    sheet.part("Expected")
    sheet.table("awards include", ["name", "hour", "MW"], [[f"={bids.cell(-1, 'name')}", 17, f"={left}"]])
