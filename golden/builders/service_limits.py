"""3.16: the limits on RRS, ECRS and fast regulation."""

from golden.builders._made_up import Rows, figure, like, mixed, shares
from golden.kit import Book

BEFORE_RTC, LAST_DAY_BEFORE_RTC, RTC = "2025-06-10", "2025-12-04", "2026-01-15"
MW = "#,##0.00"
RRS_QSES: Rows = (
    ("Example North", 0.42, 510, 0, 260, 180),
    ("Example Coast", 0.355, 140, 0, 305.5, 290),
    ("Example West", 0.06, 130, 0, 45, 0),
)
ECRS_QSES: Rows = (
    ("Example North", 940.8, 420, 210),
    ("Example Coast", 795.2, 150, 180.5),
    ("Example West", 134.4, 90, 0),
)
BATTERIES: Rows = (
    ("Battery 1", 40, 20, 50, 12.5),
    ("Battery 2", 35, 19, 28.4, 25),
    ("Battery 3", 10, 10, 0, 0),
)


def _rrs(
    book: Book,
    name: str,
    title: str,
    rules: str,
    requirement: float,
    posted: float,
    ffr_maximum: float = 450,
    given: Rows = RRS_QSES,
) -> None:
    clauses = (
        ("3.16(2)(c)", "3.16(4)", "3.16(5)", "3.16(6)")
        if rules == RTC
        else ("3.16(2)(e)", "3.16(5)", "3.16(6)", "3.16(7)")
    )
    sheet = book.case(name, title, ("3.16(2)(b)", *clauses), rules, "rrs_limits")
    sheet.part("Inputs")
    total = sheet.value("RRS requirement", requirement, "MW")
    minimum = sheet.value("Posted PFR minimum", posted, "MW")
    most_ffr = sheet.value("FFR maximum", ffr_maximum, "MW")
    qses = sheet.table(
        "QSEs",
        ("Name", "LRS", "Self-arranged Load", "Self-arranged FFR", "Sold Load", "Sold FFR"),
        given,
    )
    sheet.part("Working")
    pfr = sheet.value("PFR minimum", f"=MAX({minimum},1150)", f"MW, {clauses[0]}", MW)
    room = sheet.value("Room above it", f"=MAX(0,{total}-{pfr})", f"MW, {clauses[1]}", MW)
    share = sheet.value("60% of the requirement", f"=0.6*{total}", f"MW, {clauses[1]}", MW)
    limit = sheet.value("The lesser", f"=MIN({room},{share})", f"MW, {clauses[3]}", MW)
    load = sheet.value(
        "All Load", f"=SUM({qses.column('Self-arranged Load')},{qses.column('Sold Load')})", "MW", MW
    )
    ffr = sheet.value(
        "All FFR", f"=SUM({qses.column('Self-arranged FFR')},{qses.column('Sold FFR')})", "MW", MW
    )
    sheet.part("Expected")
    sheet.value("PFR minimum", f"={pfr}", "MW", MW)
    sheet.value("Load and FFR limit", f"={limit}", "MW", MW)
    sheet.value("Load and FFR excess", f"=MAX(0,{load}+{ffr}-{limit})", "MW", MW)
    sheet.value("FFR excess", f"=MAX(0,{ffr}-{most_ffr})", "MW", MW)
    for label, base in (
        ("Self-arrangements", limit),
        ("Self-arrangements under interpretation rrs-load-ratio-share", room),
    ):
        rows = [
            (
                f"={qses.cell(n, 'Name')}",
                f"={qses.cell(n, 'LRS')}*{base}",
                f"=MAX(0,SUM({qses.row(n, 'Self-arranged Load', 'Self-arranged FFR')})-{{Limit}})",
            )
            for n in range(qses.size)
        ]
        sheet.table(label, ("Name", "Limit", "Excess"), rows, {"Limit": MW, "Excess": MW})


def _ecrs(
    book: Book,
    name: str,
    title: str,
    rules: str,
    percent: float,
    mw: float,
    requirement: float = 2240,
    given: Rows = ECRS_QSES,
) -> None:
    total_clause, own, sold = (
        ("3.16(7)", "3.16(8)", "3.16(9)") if rules == RTC else ("3.16(8)", "3.16(9)", "3.16(10)")
    )
    sheet = book.case(name, title, (total_clause, own, sold), rules, "ecrs_limits")
    sheet.part("Inputs")
    total = sheet.value("ECRS requirement", requirement, "MW")
    percent_limit = sheet.value("Percent limit", percent, "%")
    mw_limit = sheet.value("MW limit", mw, "MW")
    qses = sheet.table(
        "QSEs",
        ("Name", "Obligation", "Self-arranged Load", "Sold Load"),
        given,
    )
    sheet.part("Working")
    limit = sheet.value(
        "The least of the three limits",
        f"=MIN(0.5*{total},{percent_limit}/100*{total},{mw_limit})",
        f"MW, {sold}",
        MW,
    )
    share = sheet.value("Share of an obligation", f"={limit}/{total}", own, "0.00%")
    load = sheet.value(
        "All Load", f"=SUM({qses.column('Self-arranged Load')},{qses.column('Sold Load')})", "MW", MW
    )
    sheet.part("Expected")
    sheet.value("Load limit", f"={limit}", "MW", MW)
    sheet.value("Load excess", f"=MAX(0,{load}-{limit})", "MW", MW)
    rows = [
        (
            f"={qses.cell(n, 'Name')}",
            f"={share}*{qses.cell(n, 'Obligation')}",
            f"=MAX(0,{qses.cell(n, 'Self-arranged Load')}-{{Limit}})",
        )
        for n in range(qses.size)
    ]
    sheet.table("Self-arrangements", ("Name", "Limit", "Excess"), rows, {"Limit": MW, "Excess": MW})


