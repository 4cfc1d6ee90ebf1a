"""14.13(1): the figures of the annual report to the PUCT."""

from datetime import date

from golden.builders._made_up import cells, figure, like, mixed, only_if
from golden.builders._rec_program import (
    ENTITIES,
    FACILITIES,
    FLEET,
    LAST_SOLAR_DAY,
    RECS,
    RPS,
    TECHNOLOGIES,
    TODAY,
    VOLUNTARY,
    WHOLE,
    entity,
    fleet,
    worded,
)
from golden.kit import Book, Content

_OPERATION = "rec_report_figures"
_REASONS = ("mandatory", "voluntary", "expiration")


def _capacity(book: Book, name: str, rules: str, count: int) -> None:
    clauses = [f"14.13(1)({item})" for item in "abcg"]
    sheet = book.case(name, f"The capacity and energy of {count} facilities", clauses, rules, _OPERATION)
    sheet.part("Inputs")
    sheet.value("Retirements", "none")
    sheet.value("Requirements", "none")
    rows = fleet(count - 2)
    rows[:0] = [
        ["Last of the old", "hydro", 2.125, date(1999, 8, 31), "yes"],
        ["First of the new", "wind", 74.925, date(1999, 9, 1), "yes"],
    ]
    for row in rows:
        mw = float(str(row[2]))
        row.append(round(mw * 8_760 * figure(int(mw), 5, 0.2, 0.4, 6), 3))
    given = sheet.table("Facilities", (*FLEET, "Production"), rows, {"Production": RECS})
    _, technology, capacity, since, texas = map(given.column, FLEET)
    sheet.part("Working")
    kinds = {
        "Existing capacity": f'({texas}="yes")*({since}<DATE(1999,9,1))',
        "New capacity": f'({texas}="yes")*({since}>=DATE(1999,9,1))',
        "Outside capacity": f'({texas}="no")',
    }
    sums = [f"=SUMPRODUCT({kind}*({technology}={{Technology}})*{capacity})" for kind in kinds.values()]
    working = sheet.table(
        "MW by technology",
        ("Technology", *kinds),
        [(t, *sums) for t in TECHNOLOGIES],
        dict.fromkeys(kinds, RECS),
    )
    sheet.part("Expected")
    sheet.value("Energy", f"=SUM({given.column('Production')})", "MWh, 14.13(1)(g)", RECS)
    for kind in kinds:
        found = (cells(working, n) for n in range(working.size))
        present = [only_if(f"{at[kind]}>0", at["Technology"], at[kind]) for at in found]
        sheet.table(kind, ("Technology", "MW"), present, {"MW": RECS})


def _records(count: int, standard: bool) -> tuple[list[list[Content]], list[list[Content]]]:
    """The retirements and requirements. Some entities retire too little, the last by one REC."""
    retirements: list[list[Content]] = []
    requirements: list[list[Content]] = []
    for n in range(count):
        k, name = like(n), entity(n)
        owed, premiums = int(figure(k, 1, 0.3, 1, 6) ** 6 * 2_100_000), 101 * (k % 4 == 1)
        short = 1 if n == count - 1 else {3: 17, 6: -40, 9: owed}.get(k % 16, 0)
        requirements.append([name, owed])
        made = [
            ("rec", "voluntary", int(figure(k, 2, 1, 19_000_000, 0)) * (k % 3 == 0 or not standard)),
            ("rec", "expiration", int(figure(k, 3, 1, 800_000, 0)) * (k % 7 == 2)),
            ("compliance_premium", "expiration", int(figure(k, 4, 1, 90_000, 0)) * (k % 8 == 5)),
            *[("compliance_premium", "voluntary", 250 * (k % 25 == 1))] * 2,
            ("compliance_premium", "mandatory", premiums * standard * (short < owed)),
            ("rec", "mandatory", max(0, owed - short - premiums) * standard),
        ]
        retirements += [[name, *row] for row in made if row[2]]
    return mixed(retirements), mixed(requirements)


def _retirements(book: Book, name: str, rules: str, count: int) -> None:
    items = "14.13(1)(m) 14.13(1)(n) 14.13(1)(o) 14.13(1)(p) 14.10.2(1)"
    clauses = worded(rules, items, items, "14.13(1)(l) 14.13(1)(m) 14.10.1(1)")
    sheet = book.case(name, f"What {count} participants retired", clauses, rules, _OPERATION)
    standard = rules < VOLUNTARY
    made, owed = _records(count, standard)
    sheet.part("Inputs")
    sheet.value("Facilities", "none")
    columns = ("Participant", "Credit", "Reason", "Quantity")
    given = sheet.table("Retirements", columns, made, {"Quantity": WHOLE})
    who, credit, reason, quantity = map(given.column, columns)
    due = sheet.table("Requirements", ("Entity", "RECs"), owed, {"RECs": WHOLE}) if standard else None
    if not due:
        sheet.value("Requirements", "none")

    sheet.part("Working")
    rows = [cells(given, n) for n in range(given.size)]
    so_far = (
        ",".join(f"{rows[0][column]}:{at[column]},{at[column]}" for column in columns[:2]) for at in rows
    )
    firsts = sheet.table(
        "Of its participant and credit", ("First row",), [(f"=COUNTIFS({c})=1",) for c in so_far]
    )
    lacking = []
    if due:
        entities = [cells(due, n) for n in range(due.size)]
        met = f'SUMIFS({quantity},{who},{{Entity}},{reason},"mandatory")'
        gaps = [(f"={at['Entity']}", f"={at['RECs']}-{met}") for at in entities]
        table = sheet.table("Still owed", ("Entity", "RECs"), gaps, {"RECs": WHOLE})
        lacking = [cells(table, n) for n in range(table.size)]

    sheet.part("Expected")
    totals = [
        only_if(
            firsts.cell(n, "First row"),
            at["Participant"],
            at["Credit"],
            *(f'SUMIFS({quantity},{own},{reason},"{why}")' for why in _REASONS),
            f"SUMIFS({quantity},{own})",
        )
        for n, at in enumerate(rows)
        for own in [f"{who},{at['Participant']},{credit},{at['Credit']}"]
    ]
    figures = (*_REASONS, "total")
    sheet.table("Retired", (*columns[:2], *figures), totals, dict.fromkeys(figures, WHOLE))
    if lacking:
        sheet.table(
            "Compliant entities", ("Entity",), [only_if(f"{at['RECs']}<=0", at["Entity"]) for at in lacking]
        )
        short = [only_if(f"{at['RECs']}>0", at["Entity"], at["RECs"]) for at in lacking]
        sheet.table("Deficiencies", ("Entity", "RECs"), short, {"RECs": WHOLE})


def build() -> Book:
    book = Book(
        "rec-report",
        "The annual report on the REC Trading Program (14.13)",
        "Capacity by technology, energy, retirements by category, and who met the requirement. A blank row "
        "among the expected results is no row. Companies and figures are made up.",
    )
    _capacity(book, "Capacity", TODAY, FACILITIES)
    _capacity(book, "Capacity under the RPS", RPS, 30)
    _retirements(book, "Retirements", VOLUNTARY, 30)
    _retirements(book, "Solar standard", LAST_SOLAR_DAY, ENTITIES)
    _retirements(book, "RPS", RPS, 20)
    return book
