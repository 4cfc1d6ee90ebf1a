"""The ORDC adders of 6.5.7.3(12) before RTC+B, and the 15-minute prices of 6.6.1.1."""

from datetime import date, datetime, time

from golden.builders._long_lists import MONEY, Rows, out_of_order, spread
from golden.builders._market_clock import INTERVAL_COLUMNS, RTC, SECOND, Clock, moments
from golden.kit import Book

Runs = list[tuple[datetime, float, float, float]]
"""Each run's time, LMP, reliability adder and RTORPA."""


def _adders(book: Book, name: str, title: str, *values: float, day: str = "2025-06-10") -> None:
    """`values` are System Lambda, RTOLCAP, RTOFFCAP, PRC, μ and σ."""
    sheet = book.case(name, title, ["6.5.7.3(12)"], day, "reserve_price_adders")
    sheet.part("Inputs")
    system_lambda = sheet.value("System Lambda", values[0], "$/MWh")
    on_line, off_line, prc = (
        sheet.value(label, mw, "MW")
        for label, mw in zip(("RTOLCAP", "RTOFFCAP", "PRC"), values[1:4], strict=True)
    )
    mean, deviation = sheet.value("mean", values[4], "MW, μ"), sheet.value("deviation", values[5], "MW, σ")
    sheet.part("Working")
    voll = sheet.value("VOLL", 5000, "$/MWh, 4.4.11(1)")
    x = sheet.value("X", 3000, "MW, the minimum contingency level")
    eea = sheet.value("EEA Level 1", 2500, "MW of PRC")
    total = sheet.value("All reserves", f"={on_line}+IF({prc}<={eea},0,{off_line})", "MW")
    value = sheet.value("v", f"=MAX(0,{voll}-{system_lambda})", "$/MWh", MONEY)
    spinning = sheet.value(
        "Chance that On-Line reserves fall short",
        f"=IF({on_line}<={x},1,1-NORM.DIST({on_line}-{x},0.5*{mean},0.707*{deviation},TRUE))",
    )
    both = sheet.value(
        "Chance that all reserves fall short",
        f"=IF({total}<={x},1,1-NORM.DIST({total}-{x},{mean},{deviation},TRUE))",
    )
    floor = sheet.value("Floor of RTORPA", f"=IF({on_line}<=6500,20,IF({on_line}<=7000,10,0))", "$/MWh")
    sheet.part("Expected")
    off = sheet.value("RTOFFPA", f"=0.5*{value}*{both}", "$/MWh", MONEY)
    sheet.value("RTORPA", f"=MAX({floor},0.5*{value}*{spinning}+{off})", "$/MWh", MONEY)


def _five_runs(day: date, lmps: tuple[float, ...]) -> Runs:
    clock = (time(19, 10, 18), time(19, 15, 22), time(19, 20, 17), time(19, 22, 41), time(19, 25, 19))
    adders = ((0, 14.2), (3.1, 88.65), (27.4, 240.08), (27.9, 251.3), (6.75, 102.77))
    return [
        (datetime.combine(day, at), lmp, *adder) for at, lmp, adder in zip(clock, lmps, adders, strict=True)
    ]


def _many_runs(first: datetime, count: int, deciding: int) -> Runs:
    """The deciding run is last. The one before it in time has the same prices as the one before that."""
    runs: Runs = []
    for n, moment in enumerate(moments(first, 5, count, late=True)):
        k = n - 1 if n == deciding % count - 1 else n
        lmp, adder, rtorpa = (round(spread(k + top, 0, top, 0) + 0.44, 2) for top in (900, 60, 140))
        runs.append((moment, lmp, adder, rtorpa))
    return out_of_order(runs, deciding)


def _price(book: Book, name: str, title: str, asked: tuple[date, int, bool, int], given: Runs) -> None:
    sheet = book.case(name, title, ["6.6.1.1(1)"], asked[0].isoformat(), "real_time_settlement_point_price")
    sheet.part("Inputs")
    day, hour, repeated, interval = (sheet.value(INTERVAL_COLUMNS[n], asked[n]) for n in range(4))
    columns = ("timestamp", "repeated hour", "LMP", "reliability adder", "RTORPA")[: 4 + (asked[0] < RTC)]
    rows: Rows = [
        [at.replace(tzinfo=None), bool(at.fold), *prices[: len(columns) - 2]] for at, *prices in given
    ]
    runs = sheet.table("SCED runs", columns, rows, {"timestamp": SECOND})
    sheet.part("Working")
    clock = Clock.on(sheet, day)
    start = sheet.value(
        "Start", f"={clock.second(f'{day}+({hour}-1)/24+({interval}-1)/96', repeated)}", "Second"
    )
    rows = [
        [f"={clock.second(runs.cell(n, 'timestamp'), runs.cell(n, 'repeated hour'))}-{start}"]
        for n in range(runs.size)
    ]
    begins = sheet.table("Each run's second in the interval", ("Begins",), rows).column("Begins")

    def of_run(column: str) -> str:
        return f"INDEX({runs.column(column)},MATCH({{Begins}},{begins},0))"

    rows = [
        [
            f'=IF(COUNTIF({begins},">"&{{Begins-1}})=0,900,MINIFS({begins},{begins},">"&{{Begins-1}}))'
            if n
            else f'=MAXIFS({begins},{begins},"<=0")',
            f"=MAX(0,MIN({'{Begins+1}' if n < 9 else 900},900)-MAX({{Begins}},0))",
            f"=IF({{TLMP}}=0,0,{'+'.join(map(of_run, columns[2:]))})",
        ]
        for n in range(10)
    ]
    weighted = sheet.table("Up to ten runs, in order", ("Begins", "TLMP", "With adders"), rows)
    seconds, prices = weighted.column("TLMP"), weighted.column("With adders")
    mean = sheet.value(
        "Time-weighted price", f"=SUMPRODUCT({seconds},{prices})/SUM({seconds})", "$/MWh", MONEY
    )
    sheet.part("Expected")
    sheet.value("RTSPP", f"=MAX(-251,{mean})", "$/MWh", MONEY)


