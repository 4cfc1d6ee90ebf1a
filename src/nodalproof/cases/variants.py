"""Asks a case again with something changed that cannot change its answer, so its expected values stand."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import yaml

from nodal_rules.operation import all_operations
from nodalproof.cases.case import Case, Check
from nodalproof.cases.columns import all_changed, columns
from nodalproof.cases.nodes import Leaf, Node, Rows, member_shape
from nodalproof.cases.shapes import Shape, record_shape
from nodalproof.catalogue.model import Entry
from nodalproof.locations import VARIANTS

# Longer than the 16 characters at which names tend to be cut.
_PREFIX = "NORTH_CENTRAL_TEXAS_"


class Variants(Entry):
    """Each by the id of its case."""

    reversed: dict[str, tuple[str, ...]]
    long_names: tuple[str, ...]


@cache
def shipped_variants() -> Variants:
    return Variants.model_validate(yaml.safe_load(VARIANTS.read_bytes()))


def with_variants(case: Case) -> Iterator[Case]:
    yield case
    for place in shipped_variants().reversed.get(case.id, ()):
        yield with_rows_reversed(case, place)
    if case.id in shipped_variants().long_names:
        yield with_long_names(case)


def _variant(case: Case, name: str, title: str, data: Any, checks: Sequence[Check]) -> Case:
    """It has no steps, since those of its case would not show what is sent."""
    request = replace(case.request, input=data)
    id, title = f"{case.id}/{name}", f"{case.title}, with {title}"
    return replace(case, id=id, title=title, request=request, checks=tuple(checks), steps="")


def with_rows_reversed(case: Case, place: str) -> Case:
    facts = record_shape(all_operations()[case.request.operation].input)
    (column,) = (column for column in columns(facts, "list", "map") if column.name == place)
    data = column.changed(case.request.input, opposite)
    return _variant(case, f"{place}-reversed", f"{place} in the opposite order", data, case.checks)


def opposite(rows: Any) -> Any:
    return dict(reversed(rows.items())) if isinstance(rows, dict) else rows[::-1]


def renamed(data: Any, shape: Shape, change: Callable[[str], str]) -> Any:
    maps = [column for column in columns(shape, "map") if column.shape.key.kind == "text"]
    data = all_changed(data, columns(shape, "text"), change)
    return all_changed(data, maps, lambda entries: {change(key): item for key, item in entries.items()})


def with_long_names(case: Case) -> Case:
    operation = all_operations()[case.request.operation]
    data, answer = (
        renamed(case.request.input, record_shape(operation.input), _long),
        record_shape(operation.output),
    )
    checks = [
        Check(
            check.name,
            _long_node(check.expected, answer),
            tuple((reading, _long_node(node, answer)) for reading, node in check.alternatives),
        )
        for check in case.checks
    ]
    return _variant(case, "long-names", "long names", data, checks)


def _long(name: str) -> str:
    return _PREFIX + name


def _long_node(node: Node, shape: Shape) -> Node:
    if isinstance(node, Leaf):
        return (
            replace(node, values=tuple(v and _long(v) for v in node.values)) if shape.kind == "text" else node
        )
    if isinstance(node, Rows):
        return replace(node, rows=[_long_node(row, shape.item) for row in node.rows])
    named = shape.kind == "map" and shape.key.kind == "text"
    members = {
        _long(key) if named else key: _long_node(member, member_shape(shape, key))
        for key, member in node.members.items()
    }
    return replace(node, members=members)
