"""A call of the rules that was written against a release still fits."""

import ast
import inspect
from importlib import import_module

import pytest

from nodalproof.releases.kept import kept_releases

# Their arguments changed in 0.2.0, against the promise. They are listed so that no other can.
BROKEN_SINCE_0_1_0 = [
    "nodal_rules.day_ahead.orders.services",
    "nodal_rules.day_ahead.resources.offered",
    "nodal_rules.dispatch.ancillary.supply",
]


def definitions(body, owner, path):
    for node in body:
        named = isinstance(node, ast.FunctionDef | ast.ClassDef)
        if named and (node.name[0] != "_" or node.name == "__init__"):
            found = inspect.getattr_static(owner, node.name, None)
            if isinstance(node, ast.ClassDef) and found:
                yield from definitions(node.body, found, f"{path}.{node.name}")
            else:
                yield f"{path}.{node.name}", node, found


def still_fits(node, function):
    if function is None or not inspect.isfunction(function := inspect.unwrap(function)):
        return function is not None
    old, signature = [argument.arg for argument in node.args.args], inspect.signature(function)
    required = old[: len(old) - len(node.args.defaults)]
    try:
        signature.bind(*required, **{argument.arg: None for argument in node.args.kwonlyargs})
    except TypeError:
        return False
    return list(signature.parameters)[: len(old)] == old


@pytest.mark.parametrize("release", kept_releases(), ids=lambda release: release.version)
def test_each_public_function_and_method_takes_the_arguments_that_it_took(release):
    broken = []
    for path, source in release.files().items():
        if path.startswith("nodal_rules/") and path.endswith(".py"):
            module = import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
            found = definitions(ast.parse(source).body, module, module.__name__)
            broken += [name for name, node, function in found if not still_fits(node, function)]
    assert broken == (BROKEN_SINCE_0_1_0 if release.version == "0.1.0" else []), "\n".join(broken)
