"""Lengthens a list of an input, with rows like those that it has."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from random import Random
from typing import Any

from nodalproof.cases.shapes import Shape
from nodalproof.explore.spots import Spot, put_number, spots, step_of

_COUNTED = ("integer", "date", "datetime")
_INTERVALS = 4


def grown(spot: Spot, length: int, chance: Random) -> Iterator[Any]:
    """Ways to bring it to this length, boldest first. The reference decides which are legal."""
    rows, item = spot.value, spot.shape.item
    if item.positional:
        yield from _with_points(rows, length, item, chance)
        return
    for vary in (True, False):
        if isinstance(rows, dict):
            keys = [key for key in spot.shape.key.choices if key not in rows]
            keys += [f"N{n}" for n in range(length) if spot.shape.key.kind == "text"]
            new = (_varied(chance.choice([*rows.values()]), item, chance, vary) for _ in keys)
            yield rows | dict(list(zip(keys, new, strict=True))[: length - len(rows)])
            continue
        for fresh in (True, False):
            longer = list(rows)
            while len(longer) < length:
                row = _varied(chance.choice(rows), item, chance, vary and chance.random() > 0.1)
                longer.append(_next_row(row, longer, item, times=fresh))
            yield longer


def _with_points(points: list[list[Any]], length: int, item: Shape, chance: Random) -> Iterator[Any]:
    """New points lie between their neighbours, so that a legal curve stays legal."""
    points, steps = list(points), [step_of(field.shape) for field in item.fields.values()]
    if len(points) < 2 or any(type(number) is not float for number in points[0]):
        return
    while len(points) < length:
        at = max(range(len(points) - 1), key=lambda n: abs(points[n + 1][0] - points[n][0]) * chance.random())
        ends = zip(points[at], points[at + 1], steps, strict=True)
        between = (Decimal(a + (b - a) * chance.uniform(0.2, 0.8)).quantize(step) for a, b, step in ends)
        points.insert(at + 1, [float(number) for number in between])
    if all(a != b for a, b in pairwise(points)):
        yield points


def _varied(row: Any, shape: Shape, chance: Random, vary: bool) -> Any:
    """All numbers of one unit by one factor, which keeps an LSL below its HSL and a curve rising."""
    whole, factors = [row], dict[str, Decimal]()
    for spot in spots(whole, Shape("list", parts=(shape,))) if vary else ():
        if spot.is_number and spot.shape.kind != "integer" and spot.shape.unit not in ("kV", "%"):
            factor = factors.setdefault(spot.shape.unit, Decimal(chance.randrange(600, 1000)) / 1000)
            whole = put_number(whole, spot, (spot.number * factor).quantize(step_of(spot.shape)))
    return whole[0]


def _next_row(row: Any, rows: list[Any], shape: Shape, times: bool) -> Any:
    """With a name of its own, or else at the time after that of the last row."""
    if shape.kind != "record":
        if shape.kind == "text":
            return f"N{len(rows)}"
        return _after(rows, shape) if shape.kind in _COUNTED else row
    fields = {name: shape.fields[name].shape for name in shape.row_key or shape.fields if row.get(name)}
    names = [name for name, field in fields.items() if field.kind == "text"]
    if names and (shape.row_key or "name" in names):
        name = "name" if "name" in names else names[0]
        return row | {name: f"{row[name]}_{len(rows)}"}
    counted = {name: field for name, field in fields.items() if field.kind in _COUNTED}
    if not times or not all(other.get(name) for other in rows for name in counted):
        return row
    last = {name: rows[-1][name] for name in counted}
    if "interval" in last:
        if last["interval"] < _INTERVALS:
            return row | last | {"interval": last["interval"] + 1}
        row = row | {"interval": 1}
        del counted["interval"], last["interval"]
    hours = {name: field for name, field in counted.items() if "hour" in name}
    return row | last | {name: _after([r[name] for r in rows], f) for name, f in (hours or counted).items()}


def _after(values: list[Any], shape: Shape) -> Any:
    if shape.kind == "integer":
        return values[-1] + 1
    if shape.kind == "date":
        return (date.fromisoformat(values[-1]) + timedelta(days=1)).isoformat()
    first, last = (datetime.fromisoformat(values[n]).replace(tzinfo=None) for n in (0, -1))
    pace = (last - first) / max(len(values) - 1, 1) or timedelta(minutes=15)
    return (last + timedelta(seconds=round(pace.total_seconds()))).isoformat()
