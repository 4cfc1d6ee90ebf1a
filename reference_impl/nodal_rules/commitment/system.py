"""A program with a power balance in each hour, and the network limits that its solutions have run into."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import NamedTuple, Self, TypeVar

import numpy as np

from nodal_rules.commitment.program import Program, Terms, Vector, total, value
from nodal_rules.commitment.records import Study, Topology
from nodal_rules.errors import Rejected
from nodal_rules.network.grid import Grid, Limit
from nodal_rules.network.records import Network

N = TypeVar("N", bound=Network)
Weights = Mapping[str, float]
"""A place, as the share of each bus. With none, it is the distributed load reference."""

# The cutoff of Attachment P is SCED's. This one only drops the noise of the factorisation.
_CUTOFF = 1e-9


class Penalties(NamedTuple):
    under_generation: float
    over_generation: float
    overload: Callable[[Limit], float]


class Monitored(NamedTuple):
    limit: Limit
    row: int
    excess: Terms


class System:
    def __init__(self, study: Study, hours: range, buses: Iterable[str], penalties: Penalties) -> None:
        """A bus's load is only its weight here: what is served comes from bids or from the forecast."""
        self.program, self.hours, self._penalties = Program(), hours, penalties
        self.grids = hourly_grids(study, hours, list(buses))
        self.buses = self.grids[hours[0]].buses
        self.balance = {hour: self.program.row(f"hour {hour}: power balance", [], 0.0, 0.0) for hour in hours}
        self.under = {h: self.program.slack(self.balance[h], 1.0, penalties.under_generation) for h in hours}
        self.over = {h: self.program.slack(self.balance[h], -1.0, penalties.over_generation) for h in hours}
        self.limits: dict[int, dict[str, Monitored]] = {hour: {} for hour in hours}
        self._injections: dict[int, list[tuple[int, int, float]]] = {hour: [] for hour in hours}
        self.overload_cap: int | None = None
        """A row that every MW of overload enters, once one is set."""
        self.overload_cost: float | None = None
        """In place of the penalties, while another objective stands."""
        for hour in hours:
            for limit in self.grids[hour].given:
                self.monitor(hour, limit)

    def copy(self) -> Self:
        other = copy(self)
        other.program = self.program.copy()
        other.limits = {hour: dict(limits) for hour, limits in self.limits.items()}
        other._injections = {hour: list(entries) for hour, entries in self._injections.items()}
        return other

    def minimise(self, terms: Terms, overload_cost: float = 0.0) -> None:
        self.program.minimise([*terms, *((column, overload_cost) for column, _ in self.overloads())])
        self.overload_cost = overload_cost

    def overloads(self) -> Terms:
        return [term for limits in self.limits.values() for known in limits.values() for term in known.excess]

    def inject(self, hour: int, place: Weights, terms: Terms) -> None:
        entries = self.program.entries
        entries += [(self.balance[hour], column, mw) for column, mw in terms if mw]
        spread = [
            (self.buses[bus], column, share * mw) for bus, share in place.items() for column, mw in terms
        ]
        self._injections[hour] += spread
        for limit, row, _ in self.limits[hour].values():
            entries += [(row, column, limit.shift_factors[bus] * mw) for bus, column, mw in spread]

    def withdraw(self, hour: int, place: Weights, mw: float) -> None:
        """Load that must be served."""
        self.inject(hour, place, [(self.program.column(mw, lower=mw), -1.0)])

    def monitor(self, hour: int, limit: Limit) -> Monitored:
        if limit.name not in self.limits[hour]:
            factors = limit.shift_factors.tolist()
            flow = [(column, factors[bus] * mw) for bus, column, mw in self._injections[hour]]
            sides = limit.lowest - limit.fixed_flow, limit.mw - limit.fixed_flow
            row = self.program.row(f"hour {hour}: the limit of {limit.name}", flow, *sides)
            cost = self._penalties.overload(limit) if self.overload_cost is None else self.overload_cost
            signs = (-1.0, 1.0) if np.isfinite(limit.lowest) else (-1.0,)
            excess = total(self.program.slack(row, sign, cost) for sign in signs)
            if self.overload_cap is not None:
                self.program.entries += [(self.overload_cap, *term) for term in excess]
            self.limits[hour][limit.name] = Monitored(limit, row, excess)
        return self.limits[hour][limit.name]

    def injections(self, hour: int, solution: Vector) -> Vector:
        by_bus = np.zeros(len(self.buses))
        if entries := self._injections[hour]:
            buses, columns, shares = zip(*entries, strict=True)
            np.add.at(by_bus, list(buses), solution[list(columns)] * shares)
        return by_bus

    def secure(self, solution: Vector) -> bool:
        """Whether the solution overloads no branch that was not watched. Those that it does, now are."""
        found = [
            (hour, limit)
            for hour, grid in self.grids.items()
            if grid.network.branches
            for limit in grid.overloaded(self.injections(hour, solution), self.limits[hour])
        ]
        for hour, limit in found:
            self.monitor(hour, limit)
        return not found

    def flows(self, solution: Vector) -> Iterator[tuple[int, Monitored, float, float]]:
        """Each watched limit with its hour, its flow and its violation."""
        for hour, limits in self.limits.items():
            injections = self.injections(hour, solution) if limits else np.zeros(0)
            for known in limits.values():
                yield hour, known, known.limit.flow(injections), value(known.excess, solution)

    def lmps(self, hour: int, duals: Vector) -> Vector:
        """System Lambda, less each Shadow Price times the bus's Shift Factor."""
        prices = np.full(len(self.buses), duals[self.balance[hour]])
        for limit, row, _ in self.limits[hour].values():
            prices += duals[row] * limit.shift_factors
        return prices


def without_branches(network: N, lost: frozenset[str]) -> N:
    kept = (
        row.model_copy(update={"branches": tuple(name for name in row.branches if name not in lost)})
        for row in network.contingencies
    )
    branches = tuple(branch for branch in network.branches if branch.name not in lost)
    return network.model_copy(
        update={"branches": branches, "contingencies": tuple(row for row in kept if row.branches)}
    )


def hourly_grids(study: Topology, hours: Sequence[int], buses: list[str]) -> dict[int, Grid]:
    """The planned topology of each hour. Hours that share one share its factorisation."""
    for bus in study.buses:
        if bus.load < 0:
            raise Rejected(f"buses: the load at {bus.name} is a distribution factor, and cannot be negative")
    names = {branch.name for branch in study.branches}
    if unknown := sorted({outage.branch for outage in study.branch_outages} - names):
        raise Rejected(f"branch_outages: {unknown[0]} is not among the branches")
    if study.buses and (unknown := sorted(set(buses) - {bus.name for bus in study.buses})):
        raise Rejected(f"buses: {unknown[0]} is used, but is not an energized bus, a Hub or a Load Zone")
    lost = {h: frozenset(out.branch for out in study.branch_outages if h in out.span) for h in hours}
    if names and names in map(set, lost.values()):
        raise Rejected("branch_outages: they leave no branch in service")
    grids = {out: Grid(without_branches(study, out), _CUTOFF, buses) for out in set(lost.values())}
    return {hour: grids[lost[hour]] for hour in hours}
