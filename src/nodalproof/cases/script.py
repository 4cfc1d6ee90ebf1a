"""Gathers what a scenario's steps or a sheet's rows say, and makes a case of it."""

import re
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.operation import Operation, all_operations
from nodalproof.cases.case import Case, Check, Dropped, Request
from nodalproof.cases.dropping import without_row, without_value
from nodalproof.cases.names import Target, find
from nodalproof.cases.nodes import Leaf, Members, Node, Rows, merged, refuse, to_json
from nodalproof.cases.shapes import Shape, record_shape
from nodalproof.cases.tabular import Table, read_table
from nodalproof.cases.values import read_value
from nodalproof.catalogue.model import Clause
from nodalproof.seeded.recipe import Recipe, builder_of
from nodalproof.tables.cells import as_date, as_text, fold
from nodalproof.tables.grids import Placed

_WHOLE = ("inputs", "results")
NO_PARAGRAPH = "no paragraph"


@lru_cache(maxsize=512)
def read_rules(text: str) -> Rulebook:
    """`2025-06-10`, then any of `with A, B` and `without C`."""
    day, *parts = re.split(r",? (?:and |but )?(without|with) ", text.strip())
    switches: dict[str, list[str]] = {"with": [], "without": []}
    for word, names in zip(parts[::2], parts[1::2], strict=True):
        switches[word] += re.split(r",? and |,", names)
    return Rulebook(as_date(day), switches["with"], switches["without"])


def find_operation(text: str) -> Operation | None:
    """The operation with this name or phrase."""
    operations, folded = all_operations(), fold(text)
    return operations.get(text) or next(
        (op for op in operations.values() if folded in (fold(op.phrase), fold(op.name))), None
    )


def statement(name: Placed, value: Placed | Table, shape: Shape, complete: bool = True) -> Node:
    """What "the NAME is VALUE" says of a record of this shape."""
    whole = as_text(name.value).casefold() in _WHOLE and not shape.field_named(as_text(name.value))
    target = Target(shape, lambda node: node) if whole else find(name, shape)
    if isinstance(value, Placed):
        return target.wrap(read_value(value, target.shape))
    return target.wrap(read_table(value, target.shape, complete))


