"""Holds a document's baseline against the catalogue's fingerprints."""

from collections.abc import Iterator
from typing import NamedTuple

from nodalproof.catalogue.model import Clause
from nodalproof.redlines.document import Document
from nodalproof.redlines.locating import Locator
from nodalproof.redlines.outline import Passage


class Checked(NamedTuple):
    clause: Clause
    passage: Passage
    wording: str
    """`known`, `differs` or `unchecked`."""


def check_baseline(document: Document, locator: Locator) -> Iterator[Checked]:
    for passage in document.before.outline.passages:
        clauses, wording = locator.locate(passage)
        if wording != "not catalogued":
            yield from (Checked(clause, passage, wording) for clause in clauses)
