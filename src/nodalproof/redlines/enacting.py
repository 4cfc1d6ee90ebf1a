"""Carries out grey-box instructions, to give the text and numbering that ERCOT will publish later."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from nodalproof.redlines.greyboxes import Target
from nodalproof.redlines.labels import readings
from nodalproof.redlines.locating import box_revisions
from nodalproof.redlines.numbering import written_as
from nodalproof.redlines.outline import Passage

_FORMATS = {"1": "decimal", "a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}


def enacted(passages: Sequence[Passage], revisions: Collection[str]) -> list[Passage]:
    """Only for paragraphs. A box that gives "applicable portions" is taken whole."""
    text: list[Passage] = []
    renumbered = set()
    for passage in passages:
        box, parent = passage.box, _split(passage.id)[0]
        if box is None:
            text.append(passage)
        elif box.target and box.target.kind == "paragraph" and box_revisions([box]).intersection(revisions):
            if not passage.instruction:
                text.append(replace(passage, boxes=()))
                continue
            renumbered |= {parent} if box.renumber else set()
            if box.action in ("delete", "replace"):
                gone = tuple(f"{parent}({label})" for label in _labels(box.target, parent, text))
                text = [kept for kept in text if not kept.id.startswith(gone)]
    return list(_renumbered(text, renumbered))


def _split(id: str) -> tuple[str, str]:
    parent, _, label = id.removesuffix(")").rpartition("(")
    return (parent, label) if id.endswith(")") else ("", id)


def _labels(target: Target, parent: str, text: Sequence[Passage]) -> Sequence[str]:
    siblings = [label for above, label in map(_split, (passage.id for passage in text)) if above == parent]
    if target.range and set(target.names) <= set(siblings):
        return siblings[siblings.index(target.names[0]) : siblings.index(target.names[-1]) + 1]
    return target.names


def _renumbered(text: Sequence[Passage], parents: Collection[str]) -> Iterator[Passage]:
    ids: dict[str, str] = {}
    series: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for passage in text:
        parent, label = _split(passage.id)
        if parent in parents and readings(label):
            counts[parent] += 1
            own = series.setdefault(parent, min(readings(label), key=lambda reading: reading[1])[0])
            label = written_as(counts[parent], _FORMATS[own])
        ids[passage.id] = f"{ids.get(parent, parent)}({label})" if parent else passage.id
        yield replace(passage, id=ids[passage.id])