class Script:
    """One case, step by step. `place` is where the step now being read stands."""

    def __init__(self) -> None:
        self.place = ""
        self.rules: Rulebook | None = None
        self.interpretations: list[Placed] = []
        self._facts: list[tuple[Placed, Placed | Table, bool]] = []
        self._operation: Operation | None = None
        self._input: dict[str, Any] = {}
        self._checks: list[Check] = []
        self._complete = True
        """Whether the last check listed every row, as its other readings then do."""
        self._judged = False
        self._rejects: str | None = None
        self.basis: Placed | None = None
        self._dropped: Dropped | None = None
        self._answer_demanded = True
        self._market: Recipe | None = None

    def here(self, value: str | Placed) -> Placed:
        return Placed(value, self.place) if isinstance(value, str) else value

    def _value(self, value: str | Placed | Table) -> Placed | Table:
        return self.here(value) if isinstance(value, str) else value

    def use_rules(self, text: str) -> None:
        if self.rules is not None:
            raise refuse(self.place, "the rules are named twice. A case has one rulebook.")
        try:
            self.rules = read_rules(text)
        except ValueError as error:
            raise refuse(self.place, str(error)) from None

    def give(self, name: str, value: str | Placed | Table, complete: bool = True) -> None:
        if self._operation is not None:
            raise refuse(self.place, "an input after the When step would never be sent. Move it up.")
        self._facts.append((self.here(name), self._value(value), complete))

    def give_market(self, resources: int, seed: int) -> None:
        if self.rules is None or self._operation is not None or self._market:
            raise refuse(self.place, "a whole market stands once, after the rules and before the When step.")
        self._market = Recipe(self.rules, resources, seed)

    def ask(self, phrase: str) -> None:
        if self._operation is not None:
            raise refuse(self.place, "a case asks one question. Put this one in a scenario of its own.")
        if (operation := find_operation(phrase)) is None:
            near = get_close_matches(phrase, [op.phrase for op in all_operations().values()], n=1)
            hint = f'Did you mean "{near[0]}"?' if near else "`nodalproof calc --list` shows them."
            raise refuse(self.place, f'"{phrase}" is not an operation. {hint}')
        shape = record_shape(operation.input)
        facts: Node = Members({}, self.place)
        for name, value, complete in self._facts:
            facts = merged(facts, statement(name, value, shape, complete), shape, "input")
        self._operation, self._input = operation, to_json(facts, shape)
        if self._market:
            self._input = self._built(operation, self._market) | self._input

    def _built(self, operation: Operation, market: Recipe) -> dict[str, Any]:
        if (build := builder_of(operation.name)) is None:
            raise refuse(self.place, f"no whole market can be built for {operation.name}.")
        try:
            return build(market)
        except ValueError as error:
            raise refuse(self.place, f"the market cannot be built: {error}") from None

    def _asked(self) -> Operation:
        if self._operation is None:
            raise refuse(self.place, "no operation has been run. Add a When step first.")
        return self._operation

    def _expected(self, name: str, value: str | Placed | Table, complete: bool = True) -> Node:
        shape = record_shape(self._asked().output)
        expected = statement(self.here(name), self._value(value), shape, complete)
        if not _says_something(expected):
            raise refuse(self.place, "this compares nothing: it has no expected value.")
        return expected

    def expect(self, name: str, value: str | Placed | Table, complete: bool = True) -> None:
        self._checks.append(Check(name, self._expected(name, value, complete)))
        self._complete = complete

    def allow(self, interpretation: str, name: str, value: str | Placed | Table) -> None:
        if not self._checks or fold(self._checks[-1].name) != fold(name):
            raise refuse(self.place, f"another reading of the {name} must come right after the first.")
        last, other = self._checks[-1], (interpretation, self._expected(name, value, self._complete))
        self._checks[-1] = replace(last, alternatives=(*last.alternatives, other))
        self.interpretations.append(self.here(interpretation))

    def expect_rejection(self, name: str) -> None:
        self._asked()
        self._rejects = name

    def state_basis(self, basis: str) -> None:
        if not self._rejects or self.basis:
            raise refuse(self.place, "this step stands once, after the step that rejects the input.")
        self.basis = self.here(basis)

    def demand_no_answer(self) -> None:
        if self._rejects or not (self._checks or self._judged):
            raise refuse(self.place, "this step stands after the expected answer.")
        self._answer_demanded = False

    def allow_dropping(self, name: str, row: str | None = None) -> None:
        if not self._rejects or (self.basis and self.basis.value == NO_PARAGRAPH):
            raise refuse(
                self.place, "only an input that a paragraph forbids can be dropped. Reject it first."
            )
        shape, left = record_shape(self._asked().input), self._dropped or Dropped(self._input)
        if row is None:
            self._dropped = without_value(left, self.here(name), shape)
        else:
            self._dropped = without_row(left, self.here(row), self.here(name), shape)

    def expect_optimal(self) -> None:
        if self._asked().judge is None:
            raise refuse(self.place, f"{self._asked().name} is not an optimisation. Compare its values.")
        self._judged = True

    def case(self, id: str, title: str, origin: str, clauses: tuple[Clause, ...], steps: str = "") -> Case:
        if self.rules is None:
            raise refuse(
                origin, 'the case names no rules. Begin with "Given the rules in force on 2025-06-10".'
            )
        compares = bool(self._checks) or self._judged
        if self._operation is None or not (compares or self._rejects):
            raise refuse(origin, "the case compares nothing, so it could never fail. Add an expected result.")
        if self._rejects and compares and not self._dropped:
            raise refuse(origin, "a rejected input has no results to compare.")
        if self._dropped and not compares:
            raise refuse(origin, "say what a system must answer once it has dropped that.")
        data = self._complete_input(self._operation, self._input, origin, valid=not self._rejects)
        dropped = self._dropped and replace(
            self._dropped,
            input=self._complete_input(self._operation, self._dropped.input, origin, valid=True),
        )
        basis = self.basis and str(self.basis.value)
        return Case(
            id,
            title,
            origin,
            clauses,
            Request(self._operation.name, self.rules, data),
            tuple(self._checks),
            self._judged,
            self._rejects,
            steps,
            forbidden_by=None if basis == NO_PARAGRAPH else basis,
            input_check=basis == NO_PARAGRAPH or not self._answer_demanded,
            dropped=dropped,
            whole_market=self._market is not None,
        )

    def _complete_input(
        self, operation: Operation, data: dict[str, Any], origin: str, valid: bool
    ) -> dict[str, Any]:
        """The input with its defaults written out, so that a vendor need not know them."""
        assert self.rules is not None
        try:
            if operation.known_from:
                self.rules.require_known(operation.known_from, f"the rules behind {operation.name}")
            with suppress(*(() if valid else (Rejected,))):
                return operation.read(data).model_dump(mode="json")
        except (Rejected, UnknownRules) as error:
            raise refuse(origin, f"the case cannot be asked: {error}") from None
        return data


def _says_something(node: Node) -> bool:
    if isinstance(node, Leaf) or node.complete:
        return True
    return any(map(_says_something, node.rows if isinstance(node, Rows) else node.members.values()))
