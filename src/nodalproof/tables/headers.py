"""Finds a table's header under whatever title stands above it, and its columns by name."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice

from nodalproof.errors import BadInput
from nodalproof.tables.cells import Cell, as_text, fold, is_blank

# Rows with something in them that may stand above a header.
MAX_TITLE_ROWS = 50

_UNIT = re.compile(r"\s*[(\[](?:MWh?|\$(?:/\w+)*)[)\]]$", re.IGNORECASE)


@cache
def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_key(cell: Cell) -> str:
    """`HSL (MW)`, `hsl` and `HSL ` name one column."""
    return fold(_UNIT.sub("", as_text(cell)))


@dataclass(frozen=True)
class Header:
    place: str
    """The file, and the sheet if it has one."""
    row: int
    """Counted from 0."""
    names: tuple[str, ...]
    keys: tuple[str, ...]

    @classmethod
    def of(cls, place: str, row: int, cells: Sequence[Cell]) -> "Header":
        return cls(place, row, tuple(map(as_text, cells)), tuple(map(column_key, cells)))

    def has(self, *spellings: str) -> bool:
        return any(fold(spelling) in self.keys for spelling in spellings)

    def find(self, *spellings: str) -> int | None:
        """The column of the first spelling that the header has. One that stands twice is refused."""
        for key in map(fold, spellings):
            if key in self.keys:
                first = self.keys.index(key)
                if key in self.keys[first + 1 :]:
                    both = f"{column_letters(first)} and {column_letters(self.keys.index(key, first + 1))}"
                    raise BadInput(
                        f'{self.place}, row {self.row + 1}: columns {both} are both "{self.names[first]}". '
                        "Remove or rename one."
                    )
                return first
        return None

    def require(self, *spellings: str) -> int:
        if (column := self.find(*spellings)) is None:
            raise BadInput(f'{self.place}, row {self.row + 1}: the header has no column "{spellings[0]}".')
        return column


def candidates(rows: Iterable[Sequence[Cell]], place: str) -> list[Header]:
    """The first rows that hold anything, each read as if it were the header."""
    filled = ((row, cells) for row, cells in enumerate(rows) if not all(map(is_blank, cells)))
    return [Header.of(place, row, cells) for row, cells in islice(filled, MAX_TITLE_ROWS + 1)]


def find_header(rows: Iterable[Sequence[Cell]], place: str, names: Sequence[str]) -> Header | None:
    """The first row that has the most of `names`, or None if no row has any.

    A header that lacks some is still found, so that `require` can name what is missing.
    """
    best = max(candidates(rows, place), key=lambda header: sum(map(header.has, names)), default=None)
    return best if best is not None and best.has(*names) else None
