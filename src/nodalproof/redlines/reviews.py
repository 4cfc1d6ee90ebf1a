"""Records that a document's wording of a clause was read, and that the clause's cases still hold for it."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from nodalproof.catalogue.model import Catalogue
from nodalproof.errors import BadInput
from nodalproof.redlines.document import Document
from nodalproof.redlines.fingerprints import (
    Fingerprint,
    fingerprint_of,
    known_fingerprints,
    read_fingerprints,
    write_fingerprints,
)
from nodalproof.redlines.locating import Locator
from nodalproof.redlines.staleness import check_baseline


def record_reviews(
    document: Document,
    catalogue: Catalogue,
    path: Path,
    citations: Sequence[str],
    by: str,
    note: str | None = None,
    day: date | None = None,
) -> list[Fingerprint]:
    """Of the cited clauses, those that differ or have no fingerprint. With no citation, all that differ."""
    locator = Locator(document, catalogue, known_fingerprints(path), day)
    checked = list(check_baseline(document, locator))
    for citation in citations:
        if not any(entry.clause.under(citation) for entry in checked):
            raise BadInput(f"--clause {citation}: {document.name} holds no such clause of the catalogue.")
    review = {"reviewed_by": by, "reviewed_on": date.today(), "note": note}
    new = [
        fingerprint_of(clause.key, passage.text, document.name).model_copy(update=review)
        for clause, passage, wording in checked
        if (wording != "known" and any(map(clause.under, citations)))
        or (wording == "differs" and not citations)
    ]
    if new := list(dict.fromkeys(new)):
        write_fingerprints(path, [*(read_fingerprints(path) if path.exists() else ()), *new])
    return new
