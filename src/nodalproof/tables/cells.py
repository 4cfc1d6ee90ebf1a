"""Reads one cell as people and spreadsheets write it. Each reader raises ValueError with the cause."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache

Cell = str | int | float | Decimal | bool | date | datetime | time | timedelta | None

_NUMBER = re.compile(
    r"(?P<open>\()?\s*(?P<sign>[-+])?\s*(?P<dollar>\$)?\s*(?P<inner>[-(])?\s*"
    r"(?P<digits>(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?P<power>[eE][-+]?\d{1,2})?"
    r"\s*(?P<close>\))?\s*(?P<unit>[^\d\s.,()+-].*)?",
    re.ASCII,
)
_FLAGS = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
# Month before day, as ERCOT and Texas write it.
_DATES = ("%m/%d/%Y", "%m/%d/%y", "%Y/%m/%d", "%m-%d-%Y", "%d-%b-%Y", "%d-%b-%y", "%d %b %Y", "%d %B %Y")
# No one who writes a date with dots puts the month first.
_OTHER_DATES = ("%Y-%m-%d", "%b %d, %Y", "%B %d, %Y", "%b %d %Y", "%B %d %Y", "%d.%m.%Y")
_TIMES = ("%H:%M:%S", "%H:%M", "%I:%M:%S %p", "%I:%M %p", "%H:%M:%S.%f")
_ERCOT_MOMENT = re.compile(r"(\d\d?)/(\d\d?)/(\d{4})(?: (\d\d?):(\d\d)(?::(\d\d))?)?", re.ASCII)
_MIDNIGHT = re.compile(r"(.+)[ T]24:00(?::00)?")
_SERIAL = re.compile(r"\d{5}(?:\.\d+)?", re.ASCII)
_HOUR_ENDING = re.compile(r"(?:HE ?)?(\d\d?)(?:\.0+|:00(?::00)?)?", re.ASCII | re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"-?[\d. ]+,\d+")
_INVISIBLE = str.maketrans("\xa0\u202f", "  ", "\u200b\ufeff")
_EXCEL_EPOCH = datetime(1899, 12, 30)
_EXCEL_DAYS = (20_000, 80_000)  # 1954 to 2119: any other number is not meant as a date


@lru_cache(maxsize=8192)
def fold(name: str) -> str:
    """A name without its case, spacing and punctuation, so that `System Lambda` is `system_lambda`."""
    return re.sub(r"[\W_]+", "", name.casefold())


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_text(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime) and cell.time() == time() and cell.tzinfo is None:
        return cell.date().isoformat()
    text = "" if cell is None else str(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_INVISIBLE)
    return text.strip().strip("\0")


def as_quantity(cell: Cell) -> tuple[Decimal, str]:
    """A number and the unit written with it: `-$1,234.50/MWh` gives -1234.50 and `$/MWh`."""
    if isinstance(cell, int | float | Decimal) and not isinstance(cell, bool):
        if (number := Decimal(str(cell))).is_finite():
            return number, ""
    elif isinstance(cell, str) and (match := _NUMBER.fullmatch(as_text(cell).replace("\u2212", "-"))):
        marks = [mark for mark in (match["open"], match["sign"], match["inner"]) if mark]
        if len(marks) <= 1 and (marks == ["("]) == bool(match["close"]):
            number = Decimal(match["digits"].replace(",", "") + (match["power"] or ""))
            unit = (match["dollar"] or "") + (match["unit"] or "")
            return (-number if marks in (["-"], ["("]) else number), unit
    if is_blank(cell):
        raise ValueError("expected a number, found an empty cell")
    cure = ". Write decimals with a point" if _DECIMAL_COMMA.fullmatch(as_text(cell)) else ""
    raise ValueError(f'expected a number, found "{as_text(cell):.80}"{cure}')


def _unit(symbol: str) -> str:
    return symbol.casefold().replace(" per ", "/").replace(" ", "").replace("hour", "h").removesuffix("s")


def as_number(cell: Cell, unit: str = "") -> Decimal:
    """A number in `unit`. The cell may repeat the unit, and may not name another."""
    number, written = as_quantity(cell)
    if not written or _unit(written) == _unit(unit) or (written == "$" and unit.startswith("$")):
        return number
    if written == "%" and not unit:
        return number / 100
    raise ValueError(f'expected a number{f" in {unit}" if unit else ""}, found "{as_text(cell)}"')


def as_float(cell: Cell, unit: str = "") -> float:
    """`as_number` for the cells of a large file, nearly all of which are plain."""
    if type(cell) is str and "_" not in cell:
        try:
            number = float(cell)
        except ValueError:
            pass
        else:
            if number - number == 0:  # neither NaN nor infinite
                return number
    return float(as_number(cell, unit))


def as_flag(cell: Cell) -> bool:
    if (flag := _FLAGS.get(as_text(cell).casefold())) is None:
        raise ValueError(f'expected yes or no, found "{as_text(cell)}"')
    return flag


def as_datetime(cell: Cell) -> datetime:
    if isinstance(cell, datetime):
        return cell
    if isinstance(cell, date):
        return datetime.combine(cell, time())
    text = " ".join(as_text(cell).split())
    if _SERIAL.fullmatch(text) and _EXCEL_DAYS[0] < float(text) < _EXCEL_DAYS[1]:
        return _EXCEL_EPOCH + timedelta(seconds=round(float(text) * 86400))
    with suppress(ValueError, OverflowError):
        if match := _MIDNIGHT.fullmatch(text):
            return as_datetime(match[1]) + timedelta(days=1)
        if match := _ERCOT_MOMENT.fullmatch(text):
            month, day, year, hour, minute, second = (int(part or 0) for part in match.groups())
            return datetime(year, month, day, hour, minute, second)
        return datetime.fromisoformat(text)
    for date_layout in (*_DATES, *_OTHER_DATES):
        for layout in (date_layout, *(f"{date_layout} {clock}" for clock in _TIMES)):
            with suppress(ValueError):
                return datetime.strptime(text, layout)
    raise ValueError(f'expected a date such as 2025-06-10 or 06/10/2025, month first, found "{text:.80}"')


def as_date(cell: Cell) -> date:
    moment = as_datetime(cell)
    if moment.time() != time():
        raise ValueError(f'expected a date with no time of day, found "{as_text(cell)}"')
    return moment.date()


def as_time(cell: Cell) -> time:
    if isinstance(cell, time):
        return cell
    if isinstance(cell, float) and 0 <= cell < 1:
        return (_EXCEL_EPOCH + timedelta(seconds=round(cell * 86400))).time()
    for layout in _TIMES:
        with suppress(ValueError):
            return datetime.strptime(as_text(cell), layout).time()
    raise ValueError(f'expected a time such as 14:30, found "{as_text(cell)}"')


def as_hour_ending(cell: Cell) -> int:
    """An hour ending written 1, 01:00 or HE 1, or as the time of day that a spreadsheet made of it."""
    if isinstance(cell, datetime) and cell.year <= 1904 and cell.time() == time():
        return 24  # 24:00 is the first day of a spreadsheet's calendar
    if isinstance(cell, timedelta) and not cell % timedelta(hours=1):
        return cell // timedelta(hours=1)
    if match := _HOUR_ENDING.fullmatch(as_text(cell)):
        return int(match[1])
    with suppress(ValueError):
        if (clock := as_time(cell)).minute == clock.second == 0:
            return clock.hour or 24
    raise ValueError(f'expected an hour ending such as 14 or 14:00, found "{as_text(cell):.80}"')
