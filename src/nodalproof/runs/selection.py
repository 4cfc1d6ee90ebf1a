"""Which clauses and cases a run covers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from pydantic import BaseModel, ConfigDict, Field

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.revision import all_revisions, find_revision
from nodal_rules.working import Working
from nodalproof.cases.case import Case, Request
from nodalproof.catalogue.loading import natural_order
from nodalproof.catalogue.model import Catalogue, Clause, cited_among
from nodalproof.errors import BadInput
from nodalproof.runs.moving import under_rules, worked_reply
from nodalproof.runs.real_rules import RealRules


class Scope(BaseModel):
    """What was asked for. Clauses and revisions each narrow the run; several of one kind add up."""

    model_config = ConfigDict(frozen=True, populate_by_name=True, serialize_by_alias=True)

    clauses: tuple[str, ...] = ()
    revisions: tuple[str, ...] = ()
    as_of: date | None = None
    with_: tuple[str, ...] = Field(default=(), alias="with")
    without: tuple[str, ...] = ()
    overrides: dict[str, str] = Field(default={}, alias="set")
    input_checks: bool = Field(default=False, exclude_if=lambda counted: not counted)
    """The input checks count as cases. Only a plan asks for that."""
    whole_markets: bool = Field(default=True, exclude_if=lambda asked: asked)

    def describe(self) -> str:
        parts = {
            "clauses": self.clauses,
            "revisions": self.revisions,
            "as of": [str(self.as_of)] if self.as_of else [],
            "with": self.with_,
            "without": self.without,
            "setting": [f"{name}={value}" for name, value in self.overrides.items()],
        }
        text = "; ".join(f"{word} {', '.join(part)}" for word, part in parts.items() if part)
        rest = "; input checks count" * self.input_checks + ", without the whole markets" * (
            not self.whole_markets
        )
        return (text or "the whole suite") + rest


class NotAsked(BaseModel):
    """What is in scope only under rules that were never in force, and that nobody named."""

    cases: list[str] = []
    clauses: list[str] = []
    rules: list[str] = []
    """The switches that would bring them in, such as `with NPRR1224`."""


@dataclass(frozen=True)
class Selection:
    scope: Scope
    clauses: tuple[Clause, ...]
    cases: tuple[Case, ...]
    left_out: tuple[str, ...] = ()
    """The ids of the user's own cases that the scope does not reach."""

    input_checks: tuple[Case, ...] = ()
    not_asked: NotAsked = field(default_factory=NotAsked)
    outside: tuple[Clause, ...] = ()
    """The clauses of the same rules that the scope's names leave out."""
    markets_left_out: tuple[str, ...] = ()

    @property
    def asked(self) -> tuple[Case, ...]:
        return self.cases + self.input_checks

    @cached_property
    def planned(self) -> frozenset[str]:
        return frozenset(case.id for case in self.asked)

    def as_answered(self, answered: Callable[[Request], bool]) -> "Selection":
        """For stored answers. Release 0.1.0 wrote each question as its case has it, whatever the scope."""

        def fitted(case: Case) -> Case:
            if case.written is None or answered(case.request) or not answered(case.written.request):
                return case
            return case.written

        return replace(
            self, cases=tuple(map(fitted, self.cases)), input_checks=tuple(map(fitted, self.input_checks))
        )


def select(scope: Scope, cases: Sequence[Case], catalogue: Catalogue, vendor: bool = False) -> Selection:
    """A vendor is asked only about real rules and named ones. The reference answers everything."""
    clauses = clauses_in(scope, catalogue)
    keys = {clause.key for clause in clauses}
    chosen = [case for case in cases if any(clause.key in keys for clause in case.clauses)]
    if scope.as_of or scope.with_ or scope.without:
        solve = scope.whole_markets
        moved = (under_rules(case, scope.as_of, scope.with_, scope.without, solve) for case in chosen)
        chosen = [case for case in moved if case]
    everything = clauses_in(scope.model_copy(update={"clauses": (), "revisions": ()}), catalogue)
    outside, not_asked = [clause for clause in everything if clause.key not in keys], NotAsked()
    if vendor:
        real = RealRules(catalogue, scope.revisions, scope.with_, scope.without)
        clauses, chosen, not_asked = _for_vendor(scope, clauses, chosen, real)
        outside = list(filter(real.has, outside))
    markets = tuple(case.id for case in chosen if case.whole_market and not scope.whole_markets)
    chosen = [case for case in chosen if case.id not in markets]
    if scope.overrides:
        chosen = [_overridden(case, scope.overrides) for case in chosen]
    apart = () if scope.input_checks else tuple(case for case in chosen if case.input_check)
    if not (counted := tuple(case for case in chosen if scope.input_checks or not case.input_check)):
        raise BadInput(f"No case matches the selection: {scope.describe()}.")
    return Selection(scope, tuple(clauses), counted, (), apart, not_asked, tuple(outside), markets)


def _for_vendor(
    scope: Scope, clauses: list[Clause], cases: list[Case], real: RealRules
) -> tuple[list[Clause], list[Case], NotAsked]:
    held = set(filter(real.has, clauses))
    groups = [cited_among(clauses, citation) for citation in scope.clauses]
    names = (find_revision(name)[0].id for name in scope.revisions)
    groups += [[clause for clause in clauses if name in clause.revisions] for name in names]
    # To name what exists only under other rules is to ask for those rules.
    wanted = {
        c for group in groups if not any(c in held and c.kind == "executable" for c in group) for c in group
    }
    asked, not_asked, switches = [], NotAsked(), set()
    for case in cases:
        unnamed = real.unnamed(case.request.rules)
        if not unnamed or case.is_users or not wanted.isdisjoint(case.clauses):
            asked.append(case)
        else:
            not_asked.cases.append(case.id)
            switches.update(unnamed)
    held |= wanted | {clause for case in asked for clause in case.clauses}
    not_asked.clauses = [clause.key for clause in clauses if clause not in held]
    not_asked.rules = sorted(switches, key=natural_order)
    return [clause for clause in clauses if clause in held], asked, not_asked


def _overridden(case: Case, overrides: dict[str, str]) -> Case:
    written = case.written and _overridden(case.written, overrides)
    return replace(with_rules(case, case.request.rules.changed(overrides=overrides)), written=written)


def clauses_in(scope: Scope, catalogue: Catalogue) -> list[Clause]:
    clauses = named_clauses(scope, catalogue)
    if scope.as_of:
        rules = Rulebook(scope.as_of, scope.with_, scope.without)
        return [clause for clause in clauses if clause.in_force(rules)]
    on, off = {find_revision(name)[0].id for name in scope.with_}, switched_off(scope)
    if both := on & {find_revision(name)[0].id for name in scope.without}:
        raise UnknownRules(f"{both.pop()} cannot be both with and without.")
    return [
        clause
        for clause in clauses
        if not on.intersection(clause.unless) and not off.intersection(clause.requires)
    ]


def switched_off(scope: Scope) -> set[str]:
    """With their parts, and the revisions that cannot stand without them."""
    off = {find_revision(name)[0].id for name in scope.without}
    known = all_revisions().values()
    off |= {revision.id for revision in known if off.intersection((*revision.needs, revision.part_of))}
    return off | {name for revision in known if revision.id in off for name in revision.starts}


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
    return worked_reply(case.request)[1]


def named_clauses(scope: Scope, catalogue: Catalogue) -> list[Clause]:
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
