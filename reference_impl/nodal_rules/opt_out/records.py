"""What is known of a Resource's RUC commitments, and of what its QSE did about them."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from nodal_rules.commitment.records import Hour, OperatingDay, Span
from nodal_rules.network.records import Name
from nodal_rules.record import Record
from nodal_rules.ruc.records import Duration, Status

Warmth = Literal["hot", "intermediate", "cold"]
TreatedAs = Literal["ONRUC", "ONOPTOUT"]


class DayHours(Span):
    operating_day: OperatingDay
    configuration: Name | None = Field(None, description="All of a train's count as one Resource.")


class DayHour(Record):
    operating_day: OperatingDay
    hour: Hour = Field(description="Counted from 1, with no gap or repeat when the clocks change.")


class RucCommitment(DayHours):
    snapshot_taken: datetime | None = Field(None, description="Rows that share this are one RUC process.")
    communicated: datetime | None = Field(None, description="When its XML message was sent.")


class SelfCommitment(DayHours):
    made_at: datetime


class RucInstruction(RucCommitment):
    verbal: bool = Field(False, description="Given by a Verbal Dispatch Instruction, and by no DRUC or HRUC.")
    warmth: Warmth = Field("cold", description="The Resource's state when that RUC ran.")


class StartTime(Record):
    row_key = ("configuration", "warmth")

    configuration: Name | None = Field(None, description="As the commitment names it, if it names one.")
    warmth: Warmth = "cold"
    hours: Duration = Field(le=1000)


class CopSubmission(DayHours):
    submitted: datetime
    status: Status


class TelemeteredStatus(Record):
    sced_run: datetime = Field(title="SCED run")
    status: Literal["OFF", "ON", "ONRUC", "ONOPTOUT"] = Field(
        description="OFF stands for every status in which it is not On-Line and available to SCED."
    )


class RucResource(Record):
    """One Resource, or one Combined Cycle Train."""

    rmr: bool = Field(False, title="RMR Unit")
    outage_schedule_adjustment: bool = Field(False, title="Outage Schedule Adjustment")
    commitments: tuple[RucInstruction, ...] = Field((), title="RUC commitments")
    larger_configuration: bool = Field(
        False, description="RUC moved a running train up to a configuration with more capacity."
    )
    start_times: tuple[StartTime, ...] = Field(
        (), description="As ERCOT held them when RUC ran. `ruc_opt_out` says which are needed."
    )
    qse_committed: tuple[DayHours, ...] = Field((), title="QSE-committed hours")
    cop_submissions: tuple[CopSubmission, ...] = Field(
        (), title="COP submissions", description="Each replaces earlier ones for its hours and configuration."
    )
    telemetry: tuple[TelemeteredStatus, ...] = Field((), description="In any order.")
    dam_awards: tuple[DayHours, ...] = Field(
        (), title="DAM awards", description="Of a Three-Part Supply Offer."
    )
    self_commitments: tuple[SelfCommitment, ...] = Field(
        (),
        description="Where a RUC process holds one, it must give `snapshot_taken` and `communicated`.",
    )
