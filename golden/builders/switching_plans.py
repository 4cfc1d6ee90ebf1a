"""Series reactors that modeled plans switch in, as they show in the LMPs of three buses."""

from datetime import datetime

from golden.kit import Book, Sheet

_LINES = (
    ("AC2", "A", "C", 0.04873, 2400, 2400),
    ("AB", "A", "B", 0.02146, 412.7, 468.3),
    ("BC", "B", "C", 0.03719, 2400, 2400),
    ("AC", "A", "C", 0.05284, 2400, 2400),
)


def _reactors(sheet: Sheet, run: datetime, eap_modeled: str) -> None:
    sheet.part("Inputs")
    gtbd = sheet.value("GTBD", 1873.462, "MW")
    now = sheet.value("run time", run)
    sheet.table("buses", ("bus", "load"), [("C", f"={gtbd}"), ("A", 0), ("B", 0)])
    columns = ("branch", "from", "to", "reactance", "limit", "emergency limit", "kV")
    lines = sheet.table("branches", columns, [(*line, 345) for line in _LINES])
    sheet.table("contingencies", ("contingency", "branches"), [("K1", "AC2")])
    units = sheet.table(
        "Resources", ("Resource", "bus", "LSL", "HSL"), [("G1", "A", 0, 2200), ("G2", "C", 0, 2200)]
    )
    cheap, dear = (
        sheet.table(
            f"offer of G{n + 1}", ("MW", "price"), [(0, price), (f"={units.cell(n, 'HSL')}", "={price-1}")]
        ).cell(0, "price")
        for n, price in enumerate((21.37, 58.94))
    )
    period = datetime(run.year, run.month, 1, 6), datetime(run.year, run.month, 28, 18)
    plans = sheet.table(
        "plans",
        ("plan", "kind", "modeled", "reactance of AB", "reactance of BC", "contingency", "starts", "ends"),
        [
            ("Relief", "AMP", "yes", 0.04431, None, "K1", None, None),
            ("Outage", "EAP", eap_modeled, None, 0.05362, None, *period),
        ],
    )

    sheet.part("Working")
    second, ab, bc, ac = (lines.cell(n, "reactance") for n in range(lines.size))
    within = f"{now}>={plans.cell(1, 'starts')},{now}<{plans.cell(1, 'ends')}"
    in_place = f'AND({plans.cell(1, "modeled")}="yes",{within})'
    bc = sheet.value(
        "Reactance of BC", f"=IF({in_place},{plans.cell(1, 'reactance of BC')},{bc})", "An EAP acts now"
    )
    after = f'=IF({plans.cell(0, "modeled")}="yes",{plans.cell(0, "reactance of AB")},{ab})'
    shares = (
        f"={{direct}}/({{direct}}+{{AB}}+{bc})",
        f"=-{bc}/({{direct}}+{{AB}}+{bc})",
        "={limit}/{from A}",
    )
    states = sheet.table(
        "Share of a MW sent to C that crosses AB",
        ("constraint", "direct", "AB", "limit", "from A", "from B", "most from A"),
        [
            ("AB", f"={ac}*{second}/({ac}+{second})", f"={ab}", f"={lines.cell(1, 'limit')}", *shares),
            ("AB after K1", f"={ac}", after, f"={lines.cell(1, 'emergency limit')}", *shares),
        ],
    )
    sent = sheet.value("G1's MW", f"=MIN({states.column('most from A')})")
    name, from_a, from_b = (
        sheet.value(label, f"=INDEX({states.column(column)},MATCH({sent},{states.column('most from A')},0))")
        for label, column in (
            ("What binds", "constraint"),
            ("Its share from A", "from A"),
            ("Its share from B", "from B"),
        )
    )
    shadow = sheet.value("Shadow Price", f"=({dear}-{cheap})/{from_a}")

    sheet.part("Proof")
    hsl = f"MIN({units.column('HSL')})"
    sheet.value("Both Resources are between their limits", f"=AND({sent}<{gtbd},{gtbd}<{hsl})")
    others = ",".join(lines.row(n, "limit", "emergency limit") for n in (0, 2, 3))
    sheet.value("No other line can be filled", f"={gtbd}<MIN({others})")
    sheet.value(
        "The Shadow Price is between zero and its cap", f"=AND({shadow}>0,{shadow}<4500)", "Attachment P"
    )
    sheet.value("Neither a floor nor a penalty is reached", f"=AND({cheap}>-50,{dear}<250)")

    sheet.part("Expected")
    sheet.table("Base Points", ("Resource", "MW"), [("G1", f"={sent}"), ("G2", f"={gtbd}-{sent}")])
    sheet.table(
        "LMP", ("bus", "price"), [("A", f"={cheap}"), ("B", f"={dear}-{from_b}*{shadow}"), ("C", f"={dear}")]
    )
    sheet.table("constraints include", ("constraint", "Shadow Price"), [(f"={name}", f"={shadow}")])
    sheet.value("Feasible and optimal", "yes")


def build() -> Book:
    book = Book(
        "switching-plans",
        "Modeled plans in SCED",
        "G1 at A serves the Load at C until AB is full, in the base case or after the loss of AC2. An AMP "
        "then puts a reactor into AB. An EAP, which needs NPRR1198, keeps one in BC for its period.",
    )
    both = ["3.10.7.4(3)", "2.1-Extended-Action-Plan"]
    for name, title, clauses, run, eap_modeled in (
        ("AMP", "A reactor after the contingency", both[:1], datetime(2025, 4, 1, 19, 35), "no"),
        ("AMP and EAP", "A second reactor for a period", both, datetime(2026, 11, 6, 19, 35), "yes"),
    ):
        _reactors(book.case(name, title, clauses, str(run.date()), "sced_with_plans"), run, eap_modeled)
    return book
