"""What a scenario says of a whole market, and the input that follows from it."""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

from nodal_rules import Rulebook


class Recipe(NamedTuple):
    """The market's Operating Day is that of its rules."""

    rules: Rulebook
    resources: int
    seed: int


Builder = Callable[[Recipe], dict[str, Any]]


def builder_of(operation: str) -> Builder | None:
    """A builder raises `ValueError` for a market that it cannot build."""
    name = f"{__package__}.{operation}"
    return import_module(name).build if find_spec(name) else None
