"""Kinds of input, within bounds that no real value nears and that keep exact arithmetic exact."""

from datetime import date
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, Field

from nodal_rules.units import NUMBER, Count, Dollars, ExactMW, ExactMWh, ExactPrice, ExactRatio, Unit

_SIGNED = Field(ge=-(10**7), le=10**7)
_UNSIGNED = Field(ge=0, le=10**7)


def _plausible(day: date) -> date:
    if not 1990 <= day.year <= 2200:
        raise ValueError("expected a day between the years 1990 and 2200")
    return day


def _first_of_its_month(day: date) -> date:
    if day.day != 1:
        raise ValueError("a month is written as its first day")
    return day


Day = Annotated[date, AfterValidator(_plausible)]
Month = Annotated[Day, AfterValidator(_first_of_its_month)]
ChristmasHolidays = Annotated[
    tuple[Day, ...],
    Field(
        title="Christmas holidays",
        description="The two days that the ERCOT CEO designated. For a year with none given, Christmas Day "
        "as observed and the weekday before it.",
    ),
]
Name = Annotated[str, Field(min_length=1)]
HourEnding = Annotated[Count, Field(ge=1, le=24)]
IntervalNumber = Annotated[Count, Field(ge=1, le=4)]

Amount = Annotated[Dollars, Field(ge=-(10**12), le=10**12)]
Cost = Annotated[Dollars, Field(ge=0, le=10**12)]
Capacity = Annotated[ExactMW, _UNSIGNED]
Energy = Annotated[ExactMWh, Field(ge=0, le=10**9)]
NetEnergy = Annotated[ExactMWh, Field(ge=-(10**9), le=10**9)]
EnergyPrice = Annotated[ExactPrice, _SIGNED]
Factor = Annotated[ExactRatio, Field(ge=0, le=1)]
Share = Annotated[Decimal, NUMBER, Unit("%", 1e-6), Field(ge=0, le=100)]
FuelPrice = Annotated[Decimal, NUMBER, Unit("$/MMBtu", 1e-6), _SIGNED]
Fuel = Annotated[Decimal, NUMBER, Unit("MMBtu", 1e-6), _UNSIGNED]
HeatRate = Annotated[Decimal, NUMBER, Unit("MMBtu/MWh", 1e-6), _UNSIGNED]
