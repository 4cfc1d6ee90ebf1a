"""14.9.1 and 14.9.2: the Annual Capacity Target and the Capacity Conversion Factor."""

from golden.builders._made_up import Rows, cells, figure, like, mixed, only_if
from golden.builders._rec_program import (
    FACILITIES,
    FLEET,
    LAST_SOLAR_DAY,
    RECS,
    RPS,
    SOLAR,
    WHOLE,
    fleet,
    worded,
)
from golden.kit import Book, Content

_FACTOR = "0.000000"
_OLD_TARGETS = (
    (2002, 400),
    (2004, 850),
    (2006, 1400),
    (2008, 2392),
    (2010, 3384),
    (2012, 4376),
    (2014, 5000),
)


def _factor(book: Book, name: str, title: str, rules: str, plants: Rows, performance: Rows) -> None:
    clauses = ("14.9.2(1)", "14.9.2(2)(a)", "14.9.2(2)(b)")
    sheet = book.case(name, title, clauses, rules, "capacity_conversion_factor")
    sheet.part("Inputs")
    year = sheet.value("Compliance Period", 2024)
    facilities = sheet.table("Facilities", ("Name", "Technology", "Participating capacity"), plants)
    columns = ("Facility", "Year", "Months", "Output", "Capacity")
    data = sheet.table("Performance", columns, performance, {"Output": RECS})
    sheet.part("Working")
    hours = sheet.value("h", 8760 if rules == RPS else f"=IF({year}=2024,8760,5840)", "14.9.2(1)", WHOLE)
    last = sheet.value("Year set", f"=2*INT({year}/2)-1", "14.9.2(4)")
    used = sheet.table(
        "Data of the two years, 14.9.2(2)",
        ("Months", "HO / HC"),
        [
            (
                f"=IF(OR({at['Year']}={last},{at['Year']}={last}-1),{at['Months']},0)",
                f"=IF({{Months}}>0,{at['Output']}/{at['Capacity']},0)",
            )
            for at in (cells(data, n) for n in range(data.size))
        ],
        {"HO / HC": RECS},
    )
    working = sheet.table(
        "Facilities, 14.9.2(1) and (2)",
        ("Name", "n", "Sum of HO / HC", "Counts", "Factor", "PC"),
        [
            (
                f"={at['Name']}",
                f"=SUMIF({data.column('Facility')},{{Name}},{used.column('Months')})",
                f"=SUMIF({data.column('Facility')},{{Name}},{used.column('HO / HC')})",
                "={n}>=12" if rules == RPS else f'=AND({{n}}>=12,{at["Technology"]}="solar")',
                f"=IF({{Counts}},12/{{n}}*{{Sum of HO / HC}}/{hours},0)",
                f"=IF({{Counts}},{at['Participating capacity']},0)",
            )
            for at in (cells(facilities, n) for n in range(facilities.size))
        ],
        {"Sum of HO / HC": RECS, "Factor": _FACTOR},
    )
    sheet.part("Expected")
    weights = working.column("PC")
    sheet.value(
        "CCF", f"=SUMPRODUCT({working.column('Factor')},{weights})/SUM({weights})", "14.9.2(1)", _FACTOR
    )
    rows = (cells(working, n) for n in range(working.size))
    counting = [only_if(at["Counts"], at["Name"], at["Factor"]) for at in rows]
    sheet.table("Facility factors", ("Name", "Factor"), counting, {"Factor": _FACTOR})


