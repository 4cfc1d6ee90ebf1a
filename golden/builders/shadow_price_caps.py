"""Attachment P: the penalty curve, and the caps of irresolvable constraints and of IROLs."""

from datetime import date

from golden.kit import Book, Content, Sheet

BEFORE_RTC, UNDER_RTC = "2025-06-10", "2026-01-15"
MONEY = "#,##0.00"
Rows = list[list[Content]]


def _penalty(book: Book, name: str, rules: str, violation: float, low_cap: bool) -> None:
    title = f"The penalty curve at {violation:g} MW short"
    sheet = book.case(name, title, ["22P-4.3"], rules, "power_balance_penalty")
    sheet.part("Inputs")
    short = sheet.value("violation", violation, "MW; negative for over-generation")
    sheet.part("Working")
    in_effect = sheet.value("LCAP is in effect", low_cap, "On the day of these rules")
    hcap, lcap = sheet.value("HCAP", 9000 if low_cap else 5000, "$/MWh"), sheet.value("LCAP", 2000, "$/MWh")
    prices: list[Content] = [250, 300, 400, 500, 1000, 2250, 4500, f"={hcap}+1"]
    rows: Rows = [[mw, price] for mw, price in zip((0, 5, 10, 20, 30, 40, 50, 100), prices, strict=True)]
    curve = sheet.table("Curve", ("Above MW", "$/MWh"), rows)
    step = sheet.value("Step", f'=MAX(1,COUNTIF({curve.column("Above MW")},"<"&{short}))')
    price = sheet.value("Its price", f"=INDEX({curve.column('$/MWh')},{step})", "$/MWh")
    sheet.part("Expected")
    sheet.value("penalty", f"=IF({short}<0,-250,IF({in_effect},MIN({price},{lcap}+1),{price}))", "$/MWh")


def _generic(sheet: Sheet, kind: str, kv: str) -> str:
    by_voltage = f"IF({kv}>200,4500,IF({kv}>=100,3500,2800))"
    return sheet.value("Generic cap", f'=IF({kind}="contingency",{by_voltage},5251)', "$/MW, 22P-3.5")


def _irresolvable(book: Book, name: str, rules: str, kv: float) -> None:
    clauses = [f"22P-{part}" for part in ("3.6.1(C)", "3.6.1(D)", "3.6.2(E)", "3.6.2(F)", "3.6.2(G)")]
    title = f"An irresolvable constraint at {kv:g} kV"
    sheet = book.case(name, title, clauses, rules, "irresolvable_shadow_price_cap")
    sheet.part("Inputs")
    kind, voltage = sheet.value("kind", "contingency"), sheet.value("kV", kv)
    generator = "Generation Resource"
    fleet: list[tuple[str, str, float, float]] = [
        ("Peaker", generator, -0.047, 168.3),
        ("Steam", generator, -0.312, 74.9),
        ("Wind", generator, 0.41, 35),
        ("Remote", generator, -0.012, 96),
        ("Battery", "ESR", -0.029, 118.5),
    ]
    rows: Rows = [[resource, what, factor, f"100 @ {moc}"] for resource, what, factor, moc in fleet]
    given = sheet.table("Resources", ("Resource", "kind", "Shift Factor", "MOC"), rows)
    sheet.part("Working")
    storage = sheet.value("ESRs count", rules == UNDER_RTC, "Under RTC+B")
    rows = [
        [
            f'=AND({given.cell(n, "Shift Factor")}<=-0.02,OR({storage},{given.cell(n, "kind")}<>"ESR"))',
            f"=IF({{Counts}},ABS({given.cell(n, 'Shift Factor')}),9)",
            f"=IF({{Counts}},ABS({given.cell(n, 'Shift Factor')}),0)",
            f'=VALUE(MID({given.cell(n, "MOC")},FIND("@",{given.cell(n, "MOC")})+2,20))',
        ]
        for n in range(given.size)
    ]
    ranked = sheet.table("Relief", ("Counts", "For C", "For D", "Highest MOC"), rows)
    least, most = ranked.column("For C"), ranked.column("For D")
    c = sheet.value("Row of Resource C", f"=MATCH(MIN({least}),{least},0)", "22P-3.6.1(C)")
    d = sheet.value("Row of Resource D", f"=MATCH(MAX({most}),{most},0)", "22P-3.6.1(D)")
    cost = sheet.value(
        "MOC over Shift Factor", f"=INDEX({ranked.column('Highest MOC')},{c})/MIN({least})", "$/MW", MONEY
    )
    generic, lcap = _generic(sheet, kind, voltage), sheet.value("LCAP", 2000, "$/MWh")
    sheet.part("Expected")
    sheet.value("Resource C", f"=INDEX({given.column('Resource')},{c})")
    sheet.value("Resource D", f"=INDEX({given.column('Resource')},{d})")
    e, f = (
        sheet.value("E", f"={generic}", "$/MW", MONEY),
        sheet.value("F", f"=MAX({cost},2000)", "$/MW", MONEY),
    )
    g = sheet.value("G", f"=MAX({cost},{lcap})", "$/MW", MONEY)
    sheet.value("Shadow Price cap", f"=MIN({e},{f})", "$/MW", MONEY)
    sheet.value("lowered cap", f"=MIN(2000,{g})", "$/MW", MONEY)


