"""The offers of SCED's Step 2, between their floor and their cap."""

from golden.builders._curves import along
from golden.kit import Book, Sheet

_FLOORS = {
    "nuclear": -250, "hydro": -250, "coal": -20, "lignite": -20, "combined cycle": -20, "steam": -20,
    "combustion turbine": -20, "QF": -50, "wind": -100, "PV": -50, "other": -50,
}  # fmt: skip
# Ten submitted points, and the four that a proxy adds as ERCOT publishes it.
_LONG_OFFER = (
    (0, -250), (60.4, -250), (141.7, -249.99), (142.7, -31.46), (188.3, 12.58),
    (231.9, 19.73), (276.2, 19.73), (318.6, 27.14), (364.1, 41.89), (409.8, 58.37),
    (452.5, 66.92), (497.3, 71.25), (541.4, 104.61), (588.7, 104.61),
)  # fmt: skip
_LONG_MOC = (
    (40.2, 22.47), (97.6, 33.81), (205.3, 34.26), (262.8, 36.59), (331.5, 38.13),
    (386.9, 52.74), (431.2, 52.74), (474.7, 69.38), (523.6, 81.95), (571.1, 97.42),
)  # fmt: skip


def _own_floor(sheet: Sheet, category: str) -> str:
    floors = sheet.table("Mitigated Offer Floors, 4.4.9.4.2", ("category", "floor"), list(_FLOORS.items()))
    row = f"MATCH({category},{floors.column('category')},0)"
    return sheet.value("Its floor", f"=INDEX({floors.column('floor')},{row})")


def _floor(sheet: Sheet, kind: str, category: str) -> None:
    sheet.part("Inputs")
    kind, category = sheet.value("kind", kind, "An ESR needs RTC+B"), sheet.value("category", category)
    sheet.part("Working")
    own = _own_floor(sheet, category)
    sheet.part("Expected")
    sheet.value("floor", f'=IF({kind}="ESR",-250,{own})', "$/MWh")


def _long(sheet: Sheet, reference_lmp: float) -> None:
    sheet.part("Inputs")
    category = sheet.value("category", "combined cycle")
    offer, moc = (
        sheet.table("offer", ("MW", "price"), _LONG_OFFER),
        sheet.table("MOC", ("MW", "price"), _LONG_MOC),
    )
    lsl = sheet.value("LSL", 60.4, "MW")
    mitigated = sheet.value("mitigation flag", "yes")
    variable = sheet.value("mitigation variable", 0.0075, "At most 0.01")
    reference = sheet.value("Reference LMP", reference_lmp, "$/MWh, from Step 1")

    sheet.part("Working")
    floor = sheet.value("Lowest price", f"=MIN({reference},{_own_floor(sheet, category)})")
    level = sheet.value(
        "Reference LMP plus margin", f"={reference}+{variable}*{along(moc, 'MW', 'price', lsl)}"
    )
    low, high = offer.cell(0, "MW"), offer.cell(-1, "MW")
    corners = sheet.table(
        "Every point's MW, within the offer",
        ("MW",),
        [(f"=MAX({low},MIN({high},{c.cell(n, 'MW')}))",) for c in (offer, moc) for n in range(c.size)],
    )
    every = corners.column("MW")
    # Each curve is straight within a piece, so its start and its middle give its rise, even beside a step.
    lines = []
    for name, curve in (("offer", offer), ("MOC", moc)):
        middle = along(curve, "MW", "price", "({from}+{to})/2")
        lines += [f"={along(curve, 'MW', 'price', '{from}')}", f"=2*({middle}-{{{name}}})"]
    crossings = {
        "offer, floor": f"({floor}-{{offer}})/{{rise}}",
        "offer, margin": f"({level}-{{offer}})/{{rise}}",
        "offer, MOC": "({MOC}-{offer})/({rise}-{MOC's rise})",
        "MOC, margin": f"({level}-{{MOC}})/{{MOC's rise}}",
    }
    shares = [f"=MAX(0,MIN(1,IFERROR({share},0)))" for share in crossings.values()]
    pieces = sheet.table(
        "Each straight piece, and how far along it two lines cross",
        ("from", "to", "offer", "rise", "MOC", "MOC's rise", *crossings),
        [
            (f"=SMALL({every},{n})", f"=SMALL({every},{n + 1})", *lines, *shares)
            for n in range(1, corners.size)
        ],
    )

    sheet.part("Expected")
    rows = []
    for n in range(pieces.size):
        start, end, price, rise, cap, cap_rise = (pieces.cell(n, column) for column in pieces.columns[:6])
        crossed = pieces.row(n, "offer, floor", "MOC, margin")
        for share in ("0", *(f"SMALL({crossed},{k})" for k in (1, 2, 3, 4)), "1"):
            floored = f"MAX({price}+{rise}*{share},{floor})"
            capped = f'IF({mitigated}="yes",MIN({floored},MAX({level},{cap}+{cap_rise}*{share})),{floored})'
            rows.append((f"=ROUND({start}+({end}-{start})*{share},8)", f"=ROUND({capped},8)"))
    sheet.table("curve", ("MW", "price"), rows)


