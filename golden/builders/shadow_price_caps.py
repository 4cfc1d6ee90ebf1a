"""Attachment P: the penalty curve, the generic caps, and those of irresolvable constraints and IROLs."""

from datetime import date

from golden.builders._constraint_margin import net_margin
from golden.builders._fleet import (
    GENERATOR,
    SIZE,
    cost_of_relief,
    fleet,
    generic_cap,
    name_of,
    row_of,
    shift_factor,
)
from golden.builders._long_lists import MONEY, Rows, out_of_order, spread
from golden.kit import Book, Content

BEFORE_RTC, UNDER_RTC = "2025-06-10", "2026-01-15"
_FIVE: Rows = [
    ["Peaker", GENERATOR, -0.047, "100 @ 168.3"],
    ["Steam", GENERATOR, -0.312, "100 @ 74.9"],
    ["Wind", GENERATOR, 0.41, "100 @ 35"],
    ["Remote", GENERATOR, -0.012, "100 @ 96"],
    ["Battery", "ESR", -0.029, "100 @ 118.5"],
]
_FIVE_EXPORTING: Rows = [
    ["Wind", 0.62, 480, 0, -100],
    ["Coal", 0.18, 760, 310, -20],
    ["Battery", 0.44, 150, -150, -250],
    ["Gas", 0.27, 540, 220, -50],
    ["Remote", 0.06, 900, 300, -50],
]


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


def _generic(book: Book) -> None:
    sheet = book.case(
        "Generic", "The cap of an N-1 constraint", ["22P-3.5"], UNDER_RTC, "generic_shadow_price_cap"
    )
    sheet.part("Inputs")
    kind, kv = sheet.value("kind", "contingency", "Or base case, or voltage"), sheet.value("kV", 138)
    sheet.part("Expected")
    sheet.value("Shadow Price cap", f"={generic_cap(kind, kv)}", "$/MW", MONEY)


def _derived(book: Book) -> None:
    title = "A cap from a threshold, and a whole market's inefficient Resources"
    sheet = book.case("Derived", title, ["22P-3.2", "22P-3.4(c)"], UNDER_RTC, "derived_shadow_price_cap")
    sheet.part("Inputs")
    threshold = sheet.value("efficiency threshold", 7.25, "%")
    component = sheet.value("congestion component", 512.37, "$/MWh")
    rows: Rows = [[name_of(n), shift_factor(n)] for n in range(SIZE - 2)]
    rows = [*out_of_order(rows), ["EDGE_CT1", 0.07251], ["EDGE_CT2", -0.07249]]
    given = sheet.table("Shift Factors", ("Resource", "Shift Factor"), rows)
    sheet.part("Working")
    pairs = ([given.cell(n, column) for column in given.columns] for n in range(given.size))
    rows = [[f'=IF(ROUND(100*ABS({factor}),9)<{threshold},{name}&"; ","")'] for name, factor in pairs]
    below = sheet.table("Below the threshold", ("Resource",), rows).column("Resource")
    sheet.part("Expected")
    sheet.value("Shadow Price cap", f"={component}/({threshold}/100)", "$/MW", MONEY)
    sheet.value("inefficient Resources", f"=CONCAT({below})")


def _irresolvable(book: Book, name: str, rules: str, kv: float, resources: Rows) -> None:
    clauses = [f"22P-{part}" for part in ("3.6.1(C)", "3.6.1(D)", "3.6.2(E)", "3.6.2(F)", "3.6.2(G)")]
    title = f"An irresolvable constraint at {kv:g} kV"
    sheet = book.case(name, title, clauses, rules, "irresolvable_shadow_price_cap")
    sheet.part("Inputs")
    kind, voltage = sheet.value("kind", "contingency"), sheet.value("kV", kv)
    given = sheet.table("Resources", ("Resource", "kind", "Shift Factor", "MOC"), resources)
    sheet.part("Working")
    e = sheet.value("Generic cap", f"={generic_cap(kind, voltage)}", "$/MW, 22P-3.5")
    lcap, names = sheet.value("LCAP", 2000, "$/MWh"), given.column("Resource")
    readings = []
    for storage in (True,) if rules == UNDER_RTC else (False, True):
        which = ", with ESRs" if storage else ""
        c = sheet.value(f"Row of Resource C{which}", f"={row_of(given, 'MAX', storage)}", "22P-3.6.1(C)")
        d = sheet.value(f"Row of Resource D{which}", f"={row_of(given, 'MIN', storage)}", "22P-3.6.1(D)")
        cost = cost_of_relief(sheet, given, c, which)
        readings.append(
            {
                "Resource C": f"=INDEX({names},{c})",
                "Resource D": f"=INDEX({names},{d})",
                "F": f"=MAX({cost},2000)",
                "G": f"=MAX({cost},{lcap})",
                "Shadow Price cap": f"=MIN({e},MAX({cost},2000))",
                "lowered cap": f"=MIN(2000,MAX({cost},{lcap}))",
            }
        )
    sheet.part("Expected")
    sheet.value("E", f"={e}", number_format=MONEY)
    for label, formula in readings[0].items():
        sheet.value(label, formula, number_format=MONEY)
        for other in readings[1:]:
            sheet.value(f"{label} under interpretation esr-as-resource-c-or-d", other[label], "", MONEY)