def _net_margin(book: Book) -> None:
    clauses = ["22P-3.6.3(2)", "22P-3.6.3(3)"]
    sheet = book.case("Net margin", "A constraint's net margin", clauses, UNDER_RTC, "constraint_net_margin")
    sheet.part("Inputs")
    sheet.value("trigger day", date(2026, 3, 2))
    opening = sheet.value("opening margin", 93120.5, "$/MW")
    sheet.table("Resources", ("Resource", "Shift Factor"), [["Steam", -0.312]])
    friday, saturday, monday, tuesday = (date(2026, 8, day) for day in (7, 8, 10, 11))
    fuel = sheet.table("fuel prices", ("day", "FIP"), [[friday, 3.12], [saturday, 2.9], [monday, 3.47]])
    rows: Rows = [
        [saturday, 18, 3, True, 1420.6],
        [saturday, 18, 4, False, 1388.2],
        [monday, 17, 1, True, 24.8],
        [monday, 17, 2, True, 3310.45],
        [tuesday, 19, 4, True, 4105.9],
    ]
    columns = ("Operating Day", "hour ending", "interval", "binding", "price of Steam")
    given = sheet.table("intervals", columns, rows)
    sheet.part("Working")
    rows = [
        [
            f"=WORKDAY({given.cell(n, 'Operating Day')},-1)",
            f"=10*SUMIF({fuel.column('day')},{{Business Day before}},{fuel.column('FIP')})",
            f"=IF({given.cell(n, 'binding')},MAX(0,{given.cell(n, 'price of Steam')}-{{POC}})/4,0)",
        ]
        for n in range(given.size)
    ]
    formats = {"Business Day before": "yyyy-mm-dd", "Earned": MONEY}
    earned = sheet.table("Intervals (no holidays)", ("Business Day before", "POC", "Earned"), rows, formats)
    sheet.part("Expected")
    total = f'={opening}+SUMIF({given.column("Operating Day")},"<="&{{day}},{earned.column("Earned")})'
    rows = [[day, total] for day in (saturday, monday, tuesday)]
    sheet.table("days", ("day", "net margin"), rows, {"net margin": MONEY})


def _irol(book: Book, name: str, rules: str, penalty: str, note: str) -> None:
    sheet = book.case(name, "Cap B of an IROL", ["22P-3.7", "22P-3.7(B)"], rules, "irol_shadow_price_cap")
    sheet.part("Inputs")
    sheet.value("sufficiency of the generic cap", "no")
    bias = sheet.value("frequency bias", -1040, "MW per 0.1 Hz")
    rows: Rows = [
        ["Wind", 0.62, 480, 0, -100],
        ["Coal", 0.18, 760, 310, -20],
        ["Battery", 0.44, 150, -150, -250],
        ["Gas", 0.27, 540, 220, -50],
        ["Remote", 0.06, 900, 300, -50],
    ]
    columns = ("Resource", "Shift Factor", "seasonal HSL", "seasonal LSL", "Mitigated Offer Floor")
    given = sheet.table("Resources", columns, rows)
    factors, high, low = (given.column(column) for column in columns[1:4])
    sheet.part("Working")
    top = sheet.value("Power Balance Penalty", penalty, note)
    rows = [
        [
            f"={given.cell(n, 'Shift Factor')}",
            f"=SUMPRODUCT(({factors}>={{Shift Factor}})*({high}-{low}))",
            f"=IF(AND({{Shift Factor}}>=0.1,{{Range so far}}>=ABS({bias})),{{Shift Factor}},0)",
            "=IF({Shift Factor}>=0.1,{Shift Factor},9)",
        ]
        for n in range(given.size)
    ]
    ranked = sheet.table("Ranking", ("Shift Factor", "Range so far", "Reaches the bias", "Qualifies"), rows)
    reached, lowest = f"MAX({ranked.column('Reaches the bias')})", f"MIN({ranked.column('Qualifies')})"
    factor = sheet.value("Resource H's Shift Factor", f"=IF({reached}>0,{reached},{lowest})")
    row = sheet.value("Its row", f"=MATCH({factor},{factors},0)")
    floor = sheet.value("Its floor", f"=INDEX({given.column('Mitigated Offer Floor')},{row})", "$/MWh")
    sheet.part("Expected")
    sheet.value("Resource H", f"=INDEX({given.column('Resource')},{row})")
    sheet.value("Shadow Price cap", f"=({top}-{floor})/{factor}", "$/MW", MONEY)
    sheet.value(
        "Shadow Price cap under interpretation irol-cap-brackets", f"={top}-{floor}/{factor}", "$/MW", MONEY
    )


def build() -> Book:
    about = "The penalty curve of 4.3, and the special caps of 3.6 and 3.7, from Section 22, Attachment P."
    book = Book("shadow_price_caps", "Shadow Price caps and the Power Balance Penalty", about)
    _penalty(book, "Penalty", BEFORE_RTC, 47.3, False)
    _penalty(book, "Penalty under LCAP", "2021-12-01", 72.5, True)
    _irresolvable(book, "Irresolvable", BEFORE_RTC, 138)
    _irresolvable(book, "Irresolvable, RTC+B", UNDER_RTC, 345)
    _net_margin(book)
    _irol(book, "IROL", BEFORE_RTC, "=5000+1", "$/MWh: HCAP + $1, 22P-4.3")
    _irol(book, "IROL, RTC+B", UNDER_RTC, "=5000+2000+4052.01", "$/MWh: VOLL + RTSWCAP + $4,052.01, 22P-4.1")
    return book
