"""Reads small tables whole, as grids of cells that know their own addresses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, cast

from nodalproof.errors import BadInput
from nodalproof.tables.cells import Cell, is_blank
from nodalproof.tables.delimited import delimited_rows
from nodalproof.tables.headers import Header, column_letters, find_header
from nodalproof.tables.sources import Opener, Source, find_sources
from nodalproof.tables.text import MAX_BYTES, read_bytes
from nodalproof.tables.workbooks import MAX_CELLS, workbook_sheets

__all__ = ["Grid", "Placed", "column_letters", "read_grids", "read_workbook", "source_grids"]


class Placed(NamedTuple):
    """A cell with its place, for messages and for mismatches."""

    value: Cell
    place: str


@dataclass(frozen=True)
class Grid:
    file: str
    sheet: str
    """For a text file, its name without the extension."""
    rows: list[list[Cell]]
    is_text: bool = False
    margin: int = 0
    """Columns that were cut off at the left. Addresses still count them."""

    @cached_property
    def place(self) -> str:
        return self.file if self.is_text else f'{self.file}, sheet "{self.sheet}"'

    def cell(self, row: int, column: int) -> Placed:
        """Rows and columns count from 0. Beyond the data, cells are empty."""
        values = self.rows[row] if row < len(self.rows) else []
        value = values[column] if column < len(values) else None
        letters = column_letters(self.margin + column)
        address = f"row {row + 1}, column {letters}" if self.is_text else f"cell {letters}{row + 1}"
        return Placed(value, f"{self.place}, {address}")

    def row(self, row: int, start: int = 0, end: int | None = None) -> list[Placed]:
        return [
            self.cell(row, column) for column in range(start, len(self.rows[row]) if end is None else end)
        ]

    def from_column(self, column: int) -> "Grid":
        return replace(self, rows=[cells[column:] for cells in self.rows], margin=self.margin + column)

    def header(self, *names: str) -> Header | None:
        """The row, under any title, that has the most of these column names. None if no row has any."""
        return find_header(self.rows, self.place, names)

    def body(self, header: Header) -> Iterator[list[Placed]]:
        """The rows under a header, each as wide as it. Empty rows and repeats of the header are left out."""
        width = len(header.names)
        for row in range(header.row + 1, len(self.rows)):
            cells = self.rows[row]
            if all(map(is_blank, cells)) or cells == self.rows[header.row]:
                continue
            if self.is_text and not all(map(is_blank, cells[width:])):
                raise BadInput(f"{self.file}, row {row + 1}: {too_many_cells(len(cells), width)}")
            yield self.row(row, 0, width)


def too_many_cells(found: int, width: int) -> str:
    return (
        f"has {found} cells, and the header has {width}. Put quotes around a value that holds the separator."
    )


def read_grids(path: Path) -> list[Grid]:
    """Every table in a CSV file, a workbook, or a zip or folder of them. Other files are left out."""
    grids: list[Grid] = []
    cells = 0
    with Opener() as opener:
        for source in find_sources([path]):
            for grid in source_grids(source, opener):
                grids.append(grid)
                if (cells := cells + sum(map(len, grid.rows))) > MAX_CELLS:
                    raise BadInput(f"{path}: has more than the limit of {MAX_CELLS:,} cells.")
    if not any(not all(map(is_blank, row)) for grid in grids for row in grid.rows):
        raise BadInput(f"{path}: is empty." if grids else f"{path}: holds no .csv or .xlsx file.")
    return grids


def source_grids(source: Source, opener: Opener) -> list[Grid]:
    if source.kind == "other":
        return []
    if source.kind == "old workbook":
        raise BadInput(f"{source.name}: this kind of workbook is not read. Save it as .xlsx.")
    if source.size > MAX_BYTES:
        raise BadInput(f"{source.name}: is larger than the limit of {MAX_BYTES // 10**6} MB.")
    with opener.open(source) as stream:
        if source.kind == "workbook":
            return [Grid(source.name, *sheet) for sheet in workbook_sheets(stream.read(), source.name)]
        rows, cells = [], 0
        for row in delimited_rows(stream, source.name):
            if (cells := cells + len(row)) > MAX_CELLS:
                raise BadInput(f"{source.name}: has more than the limit of {MAX_CELLS:,} cells.")
            rows.append(cast(list[Cell], row))
        return [Grid(source.name, source.stem, rows, is_text=True)]


def read_workbook(path: Path, name: str | None = None) -> list[Grid]:
    """Every sheet of an .xlsx file. Formulas that were saved without values are calculated first."""
    name = name or str(path)
    return [Grid(name, *sheet) for sheet in workbook_sheets(read_bytes(path), name)]
