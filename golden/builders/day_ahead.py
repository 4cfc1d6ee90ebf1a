"""4.5.1: the DAM, on cases small enough for formulas to try every commitment and to prove the prices."""

from datetime import date
from itertools import product

from golden.builders._day_ahead_days import whole_day
from golden.builders._day_ahead_lists import (
    generic_constraint,
    given_constraints,
    long_demand_curve,
    many_bids,
    outages,
)
from golden.builders._made_up import LONG_DAY, SHORT_DAY
from golden.kit import Book, Sheet

_MONEY = "#,##0.00"
_HOURS = (1, 2, 3, 4)


def _start(book: Book, name: str, title: str, clauses: list[str], day: str) -> Sheet:
    sheet = book.case(name, title, clauses, day, "dam_clearing")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    return sheet


def _flat_price(sheet: Sheet, curve: str) -> str:
    return sheet.value(
        "Price of G1's curve", f'=VALUE(MID({curve},FIND("@",{curve})+2,20))', "One point, so it is flat"
    )


def _commitment(book: Book, name: str, day: str, run: int, down: int) -> None:
    clauses = ["4.5.1(4)", "4.5.1(4)(a)", "4.5.1(4)(b)", "4.5.1(4)(c)(ii)(A)", "4.5.1(4)(c)(ii)(B)"]
    sheet = _start(book, name, f"One unit over four hours: runs of {run}, rests of {down}", clauses, day)
    unit = sheet.table(
        "Resources", ["Resource", "LSL", "HSL", "min run time", "min down time"], [["G1", 50, 200, run, down]]
    )
    lsl, hsl, least_run, least_rest = (unit.cell(0, column) for column in unit.columns[1:])
    offer = sheet.table(
        "resource offers",
        ["resource", "first hour", "last hour", "Startup Offer", "Minimum-Energy Offer", "curve"],
        [["G1", 1, 4, 400, 38, "1000 @ 30"]],
    )
    start, minimum = offer.cell(0, "Startup Offer"), offer.cell(0, "Minimum-Energy Offer")
    columns = ["name", "first hour", "MW", "price"]
    others = sheet.table(
        "energy only offers",
        columns,
        [["E1", h, 1000, p] for h, p in zip(_HOURS, (60, 22, 55, 24), strict=True)],
    )
    bids = sheet.table(
        "energy bids",
        columns,
        [["B1", h, mw, 500] for h, mw in zip(_HOURS, (150, 120, 300, 90), strict=True)],
    )

    sheet.part("Working")
    price = _flat_price(sheet, offer.cell(0, "curve"))
    hours = sheet.table(
        "If G1 runs",
        ["Hour", "Bid MW", "Other price", "G1 MW", "Saving", "Without G1"],
        [
            [
                hour,
                f"={bids.cell(n, 'MW')}",
                f"={others.cell(n, 'price')}",
                f"=IF({{Other price}}>{price},MIN({hsl},{{Bid MW}}),{lsl})",
                f"={{G1 MW}}*{{Other price}}-{lsl}*{minimum}-({{G1 MW}}-{lsl})*{price}",
                f"={{Bid MW}}*({bids.cell(n, 'price')}-{{Other price}})",
            ]
            for n, hour in enumerate(_HOURS)
        ],
    )
    on = [f"Hour {hour}" for hour in _HOURS]

    def none_shorter(least: str, edge: str, inside: str) -> str:
        tests = (f'OR({least}<={n},ISERROR(FIND("{edge}{inside * n}{edge}",{{Pattern}})))' for n in _HOURS)
        return f"=AND({','.join(tests)})"

    saving = "+".join(f"{{{column}}}*{hours.cell(n, 'Saving')}" for n, column in enumerate(on))
    formulas = [
        '="."&' + "&".join(f'IF({{{column}}}=1,"x",".")' for column in on) + '&"."',
        '=(LEN({Pattern})-LEN(SUBSTITUTE({Pattern},".x","")))/2',
        none_shorter(least_run, ".", "x"),
        none_shorter(least_rest, "x", "."),
        f"=IF(AND({{Runs long enough}},{{Rests long enough}}),{saving}-{{Starts}}*{start},-1)",
    ]
    every = sheet.table(
        "Every commitment",
        [*on, "Pattern", "Starts", "Runs long enough", "Rests long enough", "Gain"],
        [[*bits, *formulas] for bits in product((0, 1), repeat=len(on))],
    )
    best = sheet.value(
        "Greatest gain", f"=MAX({every.column('Gain')})", "A pattern that is barred gains -1", _MONEY
    )
    row = sheet.value("Its row", f"=MATCH({best},{every.column('Gain')},0)")

    sheet.part("Proof")
    sheet.value("No other commitment is as good", f"=COUNTIF({every.column('Gain')},{best})=1")
    sheet.value("Each bid is above LSL", f"=MIN({bids.column('MW')})>{lsl}")
    sheet.value("E1 could serve any bid", f"=MIN({others.column('MW')})>MAX({bids.column('MW')})")
    sheet.value(
        "Every bid is worth serving", f"=MIN({bids.column('price')})>MAX({others.column('price')},{price})"
    )

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.value("objective", f"=SUM({hours.column('Without G1')})+{best}", "4.5.1(4)", _MONEY)
    awards = sheet.table(
        "resource awards",
        ["resource", "hour", "committed", "MW"],
        [
            [
                "G1",
                hour,
                f"=INDEX({every.column(on[n])},{row})=1",
                f"=IF({{committed}},{hours.cell(n, 'G1 MW')},0)",
            ]
            for n, hour in enumerate(_HOURS)
        ],
    )
    sheet.table(
        "hours include",
        ["hour", "System Lambda"],
        [
            [
                hour,
                f"=IF({awards.cell(n, 'MW')}={hours.cell(n, 'Bid MW')},"
                f"{price},{hours.cell(n, 'Other price')})",
            ]
            for n, hour in enumerate(_HOURS)
        ],
    )


