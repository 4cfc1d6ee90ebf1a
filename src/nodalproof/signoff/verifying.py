"""Grades a bundle's recorded answers again, so that nobody has to trust the sealer's own summary."""

import json
import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

from nodal_rules import UnknownRules
from nodalproof import __version__
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.errors import BadInput
from nodalproof.runs.consistency import contradictions
from nodalproof.runs.own_files import select_with
from nodalproof.runs.plan import PlanFile
from nodalproof.runs.results import CaseResult, Results, parse_results, results_json
from nodalproof.runs.runner import assemble, case_result
from nodalproof.signoff.bundle import PLAN, RESULTS, Bundle, bundle_files
from nodalproof.tables.workbooks import workbook_sheets

_STYLE = re.compile(rb"(?s)(?<=<style>).*?(?=</style>)")
# Strings are matched so as to be kept. A comment with a < in it could end the stylesheet, and so is kept too.
_STRING_OR_COMMENT = re.compile(rb"""("[^"]*"|'[^']*')|\s*/\*(?:(?!\*/)[^<])*\*/""")


def same_release(bundle: Bundle) -> bool:
    """Another release may word a message or draw a report differently, and still grade the same."""
    return bundle.statement.predicate.harness == bundle.results.harness == f"nodalproof {__version__}"


def inconsistencies(bundle: Bundle) -> Iterator[str]:
    """Where a bundle contradicts itself. This needs no suite."""
    predicate, results = bundle.statement.predicate, bundle.results
    if (predicate.verdict, predicate.suite_digest) != (results.recorded_verdict, results.suite_digest):
        yield "The seal and the results name different verdicts or suites."
    if bundle.files.get(PLAN) != (results.plan.text.encode() if results.plan else None):
        yield f"{PLAN} is not the plan of the results."
    yield from contradictions(results)


def regrade(bundle: Bundle) -> Iterator[str]:
    """Each way in which the sealed results are not what their own answers, scope and plan give."""
    sealed = bundle.results
    try:
        plan = PlanFile(sealed.plan.text, PLAN) if sealed.plan else None
        selection = select_with(sealed.scope, sealed.own_files, sealed.system.connection != "reference")
    except (BadInput, UnknownRules) as error:
        yield f"The run cannot be repeated from its own scope and plan: {error}"
        return
    if plan:
        yield from _against_plan(sealed, plan)
    recorded = {case.id: case for case in sealed.asked}
    if sealed.system.connection == "answers":
        asked = {json.dumps(case.request, sort_keys=True) for case in sealed.asked}
        selection = selection.as_answered(
            lambda request: json.dumps(request.to_json(), sort_keys=True) in asked
        )
    counted = {case.id for case in sealed.cases}
    missing = [case.id for case in selection.cases if case.id not in counted]
    if missing := missing + [case.id for case in selection.input_checks if case.id not in recorded]:
        yield f"{len(missing):,} cases in scope are missing from the results, first {missing[0]}."
        return
    if (len(sealed.cases), len(sealed.asked)) != (len(selection.cases), len(selection.asked)):
        yield "The results hold cases that are not in scope, or hold one twice."
        return
    graded = [case_result(case, reply) for case in selection.asked if (reply := recorded[case.id].reply)]
    stopped = [problem for problem in sealed.problems if problem.startswith("The system ")]
    again = assemble(selection, graded, sealed.system, load_catalogue(), sealed.started, plan, stopped)
    again = parse_results(results_json(again), RESULTS)
    if not (faults := list(_differences(sealed, again, same_release(bundle)))) and same_release(bundle):
        faults = list(_misdrawn(bundle))
    yield from faults


def _against_plan(results: Results, plan: PlanFile) -> Iterator[str]:
    if plan.scope != results.scope:
        yield f"The plan's scope is {plan.scope.describe()}, and the run's is {results.scope.describe()}."
    present = {name.split("/")[1] for name in results.own_files}
    for folder in (*plan.plan.scope.features, *plan.plan.scope.golden):
        if (name := PurePath(folder.replace("\\", "/")).name) and name not in present:
            yield f"The plan adds the cases of {folder}, and the results lack them."


def _differences(sealed: Results, again: Results, exactly: bool) -> Iterator[str]:
    recorded = {case.id: case for case in sealed.asked}
    for case in again.asked:
        old = recorded[case.id]
        if old.status != case.status:
            yield f"{case.id} is recorded as {old.status}, and its answer grades as {case.status}."
        elif old.request != case.request or (exactly and _settled(old) != _settled(case)):
            yield f"{case.id} is recorded with another question or other values than the suite gives."
    if sealed.verdict != again.verdict:
        yield f"The verdict is recorded as {sealed.verdict}, and the answers give {again.verdict}."
    parts = (
        "clauses",
        "catalogue_size",
        "plan",
        "left_out",
        "not_asked",
        "markets_left_out",
        "unsure",
        *(("problems", "sections", "revisions", "interpretations", "strength") * exactly),
    )
    for part in parts:
        if getattr(sealed, part) != getattr(again, part):
            yield f'What the results record under "{part}" does not follow from their cases.'


def _settled(case: CaseResult) -> dict[str, Any]:
    """Without a judge's own figures, whose last digits differ between machines."""
    data = case.model_dump(exclude={"refusal"})  # its words may be a library's
    for comparison in data["comparisons"]:
        if comparison["kind"] == "condition":
            comparison["expected"] = comparison["actual"] = data["message"] = None
    return data


def _misdrawn(bundle: Bundle) -> Iterator[str]:
    drawn = bundle_files(bundle.results)
    for name in sorted((drawn.keys() | bundle.files.keys()) - {RESULTS}):
        sealed, own = bundle.files.get(name), drawn.get(name)
        if sealed != own and not (sealed and own and _same_content(name, sealed, own)):
            yield f"{name} is not what the results give."


def _same_content(name: str, first: bytes, second: bytes) -> bool:
    if name.endswith(".html"):
        return _without_style_comments(first) == _without_style_comments(second)
    return name.endswith(".xlsx") and _same_cells(first, second)


def _without_style_comments(page: bytes) -> bytes:
    return _STYLE.sub(lambda rules: b" ".join(_STRING_OR_COMMENT.sub(rb"\1", rules[0]).split()), page)


def _same_cells(first: bytes, second: bytes) -> bool:
    """A workbook's bytes hold the time of writing, and depend on the writer's version."""
    try:
        return workbook_sheets(first, "") == workbook_sheets(second, "")
    except BadInput:
        return False
