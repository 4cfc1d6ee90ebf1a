"""6.5.7.3(5): proxy Ancillary Service Offers, and their floors."""

from collections.abc import Sequence

from golden.kit import Book, Content

SERVICES = ("Reg-Up", "RRS", "ECRS", "Non-Spin", "Reg-Down")
Rows = list[list[Content]]


def ancillary_offer(
    book: Book, name: str, rules: str, facts: dict[str, Content], amounts: Sequence[float], offered: Rows
) -> None:
    """`facts` are the Resource's kind and limits, and `amounts` the floors of `SERVICES`."""
    clauses = [f"6.5.7.3(5){item}" for item in ("(a)", "(b)(i)", "(b)(ii)", "(b)(iii)", "(b)(iv)")]
    sheet = book.case(name, "Proxy Ancillary Service Offer prices", clauses, rules, "proxy_ancillary_offer")
    sheet.part("Inputs")
    given = {label: sheet.value(label, content) for label, content in facts.items()}
    sheet.value("qualified services", ", ".join(SERVICES))
    floors = sheet.table("floors", ("service", "floor"), list(zip(SERVICES, amounts, strict=True)))
    submitted = sheet.table("submitted prices", ("service", "price"), offered)
    sheet.part("Working")
    highest = f"=SUMPRODUCT(MAX(({submitted.column('service')}={{service}})*{submitted.column('price')}))"
    own = sheet.table(
        "Each service alone",
        ("service", "floor", "highest submitted", "greater"),
        [
            [service, f"={floors.cell(n, 'floor')}", highest, "=MAX({floor},{highest submitted})"]
            for n, service in enumerate(SERVICES)
        ],
    )
    reg_up, rrs, ecrs, non_spin, reg_down = (own.cell(n, "greater") for n in range(5))
    sheet.part("Expected")
    below = f"-{given['LSL']}" if facts.get("kind") == "ESR" else ""
    sheet.value("quantity", f"={given.get('MPC') or given['HSL']}{below}", "MW")
    prices = (
        f"{reg_up},{ecrs},{non_spin}",
        f"{rrs},{ecrs},{non_spin}",
        f"{ecrs},{non_spin}",
        non_spin,
        reg_down,
    )
    sheet.table(
        "prices", ("service", "price"), [[s, f"=MAX({p})"] for s, p in zip(SERVICES, prices, strict=True)]
    )


def segments(dearest: Sequence[float]) -> Rows:
    """Five segments of each service, interleaved. The dearest of each comes last."""
    shares = (0.31, 0.07, 0.88, 0.52, 1)
    return [[s, round(share * top, 2)] for share in shares for s, top in zip(SERVICES, dearest, strict=True)]


def stairs(start: int, steps: int, top: float, foot: float) -> Rows:
    """A demand curve that is level up to `start` MW, and then falls in steps of 1 MW from `top` to `foot`."""
    prices = [round(top * (foot / top) ** (n / steps), 2) for n in range(steps + 1)]
    falling: Rows = [[start + n + side, prices[n + 1]] for n in range(steps) for side in (0, 1)]
    return [[0, top], [start, top], *falling]


def proxy_floors(book: Book, name: str, rules: str, plans: dict[str, tuple[float, Rows]]) -> None:
    """`plans` holds each service's MW in the plan, and its demand curve."""
    clauses = [f"6.5.7.3(5)(c){item}" for item in ("", "(i)", "(ii)", "(iii)", "(iv)", "(v)")]
    sheet = book.case(
        name, "Proxy offer floors, from the demand curves", clauses, rules, "proxy_ancillary_floors"
    )
    sheet.part("Inputs")
    plan = sheet.table("services", ("service", "plan"), [[service, mw] for service, (mw, _) in plans.items()])
    rows: Rows = []
    for n, (service, (_, points)) in enumerate(plans.items()):
        curve = sheet.table(f"demand curve of {service}", ("MW", "price"), points)
        ends = [f"=INDEX({curve.column(c)},{{Pair}}{more})" for c in curve.columns for more in ("", "+1")]
        price = "={From $}+({To $}-{From $})*({95% of the plan}-{From MW})/({To MW}-{From MW})"
        pair = f"=MATCH({{95% of the plan}},{curve.column('MW')},1)"
        rows.append([service, f"=0.95*{plan.cell(n, 'plan')}", pair, *ends, price])
    sheet.part("Working")
    columns = ("service", "95% of the plan", "Pair", "From MW", "To MW", "From $", "To $", "Price")
    read = sheet.table("Each curve, read", columns, rows)
    sheet.part("Proof")
    for n, service in enumerate(plans):
        sheet.value(
            f"{service} is not read on a step",
            f"={read.cell(n, '95% of the plan')}>{read.cell(n, 'From MW')}",
        )
    sheet.part("Expected")
    floors = [[service, f"=MIN(2000,{read.cell(n, 'Price')})-0.01"] for n, service in enumerate(plans)]
    sheet.table("floors", ("service", "floor"), floors, {"floor": "#,##0.00"})