def _history(count: int, years: tuple[int, ...]) -> tuple[Rows, Rows]:
    """Yearly totals, but for two facilities that report each month. One in nine began in the last year."""
    plants: list[list[Content]] = []
    performance: list[list[Content]] = []
    for n in range(count):
        k, name = like(n), f"Facility {n + 1:03}"
        mw = figure(k, 3, 1, 320, 3)
        plants.append([name, "wind" if k % 7 == 2 else "solar", round(mw + 10.5 * (k % 5 == 1), 3)])
        young, monthly = k % 9 == 4, n in (0, count - 1)
        for year in years[-1:] if young else years:
            for part, months in enumerate([1] * 12 if monthly else [11 if young else 12]):
                # Two months in a row give the same figure.
                mwh = mw * 730 * months * figure(k + part // 2, year % 10, 0.17, 0.31, 6)
                performance.append([name, year, months, round(mwh, 3), mw])
    return mixed(plants), mixed(performance)


def factors(book: Book) -> None:
    plants = [("Mesa", 250), ("Prairie", 180), ("Creek", 60), ("Newfield", 300)]
    _factor(
        book,
        "CCF",
        "The Capacity Conversion Factor of three solar facilities",
        SOLAR,
        [*((name, "solar", mw) for name, mw in plants), ("Ridge", "wind", 400)],
        [
            ("Mesa", 2021, 12, 480_300, 250),
            ("Mesa", 2022, 12, 571_940, 250),
            ("Mesa", 2023, 12, 589_115, 250),
            ("Prairie", 2022, 7, 151_870, 120),
            ("Prairie", 2023, 12, 377_400, 180),
            ("Creek", 2023, 12, 118_260, 60),
            ("Newfield", 2023, 11, 640_000, 300),
            ("Ridge", 2023, 12, 1_290_000, 400),
        ],
    )
    _factor(
        book,
        "CCF of rooftops",
        "Facilities so small that each kW and kWh shows",
        SOLAR,
        [("School", "solar", 0.064), ("Depot", "solar", 0.437)],
        [("School", 2023, 12, 91.374, 0.064), ("Depot", 2022, 12, 803.916, 0.437)],
    )
    title = "The Capacity Conversion Factor of 120 facilities"
    _factor(book, "CCF of the state", title, LAST_SOLAR_DAY, *_history(120, (2022, 2023)))
    # 2022 is the one year that every reading of the older wording takes in.
    _factor(book, "CCF under the RPS", title, RPS, *_history(120, (2022,)))


def _target(book: Book, name: str, rules: str, period: int, count: int) -> None:
    clauses = worded(rules, "14.9.1(2) 14.9.1(2)(a) 14.9.1(2)(b) 14.9.1(4)", "14.9.1(3) 14.1(2)(a)")
    title = f"The capacity target of {period}, and what {count} facilities add to it"
    sheet = book.case(name, title, ["14.9.1(1)", *clauses], rules, "rec_capacity_target")
    sheet.part("Inputs")
    year = sheet.value("Compliance Period", period)
    given = sheet.table("Facilities", FLEET, fleet(count))
    _, technology, capacity, since, texas = map(given.column, FLEET)
    sheet.part("Working")
    new = f'({texas}="yes")*({since}>=DATE(1999,9,1))'
    if rules == RPS:
        table = sheet.table("Targets, 14.9.1(1)", ("From", "MW"), _OLD_TARGETS)
        printed = f"INDEX({table.column('MW')},MATCH({year},{table.column('From')},1))"
        installed = sheet.value("New capacity", f"=SUMPRODUCT({new}*{capacity})", "MW", RECS)
        outside = sheet.value("Outside Texas", f'=SUMIF({texas},"no",{capacity})', "MW, 14.9.1(2)(a)", RECS)
        existing = sheet.value(
            "Existing", f"=SUM({capacity})-{installed}-{outside}", "MW, 14.9.1(2)(b)", RECS
        )
        annual, total = f"={printed}+{outside}+MAX(0,880-{existing})", f"={printed}+880"
    else:
        counts = f'{new}*({technology}="solar")*({since}<=DATE({year},1,1))'
        installed = sheet.value("New solar capacity", f"=SUMPRODUCT({counts}*{capacity})", "MW", RECS)
        annual = total = f"=IF({year}=2024,1310,IF({year}=2025,655,NA()))"
    sheet.part("Expected")
    target = sheet.value("Annual target", annual, "MW", RECS)
    sheet.value("Total target", total, "MW", RECS)
    sheet.value("Installed", f"={installed}", "MW", RECS)
    sheet.value("Shortfall", f"=MAX(0,{target}-{installed})", "MW", RECS)


def targets(book: Book) -> None:
    _target(book, "Target", LAST_SOLAR_DAY, 2025, FACILITIES)
    _target(book, "Target missed", SOLAR, 2024, 12)
    _target(book, "Target under the RPS", RPS, 2023, FACILITIES)
