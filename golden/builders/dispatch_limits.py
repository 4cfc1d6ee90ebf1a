"""The Resource Limit Calculator of 6.5.7.2, on telemetry with all its digits."""

from golden.kit import Book, Content, Sheet

_NAMES = (
    "kind",
    "status",
    "telemetered MW",
    "LSL",
    "HSL",
    "ramp up",
    "ramp down",
    "group capability",
    "forecast",
)
_CASES: dict[str, tuple[str, tuple[Content, ...]]] = {
    "Ramping": ("(2)(b) (3)(b)", ("non-IRR", "ON", 1216.37582, 402.3, 1375.6, 7.43, 11.86, 0, None)),
    "Narrow": ("(2)(b) (3)(b)", ("non-IRR", "ONOS", 45.77398, 41.7, 48.4, 7.43, 11.86, 0, None)),
    "Stopping": ("(2)(a)", ("non-IRR", "SHUTDOWN", 97.3711, 40.2, 176.9, 9.17, 6.28, 0, None)),
    "Starting": ("(3)(a)", ("non-IRR", "STARTUP", 12.40749, 40.2, 176.9, 3.17, 6.28, 0, None)),
    "Forecast": ("(2)", ("IRR", "ON", 139.90117, 0, 151.2, 30.24, 4.36, 0.4, 143.68)),
    "ESR": ("(4)(c) (5)(c)", ("ESR", "ON", -3.23489, -199.6, 203.4, 13.37, 8.64, 0, None)),
    "ESR on test": ("(4)(b) (5)(b)", ("ESR", "ONTEST", -41.88216, -199.6, 203.4, 13.37, 8.64, 0, None)),
    "Load": ("(6) (7)", ("load", "ONL", 239.76173, 12.5, 310.8, 9.52, 3.71, 0, None)),
}


def _limits(sheet: Sheet, facts: tuple[Content, ...]) -> None:
    sheet.part("Inputs")
    kind, status, output, lsl, hsl, up, down, capability, forecast = map(sheet.value, _NAMES, facts)

    sheet.part("Working")
    top = sheet.value("HSLTELEM", f'=IF(AND({kind}="IRR",{capability}>0),{forecast},{hsl})', "6.5.7.2(2)")
    rise = sheet.value(
        "Rise in five minutes", f'=5*IF({kind}="load",{down},{up})', "A load's is its ramp down"
    )
    fall = sheet.value("Fall in five minutes", f'=5*IF({kind}="load",{up},{down})')
    held = sheet.value("An ESR is held", f'=AND({kind}="ESR",OR({status}="ONHOLD",{status}="ONTEST"))')
    at = sheet.value("Where it would be held", f'=IF({status}="ONHOLD",0,MAX(MIN({output},{top}),{lsl}))')

    sheet.part("Expected")
    high = f'IF({status}="SHUTDOWN",{output}-{fall},MIN({output}+{rise},{top}))'
    low = f'IF({status}="STARTUP",{output}+{rise},MAX({output}-{fall},{lsl}))'
    sheet.value("HDL", f"=IF({held},{at},{high})", "MW")
    sheet.value("LDL", f"=IF({held},{at},{low})", "MW")


def build() -> Book:
    book = Book(
        "dispatch-limits",
        "High and Low Dispatch Limits",
        "A Resource can go as far as five minutes of ramping take it, within its sustained limits. Every "
        "sheet has the formulas of every kind and status.",
    )
    for name, (paragraphs, facts) in _CASES.items():
        clauses = [f"6.5.7.2{paragraph}" for paragraph in paragraphs.split()]
        title = f"A Resource of the kind {facts[0]} that is {facts[1]}"
        _limits(book.case(name, title, clauses, "2026-11-06", "dispatch_limits"), facts)
    return book
