"""Gathers lines into passages: each labelled paragraph with its tables and formulas, under its citation."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from nodalproof.redlines import headings
from nodalproof.redlines.blocks import CELL, Line
from nodalproof.redlines.greyboxes import Instruction, is_instruction, parse_instruction
from nodalproof.redlines.labels import Path, citation, placed, readings, split_label
from nodalproof.redlines.wording import comparable

FRONT = "(before any section)"
_LOOK_AHEAD = 3


@dataclass(eq=False)
class Passage:
    """One clause as one document words it. A grey box's instruction is a passage of its own."""

    id: str
    section: str
    boxes: tuple[Instruction, ...]
    instruction: bool = False
    parts: list[str] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    @property
    def box(self) -> Instruction | None:
        return self.boxes[-1] if self.boxes else None

    @cached_property
    def text(self) -> str:
        """Without its label."""
        return "\n".join(self.parts).strip()

    @cached_property
    def comparable(self) -> str:
        return comparable(self.text)


@dataclass
class _Place:
    """Where the reading stands. A grey box works on a copy, so the text after it goes on as before."""

    section: str = ""
    title: str = ""
    annex: str = ""
    term: str = ""
    path: Path = ()
    passage: Passage | None = None
    opening: Passage | None = None
    """The section's heading, with the text under it."""
    boxes: tuple[Instruction, ...] = ()
    marked: int | None = None
    """The box's number, where the file marks its end."""
    depth: int | None = None
    """How deep the box's first label stands."""
    seen: tuple[str, ...] = ()
    """The box's outermost labels, headings or terms so far."""

    @property
    def id(self) -> str:
        return f"{self.section}{self.term and f'-{self.term}'}{citation(self.path)}" or FRONT

    @property
    def glossary(self) -> str:
        """`definitions` or `acronyms`, in the sections that list them."""
        named = re.fullmatch(r"(definitions)|(acronyms)( and abbreviations)?", self.title.strip().lower())
        return (named[1] or named[2]) if named and "." in self.section and not self.annex else ""