def _reserve(book: Book, name: str, day: str, rtc: bool) -> None:
    clauses = ["4.5.1(4)(c)(iii)(A)", "4.5.1(4)(d)", "4.5.1(9)"]
    title = "Energy and RRS from one unit, against " + ("a demand curve" if rtc else "a fixed requirement")
    sheet = _start(book, name, title, clauses, day)
    hsl = sheet.table("Resources", ["Resource", "LSL", "HSL"], [["G1", 0, 200]]).cell(0, "HSL")
    energy_offer = sheet.table(
        "resource offers", ["resource", "first hour", "curve"], [["G1", 1, "1000 @ 25"]]
    )
    bid = sheet.table("energy bids", ["name", "first hour", "MW", "price"], [["B1", 1, 500, 70]])
    offer = sheet.table(
        "Ancillary Service Offers",
        ["name", "resource", "first hour", "MW", "RRS in prices"],
        [["A1", "G1", 1, 150, 6]],
    )
    plan = sheet.table(
        "Ancillary Service Plan",
        ["service", "first hour", "MW", "self-arranged", "demand curve"],
        [["RRS", 1, 120, 15, '="0 @ 300; "&{MW}&" @ 0"' if rtc else None]],
    )
    planned, own, value = plan.cell(0, "MW"), plan.cell(0, "self-arranged"), bid.cell(0, "price")

    sheet.part("Working")
    cost = _flat_price(sheet, energy_offer.cell(0, "curve"))
    if rtc:
        curve = plan.cell(0, "demand curve")
        top = sheet.value(
            "Top of the demand curve", f'=VALUE(MID({curve},5,FIND(";",{curve})-5))', "It falls to $0"
        )
    margin = sheet.value("Energy given up for each MW of RRS", f"={value}-{cost}", "$/MWh")
    mcpc = sheet.value(
        "Cost of one more MW of RRS", f"={offer.cell(0, 'RRS in prices')}+{margin}", "4.5.1(9)"
    )
    wanted = f"={planned}*(1-{mcpc}/{top})" if rtc else f"={planned}"
    total = sheet.value("RRS wanted at that cost", wanted, "4.5.1(4)(d)")
    bought = sheet.value("RRS to procure", f"={total}-{own}", "Self-arranged MW come first")
    energy = sheet.value("Energy", f"={hsl}-{bought}", "4.5.1(4)(c)(iii)(A)")

    sheet.part("Proof")
    sheet.value("The unit gains by running full", f"={margin}>0")
    sheet.value("The RRS offer is marginal", f"=AND({bought}>0,{bought}<{offer.cell(0, 'MW')})")
    sheet.value("The bid is marginal", f"=AND({energy}>0,{energy}<{bid.cell(0, 'MW')})")

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.value("MW of G1, 1 in resource awards", f"={energy}")
    sheet.value("System Lambda of 1", f"={value}")
    sheet.table("services", ["service", "hour", "procured", "MCPC"], [["RRS", 1, f"={bought}", f"={mcpc}"]])


