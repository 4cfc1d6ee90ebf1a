"""Holds an answer against what a case expects, value by value."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any, Literal

from pydantic import BaseModel

from nodal_rules.clock import CENTRAL
from nodalproof.cases.nodes import Leaf, Members, Node, Rows, member_shape, row_key, to_json
from nodalproof.cases.price_functions import curve_difference
from nodalproof.cases.shapes import NUMERIC, Shape

MISSING = "(missing)"
Key = tuple[Any, ...]


class Comparison(BaseModel):
    name: str
    passed: bool
    expected: Any
    actual: Any
    kind: Literal["value", "curve", "condition"] = "value"
    unit: str = ""
    tolerance: float | None = None
    origin: str = ""
    """Where the expected value stands: a file and line, or a workbook, sheet and cell."""
    detail: str = ""
    interpretation: str | None = None
    """Set when the answer passed under another reading of the text."""


def compare(expected: Node, actual: Any, shape: Shape, name: str = "") -> Iterator[Comparison]:
    """`actual` is the JSON form of an output that has been validated against its model."""
    if isinstance(expected, Leaf):
        yield _plain(expected, actual, shape, name)
    elif actual is None:
        yield Comparison(name=name, passed=False, expected="a value", actual=None, origin=expected.place)
    elif isinstance(expected, Members):
        yield from _members(expected, actual, shape, name)
    elif shape.kind == "curve" and expected.rows:
        yield _curve(expected, actual, shape, name)
    elif shape.item.scalar:
        yield _plain_list(expected, actual, shape, name)
    elif expected.rows and all(row_key(row, shape.item) for row in expected.rows):
        yield from _keyed_rows(expected, actual, shape.item, name)
    elif expected.complete and shape.ordered and not shape.item.row_key:
        yield _count(expected, actual, name)
        for number, (row, found) in enumerate(zip(expected.rows, actual, strict=False), 1):
            yield from compare(row, found, shape.item, f"{name} [{number}]")
    else:
        yield from _unordered_rows(expected, actual, shape.item, name)


def _comparable(value: Any, shape: Shape) -> Any:
    if value is None:
        return None
    if shape.kind in NUMERIC:
        return Decimal(str(value))
    if shape.kind == "datetime":
        moment = datetime.fromisoformat(value)
        return (moment if moment.tzinfo else moment.replace(tzinfo=CENTRAL)).timestamp()
    return value


def _holds(leaf: Leaf, actual: Any, shape: Shape) -> bool:
    if leaf.values == (None,):
        return actual in (None, [], {})
    if actual is None:
        return False
    found, values = _comparable(actual, shape), [_comparable(value, shape) for value in leaf.values]
    below = above = found
    if shape.kind in NUMERIC:
        slack = Decimal(str(shape.tolerance if leaf.within is None else leaf.within))
        below, above = found - slack, found + slack
    match leaf.relation:
        case "at least":
            return bool(above >= values[0])
        case "at most":
            return bool(below <= values[0])
        case "between":
            return bool(above >= values[0] and below <= values[1])
    return any(below <= value <= above if shape.kind in NUMERIC else value == found for value in values)


def _wording(leaf: Leaf) -> Any:
    if leaf.relation == "is":
        return leaf.values[0]
    return f"{leaf.relation} {(' and ' if leaf.relation == 'between' else '; ').join(map(str, leaf.values))}"


def _plain(leaf: Leaf, actual: Any, shape: Shape, name: str) -> Comparison:
    tolerance = (shape.tolerance if leaf.within is None else leaf.within) if shape.kind in NUMERIC else None
    return Comparison(
        name=name,
        passed=_holds(leaf, actual, shape),
        expected=_wording(leaf),
        actual=actual,
        unit=shape.unit,
        tolerance=tolerance,
        origin=leaf.place,
    )


def _members(expected: Members, actual: Any, shape: Shape, name: str) -> Iterator[Comparison]:
    if shape.positional:
        actual = dict(zip(shape.fields, actual, strict=True))
    if expected.complete and (not expected.members or actual.keys() - expected.members.keys()):
        wanted, found = list(expected.members), list(actual)
        yield Comparison(
            name=name, passed=wanted == found, expected=wanted, actual=found, origin=expected.place
        )
    for key, member in expected.members.items():
        label = f"{name} [{key}]" if shape.kind == "map" else f"{name} {shape.fields[key].title}".strip()
        if key in actual:
            yield from compare(member, actual[key], member_shape(shape, key), label)
        else:
            wording = _wording(member) if isinstance(member, Leaf) else "a value"
            yield Comparison(name=label, passed=False, expected=wording, actual=MISSING, origin=member.place)


def _curve(expected: Rows, actual: Any, shape: Shape, name: str) -> Comparison:
    points = to_json(expected, shape)
    difference = curve_difference(points, actual)
    origin = expected.place
    if difference:
        # Of the points nearest to the fault, the first that the answer lacks.
        given = set(map(tuple, actual))
        nearest = min(
            range(len(points)), key=lambda n: (abs(points[n][0] - difference.mw), tuple(points[n]) in given)
        )
        point = expected.rows[nearest]
        origin = point.members["price"].place if isinstance(point, Members) else point.place
    return Comparison(
        name=name,
        passed=difference is None,
        expected=points,
        actual=actual,
        kind="curve",
        unit=shape.unit,
        tolerance=shape.item.fields["price"].shape.tolerance,
        origin=origin,
        detail=difference.cause if difference else "",
    )


def _plain_list(expected: Rows, actual: list[Any], shape: Shape, name: str) -> Comparison:
    leaves = [row for row in expected.rows if isinstance(row, Leaf)]
    if shape.ordered and expected.complete:
        wrong = [
            leaf for leaf, found in zip(leaves, actual, strict=False) if not _holds(leaf, found, shape.item)
        ]
    else:
        wrong, left = [], list(actual)
        for leaf in leaves:
            at = next((n for n, found in enumerate(left) if _holds(leaf, found, shape.item)), None)
            if at is None:
                wrong.append(leaf)
            else:
                del left[at]
    return Comparison(
        name=name,
        passed=not wrong and (len(leaves) == len(actual) or not expected.complete),
        expected=[_wording(leaf) for leaf in leaves],
        actual=actual,
        unit=shape.item.unit,
        origin=wrong[0].place if wrong else expected.place,
        detail="" if expected.complete else "among others",
    )


def _count(expected: Rows, actual: list[Any], name: str) -> Comparison:
    wanted, found = len(expected.rows), len(actual)
    label = f"{name}: number of rows"
    return Comparison(
        name=label, passed=wanted == found, expected=wanted, actual=found, origin=expected.place
    )


def _keyed_rows(expected: Rows, actual: list[Any], shape: Shape, name: str) -> Iterator[Comparison]:
    def identity(key: Key) -> Key:
        return tuple(
            _comparable(part, shape.fields[f].shape) for f, part in zip(shape.row_key, key, strict=True)
        )

    keys = [identity(tuple(row[field] for field in shape.row_key)) for row in actual]
    wanted = [identity(key) for row in expected.rows if (key := row_key(row, shape))]
    keys = _snapped(keys, wanted, [shape.fields[field].shape for field in shape.row_key])
    found, times = dict(zip(keys, actual, strict=True)), Counter(keys)
    if expected.complete:
        yield _count(expected, actual, name)
    for row in expected.rows:
        key = row_key(row, shape)
        assert key is not None and isinstance(row, Members)
        label = f"{name} [{', '.join(str(part) for part in key if part is not None and part is not False)}]"
        rest = {field: member for field, member in row.members.items() if field not in shape.row_key}
        count = times.pop(identity(key), 0) if expected.complete else times[identity(key)]
        if count == 1 and rest:
            yield from compare(Members(rest, row.place), found[identity(key)], shape, label)
        else:
            seen = {0: MISSING, 1: "one row"}.get(count, f"{count} rows")
            yield Comparison(name=label, passed=count == 1, expected="one row", actual=seen, origin=row.place)


def _snapped(keys: list[Key], wanted: list[Key], shapes: list[Shape]) -> list[Key]:
    """A quantity in a key has its unit's tolerance too. A key that the answer lacks takes one that near."""

    def near(key: Key, other: Key) -> bool:
        return all(
            a == b or (shape.kind in NUMERIC and None not in (a, b) and abs(a - b) <= shape.tolerance)
            for a, b, shape in zip(key, other, shapes, strict=True)
        )

    exact, given = set(wanted), set(keys)
    lacking = [key for key in wanted if key not in given]
    return [key if key in exact else next((o for o in lacking if near(key, o)), key) for key in keys]


def _unordered_rows(expected: Rows, actual: list[Any], shape: Shape, name: str) -> Iterator[Comparison]:
    if expected.complete:
        yield _count(expected, actual, name)
    left = list(actual)
    for number, row in enumerate(expected.rows, 1):
        label = f"{name} [{number}]"
        if not left:
            yield Comparison(name=label, passed=False, expected="one row", actual=MISSING, origin=row.place)
            continue
        tries = [list(compare(row, found, shape, label)) for found in left]
        best = min(range(len(left)), key=lambda n: sum(not comparison.passed for comparison in tries[n]))
        del left[best]
        yield from tries[best]
