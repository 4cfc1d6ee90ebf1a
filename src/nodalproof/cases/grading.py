"""Turns a system's reply to a case into a status. Every way in to a system is graded here."""

import re
from collections.abc import Iterator
from copy import deepcopy
from functools import reduce
from operator import getitem
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ValidationError
from pydantic_core import to_jsonable_python

from nodal_rules.operation import Operation, all_operations
from nodal_rules.record import Record, describe
from nodalproof.cases.case import Case, Check
from nodalproof.cases.comparing import Comparison, compare
from nodalproof.cases.dropping import without_idle_rows
from nodalproof.cases.shapes import Shape, record_shape
from nodalproof.systems.base import Reply

# The least tolerance of any unit.
_NOISE = 1e-6
# An exact quotient, cut where its digits are finer than any tolerance.
_ENDLESS = re.compile(r"^(-?\d+\.\d{8})\d+$")


class Grade(NamedTuple):
    status: Literal["passed", "failed", "error", "unsupported"]
    comparisons: list[Comparison]
    message: str = ""


def grade(case: Case, reply: Reply) -> Grade:
    if reply.kind == "error" or reply.kind == "unsupported":
        return Grade(reply.kind, [], reply.reason)
    operation = all_operations()[case.request.operation]
    try:
        output = read_output(operation, reply.output) if reply.kind == "output" else None
    except ValueError as error:
        return Grade("error", [], f"The answer does not fit the schema of {operation.name}: {error}")
    if output is None or (case.rejects and not case.dropped):
        comparisons = [
            Comparison(
                name="the input",
                passed=output is None and bool(case.rejects),
                expected="rejected" if case.rejects else "accepted",
                actual="rejected" if output is None else "accepted",
                origin=case.origin,
                detail=reply.reason,
            )
        ]
    else:
        if case.dropped:
            output = operation.output.model_validate(
                without_idle_rows(
                    output.model_dump(mode="json"), case.dropped, record_shape(operation.output)
                )
            )
        answer, shape = output.model_dump(mode="json"), record_shape(operation.output)
        comparisons = [comparison for check in case.checks for comparison in _checked(check, answer, shape)]
        if case.judged:
            try:
                comparisons += _judged(operation, case, output)
            except Exception as error:  # an answer too malformed to judge must not end the run
                return Grade("error", comparisons, f"The answer could not be judged: {error!r}")
    if not comparisons:
        return Grade("error", [], "The case compared nothing.")
    if wrong := [comparison for comparison in comparisons if not comparison.passed]:
        more = f" (and {len(wrong) - 1} more)" if len(wrong) > 1 else ""
        used = "The forbidden input was neither refused nor dropped. " if case.dropped else ""
        return Grade("failed", comparisons, used + explain(wrong[0]) + more)
    return Grade("passed", comparisons)


def explain(comparison: Comparison) -> str:
    """A mismatch in one line, with the place of its expected value."""
    if comparison.kind == "curve":
        fault = comparison.detail
    else:
        unit = f" {comparison.unit}" if comparison.unit else ""
        fault = f"expected {_short(comparison.expected)}{unit}, found {_short(comparison.actual)}"
        fault += f" ({comparison.detail})" if comparison.detail else ""
    return f"{comparison.origin}: {comparison.name}: {fault}"


def _short(value: object) -> str:
    if isinstance(value, str):
        value = _ENDLESS.sub(r"\1…", value)
    text = "none" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
    return text if len(text) <= 200 else f"{text[:200]}…"


def read_output(operation: Operation, data: object) -> Record:
    """The answer as the operation's output. A system may add fields, and leave out only null ones."""
    try:
        output = _validated(operation.output, data)
    except ValidationError as error:
        raise ValueError(describe(error)) from None
    if missing := next(_defaulted(output, ""), None):
        raise ValueError(f"{missing.lstrip('.')}: Field required")
    return output


def _validated(model: type[Record], data: Any) -> Record:
    """A solver's -1e-12 is a zero, also in a field that cannot be negative."""
    try:
        return model.model_validate(data, extra="ignore")
    except ValidationError as error:
        data = deepcopy(data)
        for fault in error.errors():
            at_zero = fault["type"] == "greater_than_equal" and fault["ctx"]["ge"] == 0
            if not at_zero or float(fault["input"]) < -_NOISE:
                raise
            *path, last = fault["loc"]
            reduce(getitem, path, data)[last] = 0
    return model.model_validate(data, extra="ignore")


def _defaulted(value: Any, path: str) -> Iterator[str]:
    """Fields that a default filled in, and so would be compared although the system never gave them."""
    if isinstance(value, BaseModel):
        for name, member in value:
            if name not in value.model_fields_set and member is not None:
                yield f"{path}.{name}"
            yield from _defaulted(member, f"{path}.{name}")
    elif isinstance(value, dict | list | tuple):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            if not isinstance(member, float | str):
                yield from _defaulted(member, f"{path}[{key}]")


def _checked(check: Check, answer: dict[str, Any], shape: Shape) -> list[Comparison]:
    comparisons = list(compare(check.expected, answer, shape))
    if not all(comparison.passed for comparison in comparisons):
        for interpretation, expected in check.alternatives:
            others = list(compare(expected, answer, shape))
            if others and all(other.passed for other in others):
                return [other.model_copy(update={"interpretation": interpretation}) for other in others]
    return comparisons


def _judged(operation: Operation, case: Case, output: Record) -> list[Comparison]:
    assert operation.judge is not None
    facts = operation.read((case.dropped or case.request).input)
    findings = list(operation.judge(facts, output, case.request.rules))
    if not findings:
        raise ValueError("the judge tested nothing")
    return [
        Comparison(
            name=finding.name,
            passed=bool(finding.holds),
            expected=to_jsonable_python(finding.expected, inf_nan_mode="strings", fallback=str),
            actual=to_jsonable_python(finding.actual, inf_nan_mode="strings", fallback=str),
            kind="condition",
            origin=case.origin,
        )
        for finding in findings
    ]
