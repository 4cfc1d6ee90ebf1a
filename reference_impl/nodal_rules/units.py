"""Quantities, each with its unit and the tolerance within which two answers are the same."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated

from pydantic import BeforeValidator, Field


@dataclass(frozen=True)
class Unit:
    """Marks a numeric field. Tolerances live here alone, so that no case can loosen one by accident."""

    symbol: str
    tolerance: float = 0.0


def _not_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("expected a number, found true or false")
    return value


NUMBER = BeforeValidator(_not_boolean)

# A tenth of the 0.1 MW that ERCOT publishes, and far above any solver's noise.
MW_TOLERANCE = 0.01
# Under half a cent: the Protocols tell -$250.00 from -$249.99. The excess lets a price that falls on a
# half cent be rounded either way.
PRICE_TOLERANCE = 0.005 + 1e-9

MW = Annotated[float, NUMBER, Unit("MW", MW_TOLERANCE)]
NonNegativeMW = Annotated[MW, Field(ge=0)]
MWh = Annotated[float, NUMBER, Unit("MWh", MW_TOLERANCE)]
Charge = Annotated[MWh, Field(ge=0)]
Price = Annotated[float, NUMBER, Unit("$/MWh", PRICE_TOLERANCE)]
CapacityPrice = Annotated[float, NUMBER, Unit("$/MW/h", PRICE_TOLERANCE)]
# Shift Factors matter down to their 0.0001 cutoff.
Ratio = Annotated[float, NUMBER, Unit("", 1e-5)]
Percent = Annotated[float, NUMBER, Unit("%", 1e-3)]
Count = Annotated[int, NUMBER, Field(ge=0), Unit("")]

# Settlement is exact. The tolerance only absorbs the binary noise of a spreadsheet or a JSON double.
_NOISE = 1e-6
Dollars = Annotated[Decimal, NUMBER, Unit("$", _NOISE)]
ExactMW = Annotated[Decimal, NUMBER, Unit("MW", _NOISE)]
ExactMWh = Annotated[Decimal, NUMBER, Unit("MWh", _NOISE)]
ExactPrice = Annotated[Decimal, NUMBER, Unit("$/MWh", _NOISE)]
ExactRatio = Annotated[Decimal, NUMBER, Unit("", _NOISE)]


def to_cents(amount: Decimal) -> Decimal:
    """The one rounding rule for money: to the cent, halves away from zero, as Excel's ROUND does."""
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP) + 0  # adding zero turns -0.00 into 0.00
