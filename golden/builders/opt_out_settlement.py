"""6.7.5 and 6.6.12(1) at the size of a large QSE in scarcity, where amounts reach millions of dollars."""

from datetime import date

from golden.builders import _ruc_stories as stories
from golden.builders._ruc_history import History, Rows, Treated
from golden.kit import Book, Sheet, Table

_MONEY = "#,##0.00"
# In MWh. NPRR863, NPRR1093 and NPRR1131 changed which determinants a Load Resource has.
_LOADS = {"RTCLRNPCR": 61.4273, "RTCLRLPCR": 12.5816, "RTCLRREGR": 4.3148, "RTNCLRLPCR": 9.7361}
_EARLY = {"RTNCLRRRSR": 48.6625, "RTCLRNSR": 7.2164, "RTCLRNSRESPR": 8.4375}
_LATER = {"RTNCLRRRSR": 37.5375, "RTNCLRECRSR": 11.1125, "RTNCLRNSR": 14.6837, "RTNCLRNSRESPR": 15.3125}
_PRICES = {"RTRSVPOR": "RTORPA", "RTRSVPOFF": "RTOFFPA", "RTRDP": "RTORDPA"}


def _runs(count: int, seed: int) -> Rows:
    """SCED runs that fill 900 seconds. The first two are alike."""
    seconds = [840 // count + n // 2 % 3 for n in range(count - 1)]
    return [
        [
            tlmp,
            *(
                round(level + (n // 2 * 7 + seed) % 11 * 13.7193, 4)
                for level in (2_381.2647, 904.5318, 2_166.0482)
            ),
        ]
        for n, tlmp in enumerate([*seconds, 900 - sum(seconds)])
    ]


def _generators(count: int) -> Rows:
    """Pairs that differ only in name, an RMR Unit, one above its HSL, and last the RUC-committed train."""
    rows: Rows = []
    for n in range(count):
        hsl = 58.3142 + n // 2 * 17.9371 % 140
        ugena = round(0.4318 + n // 2 * 0.0713, 4) if n % 10 < 2 else 0
        rows.append([f"G{n + 1}", round(hsl, 4), round(hsl * 0.8137, 4), ugena, 0, False, 0])
    return [
        *rows,
        ["M1", 41.2875, 22.0419, 0, 0, True, 16.7],
        ["Over", 47.5125, 48.2563, 0, 0, False, 0],
        ["R1", 301.4638, 112.7294, 0, 487.3, False, 0],
    ]


def _storage(count: int) -> Rows:
    """Pairs of which one in two is held by its headroom, and the other by its charge."""
    return [
        [
            f"B{n + 1}",
            *(round(mwh + pair * 0.0137, 4) for mwh in (24.8125, 3.2716, 1.4382, charge, 2.1563, 0.2147)),
        ]
        for n in range(count)
        for pair in [n // 2]
        for charge in [9.6274 if pair % 2 else 83.4519]
    ]


def _reserves(sheet: Sheet, units: Table, out: str) -> Table:
    """Paragraph (4), where `out` says that R1 stays out."""
    rows: Rows = [
        [
            f'=OR({units.cell(n, "RMR Unit")},AND({units.cell(n, "Resource")}="R1",{out}))',
            f"=IF({{Excluded}},0,{units.cell(n, 'integrated HSL')})",
            f"=MIN({{RTOLHSLRA}},{units.cell(n, 'RTMG')})",
        ]
        for n in range(units.size)
    ]
    return sheet.table("By paragraph (4)", ("Excluded", "RTOLHSLRA", "RTMGA"), rows)


def _esr_capacity(sheet: Sheet, esrs: Table | None, discount: str) -> str:
    """What ESRs add to RTOLCAP."""
    if esrs is None:
        return "0"
    formula = "=MIN({RTOLHSLRA}-MIN({RTMGA},{RTOLHSLRA})+{RTCLRNPCR},{RTCLRNPCR}+{SOCT}-{SOCOM})"
    rows = [[formula.format_map({c: esrs.cell(n, c) for c in esrs.columns})] for n in range(esrs.size)]
    each = sheet.table("Each ESR", ("RTESRCAPR",), rows)
    return f"SUM({each.column('RTESRCAPR')})-{discount}*SUM({esrs.column('UPESRA')})"


def _amount(sheet: Sheet, name: str, *terms: tuple[str, str]) -> None:
    """Each term is MWh and their price."""
    exact, rounded = ("+".join(form.format(*term) for term in terms) for form in ("{}*{}", "{}*ROUND({},2)"))
    sheet.value(name, f"=ROUND(-({exact}),2)", "$", _MONEY)
    other = f"{name} under interpretation imbalance-rounding"
    sheet.value(other, f"=ROUND(-({rounded}),2)", "With prices rounded first", _MONEY)
    sheet.value(other, f"=-({exact})", "With nothing rounded")


def _imbalance(book: Book, name: str, history: History, seed: int, large: bool) -> None:
    title, clauses = f"The imbalance, with {history.title}", ["6.7.5(4)", "6.7.5(7)", "6.7.5(8)"]
    sheet = book.case(
        f"Imbalance, {name}", title, clauses, history.day.isoformat(), "ancillary_service_imbalance"
    )
    sheet.part("Inputs")
    day, hour = sheet.value("Operating Day", history.day), sheet.value("hour", history.hour)
    d = sheet.value("discount factor", 0.9637, "SYS_GEN_DISCFACTOR")
    rtasresp = sheet.value("RTASRESP", 1_143.7, "MW")
    rtasoffr, cold, non_spin = (
        sheet.value(label, mwh, "MWh")
        for label, mwh in (("RTASOFFR", 32.4375), ("RTCST30HSL", 19.2683), ("RTOFFNSHSL", 45.7164))
    )
    given = (
        {"RTNCLRNPCR": 68.1547 if seed % 2 else 97.3824}
        | _LOADS
        | (_EARLY if history.by_telemetry else _LATER)
    )
    load = dict.fromkeys(_EARLY | _LATER, "0")
    load |= {label: sheet.value(f"{label} of the Load Resources", mwh, "MWh") for label, mwh in given.items()}
    runs = sheet.table("SCED intervals", ("TLMP", *_PRICES.values()), _runs(15 if large else 4, seed))
    columns = ("Resource", "integrated HSL", "RTMG", "UGENA", "RTRUCASA", "RMR Unit", "COP responsibility")
    units = sheet.table("generators", columns, _generators(118 if large else 2))
    esrs = None
    if not history.by_telemetry:
        stored = ("ESR", "RTOLHSLRA", "RTMGA", "RTCLRNPCR", "SOCT", "SOCOM", "UPESRA")
        esrs = sheet.table("ESRs", stored, _storage(104 if large else 3))

    treated = Treated(sheet, history, history.write(sheet, " of R1"))
    number, committed, opted = treated.asked(day, hour)
    on_ruc = sheet.value("R1 is on RUC", f"=AND({committed},NOT({opted}))")
    counted = _reserves(sheet, units, f"{on_ruc},NOT({treated.holds('Awarded', number)})")
    seconds, award = runs.column("TLMP"), units.cell(-1, "RTRUCASA")
    on_price, off_price, rtrdp = (
        sheet.value(price, f"=SUMPRODUCT({seconds},{runs.column(adder)})/SUM({seconds})", "$/MWh")
        for price, adder in _PRICES.items()
    )
    shed = f"MAX({d}*{load['RTNCLRNPCR']}-{d}*{load['RTNCLRLPCR']},0)"
    rmr = f"SUMIF({units.column('RMR Unit')},TRUE,{units.column('COP responsibility')})"
    formulas = {
        "RTOLHSL": f"{d}*SUM({counted.column('RTOLHSLRA')})",
        "RTMGQ": f"{d}*SUM({counted.column('RTMGA')})",
        "Under-generation": f"{d}*SUM({units.column('UGENA')})",
        "RTCLRCAP": f"{d}*({load['RTCLRNPCR']}-{load['RTCLRLPCR']}-{load['RTCLRNSR']}+{load['RTCLRREGR']})",
        "RTNCLRCAP": f"MIN({shed},{d}*({load['RTNCLRECRSR']}+{load['RTNCLRRRSR']})*1.5)",
        "ESRs add": _esr_capacity(sheet, esrs, d),
        "Owed Off-Line": f"{d}*({rtasoffr}+{load['RTCLRNSRESPR']}+{load['RTNCLRNSRESPR']})",
        "RTRMRRESP": f"{d}*{rmr}/4",
        "RTOFFCAP": f"{d}*({cold}+{non_spin}+{load['RTCLRNSR']})+MIN({shed},{d}*{load['RTNCLRNSR']}*1.5)",
    }
    hsl, metered, under, clr, other, esr, owed, rtrmrresp, rtoffcap = (
        sheet.value(label, f"={formula}", "MWh") for label, formula in formulas.items()
    )
    treated.prove()

    sheet.part("Expected")
    rtolcap = sheet.value("RTOLCAP", f"={hsl}-{metered}-{under}+{clr}+{other}+{esr}", "MWh")
    kept = sheet.value("RTRUCNBBRESP", f"=IF({on_ruc},{d}*{award}/4,0)", "MWh")
    on = sheet.value("RTASOLIMB", f"={rtolcap}-({d}*{rtasresp}/4-{owed}-{kept}-{rtrmrresp})", "MWh")
    off = sheet.value("RTASOFFIMB", f"={rtoffcap}-{owed}", "MWh")
    bought = sheet.value("RTRUCRESP", f"=IF({opted},{award}/4,0)", "MWh")
    _amount(sheet, "RTASIAMT", (on, on_price), (off, off_price))
    _amount(sheet, "RTRDASIAMT", (on, rtrdp))
    _amount(sheet, "RTRUCRSVAMT", (bought, on_price))
    _amount(sheet, "RTRDRUCRSVAMT", (bought, rtrdp))


def _switchable(book: Book, name: str, history: History) -> None:
    title, clauses = f"An SWGR, with {history.title}", ["6.6.12(1)", "6.6.12(1)(a)"]
    sheet = book.case(f"SWGR, {name}", title, clauses, history.day.isoformat(), "switchable_make_whole")
    sheet.part("Inputs")
    day = sheet.value("Operating Day", history.day)
    complied, disputed = sheet.value("complied", True), sheet.value("disputed", True)
    # Each hour's share is a whole number of cents, so that no reading of the rounding differs.
    hours = sum(last - first + 1 for on, first, last in history.spans if on == history.day)
    swcg = sheet.value("SWCG", round(2_873_215.37 + hours * 1_093_239.29, 2), "$", _MONEY)
    swrtrev = sheet.value("SWRTREV", 2_873_215.37, "$", _MONEY)
    treated = Treated(sheet, history, history.write(sheet))
    days, forfeited = treated.hours.column("Day"), treated.hours.column("Forfeited")
    swihr = sheet.value("SWIHR", f"=COUNTIF({days},{day})")
    opted = sheet.value("The QSE opted out", f"=COUNTIFS({days},{day},{forfeited},TRUE)>0")
    treated.prove()
    sheet.part("Expected")
    eligible = sheet.value("eligibility", f"=AND(NOT({opted}),{complied},{disputed})", "6.6.12(1)")
    sheet.value(
        "SWMWAMT", f"=IF({eligible},ROUND(-MAX(0,{swcg}-{swrtrev})/{swihr},2),0)", "$ an hour", _MONEY
    )


def build() -> Book:
    about = "Sections 6.7.5 and 6.6.12. RUC committed R1, whose history decides how it is settled."
    book = Book("opt-out-settlement", "Settlement of a large QSE that may have opted out", about)
    last_day = date(2025, 12, 4)
    histories = stories.for_one_hour(date(2025, 3, 9), date(2025, 11, 2), last_day) | {
        "awarded": stories.awarded(last_day, last=True),
        "awarded first": stories.awarded(last_day, last=False),
        "not awarded": stories.not_awarded(last_day),
    }
    for seed, (name, history) in enumerate(histories.items()):
        _imbalance(book, name, history, seed, large=name in ("long lists", "newest first"))
    spring = date(2026, 3, 8)
    histories = stories.for_one_hour(spring, date(2026, 11, 1), date(2026, 8, 18))
    for name, history in (histories | {"a short whole day": stories.whole_day(spring, 23)}).items():
        _switchable(book, name, history)
    return book
