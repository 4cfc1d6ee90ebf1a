"""The case itself, whether a scenario or a workbook's sheet wrote it."""

from dataclasses import dataclass
from typing import Any

from nodal_rules import Rulebook
from nodalproof.cases.nodes import Node
from nodalproof.catalogue.model import Clause


@dataclass(frozen=True)
class Request:
    """All that a system sees of a case."""

    operation: str
    rules: Rulebook
    input: dict[str, Any]

    def to_json(self) -> dict[str, Any]:
        return {"operation": self.operation, "rules": self.rules.to_json(), "input": self.input}


@dataclass(frozen=True)
class Check:
    name: str
    expected: Node
    alternatives: tuple[tuple[str, Node], ...] = ()
    """What other readings give, each with its interpretation. Any of them passes too."""


@dataclass(frozen=True)
class Dropped:
    """An input without its forbidden parts."""

    input: dict[str, Any]
    keys: tuple[Any, ...] = ()
    """The names of the rows that went."""


@dataclass(frozen=True)
class Case:
    id: str
    title: str
    origin: str
    clauses: tuple[Clause, ...]
    request: Request
    checks: tuple[Check, ...] = ()
    judged: bool = False
    """The operation's judge tests the answer for feasibility and optimality."""
    rejects: str | None = None
    """The input must be rejected, for this field. Only the reference is held to naming it."""
    steps: str = ""
    """The scenario as written, for reports."""
    forbidden_by: str | None = None
    """The paragraph that forbids the input."""
    input_check: bool = False
    """No paragraph forbids the input, or demands an answer to it. This is good practice, not conformance."""
    dropped: Dropped | None = None
    """What a system may solve in place of refusing. The checks and the judge then apply to that."""
    written: "Case | None" = None
    """The case as its file has it, where a run's scope has moved it to other rules."""
    whole_market: bool = False
    """Built from a seed, and too large to answer by hand."""

    @property
    def is_users(self) -> bool:
        return self.id.startswith("user/")
