"""Which tables and columns an operation's input and answer take, from their shapes alone."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from nodal_rules.operation import all_operations
from nodalproof.cases.case import Request
from nodalproof.cases.shapes import Field, Shape, record_shape

FORMAT = 1
QUESTION, ANSWER, REJECTED = "Question", "Answer:", "Rejected?"
# The path of a map's key, in a row of its table.
KEY = ("",)


def question_id(request: Request) -> str:
    """From the request alone, since a case's own id often tells what is expected."""
    text = json.dumps(request.to_json(), sort_keys=True)
    return f"Q{hashlib.sha256(text.encode()).hexdigest()[:10].upper()}"


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    path: tuple[str, ...]
    shape: Shape
    description: str = ""
    columns: tuple["Column", ...] = ()
    """For a value that has a table of its own, that table's columns. Their paths start at a row."""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.shape.unit})" if self.shape.unit and self.shape.scalar else self.name

    def of(self, data: Any) -> Any:
        """Its value in a record, or `...` where the record leaves it out."""
        for name in self.path:
            if data is None or data is ...:
                break
            data = data.get(name, ...)
        return data


@dataclass(frozen=True)
class Layout:
    inputs: tuple[Column, ...]
    answers: tuple[Column, ...]


@cache
def layout_of(operation: str) -> Layout:
    found = all_operations()[operation]
    return Layout(
        tuple(_columns(record_shape(found.input), "", (), tables=True)),
        tuple(_columns(record_shape(found.output), f"{ANSWER} ", (), tables=True)),
    )


def _columns(record: Shape, prefix: str, path: tuple[str, ...], tables: bool) -> Iterator[Column]:
    """A record inside a record spreads over columns. A table inside a table stays in one cell."""
    for field in record.fields.values():
        name, shape, inner = prefix + _title(field, record), field.shape, (*path, field.name)
        if shape.kind == "record" and not shape.positional:
            if shape.optional:
                yield Column(name, inner, shape, "none if there is none. Otherwise fill in its own columns.")
            yield from _columns(shape, f"{name}: ", inner, tables)
        elif tables and (shape.kind == "map" or (shape.parts and shape.item.kind == "record")):
            yield Column(name, inner, shape, field.description, tuple(_row_columns(shape, name)))
        else:
            yield Column(name, inner, shape, field.description)


def _title(field: Field, record: Shape) -> str:
    return "MW" if record.positional and field.name == "mw" else field.title


def _row_columns(table: Shape, name: str) -> Iterator[Column]:
    if table.kind == "map":
        yield Column(f"{name}: key", KEY, table.key)
    if table.item.kind == "record":
        yield from _columns(table.item, f"{name}: ", (), tables=False)
    else:
        yield Column(f"{name}: value", (), table.item)
