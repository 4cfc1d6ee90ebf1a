"""An operation is a rule as a system under test offers it: a name, a typed input and a typed output."""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple, TypeVar, get_type_hints

from pydantic import ValidationError

from nodal_rules.discovery import import_all
from nodal_rules.errors import Rejected
from nodal_rules.record import Record, describe
from nodal_rules.rulebook import Rulebook


class Finding(NamedTuple):
    """One condition that a judge tested, such as power balance or the objective's gap."""

    name: str
    holds: bool
    expected: object
    actual: object


Judge = Callable[[Any, Any, Rulebook], Iterable[Finding]]
Rule = TypeVar("Rule", bound=Callable[[Any, Rulebook], Record])


@dataclass(frozen=True)
class Operation:
    name: str
    phrase: str
    """What follows `When` in a scenario."""
    summary: str
    input: type[Record]
    output: type[Record]
    rule: Callable[[Any, Rulebook], Record]
    known_from: date | None = None
    judge: Judge | None = None
    """For an optimisation: tests any answer for feasibility and optimality, so that ties do not matter."""

    def read(self, data: object) -> Record:
        try:
            return self.input.model_validate(data)
        except ValidationError as error:
            raise Rejected(describe(error)) from None

    def __call__(self, data: object, rules: Rulebook) -> Record:
        if self.known_from:
            rules.require_known(self.known_from, f"the rules behind {self.name}")
        return self.rule(self.read(data), rules)


_OPERATIONS: dict[str, Operation] = {}


def operation(
    phrase: str, known_from: date | None = None, judge: Judge | None = None
) -> Callable[[Rule], Rule]:
    """Register `def name(facts: Input, rules: Rulebook) -> Output`. Its docstring cites its clauses."""

    def register(rule: Rule) -> Rule:
        hints = get_type_hints(rule)
        facts = hints[next(iter(inspect.signature(rule).parameters))]
        name, summary = rule.__name__, inspect.getdoc(rule) or ""
        if name in _OPERATIONS or any(other.phrase == phrase for other in _OPERATIONS.values()):
            raise ValueError(f"the name or the phrase of the operation {name} is taken")
        _OPERATIONS[name] = Operation(name, phrase, summary, facts, hints["return"], rule, known_from, judge)
        return rule

    return register


def all_operations() -> dict[str, Operation]:
    import_all("operations")
    return _OPERATIONS
