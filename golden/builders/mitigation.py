"""The offers of SCED's Step 2, between their floor and their cap."""

from golden.kit import Book, Sheet

_FLOORS = {
    "nuclear": -250, "hydro": -250, "coal": -20, "lignite": -20, "combined cycle": -20, "steam": -20,
    "combustion turbine": -20, "QF": -50, "wind": -100, "PV": -50, "other": -50,
}  # fmt: skip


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
    floors = sheet.table("Mitigated Offer Floors, 4.4.9.4.2", ("category", "floor"), list(_FLOORS.items()))
    own = sheet.value(
        "Its floor", f"=INDEX({floors.column('floor')},MATCH({kind},{floors.column('category')},0))"
    )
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
    return book
