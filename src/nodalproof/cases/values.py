"""Reads one cell or phrase as a value of a given shape."""

import json
import re
from dataclasses import replace
from functools import lru_cache
from math import isfinite
from typing import Any

from nodalproof.cases.literal import node_of
from nodalproof.cases.nodes import Leaf, Members, Node, Relation, Rows, member_shape, refuse
from nodalproof.cases.shapes import NUMERIC, Shape
from nodalproof.tables import cells
from nodalproof.tables.cells import Cell, as_text, fold
from nodalproof.tables.grids import Placed

_ORDERED = (*NUMERIC, "date", "datetime", "time")
_BOUND = re.compile(r"(at least|at most) (.+)", re.IGNORECASE)
_BETWEEN = re.compile(r"between (.+) and (.+)", re.IGNORECASE)
_WITHIN = re.compile(r"(.+?),? within (.+)", re.IGNORECASE)
_ONE_OF = re.compile(r"one of (.+)", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?])")


def read_value(cell: Placed, shape: Shape) -> Node:
    """Lists are split at `;`, a record's fields at `@`, and a map's entries are `key: value`."""
    if type(cell.value) is float and shape.kind == "number" and isfinite(cell.value):
        return Leaf((cell.value,), cell.place)
    text, place = as_text(cell.value), cell.place
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise refuse(place, f"holds the spreadsheet error {text}.")
    if text.casefold() == "none" and "none" not in shape.choices:
        if shape.optional:
            return Leaf((None,), place)
        if shape.kind in ("list", "curve"):
            return Rows([], place)
        if shape.kind == "map":
            return Members({}, place, complete=True)
    if shape.scalar:
        try:
            return _leaf(cell, shape)
        except ValueError as error:
            raise refuse(place, f"{error}.") from None
    if text.startswith(("[", "{")):
        return _from_json(text, shape, place)
    if shape.kind == "record":
        parts = text.split("@")
        if len(parts) > len(shape.fields) or (shape.positional and len(parts) < len(shape.fields)):
            layout = " @ ".join(field.title for field in shape.fields.values())
            raise refuse(place, f'expected "{layout}", found "{text}".')
        pairs = zip(shape.fields.values(), parts, strict=False)
        return Members({f.name: read_value(Placed(p, place), f.shape) for f, p in pairs if p.strip()}, place)
    parts = _split(text, shape.item)
    if shape.kind != "map":
        return Rows([read_value(Placed(part, place), shape.item) for part in parts], place)
    entries: dict[str, Node] = {}
    for part in parts:
        key, colon, value = part.partition(": " if ": " in part else ":")
        if not colon:
            raise refuse(place, f'expected "name: value", found "{part.strip()}".')
        if (name := map_key(Placed(key, place), shape)) in entries:
            raise refuse(place, f"{name} is given twice.")
        entries[name] = read_value(Placed(value, place), shape.item)
    return Members(entries, place, complete=True)


def _from_json(text: str, shape: Shape, place: str) -> Node:
    """For a value that nests deeper than one cell's notation reaches."""

    def checked(node: Node, shape: Shape) -> Node:
        if isinstance(node, Leaf):
            return node if node.values == (None,) else Leaf((read_scalar(node.values[0], shape),), place)
        if isinstance(node, Rows):
            return replace(node, rows=[checked(row, shape.item) for row in node.rows])
        return replace(node, members={n: checked(m, member_shape(shape, n)) for n, m in node.members.items()})

    try:
        return checked(node_of(json.loads(text), shape, place), shape)
    except (ValueError, RecursionError) as error:
        raise refuse(place, f"this begins like JSON, and cannot be read: {error}.") from None


def map_key(cell: Placed, shape: Shape) -> str:
    try:
        return str(read_scalar(cell.value, shape.key))
    except ValueError as error:
        raise refuse(cell.place, f"{error}.") from None


def _split(text: str, item: Shape) -> list[str]:
    # A comma and a space cannot be part of a number or a choice, but can be part of any other text.
    separator = r";|,\s" if item.kind in (*NUMERIC, "choice") else ";"
    return [part for part in re.split(separator, text) if part.strip()]


def _leaf(cell: Placed, shape: Shape) -> Leaf:
    def leaf(relation: Relation, *values: Cell, within: float | None = None) -> Leaf:
        return Leaf(tuple(read_scalar(value, shape) for value in values), cell.place, relation, within)

    if isinstance(cell.value, str) and " " in (text := as_text(cell.value)):
        if match := _ONE_OF.fullmatch(text):
            return leaf("one of", *_split(match[1], shape))
        if shape.kind in _ORDERED and (match := _BOUND.fullmatch(text)):
            return leaf("at least" if match[1].lower() == "at least" else "at most", match[2])
        if shape.kind in _ORDERED and (match := _BETWEEN.fullmatch(text)):
            return leaf("between", match[1], match[2])
        if shape.kind in NUMERIC and (match := _WITHIN.fullmatch(text)):
            return leaf("is", match[1], within=float(cells.as_number(match[2], shape.unit)))
    return Leaf((read_scalar(cell.value, shape),), cell.place)


@lru_cache(maxsize=16_384, typed=True)  # an outline repeats its cells for every example
def read_scalar(cell: Cell, shape: Shape) -> Any:
    """The JSON form of a plain value. What breaks a rule is kept, for the system to reject."""
    match shape.kind:
        case "number":
            return float(cells.as_number(cell, shape.unit))
        case "decimal":
            return format(cells.as_number(cell, shape.unit), "f")
        case "integer":
            number = cells.as_number(cell, shape.unit)
            return int(number) if number == number.to_integral_value() else float(number)
        case "flag":
            return cells.as_flag(cell)
        case "date":
            return cells.as_date(cell).isoformat()
        case "datetime":
            return cells.as_datetime(cell).isoformat()
        case "time":
            return cells.as_time(cell).isoformat()
    text = as_text(cell)
    if shape.kind == "choice" and text not in shape.choices:
        return next((choice for choice in shape.choices if fold(str(choice)) == fold(text)), text)
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text
