"""Each value that differs between two outputs of one operation."""

from collections.abc import Iterator
from itertools import chain, zip_longest
from typing import Any, Literal

from pydantic import BaseModel

from nodal_rules.curves import Pairs
from nodal_rules.units import PRICE_TOLERANCE
from nodalproof.cases.price_functions import curve_difference
from nodalproof.cases.shapes import NUMERIC, Shape


class Move(BaseModel):
    name: str
    before: Any
    after: Any
    unit: str = ""
    kind: Literal["value", "curve"] = "value"


def moves(before: Any, after: Any, shape: Shape, name: str = "") -> Iterator[Move]:
    """A difference within the field's tolerance is none, and curves are compared as price functions."""
    if before == after:
        return
    if shape.kind == "curve":
        if not before or not after or _curves_differ(before, after):
            yield Move(name=name, before=before or [], after=after or [], unit=shape.unit, kind="curve")
    elif before is None or after is None or shape.scalar:
        if (
            shape.kind not in NUMERIC
            or None in (before, after)
            or abs(float(before) - float(after)) > shape.tolerance
        ):
            yield Move(name=name, before=before, after=after, unit=shape.unit)
    elif shape.kind == "record":
        for at, field in enumerate(shape.fields.values()):
            key = at if shape.positional else field.name
            yield from moves(before[key], after[key], field.shape, f"{name} {field.title}".strip())
    elif shape.kind == "map" or shape.item.row_key:
        old, new = (side if shape.kind == "map" else _keyed(side, shape.item) for side in (before, after))
        for key in old | new:
            yield from moves(old.get(key), new.get(key), shape.item, f"{name} [{key}]")
    elif shape.item.scalar and shape.item.kind not in NUMERIC:
        if shape.ordered or sorted(map(str, before)) != sorted(map(str, after)):
            yield Move(name=name, before=before, after=after)
    else:
        for number, (one, other) in enumerate(zip_longest(before, after), 1):
            yield from moves(one, other, shape.item, f"{name} [{number}]")


def _curves_differ(before: Pairs, after: Pairs) -> bool:
    # A demand curve has thousands of points, at whole MW. Comparing it as a function would take seconds.
    if len(before) * len(after) > 10_000:
        pairs = zip(chain(*before), chain(*after), strict=False)
        return len(before) != len(after) or any(abs(old - new) > PRICE_TOLERANCE for old, new in pairs)
    return bool(curve_difference(before, after) or curve_difference(after, before))


def _keyed(rows: list[dict[str, Any]], shape: Shape) -> dict[str, Any]:
    parts = ((row[field] for field in shape.row_key) for row in rows)
    keys = (", ".join(str(part) for part in key if part is not None and part is not False) for key in parts)
    return dict(zip(keys, rows, strict=True))
