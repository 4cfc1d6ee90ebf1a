"""What a scenario or a workbook says of a value: a partial tree whose leaves know their places."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from nodalproof.cases.shapes import Shape
from nodalproof.errors import Problem, Problems

Relation = Literal["is", "at least", "at most", "between", "one of"]


@dataclass(frozen=True)
class Leaf:
    """A plain value in its JSON form, or a range or a set of them where the rule allows several."""

    values: tuple[Any, ...]
    place: str
    relation: Relation = "is"
    within: float | None = None
    """For a published figure that was rounded."""


@dataclass(frozen=True)
class Members:
    """The fields of a record, or the entries of a map."""

    members: dict[str, "Node"]
    place: str
    complete: bool = False
    """For a map: there are no other entries."""


@dataclass(frozen=True)
class Rows:
    rows: list["Node"] = field(default_factory=list)
    place: str = ""
    complete: bool = True


Node = Leaf | Members | Rows


def refuse(place: str, cause: str) -> Problems:
    return Problems([Problem(place, cause)])


def member_shape(shape: Shape, name: str) -> Shape:
    return shape.item if shape.kind == "map" else shape.fields[name].shape


def row_key(row: Node, shape: Shape) -> tuple[Any, ...] | None:
    """The values that identify a row, or None when its record has no key or the row leaves it out."""
    if not shape.row_key or not isinstance(row, Members):
        return None
    key = []
    for name in shape.row_key:
        if name in row.members:
            key.append(to_json(row.members[name], shape.fields[name].shape))
        elif shape.fields[name].required:
            return None
        else:
            key.append(shape.fields[name].default)
    return tuple(key)


def to_json(node: Node, shape: Shape) -> Any:
    """The value itself, for an input. A range has no single value and is refused."""
    if isinstance(node, Leaf):
        if node.relation != "is" or node.within is not None:
            raise refuse(node.place, "needs one value here, not a range.")
        return node.values[0]
    if isinstance(node, Rows):
        return [to_json(row, shape.item) for row in node.rows]
    data = {name: to_json(member, member_shape(shape, name)) for name, member in node.members.items()}
    if shape.positional:
        if missing := [name for name in shape.fields if name not in data]:
            raise refuse(node.place, f"the {missing[0]} is missing.")
        return [data[name] for name in shape.fields]
    return data


def merged(first: Node, second: Node, shape: Shape, name: str) -> Node:
    """Both statements as one. Giving one value twice is refused, so that neither is silently lost."""
    if isinstance(first, Members) and isinstance(second, Members):
        members = dict(first.members)
        for key, member in second.members.items():
            if key not in members:
                members[key] = member
            elif key not in shape.row_key:
                members[key] = merged(members[key], member, member_shape(shape, key), key)
        return replace(first, members=members, complete=first.complete or second.complete)
    if isinstance(first, Rows) and isinstance(second, Rows) and not second.complete:
        rows = list(first.rows)
        for row in second.rows:
            own = row_key(row, shape.item)
            at = next((n for n, old in enumerate(rows) if own and row_key(old, shape.item) == own), None)
            if at is None:
                rows.append(row)
            else:
                rows[at] = merged(rows[at], row, shape.item, name)
        return replace(first, rows=rows)
    raise refuse(second.place, f"the {name.replace('_', ' ')} is given twice.")
