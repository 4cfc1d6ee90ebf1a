"""6.5.7.3(1): one SCED step as a convex program. Each straight piece of a curve is a variable."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf

import numpy as np

from nodal_rules.caps.power_balance import PenaltyStep
from nodal_rules.curves import Pairs
from nodal_rules.dispatch.ancillary import Supply
from nodal_rules.dispatch.market import Market
from nodal_rules.network.grid import Limit
from nodal_rules.optimisation.program import Builder, Program
from nodal_rules.services import Service

# A piece this narrow is a step that rounding has tilted.
_NARROWEST_MW = 1e-7


@dataclass(frozen=True)
class Step:
    program: Program
    limits: Sequence[Limit]
    limit_rows: list[int]
    violations: list[list[int]]
    """The variables by which each limit is exceeded."""
    offered: list[int]
    """The variables that are pieces of offers and bids."""


class Formulation:
    """What both steps share. The first variables are the participants' injections, in their order."""

    def __init__(self, market: Market) -> None:
        self.market, self._builder = market, Builder()
        builder = self._builder
        injections = [builder.variable(inf, lower=-inf) for _ in market.participants]
        self.under = self._penalties(market.under_generation)
        self.over = self._penalties(market.over_generation)
        signs = [1.0] * (len(injections) + len(self.under)) + [-1.0] * len(self.over)
        self.balance_row = builder.row([*injections, *self.under, *self.over], signs, *[market.net_gtbd] * 2)
        self.awards = [self._awards(column, supply) for column, supply in enumerate(market.supplies)]
        """For each participant, the variables that add up to its award of each service."""
        self.service_rows: dict[Service, int] = {}
        for service, curve in market.demand_curves.items():
            sold = [column for awards in self.awards for column in awards.get(service, ())]
            bought = _pieces(builder, curve, sign=-1.0)
            self.service_rows[service] = builder.row(
                sold + bought, [1.0] * len(sold) + [-1.0] * len(bought), 0, 0
            )

    def _penalties(self, steps: Sequence[PenaltyStep]) -> list[int]:
        starts = (0.0, *(step.up_to for step in steps))
        return [
            self._builder.variable(end - start, price)
            for start, (end, price) in zip(starts, steps, strict=False)
        ]

    def _awards(self, injection: int, supply: Supply) -> dict[Service, list[int]]:
        builder = self._builder
        awards: dict[Service, list[int]] = {service: [] for service in supply.capabilities}
        for mw, prices in supply.segments:
            if mw <= 0:
                continue
            linked, reach = [], 0.0
            for service, capability in supply.capabilities.items():
                if service in prices:
                    most = min(mw, capability)
                    linked.append(builder.variable(most, prices[service]))
                    awards[service].append(linked[-1])
                    reach += most
            if reach > mw:
                builder.row(linked, [1.0] * len(linked), -inf, mw)
        for service, columns in awards.items():
            if len(columns) > 1:
                builder.row(columns, [1.0] * len(columns), -inf, supply.capabilities[service])
        for room in supply.rooms:
            columns, weights = [injection], [room.energy]
            for service, blocks in awards.items():
                if service in room.weights:
                    columns += blocks
                    weights += [room.weights[service]] * len(blocks)
            builder.row(columns, weights, -inf, room.most)
        return awards

    def step(self, curves: Sequence[Pairs], limits: Sequence[Limit]) -> Step:
        """The program with these curves, one for each participant, that observes these limits."""
        market, builder = self.market, self._builder.copy()
        offered = [column for awards in self.awards for columns in awards.values() for column in columns]
        for injection, (unit, curve) in enumerate(zip(market.participants, curves, strict=True)):
            pieces = _pieces(builder, curve)
            builder.row([injection, *pieces], [1.0] + [-1.0] * len(pieces), unit.low, unit.low)
            offered += pieces
        rows, violations = [], []
        for limit in limits:
            factors, cap = limit.shift_factors @ market.spread, market.shadow_price_cap(limit)
            signs = [] if cap == inf else [-1.0, 1.0]
            violations.append([builder.variable(inf, cap) for _ in signs])
            columns = np.flatnonzero(np.abs(factors) > 1e-12)
            bounds = limit.lowest - limit.fixed_flow, limit.mw - limit.fixed_flow
            rows.append(
                builder.row(columns.tolist() + violations[-1], factors[columns].tolist() + signs, *bounds)
            )
        return Step(builder.program(), limits, rows, violations, offered)


def _pieces(builder: Builder, curve: Pairs, sign: float = 1.0) -> list[int]:
    return builder.variables(
        (sign * price0, abs(price1 - price0) / (mw1 - mw0), 0.0, mw1 - mw0)
        for (mw0, price0), (mw1, price1) in pairwise(curve)
        if mw1 - mw0 > _NARROWEST_MW
    )