def _generator(sheet: Sheet, category: str, reference_lmp: float, subject: str) -> None:
    sheet.part("Inputs")
    kind = sheet.value("category", category, "One of those in the table of floors below")
    offer = sheet.table("offer", ("MW", "price"), [(40, -120), (200, 360)])
    low, high = offer.cell(0, "MW"), offer.cell(1, "MW")
    sheet.value("LSL", f"={low}", "MW")
    mitigated = sheet.value(
        "mitigation flag", subject, "Whether the test of 3.19.4 makes it subject to the cap"
    )
    moc = sheet.table("MOC", ("MW", "price"), [(f"={low}", 60), (f"={high}", 140)])
    variable = sheet.value("mitigation variable", 0.01, "At most 0.01")
    reference = sheet.value("Reference LMP", reference_lmp, "$/MWh, from Step 1")

    sheet.part("Working")
    own = _own_floor(sheet, kind)
    floor = sheet.value("Lowest price", f"=MIN({reference},{own})", "The lesser of Reference LMP and floor")
    first, first_moc = offer.cell(0, "price"), moc.cell(0, "price")
    level = sheet.value(
        "Reference LMP plus margin", f"={reference}+{variable}*{first_moc}", "On the MOC at LSL"
    )
    slope = sheet.value(
        "Slope of the offer", f"=({offer.cell(1, 'price')}-{first})/({high}-{low})", "$/MWh per MW"
    )
    moc_slope = sheet.value("Slope of the MOC", f"=({moc.cell(1, 'price')}-{first_moc})/({high}-{low})")
    crossings = {
        "offer, floor": f"({floor}-{first})/{slope}",
        "offer, margin": f"({level}-{first})/{slope}",
        "offer, MOC": f"({first_moc}-{first})/({slope}-{moc_slope})",
        "MOC, margin": f"({level}-{first_moc})/{moc_slope}",
    }
    corners = sheet.table(
        "Where the curve can bend",
        ("where", "MW"),
        [("LSL", f"={low}"), ("HSL", f"={high}")]
        + [(name, f"=MAX({low},MIN({high},{low}+IFERROR({mw},0)))") for name, mw in crossings.items()],
    )
    prices = (
        f"={first}+{slope}*({{MW}}-{low})",
        f"=MAX({level},{first_moc}+{moc_slope}*({{MW}}-{low}))",
        f"=MAX({{offer}},{floor})",
        f'=IF({mitigated}="yes",MIN({{floored}},{{cap}}),{{floored}})',
    )
    points = sheet.table(
        "The curve, point by point",
        ("MW", "offer", "cap", "floored", "capped"),
        [(f"=SMALL({corners.column('MW')},{n + 1})", *prices) for n in range(corners.size)],
    )

    sheet.part("Expected")
    rows = [(f"={points.cell(n, 'MW')}", f"={points.cell(n, 'capped')}") for n in range(points.size)]
    sheet.table("curve", ("MW", "price"), rows)


def _esr(sheet: Sheet) -> None:
    sheet.part("Inputs")
    sheet.value("kind", "ESR")
    offer = sheet.table(
        "offer", ("MW", "price"), [(-80, 45), (0, "={price-1}"), (0, 700), (80, "={price-1}")]
    )
    sheet.value("LSL", f"={offer.cell(0, 'MW')}", "MW")
    mitigated = sheet.value("mitigation flag", "yes")
    moc = sheet.table("MOC", ("MW", "price"), [(0, 150)]).cell(0, "price")
    variable = sheet.value("mitigation variable", 0.01, "At most 0.01")
    reference = sheet.value("Reference LMP", 220, "$/MWh, from Step 1")

    sheet.part("Working")
    own = sheet.value("Mitigated Offer Floor of an ESR", -250, "4.4.9.4.2")
    floor = sheet.value("Lowest price", f"=MIN({reference},{own})")
    cap = sheet.value("Cap on the offer side", f"=MAX({reference}+{variable}*{moc},{moc})")
    bid = sheet.value("Price of charging", f"=MAX({offer.cell(0, 'price')},{floor})", "Not capped")
    floored = f"MAX({offer.cell(2, 'price')},{floor})"
    ask = sheet.value("Price of discharging", f'=IF({mitigated}="yes",MIN({floored},{cap}),{floored})')

    sheet.part("Expected")
    rows = [(f"={offer.cell(n, 'MW')}", f"={price}") for n, price in enumerate((bid, bid, ask, ask))]
    sheet.table("curve", ("MW", "price"), rows)


def build() -> Book:
    book = Book(
        "mitigation",
        "Mitigation in SCED's Step 2",
        "An offer is held above the lesser of the Reference LMP and its Mitigated Offer Floor. One that is "
        "subject to mitigation is also kept to the greater of its MOC and the Reference LMP plus a margin.",
    )
    before, under = ("6.5.7.3(10)(b)(i)", "2025-06-10"), ("6.5.7.3(14)(b)(i)", "2026-01-15")
    for name, title, (clause, rules), facts in (
        ("Before RTC", "The floor, and the MOC as the cap", before, ("coal", 35, "yes")),
        ("Margin", "The Reference LMP lifts part of the cap", under, ("combined cycle", 110, "yes")),
        ("Low price", "The Reference LMP lowers the floor", under, ("PV", -75, "yes")),
        ("Not subject", "Only the floor applies", under, ("wind", 35, "no")),
    ):
        _generator(book.case(name, title, [clause, "4.4.9.4.2(1)"], rules, "mitigated_offer_curve"), *facts)
    title = "Only the offer side of an ESR is capped"
    _esr(book.case("ESR", title, ["6.5.7.3(14)(b)(ii)"], "2026-01-15", "mitigated_offer_curve"))
    for name, (clause, rules), reference_lmp in (("Long before RTC", before, -23.61), ("Long", under, 44.37)):
        title = "Fourteen points against an MOC of ten"
        _long(book.case(name, title, [clause], rules, "mitigated_offer_curve"), reference_lmp)
    for name, day, kind, category in (
        ("Floor before RTC", "2025-12-04", "generation", "wind"),
        ("Floor of an ESR", "2025-12-05", "ESR", "other"),
    ):
        title = "The Mitigated Offer Floor of a category"
        _floor(book.case(name, title, ["4.4.9.4.2(1)"], day, "mitigated_offer_floor"), kind, category)
    return book