class Outline:
    def __init__(self, lines: Sequence[Line]) -> None:
        self.passages: list[Passage] = []
        self.titles: dict[str, str] = {}
        self._lines = lines
        self._labels = [None if line.row else split_label(line.text) for line in lines]
        self._places = [_Place()]
        for at, line in enumerate(lines):
            self._leave_boxes(at, line)
            if line.text and not line.row and is_instruction(line.text):
                self._enter_box(line)
            elif line.text:
                self._read(at, line, self._places[-1])

    def _read(self, at: int, line: Line, place: _Place) -> None:
        text = line.text
        if place.annex.startswith("23") and (item := headings.form_item(line, place.term)):
            place.term, place.path = item, ()
        elif "-Appendix-" in place.section and (table := headings.table_of(line)):
            place.term, place.path = table, ()
        elif label := self._labels[at]:
            place.path, text = self._path(at, line, place), label[1]
            place.depth = min(place.depth or len(place.path), len(place.path))
            place.seen += (label[0],) * (len(place.path) == place.depth)
        elif heading := _any_heading(line, place):
            place.annex, place.section, text = heading
            place.title, place.term, place.path = text, "", ()
            place.seen += (place.section,)
            self.titles.setdefault(place.section, " ".join(text.split()))
        elif place.glossary and headings.is_signpost(line):
            return
        elif term := _term(line, place):
            place.term, place.path = term, ()
            place.seen += (term,)
        elif place.annex.startswith("22") and place.path and place.opening and _is_prose(line):
            # An attachment is an essay with lists in it. After a list, the section's own text goes on.
            place.path, place.passage = (), place.opening
            _extend(place.passage, line, text)
            return
        elif place.passage is not None:
            _extend(place.passage, line, text)
            return
        place.passage = Passage(place.id, place.section, place.boxes)
        self.passages.append(place.passage)
        place.opening = place.opening if place.path else place.passage
        _extend(place.passage, line, text)

    def _path(self, at: int, line: Line, place: _Place) -> Path:
        label = self._labels[at]
        ahead: list[str] = []
        assert label is not None
        for later in range(at + 1, min(at + 40, len(self._lines))):
            other = self._lines[later]
            if len(ahead) == _LOOK_AHEAD or len(other.boxes) < len(line.boxes):
                break
            if other.boxes == line.boxes:
                if following := self._labels[later]:
                    ahead.append(following[0])
                elif is_instruction(other.text) or headings.heading_of(other):
                    break
        again = bool(place.boxes) and not place.seen and place.boxes[-1].action == "replace"
        return placed(place.path, label[0], line.layout.indent, tuple(ahead), again)

    def _enter_box(self, line: Line) -> None:
        around, instruction = self._places[-1], parse_instruction(line.text)
        marked = line.boxes[-1] if line.boxes and line.boxes[-1] != around.marked else None
        place = replace(
            around,
            boxes=(*around.boxes, instruction),
            marked=marked,
            passage=None,
            opening=None,
            depth=None,
            seen=(),
        )
        self._places.append(place)
        target, about = instruction.target, replace(place)
        if target and target.names and instruction.action != "interpret":
            name = target.names[0]
            if target.kind == "paragraph" and readings(name):
                about.path = placed(place.path, name, again=instruction.action != "insert")
            elif target.kind == "section":
                about.section, about.term, about.path = f"{place.annex and f'{place.annex}-'}{name}", "", ()
            elif f"{target.kind}s" == place.glossary:
                about.term, about.path = headings.term_id(name), ()
        self.passages.append(Passage(about.id, about.section, place.boxes, True, [instruction.text], [line]))

    def _leave_boxes(self, at: int, line: Line) -> None:
        while len(self._places) > 1:
            place = self._places[-1]
            if place.marked is not None:
                if place.marked in line.boxes:
                    return
            elif not self._ends_unmarked_box(at, line, place):
                return
            self._places.pop()

    def _ends_unmarked_box(self, at: int, line: Line, place: _Place) -> bool:
        """Plain text does not show where a box ends, so it holds what its instruction names and no more."""
        action, target = place.boxes[-1].action, place.boxes[-1].target
        if action == "delete" or is_instruction(line.text):
            return True
        kind, names = (target.kind, target.names) if target and action != "interpret" else ("", ())
        if heading := _any_heading(line, place):
            number = heading[1].rpartition("-")[2]
            below = action == "insert" and number.startswith(tuple(f"{name}." for name in names))
            named = number in names or below or not place.seen
            return kind != "section" or not named or heading[1] in place.seen
        if kind == "section":
            return False
        if f"{kind}s" == place.glossary:
            term = None if self._labels[at] else _term(line, place)
            terms = [name for name in place.seen if not readings(name)]
            return bool(term) and len(terms) >= max(len(names), 1)
        if label := self._labels[at]:
            if kind != "paragraph":
                return action != "interpret" or bool(place.passage and not place.seen)
            if place.depth is None:
                return False
            path = self._path(at, line, place)
            if len(path) != place.depth:
                return len(path) < place.depth
            ranged = target is not None and target.range and names[-1] not in place.seen
            named = label[0] in names or ranged
            return label[0] in place.seen or not (named or self._count_restarts(at, path))
        if place.passage is None:
            return False
        if place.annex.startswith("22") and kind == "paragraph" and _is_prose(line):
            return True
        return bool(_term(line, place)) or (kind != "paragraph" and not line.text)

    def _count_restarts(self, at: int, path: Path) -> bool:
        """Whether this level's labels soon go back, as they do after a box that adds paragraphs."""
        depth, own = len(path), path[-1].place
        for later in range(at + 1, min(at + 40, len(self._lines))):
            if is_instruction(self._lines[later].text) or headings.heading_of(self._lines[later]):
                break
            if label := self._labels[later]:
                path = placed(path, label[0])
                if len(path) < depth or (len(path) == depth and path[-1].place <= own):
                    return len(path) == depth
        return False


def _any_heading(line: Line, place: _Place) -> tuple[str, str, str] | None:
    """The annex, section and title that a line starts."""
    if heading := headings.heading_of(line):
        # An attachment numbers its own sections from 1. The Protocols go on at Section 24.
        chapter = heading.number.partition(".")[0]
        annex = place.annex if int(chapter) < 24 else ""
        within = (
            "Appendix-" if annex and f"{place.section}.".startswith(f"{annex}-Appendix-{chapter}.") else ""
        )
        return annex, f"{annex and f'{annex}-'}{within}{heading.number}", heading.title
    if heading := headings.annex_of(line):
        return heading.number, heading.number, heading.title
    if place.annex and (heading := headings.appendix_of(line)):
        return place.annex, f"{place.annex}-{heading.number}", heading.title
    if heading := headings.chapter_of(line):
        return "", heading.number, heading.title
    return None


def _is_prose(line: Line) -> bool:
    return not line.row and len(line.text) > 80 and line.text[0].isupper() and "=" not in line.text


def _term(line: Line, place: _Place) -> str | None:
    if not line.text or not place.glossary:
        return None
    if place.glossary == "acronyms":
        return headings.acronym_of(line)
    return headings.term_id(line.text) if headings.is_term(line) else None


def _extend(passage: Passage, line: Line, text: str) -> None:
    # In plain text, tabs part the cells of a table. In a formula they only align.
    if passage.parts and not line.paragraphs and "\t" in text and "=" not in text:
        text = CELL.join(text.split("\t"))
    passage.parts.append(" ".join(text.split()))
    passage.lines.append(line)
