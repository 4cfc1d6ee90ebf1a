"""6.4.7 and 6.5.7.6.1(5): what a RUC-committed Resource may do in an hour, by whether its QSE opted out."""

from dataclasses import replace
from datetime import date

from golden.builders import _ruc_stories as stories
from golden.builders._ruc_history import History, Rows, Treated
from golden.kit import Book, Sheet


def _start(book: Book, name: str, history: History, clause: str, operation: str) -> tuple[Sheet, str, str]:
    title = f"{name.partition(',')[0]}, with {history.title}"
    sheet = book.case(name, title, [clause], history.day.isoformat(), operation)
    sheet.part("Inputs")
    return sheet, sheet.value("Operating Day", history.day), sheet.value("hour", history.hour)


def _may_carry(treated: Treated, day: str, hour: str) -> str:
    _, committed, opted_out = treated.asked(day, hour)
    if "telemetry" in treated.given:
        runs, statuses = treated.placed["telemetry"].column("SCED run"), treated.given["telemetry"]
        latest = f'=INDEX({statuses.column("status")},MATCH(MAX({runs}),{runs},0))="ONOPTOUT"'
        opted_out = treated.sheet.value("It now telemeters ONOPTOUT", latest)
    return treated.sheet.value("It may carry a service", f"=OR(NOT({committed}),{opted_out})")


def _move(book: Book, name: str, history: History) -> None:
    sheet, day, hour = _start(book, f"Move, {name}", history, "6.4.7(5)", "responsibility_move")
    giver, taker = sheet.value("giver", "generation"), sheet.value("taker", "generation")
    treated = Treated(sheet, history, history.write(sheet))
    may_carry = _may_carry(treated, day, hour)
    treated.prove()
    sheet.part("Expected")
    sheet.value("move", f'=AND({may_carry},OR({giver}="load",{taker}="generation"))')


def _regulation(book: Book, name: str, history: History, others: int = 2) -> None:
    if history.by_telemetry:
        history = replace(history, hour=history.hour - 3)
    sheet, day, hour = _start(book, f"Regulation, {name}", history, "6.5.7.6.1(5)", "regulation_allocation")
    # Eighths of a MW are exact in binary too, so a system may add them up either way.
    before = [(3 + n // 2 * 7 % 22) / 8 for n in range(others)] + [2.125]
    names = [f"U{n + 1}" for n in range(others)] + ["R1"]
    rows: Rows = [
        [unit, "load" if n % 8 in (1, 2, 3) and n < others else "generation", mw, 3 * mw]
        for n, (unit, mw) in enumerate(zip(names, before, strict=True))
    ]
    signal = sheet.value("signal", 3 * sum(before), "MW")
    units = sheet.table("resources", ("Resource", "kind", "previous", "deployment"), rows)
    treated = Treated(sheet, history, history.write(sheet, " of R1"))
    may_carry = _may_carry(treated, day, hour)
    kind, parts = units.column("kind"), (units.column("previous"), units.column("deployment"))
    previous, now = (
        sheet.value(f"Generation's share {when}", f'=SUMIF({kind},"generation",{mw})/SUM({mw})')
        for when, mw in zip(("before", "now"), parts, strict=True)
    )
    treated.prove()
    sheet.part("Expected")
    sheet.value("meets signal", f"=ROUND(SUM({parts[1]})-{signal},9)=0")
    sheet.value("constant share", f"=ROUND({now}-{previous},12)=0")
    sheet.value("barred Resources", f'=IF(OR({may_carry},{units.cell(-1, "deployment")}=0),"none","R1")')


def _qsgr(book: Book, name: str, history: History) -> None:
    """A QSGR is no train, and only its commitments matter."""
    spans = [row[:3] for row in history.tables["RUC commitments"]]
    history = replace(history, tables={"RUC commitments": spans})
    sheet, day, hour = _start(book, f"QSGR, {name}", history, "6.4.7(3)", "qsgr_decommitment")
    override = sheet.value("manual override", False)
    ruc = history.write(sheet)["RUC commitments"]
    sheet.part("Expected")
    days, first, last = map(ruc.column, ruc.columns)
    held = f'COUNTIFS({days},{day},{first},"<="&{hour},{last},">="&{hour})'
    sheet.value("decommitment without a request", f"=AND({held}=0,NOT({override}))")


def build() -> Book:
    about = (
        "Sections 6.4.7 and 6.5.7.6.1. Whether a RUC-committed Resource may carry a service, or shut down."
    )
    book = Book("opt-out-real-time", "What opting out allows", about)
    histories = stories.for_one_hour(date(2025, 3, 9), date(2025, 11, 2), date(2025, 12, 4))
    for name, history in histories.items():
        _move(book, name, history)
        _regulation(book, name, history, others=120 if name == "long lists" else 2)
    _qsgr(book, "25 hours", stories.whole_day(date(2026, 11, 1), 25))
    _qsgr(book, "23 hours", stories.whole_day(date(2026, 3, 8), 23))
    _qsgr(book, "its own hour", replace(histories["long lists"], hour=21))
    _qsgr(book, "another day hour", replace(stories.plain(date(2026, 8, 18)), hour=2))
    return book
