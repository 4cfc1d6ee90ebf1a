"""A Resource's RUC commitments and what its QSE did about them, and formulas that treat each hour.

Time is elapsed time. Hours are numbered, and moments counted in seconds, from one midnight of standard time.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import cast

from golden.kit import Content, Sheet, Table

Rows = list[list[Content]]
SPAN = ("Operating Day", "first hour", "last hour")
COLUMNS = {
    "RUC commitments": (*SPAN, "configuration", "snapshot taken", "communicated", "warmth"),
    "start times": ("configuration", "warmth", "hours"),
    "QSE-committed hours": (*SPAN, "configuration"),
    "COP submissions": (*SPAN, "configuration", "status", "submitted"),
    "Opt Out Snapshot": (*SPAN, "configuration", "status"),
    "telemetry": ("SCED run", "status"),
    "DAM awards": (*SPAN, "configuration"),
    "self commitments": (*SPAN, "configuration", "made at"),
}
_TIMES = ("snapshot taken", "communicated", "submitted", "SCED run", "made at")
# The first day known to have the Opt Out Snapshot.
SNAPSHOT_KNOWN = date(2024, 9, 23)


@dataclass(frozen=True)
class History:
    """`hour` is the one to ask about. A time in the repeated hour is a text, with its offset from UTC."""

    title: str
    day: date
    hour: int
    tables: dict[str, Rows] = field(default_factory=dict)

    @property
    def by_telemetry(self) -> bool:
        return self.day < SNAPSHOT_KNOWN

    @property
    def spans(self) -> list[tuple[date, int, int]]:
        """Each commitment's day, first hour and last hour."""
        return [cast(tuple[date, int, int], tuple(row[:3])) for row in self.tables["RUC commitments"]]

    def write(self, sheet: Sheet, of: str = "") -> dict[str, Table]:
        formats = dict.fromkeys(_TIMES, "yyyy-mm-dd hh:mm:ss")
        return {
            name: sheet.table(name + of, COLUMNS[name][: len(rows[0])], rows, formats)
            for name, rows in self.tables.items()
        }


