"""5.5.2: RUC, with formulas that cost every set of candidates, and that follow an ESR's State of Charge."""

from itertools import product

from golden.kit import Book, Content, Sheet

_MONEY = "#,##0.00"
_NAMES = ("A", "B", "C")


def _start(book: Book, name: str, title: str, clauses: list[str], day: str) -> tuple[Sheet, str, str]:
    sheet = book.case(name, title, clauses, day, "ruc_commitment")
    sheet.part("Inputs")
    sheet.value("Operating Day", day)
    energy = sheet.value("energy scaling", 0.1, "In percent")
    return sheet, energy, sheet.value("1HRLESSCOSTSCALING", 40, "In percent")


def _commitment(book: Book, name: str, day: str, paragraphs: str, load_mw: float) -> None:
    clauses = [f"5.5.2({number})" for number in paragraphs.split()]
    sheet, energy, scaling = _start(book, name, f"Three candidates for {load_mw:g} MW of Load", clauses, day)
    costs = ["Startup Offer", "Minimum-Energy Offer", "generic startup cost", "generic minimum energy cost"]
    units = sheet.table(
        "Resources",
        ["Resource", "LSL", "HSL", "MOC", "cold start time", *costs],
        [
            ["Base", 100, 400, 60, None, None, None, None, None],
            ["A", 50, 200, "={MOC-1}", 6, 4000, 28, 7200, 18],
            ["B", 30, 120, "={MOC-1}", 3, "none", "none", 3000, 44],
            ["C", 20, 80, "={MOC-1}", 1, 900, 30, 5000, 45],
        ],
    )
    sheet.table(
        "COP",
        ["resource", "first hour", "status"],
        [[n, 1, "OFF" if n in _NAMES else "ON"] for n in ("Base", *_NAMES)],
    )
    load = sheet.table("forecast", ["hour", "load"], [[1, load_mw]]).cell(0, "load")

    sheet.part("Working")

    def used(row: int, offered: str, generic: str) -> str:
        offer, cost = units.cell(row, offered), units.cell(row, generic)
        return f"=IF({{Quick}},{cost}*{scaling}/100,IF(ISNUMBER({offer}),{offer},{cost}))"

    candidates = sheet.table(
        "What RUC takes each to cost",
        ["Unit", "Quick", "Start", "Minimum energy", "To commit"],
        [
            [
                unit,
                f"={units.cell(row, 'cold start time')}<=1",
                used(row, costs[0], costs[2]),
                used(row, costs[1], costs[3]),
                f"={{Start}}+{{Minimum energy}}*{units.cell(row, 'LSL')}",
            ]
            for row, unit in enumerate(_NAMES, 1)
        ],
    )
    proxy = sheet.value(
        "Proxy energy price", f"={units.cell(0, 'MOC')}*{energy}/100", "The same for every unit"
    )

    def summed(column: str) -> str:
        return "+".join(
            [units.cell(0, column), *(f"{{{n}}}*{units.cell(r, column)}" for r, n in enumerate(_NAMES, 1))]
        )

    commitments = "+".join(
        f"{{{unit}}}*{candidates.cell(row, 'To commit')}" for row, unit in enumerate(_NAMES)
    )
    formulas = [
        f"={summed('LSL')}",
        f"={summed('HSL')}",
        f"=IF(AND({{Least MW}}<={load},{load}<={{Most MW}}),"
        f'{commitments}+({load}-{{Least MW}})*{proxy},"no")',
    ]
    every = sheet.table(
        "Every commitment",
        [*_NAMES, "Least MW", "Most MW", "Cost"],
        [[*bits, *formulas] for bits in product((0, 1), repeat=len(_NAMES))],
        {"Cost": _MONEY},
    )
    best = sheet.value("Least cost", f"=MIN({every.column('Cost')})", "5.5.2(1)", _MONEY)
    chosen = sheet.value("Its row", f"=MATCH({best},{every.column('Cost')},0)")

    sheet.part("Proof")
    sheet.value("One commitment serves the Load at least cost", f"=COUNTIF({every.column('Cost')},{best})=1")
    sheet.value("All units have one MOC", f"=MIN({units.column('MOC')})=MAX({units.column('MOC')})")

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.value("objective", f"={best}", number_format=_MONEY)
    sheet.table(
        "projections include",
        ["resource", "hour", "instruction"],
        [[unit, 1, f'=IF(INDEX({every.column(unit)},{chosen})=1,"commit","no")'] for unit in _NAMES],
    )