def _net_margin(book: Book) -> None:
    clauses = ["22P-3.6.3(2)", "22P-3.6.3(3)"]
    sheet = book.case("Net margin", "A constraint's net margin", clauses, UNDER_RTC, "constraint_net_margin")
    sheet.part("Inputs")
    trigger = sheet.value("trigger day", date(2026, 3, 2))
    opening = sheet.value("opening margin", 93120.5, "$/MW")
    resources = sheet.table("Resources", ("Resource", "Shift Factor"), [["Steam", -0.312]])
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
    net_margin(sheet, trigger, opening, (resources, fuel, given), 3, None)


def _exporting() -> Rows:
    """The last is Resource H. With it, five others complete the bias by 0.2 MW, and two of them are twins."""
    rows: Rows = [
        [name_of(n), shift_factor(n), spread(n, 60, 700, 1), spread(n + 1, 0, 55, 1), (-20, -50, -100)[n % 3]]
        for n in range(SIZE - 6)
    ]
    rows += [
        ["MESA_WIND1", 0.71268, 210.4, 0.6, -100],
        ["MESA_WIND2", 0.71268, 210.4, 0.6, -100],
        ["MESA_BESS1", 0.66412, 100.4, -100.4, -250],
        ["DRAW_ST1", 0.64077, 412.4, 181.6, -20],
        ["DRAW_SOLAR", 0.61344, 180.4, 0.6, -50],
        ["DRAW_CT1", 0.61339, 96.4, 38.6, -20],
    ]
    return out_of_order(rows)


def _irol(book: Book, name: str, rules: str, bias_mw: float, resources: Rows) -> None:
    sheet = book.case(name, "Cap B of an IROL", ["22P-3.7", "22P-3.7(B)"], rules, "irol_shadow_price_cap")
    sheet.part("Inputs")
    sheet.value("sufficiency of the generic cap", "no")
    bias = sheet.value("frequency bias", bias_mw, "MW per 0.1 Hz")
    columns = ("Resource", "Shift Factor", "seasonal HSL", "seasonal LSL", "Mitigated Offer Floor")
    given = sheet.table("Resources", columns, resources)
    factors, high, low = (given.column(column) for column in columns[1:4])
    sheet.part("Working")
    if rules == UNDER_RTC:
        top = sheet.value(
            "Power Balance Penalty", "=5000+2000+4052.01", "VOLL + RTSWCAP + $4,052.01, 22P-4.1"
        )
    else:
        top = sheet.value("Power Balance Penalty", "=5000+1", "HCAP + $1, 22P-4.3")

    def so_far(factor: str) -> str:
        return f"=IF({factor}<0.1,0,ROUND(SUMPRODUCT(({factors}>={factor})*({high}-{low})),6))"

    rows: Rows = [[so_far(given.cell(n, "Shift Factor"))] for n in range(given.size)]
    sums = sheet.table("From the highest Shift Factor down", ("Range so far",), rows).column("Range so far")
    reached = f'MAXIFS({factors},{sums},">="&ABS({bias}))'
    factor = sheet.value(
        "Resource H's Shift Factor", f'=IF({reached}>0,{reached},MINIFS({factors},{factors},">=0.1"))'
    )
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
    _irresolvable(book, "Irresolvable", BEFORE_RTC, 138, _FIVE)
    _irresolvable(book, "Irresolvable, RTC+B", UNDER_RTC, 345, _FIVE)
    _irresolvable(
        book, "Irresolvable, whole market", UNDER_RTC, 345, [[*unit] for unit in fleet(-0.02013, 61.37)]
    )
    _net_margin(book)
    _irol(book, "IROL", BEFORE_RTC, -1040, _FIVE_EXPORTING)
    _irol(book, "IROL, RTC+B", UNDER_RTC, -1040, _FIVE_EXPORTING)
    _irol(book, "IROL, whole market", UNDER_RTC, -1088.6, _exporting())
    _generic(book)
    _derived(book)
    return book
