"""Section 14: the allocation to whole RECs, in one book with the figures before it and the awards."""

from golden.builders._made_up import Rows, figure, like, mixed
from golden.builders._rec_award import awards
from golden.builders._rec_factor import factors, targets
from golden.builders._rec_program import (
    ENTITIES,
    LAST_SOLAR_DAY,
    RECS,
    RPS,
    SOLAR,
    TECHNOLOGIES,
    WHOLE,
    entity,
    sales,
)
from golden.kit import Book, Content, Sheet, Table

_ALLOCATION = (
    "14.9.3(1)",
    "14.9.3.1(1)",
    "14.9.3.1(2)",
    "14.9.4(1)",
    "14.9.4(2)",
    "14.9.4(3)",
    "14.9.5(1)",
    "14.9.5(2)",
)
_ROUNDS = 6
_COOPERATIVES = ("Eastern G&T", "Northern G&T", "Southern G&T")


def _entities(cooperative_offsets: int, city_offsets: int) -> list[tuple[Content, ...]]:
    return [
        ("Example Retail", 142_350_720, 18_204_115, 0, 1_250),
        ("Example Energy", 96_118_404, 6_930_000, 12_500, -830),
        ("Example Cooperative", 21_760_950, 0, cooperative_offsets, 0),
        ("Example City", 8_431_277, 410_880, city_offsets, 420),
    ]


