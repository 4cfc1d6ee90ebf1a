"""The proxy tables of 6.5.7.3. A row that does not apply repeats its neighbour, which changes no price."""

from golden.kit import Book, Content, Sheet, Table

CURVE = ("MW", "$/MWh")
PRICES = {"$/MWh": "#,##0.00"}
BEFORE_RTC, UNDER_RTC = "2025-06-10", "2026-01-15"
Rows = list[list[Content]]


def _resource(
    book: Book,
    name: str,
    title: str,
    clause: str,
    rules: str,
    limits: tuple[float, float],
    storage: bool = False,
) -> tuple[Sheet, str, str]:
    operation = "proxy_bid_offer_curve" if storage else "proxy_offer_curve"
    sheet = book.case(name, title, [f"6.5.7.3{clause}"], rules, operation)
    sheet.part("Inputs")
    return sheet, sheet.value("LSL", limits[0], "MW"), sheet.value("HSL", limits[1], "MW")


def _points(offer: Table) -> Rows:
    return [[f"={offer.cell(row, column)}" for column in CURVE] for row in range(offer.size)]


def _ends(sheet: Sheet, offer: Table) -> tuple[str, str, str, str]:
    return (
        sheet.value("Lowest MW offered", f"=MIN({offer.column('MW')})", "MW"),
        sheet.value("Its price", f"={offer.cell(0, '$/MWh')}", "$/MWh"),
        sheet.value("Highest MW offered", f"=MAX({offer.column('MW')})", "MW"),
        sheet.value("Its price", f"={offer.cell(-1, '$/MWh')}", "$/MWh"),
    )


def _expect(sheet: Sheet, rows: Rows, proxy: str | None = None) -> None:
    sheet.part("Expected")
    sheet.table("curve", CURVE, rows, PRICES)
    if proxy:
        sheet.value("proxy marking", proxy)


def _output_schedule(book: Book, name: str, rules: str, cap_name: str, cap_value: float) -> None:
    title = f"An Output Schedule, with the {cap_name}"
    sheet, lsl, hsl = _resource(book, name, title, "(4)(a)(i)", rules, (85, 412.5))
    schedule = sheet.value("Output Schedule", 260.4, "MW, between LSL and HSL")
    sheet.part("Working")
    cap = sheet.value(cap_name, cap_value, "$/MWh, 4.4.11(1)")
    fits = sheet.value("Schedule + 1 MW is below HSL", f"={schedule}+1<{hsl}")
    step: list[Content] = [f"=IF({fits},{schedule}+1,{hsl})", f"=IF({fits},{cap}-0.01,{cap})"]
    _expect(sheet, [[f"={lsl}", -250], [f"={schedule}", -249.99], step, [f"={hsl}", f"={cap}"]])


def _partial(book: Book, name: str, clause: str, rules: str, kind: str, offered: Rows) -> None:
    sheet, lsl, hsl = _resource(book, name, f"A partial offer ({kind})", clause, rules, (12, 310))
    sheet.value("kind", kind)
    offer = sheet.table("offer", CURVE, offered, PRICES)
    sheet.part("Working")
    lowest, first, highest, last = _ends(sheet, offer)
    below = sheet.value("LSL is less than the lowest MW", f"={lsl}<{lowest}")
    step = sheet.value("1 MW below the lowest is more than LSL", f"={lowest}-1>{lsl}")
    above = sheet.value("HSL is more than the highest MW", f"={hsl}>{highest}")
    rows: Rows = [
        [f"=MIN({lsl},{lowest})", f"=IF({below},-250,{first})"],
        [f"=IF({step},{lowest}-1,{lowest})", f"=IF({step},-249.99,{first})"],
        *_points(offer),
        [f"=MAX({hsl},{highest})", f"={last}"],
    ]
    _expect(sheet, rows, f"=OR({below},{above})")


def _irr(book: Book) -> None:
    sheet, lsl, hsl = _resource(
        book, "IRR, no offer", "An IRR with no offer", "(4)(c)(i)", UNDER_RTC, (0, 187.3)
    )
    sheet.value("kind", "IRR")
    sheet.part("Working")
    fits = sheet.value("HSL - 1 MW is more than LSL", f"={hsl}-1>{lsl}")
    step: list[Content] = [f"=IF({fits},{hsl}-1,{lsl})", f"=IF({fits},-249.99,-250)"]
    _expect(sheet, [[f"={lsl}", -250], step, [f"={hsl}", 1500]])


