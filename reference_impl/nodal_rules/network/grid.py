"""The limits that a network sets on injections, found as a dispatch runs into them.

An optimiser starts from `Grid.given`, solves, adds `Grid.overloaded(...)`, and repeats until that is empty.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from nodal_rules.errors import Rejected
from nodal_rules.network.power_flow import PowerFlow, Vector
from nodal_rules.network.records import Branch, Constraint, Network, require_unique

# A flow this far over its limit is solver noise.
_NOISE_MW = 1e-6


@dataclass(frozen=True, eq=False)
class Limit:
    """`flow(injections)` may not exceed `mw`, nor, on a branch, fall below `-mw`."""

    name: str
    mw: float
    shift_factors: Vector
    """One for each of `Grid.buses`."""
    fixed_flow: float
    """What phase shifters and fixed injections add."""
    contingency: str | None
    element: Branch | Constraint

    @property
    def lowest(self) -> float:
        return -self.mw if isinstance(self.element, Branch) else -np.inf

    def flow(self, injections: Vector) -> float:
        return float(self.shift_factors @ injections) + self.fixed_flow


class _State(NamedTuple):
    """The base case, or the network after a contingency."""

    contingency: str | None
    lost: list[int]
    outage_factors: Vector


class Grid:
    """Injections are MW by bus, in the order of `buses`. The load that they serve is the reference."""

    def __init__(self, network: Network, cutoff: float, used: Iterable[str] = ()) -> None:
        """Shift Factors smaller than `cutoff` count as zero. `used` are buses that the caller refers to."""
        require_unique("buses", (bus.name for bus in network.buses))
        elements: tuple[Branch | Constraint, ...] = (*network.branches, *network.constraints)
        require_unique("branches, constraints", (element.name for element in elements))
        require_unique("contingencies", (contingency.name for contingency in network.contingencies))
        if network.branches and not network.buses:
            raise Rejected("buses: a network of branches needs its buses, with their load")
        named = chain(used, *(constraint.shift_factors for constraint in network.constraints))
        names = dict.fromkeys([bus.name for bus in network.buses] or named)
        self.buses = {name: position for position, name in enumerate(names)}
        self.network, self._cutoff = network, cutoff
        self.given = [self._given(constraint) for constraint in network.constraints]
        self._branches = {branch.name: position for position, branch in enumerate(network.branches)}
        self._states: dict[str | None, _State] = {}
        if network.branches:
            self._load = load = np.array([bus.load for bus in network.buses])
            weights = np.maximum(load, 0) if load.max() > 0 else np.ones(len(load))
            self.power_flow = PowerFlow(self.buses, network.branches, weights / weights.sum())
            self._fixed_flows = self.power_flow.flows(-load)
            self._normal = np.array([np.inf if b.limit is None else b.limit for b in network.branches])
            emergency = np.array([b.emergency_limit for b in network.branches], dtype=float)
            self._emergency = np.where(np.isnan(emergency), self._normal, emergency)
            self._states[None] = _State(None, [], np.zeros((len(network.branches), 0)))
        self._states |= {state.contingency: state for state in self._contingencies()}

    def _given(self, constraint: Constraint) -> Limit:
        factors = np.zeros(len(self.buses))
        try:
            places = list(map(self.buses.__getitem__, constraint.shift_factors))
        except KeyError as bus:
            raise Rejected(
                f"constraints: {constraint.name} names bus {bus.args[0]}, which is not among the buses"
            ) from None
        factors[places] = list(constraint.shift_factors.values())
        return Limit(
            constraint.name, constraint.limit, self._cut(factors), 0.0, constraint.contingency, constraint
        )

    def _cut(self, factors: Vector) -> Vector:
        """Attachment P 3.3: a Shift Factor below the cutoff is ignored."""
        return np.where(np.abs(factors) < self._cutoff, 0.0, factors)

    def _contingencies(self) -> Iterator[_State]:
        for contingency in self.network.contingencies:
            if unknown := [name for name in contingency.branches if name not in self._branches]:
                raise Rejected(f"contingencies: {contingency.name} loses {unknown[0]}, which is no branch")
            lost = sorted({self._branches[name] for name in contingency.branches})
            if (factors := self.power_flow.outage_factors(lost)) is None:
                island = self.power_flow.island(lost)
                raise Rejected(f"contingencies: {contingency.name} makes an island of {island}")
            if self.network.n_minus_1 and contingency.name in self._branches:
                raise Rejected(f"contingencies: N-1 screening takes the name {contingency.name}")
            yield _State(contingency.name, lost, factors)
        for name, position in self._branches.items() if self.network.n_minus_1 else ():
            if (factors := self.power_flow.outage_factors([position])) is not None:
                yield _State(name, [position], factors)

    def _limits(self, state: _State) -> Vector:
        return self._normal if state.contingency is None else self._emergency

    def _limit(self, position: int, state: _State) -> Limit:
        branch, involved = self.network.branches[position], [position, *state.lost]
        shares = np.array([1.0, *state.outage_factors[position]])
        return Limit(
            _constraint_name(branch, state),
            float(self._limits(state)[position]),
            self._cut(shares @ self.power_flow.shift_factors(involved)),
            float(shares @ self._fixed_flows[involved]),
            state.contingency,
            branch,
        )

    def limit(self, name: str) -> Limit | None:
        """The constraint of this name, if there is one."""
        if name in self._branches:
            return self._limit(self._branches[name], self._states[None])
        for contingency, state in self._states.items():
            branch = name.removesuffix(f" after {contingency}")
            if contingency and branch in self._branches:
                return self._limit(self._branches[branch], state)
        return next((limit for limit in self.given if limit.name == name), None)

    def overloaded(
        self,
        injections: Vector,
        known: Collection[str] = (),
        competitive_only: bool = False,
        most: int | None = 100,
        margin: float = -_NOISE_MW,
    ) -> list[Limit]:
        """Branch limits, other than those `known`, that the flow comes within `margin` MW of. Worst first."""
        if not self._states:
            return []
        flows = self.power_flow.flows(injections - self._load)
        # The cutoff moves a flow by at most this much.
        doubt = self._cutoff * np.abs(injections).sum()
        suspects = []
        for state in self._states.values():
            excess = np.abs(flows + state.outage_factors @ flows[state.lost]) - self._limits(state)
            suspects += [(excess[at], at, state) for at in np.flatnonzero(excess > -margin - doubt).tolist()]
        # Each branch's worst contingency goes first, since relieving it tends to relieve the others.
        first: dict[int, _State] = {}
        rest = []
        for _, position, state in sorted(suspects, key=lambda suspect: -suspect[0]):
            branch = self.network.branches[position]
            if _constraint_name(branch, state) in known or (competitive_only and not branch.competitive):
                continue
            if first.setdefault(position, state) is not state:
                rest.append((position, state))
        for batch in ([*first.items(), *rest],) if most is None else (list(first.items()), rest):
            limits = (self._limit(position, state) for position, state in batch)
            over = (limit for limit in limits if abs(limit.flow(injections)) - limit.mw > -margin)
            if found := list(islice(over, most)):
                return found
        return []


def _constraint_name(branch: Branch, state: _State) -> str:
    return branch.name if state.contingency is None else f"{branch.name} after {state.contingency}"
