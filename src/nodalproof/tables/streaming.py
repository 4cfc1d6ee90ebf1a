"""Reads large tables a row at a time, by the same rules as small ones."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice, tee
from typing import TypeVar

from nodalproof.errors import BadInput
from nodalproof.tables.cells import Cell, is_blank
from nodalproof.tables.delimited import Sieve, delimited_rows
from nodalproof.tables.grids import source_grids, too_many_cells
from nodalproof.tables.headers import Header, candidates, column_letters
from nodalproof.tables.sources import Opener, Source

T = TypeVar("T")
Row = Sequence[Cell]

# A header under more rows than this, empty ones counted, is not looked for.
_TOP_ROWS = 1000


class Table:
    """The rows under a header. It knows which row was read last, and names that in every message."""

    def __init__(self, header: Header, rows: Iterator[Row], sieve: Sieve | None) -> None:
        """Only a text file has a sieve."""
        self.header = header
        self.row = header.row + 1
        """As a spreadsheet numbers it."""
        self._rows = rows
        self._sieve = sieve
        self._is_text = sieve is not None

    def __iter__(self) -> Iterator[Row]:
        """Each row, as wide as the header. Empty rows and repeats of the header are left out."""
        heading = next(self._rows)
        width = len(heading)
        named = [column for column, key in enumerate(self.header.keys) if key]
        first = named[0]
        # One look at the first cell clears nearly every row.
        doubtful = {heading[first], None, *(" " * spaces for spaces in range(20))}
        for row, cells in enumerate(self._rows, self.row + 1):
            self.row = row
            if len(cells) != width or cells[first] in doubtful:
                if not cells or all(map(is_blank, cells)) or cells == heading:
                    continue
                if len(cells) != width:
                    cells = self._fitted(cells, named[-1] + 1, width)
            yield cells

    def pass_over(self, column: int, cell: Cell) -> None:
        """Later rows with this cell in this column may be left out unread."""
        if self._sieve is not None:
            self._sieve.column = column
            self._sieve.unwanted.update((f"{cell}", f'"{cell}"'))

    def _fitted(self, cells: Row, named: int, width: int) -> Row:
        if self._is_text and len(cells) < named:
            raise self.refuse(
                None,
                f"has only {len(cells)} of the header's {named} cells. "
                "If the file was cut short, download it again",
            )
        if self._is_text and not all(map(is_blank, cells[named:])):
            raise BadInput(f"{self.place()}: {too_many_cells(len(cells), width)}")
        return [*cells[:width], *[None] * (width - len(cells))]

    def place(self, column: int | None = None) -> str:
        place = f"{self.header.place}, row {self.row}"
        if column is None:
            return place
        return f'{place}, column {column_letters(column)} ("{self.header.names[column]}")'

    def refuse(self, column: int | None, cause: object) -> BadInput:
        return BadInput(f"{self.place(column)}: {cause}.")

    def read(self, cells: Row, column: int, reader: Callable[..., T], *arguments: object) -> T:
        """One cell, through a reader of `cells.py`."""
        try:
            return reader(cells[column], *arguments)
        except ValueError as error:
            raise self.refuse(column, error) from None


class Sheet:
    """A text file or one sheet of a workbook, opened as far as its possible headers."""

    def __init__(self, place: str, rows: Iterator[Row], sieve: Sieve | None = None) -> None:
        self.place = place
        top, again = tee(islice(rows, _TOP_ROWS))
        self.headers = candidates(top, place)
        """The first rows that hold anything."""
        self._rows = chain(again, rows)
        self._sieve = sieve

    def under(self, header: Header) -> Table:
        return Table(header, islice(self._rows, header.row, None), self._sieve)


def open_sheets(source: Source, opener: Opener) -> list[Sheet]:
    """A text file streams. A workbook is read whole, within the limit on cells."""
    if source.kind == "text":
        sieve = Sieve()
        return [Sheet(source.name, chain.from_iterable(_held_open(source, opener, sieve)), sieve)]
    return [Sheet(grid.place, iter(grid.rows)) for grid in source_grids(source, opener)]


def _held_open(source: Source, opener: Opener, sieve: Sieve) -> Iterator[Iterator[Row]]:
    """Holds the file open while its rows are read, without a step of its own for each."""
    with opener.open(source) as stream:
        yield delimited_rows(stream, source.name, sieve)
