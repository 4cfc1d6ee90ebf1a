"""The questions as plain tables. Nothing here can see a case's checks, so none can leak."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from pydantic_core import to_jsonable_python

from nodal_rules.operation import all_operations
from nodalproof.cases.case import Request
from nodalproof.cases.notation import written
from nodalproof.cases.shapes import NUMERIC, Shape, record_shape
from nodalproof.questions.layout import ANSWER, KEY, QUESTION, REJECTED, Column, layout_of, question_id

Value = str | Decimal | None
_SHEET_NAME = 31


@dataclass
class Table:
    name: str
    operation: str
    title: str
    header: list[str]
    asked_from: int
    """The first column for the vendor to fill in."""
    rows: list[list[Value]] = field(default_factory=list)


def tables_of(requests: Iterable[Request]) -> list[Table]:
    by_operation: dict[str, dict[str, Request]] = defaultdict(dict)
    for request in requests:
        by_operation[request.operation][question_id(request)] = request
    # In order of id, since the suite's own order keeps rejections together.
    return [
        table
        for number, operation in enumerate(sorted(by_operation), 1)
        for table in _tables(number, operation, dict(sorted(by_operation[operation].items())))
    ]


def _tables(number: int, operation: str, requests: dict[str, Request]) -> Iterator[Table]:
    layout, found = layout_of(operation), all_operations()[operation]
    inputs = {id: _with_defaults(r.input, record_shape(found.input)) for id, r in requests.items()}
    given = [QUESTION, "Operation", "Rules", *(column.label for column in layout.inputs)]
    summary = " ".join(found.summary.split("\n\n")[0].split())
    header = [*given, *(column.label for column in layout.answers), REJECTED]
    main = Table(f"{number} {operation}"[:_SHEET_NAME], operation, summary, header, len(given))
    for id, request in requests.items():
        cells = [_cell(column, column.of(inputs[id])) for column in layout.inputs]
        main.rows.append([id, operation, str(request.rules), *cells])
    yield main
    for part, column in enumerate((c for c in (*layout.inputs, *layout.answers) if c.columns), 1):
        asked = column in layout.answers
        name = f"{number}.{part} {'answer ' * asked}{column.path[-1]}"[:_SHEET_NAME]
        header = [QUESTION, *(inner.label for inner in column.columns)]
        if asked:
            title = (
                f"{operation}: the {column.name.removeprefix(ANSWER).strip()}, in as many rows as each needs."
            )
            yield Table(name, operation, title, header, 1, [[id] for id in requests])
        elif rows := [[id, *row] for id, data in inputs.items() for row in _rows(column, column.of(data))]:
            yield Table(name, operation, f"{operation}: the input {column.name}.", header, len(header), rows)


def _with_defaults(value: Any, shape: Shape) -> Any:
    """A valid input has its defaults written out. An invalid one must look no different."""
    if value is None or shape.scalar or shape.positional:
        return value
    if shape.kind == "map":
        return {key: _with_defaults(item, shape.item) for key, item in value.items()}
    if shape.kind != "record":
        return [_with_defaults(item, shape.item) for item in value]
    full = {}
    for name, member in shape.fields.items():
        if name in value:
            full[name] = _with_defaults(value[name], member.shape)
        elif not member.required:
            default = to_jsonable_python(member.default)
            if default is None and not member.shape.optional:  # made by a factory
                default = [] if member.shape.kind in ("list", "curve") else {}
            full[name] = _with_defaults(default, member.shape)
    return full


def _rows(table: Column, value: Any) -> Iterator[list[Value]]:
    if value is ... or not value:
        return
    for key, row in value.items() if isinstance(value, dict) else enumerate(value):
        if table.shape.item.positional:
            row = dict(zip(table.shape.item.fields, row, strict=True))
        yield [_cell(column, key if column.path == KEY else column.of(row)) for column in table.columns]


def _cell(column: Column, value: Any) -> Value:
    if value is ...:
        return None
    if value and column.columns:
        return "see its table"
    if value is not None and column.shape.kind == "record" and not column.shape.positional:
        return "see its columns"
    if value is not None and column.shape.kind in NUMERIC:
        return Decimal(written(value, column.shape)).normalize()
    return written(value, column.shape)
