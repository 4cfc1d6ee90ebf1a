"""Reads a table, from a scenario or a sheet, as a value of a given shape."""

from collections.abc import Sequence

from nodalproof.cases.names import Target, find
from nodalproof.cases.nodes import Members, Node, Rows, merged, refuse
from nodalproof.cases.shapes import Shape
from nodalproof.cases.values import map_key, read_value
from nodalproof.tables.cells import as_text, fold, is_blank
from nodalproof.tables.grids import Placed

Table = Sequence[Sequence[Placed]]


def read_table(table: Table, shape: Shape, complete: bool = True) -> Node:
    """A record is rows of name and value. Anything else has a header row. A blank cell says nothing."""
    place = table[0][0].place
    if shape.kind == "record":
        if any(len(row) != 2 for row in table):
            raise refuse(place, "expected two columns, a name and a value, and no header.")
        return _record([find(name, shape) for name, _ in table], [value for _, value in table], shape, place)
    if shape.scalar:
        raise refuse(place, "expected one value, not a table.")
    header, *body = table
    body = [row for row in body if not all(is_blank(cell.value) for cell in row)]
    if shape.kind != "map":
        return Rows(_items(header, body, shape.item), body[0][0].place if body else place, complete)
    entries: dict[str, Node] = {}
    for row, item in zip(body, _items(header[1:], [row[1:] for row in body], shape.item), strict=True):
        if (key := map_key(row[0], shape)) in entries:
            raise refuse(row[0].place, f"{key} is given twice.")
        entries[key] = item
    return Members(entries, place, complete)


def _items(header: Sequence[Placed], body: Table, item: Shape) -> list[Node]:
    if item.kind not in ("record", "map") or not header:
        if body and len(header) != 1:
            raise refuse(body[0][0].place if header else "a table", "expected one column of values.")
        return [read_value(row[0], item) for row in body]
    if list(item.fields) == ["mw", "price"] and len(header) == 2:
        # Analysts head a curve's price column in many ways, so the MW column decides.
        is_mw = [fold(as_text(cell.value)) in ("mw", "quantity", "quantitymw") for cell in header]
        if is_mw.count(True) == 1:
            header = [
                Placed("mw" if mw else "price", cell.place) for cell, mw in zip(header, is_mw, strict=True)
            ]
    targets = [find(name, item) for name in header]
    # Thousands of rows of plain columns, which need no merging.
    if len({target.field for target in targets} - {""}) == len(targets):
        return [_plain_record(targets, row) for row in body]
    return [_record(targets, row, item, row[0].place) for row in body]


def _plain_record(targets: Sequence[Target], cells: Sequence[Placed]) -> Node:
    filled = ((target, cell) for target, cell in zip(targets, cells, strict=True) if not is_blank(cell.value))
    return Members({target.field: read_value(cell, target.shape) for target, cell in filled}, cells[0].place)


def _record(targets: Sequence[Target], cells: Sequence[Placed], shape: Shape, place: str) -> Node:
    record: Node = Members({}, place)
    for target, cell in zip(targets, cells, strict=True):
        if not is_blank(cell.value):
            record = merged(record, target.wrap(read_value(cell, target.shape)), shape, "row")
    return record
