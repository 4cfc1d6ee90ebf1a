"""Asks a system every selected case, and accounts for each one."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime

from nodal_rules.clock import operating_day
from nodalproof import __version__
from nodalproof.cases.case import Case
from nodalproof.cases.grading import Grade, grade
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.runs.plan import PlanFile, PlanResult
from nodalproof.runs.results import (
    CaseResult,
    ClauseResult,
    Results,
)
from nodalproof.runs.revisions import revision_results, unsure_revisions
from nodalproof.runs.selection import Selection
from nodalproof.runs.suite import suite_digest
from nodalproof.runs.verdicts import attesters, clause_status, verdict_of
from nodalproof.runs.waiving import apply_plan, plan_problems
from nodalproof.strength.findings import shipped_strength
from nodalproof.systems.base import Identity, Reply, System
from nodalproof.systems.reference import Reference
from nodalproof.workers import cores, side_by_side

# Fewer would take less time than starting the processes.
_BATCH, _FEWEST_BATCHES = 40, 5


def case_result(case: Case, reply: Reply | None) -> CaseResult:
    try:
        outcome = grade(case, reply) if reply else Grade("error", [], "The case was planned and never run.")
    except ArithmeticError as error:  # a decimal string such as 1e9999999 fits the schema
        outcome = Grade("error", [], f"The answer holds a number too large to compare: {error!r}")
    return CaseResult(
        id=case.id,
        status=outcome.status,
        title=case.title,
        origin=case.origin,
        clauses=[clause.id for clause in case.clauses],
        wordings=[clause.wording for clause in case.clauses],
        comparisons=outcome.comparisons,
        message=outcome.message,
        steps=case.steps,
        request=case.request.to_json(),
        reply=reply,
        forbidden_by=case.forbidden_by,
        refusal=Reference().ask(case.request).reason if case.rejects else "",
    )


def run(
    selection: Selection,
    system: System,
    catalogue: Catalogue,
    progress: Callable[[CaseResult], None] = lambda result: None,
    plan: PlanFile | None = None,
    jobs: int | None = 1,
) -> Results:
    """`jobs` processes share the reference's work. None is one for each core."""
    started = datetime.now(UTC)
    results: list[CaseResult] = []

    def keep(graded: Iterable[CaseResult]) -> None:
        for result in graded:
            results.append(result)
            progress(result)

    def ask(cases: Sequence[Case]) -> None:
        keep(map(case_result, cases, system.ask_each([case.request for case in cases])))

    problems = []
    with system:
        batches = _batches(selection.asked)
        if type(system) is Reference and (jobs or cores()) > 1 and len(batches) >= _FEWEST_BATCHES:
            keep(result for _, batch in side_by_side(_by_the_reference, batches, jobs) for result in batch)
        else:
            # What may bring a system down comes last: its size, and then bad input, which does not count.
            ask(sorted(selection.cases, key=lambda case: case.whole_market))
            problems = [system.stopped] if system.stopped else []
            ask(selection.input_checks)
    return assemble(selection, results, system.identity, catalogue, started, plan, problems)


def _batches(cases: Sequence[Case]) -> list[list[Case]]:
    """The long ones first, so that the processes end together."""
    small = [case for case in cases if not case.whole_market]
    markets = [[case] for case in cases if case.whole_market]
    return markets + [small[n : n + _BATCH] for n in range(0, len(small), _BATCH)]


def _by_the_reference(cases: Sequence[Case]) -> list[CaseResult]:
    return [case_result(case, Reference().ask(case.request)) for case in cases]


def assemble(
    selection: Selection,
    results: Sequence[CaseResult],
    system: Identity,
    catalogue: Catalogue,
    started: datetime,
    plan: PlanFile | None = None,
    problems: Sequence[str] = (),
) -> Results:
    """The results of a run, in which a planned case that has no result is an error."""
    found = {result.id: result for result in results}
    lost = [case.id for case in selection.cases if case.id not in found]
    cases = [found.get(case.id) or case_result(case, None) for case in selection.cases]
    problems = list(problems)
    if lost:
        problems.append(f"{len(lost)} planned cases have no result, first {lost[0]}.")
    applied = apply_plan(plan, cases, selection, operating_day(started)) if plan else None
    if applied:
        problems += plan_problems(applied)
        cases = _with_waivers(cases, applied)
    by_clause: dict[str, list[CaseResult]] = defaultdict(list)
    for result in cases:
        for key in result.clause_keys:
            by_clause[key].append(result)
    clauses = [
        _clause_result(clause, by_clause[clause.key], catalogue, applied) for clause in selection.clauses
    ]
    cited = {name for clause in clauses for name in clause.interpretations}
    run = Results(
        verdict="incomplete",
        problems=problems,
        harness=f"nodalproof {__version__}",
        suite_digest=suite_digest(),
        started=started.replace(microsecond=0),
        finished=datetime.now(UTC).replace(microsecond=0),
        system=system,
        scope=selection.scope,
        catalogue_size=len(catalogue.clauses),
        sections={clause.section: catalogue.sections[clause.section] for clause in clauses},
        revisions=revision_results(selection, catalogue),
        interpretations=[entry for entry in catalogue.interpretations.values() if entry.id in cited],
        cases=cases,
        clauses=clauses,
        plan=applied,
        left_out=list(selection.left_out),
        input_checks=[found.get(case.id) or case_result(case, None) for case in selection.input_checks],
        markets_left_out=list(selection.markets_left_out),
        not_asked=selection.not_asked,
        unsure=unsure_revisions(selection, catalogue),
        strength=shipped_strength(clause.key for clause in clauses),
    )
    run.verdict = verdict_of(run)
    return run


def _with_waivers(cases: Sequence[CaseResult], plan: PlanResult) -> list[CaseResult]:
    numbers = {name: number for number, waiver in enumerate(plan.waivers, 1) for name in waiver.waived}
    return [
        case.model_copy(
            update={
                "status": "waived",
                "message": f"Waiver {numbers[case.id]}, {case.status}: {case.message}",
            }
        )
        if case.id in numbers
        else case
        for case in cases
    ]


def _clause_result(
    clause: Clause, cases: Sequence[CaseResult], catalogue: Catalogue, plan: PlanResult | None
) -> ClauseResult:
    return ClauseResult(
        **clause.model_dump(include=set(ClauseResult.model_fields)),
        status=clause_status(clause.key, clause.kind, cases, plan),
        attested_by=attesters(clause.key, plan),
        cases=[case.id for case in cases],
        interpretations=[entry.id for entry in catalogue.interpretations_of(clause)],
    )
