"""Turns the cells that answer one question into the reply that an adapter would have sent."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from nodalproof.cases.nodes import refuse, to_json
from nodalproof.cases.values import map_key, read_value
from nodalproof.errors import Problem, Problems
from nodalproof.questions.layout import KEY, REJECTED, Column, layout_of
from nodalproof.systems.base import Reply
from nodalproof.tables import Placed
from nodalproof.tables.cells import as_flag, as_text, fold, is_blank

Cells = dict[Column, Placed]


class Entry(NamedTuple):
    """One row: each answer cell with its header."""

    place: str
    cells: list[tuple[Placed, Placed]]


@cache
def _labels(operation: str) -> dict[str, tuple[Column | None, Column]]:
    """Each answer column, after the table that it belongs to."""
    found: list[tuple[Column | None, Column]] = []
    for column in layout_of(operation).answers:
        found += [(None, column), *((column, inner) for inner in column.columns)]
    return {
        fold(getattr(column, text)): (table, column) for text in ("name", "label") for table, column in found
    }


def reply_of(operation: str, entries: Sequence[Entry]) -> Reply:
    cells: Cells = {}
    tables: dict[Column, list[Cells]] = {}
    rejected = None
    for entry in entries:
        rows: dict[Column | None, Cells] = {None: cells}
        for label, cell in entry.cells:
            if is_blank(cell.value):
                continue
            if (name := fold(as_text(label.value))) == fold(REJECTED):
                rejected = cell if _flag(cell) else rejected
                continue
            if name not in _labels(operation):
                raise refuse(label.place, f'"{label.value}" is no answer of {operation}. Restore the header.')
            table, column = _labels(operation)[name]
            first = rows.setdefault(table, {}).setdefault(column, cell)
            if as_text(first.value) != as_text(cell.value):
                raise refuse(cell.place, f"this is also answered, differently, at {first.place}.")
        for table, row in rows.items():
            if table:
                tables.setdefault(table, []).append(row)
    if rejected and (cells or tables):
        raise refuse(rejected.place, "the question is both rejected and answered. Keep one.")
    if rejected:
        return Reply(kind="rejected", reason="The file marks it rejected.")
    if not cells and not tables:
        return Reply(kind="unsupported", reason=f"{entries[0].place}: the answer is empty.")
    return _output(layout_of(operation).answers, cells, tables, entries[0].place)


def _flag(cell: Placed) -> bool:
    try:
        return as_flag(cell.value)
    except ValueError as error:
        raise refuse(cell.place, f"{error}.") from None


def _output(columns: Sequence[Column], cells: Cells, tables: dict[Column, list[Cells]], place: str) -> Reply:
    values = _values(cells)
    for table, rows in tables.items():
        if table in cells:
            raise refuse(cells[table].place, "this answer also has rows in its own table. Keep one.")
        values[table] = _table(table, rows)
    output = _record(values, cells)
    if empty := next(_unanswered(columns, output), None):
        return Reply(
            kind="unsupported", reason=f'{place}: "{empty.name}" is empty. Write none if it has no rows.'
        )
    return Reply(kind="output", output=output)


def _values(cells: Cells) -> dict[Column, Any]:
    values, problems = {}, list[Problem]()
    for column, cell in cells.items():
        try:
            if column.path != KEY:
                values[column] = to_json(read_value(cell, column.shape), column.shape)
        except Problems as error:
            problems += error.problems
    if problems:
        raise Problems(problems)
    return values


def _record(values: dict[Column, Any], cells: Cells) -> Any:
    record: dict[str, Any] = {}
    for column in sorted(values, key=lambda column: -len(column.path)):
        if not column.path:
            return values[column]
        inner = record
        for name in column.path[:-1]:
            inner = inner.setdefault(name, {})
        if column.path[-1] in inner:
            raise refuse(cells[column].place, "this answer is also given in its own columns. Keep one.")
        inner[column.path[-1]] = values[column]
    return record


def _table(table: Column, rows: Sequence[Cells]) -> Any:
    items, entries = [], {}
    for row in rows:
        item, place = _record(_values(row), row), next(iter(row.values())).place
        needed = [column for column in table.columns if column.path in (KEY, ()) and column not in row]
        if empty := next(iter(needed), None) or next(_unanswered(table.columns, item), None):
            raise refuse(place, f'this row has no "{empty.name}". Fill it in, or delete the row.')
        if table.shape.item.positional:
            item = [item[name] for name in table.shape.item.fields]
        items.append(item)
        if table.shape.kind == "map":
            if (key := map_key(row[table.columns[0]], table.shape)) in entries:
                raise refuse(place, f"{key} is given twice.")
            entries[key] = item
    return entries if table.shape.kind == "map" else items


def _unanswered(columns: Sequence[Column], record: Any) -> Iterator[Column]:
    """Empty cells that cannot stand for none."""
    absent = [c.path for c in columns if c.path not in (KEY, ()) and c.shape.optional and c.of(record) is ...]
    for column in columns:
        excused = column.path in (KEY, ()) or any(column.path[: len(path)] == path for path in absent)
        if not excused and column.of(record) is ...:
            yield column