def _ruc(book: Book, name: str, clause: str, rules: str, amount: float) -> None:
    title = f"A RUC-committed offer, lifted to ${amount:,}"
    sheet, _, hsl = _resource(book, name, title, clause, rules, (60, 340))
    sheet.value("RUC-committed", "yes")
    offer = sheet.table("offer", CURVE, [[60, 42], [150, 118], [240, 640], [300, 1900]], PRICES)
    sheet.part("Working")
    floor = sheet.value("RUC floor", amount, f"$/MWh, 6.5.7.3{clause}")
    _, first, highest, last = _ends(sheet, offer)
    crossing = (
        f"=IF(AND({{From $}}<{floor},{{To $}}>{floor}),"
        f"{{From MW}}+({{To MW}}-{{From MW}})*({floor}-{{From $}})/({{To $}}-{{From $}}),{{From MW}})"
    )
    points = _points(offer)
    segments = sheet.table(
        "Segments",
        ("From MW", "From $", "To MW", "To $", "Leaves the floor at MW"),
        [[*points[n], *points[n + 1], crossing] for n in range(offer.size - 1)],
    )
    start: Rows = [[0, f"=MAX({floor},{first})"]]
    end: Rows = [[f"=MAX({hsl},{highest})", f"=MAX({floor},{last})"]]
    at_points: Rows = [[mw, f"=MAX({floor},{str(price)[1:]})"] for mw, price in points]
    everywhere = at_points[:1]
    for n in range(segments.size):
        everywhere += [[f"={segments.cell(n, 'Leaves the floor at MW')}", at_points[n][1]], at_points[n + 1]]
    _expect(sheet, start + everywhere + end)
    sheet.table("curve under interpretation ruc-floor-crossing", CURVE, start + at_points + end, PRICES)


def _transition(book: Book) -> None:
    title = "A Combined Cycle transition, on an offer that covers the range"
    sheet, lsl, hsl = _resource(book, "RUC transition", title, "(4)(d)(iv)", UNDER_RTC, (180, 720))
    sheet.value("RUC-committed", "yes")
    committed = sheet.value("QSE-committed HSL", 450, "MW")
    offer = sheet.table("offer", CURVE, [[f"={lsl}", 18.5], [f"={hsl}", 61.7]], PRICES)
    sheet.part("Working")
    floor = sheet.value("RUC floor", 250, "$/MWh. This sheet is for offers that end below it")
    lowest, first, highest, last = _ends(sheet, offer)
    share = f"({committed}-{lowest})/({highest}-{lowest})"
    price = sheet.value("Offer at the QSE-committed HSL", f"={first}+({last}-{first})*{share}", "$/MWh")
    own: Rows = [[f"={lsl}", f"={first}"], [f"={committed}", f"={price}"]]
    _expect(sheet, [*own, [f"={committed}", f"=MAX({floor},{price})"], [f"={hsl}", f"=MAX({floor},{last})"]])


def _storage(book: Book, name: str, offered: Rows) -> None:
    title = f"An ESR's partial curve ({name.removeprefix('ESR, ')})"
    sheet, lsl, hsl = _resource(book, name, title, "(6)(a)", UNDER_RTC, (-150, 140), storage=True)
    offer = sheet.table("offer", CURVE, offered, PRICES)
    sheet.part("Working")
    cap = sheet.value("RTSWCAP", 2000, "$/MWh, 4.4.11(1)")
    lowest, first, highest, last = _ends(sheet, offer)
    start = sheet.value("The curve starts at", f"=MIN({lsl},{lowest})", "MW")
    end = sheet.value("The curve ends at", f"=MAX({hsl},{highest})", "MW")
    floor_to = sheet.value(
        "-$250 holds up to", f"=MAX({start},MIN({lowest},0))", "MW: charging that was not bid"
    )
    cap_from = sheet.value("RTSWCAP holds from", f"=MIN({end},MAX({highest},0))", "MW: discharge not offered")
    below: Rows = [[f"={start}", -250], [f"={floor_to}", -250], [f"={floor_to}", f"={first}"]]
    above: Rows = [[f"={cap_from}", f"={last}"], [f"={cap_from}", f"={cap}"], [f"={end}", f"={cap}"]]
    rows = below + _points(offer) + above
    _expect(sheet, rows, f"=OR({lsl}<{lowest},{hsl}>{highest})")


