"""A value in its JSON form as a statement about that value, for expectations that a program writes."""

from typing import Any

from nodalproof.cases.nodes import Leaf, Members, Node, Rows, member_shape, refuse
from nodalproof.cases.shapes import Shape


def node_of(value: Any, shape: Shape, place: str) -> Node:
    if value is None or (shape.scalar and not isinstance(value, dict | list)):
        return Leaf((value,), place)
    if isinstance(value, list) and shape.positional and len(value) == len(shape.fields):
        value = dict(zip(shape.fields, value, strict=True))
    if isinstance(value, list) and shape.kind in ("list", "curve"):
        return Rows([node_of(row, shape.item, place) for row in value], place)
    if not isinstance(value, dict) or shape.kind not in ("record", "map"):
        raise refuse(place, f"expected a {shape.kind}, found {value!r:.60}.")
    if shape.kind == "record" and (unknown := [name for name in value if name not in shape.fields]):
        raise refuse(place, f'there is no "{unknown[0]}" here. The names are: {", ".join(shape.fields)}.')
    members = {name: node_of(member, member_shape(shape, name), place) for name, member in value.items()}
    return Members(members, place, complete=shape.kind == "map")
