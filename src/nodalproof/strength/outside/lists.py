"""Faults of lists: rows that are cut off, merged, or taken to be in order."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import Any

from nodal_rules.operation import all_operations
from nodalproof.cases.columns import EACH, Column, columns
from nodalproof.cases.shapes import Shape
from nodalproof.cases.variants import opposite
from nodalproof.catalogue.loading import natural_order
from nodalproof.strength.outside.fault import (
    Bend,
    OutsideFault,
    as_it_is,
    bending_input,
    bending_output,
    provoking,
    within,
)
from nodalproof.strength.outside.limits import stated_rows

LENGTH, MERGING, ORDER = "length", "merged rows", "row order"
CUT, NEWEST = "cut", "newest"
_CONTAINERS = ("list", "map", "curve")
_TIMES = ("date", "datetime", "time")
_HOUR = {"hour", "hour_ending", "repeated", "repeated_hour"}


def list_faults(operation: str, facts: Shape, answer: Shape) -> Iterator[OutsideFault]:
    for column in columns(facts, *_CONTAINERS):
        yield from _length(operation, column)
        yield from _merging(column)
        yield from _order(column)
    for column in columns(answer, *_CONTAINERS):
        drop = bending_output(within(column, partial(_some, kept=slice(-1))))
        yield OutsideFault(LENGTH, "last", f"answer.{column.name}", "The last row is lost", drop, as_it_is)


def usual_rows(operation: str, column: Column) -> int:
    """As stated, or else as the schema suggests. One more than a round number, at which bugs tend to cut."""
    if stated := stated_rows(operation, column.name):
        return stated
    shape, item = column.shape, column.shape.item
    keys = (
        [shape.key] if shape.kind == "map" else [item.fields[name].shape for name in item.row_key] or [item]
    )
    if len(keys) == 1 and keys[0].kind == "choice":
        return len(keys[0].choices)
    if item.positional:
        return 10
    if "interval" in item.fields:
        return 100
    if item.row_key and _HOUR.issuperset(item.row_key):
        return 25
    return 11 if EACH in column.path else 101


def _some(rows: Any, kept: slice) -> Any:
    return dict(list(rows.items())[kept]) if isinstance(rows, dict) else rows[kept]


def _length(operation: str, column: Column) -> Iterator[OutsideFault]:
    cuts = {
        "last": (slice(-1), "The last row is ignored"),
        "first": (slice(1, None), "The first row is ignored"),
    }
    if most := usual_rows(operation, column) - 1:
        cuts[CUT] = (slice(most), f"Rows past the first {most:,} are ignored")
        # A fault of histories. A curve is none, and an optimisation has none.
        if all_operations()[operation].judge is None and not column.shape.item.positional:
            cuts[NEWEST] = (slice(-most, None), f"Only the last {most:,} rows are kept")
    for bug, (kept, says) in cuts.items():
        answer = bending_input(within(column, partial(_some, kept=kept)))
        yield OutsideFault(LENGTH, bug, column.name, says, answer, column=column)


def _on_rows(kind: str, bug: str, column: Column, says: str, bend: Bend, *provokers: Bend) -> OutsideFault:
    provoke = provoking(*(within(column, provoker) for provoker in provokers))
    answer = bending_input(within(column, bend))
    return OutsideFault(kind, bug, column.name, says, answer, provoke, column, refusal_settles=True)


def _shared(item: Shape) -> Iterator[tuple[str, Sequence[Any], str]]:
    """The fields by which a system might wrongly tell rows apart, each set with its name and wording."""
    if item.positional:
        yield from ((f"same {name}", [n], f"have the same {name}") for n, name in enumerate(item.fields))
        return
    rest = [name for name in item.fields if name not in (item.row_key or ("name",))]
    labels = [name for name in rest if item.fields[name].shape.kind in ("text", "choice", *_TIMES)]
    names = [name for name in labels if item.fields[name].shape.kind == "text"]
    keys = [name for name in item.row_key if item.fields[name].shape.kind != "flag"]
    sets = [(name,) for name in labels] + [tuple(names)] * (len(names) > 1)
    sets += combinations(keys, len(keys) - 1) if len(keys) > 1 else []
    if rest:
        yield "twins", rest, "are alike but for their key" if len(rest) < len(item.fields) else "are alike"
    for fields in sets:
        if list(fields) != rest:
            yield f"same {' and '.join(fields)}", fields, f"have the same {' and '.join(fields)}"


def _merging(column: Column) -> Iterator[OutsideFault]:
    item = column.shape.item
    if column.shape.kind == "map":
        return
    if item.kind in ("number", "decimal"):
        says = "Equal values count once"
        yield _on_rows(MERGING, "twins", column, says, lambda v: list(dict.fromkeys(v)), lambda v: v + v[-1:])
    for bug, fields, wording in _shared(item) if item.kind == "record" else ():
        provokers = [partial(_sharing, fields=fields, at=at) for at in (-1, 1)]
        provokers.append(partial(_with_twin, item=item))
        says = f"Rows that {wording} are merged"
        yield _on_rows(MERGING, bug, column, says, partial(_merged, fields=fields), *provokers)


def _part(row: Any, fields: Sequence[Any]) -> list[Any]:
    return [row.get(field) if isinstance(row, dict) else row[field] for field in fields]


def _merged(rows: list[Any], fields: Sequence[Any]) -> list[Any]:
    """The later row wins, as in a dictionary. Rows that lack the value share nothing."""
    parts = (_part(row, fields) for row in rows)
    keys = (n if all(value is None for value in part) else repr(part) for n, part in enumerate(parts))
    return list(dict(zip(keys, rows, strict=True)).values())


def _sharing(rows: list[Any], fields: Sequence[Any], at: int) -> list[Any]:
    """With one row given the values of the row before it."""
    if len(rows) < 2:
        return rows
    rows = rows.copy()
    rows[at] = rows[at].copy()
    for field, value in zip(fields, _part(rows[at - 1], fields), strict=True):
        rows[at][field] = value
    return rows


def _with_twin(rows: list[Any], item: Shape) -> list[Any]:
    if not rows or item.positional:
        return rows
    keys = [name for name in item.row_key or ("name",) if isinstance(rows[-1].get(name), str)]
    named = [name for name in keys if item.fields[name].shape.kind == "text"][:1]
    return [*rows, rows[-1] | {name: f"{rows[-1][name]}_2" for name in named}]


def _rank(value: Any, shape: Shape) -> Any:
    if value is None:
        return (0,)
    if shape.kind == "choice":
        return 1, shape.choices.index(value)
    return 1, natural_order(value) if isinstance(value, str) else value


def _order(column: Column) -> Iterator[OutsideFault]:
    shape, item = column.shape, column.shape.item
    says = "Rows are taken to come in the order of their keys"
    fields = item.row_key or [name for name, field in item.fields.items() if field.shape.kind in _TIMES][:1]
    if shape.kind == "map":
        deal = partial(_dealt_entries, key=shape.key)
        yield _on_rows(ORDER, "sorted", column, says, deal, opposite)
    elif fields:
        yield _on_rows(ORDER, "sorted", column, says, partial(_dealt, fields=fields, item=item), opposite)
    elif item.kind in ("integer", *_TIMES):
        yield _on_rows(ORDER, "sorted", column, "A value that is out of order is skipped", _rising, opposite)
    if shape.kind == "list" and shape.ordered and not item.row_key and not item.positional:
        yield _on_rows(ORDER, "reversed", column, "The rows' order is lost", opposite, lambda rows: rows)


def _rising(values: list[Any]) -> list[Any]:
    return [value for n, value in enumerate(values) if value == max(values[: n + 1])]


def _dealt(rows: list[Any], fields: Sequence[str], item: Shape) -> list[Any]:
    """Each row under the key that it would have if the rows were sorted."""
    order = sorted(rows, key=lambda row: [_rank(row.get(f), item.fields[f].shape) for f in fields])
    pairs = zip(rows, order, strict=True)
    return [row | {field: other[field] for field in fields if field in other} for row, other in pairs]


def _dealt_entries(entries: dict[str, Any], key: Shape) -> dict[str, Any]:
    return dict(zip(sorted(entries, key=lambda name: _rank(name, key)), entries.values(), strict=True))
