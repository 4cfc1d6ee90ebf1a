"""Reads an operation's input from tables: the sheets of a workbook, or CSV files named as those would be."""

from nodalproof.cases.names import find
from nodalproof.cases.nodes import Members, Node, merged, refuse, to_json
from nodalproof.cases.script import statement
from nodalproof.cases.shapes import Shape
from nodalproof.cases.sheets import statements
from nodalproof.errors import Problems
from nodalproof.tables.cells import as_text, fold, is_blank
from nodalproof.tables.grids import Grid, Placed
from nodalproof.tables.headers import MAX_TITLE_ROWS

# Any other name that is not the operation's is refused: it may be a misspelling, and its value would be lost.
_NOTES = ("about", "note", "notes", "readme", "comment", "comments", "remarks", "instructions", "cover")


def input_from(grids: list[Grid], shape: Shape) -> object:
    """A sheet "Inputs", or an only sheet, holds names and values. Any other is the table it is named for."""
    facts: Node = Members({}, grids[0].file)
    sheets = [grid for grid in grids if _filled(grid) and not _is_notes(grid.sheet, shape)]
    for grid in sheets:
        name = Placed(grid.sheet, grid.place)
        if fold(grid.sheet) in ("input", "inputs") or (len(sheets) == 1 and not _is_name(name, shape)):
            stated = _named_values(grid, shape)
        elif not _is_name(name, shape):
            known = ", ".join(field.title for field in shape.fields.values() if not field.shape.scalar)
            raise refuse(grid.place, f"there is no such table. Name it Inputs, Notes or one of: {known}.")
        elif (table := find(name, shape)).shape.kind == "record":
            stated = [table.wrap(node) for node in _named_values(grid, table.shape)]
        else:
            stated = [statement(name, _table(grid, table.shape), shape)]
        for node in stated:
            facts = merged(facts, node, shape, "input")
    return to_json(facts, shape)


def _filled(grid: Grid) -> dict[int, list[int]]:
    """The columns that hold something, for each row that has any."""
    rows = ([column for column, cell in enumerate(cells) if not is_blank(cell)] for cells in grid.rows)
    return {row: columns for row, columns in enumerate(rows) if columns}


def _is_notes(name: str, shape: Shape) -> bool:
    return fold(name) in _NOTES and not shape.field_named(name)


def _is_name(cell: Placed, shape: Shape) -> bool:
    try:
        find(cell, shape)
    except Problems:
        return False
    return True


def _named_values(grid: Grid, shape: Shape) -> list[Node]:
    """A title is whatever stands above a header of Name and Value, or else the first rows of one cell."""
    filled = _filled(grid)
    top = next((row for row, columns in filled.items() if len(columns) > 1), min(filled))
    left = filled[top][0]
    for row, columns in list(filled.items())[: MAX_TITLE_ROWS + 1]:
        names = [fold(as_text(grid.rows[row][column])) for column in columns[:2]]
        if names[0] in ("name", "input", "field") and names[1:] == ["value"]:
            top, left = row + 1, columns[0]
            break
    for row, columns in filled.items():
        if row >= top and columns[0] < left:
            raise refuse(
                grid.cell(row, columns[0]).place, "this stands left of the names, and would be ignored."
            )
    return [
        statement(name, value, shape)
        for name, value in statements(grid.from_column(left), range(top, len(grid.rows)))
        if not (isinstance(value, Placed) and is_blank(value.value))
    ]


def _table(grid: Grid, shape: Shape) -> list[list[Placed]]:
    filled = _filled(grid)
    item = shape if shape.scalar else shape.item

    def fit(row: int) -> tuple[int, bool]:
        """The header is the first row with the most of the table's names, or else the first of two cells."""
        cells = [grid.cell(row, column) for column in filled[row]]
        return sum(_is_name(cell, item) for cell in cells), len(cells) > 1

    first = list(filled)[: MAX_TITLE_ROWS + 1]
    top = max(first, key=fit)
    if shape.kind == "list" and item.scalar:
        # One column has nothing to tell its header from a title, unless it repeats the table's name.
        own = fold(grid.sheet).removesuffix("s")
        named = (
            row for row in first if fold(as_text(grid.rows[row][filled[row][0]])).removesuffix("s") == own
        )
        top = max(named, default=top)
    rows = [row for row in filled if row == top or (row > top and grid.rows[row] != grid.rows[top])]
    for row in rows:
        if stray := [column for column in filled[row] if column not in filled[top]]:
            raise refuse(grid.cell(row, stray[0]).place, "this column has no header, so it would be ignored.")
    columns = [column for column in filled[top] if not _is_notes(as_text(grid.rows[top][column]), item)]
    return [[grid.cell(row, column) for column in columns] for row in rows]
