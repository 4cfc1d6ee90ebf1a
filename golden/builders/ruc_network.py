"""5.5.2: RUC on a long corridor, where the last contingency and the last generic constraint bind."""

from golden.kit import Book, Content

Rows = list[list[Content]]
_BUSES = [f"Bus {n}" for n in range(1, 121)]


def _corridor(book: Book, name: str, day: str, paragraphs: str) -> None:
    clauses = [f"5.5.2{paragraph}" for paragraph in paragraphs.split()]
    sheet = book.case(name, "Double circuits join 120 buses in a row", clauses, day, "ruc_commitment")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    sheet.value("energy scaling", 0.1, "In percent")
    sheet.value("1HRLESSCOSTSCALING", 20, "In percent")
    buses = sheet.table("buses", ("bus", "load"), [[bus, int(bus == _BUSES[-1])] for bus in _BUSES])
    sections = range(len(_BUSES) - 1)
    circuits: Rows = [
        [f"{n + 1}{side}", *_BUSES[n : n + 2], 0.0087, 1_341.3 if n < sections[-1] else 641.3]
        for n in sections
        for side in "AB"
    ]
    branches = sheet.table("branches", ("branch", "from", "to", "reactance", "limit"), circuits)
    sheet.table(
        "contingencies", ("contingency", "branches"), [[f"Loss {n + 1}", f"{n + 1}A"] for n in sections]
    )
    slack: Rows = [[f"Export {n + 1}", 2_250.3, f"{bus}: 0.5"] for n, bus in enumerate(_BUSES[:110])]
    limits = sheet.table(
        "constraints", ("constraint", "limit", "Shift Factors"), [*slack, ["West", 471.6, None]]
    )
    falling: Rows = [[bus, round(0.0079 * n, 4)] for n, bus in enumerate(reversed(_BUSES))]
    factors = sheet.table("Shift Factors of West", ("bus", "factor"), falling)
    rows: Rows = [
        ["Far", _BUSES[0], 0, 900.3, 21.27],
        ["Near", _BUSES[59], 0, 900.3, 31.43],
        ["Local", _BUSES[-1], 0, 900.3, 96.14],
    ]
    units = sheet.table("Resources", ("Resource", "bus", "LSL", "HSL", "MOC"), rows)
    sheet.table("COP", ("resource", "first hour", "status"), [[row[0], 19, "ON"] for row in rows])
    load = sheet.table("forecast", ("hour", "load"), [[19, 1_203.7]]).cell(0, "load")

    sheet.part("Working")
    far, near = (
        sheet.value(
            label, f"=SUMIF({factors.column('bus')},{units.cell(n, 'bus')},{factors.column('factor')})"
        )
        for n, label in enumerate(("Far's Shift Factor on West", "Near's Shift Factor on West"))
    )
    imports = sheet.value("What the last circuit can carry alone", f"={branches.cell(-1, 'limit')}", "MW")
    formulas = (
        f"=({limits.cell(-1, 'limit')}-{near}*{imports})/({far}-{near})",
        f"={imports}-{{MW-1}}",
        f"={load}-{imports}",
    )
    outputs = sheet.table("With both limits reached", ("MW",), [[formula] for formula in formulas])
    cheap, middle, dear = (units.cell(n, "MOC") for n in range(units.size))
    worth = sheet.value("What a MW of West is worth", f"=({middle}-{cheap})/({far}-{near})", "Before scaling")

    sheet.part("Proof")
    mw = outputs.column("MW")
    sheet.value("Each unit is between its limits", f"=AND(MIN({mw})>0,MAX({mw})<MIN({units.column('HSL')}))")
    sheet.value("Both limits are worth reaching", f"=AND({worth}>0,{dear}-{middle}>{worth}*{near})")
    sheet.value("No other circuit is weaker", f"=MIN({branches.column('limit')})={imports}")
    others = f"{limits.cell(0, 'limit')}:{limits.cell(-2, 'limit')}"
    sheet.value("No other constraint is reached", f"=MIN({others})>{imports}")
    sheet.value("All Load is at the last bus", f"=SUM({buses.column('load')})={buses.cell(-1, 'load')}")

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    expected: Rows = [[row[0], 19, f"={outputs.cell(n, 'MW')}"] for n, row in enumerate(rows)]
    sheet.table("projections", ("resource", "hour", "MW"), expected)


def build() -> Book:
    about = "Section 5.5.2. Two limits settle the output of three units, and the proof says when that holds."
    book = Book("ruc-network", "RUC on a long corridor", about)
    _corridor(book, "Before RTC+B", "2025-12-04", "(11)(b) (11)(b)(i) (11)(b)(ii)")
    _corridor(book, "Under RTC+B", "2026-08-18", "(19)(c) (19)(c)(i) (19)(c)(ii)")
    return book
