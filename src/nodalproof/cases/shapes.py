"""The shape of an operation's input or output, in the few kinds that tables and comparisons need."""

import types
import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time
from decimal import Decimal
from enum import Enum
from functools import cache, cached_property
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel

from nodal_rules.curves import PriceFunction
from nodal_rules.record import AnyOrder
from nodal_rules.units import Unit
from nodalproof.cases.bounds import Bounds, bounds_of, constraints
from nodalproof.tables.cells import fold

Kind = Literal[
    "number", "decimal", "integer", "flag", "text", "choice", "date", "datetime", "time",
    "curve", "record", "list", "map",
]  # fmt: skip

_SCALARS: dict[object, Kind] = {
    float: "number", Decimal: "decimal", int: "integer", bool: "flag", str: "text",
    date: "date", datetime: "datetime", time: "time",
}  # fmt: skip
NUMERIC = ("number", "decimal", "integer")
# For a number that declares no unit: binary noise and nothing more.
_DEFAULT_TOLERANCE = 1e-9


@dataclass(frozen=True, eq=False)
class Shape:
    kind: Kind
    optional: bool = False
    unit: str = ""
    tolerance: float = _DEFAULT_TOLERANCE
    choices: tuple[Any, ...] = ()
    fields: Mapping[str, "Field"] = field(default_factory=dict)
    parts: tuple["Shape", ...] = ()
    """A list's or a curve's item; a map's key and item."""
    row_key: tuple[str, ...] = ()
    ordered: bool = True
    positional: bool = False
    """A record that travels as an array, such as a point."""
    bounds: Bounds = field(default_factory=Bounds)
    fewest: int = 0
    """The least number of rows of a list, a curve or a map."""

    @property
    def item(self) -> "Shape":
        return self.parts[-1]

    @property
    def key(self) -> "Shape":
        return self.parts[0]

    @cached_property
    def scalar(self) -> bool:
        return self.kind not in ("curve", "record", "list", "map")

    def field_named(self, name: str) -> "Field | None":
        """The field with this name or title, in any case and spacing."""
        return self._by_name.get(fold(name))

    @cached_property
    def _by_name(self) -> dict[str, "Field"]:
        return {fold(name): f for f in reversed(list(self.fields.values())) for name in (f.name, f.title)}


@dataclass(frozen=True)
class Field:
    name: str
    title: str
    shape: Shape
    required: bool = True
    description: str = ""
    default: object = None
    added: bool = False
    """Newer than its record, and left out of a message while it has its default."""

    @property
    def explanation(self) -> str:
        """Its description, and when it is sent."""
        if not self.added:
            return self.description
        said = f"{self.description.removesuffix('.')}. " if self.description else ""
        return f"{said}Sent only when it is not its default."


@cache
def record_shape(model: type[BaseModel]) -> Shape:
    if not model.__pydantic_fields_complete__:
        model.model_rebuild()
    fields = {
        name: Field(
            name,
            info.title or name.replace("_", " "),
            _shape(info.annotation, tuple(info.metadata)),
            info.is_required(),
            info.description or "",
            None if info.is_required() or info.default_factory else info.default,
            info.exclude_if is not None,
        )
        for name, info in model.model_fields.items()
    }
    return Shape("record", fields=fields, row_key=getattr(model, "row_key", ()))


def _shape(annotation: Any, marks: tuple[object, ...] = ()) -> Shape:
    origin, args = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _shape(args[0], (*args[1:], *marks))
    if origin in (typing.Union, types.UnionType) and len(args) == 2 and type(None) in args:
        return replace(_shape(next(arg for arg in args if arg is not type(None)), marks), optional=True)
    if origin is Literal:
        return Shape("choice", choices=args)
    fewest = max(constraints(marks, "min_length"), default=0)
    if origin in (dict, Mapping):
        return Shape("map", parts=(_shape(args[0]), _shape(args[1])), fewest=fewest)
    if origin in (list, set, frozenset, Sequence) or (origin is tuple and args[1:] == (...,)):
        item = _shape(args[0])
        if curve := next((mark for mark in marks if isinstance(mark, PriceFunction)), None):
            return Shape("curve", unit=curve.unit, parts=(item,), fewest=fewest)
        ordered = origin not in (set, frozenset) and AnyOrder not in marks
        return Shape("list", parts=(item,), ordered=ordered, fewest=fewest)
    if annotation in _SCALARS:
        unit = next(
            (mark for mark in reversed(marks) if isinstance(mark, Unit)), Unit("", _DEFAULT_TOLERANCE)
        )
        kind = _SCALARS[annotation]
        bounds = bounds_of(marks) if kind in NUMERIC else Bounds()
        return Shape(kind, unit=unit.symbol, tolerance=unit.tolerance, bounds=bounds)
    if isinstance(annotation, type):
        if issubclass(annotation, Enum):
            return Shape("choice", choices=tuple(member.value for member in annotation))
        if issubclass(annotation, BaseModel):
            return record_shape(annotation)
        if issubclass(annotation, tuple) and hasattr(annotation, "_fields"):
            hints = typing.get_type_hints(annotation, include_extras=True)
            fields = {name: Field(name, name.replace("_", " "), _shape(hint)) for name, hint in hints.items()}
            return Shape("record", fields=fields, positional=True)
    raise TypeError(f"an operation cannot have a field of type {annotation}")