class Treated:
    """Writes the Working and Proof of a history whose inputs are written. `hours` has a row for each hour."""

    def __init__(self, sheet: Sheet, history: History, given: dict[str, Table]) -> None:
        self.sheet, self.history, self.given = sheet, history, given
        sheet.part("Working")
        day, as_day = given["RUC commitments"].cell(0, "Operating Day"), "yyyy-mm-dd"
        self._origin = sheet.value("Time is counted from", f"={day}-30", "", as_day)
        self._spring, self._autumn = (
            sheet.value(
                label, f"=DATE(YEAR({day}),{month},{n})-WEEKDAY(DATE(YEAR({day}),{month},7))", "", as_day
            )
            for label, month, n in (("The clocks go forward", 3, 15), ("The clocks go back", 11, 8))
        )
        self.placed = {name: self._place(name) for name in given if name != "start times"}
        self.hours = self._hours()

    def number(self, day: str, hour: str) -> str:
        return f"({day}-{self._origin})*24-IF(AND({day}>{self._spring},{day}<={self._autumn}),1,0)+{hour}-1"

    def clock(self, number: str) -> str:
        """The start of a numbered hour, as the clock shows it and with its offset."""
        spring, autumn = (f"({day}-{self._origin})*24" for day in (self._spring, self._autumn))
        ahead = f"IF(AND({number}>={spring}+2,{number}<{autumn}+1),1,0)"
        day = f'TEXT({self._origin}+INT(({number}+{ahead})/24),"yyyy-mm-dd")'
        return f'{day}&" "&TEXT(MOD({number}+{ahead},24),"00")&":00-0"&(6-{ahead})&":00"'

    def holds(self, column: str, number: str) -> str:
        """Whether a column of `hours` is true, or above zero, in a numbered hour."""
        test = '">0"' if column == "Row" else "TRUE"
        return f"COUNTIFS({self.hours.column('Number')},{number},{self.hours.column(column)},{test})>0"

    def asked(self, day: str, hour: str) -> tuple[str, str, str]:
        """An hour's number, whether RUC committed it, and whether the QSE opted out of that."""
        number = self.sheet.value("The hour asked about", f"={self.number(day, hour)}")
        committed = self.sheet.value("RUC committed it", f"={self.holds('Row', number)}")
        return number, committed, self.sheet.value("The QSE opted out", f"={self.holds('Forfeited', number)}")

    def prove(self) -> None:
        self.sheet.part("Proof")
        ruc, hours = self.placed["RUC commitments"], self.hours
        listed = f"SUM({ruc.column('To')})-SUM({ruc.column('From')})+{ruc.size}"
        found = f'COUNTIF({hours.column("Row")},">0")'
        self.sheet.value("Each hour is committed once, and has its row", f"={listed}={found}")
        if cop := self.given.get("COP submissions"):
            known = "+".join(f'COUNTIF({cop.column("configuration")},"{c}")' for c in self._configurations())
            self.sheet.value("Each configuration of the COP is looked at", f"={known}={cop.size}")

    def _seconds(self, moment: str) -> str:
        ahead = f"IF(AND({moment}>={self._spring}+2/24,{moment}<{self._autumn}+2/24),3600,0)"
        year, month, day, hour, minute, second, offset = (
            f"VALUE(MID({moment},{at},{length}))"
            for at, length in ((1, 4), (6, 2), (9, 2), (12, 2), (15, 2), (18, 2), (20, 3))
        )
        written = (
            f"((DATE({year},{month},{day})-{self._origin})*24+{hour}-{offset}-6)*3600+{minute}*60+{second}"
        )
        return f"=IF(ISNUMBER({moment}),ROUND(({moment}-{self._origin})*86400,0)-{ahead},{written})"

    def _place(self, name: str) -> Table:
        table = self.given[name]
        times, spans = [column for column in table.columns if column in _TIMES], SPAN[0] in table.columns

        def row(n: int) -> list[Content]:
            ends = [
                f"={self.number(table.cell(n, SPAN[0]), table.cell(n, end))}" for end in SPAN[1:] if spans
            ]
            return [n + 1, *ends, *(self._seconds(table.cell(n, column)) for column in times)]

        columns = ("Row", *(("From", "To") if spans else ()), *times)
        return self.sheet.table(f"In elapsed time, {name}", columns, [row(n) for n in range(table.size)])

    def _covering(self, name: str, number: str) -> str:
        table = self.placed[name]
        return f'{table.column("From")},"<="&({number}),{table.column("To")},">="&({number})'

    def _any(self, name: str, number: str = "{Number}", also: str = "") -> str:
        return f"COUNTIFS({self._covering(name, number)}{also})>0" if name in self.placed else "FALSE"

    def _own(self, column: str) -> str:
        """That column of the commitment that holds the hour."""
        ruc = (self.placed if column in ("From", "To", *_TIMES) else self.given)["RUC commitments"]
        return f"INDEX({ruc.column(column)},{{Row}})"

    def _configurations(self) -> list[str]:
        return sorted({str(row[3]) for row in self.history.tables["COP submissions"]})

    def _snapshot(self) -> str:
        """2.1, Opt Out Snapshot. The Adjustment Period ends an hour before its hour."""
        if self.history.by_telemetry or not (starts := self.given.get("start times")):
            return "0"
        own = ",".join(f"{starts.column(key)},{self._own(key)}" for key in ("configuration", "warmth"))
        extends = ",".join(self._any("QSE-committed hours", next_to) for next_to in ("{First}-1", "{Last}+1"))
        n = f"IF(OR({extends}),0,SUMIFS({starts.column('hours')},{own}))"
        return f"MIN({{Number}}-1-2,{{Number}}-ROUNDUP({n},0)-2)"

    def _chosen(self) -> str:
        """Whether the QSE opted out in the first hour of a block."""
        given, placed = self.given, self.placed
        if self.history.by_telemetry and "telemetry" in given:
            at, status = placed["telemetry"].column("SCED run"), given["telemetry"].column("status")
            first = f'MINIFS({at},{at},">="&({{Number}}*3600),{at},"<"&({{Number}}*3600+3600),{status},'
            return f'AND({first}"ONOPTOUT")>0,{first}"ONOPTOUT")={first}"<>OFF"))'
        if shown := given.get("Opt Out Snapshot"):
            return self._any("Opt Out Snapshot", also=f',{shown.column("status")},"ONOPTOUT"')
        if self.history.by_telemetry or not (cop := given.get("COP submissions")):
            return "FALSE"
        at = placed["COP submissions"].column("submitted")
        in_time = f'{at},{self._covering("COP submissions", "{Number}")},{at},"<="&({{Snapshot}}*3600)'
        latest = [
            f'MAXIFS({in_time},{cop.column("configuration")},"{configuration}",{cop.column("status")},'
            for configuration in self._configurations()
        ]
        return "OR(" + ",".join(f'{own}"ONOPTOUT")>{own}"<>ONOPTOUT")' for own in latest) + ")"

    def _crossed(self) -> str:
        """Whether the QSE committed the hour between its RUC's snapshot and message."""
        if "self commitments" not in self.placed:
            return "FALSE"
        at = self.placed["self commitments"].column("made at")
        between = f',{at},">"&{self._own("snapshot taken")},{at},"<"&{self._own("communicated")}'
        return self._any("self commitments", also=between)

    def _hours(self) -> Table:
        ruc = self.placed["RUC commitments"]
        # Before NPRR1092 a block ended with its Operating Day.
        opens = "OR({Row-1}=0,{Hour}=1)" if self.history.by_telemetry else "{Row-1}=0"
        columns = {
            "Day": self._own("Operating Day"),
            "Hour": f"{self._own('first hour')}+{{Number}}-{self._own('From')}",
            "First": f"IF({opens},{{Number}},{{First-1}})",
            "Last": "IF({Row+1}=0,{Number},{Last+1})",
            "Snapshot": f"IF({{First}}<{{Number}},{{Snapshot-1}},{self._snapshot()})",
            "Process": self._own("snapshot taken"),
            "Bought": f"IF({{First}}<{{Number}},{{Bought-1}},{self._chosen()})",
            "Crossed so far": f"OR({self._crossed()},AND({{Process}}={{Process-1}},{{Crossed so far-1}}))",
            "Overtaken": "IF({Process}={Process+1},{Overtaken+1},{Crossed so far})",
            "Forfeited": "OR({Bought},{Overtaken})",
            "Awarded": self._any("DAM awards"),
        }
        flags = list(columns)[list(columns).index("Bought") :]
        idle: list[Content] = [False if name in flags else 0 for name in columns]
        row: list[Content] = [
            "={Number-1}+1",
            f"=MINIFS({ruc.column('Row')},{self._covering('RUC commitments', '{Number}')})",
            *(f"=IF({{Row}}=0,{'FALSE' if n in flags else 0},{f})" for n, f in columns.items()),
        ]
        spans = self.history.spans
        (start, first, _), (end, _, last) = min(spans), max(spans)
        # One to spare, for a day of 25 hours.
        length = (end - start) // timedelta(hours=1) + last - first + 2
        rows: Rows = [[f"=MIN({ruc.column('From')})-1", 0, *idle], *([row] * length), [row[0], 0, *idle]]
        formats = {"Day": 'yyyy-mm-dd;;"-"'}
        return self.sheet.table("Each hour, by 5.5.2", ("Number", "Row", *columns), rows, formats)
