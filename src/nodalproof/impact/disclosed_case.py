"""Turns a disclosed SCED run into a case that the reference can dispatch under other rules."""

from collections import Counter
from itertools import accumulate
from typing import NamedTuple

from nodal_rules import Rejected, Rulebook
from nodal_rules.clock import operating_day
from nodal_rules.curves import Pairs, Point
from nodal_rules.dispatch.case import Kind, Resource, ScedCase
from nodal_rules.dispatch.participants import participant
from nodal_rules.dispatch.statuses import HELD, OFF_LINE
from nodal_rules.offers.caps import real_time_offer_cap
from nodal_rules.offers.proxy_parameters import RUC_OFFER_FLOOR
from nodalproof.market.disclosures import Disclosed, ScedRun

_KINDS: dict[str, Kind] = {"WIND": "irr", "PVGR": "irr", "ESR": "esr"}
_BUS = "ERCOT"
# The disclosed dispatch limits already allow for an ESR's State of Charge.
_AMPLE_MWH = 1e6
_ROUNDING = 0.05


class Rebuilt(NamedTuple):
    resources: list[Resource]
    rows: list[Disclosed]
    """The row of each of `resources`. Every other Resource stays at its disclosed Base Point."""
    fallbacks: Counter[str]


def dispatchable(run: ScedRun, both: tuple[Rulebook, Rulebook]) -> Rebuilt:
    """The Resources with room to move, each in a form that both rulebooks accept."""
    rebuilt = Rebuilt([], [], Counter())
    for row in run.resources:
        if row.status in HELD or row.status in OFF_LINE:
            continue
        if row.base_point is None or row.ldl is None or row.hdl is None:
            rebuilt.fallbacks["held"] += 1
        elif row.hdl - row.ldl > _ROUNDING:
            resource = _resource(row, both[0].rtc and both[1].rtc)
            if not _accepted(resource, both) and row.curve:
                published = {"offer": _rising(row.curve), "status": "ON", "qse_committed_hsl": None}
                resource = resource.model_copy(update=published)
                rebuilt.fallbacks["published curve"] += 1
            elif not _accepted(resource, both):
                rebuilt.fallbacks["held"] += 1
                continue
            rebuilt.resources.append(resource)
            rebuilt.rows.append(row)
    return rebuilt


def case_of(rebuilt: Rebuilt, rules: Rulebook) -> ScedCase:
    """GTBD is what ERCOT dispatched them to. An offer above the cap is taken to come in again at the cap."""
    cap = real_time_offer_cap(rules)
    resources = (
        resource.model_copy(
            update={"offer": tuple(Point(mw, min(price, cap)) for mw, price in resource.offer)}
        )
        if resource.offer and resource.offer[-1].price > cap
        else resource
        for resource in rebuilt.resources
    )
    gtbd = sum(min(max(row.base_point or 0, row.ldl or 0), row.hdl or 0) for row in rebuilt.rows)
    return ScedCase.model_construct(gtbd=gtbd, resources=tuple(resources))


def _resource(row: Disclosed, rtc: bool) -> Resource:
    assert row.ldl is not None and row.hdl is not None
    kind = _KINDS.get(row.type, "non_irr")
    lsl = row.ldl if row.lsl is None else row.lsl
    hsl = max(row.hdl if row.hsl is None else row.hsl, lsl)
    storage = kind == "esr" and rtc
    return Resource.model_validate(
        {
            "name": row.name,
            "bus": _BUS,
            "kind": kind if storage or kind == "irr" else "non_irr",
            "status": "ONRUC" if row.status == "ONRUC" and kind != "esr" else "ON",
            "lsl": lsl,
            "hsl": hsl,
            "ldl": row.ldl,
            "hdl": row.hdl,
            "offer": _rising(row.offer) or None,
            "output_schedule": row.output_schedule,
            "qse_committed_hsl": _transition(row, lsl, hsl),
            **({"soc": _AMPLE_MWH, "min_soc": 0, "max_soc": 2 * _AMPLE_MWH} if storage else {}),
        }
    )


def _rising(curve: Pairs) -> tuple[Point, ...]:
    """Rounding in the report can leave a point a little behind the one before."""
    return tuple(
        accumulate(map(Point._make, curve), lambda a, b: Point(max(a.mw, b.mw), max(a.price, b.price)))
    )


def _transition(row: Disclosed, lsl: float, hsl: float) -> float | None:
    """The report does not say that RUC only enlarged a Combined Cycle Train, but ERCOT's curve shows it."""
    if row.status != "ONRUC" or not row.type.startswith("CC") or not row.offer:
        return None
    floor = Rulebook(operating_day(row.time))[RUC_OFFER_FLOOR]
    below = [mw for mw, price in row.curve if price < floor - _ROUNDING]
    return below[-1] if below and lsl <= below[-1] < hsl else None


def _accepted(resource: Resource, both: tuple[Rulebook, Rulebook]) -> bool:
    if resource.offer and resource.status == "ON":
        return True
    case = ScedCase.model_construct(gtbd=0, resources=(resource,))
    try:
        for rules in both:
            participant(resource, case, False, 0, rules)
    except Rejected:
        return False
    return True
