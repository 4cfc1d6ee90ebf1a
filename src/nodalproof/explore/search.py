"""Puts one operation's questions to a system, and keeps the smallest input of each kind of difference."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from pydantic import BaseModel

from nodalproof.cases.case import Case
from nodalproof.catalogue.model import Catalogue
from nodalproof.explore.generating import generate
from nodalproof.explore.oracle import Question, grade_reply
from nodalproof.explore.scenario_text import clauses_behind, scenario_text
from nodalproof.explore.shrinking import shrink
from nodalproof.runs.results import CaseResult, Verdict
from nodalproof.runs.selection import Scope
from nodalproof.systems.base import NOT_ASKED, Identity, Reply, System

_MOST_SHRINKS = 4
# An error may cost a restart, or a whole time limit, each time that it is repeated.
_MOST_ASKS, _MOST_ASKS_AFTER_AN_ERROR = 400, 25


class Difference(BaseModel):
    message: str
    clauses: list[str]
    request: dict[str, Any]
    expected: dict[str, Any]
    reply: Reply | None
    scenario: str


class Explored(BaseModel):
    operation: str
    agreed: int = 0
    differed: int = 0
    unanswered: int = 0
    """Unsupported, or never asked because the system kept failing."""
    note: str = ""
    differences: list[Difference] = []


class Exploration(BaseModel):
    format: int = 1
    verdict: Verdict
    seed: int
    examples: int
    harness: str
    hypothesis: str
    suite_digest: str
    system: Identity
    scope: Scope
    rules_not_asked: list[str] = []
    """The switches, such as `with NPRR1224`, of cases in scope whose rules were never in force."""
    partial: dict[str, str] = {}
    """Each revision of the scope that is traced only in part, with what is left out."""
    problems: list[str]
    operations: list[Explored]
    not_finished: list[str] = []
    """The operations that were still to be explored, in whole or in part, when this was written."""


def verdict_of(operations: Sequence[Explored], problems: Sequence[str]) -> Verdict:
    if problems or any(found.differed for found in operations):
        return "failed"
    whole = operations and all(found.agreed and not found.unanswered for found in operations)
    return "passed" if whole else "incomplete"


def explore(
    system: System,
    cases: Sequence[Case],
    catalogue: Catalogue,
    count: int,
    seed: int,
    other_days: bool = True,
    watch: Callable[[Explored], None] = lambda found: None,
) -> Explored:
    """`cases` are the suite's own for one operation. `watch` sees each step, in case there is no next."""
    found = Explored(operation=cases[0].request.operation)
    if system.stopped or not system.offers(found.operation):
        found.unanswered, found.note = count, "not asked" if system.stopped else "unsupported"
        return found
    kinds: set[object] = set()
    shrinks = 0

    def put(question: Question) -> None:
        nonlocal shrinks
        result = _ask(system, question)
        if result.status == "passed":
            found.agreed += 1
        elif not _differs(result):
            found.unanswered += 1
        else:
            found.differed += 1
            if (kind := _kind(question, result)) not in kinds and shrinks < _MOST_SHRINKS:
                shrinks += 1
                whole = [*found.differences, _difference(question, result, cases, catalogue)]
                watch(found.model_copy(update={"differences": whole}))
                question, result = _smallest(system, question, result)
                if _kind(question, result) not in kinds:
                    found.differences.append(_difference(question, result, cases, catalogue))
                kinds.update((kind, _kind(question, result)))
        watch(found)

    if len(questions := generate(cases, count, seed, other_days, put)) < count:
        found.note = f"fresh inputs with one right answer: {len(questions)}"
    return found


def _ask(system: System, question: Question) -> CaseResult:
    return grade_reply(question, system.ask(question.request))


def _differs(result: CaseResult) -> bool:
    return result.status in ("failed", "error") and not result.message.startswith(NOT_ASKED)


def _symptom(result: CaseResult) -> tuple[str, str]:
    name = next((comparison.name for comparison in result.comparisons if not comparison.passed), "")
    return result.status, re.split(r" \[|:", name)[0]


def _kind(question: Question, result: CaseResult) -> object:
    return _symptom(result), frozenset(line.clause for line in question.working.lines)


def _smallest(system: System, question: Question, result: CaseResult) -> tuple[Question, CaseResult]:
    symptom = _symptom(result)

    def differs(smaller: Question) -> bool:
        nonlocal result
        if same := _differs(again := _ask(system, smaller)) and _symptom(again) == symptom:
            result = again
        return same

    smallest = shrink(
        question, differs, _MOST_ASKS if result.status == "failed" else _MOST_ASKS_AFTER_AN_ERROR
    )
    return smallest, result


def _difference(
    question: Question, result: CaseResult, cases: Sequence[Case], catalogue: Catalogue
) -> Difference:
    message = result.message.removeprefix(f"{question.case.origin}: ")
    return Difference(
        message=message,
        clauses=clauses_behind(question, cases, catalogue),
        request=question.request.to_json(),
        expected=question.expected,
        reply=result.reply,
        scenario=scenario_text(question, cases, catalogue, [f"The system differs. {message}"]),
    )
