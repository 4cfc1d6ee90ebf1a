"""Small SCED runs, each solved by formulas and proved optimal by others."""

from golden.kit import Book, Content, Sheet, Table

_NEAR = 0.000001


def _offers(
    sheet: Sheet, names: tuple[str, ...], prices: tuple[float, ...], hsl: tuple[float, ...]
) -> tuple[Table, list[str]]:
    """Resources from zero to HSL, each with a level offer. Returns their table and the cell of each price."""
    units = sheet.table(
        "Resources", ("Resource", "LSL", "HSL"), [(n, 0, mw) for n, mw in zip(names, hsl, strict=True)]
    )
    cells = []
    for row, (name, price) in enumerate(zip(names, prices, strict=True)):
        points: list[tuple[Content, Content]] = [
            (f"={units.cell(row, 'LSL')}", price),
            (f"={units.cell(row, 'HSL')}", "={price-1}"),
        ]
        cells.append(sheet.table(f"offer of {name}", ("MW", "price"), points).cell(0, "price"))
    return units, cells


def _equal(sheet: Sheet, name: str, left: str, right: str) -> None:
    sheet.value(name, f"=ABS({left}-({right}))<{_NEAR}")


def _content(sheet: Sheet, name: str, mw: str, low: str, high: str, offer: str, price: str) -> None:
    """The condition of optimality for one quantity."""
    within = f"{mw}>={low}-{_NEAR},{mw}<={high}+{_NEAR}"
    no_more, no_less = (
        f"OR({price}<={offer}+{_NEAR},{mw}>={high}-{_NEAR})",
        f"OR({price}>={offer}-{_NEAR},{mw}<={low}+{_NEAR})",
    )
    sheet.value(
        f"{name} is within its limits, and gains nothing by moving", f"=AND({within},{no_more},{no_less})"
    )


def _expect(sheet: Sheet, results: dict[str, str]) -> None:
    sheet.part("Expected")
    for name, cell in results.items():
        sheet.value(name, f"={cell}", number_format="#,##0.00")
    sheet.value("Feasible and optimal", "yes")


def _merit_order(sheet: Sheet) -> None:
    sheet.part("Inputs")
    gtbd = sheet.value("GTBD", 520, "MW")
    limits = [("Coal", 100, 300, 200, 260), ("Gas", 50, 250, 50, 250), ("Peaker", 10, 110, 10, 110)]
    units = sheet.table("Resources", ("Resource", "LSL", "HSL", "LDL", "HDL"), limits)
    offers = [
        sheet.table(
            f"offer of {name}",
            ("MW", "price"),
            [(f"={units.cell(n, 'LSL')}", low), (f"={units.cell(n, 'HSL')}", high)],
        )
        for n, (name, low, high) in enumerate((("Coal", 15, 25), ("Gas", 22, 47), ("Peaker", 40, 90)))
    ]

    sheet.part("Working")
    names = [row[0] for row in limits]
    rows = []
    for n, offer in enumerate(offers):
        start, lsl = offer.cell(0, "price"), units.cell(n, "LSL")
        slope = f"=({offer.cell(1, 'price')}-{start})/({units.cell(n, 'HSL')}-{lsl})"
        rows.append(
            (names[n], slope, *(f"={start}+{{slope}}*({units.cell(n, end)}-{lsl})" for end in ("LDL", "HDL")))
        )
    lines = sheet.table("Offers within the dispatch limits", ("Resource", "slope", "at LDL", "at HDL"), rows)

    def supplied(n: int, price: str) -> str:
        ldl = units.cell(n, "LDL")
        unlimited = f"{ldl}+({price}-{lines.cell(n, 'at LDL')})/{lines.cell(n, 'slope')}"
        return f"=MAX({ldl},MIN({units.cell(n, 'HDL')},{unlimited}))"

    ends = f"{lines.cell(0, 'at LDL')}:{lines.cell(-1, 'at HDL')}"
    stack = sheet.table(
        "Supply at each price where a Resource starts or stops moving",
        ("price", *names, "total"),
        [
            (f"=SMALL({ends},{k + 1})", *(supplied(n, "{price}") for n in range(3)), "=SUM({Coal}:{Peaker})")
            for k in range(6)
        ],
    )
    row = sheet.value("Last row short of GTBD", f'=COUNTIF({stack.column("total")},"<"&{gtbd})')
    price0, price1, mw0, mw1 = (
        f"INDEX({stack.column(c)},{row}+{k})" for c in ("price", "total") for k in (0, 1)
    )
    price = sheet.value(
        "System Lambda",
        f"={price0}+({price1}-{price0})*({gtbd}-{mw0})/({mw1}-{mw0})",
        "Between that row and the next",
    )
    points = [sheet.value(f"Base Point of {name}", supplied(n, price), "MW") for n, name in enumerate(names)]

    sheet.part("Proof")
    _equal(sheet, "Base Points add up to GTBD", gtbd, "+".join(points))
    for n, mw in enumerate(points):
        marginal = f"{lines.cell(n, 'at LDL')}+{lines.cell(n, 'slope')}*({mw}-{units.cell(n, 'LDL')})"
        _content(sheet, names[n], mw, units.cell(n, "LDL"), units.cell(n, "HDL"), marginal, price)
    sheet.value(
        "No power balance penalty is cheaper",
        f"=AND({price}>-250,{price}<250)",
        "Attachment P: $250 either way",
    )
    _expect(
        sheet,
        {"System Lambda": price} | {f"Base Point of {n}": mw for n, mw in zip(names, points, strict=True)},
    )


