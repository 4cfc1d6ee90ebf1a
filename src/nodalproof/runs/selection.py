"""Which clauses and cases a run covers."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from pydantic import BaseModel, ConfigDict, Field

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations
from nodal_rules.parameter import all_parameters
from nodal_rules.revision import all_revisions, find_revision
from nodal_rules.working import Working, show_working
from nodalproof.cases.case import Case
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.errors import BadInput
from nodalproof.systems.reference import Reference


class Scope(BaseModel):
    """What was asked for. Clauses and revisions each narrow the run; several of one kind add up."""

    model_config = ConfigDict(frozen=True, populate_by_name=True, serialize_by_alias=True)

    clauses: tuple[str, ...] = ()
    revisions: tuple[str, ...] = ()
    as_of: date | None = None
    with_: tuple[str, ...] = Field(default=(), alias="with")
    without: tuple[str, ...] = ()
    overrides: dict[str, str] = Field(default={}, alias="set")

    def describe(self) -> str:
        parts = {
            "clauses": self.clauses,
            "revisions": self.revisions,
            "as of": [str(self.as_of)] if self.as_of else [],
            "with": self.with_,
            "without": self.without,
            "setting": [f"{name}={value}" for name, value in self.overrides.items()],
        }
        return (
            "; ".join(f"{word} {', '.join(part)}" for word, part in parts.items() if part)
            or "the whole suite"
        )


@dataclass(frozen=True)
class Selection:
    scope: Scope
    clauses: tuple[Clause, ...]
    cases: tuple[Case, ...]
    left_out: tuple[str, ...] = ()
    """The ids of the user's own cases that the scope does not reach."""

    @cached_property
    def planned(self) -> frozenset[str]:
        return frozenset(case.id for case in self.cases)


def select(scope: Scope, cases: Sequence[Case], catalogue: Catalogue) -> Selection:
    clauses = clauses_in(scope, catalogue)
    keys = {clause.key for clause in clauses}
    chosen = [case for case in cases if any(clause.key in keys for clause in case.clauses)]
    if scope.as_of or scope.with_ or scope.without:
        chosen = [case for case in chosen if _applies(case, scope)]
    if scope.overrides:
        chosen = [with_rules(case, case.request.rules.changed(overrides=scope.overrides)) for case in chosen]
    if not chosen:
        raise BadInput(f"No case matches the selection: {scope.describe()}.")
    return Selection(scope, tuple(clauses), tuple(chosen))


def clauses_in(scope: Scope, catalogue: Catalogue) -> list[Clause]:
    clauses = _named(scope, catalogue)
    if scope.as_of:
        rules = Rulebook(scope.as_of, scope.with_, scope.without)
        return [clause for clause in clauses if clause.in_force(rules)]
    on, off = ({find_revision(name)[0].id for name in names} for names in (scope.with_, scope.without))
    if both := on & off:
        raise UnknownRules(f"{both.pop()} cannot be both with and without.")
    off |= {name for name, revision in all_revisions().items() if off.intersection(revision.needs)}
    return [
        clause
        for clause in clauses
        if not on.intersection(clause.unless) and not off.intersection(clause.requires)
    ]


def check_names(scope: Scope, clauses: Sequence[Clause]) -> None:
    """A verdict stands beside the scope's names, so each one must have brought a clause into the run."""
    written = {name for clause in clauses for name in clause.revisions}
    idle = [citation for citation in scope.clauses if not any(clause.under(citation) for clause in clauses)]
    idle += [name for name in scope.revisions if find_revision(name)[0].id not in written]
    if idle:
        raise BadInput(
            f"Nothing of {idle[0]} is left in the selection: {scope.describe()}. Remove it, or choose rules "
            "under which it is in force."
        )


def with_rules(case: Case, rules: Rulebook) -> Case:
    return replace(case, request=replace(case.request, rules=rules))


def reference_working(case: Case) -> Working:
    """What the reference reads and notes in answering a case."""
    with show_working() as working:
        Reference().ask(case.request)
    return working


def _named(scope: Scope, catalogue: Catalogue) -> list[Clause]:
    clauses = list(catalogue.clauses)
    for citation in scope.clauses:
        if not catalogue.under(citation):
            raise BadInput(f"--clause {citation} matches no clause. {catalogue.hint(citation)}")
    if scope.clauses:
        clauses = [clause for clause in clauses if any(map(clause.under, scope.clauses))]
    names = {find_revision(name)[0].id for name in scope.revisions}
    for name in sorted(names):
        if not any(name in clause.revisions for clause in catalogue.clauses):
            revision = all_revisions()[name]
            why = (
                f"It went live as part of {revision.part_of}."
                if revision.part_of
                else f"Status: {revision.status}."
            )
            raise BadInput(f"--revision {name} wrote no clause of the catalogue. {why}")
    return [clause for clause in clauses if not names or names.intersection(clause.revisions)]


def _applies(case: Case, scope: Scope) -> bool:
    """Whether the chosen rules ask the same of a system as the case's own rules do.

    The wording alone cannot tell: the RUC floor changed under one wording. So the reference shows which
    revisions and parameters the case depends on, and the two rulebooks must agree on each.
    """
    own = case.request.rules
    with suppress(UnknownRules):
        if scope.as_of:
            chosen = Rulebook(scope.as_of, scope.with_, scope.without)
        else:
            chosen = own.changed(scope.with_, scope.without)
        if not all(clause.in_force(chosen) for clause in case.clauses):
            return False
        if chosen == own:
            return True
        if known_from := all_operations()[case.request.operation].known_from:
            chosen.require_known(known_from, case.request.operation)
        working, parameters = reference_working(case), all_parameters()
        same_revisions = all(chosen.has(name) == present for name, present in working.revisions.items())
        return same_revisions and all(chosen[parameters[name]] == n for name, n in working.parameters.items())
    return False
