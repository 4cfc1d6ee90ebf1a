"""The Resource Limit Calculator of 6.5.7.2, as operations."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from nodal_rules.clock import CENTRAL
from nodal_rules.dispatch import parameters as p
from nodal_rules.dispatch import statuses
from nodal_rules.dispatch.case import RampRate
from nodal_rules.dispatch.limits import Telemetry, esr_limits, generation_limits, load_limits
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.offers.checks import check_limits
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW
from nodal_rules.working import note


class TelemeteredResource(Record):
    kind: Literal["non_irr", "irr", "esr", "load"] = "non_irr"
    status: statuses.Status = "ON"
    output: MW = Field(title="telemetered MW", description="A Load Resource's is its consumption.")
    lsl: MW = Field(title="LSL")
    hsl: MW = Field(title="HSL")
    ramp_up: RampRate = Field(description="The Normal Ramp Rate up.")
    ramp_down: RampRate = Field(description="The Normal Ramp Rate down.")
    group_capability: NonNegativeMW = Field(
        0.0,
        description="The qualified Ancillary Service MW that an IRR, or its IRR Group, telemeters.",
    )
    forecast: NonNegativeMW | None = Field(None, description="An IRR's five-minute intra-hour forecast.")


class DispatchLimits(Record):
    hdl: MW = Field(title="HDL")
    ldl: MW = Field(title="LDL")


def _require_rtc(rules: Rulebook) -> None:
    if not rules.rtc:
        raise UnknownRules("The wording of 6.5.7.2 before RTC+B is not at hand. Give SCED its HDL and LDL.")


@operation("its dispatch limits are calculated")
def dispatch_limits(resource: TelemeteredResource, rules: Rulebook) -> DispatchLimits:
    """6.5.7.2(2) to (7): an On-Line Resource's HDL and LDL, as the formulas give them even if they cross.

    An IRR's forecast stands for its HSL when its group capability is above zero.
    Refuse a status that is Off-Line, of another kind or deleted by RTC+B, an LSL above HSL, and a missing
    forecast that counts.
    """
    _require_rtc(rules)
    kind, status, hsl = resource.kind, resource.status, resource.hsl
    check_limits(resource.lsl, hsl)
    fits = statuses.fits(status, load=kind == "load", esr=kind == "esr", rtc=True)
    if status in statuses.OFF_LINE or not fits:
        raise Rejected(f"status: no formula covers a Resource of the kind {kind} that is {status}")
    if kind == "irr" and resource.group_capability > 0:
        if resource.forecast is None:
            raise Rejected("forecast: it stands for the HSL of an IRR that can provide an Ancillary Service")
        hsl = note("6.5.7.2(2)", "HSLTELEM", resource.forecast, "MW")
    formula = {"esr": esr_limits, "load": load_limits}.get(kind, generation_limits)
    high, low = {"esr": ("(4)", "(5)"), "load": ("(6)", "(7)")}.get(kind, ("(2)", "(3)"))
    now = Telemetry(status, resource.output, resource.ramp_up, resource.ramp_down, resource.lsl, hsl)
    ldl, hdl = formula(now, rules[p.RAMP_MINUTES])
    return DispatchLimits(
        hdl=note(f"6.5.7.2{high}", "HDL", hdl, "MW"), ldl=note(f"6.5.7.2{low}", "LDL", ldl, "MW")
    )


class LimitCalculation(Record):
    telemetry_change: datetime = Field(description="With no offset, a time is in Central Prevailing Time.")
    calculation: datetime = Field(
        description="When HDL and LDL were next calculated. Refuse an earlier time."
    )


class Timeliness(Record):
    timely: bool = Field(title="timely flag")


@operation("the timing of the limit calculation is checked")
def dispatch_limit_timing(times: LimitCalculation, rules: Rulebook) -> Timeliness:
    """6.5.7.2(1): whether HDL and LDL were calculated within four seconds of a change in telemetry."""
    _require_rtc(rules)
    start, end = (
        t.replace(tzinfo=t.tzinfo or CENTRAL).timestamp() for t in (times.telemetry_change, times.calculation)
    )
    if end < start:
        raise Rejected("calculation: comes before the change in telemetry")
    return Timeliness(
        timely=note("6.5.7.2(1)", "delay", end - start, "s") <= rules[p.LIMIT_CALCULATION_SECONDS]
    )
