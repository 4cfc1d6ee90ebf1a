"""Calendar arithmetic for deadlines that run in months, quarters and years."""

from calendar import monthrange
from datetime import date, timedelta
from typing import Annotated

from pydantic import Field

from nodal_rules.errors import UnknownRules
from nodal_rules.parameter import Parameter
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import NUMBER, Unit

MONTHS_PER_YEAR = 12
MONTHS_PER_QUARTER = 3

# The bounds catch a mistyped year, and keep every deadline inside the calendar.
Day = Annotated[date, Field(ge=date(1800, 1, 1), le=date(2999, 12, 31))]
Year = Annotated[int, NUMBER, Field(ge=1800, le=2999), Unit("")]
Quarter = Annotated[int, NUMBER, Field(ge=1, le=4), Unit("")]


def add_days(day: date, days: int) -> date:
    return day + timedelta(days=days)


def add_months(day: date, months: int) -> date:
    """The same day of a later month, or that month's last day if it is too short."""
    year, month = divmod(day.year * MONTHS_PER_YEAR + day.month - 1 + months, MONTHS_PER_YEAR)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def add_years(day: date, years: int) -> date:
    return add_months(day, years * MONTHS_PER_YEAR)


def month_end(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def quarter_of(day: date) -> int:
    return (day.month - 1) // MONTHS_PER_QUARTER + 1


def quarter_end(year: int, quarter: int) -> date:
    return month_end(date(year, quarter * MONTHS_PER_QUARTER, 1))


def printed_date(parameter: Parameter[int], rules: Rulebook, year: int | None = None) -> date:
    """A date that the Protocols print, held as the number yyyymmdd, or as mmdd for one that comes yearly."""
    digits = f"{rules[parameter]}" if year is None else f"{year}{rules[parameter]:04}"
    try:
        return date.fromisoformat(digits)
    except ValueError:
        raise UnknownRules(f"{parameter.name} is a date in the form {parameter.unit}.") from None
