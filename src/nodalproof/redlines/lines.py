"""Accepts or rejects every tracked change, and reads plain text into the same lines."""

import re
from collections.abc import Iterator, Sequence
from itertools import count, takewhile

from nodalproof.redlines.blocks import CELL, Block, Layout, Line, Paragraph, Side, Table
from nodalproof.redlines.equations import PRIVATE_SYMBOLS
from nodalproof.redlines.greyboxes import is_instruction
from nodalproof.redlines.headings import heading_of
from nodalproof.redlines.labels import split_label
from nodalproof.redlines.numbering import Numbering

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\ufeff"))
_TIDY = {**PRIVATE_SYMBOLS, **_INVISIBLE, 0xA0: " ", 0x2011: "-", 0x1E: "-"}
_CONTENTS = re.compile(
    r"(?P<heading>(?P<chapter>\d+)[\d.]*\s+[A-Z][^\t]{3,250}?)"
    r"(?:\t(?P=chapter)-\d+|\.{4,200} ?[\d-]+|\t(?P<page>\d+(?:-\d+)?))"
)
# An instruction that has not closed after this many lines has lost its bracket.
_WRAPS = 15


def _clean(text: str) -> str:
    return (text if text.isascii() else text.translate(_TIDY)).strip()


def _opens_clause(text: str, layout: Layout) -> bool:
    return "\t" in text[:20] and bool(split_label(text) or heading_of(Line(text, layout)))


class Settler:
    """One side of a redline: `before` rejects every change, and `after` accepts every one."""

    def __init__(self, side: Side, numbering: Numbering) -> None:
        self._side, self._numbering, self._boxes = side, numbering, count()

    def lines(
        self, blocks: Sequence[Block], boxes: tuple[int, ...] = (), cell: bool = False
    ) -> Iterator[Line]:
        inside = boxes
        for item in self._joined(blocks):
            if isinstance(item, Table):
                yield from self._table(item, inside)
                continue
            # In a cell, a grey box runs from its instruction to the next one or to the cell's end.
            if cell and is_instruction(item.text):
                inside = (*boxes, next(self._boxes))
            item.boxes = inside
            yield item

    def _joined(self, blocks: Sequence[Block]) -> Iterator[Line | Table]:
        """A paragraph whose mark does not stand runs on into the next."""
        held: list[tuple[Paragraph, str]] = []
        for block in blocks:
            if isinstance(block, Table):
                if any(row.tracking.stands(self._side) for row in block.rows):
                    yield from self._line(held)
                    yield block
                    held = []
                continue
            text = "".join([span.text for span in block.spans if span.tracking.stands(self._side)])
            # Editors strike and restore marks carelessly, and no author means a label in mid-sentence.
            if held and _opens_clause(text.strip(), self._layout(block)) and any(t.strip() for _, t in held):
                yield from self._line(held)
                held = []
            held.append((block, text))
            if block.mark.stands(self._side):
                yield from self._line(held)
                held = []
        yield from self._line(held)

    def _layout(self, paragraph: Paragraph) -> Layout:
        return paragraph.before if self._side == "before" else paragraph.after

    def _line(self, held: list[tuple[Paragraph, str]]) -> Iterator[Line]:
        text = _clean("".join([text for _, text in held]))
        if not text:
            if (
                held
                and held[-1][0].mark.stands(self._side)
                and (empty := self._layout(held[-1][0]).numbering)
            ):
                self._numbering.label(*empty)  # Word counts it all the same
            return
        first = next(paragraph for paragraph, text in held if text.strip())
        if not text.strip(".,; ") and not all(span.tracking.stands(self._side) for span in first.spans):
            return  # the full stop that a struck paragraph left behind
        layout = self._layout(first)
        if layout.numbering and (label := self._numbering.label(*layout.numbering)):
            text = text if _opens_clause(text, layout) else f"{label}\t{text}"
        if not layout.contents:
            yield Line(text, layout, paragraphs=tuple(paragraph for paragraph, _ in held))

    def _table(self, table: Table, boxes: tuple[int, ...]) -> Iterator[Line]:
        rows = [row for row in table.rows if row.tracking.stands(self._side)]
        one_column = all(len(row.cells) == 1 for row in rows)
        inside = boxes
        for row in rows:
            cells = [list(self.lines(cell, boxes, cell=True)) for cell in row.cells]
            if one_column:
                for line in cells[0]:  # a long grey box may go on in a second row
                    inside = line.boxes = inside if line.boxes == boxes else line.boxes
                    yield line
                continue
            own = [[line for line in cell if line.boxes == boxes] for cell in cells]
            if any(own):
                text = CELL.join(" ".join(line.text for line in cell) for cell in own)
                parts = tuple(part for cell in own for line in cell for part in line.paragraphs)
                yield Line(text, row=True, boxes=boxes, paragraphs=parts)
            yield from (line for cell in cells for line in cell if line.boxes != boxes)


def _unwrapped(lines: list[str]) -> list[str]:
    """Text that is copied from a PDF breaks a grey box's instruction over several lines."""
    whole, done = [], 0
    for at, line in enumerate(lines):
        if at < done:
            continue
        done = at + 1
        if is_instruction(line) and not line.endswith((".", ":")) and "]" not in line:
            following = takewhile(lambda later: later and "[" not in later, lines[done : done + _WRAPS])
            done += next((count for count, later in enumerate(following, 1) if later.endswith("]")), 0)
        whole.append(" ".join(lines[at:done]))
    return whole


def plain_lines(text: str) -> Iterator[Line]:
    """A paragraph on each line, with tabs between cells. An empty line is kept, as it may end a grey box."""
    box = 0
    cleaned = _unwrapped([_clean(written) for written in re.split(r"[\n\f\x85\u2028\u2029]", text)])
    short = {" ".join(words.casefold().split()) for words in cleaned if len(words) < 300}
    for words in cleaned:
        # A bar in the margin marks the lines of a grey box, where a conversion kept them apart.
        barred = words.startswith("| ") and not words.endswith("|")
        words = re.sub(r"_\{([^{}]*)\}", r"\1", words[2:].strip() if barred else words).replace(" ¦ ", CELL)
        box += barred and is_instruction(words)
        line = Line(words, boxes=(box,) if barred and box else ())
        # A table's row can look like a line of the contents, but no heading answers to it.
        listed = _CONTENTS.fullmatch(words)
        if listed and (not listed["page"] or " ".join(listed["heading"].casefold().split()) in short):
            continue
        line.row = CELL in words and not split_label(words)
        yield line
