"""What a Quick Start Generation Resource telemeters once its Off-Line ECRS is deployed, before RTC+B."""

from typing import Annotated, Literal

from pydantic import Field

from nodal_rules.ecrs import parameters as p
from nodal_rules.ecrs.release_operations import require_release
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import MW, NonNegativeMW
from nodal_rules.working import note

Fault = Literal["schedule_not_adjusted", "not_offqs"]


class QuickStartTelemetry(Record):
    ecrs: NonNegativeMW = Field(title="ECRS", description="Its Off-Line responsibility")
    deployment: MW = Field(gt=0, description="What ERCOT has instructed. More than its ECRS is rejected")
    ecrs_schedule: NonNegativeMW = Field(
        title="ECRS schedule", description="Its Ancillary Service Schedule after the instruction"
    )
    status: str = Field(
        pattern="^[A-Z]+$", description="Its Resource Status after the instruction, before SCED starts it"
    )


class QuickStartCompliance(Record):
    faults: Annotated[tuple[Fault, ...], AnyOrder] = Field(description="Empty when the telemetry complies")


@operation("the QSGR's answer to an ECRS deployment is checked", known_from=p.KNOWN_FROM)
def ecrs_quick_start_check(resource: QuickStartTelemetry, rules: Rulebook) -> QuickStartCompliance:
    """6.5.7.6.2.4(3) before RTC+B: a deployed QSGR must adjust its ECRS schedule, and show OFFQS.

    The schedule due is the responsibility less the deployment, as 8.1.1.4.4(1)(a) has it.
    """
    require_release(rules)
    if resource.deployment > resource.ecrs:
        raise Rejected(
            f"deployment: {resource.deployment:g} MW is more than its {resource.ecrs:g} MW of ECRS"
        )
    due = note("6.5.7.6.2.4(3)", "ECRS schedule due", resource.ecrs - resource.deployment, "MW")
    faults: list[Fault] = []
    if round(resource.ecrs_schedule - due, 9) != 0:
        faults.append("schedule_not_adjusted")
    if resource.status != "OFFQS":
        faults.append("not_offqs")
    return QuickStartCompliance(faults=tuple(faults))