def _congestion(sheet: Sheet) -> None:
    sheet.part("Inputs")
    gtbd = sheet.value("GTBD", 400, "MW")
    units, (cheap, dear) = _offers(sheet, ("Plains", "Harbor"), (28, 900), (500, 200))
    sheet.value("mitigated of Harbor", "yes")
    moc = sheet.table("MOC of Harbor", ("MW", "price"), [(0, 85)]).cell(0, "price")
    variable = sheet.value("mitigation variable", 0.01)
    columns = ("constraint", "limit", "Shadow Price cap", "competitive")
    constraint = sheet.table("constraints", columns, [("Import", 90, 3500, "no")])
    limit, cap = constraint.cell(0, "limit"), constraint.cell(0, "Shadow Price cap")
    factors = sheet.table(
        "Shift Factors of Import", ("bus", "Shift Factor"), [("Plains", 0.4), ("Harbor", -0.2)]
    )
    plains, harbor = (factors.cell(n, "Shift Factor") for n in (0, 1))

    sheet.part("Working")
    reference = sheet.value(
        "Reference LMP", f"={cheap}", "Step 1 ignores the constraint, so Plains serves all"
    )
    capped = sheet.value("Harbor's offer in Step 2", f"=MIN({dear},MAX({reference}+{variable}*{moc},{moc}))")
    relief = sheet.value(
        "Harbor's MW",
        f"=MAX(0,({plains}*{gtbd}-{limit})/({plains}-{harbor}))",
        "Just enough to meet the limit",
    )
    rest = sheet.value("Plains' MW", f"={gtbd}-{relief}")
    flow = sheet.value("Flow", f"={plains}*{rest}+{harbor}*{relief}")
    shadow = sheet.value("Shadow Price", f"=IF({relief}>0,({capped}-{cheap})/({plains}-{harbor}),0)")
    price = sheet.value("System Lambda", f"={cheap}+{plains}*{shadow}")
    lmp = [
        sheet.value(f"LMP at {bus}", f"={price}-{factor}*{shadow}")
        for bus, factor in (("Plains", plains), ("Harbor", harbor))
    ]

    sheet.part("Proof")
    sheet.value(
        "In Step 1, Plains is the cheaper and is marginal",
        f"=AND({cheap}<{dear},{gtbd}<{units.cell(0, 'HSL')})",
    )
    _equal(sheet, "Base Points add up to GTBD", gtbd, f"{rest}+{relief}")
    sheet.value("The flow is within the limit", f"={flow}<={limit}+{_NEAR}")
    _equal(sheet, "Only a constraint at its limit has a Shadow Price", "0", f"{shadow}*({limit}-{flow})")
    sheet.value("The Shadow Price is between zero and its cap", f"=AND({shadow}>=0,{shadow}<={cap})")
    for n, (name, mw, offer) in enumerate((("Plains", rest, cheap), ("Harbor", relief, capped))):
        _content(sheet, name, mw, units.cell(n, "LSL"), units.cell(n, "HSL"), offer, lmp[n])
    sheet.value(
        "No power balance penalty is cheaper",
        f"=AND({price}>-250,{price}<250)",
        "Attachment P: at least $250 either way",
    )
    results = {
        "Reference LMP at Harbor": reference,
        "Base Point of Plains": rest,
        "Base Point of Harbor": relief,
    }
    prices = {
        "System Lambda": price,
        "Shadow Price of Import": shadow,
        "LMP at Plains": lmp[0],
        "LMP at Harbor": lmp[1],
    }
    _expect(sheet, results | {"flow of Import": flow} | prices)