def _bid(book: Book) -> None:
    sheet = book.case("CLR bid", "A CLR's partial bid", ["6.5.7.3(8)"], UNDER_RTC, "proxy_energy_bid")
    sheet.part("Inputs")
    lpc, mpc = sheet.value("LPC", 14, "MW"), sheet.value("MPC", 230, "MW")
    bid = sheet.table("bid", CURVE, [[0, 1750], [45, 310], [120, 64.25]], PRICES)
    sheet.part("Working")
    shift = sheet.value("MPC less the most MW bid", f"={mpc}-MAX({bid.column('MW')})", "MW")
    moved: Rows = [[f"{mw}+{shift}", price] for mw, price in _points(bid)]
    _expect(sheet, [[f"=MIN({lpc},{shift})", f"={bid.cell(0, '$/MWh')}"], *moved])


def _ancillary(book: Book) -> None:
    clauses = [f"6.5.7.3(5)(b){item}" for item in ("(i)", "(ii)", "(iii)", "(iv)")]
    title = "Proxy Ancillary Service Offer prices"
    sheet = book.case("Ancillary Services", title, clauses, UNDER_RTC, "proxy_ancillary_offer")
    services = ("Reg-Up", "RRS", "ECRS", "Non-Spin", "Reg-Down")
    sheet.part("Inputs")
    hsl = sheet.value("HSL", 275, "MW")
    sheet.value("qualified services", ", ".join(services))
    amounts = (180, 95, 41, 14.99, 1999.99)
    floors = sheet.table("floors", ("service", "floor"), list(zip(services, amounts, strict=True)))
    offered: Rows = [
        ["Reg-Up", 12],
        ["RRS", 101],
        ["RRS", 8],
        ["ECRS", 6],
        ["Non-Spin", 118],
        ["Reg-Down", 3],
    ]
    submitted = sheet.table("submitted prices", ("service", "price"), offered)
    sheet.part("Working")
    highest = f"=SUMPRODUCT(MAX(({submitted.column('service')}={{service}})*{submitted.column('price')}))"
    own = sheet.table(
        "Each service alone",
        ("service", "floor", "highest submitted", "greater"),
        [
            [name, f"={floors.cell(n, 'floor')}", highest, "=MAX({floor},{highest submitted})"]
            for n, name in enumerate(services)
        ],
    )
    reg_up, rrs, ecrs, non_spin, reg_down = (own.cell(n, "greater") for n in range(5))
    sheet.part("Expected")
    sheet.value("quantity", f"={hsl}", "MW")
    prices = (
        f"{reg_up},{ecrs},{non_spin}",
        f"{rrs},{ecrs},{non_spin}",
        f"{ecrs},{non_spin}",
        non_spin,
        reg_down,
    )
    sheet.table(
        "prices", ("service", "price"), [[s, f"=MAX({p})"] for s, p in zip(services, prices, strict=True)]
    )


def build() -> Book:
    book = Book(
        "proxy-curves", "Proxy curves (6.5.7.3)", "The curves that SCED builds where an offer falls short."
    )
    _output_schedule(book, "Output Schedule", BEFORE_RTC, "SWCAP", 5000)
    _output_schedule(book, "Output Schedule, RTC", UNDER_RTC, "RTSWCAP", 2000)
    _partial(book, "Partial offer", "(4)(c)(i)", BEFORE_RTC, "non-IRR", [[75, 18.4], [160, 27.15], [255, 88]])
    _partial(book, "Partial IRR offer", "(4)(c)(ii)", UNDER_RTC, "IRR", [[12.6, -31], [140, -27.5], [310, 0]])
    _irr(book)
    _ruc(book, "RUC", "(4)(e)(ii)", BEFORE_RTC, 250)
    _ruc(book, "RUC before NPRR1092", "(4)(e)(ii)", "2022-05-12", 1500)
    _ruc(book, "RUC as submitted", "(4)(e)(ii)", "2022-05-12 with NPRR1092:submitted", 75)
    _transition(book)
    _storage(book, "ESR, both ways", [[-90, 14], [0, 22], [65, 310]])
    _storage(book, "ESR, discharge only", [[20, 75], [110, 480]])
    _storage(book, "ESR, charge only", [[-120, -5], [-35, 19]])
    _bid(book)
    _ancillary(book)
    return book
