"""The ORDC adders of 6.5.7.3(12) before RTC+B, and the 15-minute prices of 6.6.1.1."""

from datetime import date, datetime, time

from golden.kit import Book, Content

MONEY = "#,##0.00"
Rows = list[list[Content]]


def _adders(book: Book, name: str, title: str, *values: float) -> None:
    sheet = book.case(name, title, ["6.5.7.3(12)"], "2025-06-10", "reserve_price_adders")
    sheet.part("Inputs")
    system_lambda = sheet.value("System Lambda", values[0], "$/MWh")
    on_line, off_line, prc = (
        sheet.value(label, mw, "MW")
        for label, mw in zip(("RTOLCAP", "RTOFFCAP", "PRC"), values[1:], strict=True)
    )
    mean, deviation = sheet.value("mean", 860, "MW, μ"), sheet.value("deviation", 1290, "MW, σ")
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


def _price(book: Book, name: str, title: str, day: date, lmps: tuple[float, ...], ordc: bool) -> None:
    sheet = book.case(name, title, ["6.6.1.1(1)"], day.isoformat(), "real_time_settlement_point_price")
    sheet.part("Inputs")
    operating_day = sheet.value("Operating Day", day, "Not a day on which the clocks change")
    hour, interval = sheet.value("hour ending", 20), sheet.value("interval", 2)
    clock = (time(19, 10, 18), time(19, 15, 22), time(19, 20, 17), time(19, 22, 41), time(19, 25, 19))
    adders = ((0, 14.2), (3.1, 88.65), (27.4, 240.08), (27.9, 251.3), (6.75, 102.77))
    columns = ("timestamp", "LMP", "reliability adder", "RTORPA")[: 3 + ordc]
    rows: Rows = [
        [datetime.combine(day, moment), lmp, *adder[: 1 + ordc]]
        for moment, lmp, adder in zip(clock, lmps, adders, strict=True)
    ]
    runs = sheet.table("SCED runs", columns, rows, {"timestamp": "yyyy-mm-dd hh:mm:ss"})
    sheet.part("Working")
    start = sheet.value("Start", f"=({hour}-1)*3600+({interval}-1)*900", "Seconds into the day")
    rows = [
        [
            f"=ROUND(({runs.cell(n, 'timestamp')}-{operating_day})*86400,0)-{start}",
            f"=MAX(0,MIN({'{Begins+1}' if n + 1 < runs.size else 900},900)-MAX({{Begins}},0))",
            f"=SUM({runs.row(n, 'LMP', columns[-1])})",
        ]
        for n in range(runs.size)
    ]
    weighted = sheet.table("Runs, in order", ("Begins", "TLMP", "With adders"), rows)
    seconds, prices = weighted.column("TLMP"), weighted.column("With adders")
    mean = sheet.value(
        "Time-weighted price", f"=SUMPRODUCT({seconds},{prices})/SUM({seconds})", "$/MWh", MONEY
    )
    sheet.part("Expected")
    sheet.value("RTSPP", f"=MAX(-251,{mean})", "$/MWh", MONEY)


def _train(book: Book) -> None:
    clauses = ["6.6.1.1(2)(a)", "6.6.1.1(2)(b)"]
    title = "The logical node of a Combined Cycle Train"
    sheet = book.case("Combined cycle", title, clauses, "2026-01-15", "combined_cycle_lmp")
    sheet.part("Inputs")
    rows: Rows = [
        ["CT1", 31.42, 215, True, 188.4],
        ["CT2", 33.9, 215, False, 0],
        ["ST1", 47.05, 260, True, 96.2],
    ]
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


def build() -> Book:
    about = "The ORDC's adders from November 2023 until RTC+B, and the prices that carry adders."
    book = Book("price_adders", "Reserve price adders and Settlement Point Prices", about)
    _adders(book, "Tight", "Adders on the ORDC's slope", 412.6, 4385.2, 1140.8, 3920)
    _adders(book, "EEA", "At EEA Level 1 Off-Line reserves count for nothing", 1875.4, 2890.5, 760, 2410)
    _adders(book, "Floor", "The floor of RTORPA binds", 48.15, 6820, 2950.3, 6100)
    lmps = (96.4, 310.75, 1288.1, 1402.66, 540.02)
    _price(book, "Price before RTC+B", "A 15-minute price with both adders", date(2025, 6, 10), lmps, True)
    _price(book, "Price under RTC+B", "A 15-minute price with one adder", date(2026, 1, 15), lmps, False)
    lmps = (-120, -680.4, -255.1, -31.9, -402.35)
    _price(book, "Price floor", "A 15-minute price on its floor", date(2026, 1, 15), lmps, False)
    _train(book)
    return book
