"""A run's clauses, grouped by the revision that wrote them."""

from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from nodalproof.runs.caveats import counted, input_check_outcome, qualifications, shortfall
from nodalproof.runs.plan import AppliedAttestation, AppliedWaiver, PlanResult
from nodalproof.runs.results import (
    STATUSES,
    CaseResult,
    ClauseResult,
    Results,
    RevisionResult,
    Status,
    tally,
    tally_text,
)

# The group of paragraphs that no revision in the catalogue wrote.
BASELINE = "Baseline"
_NOTHING = "nothing: this run does not count what it names"


@dataclass(frozen=True)
class Coverage:
    revision: str
    title: str
    standing: str
    clauses: list[ClauseResult]
    left_out: str = ""

    @property
    def counts(self) -> dict[Status, int]:
        return tally(clause for clause in self.clauses if clause.kind != "informative")

    @property
    def executable(self) -> int:
        return sum(clause.kind == "executable" for clause in self.clauses)

    @property
    def passed(self) -> int:
        return self.counts.get("passed", 0)

    @property
    def cases(self) -> int:
        return len({case for clause in self.clauses for case in clause.cases})

    @property
    def status(self) -> Status | Literal["partial"]:
        """That of its worst clause. Only a whole revision passes."""
        worst = min((clause.status for clause in self.clauses), key=STATUSES.index)
        return "partial" if self.left_out and STATUSES.index(worst) >= STATUSES.index("passed") else worst

    @property
    def share(self) -> str:
        return f"{self.passed:,} of {self.executable:,}" + " traced here" * bool(self.left_out)


def _standing(revision: RevisionResult) -> str:
    """Release 0.1.0 did not record whether a day was a stand-in. "By" is true of either kind."""
    dated = f"in force by {revision.in_force_from}" if revision.in_force_from else revision.status
    return revision.standing or dated


def coverage(results: Results) -> list[Coverage]:
    groups = [
        Coverage(
            revision.id,
            revision.title,
            _standing(revision),
            [clause for clause in results.clauses if revision.id in clause.revisions],
            shortfall(revision),
        )
        for revision in results.revisions
    ]
    rest = [clause for clause in results.clauses if not clause.revisions]
    groups.append(Coverage(BASELINE, "Paragraphs that none of these revisions wrote", "", rest))
    return [group for group in groups if group.clauses]


def without_text(results: Results) -> list[str]:
    return [revision.id for revision in results.revisions if revision.status == "text not at hand"]


def source_file(case: CaseResult) -> str:
    return case.origin.partition(", sheet")[0].partition(":")[0]


def facts(results: Results) -> dict[str, str]:
    """What every format says at its head, beside the verdict."""
    system = results.system
    share = f"{len(results.clauses):,} of the catalogue's {results.catalogue_size:,} clauses"
    return {
        "System": f"{f'{system.name} {system.version}'.strip()} ({system.connection})",
        **({"Plan": _plan_text(results.plan)} if results.plan else {}),
        "Scope": f"{results.scope.describe()}: {share}",
        "Cases": tally_text(results.cases),
        "Clauses": tally_text(results.clauses),
    }


def faults_caught(results: Results, clause: ClauseResult) -> str:
    """Of the planted faults that the clause's cases reach, how many the suite catches."""
    score = results.strength.clauses.get(clause.key) if results.strength else None
    return f"{score.caught:,} of {score.planted:,}" if score else ""


def outside_faults_caught(results: Results, clause: ClauseResult) -> str:
    score = results.strength.outside_clauses.get(clause.key) if results.strength else None
    return f"{score.caught:,} of {score.planted:,}" if score else ""


def strength_text(results: Results) -> str:
    if (strength := results.strength) is None:
        return ""
    earlier = (
        ""
        if strength.suite_digest == results.suite_digest
        else " This was measured before the suite last changed."
    )
    caught = f"{strength.parameters} moved parameters and {strength.mutations} other faults"
    checks = f" Only input checks catch {strength.by_input_checks:,} of them." * bool(
        strength.by_input_checks
    )
    outside = f" It catches {strength.outside} faults that wrap it from outside." * bool(strength.outside)
    return f"The whole suite catches {caught} planted in the reference.{checks}{outside}{earlier}"


def _plan_text(plan: PlanResult) -> str:
    entries = f"{counted(len(plan.waivers), 'waiver')} and {counted(len(plan.attestations), 'attestation')}"
    return f"{plan.title or 'Untitled'}, with {entries}"


def caveats(results: Results) -> list[str]:
    """What a reader must know before relying on the verdict."""
    return [*results.problems, *qualifications(results)]


def plan_rows(results: Results) -> list[tuple[str, str, str, date, str, str]]:
    """Each waiver and attestation: its name, what it names, who, its date, its words, and its effect."""
    if results.plan is None:
        return []
    return [
        *(
            (f"Waiver {n}", ", ".join((*w.clauses, *w.cases)), w.approver, w.expires, w.reason, _effect(w))
            for n, w in enumerate(results.plan.waivers, 1)
        ),
        *(
            (f"Attestation {n}", ", ".join(a.clauses), a.by, a.date, a.statement, _effect(a))
            for n, a in enumerate(results.plan.attestations, 1)
        ),
    ]


def _effect(entry: AppliedWaiver | AppliedAttestation) -> str:
    if entry.fault:
        return f"Void: it {entry.fault}"
    if isinstance(entry, AppliedWaiver):
        return f"Waives {', '.join(entry.waived) or _NOTHING}"
    return f"Attests {', '.join(entry.attested) or _NOTHING}"


class InputCheck(NamedTuple):
    outcome: str
    title: str
    reference: str
    """What the reference does, and why."""
    id: str
    passed: bool


def input_check_rows(results: Results) -> list[InputCheck]:
    """Worst first."""
    return [
        InputCheck(
            input_check_outcome(case),
            case.title,
            f"Refuses it: {case.refusal}"
            if case.refusal
            else "Answers it, since what it lacks is never used.",
            case.id,
            case.status == "passed",
        )
        for case in sorted(results.input_checks, key=lambda case: STATUSES.index(case.status))
    ]