def _state(most_offsets: float) -> Rows:
    """Every Retail Entity. One in seven has offsets, and one in six answers through a cooperative."""
    rows: list[tuple[Content, ...]] = []
    for n in range(ENTITIES):
        k, sold = like(n), sales(n, 2, 21_000_000)
        opted_out = round(sold * figure(k, 3, 0, 0.3, 6), 3) if k % 4 == 1 else 0
        offsets = figure(k, 4, 0, most_offsets, 3) if k % 7 == 1 else 0
        correction = int(figure(k, 5, -3, 900, 0)) if k % 5 == 0 else 0
        cooperative = _COOPERATIVES[k // 6 % len(_COOPERATIVES)] if k % 6 == 5 else None
        rows.append((entity(n), sold, opted_out, offsets, correction, cooperative))
    return mixed(rows)


def _allocation(
    book: Book,
    name: str,
    title: str,
    rules: str,
    period: int,
    entities: Rows,
    figures: tuple[float, float, Rows] = (0.2537, 120, (("solar", 204_117), ("biomass", 31_006))),
) -> None:
    """`figures` are the CCF, the target increase and the retired premiums."""
    columns = ("Name", "Sales", "Opted out", "Offsets", "Correction", "Cooperative")[: len(entities[0])]
    clauses = [*_ALLOCATION, *["14.8(3)"] * ("Cooperative" in columns)]
    sheet = book.case(name, title, clauses, rules, "rec_allocation")
    sheet.part("Inputs")
    year = sheet.value("Compliance Period", period)
    ccf = sheet.value("CCF", figures[0])
    increase = sheet.value("Target increase", figures[1], "MW, under 14.9.1(2) as it stood before NPRR1218")
    premiums = sheet.table("Retired premiums", ("Technology", "Premiums"), figures[2], {"Premiums": WHOLE})
    given = sheet.table("Retail Entities", columns, entities, dict.fromkeys(columns[1:4], RECS))
    rows = range(given.size)

    sheet.part("Working")
    if rules != RPS:
        act = sheet.value("ACT", f"=IF({year}=2024,1310,IF({year}=2025,655,NA()))", "MW, 14.9.1(1)", WHOLE)
        hours = sheet.value("h", f"=IF({year}=2024,8760,5840)", "14.9.3(1)", WHOLE)
        retired = f'=SUMIF({premiums.column("Technology")},"solar",{premiums.column("Premiums")})'
    else:
        act = sheet.value("ACT", f"=IF({year}>=2014,5000,NA())+{increase}", "MW, 14.9.1(1) and (2)", WHOLE)
        hours = sheet.value("h", 8760, "14.9.3(1)", WHOLE)
        retired = f"=SUM({premiums.column('Premiums')})"
    rcp = sheet.value("RCP", retired, "14.9.3(1)", WHOLE)
    ssrr = sheet.value("SSRR", f"={act}*{hours}*{ccf}+{rcp}", "14.9.3(1)", RECS)
    ts = sheet.value(
        "TS", f"=SUM({given.column('Sales')})-SUM({given.column('Opted out')})", "MWh, 14.9.3.1(1)", WHOLE
    )
    shares = sheet.table(
        "Shares, 14.9.3.1",
        ("Name", "CRSRES", "Share", "Preliminary"),
        [
            (
                f"={given.cell(n, 'Name')}",
                f"={given.cell(n, 'Sales')}-{given.cell(n, 'Opted out')}",
                f"={{CRSRES}}/{ts}",
                f"={ssrr}*{{Share}}",
            )
            for n in rows
        ],
        {"CRSRES": WHOLE, "Share": "0.000000", "Preliminary": RECS},
    )
    rounds = _iterate(sheet, given, shares, ssrr)
    gross = rounds.cell(-1, "SSRR + TUO")
    iterated = _finish(sheet, "Offsets usable until FSRR is zero", given, shares, ssrr, gross)
    one_pass = _finish(sheet, "Other reading: offsets usable until ARR is zero", given, shares, ssrr, ssrr)

    sheet.part("Proof")
    sheet.value("The iteration has settled", f"={gross}={rounds.cell(-2, 'SSRR + TUO')}")

    sheet.part("Expected")
    sheet.value("SSRR", f"={ssrr}", number_format=RECS)
    sheet.value("TUO", f"=SUM({iterated.column('EO')})", number_format=RECS)
    sheet.value(
        "TUO under interpretation rec-offset-limit", f"=SUM({one_pass.column('EO')})", number_format=RECS
    )
    readings = (
        ("", iterated, "Whole"),
        (" under interpretation rec-whole-credits", iterated, "Nearest"),
        (" under interpretation rec-offset-limit", one_pass, "Whole"),
        (" under interpretation rec-offset-limit", one_pass, "Nearest"),
    )
    for reading, table, whole in readings:
        sheet.table(
            f"Requirements{reading}",
            ("Name", "Preliminary", "EO", "ARR", "FSRR"),
            [
                (
                    f"={given.cell(n, 'Name')}",
                    f"={shares.cell(n, 'Preliminary')}",
                    f"={table.cell(n, 'EO')}",
                    f"={table.cell(n, 'ARR')}",
                    f"={table.cell(n, whole)}+{given.cell(n, 'Correction')}",
                )
                for n in rows
            ],
            {"Preliminary": RECS, "EO": RECS, "ARR": RECS, "FSRR": WHOLE},
        )
    for reading, table, whole in readings if "Cooperative" in columns else ():
        owed = (table.column(whole), given.column("Correction"))
        total = "+".join(f"SUMIF({given.column('Cooperative')},{{Name}},{column})" for column in owed)
        sums = [(cooperative, f"={total}") for cooperative in _COOPERATIVES]
        sheet.table(f"Cooperatives{reading}", ("Name", "FSRR"), sums, {"FSRR": WHOLE})


def _iterate(sheet: Sheet, given: Table, shares: Table, ssrr: str) -> Table:
    """Each round holds at least one more entity at zero, or changes nothing."""
    offsets, share = given.column("Offsets"), shares.column("Share")
    first = (
        1,
        f"=SUM({offsets})",
        f"=SUM({share})",
        f"=({ssrr}+{{Offsets used in full}})/{{Share of their holders}}",
    )
    within = f"({offsets}<={share}*{{SSRR + TUO-1}})"
    later = [
        (n, f"=SUMPRODUCT({within}*{offsets})", f"=SUMPRODUCT({within}*{share})", first[-1])
        for n in range(2, _ROUNDS + 1)
    ]
    return sheet.table(
        "Iteration, 14.9.5(2)",
        ("Round", "Offsets used in full", "Share of their holders", "SSRR + TUO"),
        [first, *later],
        {"Offsets used in full": WHOLE, "Share of their holders": "0.000000", "SSRR + TUO": RECS},
    )


def _finish(sheet: Sheet, title: str, given: Table, shares: Table, ssrr: str, cap: str) -> Table:
    """14.9.4 and 14.9.5, with each entity's offsets limited to its share of `cap`."""
    rows = range(given.size)
    columns = ("Name", "EO", "ARR", "Unrounded", "Fraction", "Rank", "Whole", "Nearest")
    table = sheet.table(title, columns, [[None] * len(columns) for _ in rows])
    # The formulas add up their own columns, so they are written once the table has its place.
    tuo = f"({ssrr}-SUM({table.column('ARR')}))"
    left = f"ROUND({ssrr},0)-ROUND(SUM({table.column('Unrounded')})-SUM({table.column('Fraction')}),0)"
    for n in rows:
        at = {column: table.cell(n, column) for column in columns}
        share = shares.cell(n, "Share")
        fraction, name = table.column("Fraction"), table.column("Name")
        formulas = (
            (f"={given.cell(n, 'Name')}", ""),
            (f"=MIN({given.cell(n, 'Offsets')},{share}*{cap})", RECS),
            (f"={shares.cell(n, 'Preliminary')}-{at['EO']}", RECS),
            (f"=ROUND({at['ARR']}+{tuo}*{share},6)", RECS),
            (f"=ROUND({at['Unrounded']}-INT({at['Unrounded']}),6)", "0.000"),
            (
                f"=1+SUMPRODUCT(({fraction}>{at['Fraction']})+({fraction}={at['Fraction']})*({name}<{at['Name']}))",
                "",
            ),
            (f"=INT({at['Unrounded']})+IF({at['Rank']}<={left},1,0)", WHOLE),
            (f"=ROUND({at['Unrounded']},0)", WHOLE),
        )
        for column, (formula, number_format) in enumerate(formulas, 1):
            sheet.cells[table.top + n, column] = (formula, "Working", number_format)
    return table


def build() -> Book:
    book = Book(
        "rec-allocation",
        "Renewable Energy Credits (Section 14, NPRR1218)",
        "The capacity target, the Capacity Conversion Factor, the statewide requirement, its allocation "
        "through offsets to whole RECs, and a quarter's award. Companies and figures are made up.",
    )
    targets(book)
    factors(book)
    _allocation(book, "2024", "The solar requirement of 2024", SOLAR, 2024, _entities(85_000, 20_400))
    _allocation(
        book,
        "2025",
        "The short period of 2025, with one entity held at zero",
        SOLAR,
        2025,
        _entities(60_000, 75_000),
    )
    _allocation(
        book,
        "Two at zero",
        "Holding one entity at zero brings another to zero",
        SOLAR,
        2024,
        _entities(345_000, 900_000),
    )
    _allocation(book, "RPS", "The figures of 2024 without NPRR1218", RPS, 2024, _entities(85_000, 20_400))
    title = f"The requirement of {ENTITIES} Retail Entities"
    premiums = [(name, 1_204_117 // (n + 1) ** 3) for n, name in enumerate(TECHNOLOGIES) if name != "wind"][
        ::-1
    ]
    _allocation(book, "The state", title, LAST_SOLAR_DAY, 2024, _state(9_000), (0.253719, 0, premiums))
    _allocation(
        book, "The state under the RPS", title, RPS, 2023, _state(61_000), (0.318264, 712.375, premiums)
    )
    awards(book)
    return book
