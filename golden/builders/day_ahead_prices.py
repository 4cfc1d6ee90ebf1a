"""4.5.1(5) and (8) to (12): distribution factors, and the prices that the optimisation does not give."""

from golden.builders._made_up import copied, mixed
from golden.kit import Book, Content

BEFORE_RTC, FIRST_OF_RTC, TODAY = "2025-12-04", "2025-12-05", "2026-08-12"
_CENTS = "#,##0.00"
Rows = list[list[Content]]


def _factors(book: Book, name: str, rules: str, count: int, forecast: bool | None = None) -> None:
    """`forecast` says whether the forecast of NPRR1004 is there, and is None without that revision."""
    title = f"A Load Zone of {count:,} buses"
    sheet = book.case(name, title, ["4.5.1(5)"], rules, "load_distribution_factors")
    sheet.part("Inputs")
    loads = (
        ("proxy day load", "estimated load") if forecast is None else ("forecast load", "preceding day load")
    )
    rows: Rows = []
    for n in mixed(range(count)):
        private, mw = n % 23 == 4, round(0.437 + n // 2 * 7919 % 4093 / 173, 3)  # buses come in equal pairs
        first = None if forecast is False else mw
        second = round(mw * 2.3 + n % 7, 3) if private or forecast is not None else None
        rows.append([f"BUS{n}", "no" if n % 41 == 9 else "yes", "yes" if private else "no", first, second])
    rows[-1][1:] = ["yes", "no", None if forecast is False else 412.463, 388.574]
    buses = sheet.table("buses", ("bus", "energized", "Private Use Network", *loads), rows)

    sheet.part("Working")
    live, private_use, usual, other = (buses.column(column) for column in buses.columns[1:])
    if forecast is None:
        parts = (
            f'SUMIFS({mw},{live},"yes",{private_use},"{flag}")'
            for mw, flag in ((usual, "no"), (other, "yes"))
        )
        total = f"={'+'.join(parts)}"
        tests = [f'{buses.cell(n, "Private Use Network")}="no"' for n in range(count)]
    else:
        tests = [sheet.value("There is a forecast", f"=SUM({usual})>0")] * count
        total = f'=IF({tests[0]},SUMIFS({usual},{live},"yes"),SUMIFS({other},{live},"yes"))'
    whole = sheet.value("Load of the energized buses", total, "MW")

    sheet.part("Expected")
    shares = []
    for n, test in enumerate(tests):
        bus, energized, _, either, fallback = (buses.cell(n, column) for column in buses.columns)
        shares.append([f"={bus}", f'=IF({energized}="yes",IF({test},{either},{fallback}),0)/{whole}'])
    sheet.table("factors", ("bus", "factor"), shares, {"factor": "0.000000"})


def _bus(n: int, lowest: float) -> list[Content]:
    """Stations have eight buses. In each sixth some are dead, so that the four rules take turns."""
    station, place = divmod(n, 8)
    rule = station // 6 % 4 if station % 6 == 0 else None
    kv = (345, 345, 345, 138, 138, 138, 34.5, 13.8)[place]
    lmp = round(lowest + station * 613 % 9973 / 7 - 200 * (station % 5 == 0) + max(place, 1) * 3.17, 2)
    dead = rule == 3 or (rule, place) in ((0, 0), (0, 4), (1, 2), (1, 3), (2, 6), (2, 7))
    chosen = (f"BUS{station * 8 + 9}" if rule == 0 else "none") if dead else None
    return [f"BUS{n}", "no" if dead else "yes", f"STATION{station}", kv, chosen, None if dead else lmp]


def _dead_buses(book: Book, name: str, rules: str, count: int, lowest: float) -> None:
    clauses = [f"4.5.1(8){item}" for item in ("", "(a)", "(b)", "(b)(i)", "(b)(ii)", "(b)(iii)")]
    sheet = book.case(name, f"The dead buses among {count:,}", clauses, rules, "de_energized_lmps")
    sheet.part("Inputs")
    system_lambda = sheet.value("System Lambda", 1287.43, "$/MWh")
    rows = [_bus(n, lowest) for n in mixed(range(count)) if n != 50] + [_bus(50, lowest)]
    buses = sheet.table(
        "buses", ("bus", "energized", "station", "kV", "priced as", "LMP"), rows, {"LMP": _CENTS}
    )
    names, live, stations, kvs, _, lmps = (buses.column(column) for column in buses.columns)

    sheet.part("Working")
    at_station = f'{live},"yes",{stations},{{station}}'
    chosen = f'{live},"yes",{names},{{priced as}}'
    steps = (
        f'=IF(COUNTIFS({chosen})=0,"",SUMIFS({lmps},{chosen}))',
        *(
            f'=IF(COUNTIFS({among})=0,"",SUMIFS({lmps},{among})/COUNTIFS({among}))'
            for among in (f"{at_station},{kvs},{{kV}}", at_station)
        ),
        f'=IF({{(a)}}<>"",{{(a)}},IF({{(b)(i)}}<>"",{{(b)(i)}},IF({{(b)(ii)}}<>"",{{(b)(ii)}},{system_lambda})))',
    )
    dead = [n for n, row in enumerate(rows) if row[1] == "no"]
    facts = ("bus", "energized", "station", "kV", "priced as")
    found = sheet.table(
        "Each dead bus",
        (*facts, "(a)", "(b)(i)", "(b)(ii)", "LMP"),
        [[*copied(buses, n, facts), *steps] for n in dead],
        dict.fromkeys(("(b)(i)", "(b)(ii)", "LMP"), _CENTS),
    )
    sheet.part("Proof")
    sheet.value("Those buses are dead", f'=COUNTIF({found.column("energized")},"no")={found.size}')
    sheet.value("No other is", f'=COUNTIF({live},"no")={found.size}', "Add a row above and below for another")
    sheet.part("Expected")
    prices = [copied(found, n, ("bus", "LMP")) for n in range(found.size)]
    sheet.table("LMPs", ("bus", "LMP"), prices, {"LMP": _CENTS})


def _capped_mcpc(book: Book, name: str, rules: str, clauses: list[str], shadow_price: float) -> None:
    sheet = book.case(name, "A Shadow Price, held to the day's cap", clauses, rules, "day_ahead_mcpc")
    sheet.part("Inputs")
    price = sheet.value("Shadow Price", shadow_price, "$/MW/h")
    sheet.part("Working")
    cap = sheet.value("Cap", 5000, "$/MW/h: SWCAP, or VOLL under RTC+B")
    sheet.part("Expected")
    sheet.value("MCPC", f"=MIN({price},{cap})", "4.5.1(9)", _CENTS)


def _preceding_day(book: Book, name: str, rules: str, service: str, hour: int, autumn: bool = False) -> None:
    """The row that is asked for stands last, or else in its place, with the same price as the last."""
    title = "An MCPC that cannot be calculated" + ", after the day of 25 hours" * autumn
    sheet = book.case(name, title, ["4.5.1(11)"], rules, "day_ahead_mcpc")
    sheet.part("Inputs")
    wanted, when = sheet.value("service", service), sheet.value("hour ending", hour)
    hours = [(ending, "no") for ending in range(1, 25)] + [(2, "yes")] * autumn
    keys = [(s, *at) for s in ("Reg-Up", "Reg-Down", "RRS", "ECRS", "Non-Spin") for at in sorted(hours)]
    rows: Rows = [[*key, round(1.43 + n * 613 % 997 / 3.1, 2)] for n, key in enumerate(keys)]
    asked = keys.index((service, hour, "no"))
    if autumn and hour != 2:
        rows.append(rows.pop(asked))
    else:
        rows[-1][-1] = rows[asked][-1]
    past = sheet.table("preceding day's results", ("service", "hour ending", "repeated", "MCPC"), rows)
    sheet.part("Expected")
    same = (
        f"=SUMIFS({past.column('MCPC')},{past.column('service')},{wanted},{past.column('hour ending')},{when}"
    )
    sheet.value("MCPC", f'{same},{past.column("repeated")},"no")', "4.5.1(11)", _CENTS)
    if autumn and hour == 2:
        reading = "MCPC under interpretation dam-mcpc-after-the-repeated-hour"
        sheet.value(reading, f'{same},{past.column("repeated")},"yes")', number_format=_CENTS)


def _path(book: Book, name: str, rules: str, clause: str, day_ahead: tuple[Content, Content]) -> None:
    sheet = book.case(name, "The price of a CRR's path", ["4.5.1(8)", clause], rules, "crr_path_price")
    sheet.part("Inputs")
    prices = {"day ahead": day_ahead, "real time": (-31.6425, 4862.2375)}
    source, sink, late_source, late_sink = (
        sheet.value(f"{market} {end} price", price, "$/MWh")
        for market, ends in prices.items()
        for end, price in zip(("source", "sink"), ends, strict=True)
    )
    sheet.part("Working")
    known = sheet.value("There are DASPPs", f"=AND(ISNUMBER({source}),ISNUMBER({sink}))")
    sheet.part("Expected")
    sheet.value("path price", f"=IF({known},{sink}-{source},{late_sink}-{late_source})", "$/MWh", _CENTS)
    sheet.value("statement", f'=IF({known},"Day-Ahead","Real-Time")')


def build() -> Book:
    about = (
        "Section 4.5.1: what the DAM derives before it clears, and the prices that stand in for missing ones."
    )
    book = Book("day-ahead-prices", "The DAM's distribution factors and fallback prices", about)
    _factors(book, "Large zone", TODAY, 1001)
    _factors(book, "Small zone", BEFORE_RTC, 30)
    _factors(book, "Small zone, RTC", TODAY, 30)
    _factors(book, "Forecast", f"{TODAY} with NPRR1004", 30, forecast=True)
    _factors(book, "No forecast", f"{TODAY} with NPRR1004", 30, forecast=False)
    _dead_buses(book, "Dead buses", TODAY, 1008, 21.37)
    _dead_buses(book, "Dead buses, 2025", BEFORE_RTC, 152, 3.84)
    _capped_mcpc(book, "MCPC, 2025", BEFORE_RTC, ["4.5.1(9)", "4.5.1(10)"], 5312.46)
    _capped_mcpc(book, "MCPC, first day", FIRST_OF_RTC, ["4.5.1(9)"], 9051.63)
    _capped_mcpc(book, "MCPC", TODAY, ["4.5.1(9)"], 4873.26)
    _preceding_day(book, "Preceding day", BEFORE_RTC, "ECRS", 19)
    _preceding_day(book, "After 25 hours", "2025-11-03", "RRS", 24, autumn=True)
    _preceding_day(book, "After the repeated hour", "2025-11-03", "Reg-Up", 2, autumn=True)
    for era, rules, clause in (
        ("2025", BEFORE_RTC, "4.5.1(12)"),
        ("first day", FIRST_OF_RTC, "4.5.1(10)"),
        ("RTC", TODAY, "4.5.1(10)"),
    ):
        _path(book, f"Path, {era}", rules, clause, (3417.84, -18.37))
        _path(book, f"No DASPPs, {era}", rules, clause, ("none", "none"))
    return book
