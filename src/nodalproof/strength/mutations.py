"""The small misreadings that can be planted in a rule's code.

mutmut and Cosmic Ray rewrite files and start a test run for each fault. That cannot work on an installed
package, and thousands of faults would take hours, so these are made on the syntax tree in memory.
"""

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

MutationKind = Literal["flipped comparison", "min for max", "sign", "dropped term", "edge"]

_FLIPPED: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_EDGE: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
}
_SIGN: dict[type[ast.operator], type[ast.operator]] = {ast.Add: ast.Sub, ast.Sub: ast.Add}
_EXTREMES = {"min": "max", "max": "min", "minimum": "maximum", "maximum": "minimum"}
_FUNCTIONS = (ast.FunctionDef, ast.Lambda)


@dataclass(frozen=True)
class Mutation:
    kind: MutationKind
    original: ast.expr | ast.stmt
    mutated: ast.expr | ast.stmt
    shown: str
    """The mutated code, as people read it."""


def mutations(tree: ast.Module) -> list[Mutation]:
    """Every mutation of a module's functions, in a fixed order."""
    return [mutation for node in _rule_code(tree, inside=False) for mutation in _mutations_of(node)]


def _is_call(node: ast.AST, *names: str) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in names


def _only_explains(node: ast.AST) -> bool:
    """Messages, working and interpretation marks are no part of an answer, so no case could see them."""
    if isinstance(node, ast.If | ast.For):
        return all(map(_only_explains, (*node.body, *node.orelse))) and not _rejects(node)
    if isinstance(node, ast.Expr):
        return _is_call(node.value, "note", "rests_on")
    return isinstance(node, ast.Raise | ast.Assert | ast.JoinedStr)


def _rejects(node: ast.AST) -> bool:
    return any(isinstance(inner, ast.Raise) for inner in ast.walk(node))


def _rule_code(node: ast.AST, inside: bool) -> Iterator[ast.AST]:
    if _only_explains(node):
        return
    if inside:
        yield node
    children: list[ast.AST]
    if isinstance(node, _FUNCTIONS):
        children, inside = list(node.body) if isinstance(node.body, list) else [node.body], True
    elif isinstance(node, ast.AnnAssign):
        children = [node.value] if node.value else []
    elif isinstance(node, ast.Call) and _is_call(node, "note"):
        children = list(node.args[2:3])
    else:
        children = list(ast.iter_child_nodes(node))
    for child in children:
        yield from _rule_code(child, inside)


def _mutations_of(node: ast.AST) -> Iterator[Mutation]:
    if not isinstance(node, ast.expr | ast.stmt):
        return

    def changed(kind: MutationKind, **fields: object) -> Mutation:
        mutated = copy.copy(node)
        vars(mutated).update(fields)
        return Mutation(kind, node, mutated, ast.unparse(mutated))

    def reduced(kind: MutationKind, kept: ast.expr) -> Mutation:
        # The original stays as a dead branch, so that the function still closes over the same names.
        assert isinstance(node, ast.expr)
        return Mutation(kind, node, ast.IfExp(ast.Constant(True), kept, node), ast.unparse(kept))

    match node:
        case ast.Compare(ops=ops):
            for n, op in enumerate(ops):
                if type(op) in _FLIPPED:
                    yield changed("flipped comparison", ops=[*ops[:n], _FLIPPED[type(op)](), *ops[n + 1 :]])
                if type(op) in _EDGE:
                    yield changed("edge", ops=[*ops[:n], _EDGE[type(op)](), *ops[n + 1 :]])
        case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
            yield changed("sign", op=_SIGN[type(op)]())
            yield reduced("dropped term", left)
            yield reduced(
                "dropped term", right if isinstance(op, ast.Add) else ast.UnaryOp(ast.USub(), right)
            )
        case ast.AugAssign(op=ast.Add() | ast.Sub() as op):
            yield changed("sign", op=_SIGN[type(op)]())
            yield Mutation("dropped term", node, ast.If(ast.Constant(False), [node], []), "pass")
        case ast.UnaryOp(ast.USub(), operand) if not isinstance(operand, ast.Constant):
            yield reduced("sign", operand)
        case ast.BoolOp(op, values):
            for n in range(len(values)):
                rest = [*values[:n], *values[n + 1 :]]
                yield reduced("dropped term", ast.BoolOp(op, rest) if rest[1:] else rest[0])
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name) as function, terms) if name in _EXTREMES:
            other = copy.copy(function)
            setattr(other, "id" if isinstance(other, ast.Name) else "attr", _EXTREMES[name])
            yield changed("min for max", func=other)
            plain = len(terms) > 1 and not any(isinstance(term, ast.Starred) for term in terms)
            for n in range(len(terms) if plain else 0):
                rest = [*terms[:n], *terms[n + 1 :]]
                yield reduced(
                    "dropped term", ast.Call(function, rest, node.keywords) if rest[1:] else rest[0]
                )
