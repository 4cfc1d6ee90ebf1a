"""Moves every date of an input, an answer or an expectation by the same number of days."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any

from nodal_rules import Rulebook
from nodal_rules.clock import CENTRAL
from nodal_rules.operation import all_operations
from nodalproof.cases.case import Check, Request
from nodalproof.cases.nodes import Leaf, Node, Rows, member_shape
from nodalproof.cases.shapes import Shape, record_shape

DAY_FIELDS = ("day", "operating_day")


def operating_days(value: Any, shape: Shape, name: str = "") -> Iterator[date]:
    """The days of its Operating Days and times. A date such as that of a notice is only a fact."""
    if not value or shape.positional:
        return
    if shape.kind == "datetime" or (shape.kind == "date" and name in DAY_FIELDS):
        yield date.fromisoformat(value[:10])
    elif shape.kind == "record":
        for key, member in value.items():
            yield from operating_days(member, shape.fields[key].shape, key)
    elif not shape.scalar:
        for item in value.values() if shape.kind == "map" else value:
            yield from operating_days(item, shape.item)


def days_to(rules: Rulebook, request: Request) -> timedelta:
    """An input's own Operating Day moves too, with its other dates, since a system may go by that."""
    own = next(operating_days(request.input, record_shape(all_operations()[request.operation].input)), None)
    named = next(filter(None, map(request.input.get, DAY_FIELDS)), None)
    return rules.as_of - (date.fromisoformat(named) if named else own or rules.as_of)


def shifted(value: Any, shape: Shape, days: timedelta) -> Any:
    """Raises `ValueError` for a time that cannot be moved."""
    if not value or shape.kind == "curve" or shape.positional or not days:
        return value
    if shape.kind == "record":
        return {key: shifted(member, shape.fields[key].shape, days) for key, member in value.items()}
    if shape.kind == "map":
        return {shifted(key, shape.key, days): shifted(item, shape.item, days) for key, item in value.items()}
    if shape.kind == "list":
        return [shifted(item, shape.item, days) for item in value]
    if shape.kind == "datetime":
        return _shifted_time(datetime.fromisoformat(value), days).isoformat()
    return (date.fromisoformat(value) + days).isoformat() if shape.kind == "date" else value


def _shifted_time(moment: datetime, days: timedelta) -> datetime:
    """The same time on the clock. An offset from UTC belongs to its season, and so is worked out again."""
    if moment.tzinfo is None:
        return moment + days
    if (local := moment.astimezone(CENTRAL)).utcoffset() != moment.utcoffset() or local.fold:
        raise ValueError("the offset is what the case tests")
    return local + days


def shifted_check(check: Check, shape: Shape, days: timedelta) -> Check:
    others = tuple((reading, _shifted_node(node, shape, days)) for reading, node in check.alternatives)
    return Check(check.name, _shifted_node(check.expected, shape, days), others)


def _shifted_node(node: Node, shape: Shape, days: timedelta) -> Node:
    if not days or shape.kind == "curve" or shape.positional:
        return node
    if isinstance(node, Leaf):
        return replace(node, values=tuple(shifted(value, shape, days) for value in node.values))
    if isinstance(node, Rows):
        return replace(node, rows=[_shifted_node(row, shape.item, days) for row in node.rows])
    members = {
        shifted(key, shape.key, days) if shape.kind == "map" else key: _shifted_node(
            member, member_shape(shape, key), days
        )
        for key, member in node.members.items()
    }
    return replace(node, members=members)
