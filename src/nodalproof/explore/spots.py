"""The places inside an input or an output, each with its shape, and copies with some of them changed."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from nodalproof.cases.shapes import NUMERIC, Field, Shape

Path = tuple[str | int, ...]


class Spot(NamedTuple):
    path: Path
    column: tuple[str, ...]
    """The path without its rows and keys, which all the cells of one column share."""
    shape: Shape
    value: Any
    field: Field | None = None

    @property
    def is_number(self) -> bool:
        return self.shape.kind in NUMERIC and self.value is not None

    @property
    def number(self) -> Decimal:
        return Decimal(str(self.value))


def spots(value: Any, shape: Shape) -> Iterator[Spot]:
    """Every place below the top, outermost first."""
    return _below(Spot((), (), shape, value))


def _below(parent: Spot) -> Iterator[Spot]:
    path, column, shape, value, _ = parent
    if value is None or shape.scalar:
        return
    if shape.kind == "record":
        keys: Iterable[str | int] = range(len(value)) if shape.positional else shape.fields
        fields = zip(keys, shape.fields.values(), strict=True)
        keyed = (pair for pair in fields if shape.positional or pair[0] in value)
        inner = [Spot((*path, key), (*column, f.name), f.shape, value[key], f) for key, f in keyed]
    else:
        keys = value if shape.kind == "map" else range(len(value))
        inner = [Spot((*path, key), (*column, "*"), shape.item, value[key]) for key in keys]
    for spot in inner:
        yield spot
        yield from _below(spot)


def put(data: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    copy = data.copy()
    copy[path[0]] = put(data[path[0]], path[1:], value)
    return copy


def put_number(data: Any, spot: Spot, number: Decimal) -> Any:
    number = number.normalize() + 0
    if spot.shape.kind == "decimal":
        return put(data, spot.path, format(number, "f"))
    return put(data, spot.path, round(number) if spot.shape.kind == "integer" else float(number))


def step_of(shape: Shape) -> Decimal:
    """The least move that matters: a cent, a tenth of a MW, one of a count."""
    if shape.kind == "integer":
        return Decimal(1)
    if shape.tolerance >= 1e-5:
        return Decimal(10) ** (Decimal(str(shape.tolerance)).adjusted() + 1)
    return Decimal("0.01" if shape.unit else "0.0001")


def twins(spot: Spot, among: list[Spot]) -> list[Spot]:
    """It and the numbers equal to it, such as an LSL and the first point of an offer."""
    return [s for s in among if s.is_number and s.shape.unit == spot.shape.unit and s.number == spot.number]
