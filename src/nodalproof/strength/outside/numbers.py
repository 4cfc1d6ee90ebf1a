"""Faults of numbers: digits that are lost on the way in or out."""

import struct
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from functools import partial
from typing import Any

from nodalproof.cases.columns import columns
from nodalproof.cases.shapes import Shape
from nodalproof.strength.outside.fault import (
    Bend,
    OutsideFault,
    at_a_boundary,
    bending_input,
    bending_output,
    provoking,
    within,
)

PRECISION = "precision"
_ROUNDED = {0: ("whole", "a whole number"), 1: ("tenths", "tenths"), 2: ("cents", "hundredths")}
# ERCOT takes and publishes these with two decimals, so rounding to two loses nothing.
_IN_CENTS = ("$", "$/MWh", "$/MW", "$/MW/h", "$/MW-year")
_FINER_THAN_CENTS = ("MWh", "$/MMBtu")


def number_faults(facts: Shape, answer: Shape) -> Iterator[OutsideFault]:
    given = columns(facts, "number", "decimal")
    for column in given:
        for bug, says, lose, places in _losses(column.shape):
            nudges = [] if places is None else [_nudge(places, sign) for sign in (1, -1)]
            provoke = provoking(*(within(column, nudge) for nudge in nudges))
            faulty = bending_input(within(column, lose))
            yield OutsideFault(PRECISION, bug, column.name, says, faulty, provoke, column)
    with_digits = provoking(*(within(column, partial(_plus, amount=Decimal("0.3719"))) for column in given))
    for column in columns(answer, "number", "decimal"):
        for bug, says, lose, places in _losses(column.shape):
            faulty = bending_output(within(column, lose))
            provoker = None if places is None else with_digits
            yield OutsideFault(PRECISION, bug, f"answer.{column.name}", says, faulty, provoker)
    for column in columns(facts, "integer"):
        faulty = bending_input(within(column, lambda count: count + 1))
        provoke = at_a_boundary(column, lambda count, steps: count + steps, (4, 100))
        yield OutsideFault(PRECISION, "one more", column.name, "Read as one more", faulty, provoke, column)


def _losses(shape: Shape) -> Iterator[tuple[str, str, Bend, int | None]]:
    exact = shape.kind == "decimal"
    ladder = [0] if shape.unit else [2]
    if shape.unit in _IN_CENTS and shape.tolerance < 0.01:
        ladder.append(1)
    if shape.unit not in ("", "$") and (exact or shape.unit in _FINER_THAN_CENTS):
        ladder.append(2)
    for places in ladder:
        bug, wording = _ROUNDED[places]
        yield bug, f"Rounded to {wording}", partial(_rounded, places=places), places
    if exact and shape.unit == "$":
        yield "float32", "Held in a 32-bit float", _in_float32, None


def _like(value: Any, number: Decimal) -> Any:
    if number == Decimal(str(value)):
        return value
    return format(number, "f") if isinstance(value, str) else float(number)


def _rounded(value: Any, places: int) -> Any:
    return _like(value, Decimal(str(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP))


def _in_float32(value: Any) -> Any:
    """Printed to the cent, which hides the loss in any amount below $131,072."""
    (held,) = struct.unpack("f", struct.pack("f", float(value)))
    printed = _rounded(str(held), 2)
    return value if Decimal(printed) == Decimal(_rounded(str(value), 2)) else printed


def _plus(value: Any, amount: Decimal) -> Any:
    return _like(value, Decimal(str(value)) + amount)


def _nudge(places: int, sign: int) -> Bend:
    """By nearly as much as rounding can take away again."""
    return partial(_plus, amount=sign * Decimal("0.4").scaleb(-places))
