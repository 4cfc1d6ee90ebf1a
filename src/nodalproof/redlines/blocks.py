"""A document as Word holds it, with its tracked changes, and as lines of text once they are settled."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Side = Literal["before", "after"]
CELL = " | "


class Tracking(NamedTuple):
    """Who inserted a thing, and who deleted it. What one party adds and another strikes has both."""

    inserted_by: str | None = None
    deleted_by: str | None = None

    def stands(self, side: Side) -> bool:
        return (self.inserted_by if side == "before" else self.deleted_by) is None


UNTRACKED = Tracking()


class Span(NamedTuple):
    text: str
    tracking: Tracking


class Layout(NamedTuple):
    indent: int | None = None
    """In twips, where the paragraph sets its own."""
    heading: bool = False
    contents: bool = False
    numbering: tuple[str, int] | None = None
    """The list and level, where Word numbers the paragraph itself."""


class Paragraph(NamedTuple):
    number: int
    spans: list[Span]
    mark: Tracking
    before: Layout
    after: Layout
    renumbered_by: str | None = None
    """Who moved it to another list or level, where Word numbers it."""


class Row(NamedTuple):
    cells: "list[list[Paragraph | Table]]"
    tracking: Tracking


class Table(NamedTuple):
    rows: list[Row]


Block = Paragraph | Table


@dataclass(slots=True)
class Line:
    """A paragraph, or a table's row with its cells joined by `CELL`."""

    text: str
    layout: Layout = Layout()  # noqa: RUF009 - a tuple
    row: bool = False
    boxes: tuple[int, ...] = ()
    """The grey boxes around it, outermost first, where the file marks their ends."""
    paragraphs: tuple[Paragraph, ...] = ()
    """What it was made from, in a Word file."""
