"""The clauses that a redline, or a later document, adds, deletes, rewords or renumbers."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from nodalproof.redlines.blocks import UNTRACKED, Line
from nodalproof.redlines.document import Document
from nodalproof.redlines.edits import Edits
from nodalproof.redlines.equations import UNREAD
from nodalproof.redlines.outline import Passage
from nodalproof.redlines.pairing import Pair, paired

Kind = Literal["added", "deleted", "reworded", "renumbered"]


@dataclass(eq=False)
class Change:
    kind: Kind
    before: Passage | None
    after: Passage | None
    authors: list[str]
    baseline: Passage | None
    """The passage as the Protocols had it. Between two rounds of comments, `before` is already edited."""
    replaces: Passage | None = None
    """For a paragraph in a new grey box, the one that it will take the place of."""
    moved_from: str | None = None
    """The paragraph or section that it stood under, if that still stands and it is now under another."""
    edits: Edits = field(init=False)

    def __post_init__(self) -> None:
        self.edits = Edits(self.before.text if self.before else "", self.after.text if self.after else "")

    @property
    def passage(self) -> Passage:
        return Pair(self.before, self.after).either


@dataclass(frozen=True)
class Comparison:
    old: Document
    new: Document
    """The same document as `old`, for a redline."""
    pairs: list[Pair]
    changes: list[Change]
    notes: list[str] = field(default_factory=list)


def own_pairs(document: Document) -> list[Pair]:
    old, new = document.before.outline.passages, document.after.outline.passages
    return paired(old, new, tracked=True) if document.tracked else [Pair(passage, passage) for passage in new]


def tracked_changes(document: Document) -> Comparison:
    pairs = own_pairs(document)
    return Comparison(document, document, pairs, list(_changes(pairs, {p: p for p, _ in pairs if p}, True)))


def compare_documents(old: Document, new: Document) -> Comparison:
    """Each document with its own changes accepted."""
    old_side, old_note = _completed(old, new)
    new_side, new_note = _completed(new, old)
    baselines = {p: p for p in new.before.outline.passages} | {
        after: before for before, after in own_pairs(old) if after
    }
    pairs = paired(old_side, new_side)
    changes = list(_changes(pairs, baselines, old.word and new.word))
    return Comparison(old, new, pairs, changes, [note for note in (old_note, new_note) if note])


def _completed(document: Document, other: Document) -> tuple[list[Passage], str]:
    """A request quotes only what it revises. What it leaves out stands as in the other's baseline."""
    own = document.after.outline.passages
    if not (other.tracked if other.cover.kind else document.cover.kind):
        return own, ""

    def part(passage: Passage) -> str:
        return passage.id.partition("(")[0] if passage.section in ("2.1", "2.2") else passage.section

    quoted = {part(passage) for passage in (*own, *document.before.outline.passages)}
    lent = [
        passage
        for passage in other.before.outline.passages
        if passage.section and part(passage) not in quoted
    ]
    sections = list(dict.fromkeys(map(part, lent)))
    named = ", ".join(sections) if len(sections) <= 30 else f"{len(sections):,} sections and terms"
    note = f"{document.name} does not quote {named}. There, it is taken to keep the baseline of {other.name}."
    return [*own, *lent], note if lent else ""


def _changes(
    pairs: Sequence[Pair], baselines: Mapping[Passage, Passage | None], in_word: bool
) -> Iterator[Change]:
    """`in_word`: both sides are from Word, so their pictures and columns can be compared."""
    in_force: dict[str, Pair] = {}
    new_ids = {(old.id, old.boxes): new.id for old, new in pairs if old and new and not old.instruction}
    for before, after in pairs:
        if kind := _kind(before, after, in_word):
            lines = [line for passage in (before, after) if passage for line in passage.lines]
            change = Change(kind, before, after, _authors(lines), before and baselines.get(before))
            if before and after and before.id != after.id and not after.instruction:
                above = _parent(before)
                if new_ids.get((above, before.boxes), _parent(after)) != _parent(after):
                    change.moved_from = above
            boxed = after and after.box and after.box.action == "replace" and not after.instruction
            if not before and after and boxed and (target := in_force.get(after.id)):
                change.replaces, change.baseline = (
                    target.after,
                    target.before and baselines.get(target.before),
                )
            yield change
        if before and after and not after.instruction and not after.boxes:
            in_force[after.id] = Pair(before, after)


def _parent(passage: Passage) -> str:
    return passage.id.rpartition("(")[0]


def _kind(before: Passage | None, after: Passage | None, in_word: bool) -> Kind | None:
    if before is None or after is None:
        return "deleted" if before else "added"
    if before.comparable == after.comparable and not (in_word and _looks_different(before.text, after.text)):
        if bool(before.boxes) != bool(after.boxes):
            return "reworded"  # the same words, which come into force or leave it
        return None if before.id == after.id else "renumbered"
    if before.instruction and before.id != after.id:
        unlabelled = {
            re.sub(r"\(\w{1,4}\)|\d+(\.\d+)+", "", passage.comparable) for passage in (before, after)
        }
        return "renumbered" if len(unlabelled) == 1 else "reworded"
    return "reworded"


def _looks_different(before: str, after: str) -> bool:
    return before != after and (
        UNREAD.findall(before) != UNREAD.findall(after) or Edits(before, after).moves_cells
    )


def _authors(lines: Iterable[Line]) -> list[str]:
    marks = (
        span.tracking
        for line in lines
        for paragraph in line.paragraphs
        for span in paragraph.spans
        if span.tracking != UNTRACKED
    )
    return list(dict.fromkeys(author for tracking in marks for author in tracking if author))
