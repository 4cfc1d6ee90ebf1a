"""A Word or plain text file, read into its cover sheet and its passages before and after."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from nodalproof.errors import BadInput
from nodalproof.redlines.blocks import Block, Line, Paragraph, Side, Table
from nodalproof.redlines.cover import Cover, language_start, read_cover
from nodalproof.redlines.greyboxes import DATE, day_in
from nodalproof.redlines.lines import Settler, plain_lines
from nodalproof.redlines.numbering import Numbering
from nodalproof.redlines.outline import Outline
from nodalproof.redlines.package import Package, is_word
from nodalproof.redlines.word import WordReader
from nodalproof.tables.text import decode, read_bytes

# All of the Protocols are about 30,000 lines and 5 million characters.
MAX_LINES = 300_000
MAX_CHARACTERS = 30_000_000


@dataclass(frozen=True)
class Text:
    """One side of a document."""

    front: list[Line]
    """The cover sheet and any comments."""
    outline: Outline


@dataclass(frozen=True)
class Document:
    name: str
    word: bool
    cover: Cover
    day: date | None
    """The date on its cover sheet or title page."""
    before: Text
    """The baseline: every tracked change rejected."""
    after: Text
    authors: Counter[str]
    """How many tracked edits each made."""
    left_out: frozenset[str] = frozenset()
    """Of `struck` text, `hidden` text and `comment`s, those that it has."""

    @property
    def tracked(self) -> bool:
        return bool(self.authors)


def read_document(path: Path) -> Document:
    data, name = read_bytes(path), str(path)
    if not data.strip():
        raise BadInput(f"{name}: is empty.")
    if not is_word(data, name):
        return text_document(decode(data, name), path)
    package = Package(data, name)
    reader = WordReader(package)
    blocks, numbering = reader.read(), package.part("numbering")
    paragraphs = list(_paragraphs(blocks))
    _check_size(len(paragraphs), sum(len(span.text) for p in paragraphs for span in p.spans), name)

    def settled(side: Side) -> list[Line]:
        return list(Settler(side, Numbering(numbering)).lines(blocks))

    authors, after = Counter(authors_of(paragraphs)), settled("after")
    before = settled("before") if authors else after
    return _document(path, True, before, after, authors, frozenset(reader.left_out))


def text_document(text: str, path: Path) -> Document:
    _check_size(text.count("\n"), len(text), str(path))
    lines = list(plain_lines(text))
    return _document(path, False, lines, lines, Counter())


def authors_of(paragraphs: Iterable[Paragraph]) -> Iterator[str]:
    for paragraph in paragraphs:
        for tracking in {paragraph.mark, *(span.tracking for span in paragraph.spans)}:
            yield from filter(None, tracking)
        if paragraph.renumbered_by:
            yield paragraph.renumbered_by


def _paragraphs(blocks: list[Block]) -> Iterator[Paragraph]:
    for block in blocks:
        if isinstance(block, Table):
            yield from (found for row in block.rows for cell in row.cells for found in _paragraphs(cell))
        else:
            yield block


def _check_size(lines: int, characters: int, name: str) -> None:
    if lines > MAX_LINES or characters > MAX_CHARACTERS:
        raise BadInput(
            f"{name}: is past the limit of {MAX_LINES:,} paragraphs or {MAX_CHARACTERS:,} characters. "
            "Split it by Section."
        )


def _document(
    path: Path,
    word: bool,
    before: list[Line],
    after: list[Line],
    authors: Counter[str],
    left_out: frozenset[str] = frozenset(),
) -> Document:
    def text_of(lines: list[Line]) -> Text:
        start = language_start(lines)
        return Text(lines[:start], Outline(lines[start:]))

    new = text_of(after)
    cover = read_cover(new.front, path.name)
    title_page = (day_in(line.text) for line in after[:30] if re.fullmatch(DATE, line.text))
    day = cover.day or next(title_page, None)
    return Document(
        path.name, word, cover, day, new if before is after else text_of(before), new, authors, left_out
    )
