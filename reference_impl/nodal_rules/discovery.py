"""Finds each subject's operations, parameters and revisions, so that no central list needs editing."""

import importlib
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable


def _module_names(folder: Traversable, package: str) -> Iterator[str]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.name.endswith(".py"):
            yield f"{package}.{entry.name.removesuffix('.py')}"
        elif entry.is_dir() and entry.name.isidentifier() and not entry.name.startswith("_"):
            yield from _module_names(entry, f"{package}.{entry.name}")


@cache
def import_all(ending: str) -> None:
    """Import every module whose name is `ending` or ends in `_ending`."""
    for name in _module_names(files("nodal_rules"), "nodal_rules"):
        if name.endswith((f".{ending}", f"_{ending}")):
            importlib.import_module(name)
