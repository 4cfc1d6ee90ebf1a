"""A rule's working: each value with its clause, and the parameters and revisions that it read."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Line(NamedTuple):
    clause: str
    name: str
    value: object
    unit: str


@dataclass
class Working:
    lines: list[Line] = field(default_factory=list)
    parameters: dict[str, float | int | Decimal] = field(default_factory=dict)
    revisions: dict[str, bool] = field(default_factory=dict)
    interpretations: list[str] = field(default_factory=list)


_WORKING: ContextVar[Working | None] = ContextVar("working", default=None)
current_working = _WORKING.get


@contextmanager
def show_working() -> Iterator[Working]:
    """Collect the working of the rules that run inside. Outside, noting costs next to nothing."""
    working = Working()
    token = _WORKING.set(working)
    try:
        yield working
    finally:
        _WORKING.reset(token)


def note(clause: str, name: str, value: T, unit: str = "") -> T:
    """Record a value with the clause that gives it, and return it."""
    if (working := current_working()) is not None:
        working.lines.append(Line(clause, name, value, unit))
    return value


def rests_on(interpretation: str) -> None:
    """Record that, for this input, another fair reading of the text would give another answer."""
    if (working := current_working()) is not None and interpretation not in working.interpretations:
        working.interpretations.append(interpretation)
