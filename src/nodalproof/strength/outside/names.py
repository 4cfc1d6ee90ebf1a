"""A fault of names: they are stored in a field that is too short."""

from collections.abc import Iterator
from functools import partial

from nodalproof.cases.columns import columns
from nodalproof.cases.shapes import Shape
from nodalproof.cases.variants import renamed
from nodalproof.strength.outside.fault import OutsideFault, bending_input, provoking
from nodalproof.strength.outside.lists import LENGTH

_KEPT = 16


def name_faults(facts: Shape) -> Iterator[OutsideFault]:
    if columns(facts, "text") or any(column.shape.key.kind == "text" for column in columns(facts, "map")):
        cut = bending_input(partial(renamed, shape=facts, change=lambda name: name[:_KEPT]))
        longer = provoking(partial(renamed, shape=facts, change=lambda name: "N" * _KEPT + name))
        yield OutsideFault(
            LENGTH, "names", "", f"Names are cut to {_KEPT} characters", cut, longer, None, True
        )
