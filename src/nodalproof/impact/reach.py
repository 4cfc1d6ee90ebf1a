"""What an operation could ever ask of its rules, so that a case which cannot see a change is not run.

A rule reads a parameter by importing it, and asks for a revision by writing its name. So all that it can ask
is in the modules that it imports, directly or not.
"""

import ast
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any, NamedTuple

import nodal_rules
from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations
from nodal_rules.parameter import Parameter, all_parameters
from nodal_rules.revision import all_revisions


class Reach(NamedTuple):
    parameters: frozenset[str]
    revisions: frozenset[str]


@cache
def can_tell_apart(operation: str, one: Rulebook, other: Rulebook) -> bool:
    parameters, revisions = reach_of(operation)
    known = all_parameters()
    return any(one.has(name) != other.has(name) for name in revisions) or any(
        _amount(one, known[name]) != _amount(other, known[name]) for name in parameters
    )


def _amount(rules: Rulebook, parameter: Parameter[Any]) -> object:
    try:
        return rules[parameter]
    except UnknownRules:
        return None


@cache
def reach_of(operation: str) -> Reach:
    modules, waiting = set(), [all_operations()[operation].rule.__module__]
    while waiting:
        if (module := waiting.pop()) not in modules:
            modules.add(module)
            waiting += _source(module)[0]
    revisions = {text for module in modules for text in _source(module)[1]}
    # A parameter whose module cannot be told is in every operation's reach.
    parameters = (name for name, homes in _homes().items() if not homes or homes & modules)
    return Reach(frozenset(parameters), frozenset(revisions))


@cache
def _files() -> dict[str, Path]:
    root = Path(nodal_rules.__file__).parent
    return {
        ".".join(path.relative_to(root.parent).with_suffix("").parts).removesuffix(".__init__"): path
        for path in root.rglob("*.py")
    }


@cache
def _source(module: str) -> tuple[set[str], set[str]]:
    """The modules that it imports, inside functions too, and the revisions that it names."""
    path, revisions = _files()[module], all_revisions()
    package = module if path.stem == "__init__" else module.rpartition(".")[0]
    imported, named = {package}, set()
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            imported |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            imported |= {origin, *(f"{origin}.{alias.name}" for alias in node.names)}
        elif isinstance(node, ast.Constant) and str(node.value).partition(":")[0] in revisions:
            named.add(str(node.value))
    return imported & _files().keys(), named


@cache
def _homes() -> dict[str, set[str]]:
    homes: dict[str, set[str]] = {name: set() for name in all_parameters()}
    for module in _files().keys() & sys.modules.keys():
        # The registry holds them all, and only `Rulebook` reads it.
        values = [value for key, value in vars(sys.modules[module]).items() if not key.startswith("__")]
        for name in _held(values) if module != Parameter.__module__ else ():
            homes[name].add(module)
    return homes


def _held(value: object) -> Iterator[str]:
    if isinstance(value, Parameter):
        yield value.name
    elif isinstance(value, tuple | list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _held(item)
