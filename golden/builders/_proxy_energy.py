"""The proxy tables for energy. A row that does not apply repeats its neighbour, which changes no price."""

from golden.kit import Book, Content, Sheet, Table

CURVE = ("MW", "$/MWh")
PRICES = {"$/MWh": "#,##0.00"}
Rows = list[list[Content]]
Limits = tuple[float, float]


def _resource(
    book: Book,
    name: str,
    title: str,
    clause: str,
    rules: str,
    limits: Limits,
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


def _cut(sheet: Sheet, name: str, offer: Table, low: str, high: str) -> Table:
    """The offer from `low` to `high` MW. A pair beyond them moves to the nearer one, along the curve."""
    mws, prices = offer.column("MW"), offer.column("$/MWh")
    segment = f"=MIN(MATCH({{MW}},{mws},1),{offer.size - 1})"
    share = f"=({{MW}}-INDEX({mws},{{Segment}}))/(INDEX({mws},{{Segment}}+1)-INDEX({mws},{{Segment}}))"
    price = (
        f"=INDEX({prices},{{Segment}})+{{Share}}*(INDEX({prices},{{Segment}}+1)-INDEX({prices},{{Segment}}))"
    )
    rows = [
        [f"=MIN(MAX({offer.cell(n, 'MW')},{low}),{high})", segment, share, price] for n in range(offer.size)
    ]
    return sheet.table(name, ("MW", "Segment", "Share", "$/MWh"), rows, PRICES)


def _covers(sheet: Sheet, name: str, offer: Table, lsl: str, hsl: str) -> None:
    sheet.value(
        f"{name} covers LSL to HSL", f"=AND({offer.cell(0, 'MW')}<={lsl},{offer.cell(-1, 'MW')}>={hsl})"
    )


def _expect(sheet: Sheet, rows: Rows, proxy: str | None = None) -> None:
    sheet.part("Expected")
    sheet.table("curve", CURVE, rows, PRICES)
    if proxy:
        sheet.value("proxy marking", proxy)


def output_schedule(
    book: Book, name: str, rules: str, cap_name: str, cap_value: float, limits: Limits, mw: float
) -> None:
    title = f"An Output Schedule, with the {cap_name}"
    sheet, lsl, hsl = _resource(book, name, title, "(4)(a)(i)", rules, limits)
    schedule = sheet.value("Output Schedule", mw, "MW, between LSL and HSL")
    sheet.part("Working")
    cap = sheet.value(cap_name, cap_value, "$/MWh, 4.4.11(1)")
    fits = sheet.value("Schedule + 1 MW is below HSL", f"={schedule}+1<{hsl}")
    step: list[Content] = [f"=IF({fits},{schedule}+1,{hsl})", f"=IF({fits},{cap}-0.01,{cap})"]
    _expect(sheet, [[f"={lsl}", -250], [f"={schedule}", -249.99], step, [f"={hsl}", f"={cap}"]])


def partial(book: Book, name: str, clause: str, rules: str, kind: str, limits: Limits, offered: Rows) -> None:
    sheet, lsl, hsl = _resource(book, name, f"A partial offer ({kind})", clause, rules, limits)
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


def irr(book: Book, name: str, clause: str, rules: str, limits: Limits) -> None:
    sheet, lsl, hsl = _resource(book, name, "An IRR with no offer", clause, rules, limits)
    sheet.value("kind", "IRR")
    sheet.part("Working")
    fits = sheet.value("HSL - 1 MW is more than LSL", f"={hsl}-1>{lsl}")
    step: list[Content] = [f"=IF({fits},{hsl}-1,{lsl})", f"=IF({fits},-249.99,-250)"]
    _expect(sheet, [[f"={lsl}", -250], step, [f"={hsl}", 1500]])


def ruc(book: Book, name: str, clause: str, rules: str, amount: float, limits: Limits, offered: Rows) -> None:
    title = f"A RUC-committed offer, lifted to ${amount:,}"
    sheet, _, hsl = _resource(book, name, title, clause, rules, limits)
    sheet.value("RUC-committed", "yes")
    offer = sheet.table("offer", CURVE, offered, PRICES)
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


def transition(
    book: Book, name: str, clause: str, rules: str, limits: Limits, own_hsl: float, offered: Rows
) -> None:
    title = "A Combined Cycle transition, on an offer that covers the range"
    sheet, lsl, hsl = _resource(book, name, title, clause, rules, limits)
    sheet.value("RUC-committed", "yes")
    committed = sheet.value("QSE-committed HSL", own_hsl, "MW")
    offer = sheet.table("offer", CURVE, offered, PRICES)
    sheet.part("Working")
    floor = sheet.value("RUC floor", 250, "$/MWh")
    own = _cut(sheet, "The offer up to the QSE-committed HSL", offer, lsl, committed)
    added = _cut(sheet, "The offer above it", offer, committed, hsl)
    prices = added.column("$/MWh")
    sheet.part("Proof")
    _covers(sheet, "The offer", offer, lsl, hsl)
    sheet.value(
        "No added segment crosses the floor",
        f"=OR(MAX({prices})<={floor},MIN({prices})>={floor},COUNTIF({prices},{floor})>0)",
    )
    lifted: Rows = [[mw, f"=MAX({floor},{str(price)[1:]})"] for mw, price in _points(added)]
    _expect(sheet, _points(own) + lifted)


def dsr(book: Book, name: str, rules: str, limits: Limits, mw: float, down: Rows, up: Rows) -> None:
    sheet, lsl, hsl = _resource(
        book, name, "A DSR's two offers, joined at its schedule", "(4)(b)(i)", rules, limits
    )
    sheet.value("kind", "DSR")
    schedule = sheet.value("Output Schedule", mw, "MW")
    decremental = sheet.table("decremental offer", CURVE, down, PRICES)
    incremental = sheet.table("incremental offer", CURVE, up, PRICES)
    sheet.part("Working")
    below = _cut(sheet, "From LSL to the schedule", decremental, lsl, schedule)
    above = _cut(sheet, "From 1 MW above it to HSL", incremental, f"{schedule}+1", hsl)
    sheet.part("Proof")
    _covers(sheet, "The decremental offer", decremental, lsl, hsl)
    _covers(sheet, "The incremental offer", incremental, lsl, hsl)
    sheet.value("The schedule is inside the limits", f"=AND({lsl}<{schedule},{schedule}+1<{hsl})")
    _expect(sheet, _points(below) + _points(above))


def storage(book: Book, name: str, rules: str, limits: Limits, offered: Rows) -> None:
    title = f"An ESR's partial curve ({name.removeprefix('ESR, ')})"
    sheet, lsl, hsl = _resource(book, name, title, "(6)(a)", rules, limits, storage=True)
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


def storage_schedule(book: Book, name: str, rules: str, limits: Limits, mw: float) -> None:
    sheet, lsl, hsl = _resource(book, name, "An ESR's Output Schedule", "(6)(c)", rules, limits, storage=True)
    schedule = sheet.value("Output Schedule", mw, "MW, between LSL and HSL")
    sheet.part("Working")
    cap = sheet.value("RTSWCAP", 2000, "$/MWh, 4.4.11(1)")
    _expect(
        sheet,
        [[f"={lsl}", -250], [f"={schedule}", -250], [f"={schedule}", f"={cap}"], [f"={hsl}", f"={cap}"]],
    )


def partial_bid(book: Book, name: str, clause: str, rules: str, limits: Limits, pairs: Rows) -> None:
    sheet = book.case(name, "A CLR's partial bid", [f"6.5.7.3{clause}"], rules, "proxy_energy_bid")
    sheet.part("Inputs")
    lpc, mpc = sheet.value("LPC", limits[0], "MW"), sheet.value("MPC", limits[1], "MW")
    bid = sheet.table("bid", CURVE, pairs, PRICES)
    sheet.part("Working")
    shift = sheet.value("MPC less the most MW bid", f"={mpc}-MAX({bid.column('MW')})", "MW")
    moved: Rows = [[f"{mw}+{shift}", price] for mw, price in _points(bid)]
    _expect(sheet, [[f"=MIN({lpc},{shift})", f"={bid.cell(0, '$/MWh')}"], *moved])