def _regulation(sheet: Sheet) -> None:
    sheet.part("Inputs")
    gtbd = sheet.value("GTBD", 300, "MW")
    units, (cheap, dear) = _offers(sheet, ("Base", "Swing"), (18, 46), (300, 250))
    hdl = sheet.value("HDL of Base", 180, "MW")
    able = sheet.table("capabilities of Base", ("service", "MW"), [("Reg-Up", 90)]).cell(0, "MW")
    offer = sheet.table(
        "Ancillary Service Offers", ("Resource", "MW", "Reg-Up"), [("Base", f"={able}", 6)]
    ).cell(0, "Reg-Up")
    curve = sheet.table("demand curves of Reg-Up", ("MW", "price"), [(0, 110), (100, 10)])
    sheet.table("proxy floors", ("service", "price"), [("Reg-Up", f"={curve.cell(0, 'price')}")])

    sheet.part("Working")
    share = sheet.value("Share of Reg-Up that must fit below HDL", "=5/7", "6.5.7.3(12)(a)")
    ramp = sheet.value(
        "Worth of a MW below HDL", f"={dear}-{cheap}", "Base's margin on energy, with Swing marginal"
    )
    cost = sheet.value("Cost of a MW of Reg-Up", f"={offer}+{share}*{ramp}")
    top, end = curve.cell(0, "price"), curve.cell(1, "MW")
    slope = sheet.value("Fall of the demand curve per MW", f"=({top}-{curve.cell(1, 'price')})/{end}")
    award = sheet.value(
        "Award", f"=MAX(0,MIN({able},({top}-{cost})/{slope}))", "Where the curve meets that cost"
    )
    mcpc = sheet.value("MCPC", f"={top}-{slope}*{award}", "The demand curve at the award")
    base = sheet.value("Base's MW", f"={hdl}-{share}*{award}")
    swing = sheet.value("Swing's MW", f"={gtbd}-{base}")

    sheet.part("Proof")
    _equal(sheet, "Base Points add up to GTBD", gtbd, f"{base}+{swing}")
    _equal(sheet, "Base Point and 5/7 of Reg-Up fill the HDL", hdl, f"{base}+5/7*{award}")
    sheet.value(
        "Room below HDL has a worth, and HSL does not bind",
        f"=AND({ramp}>0,{base}+{award}<{units.cell(0, 'HSL')})",
    )
    sheet.value("The award is inside the demand curve", f"=AND({award}>0,{award}<{end})")
    _content(sheet, "Base's energy", base, units.cell(0, "LSL"), hdl, f"{cheap}+{ramp}", dear)
    _content(sheet, "Base's Reg-Up", award, "0", able, cost, mcpc)
    sheet.value(
        "Swing is between its limits, and so sets the price",
        f"=AND({swing}>{units.cell(1, 'LSL')},{swing}<{units.cell(1, 'HSL')})",
    )
    results = {"System Lambda": dear, "Base Point of Base": base, "Base Point of Swing": swing}
    _expect(sheet, results | {"Reg-Up of Base in the awards": award, "MCPC of Reg-Up": mcpc})


def build() -> Book:
    book = Book(
        "dispatch",
        "Small SCED runs",
        "Working solves each dispatch, and Proof shows that none is cheaper: the limits hold, and at these "
        "prices no Resource gains by moving. Inputs that leave what the formulas cover turn a proof FALSE.",
    )
    title = "Three sloped offers within their dispatch limits"
    _merit_order(book.case("Merit order", title, ["6.5.7.3(1)"], "2025-06-10", "sced"))
    title = "A Non-Competitive Constraint and a mitigated offer"
    before = ["6.5.7.3(10)(a)", "6.5.7.3(10)(b)(i)", "6.5.7.3(10)(b)(iii)"]
    _congestion(book.case("Two steps before RTC", title, before, "2025-06-10", "sced"))
    under = ["6.5.7.3(14)(a)", "6.5.7.3(14)(b)(i)", "6.5.7.3(14)(b)(iv)"]
    _congestion(book.case("Two steps", title, under, "2026-01-15", "sced"))
    title = "Energy and Reg-Up share a ramp"
    _regulation(
        book.case("Co-optimisation", title, ["6.5.7.3(12)(a)", "6.5.7.3(14)(b)(v)"], "2026-01-15", "sced")
    )
    return book
