"""`strength.json`: what was planted, what was caught, and what survived."""

from collections.abc import Iterable
from functools import cache

from pydantic import BaseModel, Field

from nodalproof.locations import STRENGTH

FORMAT = 1
TARGET = 0.95
# Many of these change nothing at all, because the rule is continuous at its edge. They are counted apart.
EDGE = "edge"


class Score(BaseModel):
    caught: int = 0
    planted: int = 0

    def __add__(self, other: "Score") -> "Score":
        return Score(caught=self.caught + other.caught, planted=self.planted + other.planted)

    def __str__(self) -> str:
        # Rounded down, so that 94.96% cannot read as the target.
        share = f" ({self.caught * 1000 // self.planted / 10}%)" if self.planted else ""
        return f"{self.caught:,} of {self.planted:,}{share}"


class Survivor(BaseModel):
    kind: str
    place: str
    before: str
    after: str
    cases: int
    """How many cases reach it."""


class Uncaught(BaseModel):
    operation: str
    kind: str
    bug: str
    place: str
    says: str
    why: str
    """For a survivor, what shows that it matters. For one that is ruled out, the reason."""


class Outside(BaseModel):
    """The faults that wrap the reference. Those ruled out and those found harmless are not in the scores."""

    kinds: dict[str, Score]
    clauses: dict[str, Score]
    survivors: list[Uncaught]
    ruled_out: list[Uncaught]
    harmless: list[Uncaught]

    @property
    def score(self) -> Score:
        return sum(self.kinds.values(), Score())


class Findings(BaseModel):
    format: int = FORMAT
    scope: str
    suite_digest: str
    kinds: dict[str, Score]
    stalled: int
    """How many of the caught faults made the reference hang or die, as would fail a vendor's run."""
    by_input_checks: int = 0
    """How many of the caught faults only an input check caught. Those move no verdict by default."""
    left_out: dict[str, list[str]]
    clauses: dict[str, Score]
    """Of the faults that a clause's own cases reach, those that the suite catches."""
    survivors: list[Survivor]
    outside: Outside | None = None

    @property
    def parameters(self) -> Score:
        return self.kinds.get("parameter", Score())

    @property
    def mutations(self) -> Score:
        return sum((score for kind, score in self.kinds.items() if kind not in ("parameter", EDGE)), Score())

    @property
    def meets_target(self) -> bool:
        every_parameter = self.parameters.caught == self.parameters.planted
        every_outside = not (self.outside and self.outside.survivors)
        return every_parameter and every_outside and self.mutations.caught >= TARGET * self.mutations.planted


class Strength(BaseModel):
    """What a run's results keep of the measurement that ships with the suite."""

    suite_digest: str
    """Of the suite as it was measured."""
    parameters: Score
    mutations: Score
    by_input_checks: int = 0
    clauses: dict[str, Score]
    outside: Score | None = Field(default=None, exclude_if=lambda score: score is None)
    outside_clauses: dict[str, Score] = Field(default={}, exclude_if=lambda scores: not scores)


@cache
def shipped_findings() -> Findings | None:
    return Findings.model_validate_json(STRENGTH.read_bytes()) if STRENGTH.exists() else None


def shipped_strength(clause_keys: Iterable[str]) -> Strength | None:
    if (findings := shipped_findings()) is None:
        return None
    keys, outside = list(clause_keys), findings.outside
    return Strength(
        suite_digest=findings.suite_digest,
        parameters=findings.parameters,
        mutations=findings.mutations,
        by_input_checks=findings.by_input_checks,
        clauses={key: findings.clauses[key] for key in keys if key in findings.clauses},
        outside=outside.score if outside else None,
        outside_clauses={key: outside.clauses[key] for key in keys if outside and key in outside.clauses},
    )
