"""4.5.1(2): the Day-Ahead Simultaneous Feasibility Test."""

from typing import TYPE_CHECKING, Literal

from pydantic import Field

from nodal_rules.commitment.records import Hour, Span, Topology, tidy
from nodal_rules.day_ahead.parameters import KNOWN_FROM
from nodal_rules.network.records import Name
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW

if TYPE_CHECKING:
    from nodal_rules.network.grid import Grid
    from nodal_rules.network.power_flow import Vector


class Crr(Span):
    kind: Literal["obligation", "option"] = "obligation"
    source: Name
    sink: Name
    mw: NonNegativeMW = Field(title="MW")


class CrrHoldings(Topology):
    crrs: tuple[Crr, ...] = Field(title="CRRs", min_length=1)


class Oversold(Record):
    row_key = ("constraint", "hour")

    constraint: Name
    hour: Hour
    mw: MW = Field(title="MW", description="In the worse direction.")


class OversoldQuantities(Record):
    oversold: tuple[Oversold, ...] = Field(
        title="oversold quantities", description="No row where there is room."
    )


def _reach(grid: "Grid", options: "Vector") -> float:
    """The most that Options can add to a branch: their flow on it, and on those that a contingency loses."""
    if not grid.network.branches or not len(options):
        return 0.0
    idle = grid.power_flow.flows(0 * options[0])
    loads = sum((abs(grid.power_flow.flows(path) - idle) for path in options), start=0 * idle)
    on = dict(zip((branch.name for branch in grid.network.branches), loads, strict=True))
    lost = [sum(on[name] for name in row.branches) for row in grid.network.contingencies]
    return float(max(on.values()) + max([*on.values(), *lost]))


@operation("the CRRs are tested for simultaneous feasibility", known_from=KNOWN_FROM)
def oversold_crrs(holdings: CrrHoldings, rules: Rulebook) -> OversoldQuantities:
    """4.5.1(2): by how much the CRRs together overload each constraint in each hour.

    Obligations net against one another. An Option counts only in the direction that it loads.
    """
    import numpy as np

    from nodal_rules.commitment.system import hourly_grids
    from nodal_rules.day_ahead.points import aggregates

    points, crrs = aggregates(holdings), holdings.crrs
    hours = sorted({hour for crr in crrs for hour in crr.span})
    grids = hourly_grids(
        holdings, hours, [e for crr in crrs for e in (crr.source, crr.sink) if e not in points]
    )
    buses = grids[hours[0]].buses
    paths = np.zeros((len(crrs), len(buses)))
    for path, crr in zip(paths, crrs, strict=True):
        for end, mw in (crr.source, crr.mw), (crr.sink, -crr.mw):
            for bus, share in points.get(end, {end: 1.0}).items():
                path[buses[bus]] += share * mw
    rows = []
    for hour, grid in grids.items():
        obligations, options = (
            paths[[crr.kind == kind and hour in crr.span for crr in crrs]]
            for kind in ("obligation", "option")
        )
        net = obligations.sum(axis=0)
        for limit in (*grid.given, *grid.overloaded(net, most=None, margin=_reach(grid, options))):
            flow, impacts = limit.flow(net), options @ limit.shift_factors
            forward, backward = flow + impacts.clip(min=0).sum(), flow + impacts.clip(max=0).sum()
            if (excess := tidy(max(forward - limit.mw, limit.lowest - backward))) > 0:
                rows.append(Oversold(constraint=limit.name, hour=hour, mw=excess))
    return OversoldQuantities(oversold=tuple(rows))
