"""Fingerprints of official wording, and reviews that accept another. Neither holds any of the text."""

import json
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from functools import cache
from hashlib import blake2b, sha256
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from nodal_rules.record import describe
from nodalproof.atomic import write_file
from nodalproof.errors import BadInput
from nodalproof.locations import CLAUSES
from nodalproof.redlines.wording import comparable, shingles
from nodalproof.tables.text import read_text

FOLDER = CLAUSES / "fingerprints"
_SLOTS = 32


class Fingerprint(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    clause: str
    """As `id[wording]`."""
    hash: str
    sketch: str = Field(pattern=f"^[0-9a-f]{{{2 * _SLOTS}}}$")
    """Finds the clause again when it has been both renumbered and reworded. It never clears one."""
    source: str
    reviewed_by: str | None = None
    reviewed_on: date | None = None
    note: str | None = None


class _File(BaseModel):
    format: Literal[1]
    fingerprints: list[Fingerprint]


def hash_of(text: str) -> str:
    return sha256(comparable(text).encode()).hexdigest()[:32]


def sketch_of(text: str) -> str:
    """MinHash: the more words two texts share, the more bytes of their sketches agree."""
    rows = [_hashes(shingle) for shingle in shingles(text)] or [_hashes("")]
    return bytes(min(column) & 0xFF for column in zip(*rows, strict=True)).hex()


def _hashes(shingle: str) -> list[int]:
    digest = blake2b(shingle.encode(), digest_size=2 * _SLOTS).digest()
    return [high << 8 | low for high, low in zip(digest[::2], digest[1::2], strict=True)]


def fingerprint_of(clause: str, text: str, source: str) -> Fingerprint:
    return Fingerprint(clause=clause, hash=hash_of(text), sketch=sketch_of(text), source=source)


def resemblance(one: str, other: str) -> float:
    """Of two sketches, from 0 to 1."""
    return sum(a == b for a, b in zip(bytes.fromhex(one), bytes.fromhex(other), strict=True)) / _SLOTS


def read_fingerprints(path: Path) -> list[Fingerprint]:
    try:
        return _File.model_validate_json(read_text(path)).fingerprints
    except ValidationError as error:
        raise BadInput(f"{path}: is not a file of reviews in format 1: {describe(error, most=3)}") from None


def write_fingerprints(path: Path, fingerprints: Iterable[Fingerprint]) -> None:
    """One to a line, so that a change shows clause by clause in version control."""
    lines = ",\n".join(json.dumps(entry.model_dump(mode="json", exclude_none=True)) for entry in fingerprints)
    write_file(path, f'{{"format": 1, "fingerprints": [\n{lines}\n]}}\n')


@cache
def shipped_fingerprints() -> tuple[Fingerprint, ...]:
    return tuple(entry for path in sorted(FOLDER.glob("*.json")) for entry in read_fingerprints(path))


def by_clause(fingerprints: Iterable[Fingerprint]) -> dict[str, list[Fingerprint]]:
    known = defaultdict(list)
    for entry in fingerprints:
        known[entry.clause].append(entry)
    return dict(known)


def known_fingerprints(reviews: Path) -> dict[str, list[Fingerprint]]:
    """The shipped ones, and the user's reviews if there are any yet."""
    return by_clause([*shipped_fingerprints(), *(read_fingerprints(reviews) if reviews.exists() else ())])
