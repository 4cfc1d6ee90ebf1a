"""One constraint with a Shift Factor at each of hundreds of buses, for each operation that runs SCED."""

from datetime import datetime

from golden.kit import Book, Content, Sheet

_BUSES = tuple(f"B{n * 7 % 240 + 1}" for n in range(240))


def _switched_network(sheet: Sheet) -> str:
    """A star whose one limited line an EAP replaces. Returns the condition that the EAP is in place."""
    now = sheet.value("run time", datetime(2026, 11, 6, 19, 35))
    sheet.table("buses", ("bus", "load"), [(bus, 5.2) for bus in _BUSES])
    lines = [(f"L{n}", _BUSES[0], bus, 0.0317, None) for n, bus in enumerate(_BUSES[1:], 1)]
    weak = ("Weak", _BUSES[0], _BUSES[-1], 0.0426, 10.5)
    sheet.table("branches", ("branch", "from", "to", "reactance", "limit"), [*lines, weak])
    sheet.value("normally open", lines[-1][0])
    plan = ("Swap", "EAP", "yes", "Weak", lines[-1][0], datetime(2026, 11, 6, 6), datetime(2026, 11, 16, 18))
    plans = sheet.table("plans", ("plan", "kind", "modeled", "opens", "closes", "starts", "ends"), [plan])
    period = f"{now}>={plans.cell(0, 'starts')},{now}<{plans.cell(0, 'ends')}"
    return f'=AND({plans.cell(0, "modeled")}="yes",{period})'


def _interface(sheet: Sheet, operation: str) -> None:
    sheet.part("Inputs")
    load = sheet.value("GTBD", 1248.372, "MW")
    if operation == "sced_projection":
        load = sheet.table("Load forecast", ("MW",), [(1261.537,), (1274.918,), (1290.246,)]).cell(-1, "MW")
    in_place = _switched_network(sheet) if operation == "sced_with_plans" else ""
    rows = [("Plains", _BUSES[0], 0, 1500.5), ("Harbor", _BUSES[-1], 0, 1500.5)]
    units = sheet.table("Resources", ("Resource", "bus", "LSL", "HSL"), rows)
    prices = []
    for n, level in enumerate((21.37, 58.94)):
        points: list[tuple[Content, Content]] = [(0, level), (f"={units.cell(n, 'HSL')}", "={price-1}")]
        prices.append(sheet.table(f"offer of {rows[n][0]}", ("MW", "price"), points).cell(0, "price"))
    cheap, dear = prices
    limit = sheet.table("constraints", ("constraint", "limit"), [("Export", 312.7)]).cell(0, "limit")
    falling = [(bus, round(0.41273 - 0.00287 * n, 5)) for n, bus in enumerate(_BUSES)]
    factors = sheet.table("Shift Factors of Export", ("bus", "Shift Factor"), falling)

    sheet.part("Working")
    places = (f"MATCH({units.cell(n, 'bus')},{factors.column('bus')},0)" for n in (0, 1))
    plains, harbor = (
        sheet.value(f"Shift Factor of {row[0]}", f"=INDEX({factors.column('Shift Factor')},{place})")
        for row, place in zip(rows, places, strict=True)
    )
    relief = sheet.value(
        "Harbor's MW", f"=({plains}*{load}-{limit})/({plains}-{harbor})", "To meet the limit"
    )
    shadow = sheet.value("Shadow Price", f"=({dear}-{cheap})/({plains}-{harbor})")
    price = sheet.value("System Lambda", f"={cheap}+{plains}*{shadow}")

    sheet.part("Proof")
    hsl = f"MIN({units.column('HSL')})"
    sheet.value("Both Resources are between their limits", f"=AND({relief}>0,{relief}<{load},{load}<{hsl})")
    sheet.value(
        "No cap, floor or penalty is reached", f"=AND({shadow}>0,{shadow}<5251,{cheap}>-50,{dear}<250)"
    )
    if in_place:
        sheet.value("The EAP has replaced the only line with a limit", in_place)

    sheet.part("Expected")
    results = {"System Lambda": f"={price}", "Base Point of Harbor": f"={relief}"}
    if operation == "sced_projection":
        sheet.table("intervals include", ("minutes ahead", *results), [(15, *results.values())])
    else:
        for name, formula in results.items():
            sheet.value(name, formula, number_format="#,##0.00")
    sheet.value("Feasible and optimal", "yes")


def build() -> Book:
    book = Book(
        "wide-constraint",
        "A constraint that reaches every bus",
        "The cheap Resource is at the first of 240 buses, and the dear one at the last. The dear one "
        "gives just enough to keep the constraint at its limit.",
    )
    for name, clause, operation in (
        ("SCED", "6.5.7.3(14)(b)(iv)", "sced"),
        ("Projection", "6.5.7.3(15)", "sced_projection"),
        ("With a plan", "2.1-Extended-Action-Plan", "sced_with_plans"),
    ):
        _interface(book.case(name, "240 Shift Factors", [clause], "2026-11-06", operation), operation)
    return book
