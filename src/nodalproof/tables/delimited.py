"""Reads delimited text a row at a time, whatever its encoding, line ends and separator."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice, repeat
from typing import IO

from nodalproof.errors import BadInput
from nodalproof.tables.text import encoding_of

# The longest real row, in the 60-day disclosure, has under 4,000 characters.
MAX_ROW_CHARACTERS = 1_000_000

_SEPARATORS = ",\t;|"
_SAMPLE_ROWS = 40
# Small enough to stay in the processor's cache.
_BLOCK_CHARACTERS = 32_000
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


@dataclass
class Sieve:
    """Lets a reader that wants part of a file have the other rows pass as empty, without splitting them."""

    column: int = 0
    unwanted: set[str] = field(default_factory=set)
    """Cells of that column, as they stand in the file."""

    def sift(self, lines: list[str], separator: str) -> list[str]:
        """The lines, with each that is unwanted left empty."""
        column, unwanted = self.column, self.unwanted
        # An odd number of quotes means that the row goes on in the next line.
        return [
            ""
            if len(start := line.split(separator, column + 1)) > column
            and start[column] in unwanted
            and not ('"' in line and line.count('"') % 2)
            else line
            for line in lines
        ]


def delimited_rows(stream: IO[bytes], name: str, sieve: Sieve | None = None) -> Iterator[list[str]]:
    """Every row, empty ones too, so that the nth is the row that a spreadsheet numbers n."""
    return chain.from_iterable(_blocks(stream, name, sieve or Sieve()))


def _blocks(stream: IO[bytes], name: str, sieve: Sieve) -> Iterator[Iterable[list[str]]]:
    """The rows, many at a time where their lines are plain, and otherwise one by one."""
    encoding, errors = encoding_of(stream.read(4096))
    stream.seek(0)
    text = io.TextIOWrapper(stream, encoding, errors)
    row = 0
    try:
        lines = iter(partial(text.readline, MAX_ROW_CHARACTERS), "")
        sample = list(islice(lines, _SAMPLE_ROWS))
        if not sample:
            return
        sample[0] = sample[0].lstrip(codecs.BOM_UTF8.decode())
        if "\0" in sample[0]:
            raise UnicodeError
        if hint := _EXCEL_HINT.fullmatch(sample[0]):
            sample[0] = "\n"
        separator = hint[1] if hint else _separator(sample)
        block = "".join(sample)
        while block:
            if (plain := _plain_lines(block, separator, sieve)) is not None:
                ready, between = plain
                row += len(ready)
                yield map(str.split, ready, repeat(between)) if any(ready) else repeat([], len(ready))
            else:
                own = iter(partial(io.StringIO(block).readline, MAX_ROW_CHARACTERS), "")
                for line in own:
                    row += 1
                    if len(line) == MAX_ROW_CHARACTERS:
                        limit = f"the limit of {len(line):,} characters"
                        raise BadInput(f"{name}, row {row}: is longer than {limit}.")
                    yield [_cells(line, chain(own, lines), separator)]
            block = text.read(_BLOCK_CHARACTERS) + next(lines, "")
    except UnicodeError:
        raise BadInput(f"{name}: is not a text file in a known encoding. Save it as CSV UTF-8.") from None
    except csv.Error:
        raise BadInput(f"{name}, row {row}: a quotation mark opens a cell and none closes it.") from None


def _plain_lines(block: str, separator: str, sieve: Sieve) -> tuple[list[str], str] | None:
    """The lines without their quotes, and what to split them at. That is several times as fast as parsing.

    None unless quotes only wrap whole cells, and no cell has a line break.
    """
    if len(block) >= MAX_ROW_CHARACTERS or "\0" in block:
        return None
    block = block.removesuffix("\n")
    # Unwanted rows mostly come together, so the last line tells whether to look for them.
    if sieve.unwanted and sieve.sift([block.rpartition("\n")[2]], separator) == [""]:
        lines = sieve.sift(block.split("\n"), separator)
        if not any(lines):
            return lines, separator
        block = "\n".join(lines)
    if '"' in block:
        parts = block.split('"')
        # Each quoted cell shrinks to one quotation mark, and NUL takes over as the separator.
        outline = '"'.join(parts[::2]).replace(separator, "\0")
        edges, quoted = f"\0{outline}\0".replace("\n", "\0"), len(parts) // 2
        if len(parts) % 2 == 0 or "\n" in "".join(parts[1::2]):
            return None
        if edges.count('\0"') != quoted or edges.count('"\0') != quoted:
            return None
        parts[::2] = outline.split('"')
        block, separator = "".join(parts), "\0"
    return block.split("\n"), separator


def _cells(line: str, rest: Iterator[str], separator: str) -> list[str]:
    if '"' not in line:
        return line.rstrip("\n").split(separator)
    return next(csv.reader(chain([line], rest, _unclosed()), delimiter=separator, skipinitialspace=True))


def _unclosed() -> Iterator[str]:
    """Reached only when a quoted cell runs to the end of the file."""
    raise csv.Error
    yield


def _separator(sample: list[str]) -> str:
    """The one that gives the most rows of one width. Commas inside cells give ragged rows."""

    def fit(separator: str) -> tuple[int, int]:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            widths.update(map(len, csv.reader(sample, delimiter=separator, skipinitialspace=True)))
        return max(((rows, width) for width, rows in widths.items() if width > 1), default=(0, 0))

    text = "".join(sample)
    return max((separator for separator in _SEPARATORS if separator in text), key=fit, default=",")
