"""DC power flow and Shift Factors, from one sparse factorisation."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from nodal_rules.errors import Rejected
from nodal_rules.network.records import Branch

Vector = NDArray[np.float64]
Indices = NDArray[np.intp]

BASE_MVA = 100.0


class PowerFlow:
    """Any imbalance of the injections is withdrawn at the `reference`, whose weights add up to one."""

    def __init__(self, buses: Mapping[str, int], branches: Sequence[Branch], reference: Vector) -> None:
        for branch in branches:
            for end in (branch.from_bus, branch.to_bus):
                if end not in buses:
                    raise Rejected(f"branches: {branch.name} ends at bus {end}, which is not among the buses")
            if branch.from_bus == branch.to_bus:
                raise Rejected(f"branches: {branch.name} has both ends at bus {branch.to_bus}")
            if branch.reactance == 0:
                raise Rejected(f"branches: {branch.name} has no reactance; merge its buses or give it one")
        self._names, self._reference = list(buses), reference
        self._ends = ends = np.array([(buses[branch.from_bus], buses[branch.to_bus]) for branch in branches])
        self._incidence = sparse.csr_array(
            (np.tile([1.0, -1.0], len(ends)), ends.ravel(), np.arange(0, ends.size + 1, 2)),
            shape=(len(ends), len(buses)),
        )
        if island := self.island():
            raise Rejected(f"branches: no branch joins the island of {island} to the rest of the network")
        self._susceptance = susceptance = np.array([1 / branch.reactance for branch in branches])
        self._angle_to_flow = (sparse.diags_array(susceptance) @ self._incidence).tocsr()
        self._shift = -BASE_MVA * susceptance * np.radians([branch.phase_shift for branch in branches])
        try:
            self._factors = splu((self._incidence.T @ self._angle_to_flow).tocsc()[1:, 1:])
        except RuntimeError:
            raise Rejected("branches: their reactances cancel, so the flows have no one solution") from None

    def island(self, lost: Sequence[int] = ()) -> str:
        """The buses outside the largest connected part once these branches are lost, or nothing."""
        start, end = np.delete(self._ends, list(lost), axis=0).T
        joined = sparse.csr_array((np.ones(len(start)), (start, end)), shape=(len(self._names),) * 2)
        _, part = connected_components(joined, directed=False)
        outside = [self._names[bus] for bus in np.flatnonzero(part != np.bincount(part).argmax())]
        more = f" and {len(outside) - 5} more" if len(outside) > 5 else ""
        return ", ".join(f"bus {name}" for name in outside[:5]) + more

    def _across(self, branches: Sequence[int]) -> Vector:
        """A column for each branch: one MW in at its first bus, and out at its second."""
        injections = np.zeros((len(self._names), len(branches)))
        injections[self._ends[list(branches)].T, np.arange(len(branches))] = [[1.0], [-1.0]]
        return injections

    def _angles(self, injections: Vector) -> Vector:
        angles = np.zeros(injections.shape)
        angles[1:] = self._factors.solve(injections[1:])
        return angles

    def flows(self, injections: Vector) -> Vector:
        """Each branch's MW, from its first bus to its second."""
        balanced = injections - injections.sum() * self._reference - self._incidence.T @ self._shift
        return np.asarray(self._angle_to_flow @ self._angles(balanced) + self._shift)

    def shift_factors(self, branches: Sequence[int]) -> Vector:
        """A row for each branch: its flow per MW injected at each bus and withdrawn at the reference."""
        factors = self._angles(self._across(branches) * self._susceptance[list(branches)]).T
        return np.asarray(factors - (factors @ self._reference)[:, None])

    def outage_factors(self, lost: Sequence[int]) -> Vector | None:
        """The share of each lost branch's flow (columns) that each branch takes up. None for an island."""
        transfers = self._angle_to_flow @ self._angles(self._across(lost))
        elsewhere = np.eye(len(lost)) - transfers[list(lost)]
        if abs(np.linalg.det(elsewhere)) < 1e-6 and self.island(lost):
            return None
        factors = transfers @ np.linalg.inv(elsewhere)
        factors[list(lost)] = -np.eye(len(lost))
        return np.asarray(factors)
