"""A network in which a plan answers some contingencies, so that each of them leaves a network of its own."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from nodal_rules.errors import Rejected
from nodal_rules.network.grid import Grid, Limit
from nodal_rules.network.power_flow import Vector
from nodal_rules.network.records import Branch, Network


class SwitchedGrid(Grid):
    """`afterwards` has the branches in service once a contingency has happened and its plans have acted.

    Outage factors cannot show a branch that closes or changes, so each of these is solved afresh.
    """

    def __init__(self, network: Network, cutoff: float, afterwards: Mapping[str, Sequence[Branch]]) -> None:
        super().__init__(network, cutoff)
        self._afterwards = {}
        for contingency, branches in afterwards.items():
            after = Network(buses=network.buses, branches=tuple(map(_in_an_emergency, branches)))
            try:
                self._afterwards[contingency] = Grid(after, cutoff)
            except Rejected as error:
                raise Rejected(f"plans: after {contingency}, {error}") from None

    def limit(self, name: str) -> Limit | None:
        for contingency, grid in self._afterwards.items():
            for branch in _branches_of([name], contingency):
                if limit := grid.limit(branch):
                    return _after(limit, contingency)
        return super().limit(name)

    def overloaded(
        self, injections: Vector, known: Collection[str] = (), *more: Any, **options: Any
    ) -> list[Limit]:
        found = super().overloaded(injections, known, *more, **options)
        for contingency, grid in self._afterwards.items():
            limits = grid.overloaded(injections, _branches_of(known, contingency), *more, **options)
            found.extend(_after(limit, contingency) for limit in limits)
        return found


def _in_an_emergency(branch: Branch) -> Branch:
    limit = branch.limit if branch.emergency_limit is None else branch.emergency_limit
    return branch.model_copy(update={"limit": limit})


def _after(limit: Limit, contingency: str) -> Limit:
    return replace(limit, name=f"{limit.name} after {contingency}", contingency=contingency)


def _branches_of(constraints: Collection[str], contingency: str) -> set[str]:
    suffix = f" after {contingency}"
    return {name.removesuffix(suffix) for name in constraints if name.endswith(suffix)}
