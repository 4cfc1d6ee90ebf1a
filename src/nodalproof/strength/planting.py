"""Puts one mutation into the running reference, and takes it out again."""

import ast
import gc
import importlib
import sys
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cache
from types import CodeType, FunctionType, ModuleType

from nodalproof.strength.mutations import Mutation, mutations
from nodalproof.strength.scope import ROOT, rule_modules

CodeKey = tuple[str, int, int]


@cache
def parsed(module: str) -> tuple[ast.Module, list[Mutation]]:
    tree = ast.parse((ROOT / module).read_text("utf-8"))
    return tree, mutations(tree)


def imported(module: str) -> ModuleType:
    name = module.removesuffix(".py").removesuffix("__init__").replace("/", ".")
    return importlib.import_module(f"nodal_rules.{name}".rstrip("."))


@cache
def _live() -> tuple[dict[str, list[FunctionType]], list[Callable[[], None]]]:
    """The reference's functions by file, and the ways to empty its caches."""
    for module in rule_modules():
        imported(module)
    functions = defaultdict(list)
    for item in gc.get_objects():
        if type(item) is FunctionType and item.__code__.co_filename.startswith(str(ROOT)):
            functions[item.__code__.co_filename].append(item)
    names = [
        name for name in sys.modules if name.startswith("nodal_rules.") and name != "nodal_rules.discovery"
    ]
    cached = (
        item for name in names for item in vars(sys.modules[name]).values() if hasattr(item, "cache_clear")
    )
    return functions, [item.cache_clear for item in cached if item.__module__ in names]


def forget() -> None:
    """Empty the reference's caches, so that no result outlives the code that gave it."""
    for clear in _live()[1]:
        clear()


def _compiled(tree: ast.Module, module: str) -> dict[CodeKey, CodeType]:
    """Every code object of the module, by its name, its line and its place among those that share both."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        pending = [compile(ast.fix_missing_locations(tree), str(ROOT / module), "exec", dont_inherit=True)]
    codes, seen = {}, Counter[tuple[str, int]]()
    while pending:
        code = pending.pop()
        seen[name := (code.co_qualname, code.co_firstlineno)] += 1
        codes[*name, seen[name]] = code
        pending += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    return codes


@cache
def _originals(module: str) -> dict[CodeType, CodeKey]:
    return {code: key for key, code in _compiled(parsed(module)[0], module).items()}


def _mutated(module: str, mutation: Mutation) -> dict[CodeKey, CodeType]:
    tree = parsed(module)[0]
    parent, name, value = next(
        (parent, name, value)
        for parent in ast.walk(tree)
        for name, value in ast.iter_fields(parent)
        if value is mutation.original or (isinstance(value, list) and mutation.original in value)
    )
    new = ast.copy_location(mutation.mutated, mutation.original)
    setattr(
        parent,
        name,
        [new if v is mutation.original else v for v in value] if isinstance(value, list) else new,
    )
    try:
        return _compiled(tree, module)
    finally:
        setattr(parent, name, value)


def planter(module: str, number: int) -> Callable[[], AbstractContextManager[None]]:
    """A context in which the module's mutation with this number is in force."""
    originals = _originals(module)
    mutated = _mutated(module, parsed(module)[1][number])
    swaps = [
        (function, function.__code__, code)
        for function in _live()[0][str(ROOT / module)]
        if (key := originals.get(function.__code__))
        and (code := mutated.get(key))
        and code != function.__code__
    ]

    @contextmanager
    def planted() -> Iterator[None]:
        forget()
        for function, _, code in swaps:
            function.__code__ = code
        try:
            yield
        finally:
            for function, code, _ in swaps:
                function.__code__ = code
            forget()

    return planted