def _congestion(book: Book) -> None:
    clauses = ["4.5.1(4)(c)(i)", "4.5.1(4)(c)(i)(A)", "4.5.1(4)(c)(i)(C)"]
    sheet = _start(book, "Congestion", "Three buses, with one line at its limit", clauses, "2025-12-05")
    sheet.table("buses", ["bus", "load"], [["A", 0], ["B", 0], ["C", 1]])
    lines = sheet.table(
        "branches",
        ["branch", "from", "to", "reactance", "limit", "kV"],
        [
            ["AB", "A", "B", 0.05, None, 345],
            ["BC", "B", "C", 0.1, None, 345],
            ["AC", "A", "C", 0.1, 120, 345],
        ],
    )
    columns = ["name", "Settlement Point", "first hour", "MW", "price"]
    offers = sheet.table("energy only offers", columns, [["EA", "A", 1, 400, 18], ["EC", "C", 1, 400, 54]])
    bid = sheet.table("energy bids", columns, [["B1", "C", 1, 320, 200]])
    cheap, dear, load = offers.cell(0, "price"), offers.cell(1, "price"), bid.cell(0, "MW")

    sheet.part("Working")
    ab, bc, loop = lines.cell(0, "reactance"), lines.cell(1, "reactance"), f"SUM({lines.column('reactance')})"
    of_a = sheet.value(
        "Shift Factor of A on AC", f"=({ab}+{bc})/{loop}", "The other way round, over the loop"
    )
    of_b = sheet.value("Shift Factor of B on AC", f"={bc}/{loop}")
    sent = sheet.value("MW from A that fill AC", f"={lines.cell(2, 'limit')}/{of_a}")
    shadow = sheet.value("Shadow Price", f"=({dear}-{cheap})/{of_a}")

    sheet.part("Proof")
    sheet.value("A is marginal", f"={sent}<{offers.cell(0, 'MW')}")
    sheet.value("C is marginal", f"=AND({load}>{sent},{load}-{sent}<{offers.cell(1, 'MW')})")
    sheet.value(
        "The line is worth filling, and the bid serving", f"=AND({shadow}>0,{bid.cell(0, 'price')}>{dear})"
    )

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.table(
        "awards",
        ["name", "hour", "MW"],
        [["EA", 1, f"={sent}"], ["EC", 1, f"={load}-{sent}"], ["B1", 1, f"={load}"]],
    )
    sheet.table(
        "prices include",
        ["Settlement Point", "hour", "price"],
        [["A", 1, f"={dear}-{of_a}*{shadow}"], ["B", 1, f"={dear}-{of_b}*{shadow}"], ["C", 1, f"={dear}"]],
    )
    sheet.table("constraints include", ["constraint", "hour", "Shadow Price"], [["AC", 1, f"={shadow}"]])


def build() -> Book:
    about = "Section 4.5.1. Each sheet works out the optimum, and its proof says for which inputs that holds."
    book = Book("day-ahead-market", "The Day-Ahead Market", about)
    _commitment(book, "Commitment", "2025-06-10", 1, 1)
    _commitment(book, "Minimum down time", "2025-12-05", 1, 2)
    _commitment(book, "Minimum run time", "2025-12-05", 4, 1)
    _reserve(book, "Fixed requirement", "2025-06-10", rtc=False)
    _reserve(book, "Demand curve", "2025-12-05", rtc=True)
    _congestion(book)
    whole_day(book, "25 hours, 2025", date(2025, 11, 2))
    whole_day(book, "23 hours", SHORT_DAY)
    whole_day(book, "25 hours", LONG_DAY)
    outages(book, "Outages", "2026-08-12")
    given_constraints(book, "Given constraints", "2026-08-12")
    generic_constraint(book, "Generic constraint", "2026-08-12")
    long_demand_curve(book, "Long demand curve", "2026-08-12")
    many_bids(book, "Many PTP bids", "2026-08-12")
    return book
