"""`redline.json`: what `nodalproof redline` found. The page and the summary are drawn from it."""

from datetime import date
from decimal import Decimal

from pydantic import BaseModel, Field

from nodalproof.impact.trials import Trial
from nodalproof.redlines.changes import Kind
from nodalproof.redlines.cover import Cover
from nodalproof.redlines.edits import Piece
from nodalproof.redlines.effects import Verdict
from nodalproof.redlines.greyboxes import Instruction

FORMAT = 1
Number = int | float


def plain_number(value: Decimal) -> Number:
    return int(value) if value == value.to_integral_value() else float(value)


class ChangedNumber(BaseModel):
    before: Number | None
    after: Number | None
    unit: str
    parameters: list[str] = []


class ClauseChange(BaseModel):
    section: str
    clause: str
    """As numbered after the change. A deleted clause keeps its old number."""
    kind: Kind
    before: str
    after: str
    was: str | None = None
    """Its old citation, if that differs."""
    authors: list[str]
    grey_box: Instruction | None = None
    instruction: bool = False
    """The change is to the box's instruction, not to its text."""
    replaces: str | None = None
    """For a paragraph in a new grey box, the text that it will replace."""
    numbers: list[ChangedNumber]
    unread_equations: int
    covered: bool
    catalogue: list[str]
    cases: list[str]
    effect: Verdict
    reasons: list[str]
    pieces: list[Piece] = Field(default=[], exclude=True)


class ChangedParameter(BaseModel):
    name: str
    before: Number
    after: Number
    unit: str
    clauses: list[str]
    unchanged_in: list[str]
    """Clauses of the document that print the same parameter, and keep its old value."""


class NeedsModel(BaseModel):
    clause: str
    grey_box: bool
    covered: bool
    reason: str


class Suspect(BaseModel):
    clause: str
    """As `id[wording]`."""
    found_as: str
    document: str
    text: str
    differs_from: list[str]
    """The documents that its fingerprints were taken from."""
    cases: list[str]


class Baseline(BaseModel):
    as_of: date
    """The day whose rules the baseline is taken to be."""
    known: int
    unchecked: list[str]
    """Clauses that have no fingerprint to hold the document against."""


class GreyBox(Instruction):
    section: str
    clause: str


class Redline(BaseModel):
    format: int = FORMAT
    revision: str | None
    title: str
    files: list[str]
    tracked_changes: bool
    notes: list[str]
    cover: Cover
    cover_changes: list[dict[str, str]]
    authors: list[str]
    sections: dict[str, str]
    """Each section that changes, with its title."""
    changes: list[ClauseChange]
    parameters: list[ChangedParameter]
    affected_cases: list[str]
    results: list[Trial]
    needs_model: list[NeedsModel]
    not_covered: list[str]
    unread_equations: dict[str, int]
    """By clause, changed or not."""
    baseline: Baseline
    suspect: list[Suspect]
    suspect_cases: list[str]
    grey_boxes: list[GreyBox]
    unparsed_grey_boxes: list[str]
