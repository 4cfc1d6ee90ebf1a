"""A SCED run and its projection, as operations."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from pydantic import Field

from nodal_rules.dispatch import parameters as p
from nodal_rules.dispatch.case import ScedCase
from nodal_rules.dispatch.result import ScedResult
from nodal_rules.errors import Rejected
from nodal_rules.operation import Finding, operation
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NUMBER, Unit


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A run makes some 100,000 small objects and no cycles, and searching them adds an eighth."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _judge_run(case: ScedCase, answer: ScedResult, rules: Rulebook, ahead: int = 0) -> Iterator[Finding]:
    from nodal_rules.dispatch.judge import judge
    from nodal_rules.dispatch.market import market_of

    return judge(market_of(case, rules, ahead), answer, rules)


@operation("SCED runs", judge=_judge_run)
def sced(case: ScedCase, rules: Rulebook) -> ScedResult:
    """6.5.7.3: the two steps of SCED, which give Base Points, prices and, under RTC+B, awards.

    Each step minimises the area under the offers, proxies included, less that under the bids and demand
    curves, plus Attachment P's penalties for missing net GTBD and for exceeding a constraint, which is
    violated once its Shadow Price reaches its cap. Shift Factors below 0.0001 in size count as zero. Step 1
    observes only Competitive Constraints. Step 2 observes all, with offers as `mitigated_offer_curve` gives.
    An LMP is System Lambda less each Shift Factor times its Shadow Price. Under RTC+B, (14)(d) then caps
    the prices, and Hubs and Load Zones average the capped LMPs.

    A Base Point lies between LDL and HDL. It is the telemetered MW in the statuses ONTEST, ONHOLD, ONSC, ONRR
    and ONECRS, but an ESR's follows 6.5.7.2. It is zero in OFF, OFFNS, OUT, EMR, EMRSWGR and OUTL. If the
    limits that 6.5.7.2 gives cross, both are the one that its ramp reaches, and in SHUTDOWN not below zero.
    Offers are those of `proxy_offer_curve` and `proxy_bid_offer_curve`, and are not held to the offer cap.

    A CLR is available when `proxy_energy_bid` gives it a curve and it is not OUTL or held. Its bid is spread
    over its Load Zone by load. That of an `esr_clr`, and under NPRR1188 of any CLR but an ALR, is at its bus.
    A Load Resource with no curve has a Base Point of zero, and its consumption stays in GTBD. It can be
    awarded upward services for what it consumes above LPC, and a CLR with no curve Reg-Down for what it
    consumes below MPC. Its dispatch limits play no part. A held CLR's consumption stays in GTBD too.

    A service's awards add up to what its demand curve buys. Each is within the Resource's capability. The
    submitted segments stand beside the proxy of `proxy_ancillary_offer`, which under RUC replaces them. In
    that proxy, a separate floor that covers the Resource stands for the service's own.

    A service that is not bought, or that the Resource is not qualified for, is ignored throughout. Base Point
    plus upward awards is within HSL, and less Reg-Down within LSL; with 5/7 of each Regulation award it is
    within HDL and LDL. For a Load Resource these are mirrored. OFF allows only Non-Spin, up to HSL, OFFQS
    also ECRS, and ONSC RRS and ECRS. STARTUP allows what OFF does after a Non-Spin deployment, and what OFFQS
    does after a quick start. Otherwise it allows none, like SHUTDOWN and the other held and Off-Line
    statuses. A dispatch limit that lies beyond HSL or LSL holds, and leaves no room for an award on that
    side.

    Sustaining an ESR's Base Point for the energy duration, with Regulation and RRS for half an hour, ECRS for
    one hour and Non-Spin for four, may not take it below MinSOC, nor with Reg-Down above MaxSOC. Where its
    dispatch limits leave no way to do so, they hold. The reference has no losses. The cases also pass a Round
    Trip Efficiency from 60% up, and a test of each product alone.

    Where several dispatches or prices are optimal, any of them is right.

    Refuse crossed limits, a falling offer or rising bid, a name that is repeated or unknown, and a missing
    value that the dispatch needs. An N-1 constraint needs its kV or its own cap once it would be violated at
    the lowest generic cap. Ramp rates give dispatch limits only under RTC+B, and need each other and the
    telemetered MW. Refuse an island, also after a listed contingency, a branch with no reactance or with one
    bus, a Load Zone with no load, and on a network a bid that lacks its Load Zone. Refuse a demand curve that
    does not start at 0 MW, Ancillary Service Offers with no plan or demand curve, services before RTC+B, and
    a qualified service that could be awarded but has no capability. Refuse a kind that the rules lack, a
    status that 3.9.1 gives only to other kinds or that RTC+B deleted, and a curve that the kind does not
    allow: a CLR can be held only under NPRR1188, and is then OUTL only at 0 MW. A Load Resource that is no
    CLR may be capable of RRS and ECRS, or of Non-Spin, and of nothing else.
    """
    from nodal_rules.dispatch.market import market_of
    from nodal_rules.dispatch.two_step import two_step

    with _collector_paused():
        return two_step(market_of(case, rules), rules)


class ProjectionCase(ScedCase):
    load_forecast: tuple[MW, ...] = Field(
        title="Load forecast", description="GTBD for each five minutes after the binding run, in order."
    )


class ProjectedInterval(ScedResult):
    row_key = ("minutes_ahead",)

    minutes_ahead: Annotated[int, NUMBER, Unit("min")] = Field(description="After the binding run.")


class Projection(Record):
    intervals: tuple[ProjectedInterval, ...]


def _intervals(case: ProjectionCase, rules: Rulebook) -> dict[int, ScedCase]:
    step, least = rules[p.PROJECTION_STEP], rules[p.LEAST_PROJECTION]
    if step * len(case.load_forecast) < least:
        raise Rejected(f"load_forecast: must reach {least} minutes ahead, in steps of {step} minutes")
    return {step * n: case.model_copy(update={"gtbd": mw}) for n, mw in enumerate(case.load_forecast, 1)}


def _judge_projection(case: ProjectionCase, answer: Projection, rules: Rulebook) -> Iterator[Finding]:
    cases, given = _intervals(case, rules), sorted(interval.minutes_ahead for interval in answer.intervals)
    yield Finding("minutes ahead", given == list(cases), list(cases), given)
    for interval in answer.intervals if given == list(cases) else ():
        for finding in _judge_run(cases[interval.minutes_ahead], interval, rules, interval.minutes_ahead):
            yield finding._replace(name=f"{interval.minutes_ahead} minutes ahead: {finding.name}")


@operation("the non-binding projection is calculated", judge=_judge_projection)
def sced_projection(case: ProjectionCase, rules: Rulebook) -> Projection:
    """6.5.7.3(15), before RTC (11): `sced` for each five minutes of at least the next 15.

    Only GTBD and the dispatch limits change. With each minute, HDL and LDL move out from those of the
    binding run at the ramp rates, as far as HSL and LSL. A limit that is beyond those comes back at the ramp
    rate, as the LDL of a unit in STARTUP does. A unit in SHUTDOWN keeps falling, to zero. A Resource
    whose limits lie inside its LSL or HSL needs both ramp rates. Refuse a shorter forecast.

    The adders are `projected_deployment_adder` and, before RTC+B, `reserve_price_adders`.
    """
    from nodal_rules.dispatch.market import market_of
    from nodal_rules.dispatch.two_step import two_step

    runs = {
        ahead: two_step(market_of(later, rules, ahead), rules)
        for ahead, later in _intervals(case, rules).items()
    }
    return Projection(
        intervals=tuple(ProjectedInterval(minutes_ahead=ahead, **dict(run)) for ahead, run in runs.items())
    )
