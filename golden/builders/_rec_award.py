"""14.6: the RECs and Compliance Premiums of one facility's quarter."""

from collections.abc import Mapping
from datetime import date

from golden.builders._rec_program import LAST_SOLAR_DAY, RECS, RPS, SOLAR, TODAY, VOLUNTARY, WHOLE, worded
from golden.kit import Book, Content

_INPUTS = {
    "Year": "",
    "Quarter": "",
    "Technology": "",
    "Installation date": "",
    "Certification date": "",
    "Production": "MWh",
    "Decertified production": "MWh",
    "Fossil share": "% of the year's heat input",
    "Fossil input": "MMBtu",
    "Heat rate": "MMBtu/MWh",
    "Repowered nameplate": "MW",
    "Estimation": "yes if an aggregator estimated the production",
}
_CO_FIRING = ["14.6.1(1)", "14.6.1(1)(a)(i)", "14.6.1(1)(a)(ii)"]


def _award(
    book: Book, name: str, title: str, rules: str, clauses: list[str], facts: Mapping[str, Content]
) -> None:
    sheet = book.case(name, title, ["14.6(1)", *clauses], rules, "rec_award")
    sheet.part("Inputs")
    year, quarter, technology, installed, certified, produced, lost, share, fossil, rate, mw, estimated = (
        sheet.value(label, facts.get(label), unit) for label, unit in _INPUTS.items()
    )
    sheet.part("Working")
    earning = f"=IF({certified}<DATE({year},3*{quarter}+1,1),{produced}-{lost},0)"
    energy = sheet.value("While certified", earning, "MWh, 14.6(1)", RECS)
    renewable = f"=IF({share}<=2,{energy},IF({share}<=25,{energy}-{fossil}/{rate},0))"
    energy = sheet.value("Renewable part", renewable, "MWh, 14.6.1(1)(a)", RECS)
    if rules == RPS:
        energy = sheet.value("After repowering", f"={energy}*150/MAX(150,{mw})", "MWh, 14.6.1(1)(b)", RECS)
    energy = sheet.value(
        "After estimation", f'={energy}/IF({estimated}="yes",1.25,1)', "MWh, 14.6.1(1)", RECS
    )
    sheet.part("Expected")
    sheet.value("Eligible energy", f"={energy}", "MWh", RECS)
    recs = sheet.value("RECs", f"=ROUND({energy},0)", "14.6(1)", WHOLE)
    if "14.6.2(2)" in clauses:
        new = f"{installed}>DATE(2005,9,1),{certified}>DATE(2005,9,1)"
        kind = f'{technology}<>"wind",{year}>2007' if rules == RPS else f'{technology}="solar",{year}<=2024'
        sheet.value("Compliance Premiums", f"=IF(AND({new},{kind}),{recs},0)", "14.6.2", WHOLE)


def _quarter(year: int, quarter: int, technology: str, built: int, mwh: float) -> dict[str, Content]:
    facts = (year, quarter, technology, date(built, 3, 1), date(built, 4, 1), mwh)
    return dict(zip(_INPUTS, facts, strict=False))


def _burning(share: float, mmbtu: float, heat_rate: float) -> dict[str, Content]:
    return {"Fossil share": share, "Fossil input": mmbtu, "Heat rate": heat_rate}


def awards(book: Book) -> None:
    """Production is whole where it is adjusted, so that the order of rounding does not matter."""
    both = _quarter(2024, 2, "biomass", 2003, 281_640) | _burning(8, 270_000, 12.4)
    both["Repowered nameplate"] = 185
    title = "A co-fired Repowered Facility, {} NPRR1218"
    _award(book, "Award", title.format("with"), SOLAR, _CO_FIRING, both)
    _award(book, "Award under the RPS", title.format("without"), RPS, [*_CO_FIRING, "14.6.1(1)(b)(ii)"], both)

    wind = _quarter(2026, 1, "wind", 2021, 1_048_577.497)
    _award(book, "Large wind farm", "Three kWh short of one more REC", TODAY, ["14.3.2(1)"], wind)
    revoked = _quarter(2025, 2, "wind", 2009, 412_087.913) | {"Decertified production": 131_204.414}
    _award(book, "Decertified", "Decertified in mid-quarter", VOLUNTARY, ["14.3.2(4)"], revoked)
    fired = _quarter(2026, 1, "biomass", 2012, 187_311) | _burning(2.004, 51_415.927, 13.2718)
    _award(book, "Barely co-fired", "Fossil fuel just above 2% of the year's input", TODAY, _CO_FIRING, fired)
    roofs = _quarter(2026, 1, "solar", 2018, 125_007) | {"Estimation": "yes"}
    _award(book, "Aggregator", "An aggregator's estimate", TODAY, ["14.6.1(1)(b)"], roofs)
    repowered = _quarter(2024, 1, "wind", 2002, 203_719) | {"Repowered nameplate": 212.375}
    _award(book, "Repowered", "A nameplate given to the kW", RPS, ["14.6.1(1)(b)(ii)"], repowered)
    for name, rules, quarter in (("Premiums", LAST_SOLAR_DAY, 3), ("Premiums under the RPS", RPS, 1)):
        clauses = ["14.6.2(2)", *worded(rules, "14.2(1)(g)", "14.2(1)(f)")]
        solar = _quarter(2024, quarter, "solar", 2022, 391_846.503)
        _award(book, name, "A premium for each of a solar farm's RECs", rules, clauses, solar)
