"""Which changed numbers are parameters. Where the text leaves any doubt, nothing is applied."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from nodal_rules import UnknownRules
from nodal_rules.parameter import Parameter, all_parameters
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.redlines.edits import Edits, Figure
from nodalproof.redlines.figures import Token, same_kind


class Setting(NamedTuple):
    """One changed number, read as a parameter's new value."""

    name: str
    before: Decimal
    after: Decimal
    clause: Clause


class Reading(NamedTuple):
    figure: Figure
    settings: tuple[Setting, ...] = ()
    doubt: str = ""
    """Why the number is not applied."""


class ParameterIndex:
    def __init__(self, catalogue: Catalogue, also: Mapping[str, Decimal] | None = None) -> None:
        """`also` holds values that the rules do not know, but that an earlier round of comments set."""
        self._also = also or {}
        self._printed: dict[str, list[Parameter[Any]]] = defaultdict(list)
        for parameter in all_parameters().values():
            for clause in {clause for citation in parameter.clauses for clause in catalogue.cited(citation)}:
                self._printed[clause.key].append(parameter)

    def prints(self, name: str, clauses: Iterable[Clause]) -> bool:
        return any(found.name == name for clause in clauses for found in self._printed.get(clause.key, ()))

    def candidates(self, token: Token, clauses: Iterable[Clause]) -> dict[str, Clause]:
        """The parameters that are cited to these clauses and have had this value."""
        found: dict[str, Clause] = {}
        for clause in clauses:
            for parameter in self._printed.get(clause.key, ()):
                values = [Decimal(str(v.amount)) for v in parameter.values if v.amount is not None]
                known = token.value in (*values, self._also.get(parameter.name))
                if known and same_kind(token.unit, parameter.unit):
                    found.setdefault(parameter.name, clause)
        return found

    def readings(self, edits: Edits, own: Sequence[Clause], above: Sequence[Clause]) -> Iterator[Reading]:
        """`above` holds the clauses that this one stands under. A table that follows it may be theirs."""
        for figure in edits.figures:
            if figure.old is None or not figure.plain:
                yield Reading(figure)
                continue
            found = self.candidates(figure.old, own)
            if not found and figure.old.line:
                found = self.candidates(figure.old, above)
            yield _reading(figure, edits, found)


def _reading(figure: Figure, edits: Edits, found: dict[str, Clause]) -> Reading:
    old, new = figure.old, figure.new
    assert old and new and old.value is not None and new.value is not None
    if not found:
        return Reading(figure, doubt=f"{old.text} is no parameter that the catalogue cites to this clause.")
    twins = [token for token in edits.old if (token.value, token.unit) == (old.value, old.unit)]
    named = {name: {token.line for token in edits.old if token.text.casefold() == name} for name in found}
    # A table of parameters names each in its row, which tells equal values apart.
    if in_row := [name for name in found if old.line in named[name]]:
        twins = [token for token in twins if token.line == old.line]
        found = {name: found[name] for name in in_row}
    alike = {
        other.old for other in edits.figures if other.plain and other.new and other.new.value == new.value
    }
    if not alike.issuperset(twins):
        return Reading(figure, doubt=f"{old.text} changes in one place and not alike in the others.")
    if len(found) > sum(token.value == old.value for token in (twins if in_row else edits.old)):
        return Reading(figure, doubt=f"{old.text} could be any of {', '.join(found)}.")
    try:
        for name in found:
            all_parameters()[name].convert(new.value)
    except UnknownRules as error:
        return Reading(figure, doubt=str(error))
    return Reading(figure, tuple(Setting(name, old.value, new.value, c) for name, c in found.items()))
