"""`results.json`: the one record of a run, from which every report is drawn."""

import json
from collections import Counter
from collections.abc import Iterable
from datetime import date, datetime
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, Field, PrivateAttr, ValidationError

from nodal_rules.record import describe
from nodalproof.cases.comparing import Comparison
from nodalproof.catalogue.model import ClauseKind, Interpretation
from nodalproof.errors import BadInput
from nodalproof.runs.plan import PlanResult
from nodalproof.runs.selection import NotAsked, Scope
from nodalproof.strength.findings import Strength
from nodalproof.systems.base import Identity, Reply
from nodalproof.tables.text import read_text

FORMAT = 1
FIRST_RELEASE = "nodalproof 0.1.0"

Status = Literal["failed", "error", "unsupported", "untested", "waived", "passed", "attested", "informative"]
# Worst first: a clause takes the first of these that any of its cases has.
STATUSES: tuple[Status, ...] = (
    "failed", "error", "unsupported", "untested", "waived", "passed", "attested", "informative",
)  # fmt: skip
Verdict = Literal["passed", "failed", "incomplete"]


class CaseResult(BaseModel):
    id: str
    status: Status
    title: str
    origin: str
    clauses: list[str]
    wordings: list[str]
    """The wording of each of `clauses`."""
    comparisons: list[Comparison]
    message: str = ""
    steps: str = ""
    request: dict[str, Any]
    reply: Reply | None = None
    """None when the case was never asked."""
    forbidden_by: str | None = Field(default=None, exclude_if=lambda id: id is None)
    """The paragraph that forbids the input."""
    refusal: str = Field(default="", exclude_if=lambda reason: not reason)
    """Why the reference refuses the input."""

    @property
    def why_refused(self) -> str:
        basis = f"{self.forbidden_by} forbids it. " if self.forbidden_by else ""
        return basis + (f"The reference refuses it: {self.refusal}" if self.refusal else "")

    @property
    def clause_keys(self) -> list[str]:
        return [f"{id}[{wording}]" for id, wording in zip(self.clauses, self.wordings, strict=True)]


class ClauseResult(BaseModel):
    id: str
    wording: str
    section: str
    revisions: list[str]
    kind: ClauseKind
    status: Status
    cases: list[str]
    summary: str
    source: str
    evidence: str
    reason: str = ""
    not_tested: str = Field(default="", exclude_if=lambda part: not part)
    """What the paragraph demands that none of its cases shows."""
    interpretations: list[str] = []
    attested_by: list[str] = []
    """Empty for an attested clause that no plan has an attestation for."""

    @property
    def key(self) -> str:
        return f"{self.id}[{self.wording}]"


class RevisionResult(BaseModel):
    id: str
    title: str
    status: str
    in_force_from: date | None = None
    """Where the first day is not known, the day by which it had begun. `standing` tells which."""
    evidence: str
    standing: str = ""
    whole: bool | None = None
    """Whether the catalogue holds all that it changed. None in the results of release 0.1.0."""
    left_out: str = ""
    outside_scope: int = 0
    """How many of its clauses the run's scope leaves out."""
    in_force: bool = True
    """False where the scope's rules lack it, so that only the wording before it was asked."""
    parts_to_come: list[str] = []
    """Its parts that had not begun by the scope's day."""


class Results(BaseModel):
    format: int = FORMAT
    verdict: Verdict
    problems: list[str] = []
    """Faults of the run as a whole, such as a planned case with no result. Any of them denies a pass."""
    harness: str
    suite_digest: str
    started: datetime
    finished: datetime
    system: Identity
    scope: Scope
    catalogue_size: int
    """The number of clauses in the whole catalogue, against which a narrow scope shows."""
    sections: dict[str, str]
    revisions: list[RevisionResult]
    interpretations: list[Interpretation]
    cases: list[CaseResult]
    clauses: list[ClauseResult]
    plan: PlanResult | None = None
    strength: Strength | None = None
    own_files: dict[str, str] = {}
    """The scenarios and workbooks that the user added, by name."""
    left_out: list[str] = []
    """The ids of their cases that are outside the scope, and were not run."""
    input_checks: list[CaseResult] = []
    """Handling of odd input that no paragraph demands. They move no clause and no verdict."""
    not_asked: NotAsked = NotAsked()
    markets_left_out: list[str] = Field(default=[], exclude_if=lambda ids: not ids)
    """The whole markets in scope that the user chose not to be asked."""
    unsure: list[str] = []
    """Revisions that the scope's day is taken to lack, although they may have begun by then."""
    _recorded: Verdict | None = PrivateAttr(None)

    @property
    def asked(self) -> list[CaseResult]:
        return self.cases + self.input_checks

    @property
    def recorded_verdict(self) -> Verdict:
        """As its file has it. That differs from `verdict` only where release 0.1.0 passed a plan wrongly."""
        return self._recorded or self.verdict


def tally(items: Iterable[CaseResult | ClauseResult]) -> dict[Status, int]:
    """How many have each status, worst first, leaving out the statuses that none has."""
    counts = Counter(item.status for item in items)
    return {status: counts[status] for status in STATUSES if counts[status]}


def tally_text(items: Iterable[CaseResult | ClauseResult]) -> str:
    return ", ".join(f"{count:,} {status}" for status, count in tally(items).items())


def results_json(results: Results) -> str:
    # Through the json module, which escapes the lone surrogates that an adapter's text may hold.
    return json.dumps(results.model_dump(), default=str, separators=(",", ":")) + "\n"


def parse_results(text: str, name: str) -> Results:
    try:
        data = json.loads(text)
        if isinstance(data, dict) and data.get("format") != FORMAT:
            raise BadInput(
                f"{name}: has format {data.get('format')!r}, and this release reads format {FORMAT}."
            )
        return _corrected(Results.model_validate(data))
    except ValidationError as error:
        raise BadInput(f"{name}: is not the results of a run: {describe(error, most=3)}") from None
    except (ValueError, RecursionError) as error:
        raise BadInput(f"{name}: is not JSON: {error}") from None


def _corrected(results: Results) -> Results:
    """Release 0.1.0 let the reference pass a plan."""
    by_reference = results.plan and results.system.is_reference and results.harness == FIRST_RELEASE
    if by_reference and results.verdict == "passed":
        results._recorded, results.verdict = results.verdict, "incomplete"
    return results


def results_file(path: Path) -> Path:
    return path / "results.json" if path.is_dir() else path


def read_results(path: Path) -> Results:
    """From a `results.json`, or the folder that holds it."""
    return parse_results(read_text(results_file(path)), str(results_file(path)))
