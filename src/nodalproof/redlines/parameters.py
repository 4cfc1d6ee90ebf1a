"""Which changed numbers are parameters. Where the text leaves any doubt, nothing is applied."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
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
            yield _reading(figure, edits, _without_namesakes(figure.old, edits, found))


def _without_namesakes(old: Token, edits: Edits, found: dict[str, Clause]) -> dict[str, Clause]:
    """Where a clause prints "1 MW", the bare number of "at least one Resource" is not that parameter."""
    units = set() if old.unit else {token.unit for token in edits.old if token.value == old.value} - {""}
    known = all_parameters()
    return {
        name: clause
        for name, clause in found.items()
        if not (known[name].unit and any(same_kind(unit, known[name].unit) for unit in units))
    }


def _named_in_row(old: Token, edits: Edits, names: Collection[str]) -> list[str]:
    """A table tells equal values apart by its rows: with a parameter's name, or a word that only it has."""
    words = {token.text.casefold() for token in edits.old if token.line == old.line and token.value is None}
    if whole := [name for name in names if name in words]:
        return whole
    parts = Counter(part for name in names for part in set(name.split("_")))
    partly = [name for name in names if any(parts[part] == 1 and part in words for part in name.split("_"))]
    return partly if len(names) > len(partly) == 1 and edits.in_row(old) else []


def _reading(figure: Figure, edits: Edits, found: dict[str, Clause]) -> Reading:
    old, new = figure.old, figure.new
    assert old and new and old.value is not None and new.value is not None
    if not found:
        return Reading(figure, doubt=f"{old.text} is no parameter that the catalogue cites to this clause.")
    if edits.recast(old, new):
        return Reading(figure, doubt=f"{old.text} becomes {new.text}, but the words around it change too.")
    twins = [token for token in edits.old if (token.value, token.unit) == (old.value, old.unit)]
    if in_row := _named_in_row(old, edits, found):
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
