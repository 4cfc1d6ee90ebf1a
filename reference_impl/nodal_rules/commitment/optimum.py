"""What this process has proved of a case's best objective, so that a judge need not search for it again."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from functools import lru_cache
from math import inf
from typing import NamedTuple

from nodal_rules.commitment.records import Study
from nodal_rules.commitment.solving import Budget, Cleared, relax
from nodal_rules.commitment.system import System
from nodal_rules.rulebook import Rulebook


class Proof(NamedTuple):
    """The least cost lies from `bound` to `cost`."""

    cost: float
    bound: float
    timed_out: bool = False
    widened: System | None = None
    """The program that was searched, where RUC's last resorts made it another."""

    @classmethod
    def of(cls, best: Cleared, widened: System | None = None) -> "Proof":
        return cls(best.solution.cost, best.bound, best.timed_out, widened)


@lru_cache(maxsize=16)
def _proofs(program: bytes, rules: Rulebook) -> dict[float | None, Proof]:
    """By the gap of the search, or None for the relaxation. `strength` empties it around each fault."""
    return {}


class Optimum:
    """The reference only adds to what is known here. It never answers from it.

    The program is part of the key, so a reference whose rules were tampered with proves nothing to a judge
    that builds the sound one. Make this before anything solves `system` or adds to it.
    """

    def __init__(self, study: Study, rules: Rulebook, system: System) -> None:
        self._study, self._system = study, system
        stated = pickle.dumps((study.model_dump_json(), vars(system.program)))
        self._known = _proofs(hashlib.sha256(stated).digest(), rules)

    def keep(self, proof: Proof) -> None:
        if not proof.timed_out:
            self._known[self._study.gap] = proof

    def searched(self, gap: float, search: Callable[[float], Proof]) -> Proof:
        proof = self._known.get(gap) or search(gap)
        if not proof.timed_out:
            self._known[gap] = proof
        return proof

    def proofs(self, search: Callable[[float], Proof], relaxed: bool = True) -> Iterator[Proof]:
        """Ever closer and dearer ones, down to a gap of zero. `relaxed`: the relaxation's bound holds."""
        gap = self._study.gap
        if relaxed and gap and gap not in self._known:
            if None not in self._known:
                self._known[None] = Proof(inf, relax(self._system.copy(), Budget.of(self._study)).bound)
            yield self._known[None]
        for closer in dict.fromkeys((gap, gap / 10, 0.0)):
            yield self.searched(closer, search)