def _train(book: Book, name: str, rows: Rows) -> None:
    clauses = ["6.6.1.1(2)(a)", "6.6.1.1(2)(b)"]
    title = "The logical node of a Combined Cycle Train"
    sheet = book.case(name, title, clauses, "2026-01-15", "combined_cycle_lmp")
    sheet.part("Inputs")
    units = sheet.table("units", ("name", "LMP", "HRL", "in configuration", "output"), rows)
    sheet.part("Working")
    on_line = sheet.value("The train is On-Line", f"=OR({units.column('in configuration')})")
    rows = [
        [
            f"=IF({on_line},IF({units.cell(n, 'in configuration')},{units.cell(n, 'output')},0),"
            f"{units.cell(n, 'HRL')})"
        ]
        for n in range(units.size)
    ]
    weights = sheet.table("Weights", ("MW",), rows).column("MW")
    sheet.part("Expected")
    sheet.value("LMP", f"=SUMPRODUCT({weights},{units.column('LMP')})/SUM({weights})", "$/MWh", MONEY)


def _eight_units(on_line: bool) -> Rows:
    """A constraint parts the train's two switchyards. CT1 and CT2 are twins, and CT4 is idle."""
    units = [
        ("ST2", 1412.44, 262.4, 171.43),
        ("CT2", 31.44, 198.6, 176.58),
        ("CT5", 1409.74, 187.4, 160.37),
        ("CT1", 31.44, 198.6, 176.58),
        ("CT4", 33.14, 201.6, 0),
        ("ST1", 29.84, 281.7, 203.66),
        ("CT3", 32.04, 201.6, 181.71),
        ("CT6", 1407.34, 187.3, 158.29),
    ]
    return [[name, lmp, hrl, on_line and mw > 0, mw * on_line] for name, lmp, hrl, mw in units]


def build() -> Book:
    about = "The ORDC's adders from November 2023 until RTC+B, and the prices that carry adders."
    book = Book("price_adders", "Reserve price adders and Settlement Point Prices", about)
    _adders(book, "Tight", "Adders on the ORDC's slope", 412.6, 4385.2, 1140.8, 3920, 860, 1290)
    _adders(
        book,
        "EEA",
        "At EEA Level 1 Off-Line reserves count for nothing",
        1875.4,
        2890.5,
        760,
        2410,
        860,
        1290,
    )
    _adders(book, "Floor", "The floor of RTORPA binds", 48.15, 6820, 2950.3, 6100, 860, 1290)
    values = (287.44, 3812.37, 640.42, 3377.8, 912.46, 1218.37)
    _adders(book, "Last day", "Adders on the ORDC's last day", *values, day="2025-12-04")
    before, under = date(2025, 6, 10), date(2026, 1, 15)
    lmps = (96.4, 310.75, 1288.1, 1402.66, 540.02)
    _price(
        book,
        "Price before RTC+B",
        "A 15-minute price with both adders",
        (before, 20, False, 2),
        _five_runs(before, lmps),
    )
    _price(
        book,
        "Price under RTC+B",
        "A 15-minute price with one adder",
        (under, 20, False, 2),
        _five_runs(under, lmps),
    )
    lmps = (-120, -680.4, -255.1, -31.9, -402.35)
    _price(
        book, "Price floor", "A 15-minute price on its floor", (under, 20, False, 2), _five_runs(under, lmps)
    )
    for name, asked, first, count, deciding in (
        ("Repeated hour", (date(2026, 11, 1), 2, True, 1), datetime(2026, 11, 1), 300, 26),
        ("End of 25 hours", (date(2025, 11, 2), 24, False, 4), datetime(2025, 11, 2), 300, -1),
        ("After the skipped hour", (date(2026, 3, 8), 4, False, 1), datetime(2026, 3, 8), 48, 26),
        ("Eve of RTC+B", (date(2025, 12, 4), 24, False, 4), datetime(2025, 12, 4, 23), 12, -1),
    ):
        _price(
            book,
            name,
            f"A 15-minute price from among {count} SCED runs",
            asked,
            _many_runs(first, count, deciding),
        )
    three: Rows = [
        ["CT1", 31.42, 215, True, 188.4],
        ["CT2", 33.9, 215, False, 0],
        ["ST1", 47.05, 260, True, 96.2],
    ]
    for name, on_line in (("Large train, Off-Line", False), ("Large train, On-Line", True)):
        _train(book, name, _eight_units(on_line))
    _train(book, "Combined cycle", three)
    return book
