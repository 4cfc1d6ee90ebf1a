"""report.html: the verdict and coverage, then each clause down to its expected and actual values."""

from itertools import count, groupby
from typing import Any

from nodalproof.reports.coverage import (
    BASELINE,
    caveats,
    coverage,
    facts,
    faults_caught,
    input_check_rows,
    outside_faults_caught,
    strength_text,
    without_text,
)
from nodalproof.reports.pages import render
from nodalproof.runs.results import CaseResult, ClauseResult, Results, tally

_MOST_FAILURES = 50
# A case of real size compares thousands of values, and the page must stay quick to open.
_MOST_AGREEMENTS = 100


def report_page(results: Results) -> str:
    sections = [
        (section, list(clauses)) for section, clauses in groupby(results.clauses, lambda c: c.section)
    ]
    wrong = [case for case in results.cases if case.status in ("failed", "error")]
    keys = {clause.key for clause in results.clauses}
    return render(
        "report.html",
        results=results,
        facts=facts(results),
        caveats=caveats(results),
        coverage=coverage(results),
        without_text=without_text(results),
        strength=strength_text(results),
        baseline=BASELINE,
        failures=[
            (case, [key for key in case.clause_keys if key in keys]) for case in wrong[:_MOST_FAILURES]
        ],
        failure_count=len(wrong),
        input_checks=input_check_rows(results),
        sections=sections,
        tally=tally,
        data=_data(results),
    )


def _data(results: Results) -> dict[str, Any]:
    """What the page draws on demand. Drawing thousands of cases at once would make it slow to open."""
    numbers = {case.id: number for number, case in enumerate(results.cases)}
    return {
        "cases": [_case(case) for case in results.cases],
        "clauses": {
            clause.key: {
                **clause.model_dump(include={"source", "evidence", "reason", "interpretations"}),
                "cases": [numbers[id] for id in clause.cases],
                "notes": _attestation(clause) + _strength(results, clause),
            }
            for clause in results.clauses
        },
        "interpretations": {
            entry.id: entry.model_dump(exclude={"clauses"}) for entry in results.interpretations
        },
    }


def _attestation(clause: ClauseResult) -> list[str]:
    if clause.attested_by:
        return [f"Attested by {'; '.join(clause.attested_by)}."]
    return ["No attestation is on record."] if clause.kind == "attested" else []


def _strength(results: Results, clause: ClauseResult) -> list[str]:
    kinds = {"planted": faults_caught(results, clause), "outside": outside_faults_caught(results, clause)}
    caught = " and ".join(f"{score} {kind} faults" for kind, score in kinds.items() if score)
    return [f"The suite catches {caught} that these cases reach."] if caught else []


def _case(case: CaseResult) -> dict[str, Any]:
    passed = case.status == "passed"
    agreed = count()
    shown = [c for c in case.comparisons if not c.passed or next(agreed) < _MOST_AGREEMENTS]
    if hidden := len(case.comparisons) - len(shown):
        shown.sort(key=lambda comparison: comparison.passed)
    return {
        **case.model_dump(include={"id", "status", "title", "origin", "message", "steps"}),
        "comparisons": [comparison.model_dump(exclude_defaults=True) for comparison in shown],
        **({"hidden": hidden} if hidden else {}),
        "request": None if passed and (case.steps or hidden) else case.request,
        "answer": None if passed or case.reply is None else case.reply.output,
        "refusal": case.why_refused,
        "log": case.reply.log if case.reply else "",
    }
