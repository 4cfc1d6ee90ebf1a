"""What SCED makes of each Resource: its range, its curve and where it injects.

All is in MW of injection. A CLR's consumption is negative there, and its bid is an offer to consume less.
"""

from typing import NamedTuple

from nodal_rules.curves import Pairs, between
from nodal_rules.dispatch import parameters as p
from nodal_rules.dispatch import statuses
from nodal_rules.dispatch.case import LOAD_KINDS, Resource, ScedCase
from nodal_rules.dispatch.limits import Limits, Telemetry, esr_limits, generation_limits, load_limits
from nodal_rules.dispatch.mitigation import Mitigation, mitigation_of, mitigation_variable
from nodal_rules.errors import Rejected
from nodal_rules.offers.bids import clr_curve
from nodal_rules.offers.checks import check_limits
from nodal_rules.offers.proxy import generation_curve, ruc_curve
from nodal_rules.offers.proxy_operations import PROXY_TABLES_KNOWN_FROM
from nodal_rules.offers.storage import esr_curve
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on


class Participant(NamedTuple):
    resource: Resource
    low: float = 0.0
    high: float = 0.0
    """`low` and `high` are the dispatch limits."""
    floor: float = 0.0
    ceiling: float = 0.0
    """`floor` and `ceiling` bound the injection together with the Ancillary Service awards."""
    curve: Pairs = ()
    """From `low` to `high`. Empty when they are equal."""
    mitigation: Mitigation | None = None
    sign: float = 1.0
    """Turns the injection into the Base Point."""
    held_load: float = 0.0
    """The Base Point of a CLR that is held at its consumption, which stays in GTBD."""
    available_load: float = 0.0
    """The telemetered consumption of a CLR that is available to SCED."""


def participant(
    resource: Resource, case: ScedCase, forecast: bool, ahead: float, rules: Rulebook
) -> Participant:
    """`forecast`: an IRR's forecast stands for its HSL. `ahead`: the minutes to a projected interval."""
    _check(resource, rules)
    if resource.kind in LOAD_KINDS:
        return _load(resource, ahead, rules)
    if resource.status in statuses.OFF_LINE:
        return Participant(resource, ceiling=max(resource.hsl, 0.0))
    hsl = _needed(resource, "forecast") if forecast else resource.hsl
    low, high = _dispatch_limits(resource, hsl, ahead, rules)
    floor, ceiling = min(resource.lsl, low), max(hsl, high)
    if low == high and not resource.offer:
        return Participant(resource, low, high, floor, ceiling)
    curve, variable = _offer(resource, case, rules), mitigation_variable(case.mitigation_variable, rules)
    mitigation = mitigation_of(
        resource.category,
        resource.kind == "esr",
        resource.mitigated and low < high,
        resource.moc,
        resource.lsl,
        variable,
        rules,
    )
    return Participant(resource, low, high, floor, ceiling, _within(curve, low, high), mitigation)


def _check(resource: Resource, rules: Rulebook) -> None:
    kind, status, rtc = resource.kind, resource.status, rules.rtc
    check_limits(resource.lsl, resource.hsl)
    if kind == ("esr_clr" if rtc else "esr"):
        raise Rejected("kind: an ESR is one `esr` under RTC+B, and before it a `non_irr` and an `esr_clr`")
    held_too_soon = kind in LOAD_KINDS and status in statuses.HELD and not rules.has("NPRR1188")
    if held_too_soon or not statuses.fits(status, load=kind in LOAD_KINDS, esr=kind == "esr", rtc=rtc):
        raise Rejected(f"status: under these rules a Resource of the kind {kind} cannot be {status}")
    if kind in ("esr", "esr_clr") and status in ("OUT", "OUTL") and resource.in_outage is False:
        raise Rejected(f"status: an ESR may be {status} only in an Outage")
    if resource.offer if kind in LOAD_KINDS else resource.bid:
        raise Rejected(f"kind: a CLR has a bid and no offer, and any other Resource no bid; this is a {kind}")


def _within(curve: Pairs, low: float, high: float) -> Pairs:
    if low == high:
        return ()
    return curve if (curve[0][0], curve[-1][0]) == (low, high) else between(curve, low, high)


def _needed(resource: Resource, field: str) -> float:
    if (value := getattr(resource, field)) is None:
        raise Rejected(f"{field}: is missing, and SCED needs it for this Resource")
    return float(value)


