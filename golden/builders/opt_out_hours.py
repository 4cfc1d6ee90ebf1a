"""2.1, 5.5.2 and 6.5.7.3.1(1)(a): how each hour of a RUC commitment is treated."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from golden.builders import _ruc_stories as stories
from golden.builders._ruc_history import History, Rows, Treated
from golden.kit import Book, Sheet

_RTC = date(2025, 12, 5)
_SPRING, _AUTUMN, _SUMMER = date(2026, 3, 8), date(2026, 11, 1), date(2026, 8, 18)
_ON_RUC = "NOT(OR({Forfeited},{Awarded}))"
_OFFER = (
    (212.4, -12.37), (260.9, 18.43), (318.2, 27.91), (377.7, 27.91), (377.7, 96.58),
    (498.6, 250), (561.8, 412.76), (640.1, 873.19), (722.5, 1_406.22), (787.9, 1_999.99),
)  # fmt: skip


def _paragraphs(history: History) -> list[str]:
    """Those of 5.5.2 that the history is evidence for."""
    opting, awards, own = (21, 23, 24) if history.day >= _RTC else (14, 16, 17)
    if "DAM awards" in history.tables:
        return [f"5.5.2({awards})"]
    return [f"5.5.2({own if 'self commitments' in history.tables else opting})"]


def _start(book: Book, name: str, history: History, clauses: list[str], operation: str) -> Sheet:
    sheet = book.case(name, f"Each hour, with {history.title}", clauses, history.day.isoformat(), operation)
    sheet.part("Inputs")
    return sheet


def _expect(treated: Treated, results: Mapping[str, str]) -> None:
    """A row for each committed hour. In a result, `{Column}` is that column of the hour's working."""
    hours, columns = treated.hours, {"Operating Day": "{Day}", "hour": "{Hour}", **results}
    rows: Rows = [
        [f'=IF({cells["Row"]}=0,"",{formula.format_map(cells)})' for formula in columns.values()]
        for n in range(1, hours.size - 1)
        for cells in [{column: hours.cell(n, column) for column in hours.columns}]
    ]
    treated.sheet.part("Expected")
    treated.sheet.table("hours", tuple(columns), rows, {"Operating Day": "yyyy-mm-dd"})


def _statuses() -> dict[str, str]:
    return {
        "buy back": "{Bought}",
        "RUC Settlement": "NOT({Forfeited})",
        "SCED status": f'IF({_ON_RUC},"ONRUC","ONOPTOUT")',
    }


def _opt_out(book: Book, name: str, history: History) -> None:
    items = ("", "(a)", "(b)") if "COP submissions" in history.tables else ()
    clauses = [*_paragraphs(history), *(f"2.1-Opt-Out-Snapshot{item}" for item in items)]
    sheet = _start(book, f"Opt out, {name}", history, clauses, "ruc_opt_out")
    treated = Treated(sheet, history, history.write(sheet))
    treated.prove()
    _expect(treated, _statuses() | ({"snapshot taken": treated.clock("{Snapshot}")} if items else {}))


def _adder(book: Book, name: str, history: History) -> None:
    sheet = _start(book, f"Adder, {name}", history, ["6.5.7.3.1(1)(a)"], "ruc_reliability_deployment")
    treated = Treated(sheet, history, history.write(sheet))
    treated.prove()
    _expect(treated, {"reliability deployment": _ON_RUC})


def _buy_back(book: Book, name: str, history: History, snapshot: Rows | None = None) -> None:
    """This operation is told what the snapshot holds, and so needs no COP, warmth or start time."""
    tables = {
        name: rows for name, rows in history.tables.items() if name in ("DAM awards", "self commitments")
    }
    tables = {"RUC commitments": [row[:-1] for row in history.tables["RUC commitments"]], **tables}
    history = replace(history, tables=tables | ({"Opt Out Snapshot": snapshot} if snapshot else {}))
    sheet = _start(book, f"Curve, {name}", history, _paragraphs(history), "ruc_buy_back")
    sheet.value("LSL of the energy offer", _OFFER[0][0], "MW")
    hsl = sheet.value("HSL of the energy offer", 801.4, "MW")
    offer = sheet.table("offer of the energy offer", ("MW", "$/MWh"), _OFFER)
    treated = Treated(sheet, history, history.write(sheet))
    floor = sheet.value("RUC offer floor", 250, "$/MWh, 6.5.7.3(4)")
    points = [(offer.cell(n, "MW"), offer.cell(n, "$/MWh")) for n in range(offer.size)]
    own, lifted = (
        sheet.value(label, "=" + '&"; "&'.join(f'{mw}&" @ "&{price}' for mw, price in curve))
        for label, curve in (
            ("Its own curve", points),
            ("Under RUC", [(mw, f"MAX({floor},{price})") for mw, price in [*points, (hsl, points[-1][1])]]),
        )
    )
    treated.prove()
    sheet.value("The offer meets the floor at a point", f"=COUNTIF({offer.column('$/MWh')},{floor})>0")
    _expect(treated, _statuses() | {"SCED curve": f"IF({_ON_RUC},{lifted},{own})"})


def _snapshot(day: date, hours: int, first: int) -> Rows:
    """Each hour of three configurations. The one ONOPTOUT is listed last."""
    rows: Rows = [[day, h, h, name, "OFF"] for h in range(1, hours + 1) for name in ("1x1", "2x1", "4x1")]
    opted = rows.pop(3 * first - 1)
    return [*rows, [*opted[:-1], "ONOPTOUT"]]


def build() -> Book:
    about = (
        "Sections 2.1, 5.5.2 and 6.5.7.3.1. Which hours of a train are bought back, and what SCED then sees."
    )
    book = Book("opt-out-hours", "The hours of a RUC commitment", about)
    by_cop = stories.by_the_cop(_SPRING, _AUTUMN)
    otherwise = {
        "not overtaken": stories.not_overtaken(_SUMMER),
        "overtaken": stories.overtaken(_SUMMER, last=True),
        "plain": stories.plain(_SUMMER),
        "overtaken, 2025": stories.overtaken(date(2025, 12, 4), last=False),
        "awarded": stories.awarded(_RTC, last=True),
        "plain, 2025": stories.plain(_RTC),
        "awarded, 2025": stories.awarded(date(2025, 6, 10), last=False),
    }
    for write in (_opt_out, _adder):
        for name, history in (by_cop | otherwise | stories.by_telemetry()).items():
            write(book, name, history)
    for name, history in otherwise.items():
        _buy_back(book, name, history)
    _buy_back(book, "long lists", by_cop["long lists"], _snapshot(_AUTUMN, 25, 22))
    _buy_back(book, "23 hours", by_cop["23 hours"], _snapshot(_SPRING, 23, 20)[::-1])
    return book
