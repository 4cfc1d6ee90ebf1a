"""6.5.7.3(1): one SCED step as a convex program. Each straight piece of a curve is a variable."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from math import inf
from typing import NamedTuple

import numpy as np
from scipy import sparse

from nodal_rules.caps.power_balance import PenaltyStep
from nodal_rules.curves import Pairs
from nodal_rules.dispatch.ancillary import Supply
from nodal_rules.dispatch.market import Market
from nodal_rules.network.grid import Limit
from nodal_rules.optimisation.program import Builder, Indices, Program, Region, Vector
from nodal_rules.services import Service

# A piece this narrow is a step, and one this flat is level, that rounding has tilted.
_NARROWEST_MW, _LEAST_RISE = 1e-7, 1e-10


@dataclass(frozen=True)
class Step:
    program: Program
    limits: Sequence[Limit]
    limit_rows: list[int]
    violations: list[list[int]]
    """The variables by which each limit is exceeded."""
    offered: Indices
    """The variables that are pieces of offers and bids."""


class Formulation:
    """What both steps share. The first variables are the participants' injections, in their order."""

    def __init__(self, market: Market) -> None:
        self.market, self._builder = market, Builder(free=len(market.participants))
        builder, injections = self._builder, range(len(market.participants))
        self.under = self._penalties(market.under_generation)
        self.over = self._penalties(market.over_generation)
        signs = [1.0] * (len(injections) + len(self.under)) + [-1.0] * len(self.over)
        self.balance_row = builder.row([*injections, *self.under, *self.over], signs, *[market.net_gtbd] * 2)
        self.sold: dict[Service, tuple[list[int], list[int]]] = {s: ([], []) for s in market.demand_curves}
        """For each service, the participant of each variable that is awarded, and that variable."""
        self.awards = [
            self._awards(n, each) if each.capabilities or each.rooms else {}
            for n, each in enumerate(market.supplies)
        ]
        """For each participant, the variables that add up to its award of each service."""
        sellers, bought = builder.program(), _pieces(list(market.demand_curves.values()))
        sold = [columns for _, columns in self.sold.values()]
        self._offered = np.fromiter(chain.from_iterable(sold), int)
        self._shared = _summed(sellers, sold, bought._replace(price=-bought.price), [0.0] * len(sold))
        first = len(sellers.region.row_lower)
        self.service_rows = {service: row for row, service in enumerate(self.sold, first)}

    def _penalties(self, steps: Sequence[PenaltyStep]) -> list[int]:
        starts = (0.0, *(step.up_to for step in steps))
        return [
            self._builder.variable(end - start, price)
            for start, (end, price) in zip(starts, steps, strict=False)
        ]

    def _awards(self, injection: int, supply: Supply) -> dict[Service, list[int]]:
        variable, row, (capabilities, segments, rooms) = self._builder.variable, self._builder.row, supply
        awards: dict[Service, list[int]] = {service: [] for service in capabilities}
        for mw, prices in segments:
            if mw <= 0:
                continue
            linked, reach = [], 0.0
            for service, capability in capabilities.items():
                if service in prices:
                    most = capability if capability < mw else mw
                    linked.append(column := variable(most, prices[service]))
                    awards[service].append(column)
                    reach += most
            if reach > mw:
                row(linked, [1.0] * len(linked), -inf, mw)
        for service, columns in awards.items():
            sellers, sold = self.sold[service]
            sellers += [injection] * len(columns)
            sold += columns
            if len(columns) > 1:
                row(columns, [1.0] * len(columns), -inf, capabilities[service])
        for energy, shares, most in rooms:
            columns, weights = [injection], [energy]
            for service, blocks in awards.items():
                if service in shares:
                    columns += blocks
                    weights += [shares[service]] * len(blocks)
            row(columns, weights, -inf, most)
        return awards

    def step(self, curves: Sequence[Pairs], limits: Sequence[Limit]) -> Step:
        """The program with these curves, one for each participant, that observes these limits."""
        lows = [unit.low for unit in self.market.participants]
        program = _summed(
            self._shared, [(injection,) for injection in range(len(lows))], _pieces(curves), lows
        )
        offered = np.concatenate([self._offered, np.arange(len(self._shared.cost), len(program.cost))])
        return self.observing(Step(program, [], [], [], offered), limits)

    def observing(self, step: Step, limits: Sequence[Limit]) -> Step:
        """The step with these limits too. Their variables and rows come after all that it had."""
        if not limits:
            return step
        market, size, rows = self.market, len(step.program.cost), len(step.program.region.row_lower)
        factors = np.array([limit.shift_factors for limit in limits]) @ market.spread
        caps = np.array([market.shadow_price_cap(limit) for limit in limits])
        # A limit with a cap has two variables, by which the flow can lie above it and below it.
        soft = np.flatnonzero(caps < inf).repeat(2)
        added, none = size + np.arange(len(soft)), np.zeros(len(soft))
        row, column = np.nonzero(np.abs(factors) > 1e-12)
        matrix = sparse.csr_array(
            (
                np.concatenate([factors[row, column], np.resize([-1.0, 1.0], len(soft))]),
                (np.concatenate([row, soft]), np.concatenate([column, added])),
            ),
            shape=(len(limits), size + len(soft)),
        )
        lowest, most, fixed = np.array([(limit.lowest, limit.mw, limit.fixed_flow) for limit in limits]).T
        more = Region(none, none + inf, matrix, lowest - fixed, most - fixed)
        return Step(
            step.program.extended(caps[soft], none, more),
            [*step.limits, *limits],
            [*step.limit_rows, *range(rows, rows + len(limits))],
            [*step.violations, *(added[soft == n].tolist() for n in range(len(limits)))],
            step.offered,
        )


class _Pieces(NamedTuple):
    curve: Indices
    """To which of the curves each belongs."""
    mw: Vector
    price: Vector
    """At its start."""
    slope: Vector


def _pieces(curves: Sequence[Pairs]) -> _Pieces:
    mw, price = np.fromiter(chain.from_iterable(chain.from_iterable(curves)), float).reshape(-1, 2).T
    curve, width = np.arange(len(curves)).repeat(list(map(len, curves))), np.diff(mw)
    at = np.flatnonzero((width > _NARROWEST_MW) & (np.diff(curve) == 0))
    rise = np.abs(np.diff(price)[at])
    return _Pieces(curve[at], width[at], price[at], np.where(rise > _LEAST_RISE, rise, 0.0) / width[at])


def _summed(program: Program, sums: Sequence[Sequence[int]], pieces: _Pieces, bases: list[float]) -> Program:
    """Adds the pieces, and for each curve a row: the sum of some variables is its base plus its pieces."""
    size, count = len(program.cost), len(pieces.mw)
    rows = np.arange(len(sums)).repeat(list(map(len, sums)))
    columns = np.fromiter(chain.from_iterable(sums), int)
    places = np.concatenate([rows, pieces.curve]), np.concatenate([columns, size + np.arange(count)])
    signs = np.concatenate([np.ones(len(rows)), -np.ones(count)])
    matrix, base = sparse.csr_array((signs, places), shape=(len(sums), size + count)), np.array(bases)
    return program.extended(
        pieces.price, pieces.slope, Region(np.zeros(count), pieces.mw, matrix, base, base)
    )
