"""Central Prevailing Time and Business Days, as inputs and as formulas."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from golden.builders._long_lists import Rows
from golden.kit import Sheet, Table

CENTRAL = ZoneInfo("America/Chicago")
RTC = date(2025, 12, 5)
DAY, MINUTE, SECOND = "yyyy-mm-dd", "yyyy-mm-dd hh:mm", "yyyy-mm-dd hh:mm:ss"
INTERVAL_COLUMNS = ("Operating Day", "hour ending", "repeated hour", "interval")


def moments(first: datetime, minutes: int, count: int, late: bool = False) -> list[datetime]:
    """Even steps of elapsed time. `late` adds the seconds by which a SCED run trails its five minutes."""
    start = first.replace(tzinfo=CENTRAL).astimezone(UTC)
    steps = (timedelta(minutes=minutes * n, seconds=(11 + n * 7 % 17) * late) for n in range(count))
    return [(start + step).astimezone(CENTRAL) for step in steps]


def settlement_intervals(first: date, days: int = 1) -> Rows:
    starts = moments(datetime.combine(first, time()), 15, 96 * days + 4)
    inside = (at for at in starts if (at.date() - first).days < days)
    return [[at.date(), at.hour + 1, bool(at.fold), at.minute // 15 + 1] for at in inside]


def as_written(moment: datetime) -> datetime | str:
    """As the clock shows it, but with its offset in the hour that comes twice."""
    twice = moment.replace(fold=0).utcoffset() != moment.replace(fold=1).utcoffset()
    return moment.isoformat() if twice else moment.replace(tzinfo=None)


@dataclass(frozen=True)
class Clock:
    """Turns times into elapsed seconds and back. The fields are cells."""

    base: str
    spring: str
    autumn: str

    @classmethod
    def on(cls, sheet: Sheet, moment: str) -> "Clock":
        base = sheet.value(
            "Day of second 0", f"=INT({moment})", "Seconds count from 00:00 Standard Time", DAY
        )

        def sunday(month: int, nth: int) -> str:
            return f"(DATE(YEAR({base}),{month},{1 + 7 * nth})-WEEKDAY(DATE(YEAR({base}),{month},7))-{base})"

        spring = sheet.value("Daylight time begins", f"={sunday(3, 2)}*86400+7200", "Second")
        return cls(base, spring, sheet.value("Daylight time ends", f"={sunday(11, 1)}*86400+3600", "Second"))

    def _shown(self, moment: str) -> str:
        return f"ROUND(({moment}-{self.base})*86400,0)"

    def second(self, moment: str, repeated: str = "FALSE") -> str:
        shown = self._shown(moment)
        return f"({shown}-IF(AND({shown}>={self.spring},{shown}<{self.autumn}+3600,NOT({repeated})),3600,0))"

    def second_of_either(self, cell: str) -> str:
        """For a time that may be text with an offset, as `as_written` leaves it."""
        shown = self._shown(f"DATEVALUE(LEFT({cell},10))+TIMEVALUE(MID({cell},12,8))")
        return f"IF(ISTEXT({cell}),{shown}-(6+VALUE(MID({cell},20,3)))*3600,{self.second(cell)})"

    def moment(self, second: str) -> str:
        return (
            f"({self.base}+({second}+IF(AND({second}>={self.spring},{second}<{self.autumn}),3600,0))/86400)"
        )


def christmas_input(sheet: Sheet, *days: date) -> Table:
    return sheet.table("Christmas holidays", ("day",), [[day] for day in days])


def holidays(sheet: Sheet, day: str, christmas: Table | None = None) -> str:
    """2.1: the range of the holidays of that day's year, and of the January after it."""
    year = f"YEAR({day})"

    def observed(holiday: str) -> str:
        return f"{holiday}+IF(WEEKDAY({holiday})=1,1,0)-IF(WEEKDAY({holiday})=7,1,0)"

    def first(weekday: int, month: int, on_or_after: int) -> str:
        earliest = f"DATE({year},{month},{on_or_after})"
        return f"{earliest}+MOD({weekday}-WEEKDAY({earliest}),7)"

    usual = observed(f"DATE({year},12,25)")
    designated = [christmas.cell(n, "day") for n in (0, 1)] if christmas else [f"WORKDAY({usual},-1)", usual]
    days = [
        ("New Year's Day", observed(f"DATE({year},1,1)")),
        ("M. L. King Day", first(2, 1, 15)),
        ("Memorial Day", first(2, 5, 25)),
        ("Independence Day", observed(f"DATE({year},7,4)")),
        ("Labor Day", first(2, 9, 1)),
        ("Thanksgiving", first(5, 11, 22)),
        ("Thanksgiving", first(6, 11, 23)),
        *(("Christmas", formula) for formula in designated),
        ("New Year's Day", observed(f"DATE({year},13,1)")),
        ("M. L. King Day", first(2, 13, 15)),
    ]
    rows: Rows = [[name, f"={formula}"] for name, formula in days]
    return sheet.table("Holidays", ("Holiday", "Observed"), rows, {"Observed": DAY}).column("Observed")


def business_day(day: str, count: int, days_off: str) -> str:
    """Each round steps over the holidays that the last reached. Not every engine's WORKDAY takes a range."""
    reached = f"WORKDAY({day},{count})"
    sign, beyond, within = ("+", ">", "<=") if count > 0 else ("-", "<", ">=")
    for _ in range(min(abs(count) + 1, 3)):
        passed = f'COUNTIFS({days_off},"{beyond}"&{day},{days_off},"{within}"&{reached})'
        reached = f"WORKDAY({day},{count}{sign}{passed})"
    return reached
