"""traceability.xlsx: a summary, revision by clause by case, and the failures."""

from collections.abc import Iterator

from nodalproof.reports.coverage import (
    Coverage,
    caveats,
    coverage,
    facts,
    faults_caught,
    input_check_rows,
    outside_faults_caught,
    plan_rows,
)
from nodalproof.reports.spreadsheet import Spreadsheet
from nodalproof.runs.results import STATUSES, Results
from nodalproof.terminal import shown

Row = tuple[object, ...]
_COUNTED = [status for status in STATUSES if status != "informative"]


def traceability_workbook(results: Results) -> bytes:
    groups, book = coverage(results), Spreadsheet()
    head = [("Verdict", results.verdict), *facts(results).items()]
    head += [("Run", f"{results.finished:%Y-%m-%d %H:%M} UTC, {results.harness}")]
    book.add(
        "Summary",
        {"Revision": 13, "Title": 50, "Standing": 24, "Result": 12, "Cases": 9}
        | {f"Clauses {status}": 13 for status in _COUNTED}
        | {"Left out": 80},
        (
            (
                g.revision,
                g.title,
                g.standing,
                g.status,
                g.cases,
                *(g.counts.get(s, 0) for s in _COUNTED),
                g.left_out,
            )
            for g in groups
        ),
        [*head, *(("Note", caveat) for caveat in caveats(results))],
    )
    book.add(
        "Traceability",
        {"Revision": 12, "Clause": 22, "Wording": 12, "Kind": 12, "Clause result": 14, "Summary": 60}
        | {"Case": 60, "Case result": 13, "Case id": 60, "Planted faults caught": 14}
        | {"Outside faults caught": 14, "Not tested": 60},
        _traces(results, groups),
    )
    book.add(
        "Failures",
        {"Case": 44, "Result": 12, "Clauses": 24, "Value": 22, "Expected": 28, "Actual": 28, "Unit": 9}
        | {"Detail": 48, "Where": 44, "Case id": 44},
        _failures(results),
    )
    book.add(
        "Interpretations",
        {"Id": 26, "Question": 44, "Clauses": 28, "Readings": 56, "Taken": 44, "Why": 44},
        (
            (
                entry.id,
                entry.title,
                "\n".join(entry.clauses),
                "\n".join(entry.readings),
                entry.taken,
                entry.why,
            )
            for entry in results.interpretations
        ),
    )
    if results.input_checks:
        columns = {"Outcome": 18, "Case": 60, "The reference": 70, "Case id": 60}
        book.add("Input checks", columns, (row[:4] for row in input_check_rows(results)))
    if results.plan:
        book.add(
            "Plan",
            {"Entry": 15, "Names": 44, "Approver or attester": 30, "Expiry or date": 14}
            | {"Reason or statement": 56, "Effect": 70},
            plan_rows(results),
            [("Scope", facts(results)["Scope"])],
        )
    return book.to_bytes()


def _traces(results: Results, groups: list[Coverage]) -> Iterator[Row]:
    cases = {case.id: case for case in results.cases}
    for group in groups:
        for clause in group.clauses:
            start = (group.revision, clause.id, clause.wording, clause.kind, clause.status, clause.summary)
            end = faults_caught(results, clause), outside_faults_caught(results, clause), clause.not_tested
            yield from ((*start, cases[id].title, cases[id].status, id, *end) for id in clause.cases)
            if not clause.cases:
                yield (*start, clause.reason)


def _cell(value: object) -> object:
    return shown(value) if isinstance(value, list | dict) else value


def _failures(results: Results) -> Iterator[Row]:
    for case in results.cases:
        start = (case.title, case.status, ", ".join(case.clauses))
        wrong = [comparison for comparison in case.comparisons if not comparison.passed]
        for c in wrong:
            yield (
                *start,
                c.name,
                _cell(c.expected),
                _cell(c.actual),
                c.unit,
                c.detail or case.why_refused,
                c.origin,
                case.id,
            )
        if case.status != "passed" and not wrong:
            yield (*start, "", "", "", "", case.message, case.origin, case.id)