def _fast_regulation(
    book: Book, name: str, title: str, rules: str, reduced: tuple[float | str, float], given: Rows
) -> None:
    sheet = book.case(name, title, ("3.16(11)", "3.16(12)", "3.16(13)"), rules, "fast_regulation_limits")
    sheet.part("Inputs")
    reduced_up = sheet.value("Reduced up limit", reduced[0], "MW, or none")
    reduced_down = sheet.value("Reduced down limit", reduced[1], "MW, or none")
    resources = sheet.table(
        "Resources",
        ("Name", "FRRS-Up", "FRRS-Down", "Reg-Up award", "Reg-Down award"),
        given,
    )
    sheet.part("Expected")
    up = sheet.value("Up limit", f"=IF(ISNUMBER({reduced_up}),MIN(65,{reduced_up}),65)", "MW, 3.16(11)", MW)
    down = sheet.value(
        "Down limit", f"=IF(ISNUMBER({reduced_down}),MIN(35,{reduced_down}),35)", "MW, 3.16(12)", MW
    )
    rows = [
        (
            f"={resources.cell(n, 'Name')}",
            f"=MIN({resources.cell(n, 'FRRS-Up')},{resources.cell(n, 'Reg-Up award')})",
            f"=MIN({resources.cell(n, 'FRRS-Down')},{resources.cell(n, 'Reg-Down award')})",
        )
        for n in range(resources.size)
    ]
    allowances = sheet.table("Allowances", ("Name", "Up", "Down"), rows, {"Up": MW, "Down": MW})
    sheet.value("Up excess", f"=MAX(0,SUM({allowances.column('Up')})-{up})", "MW", MW)
    sheet.value("Down excess", f"=MAX(0,SUM({allowances.column('Down')})-{down})", "MW", MW)


def _rrs_market(count: int) -> Rows:
    """A QSE that self-arranges FFR stays within its limit, so that both readings of that limit agree."""
    rows = []
    for n, share in enumerate(shares(count, 1, 8)):
        k, allowed = like(n), 1500 * share
        load = figure(k, 1, 0.2 * allowed, (1.4 if k % 2 else 0.6) * allowed, 1)
        ffr = 0 if k % 2 else figure(k, 2, 0, 0.3 * allowed, 1)
        sold = (figure(k, 3, 0.1, 900 / count, 1), figure(k, 4, 0.1, 900 / count, 1))
        rows.append((f"QSE{n + 1}", share, load, ffr, *sold))
    return mixed(rows)


def _ecrs_market(count: int) -> Rows:
    rows = [
        (f"QSE{n + 1}", owed, figure(like(n), 1, 0, 0.6 * owed, 1), figure(like(n), 2, 0.1, 800 / count, 1))
        for n, owed in enumerate(shares(count, 2240.6, 5))
    ]
    return mixed(rows)


def _fleet(count: int) -> Rows:
    return mixed(
        [
            (f"Battery {n + 1}", *(figure(like(n), column, 0.1, 2.4, 1) for column in range(4)))
            for n in range(count)
        ]
    )


def build() -> Book:
    book = Book(
        "service-limits",
        "Limits on RRS, ECRS and fast regulation (3.16)",
        "How much of each service may come from Load Resources, FFR and FRRS in one hour, and how much each "
        "QSE may self-arrange. Companies and figures are made up.",
    )
    _rrs(book, "RRS", "The room above the PFR minimum is the limit", BEFORE_RTC, 2875, 1365)
    _rrs(book, "RRS at 60%", "60% is the limit, and the posted minimum is too low", BEFORE_RTC, 3178, 1100)
    _rrs(book, "RRS under RTC+B", "The same limits in the renumbered paragraphs", RTC, 2920, 1377)
    _ecrs(book, "ECRS", "Half of the requirement is the limit", BEFORE_RTC, 55, 1500)
    _ecrs(book, "ECRS reduced", "ERCOT's percentage is the limit", BEFORE_RTC, 40, 1500)
    _ecrs(book, "ECRS under RTC+B", "ERCOT's MW are the limit", RTC, 45, 850)
    title = "Fast regulation within awards, with a reduced limit downwards"
    _fast_regulation(book, "Fast regulation", title, BEFORE_RTC, ("none", 30), BATTERIES)
    for rules, count, when in ((RTC, 250, "under RTC+B"), (LAST_DAY_BEFORE_RTC, 120, "before RTC+B")):
        title = f"Every QSE of the market, {when}"
        _rrs(book, f"RRS, {count} QSEs", title, rules, 2875.3, 1365.4, 449.6, _rrs_market(count))
        percent = 37.125 if rules == RTC else 45
        _ecrs(book, f"ECRS, {count} QSEs", title, rules, percent, 871.3, 2240.6, _ecrs_market(count))
    title = "A fleet of batteries on the last day of fast regulation"
    _fast_regulation(book, "Fast regulation, 120", title, LAST_DAY_BEFORE_RTC, (61.7, 33.4), _fleet(120))
    return book
