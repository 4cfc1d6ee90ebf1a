"""The demand for an Ancillary Service in one hour, as the value lost on each MW that goes unmet."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from nodal_rules.commitment.program import Program, Terms, total
from nodal_rules.commitment.records import PlannedService, by_hour
from nodal_rules.curves import Pairs, between
from nodal_rules.errors import Rejected
from nodal_rules.offers.checks import check_curve
from nodal_rules.services import SERVICES, Service

# Settles two ties, and is far below a cent: an offer priced exactly at a need's value is bought, and a free
# offer is not bought beyond the need.
_NUDGE = 1e-6


class Need(NamedTuple):
    row: int
    unmet: list[int]
    procured: Terms
    worth: float
    """Of meeting all of it."""


def area(curve: Pairs) -> float:
    return sum((mw1 - mw0) * (price0 + price1) / 2 for (mw0, price0), (mw1, price1) in pairwise(curve))


def require(program: Program, label: str, procured: Terms, curve: Pairs, met_already: float = 0.0) -> Need:
    """Awards go toward this service alone. They pass the curve's end only where a block is too big."""
    end = max(curve[-1][0], met_already)
    wanted = between(curve, met_already, end)
    unmet = program.segments([(-mw, price + _NUDGE) for mw, price in reversed(wanted)], grouped=True)
    rest = end - met_already
    row = program.row(label, [*procured, *total(unmet)], rest, rest)
    program.slack(row, -1.0, _NUDGE)
    return Need(row, unmet, procured, area(wanted))


def curves_of(
    plan: Sequence[PlannedService], build: Callable[[dict[Service, float]], Mapping[Service, Pairs]]
) -> dict[tuple[Service, int], Pairs]:
    """Each service's demand curve in each hour: the one given, or else the one that `build` makes."""
    rows = by_hour("plan", plan, "service")
    built = cache(lambda quantities: build(dict(zip(SERVICES, quantities, strict=True))))
    curves: dict[tuple[Service, int], Pairs] = {}
    for row in plan:
        check_curve(row.demand_curve or (), f"plan: the demand_curve of {row.service}", falling=True)
        if row.demand_curve and min(row.demand_curve[0].mw, row.demand_curve[-1].price) < 0:
            raise Rejected(f"plan: the demand_curve of {row.service} has a negative MW or price")
        for hour in row.span:
            if row.demand_curve:
                curves[row.service, hour] = row.demand_curve
            elif missing := [service for service in SERVICES if (service, hour) not in rows]:
                raise Rejected(
                    f"plan: {row.service} has no demand_curve in hour {hour}, and none can be built without "
                    f"a row for {missing[0]}; write 0 MW for a service that is not bought"
                )
            else:
                curves[row.service, hour] = built(tuple(rows[name, hour].mw for name in SERVICES))[
                    row.service
                ]
    return curves
