"""6.5.7.2: the Resource Limit Calculator, as worded under RTC+B."""

from typing import NamedTuple

from nodal_rules.dispatch.statuses import Status


class Telemetry(NamedTuple):
    status: Status
    output: float
    ramp_up: float
    ramp_down: float
    lsl: float
    hsl: float


class Limits(NamedTuple):
    ldl: float
    hdl: float


def generation_limits(now: Telemetry, minutes: float) -> Limits:
    """6.5.7.2(2), (3): as far as it can ramp. A unit that is starting or stopping must keep on doing so."""
    lowest, highest = now.output - now.ramp_down * minutes, now.output + now.ramp_up * minutes
    return Limits(
        ldl=highest if now.status == "STARTUP" else max(lowest, now.lsl),
        hdl=lowest if now.status == "SHUTDOWN" else min(highest, now.hsl),
    )


def esr_limits(now: Telemetry, minutes: float) -> Limits:
    """6.5.7.2(4), (5): zero when ONHOLD, its output when ONTEST, and otherwise as far as it can ramp."""
    if now.status == "ONHOLD":
        return Limits(0.0, 0.0)
    if now.status == "ONTEST":
        held = max(min(now.output, now.hsl), now.lsl)
        return Limits(held, held)
    return generation_limits(now, minutes)


def load_limits(now: Telemetry, minutes: float) -> Limits:
    """6.5.7.2(6), (7): a Load Resource ramps up by consuming less."""
    return Limits(
        ldl=max(now.output - now.ramp_up * minutes, now.lsl),
        hdl=min(now.output + now.ramp_down * minutes, now.hsl),
    )