def _storage(book: Book) -> None:
    clauses = ["5.5.2(1)", "5.5.2(8)", "5.5.2(19)(l)", "5.5.2(20)(d)"]
    sheet, _, _ = _start(book, "State of Charge", "An ESR follows its adjusted HBSOC", clauses, "2025-12-05")
    units = sheet.table(
        "Resources",
        ["Resource", "kind", "LSL", "HSL", "MOC"],
        [["Base", "generation", 0, 900, 60], ["S1", "ESR", -40, 50, None]],
    )
    lsl, hsl, planned = units.cell(1, "LSL"), units.cell(1, "HSL"), (200, 130, 120, 90, 20)
    rows: list[list[Content]] = [["S1", h, None, "ON", 100, soc, 20, 200] for h, soc in enumerate(planned, 1)]
    cop = sheet.table(
        "COP",
        ["resource", "first hour", "last hour", "status", "RRS in capabilities", "HBSOC", "MinSOC", "MaxSOC"],
        [*rows, ["Base", 1, len(planned), "ON", None, None, None, None]],
    )
    plan = sheet.table(
        "Ancillary Service Plan",
        ["service", "first hour", "MW", "demand curve"],
        [["RRS", 2, 25, '={MW}&" @ 100"']],
    )
    forecast = sheet.table(
        "forecast",
        ["hour", "load", "RRS in deployment factors"],
        [[hour, 400, 0.2] for hour in range(1, len(planned))],
    )

    sheet.part("Working")
    reach = f"=MAX({{Adjusted-1}}-{hsl},MIN({{Adjusted-1}}-{lsl},{{Planned}}))"
    charge = sheet.table(
        "5.5.2(20)(d)",
        ["Hour", "Planned", "Adjusted"],
        [[n + 1, f"={cop.cell(n, 'HBSOC')}", reach if n else "={Planned}"] for n in range(len(planned))],
    )
    hours = sheet.table(
        "5.5.2(8), at 60 minutes",
        ["Hour", "Fall in SOC", "RRS", "Energy", "Spare MW", "Spare MWh"],
        [
            [
                n + 1,
                f"={charge.cell(n, 'Adjusted')}-{charge.cell(n + 1, 'Adjusted')}",
                f"=IF({{Hour}}={plan.cell(0, 'first hour')},{plan.cell(0, 'MW')},0)",
                f"={{Fall in SOC}}-{{RRS}}*{forecast.cell(n, 'RRS in deployment factors')}",
                f"=MIN({hsl}-{{Energy}}-{{RRS}},{{Energy}}-{lsl},"
                f"{cop.cell(n, 'RRS in capabilities')}-{{RRS}})",
                f"=MIN({charge.cell(n, 'Adjusted')}-{{Energy}}-{{RRS}}-{cop.cell(n, 'MinSOC')},"
                f"{cop.cell(n, 'MaxSOC')}-{charge.cell(n, 'Adjusted')}+{{Energy}})",
            ]
            for n in range(forecast.size)
        ],
    )

    sheet.part("Proof")
    sheet.value("It never charges, so its efficiency plays no part", f"=MIN({hours.column('Energy')})>=0")
    sheet.value("All the RRS and the whole plan fit its MW", f"=MIN({hours.column('Spare MW')})>=0")
    sheet.value(
        "They fit its charge, so nothing is unmet or penalised", f"=MIN({hours.column('Spare MWh')})>=0"
    )

    sheet.part("Expected")
    sheet.value("Feasible and optimal", "yes")
    sheet.table(
        "projections include",
        ["resource", "hour", "HBSOC", "MW", "RRS"],
        [
            [
                "S1",
                n + 1,
                f"={charge.cell(n, 'Adjusted')}",
                f"={hours.cell(n, 'Energy')}",
                f"={hours.cell(n, 'RRS')}",
            ]
            for n in range(forecast.size)
        ],
    )


def build() -> Book:
    about = "Section 5.5.2. Each sheet works out the optimum, and its proof says for which inputs that holds."
    book = Book("reliability-unit-commitment", "Reliability Unit Commitment", about)
    _commitment(book, "Before RTC+B", "2025-06-10", "1 6 7 8 9", 590)
    _commitment(book, "Under RTC+B", "2025-12-05", "1 12 13 16 18", 670)
    _commitment(book, "A quick starter", "2025-12-05", "1 12 18", 450)
    _storage(book)
    return book