def _offer(resource: Resource, case: ScedCase, rules: Rulebook) -> Pairs:
    """6.5.7.3(4), (6): the submitted curve, or the proxy that completes it."""
    lsl, hsl, offer, schedule = resource.lsl, resource.hsl, resource.offer, resource.output_schedule
    if resource.kind == "esr":
        built = esr_curve(rules, lsl, hsl, offer, schedule)
    elif resource.status == "ONRUC":
        adjusted = case.outage_schedule_adjustment
        built = ruc_curve(rules, lsl, hsl, offer, resource.qse_committed_hsl, adjusted, resource.switched)
    else:
        assert resource.kind in ("non_irr", "irr", "dsr")
        # 4.4.9.3(7), 6.4.2.1(2)(a): ERCOT schedules these at their output.
        if resource.output is not None and (schedule is None or (resource.category == "qf" and rules.rtc)):
            schedule = resource.output
        dsr_offers = resource.incremental_offer, resource.decremental_offer
        built = generation_curve(rules, lsl, hsl, offer, schedule, resource.kind, *dsr_offers)
    if built.proxy:
        rules.require_known(PROXY_TABLES_KNOWN_FROM, "the proxy curves")
    return built.curve


def _load(resource: Resource, ahead: float, rules: Rulebook) -> Participant:
    """6.5.7.3(3), (10): a CLR is available to SCED when it has a bid and is neither out nor held."""
    if resource.status == "OUTL":
        if resource.kind != "load" and resource.output and rules.has("NPRR1188"):
            raise Rejected("status: a CLR that still consumes is ONHOLD, and cannot be OUTL")
        return Participant(resource)
    if resource.status in statuses.HELD:
        return Participant(
            resource, held_load=0.0 if resource.kind == "load" else _needed(resource, "output")
        )
    if resource.kind == "load" and resource.bid:
        raise Rejected("bid: only a CLR can bid for energy")
    bid = () if resource.kind == "load" else clr_curve(rules, resource.lsl, resource.hsl, resource.bid).curve
    if not bid and not any(resource.capabilities.values()):
        return Participant(resource)
    consumption = _needed(resource, "output")
    if not bid:
        room = min(consumption - resource.hsl, 0.0), max(consumption - resource.lsl, 0.0)
        return Participant(resource, 0.0, 0.0, *room)
    ldl, hdl = _dispatch_limits(resource, resource.hsl, ahead, rules)
    curve = tuple((-mw, price) for mw, price in reversed(_within(bid, ldl, hdl)))
    floor, ceiling = -max(resource.hsl, hdl), -min(resource.lsl, ldl)
    return Participant(resource, -hdl, -ldl, floor, ceiling, curve, sign=-1.0, available_load=consumption)


def _dispatch_limits(resource: Resource, hsl: float, ahead: float, rules: Rulebook) -> Limits:
    ldl, hdl, status = resource.ldl, resource.hdl, resource.status
    if status in statuses.HELD:
        if resource.output is None and ldl is not None and ldl == hdl:
            return Limits(ldl, ldl)
        output = 0.0 if (resource.kind, status) == ("esr", "ONHOLD") else _needed(resource, "output")
        now = Telemetry(status, output, 0.0, 0.0, resource.lsl, hsl)
        return esr_limits(now, 0.0) if resource.kind == "esr" else Limits(output, output)
    if (ldl is None or hdl is None) and (resource.ramp_up is not None or resource.ramp_down is not None):
        low, high = _ramped(resource, hsl, rules)
    else:
        low, high = resource.lsl, max(hsl, resource.lsl)
    limits = Limits(low if ldl is None else ldl, high if hdl is None else hdl)
    check_limits(*limits, ("ldl", "hdl"))
    return _projected(resource, limits, hsl, ahead) if ahead else limits


def _ramped(resource: Resource, hsl: float, rules: Rulebook) -> Limits:
    if not rules.rtc:
        raise Rejected(
            "hdl, ldl: before RTC+B both are inputs, because that wording of 6.5.7.2 is not at hand"
        )
    output, up, down = (_needed(resource, field) for field in ("output", "ramp_up", "ramp_down"))
    formula = load_limits if resource.kind in LOAD_KINDS else generation_limits
    ldl, hdl = formula(Telemetry(resource.status, output, up, down, resource.lsl, hsl), rules[p.RAMP_MINUTES])
    if ldl <= hdl:
        return Limits(ldl, hdl)
    rests_on("dispatch-limits-cross")
    reached = ldl if output > hsl else max(hdl, min(resource.lsl, 0.0))
    return Limits(reached, reached)


def _projected(resource: Resource, now: Limits, hsl: float, ahead: float) -> Limits:
    """6.5.7.3(15), before RTC (11): the limits after `ahead` more minutes of ramping."""
    if now.ldl <= resource.lsl and now.hdl >= hsl:
        return now
    rise, fall = ahead * _needed(resource, "ramp_up"), ahead * _needed(resource, "ramp_down")
    if resource.kind in LOAD_KINDS:
        rise, fall = fall, rise
    if resource.status == "SHUTDOWN":
        reached = max(now.hdl - fall, 0.0)
        return Limits(reached, reached)
    hdl = max(min(now.hdl + rise, hsl), now.hdl - fall)
    return Limits(min(max(now.ldl - fall, resource.lsl), now.ldl + rise, hdl), hdl)
