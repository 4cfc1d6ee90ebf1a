"""Writes a value as one cell or phrase, so that `values.read_value` reads it back."""

import json
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any

from nodal_rules.clock import CENTRAL
from nodalproof.cases.nodes import member_shape, to_json
from nodalproof.cases.shapes import NUMERIC, Shape
from nodalproof.cases.values import read_value
from nodalproof.errors import Problems
from nodalproof.tables.grids import Placed


def written(value: Any, shape: Shape) -> str:
    """In the scenarios' notation where that loses nothing, and otherwise quoted or as JSON."""
    text = _notation(value, shape)
    if value is None or (shape.scalar and shape.kind != "text"):
        return text
    with suppress(Problems):
        again = to_json(read_value(Placed(text, ""), shape), shape)
        # A spreadsheet would take a text that begins with a sign for a formula.
        safe = text and not (shape.scalar and text[0] in "=+-@")
        if safe and _spelt(again, shape) == _spelt(value, shape):
            return text
    return f'"{value}"' if shape.scalar else json.dumps(value, ensure_ascii=False)


def _scalar(value: Any, shape: Shape) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if shape.kind in NUMERIC:
        text = format(Decimal(str(value)) + 0 if not value else Decimal(str(value)), "f")
        return text.removesuffix(".0")
    if shape.kind == "datetime":
        moment = datetime.fromisoformat(value)
        # Only the repeated hour, or another zone, needs its offset.
        if moment.utcoffset() == moment.replace(tzinfo=CENTRAL).utcoffset():
            moment = moment.replace(tzinfo=None)
        return moment.isoformat(sep=" ")
    return str(value)


def _notation(value: Any, shape: Shape) -> str:
    if value is None:
        return "none"
    if shape.scalar:
        return _scalar(value, shape)
    if shape.kind == "record":
        members = dict(zip(shape.fields, value, strict=True)) if shape.positional else value
        parts = (_notation(members[n], f.shape) if n in members else "" for n, f in shape.fields.items())
        return " @ ".join(parts)
    if shape.kind == "map":
        return "; ".join(f"{key}: {_notation(item, shape.item)}" for key, item in value.items()) or "none"
    return "; ".join(_notation(item, shape.item) for item in value) or "none"


def _spelt(value: Any, shape: Shape) -> Any:
    """The value with each plain part as text, so that 1 and 1.0 are one."""
    if value is None or shape.scalar:
        return None if value is None else _scalar(value, shape)
    if isinstance(value, dict):
        return {name: _spelt(member, member_shape(shape, name)) for name, member in value.items()}
    if shape.positional:
        return [_spelt(part, field.shape) for part, field in zip(value, shape.fields.values(), strict=True)]
    return [_spelt(item, shape.item) for item in value]
