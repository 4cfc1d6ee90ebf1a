"""Finds the field that a name such as `System Lambda`, `LMP at B` or `offer of G1` refers to."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from nodalproof.cases.nodes import Members, Node, Rows, refuse
from nodalproof.cases.shapes import Shape
from nodalproof.cases.values import map_key, read_value
from nodalproof.errors import Problems
from nodalproof.tables.cells import as_text
from nodalproof.tables.grids import Placed

_JOINT = re.compile(r" (?:of|for|at|in|on) ")
_UNIT_IN_BRACKETS = re.compile(r"\s*\([^()]*\)$")


class Target(NamedTuple):
    shape: Shape
    wrap: Callable[[Node], Node]
    """Turns a value of that shape into a statement about the whole record."""
    field: str = ""
    """Its name, where it is one of the record's own fields."""


def find(name: Placed, shape: Shape) -> Target:
    text = as_text(name.value)
    found = list(_targets(text, shape, name.place)) or list(
        _targets(_UNIT_IN_BRACKETS.sub("", text), shape, name.place)
    )
    if len(found) == 1:
        return found[0]
    if found:
        raise refuse(name.place, f'"{text}" could mean several things. Add its table: "{text} in the ...".')
    known = ", ".join(field.title for field in shape.fields.values())
    raise refuse(name.place, f'there is no "{text}" here. The names are: {known}.')


def _targets(text: str, shape: Shape, place: str) -> Iterator[Target]:
    def member(name: str, inner: Target) -> Target:
        return Target(inner.shape, lambda node: Members({name: inner.wrap(node)}, place))

    text = text.removeprefix("the ")
    splits = [
        (text[: joint.start()], text[joint.end() :].removeprefix("the ")) for joint in _JOINT.finditer(text)
    ]
    if shape.kind == "record":
        if field := shape.field_named(text):
            yield member(field.name, _itself(field.shape))._replace(field=field.name)
            return
        named = [
            member(field.name, inner)
            for left, right in splits
            for outer, rest in ((right, left), (left, right))
            if (field := shape.field_named(outer)) and not field.shape.scalar
            for inner in _targets(rest, field.shape, place)
        ]
        tables = (f for f in shape.fields.values() if f.shape.kind == "list")
        yield from named or (
            member(f.name, inner) for f in tables for inner in _targets(text, f.shape, place)
        )
    elif shape.kind == "map":
        deeper = [(right, inner) for left, right in splits for inner in _targets(left, shape.item, place)]
        for key, inner in deeper or [(text, _itself(shape.item))]:
            yield member(map_key(Placed(key, place), shape), inner)
    elif shape.kind == "list" and shape.item.row_key:
        for left, right in splits:
            for inner in _targets(left, shape.item, place):
                # `State of Charge of E1` has a shorter reading, with the key `Charge of E1`.
                if not _JOINT.search(right) and (keys := key_values(right, shape.item, place)):
                    yield _row(keys, inner, place)


def _itself(shape: Shape) -> Target:
    return Target(shape, lambda node: node)


def key_values(text: str, row: Shape, place: str) -> dict[str, Node]:
    parts = text.split(", ", len(row.row_key) - 1)
    try:
        pairs = zip(row.row_key, parts, strict=False)
        return {name: read_value(Placed(part, place), row.fields[name].shape) for name, part in pairs}
    except Problems:
        return {}


def _row(keys: dict[str, Node], inner: Target, place: str) -> Target:
    def wrap(node: Node) -> Node:
        row = inner.wrap(node)
        assert isinstance(row, Members)
        return Rows([Members(keys | row.members, place)], place, complete=False)

    return Target(inner.shape, wrap)
