"""Applies a plan's waivers and attestations. One that does not do just what it says fails the run."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from nodalproof.catalogue.model import Clause, cited_among, key_under
from nodalproof.releases.kept import retired
from nodalproof.runs.plan import AppliedAttestation, AppliedWaiver, Attestation, PlanFile, PlanResult, Waiver
from nodalproof.runs.results import CaseResult
from nodalproof.runs.selection import Selection


class _Aside(NamedTuple):
    """What a plan may name though the run does not count it, so that it outlives a change of the suite."""

    cases: Sequence[str]
    clauses: Sequence[str]

    def has_clause(self, citation: str) -> bool:
        return any(key_under(key, citation) for key in self.clauses)


def apply_plan(file: PlanFile, cases: Sequence[CaseResult], selection: Selection, day: date) -> PlanResult:
    plan, clauses, gone = file.plan, selection.clauses, retired()
    aside = _Aside(
        [
            *(case.id for case in selection.input_checks),
            *selection.not_asked.cases,
            *selection.markets_left_out,
            *gone.cases,
            *gone.changed,
        ],
        [*selection.not_asked.clauses, *gone.duties, *(c.key for c in clauses if c.key in gone.tested)],
    )
    return PlanResult(
        title=plan.title,
        participant=plan.participant,
        coordinator=plan.coordinator,
        text=file.text,
        waivers=[_waive(waiver, cases, clauses, aside, day) for waiver in plan.waiver],
        attestations=[_attest(attestation, clauses, aside, day) for attestation in plan.attestation],
    )


def plan_problems(plan: PlanResult) -> list[str]:
    return [
        *(f"Waiver {n} {entry.fault}" for n, entry in enumerate(plan.waivers, 1) if entry.fault),
        *(f"Attestation {n} {entry.fault}" for n, entry in enumerate(plan.attestations, 1) if entry.fault),
    ]


def _waive(
    waiver: Waiver, cases: Sequence[CaseResult], clauses: Sequence[Clause], aside: _Aside, day: date
) -> AppliedWaiver:
    covered: dict[str, str] = {}
    idle = []
    for pattern in waiver.cases:
        matches = re.compile(".*".join(map(re.escape, re.split(r"\*+", pattern)))).fullmatch
        found: dict[str, str] = {case.id: case.status for case in cases if matches(case.id)}
        covered |= found
        idle += [] if found or any(map(matches, aside.cases)) else [pattern]
    tested = {key for case in cases for key in case.clause_keys}
    for citation in waiver.clauses:
        keys = {clause.key for clause in _cited(citation, clauses, aside) if clause.kind == "executable"}
        covered |= {case.id: case.status for case in cases if keys.intersection(case.clause_keys)}
        covered |= dict.fromkeys(sorted(keys - tested), "untested")
        idle += [] if keys or aside.has_clause(citation) else [citation]
    # A plan is not stale because a later release asks otherwise, or lets a forbidden offer be dropped.
    changed = set(retired().changed)
    for case in cases:
        dropped = case.forbidden_by and case.reply and case.reply.kind == "output"
        if case.status == "passed" and (dropped or case.id in changed):
            covered.pop(case.id, None)
    passing = [name for name, status in covered.items() if status == "passed"]
    waived = tuple(name for name, status in covered.items() if status != "error")
    if waiver.expires < day:
        fault = f"expired on {waiver.expires}. Have it approved again, or remove it."
    elif idle:
        fault = f"matches nothing in scope with {idle[0]}. Correct it, or remove it."
    elif passing:
        more = f" and {len(passing) - 1} more" if passing[1:] else ""
        fault = f"covers a passing case, {passing[0]}{more}. Narrow it, or remove it."
    elif covered and not waived:
        fault = "covers only errors, and an error is never waived."
    else:
        return AppliedWaiver(**waiver.model_dump(), waived=waived)
    return AppliedWaiver(**waiver.model_dump(), fault=fault)


def _cited(citation: str, clauses: Sequence[Clause], aside: _Aside) -> list[Clause]:
    """A citation of a draft must not turn to the paragraph that some filing printed under the same label."""
    if aside.has_clause(citation):
        return [clause for clause in clauses if clause.under(citation, by_id=True)]
    return cited_among(clauses, citation)


def _attest(
    attestation: Attestation, clauses: Sequence[Clause], aside: _Aside, day: date
) -> AppliedAttestation:
    found = {
        citation: [clause.key for clause in _cited(citation, clauses, aside) if clause.kind == "attested"]
        for citation in attestation.clauses
    }
    if idle := [citation for citation, keys in found.items() if not keys and not aside.has_clause(citation)]:
        fault = f"names {idle[0]}, which holds no attested clause in scope. An executable clause needs cases."
    elif attestation.date > day:
        fault = f"is dated {attestation.date}, which is after the run."
    else:
        keys = tuple(dict.fromkeys(key for keys in found.values() for key in keys))
        return AppliedAttestation(**attestation.model_dump(), attested=keys)
    return AppliedAttestation(**attestation.model_dump(), fault=fault)
