"""A fault of names: they are stored in a field that is too short."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from nodalproof.cases.shapes import Shape
from nodalproof.strength.outside.columns import all_changed, columns
from nodalproof.strength.outside.fault import Bend, OutsideFault, bending_input, provoking
from nodalproof.strength.outside.lists import LENGTH

_KEPT = 16


def name_faults(facts: Shape) -> Iterator[OutsideFault]:
    texts = columns(facts, "text")
    maps = [column for column in columns(facts, "map") if column.shape.key.kind == "text"]

    def renamed(data: Any, change: Bend) -> Any:
        data = all_changed(data, texts, change)
        return all_changed(data, maps, lambda entries: {change(key): item for key, item in entries.items()})

    if texts or maps:
        cut = bending_input(partial(renamed, change=lambda name: name[:_KEPT]))
        longer = provoking(partial(renamed, change=lambda name: "N" * _KEPT + name))
        yield OutsideFault(
            LENGTH, "names", "", f"Names are cut to {_KEPT} characters", cut, longer, None, True
        )
