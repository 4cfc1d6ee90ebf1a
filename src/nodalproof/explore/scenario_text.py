"""Writes a question as a scenario that `run --features` takes as it stands."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pydantic_core import to_jsonable_python

from nodal_rules.parameter import all_parameters
from nodalproof.cases.case import Case
from nodalproof.cases.notation import written
from nodalproof.cases.shapes import Field, Shape, record_shape
from nodalproof.catalogue.model import Catalogue
from nodalproof.explore.oracle import Question
from nodalproof.explore.spots import put, spots
from nodalproof.questions.layout import question_id
from nodalproof.terminal import printable, shown

_MOST_WORKING_LINES, _LONGEST_COMMENT = 40, 200


def feature_text(title: str, comments: Iterable[str], scenarios: Iterable[str]) -> str:
    return "\n".join([*map(_comment, comments), f"Feature: {title}", "", *scenarios])


def scenario_text(
    question: Question, cases: Sequence[Case], catalogue: Catalogue, comments: Iterable[str] = ()
) -> str:
    """`cases` are the suite's own for this operation, and lend their clauses where the working names none."""
    operation, request = question.operation, question.request
    lines = [
        *map(_comment, (*comments, *_working(question))),
        " ".join(f"@{key}" for key in clauses_behind(question, cases, catalogue)),
        f"Scenario: {operation.name} {question_id(request)}",
        f"  Given the rules in force on {request.rules}",
    ]
    shape = record_shape(operation.input)
    for field in shape.fields.values():
        value = _member(request.input, field)
        if field.required or value != to_jsonable_python(field.default):
            lines += _step("And", _name(field, shape), value, field.shape)
    lines.append(f"  When {operation.phrase}")
    if operation.judge:
        return _indented([*lines, "  Then the answer is feasible and optimal"])
    shape, output = record_shape(operation.output), _without_noise(question)
    for number, field in enumerate(f for f in shape.fields.values() if f.name in output):
        lines += _step("And" if number else "Then", _name(field, shape), output[field.name], field.shape)
    return _indented(lines)


def clauses_behind(question: Question, cases: Sequence[Case], catalogue: Catalogue) -> list[str]:
    rules = question.request.rules
    noted = [clause for line in question.working.lines for clause in catalogue.cited(line.clause)]
    lenders = (case.clauses for case in sorted(cases, key=lambda case: case.request.rules != rules))
    lent = next((clauses for clauses in lenders if all(clause.in_force(rules) for clause in clauses)), ())
    usable = [clause for clause in noted if clause.kind == "executable" and clause.in_force(rules)]
    return list(dict.fromkeys(clause.key for clause in usable or lent))


def _working(question: Question) -> Iterator[str]:
    yield "The reference's working:"
    for name, amount in question.working.parameters.items():
        yield f"  {name} = {shown(amount)} {all_parameters()[name].unit}"
    lines = question.working.lines
    for line in lines[:_MOST_WORKING_LINES]:
        value = shown(to_jsonable_python(line.value, fallback=str))
        yield f"  {line.clause} {line.name} = {value} {line.unit}"
    if len(lines) > _MOST_WORKING_LINES:
        yield f"  and {len(lines) - _MOST_WORKING_LINES} more lines, which `nodalproof calc` shows"


def _without_noise(question: Question) -> Any:
    output = question.expected
    for spot in spots(output, record_shape(question.operation.output)):
        if (
            isinstance(spot.value, float)
            and spot.shape.tolerance > 1e-6
            and round(spot.value, 8) != spot.value
        ):
            output = put(output, spot.path, round(spot.value, 8))
    return output


def _comment(text: str) -> str:
    """On one line whatever it holds, so that a system's own words can never become a step."""
    line = printable(re.sub(r"[^\S ]", " ", text)).rstrip()
    return f"# {line if len(line) <= _LONGEST_COMMENT else line[:_LONGEST_COMMENT] + '…'}"


def _indented(lines: Iterable[str]) -> str:
    return "".join(f"  {line}\n" for line in lines)


def _member(record: dict[str, Any], field: Field) -> Any:
    """An added field is left out while it has its default."""
    return record.get(field.name, to_jsonable_python(field.default))


def _name(field: Field, record: Shape) -> str:
    clear = record.field_named(field.title) is field and not re.search(
        r" (is|are|includes?)\b|<", field.title
    )
    return field.title if clear else field.name


def _step(keyword: str, name: str, value: Any, shape: Shape) -> list[str]:
    verb = "are" if shape.kind in ("list", "map") and name.endswith("s") else "is"
    if not value or shape.scalar or shape.positional or (shape.kind == "list" and shape.item.scalar):
        return [f"  {keyword} the {name} {verb} {written(value, shape)}"]
    if shape.kind == "record":
        rows = [[_name(f, shape), written(_member(value, f), f.shape)] for f in shape.fields.values()]
    else:
        items = list(value.values()) if shape.kind == "map" else value
        rows = _rows(items, shape.item)
        if shape.kind == "map":
            keys = ["key", *(written(key, shape.key) if shape.key.kind == "text" else key for key in value)]
            rows = [[key, *row] for key, row in zip(keys, rows, strict=True)]
        if shape.item.kind == "map" or None in items:  # a table's columns would be read as keys
            return [f"  {keyword} the {name} {verb} {written(value, shape)}"]
    rows = [[cell.replace("\\", "\\\\").replace("|", "\\|") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    table = ["    | " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]
    return [f"  {keyword} the {name} {verb}:", *table]


def _rows(items: Sequence[Any], shape: Shape) -> list[list[str]]:
    if shape.kind != "record" or None in items:
        return [["value"], *([written(item, shape)] for item in items)]
    fields = list(shape.fields.values())
    header = ["MW" if shape.positional and f.name == "mw" else _name(f, shape) for f in fields]
    values = (item if shape.positional else [_member(item, f) for f in fields] for item in items)
    return [header, *([written(v, f.shape) for v, f in zip(row, fields, strict=True)] for row in values)]
