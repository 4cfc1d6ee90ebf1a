"""Registering a split (10.3.2.1), integrating its signals (10.3.2.1.4), and Resource IDs (2.1)."""

from golden.builders._made_up import Rows, cells, day_of_the_rules, figure, mixed, only_if, shares
from golden.kit import Book, Content

TODAY = "2026-01-15"


def build() -> Book:
    book = Book(
        "split-resources",
        "Split Generation Resources and Resource IDs",
        "10.3.2.1, 10.3.2.1.1, 10.3.2.1.4 and the definition of a Resource ID. A blank row under Expected is "
        "no row of the answer. Companies and figures are made up.",
    )
    _registration(book, "Twelve owners", "Twelve owners share the capacity", "yes")
    _registration(book, "Last owner unsigned", "The last of twelve owners has not signed", "no")
    _signals(book)
    _resource_ids(book, "Resource IDs", "The register of 400 meters and Resources", TODAY, 400)
    _resource_ids(book, "Resource IDs, before", "A register before NPRR1212", "2024-07-31", 120)
    return book


def _registration(book: Book, name: str, title: str, last_signed: str) -> None:
    sheet = book.case(name, title, [f"10.3.2.1({n})" for n in (1, 2, 3)], TODAY, "split_registration")
    sheet.part("Inputs")
    ownership = sheet.value("ownership", "joint", "sole, joint, IRR, San Miguel or Gibbons Creek")
    capacity = sheet.value("capacity", 353.725, "MW")
    documents = sheet.value("documents submitted", "yes")
    approved = sheet.value("agreement approved", "yes")
    method = sheet.value("method", "Real-Time signals", "or static ratio")
    # Equal twelfths, which to two decimals would not add up.
    owned = [8.3333] * 11 + [8.3337]
    rows = [
        (f"UNIT{n + 1}", f"Q{max(n, 1)}", share, owned[n], last_signed if n == 11 else "yes")
        for n, share in enumerate([3.4567, 3.4567, *shares(10, 100 - 2 * 3.4567, 4)])
    ]
    parts = sheet.table("parts", ("name", "QSE", "capacity share", "ownership share", "signed"), mixed(rows))

    def short(column: str) -> str:
        return f"=OR(COUNT({parts.column(column)})<{parts.size},ROUND(SUM({parts.column(column)}),9)<>100)"

    sheet.part("Working")
    found = {
        "not jointly owned": f'={ownership}="sole"',
        "capacity not allocated": short("capacity share"),
        "ownership not fixed": short("ownership share"),
        "documents missing": f'={documents}="no"',
        "agreement not approved": f'={approved}="no"',
        "agreement not executed": f'=COUNTIF({parts.column("signed")},"no")>0',
        "no Real-Time signals": f'={method}="static ratio"',
    }
    faults = sheet.table("Conditions", ("fault", "found"), list(found.items()))

    sheet.part("Expected")
    allowed = sheet.value("allowed", f"=NOT(OR({faults.column('found')}))")
    listed = [only_if(faults.cell(n, "found"), faults.cell(n, "fault")) for n in range(faults.size)]
    sheet.table("faults", ("fault",), listed)
    capacities = [
        only_if(allowed, parts.cell(n, "name"), f"{capacity}*{parts.cell(n, 'capacity share')}/100")
        for n in range(parts.size)
    ]
    sheet.table("capacities", ("name", "MW"), capacities)


def _signals(book: Book) -> None:
    clauses = ["10.3.2.1.1(2)", "10.3.2.1.4(1)"]
    title = "A quarter of an hour of scans, every two or four seconds"
    sheet = book.case("Scans", title, clauses, TODAY, "split_signal_integration")
    # UNIT2 and UNIT3 own equal shares, and send the same signal.
    sent = {"UNIT1": (2, 610), "UNIT2": (4, 180), "UNIT3": (4, 180), "UNIT4": (2, 95), "UNIT5": (2, 240)}
    rows = [
        (part, second, round(mw + second / 30 + figure(second, 1, -4, 4, 3), 3))
        for part, (cycle, mw) in sent.items()
        for second in range(0, 900, cycle)
    ]
    sheet.part("Inputs")
    scans = sheet.table("scans", ("part", "second", "MW"), mixed(rows))

    sheet.part("Working")
    seconds, worked = scans.column("second"), []
    for part, second, mw in (cells(scans, n).values() for n in range(scans.size)):
        of_part = f"{scans.column('part')},{part},{seconds}"
        following = f"SUMIFS({scans.column('MW')},{of_part},{{next scan}})"
        worked.append(
            [
                f'=MINIFS({seconds},{of_part},">"&{second})',
                f"={mw}*(IF({{next scan}}=0,900,{{next scan}})-{second})",
                f"=IF({{next scan}}=0,{{held}},({mw}+{following})/2*({{next scan}}-{second}))",
            ]
        )
    cycles = sheet.table("Each cycle, in MW times seconds", ("next scan", "held", "straight line"), worked)

    sheet.part("Expected")
    readings = {"signal": "held", "signal under interpretation integrating-a-signal": "straight line"}
    for label, column in readings.items():
        total = f"=SUMIFS({cycles.column(column)},{scans.column('part')},{{part}})/3600"
        sheet.table(label, ("part", "MWh"), [(part, total) for part in sent])


def _register(count: int, takers: tuple[str, ...], others: tuple[str, ...]) -> Rows:
    """Few rows are at fault. The last has the RID of the first."""
    rows: list[tuple[Content, ...]] = []
    for n in range(count):
        takes = n % 5 != 3
        kind = takers[n % len(takers)] if takes else others[n % len(others)]
        rid = f"RID{n % (count - 1) + 1}" if takes != (n % 37 == 18) else "none"
        rows.append((f"SITE{n + 1}", kind, rid))
    return mixed(rows)


def _resource_ids(book: Book, name: str, title: str, rules: str, count: int) -> None:
    sheet = book.case(name, title, ["2.1-Resource-ID"], rules, "resource_id_check")
    kinds = (("EPS Meter", "SOG meter"), ("Resource",))
    sheet.part("Inputs")
    given = _register(count, *(kinds if rules == TODAY else kinds[::-1]))
    register = sheet.table("registered", ("name", "kind", "RID"), given)

    sheet.part("Working")
    of_meters = sheet.value("RIDs are for meters", f"={day_of_the_rules(sheet)}>=DATE(2024,8,1)", "NPRR1212")

    sheet.part("Expected")
    faults = {
        "missing": 'AND({takes},{RID}="none")',
        "misassigned": 'AND(NOT({takes}),{RID}<>"none")',
        "shared": 'AND({RID}<>"none",COUNTIF({all},{RID})>1)',
    }
    for label, fault in faults.items():
        rows = []
        for at in (cells(register, n) for n in range(register.size)):
            takes = f'({at["kind"]}<>"Resource")={of_meters}'
            rows.append(only_if(fault.format(takes=takes, all=register.column("RID"), **at), at["name"]))
        sheet.table(label, ("name",), rows)
