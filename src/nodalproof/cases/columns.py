"""The columns of a schema, and copies of a value with one column changed."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from nodalproof.cases.shapes import Shape

EACH = "*"


class Column(NamedTuple):
    """One place of a schema, in every row that has it."""

    top: Shape
    path: tuple[str, ...]
    shape: Shape

    @property
    def name(self) -> str:
        """`resources.offer.price`. The plain values of a list or a map are `prices.each`."""
        last = max(n for n, part in enumerate(self.path) if part != EACH)
        named = [part for part in self.path[: last + 1] if part != EACH]
        return ".".join(named + ["each"] * len(self.path[last + 1 :]))

    def values(self, data: Any) -> list[Any]:
        found: list[Any] = []

        def keep(value: Any) -> Any:
            found.append(value)
            return value

        self.changed(data, keep)
        return found

    def changed(self, data: Any, change: Callable[[Any], Any]) -> Any:
        """A null is left as it is."""
        return _changed(data, self.top, self.path, change)


def _changed(value: Any, shape: Shape, path: tuple[str, ...], change: Callable[[Any], Any]) -> Any:
    if value is None:
        return None
    if not path:
        return change(value)
    if shape.kind == "map":
        return {key: _changed(item, shape.item, path[1:], change) for key, item in value.items()}
    if shape.kind != "record":
        return [_changed(item, shape.item, path[1:], change) for item in value]
    key = list(shape.fields).index(path[0]) if shape.positional else path[0]
    if not shape.positional and key not in value:
        return value
    copy = value.copy()
    copy[key] = _changed(value[key], shape.fields[path[0]].shape, path[1:], change)
    return copy


def columns(top: Shape, *kinds: str) -> list[Column]:
    return [column for column in _below(Column(top, (), top)) if column.shape.kind in kinds]


def _below(parent: Column) -> Iterator[Column]:
    top, path, shape = parent
    if shape.kind == "record":
        inner = [Column(top, (*path, name), field.shape) for name, field in shape.fields.items()]
    else:
        inner = [] if shape.scalar else [Column(top, (*path, EACH), shape.item)]
    for column in inner:
        yield column
        yield from _below(column)


def all_changed(data: Any, among: list[Column], change: Callable[[Any], Any]) -> Any:
    for column in among:
        data = column.changed(data, change)
    return data


def all_values(data: Any, among: list[Column]) -> list[Any]:
    return [value for column in among for value in column.values(data)]
