"""2.1 and 5.5.2: whether a QSE has opted out of RUC Settlement, from its COP and its telemetry."""

from datetime import datetime

from pydantic import Field

from nodal_rules.commitment.records import runs
from nodal_rules.operation import operation
from nodal_rules.opt_out.hours import hours_at, start_of
from nodal_rules.opt_out.parameters import KNOWN_FROM
from nodal_rules.opt_out.records import DayHour, RucResource, TreatedAs
from nodal_rules.opt_out.snapshot import opening, snapshot_hour
from nodal_rules.opt_out.treatment import by_snapshot, daily_blocks, permitted, treatment
from nodal_rules.record import Record
from nodal_rules.rulebook import Rulebook


class OptOutClaim(RucResource):
    disputed_outage: datetime | None = Field(
        None,
        description="When another QSE-committed Resource of the QSE had a Forced Outage or Startup Loading "
        "Failure, over which the QSE has asked by a dispute to opt out for this one.",
    )


class DecidedHour(DayHour):
    row_key = ("operating_day", "hour")

    buy_back: bool = Field(description="A RUC Buy-Back Hour.")
    ruc_settlement: bool = Field(title="RUC Settlement", description="No, once it is forfeited.")
    snapshot_taken: datetime | None = Field(
        None, description="The Opt Out Snapshot of its block. None where no snapshot decides."
    )
    sced_status: TreatedAs | None = Field(
        None, title="SCED status", description="In Real-Time, so that a later dispute does not change it."
    )


class OptOut(Record):
    hours: tuple[DecidedHour, ...] = Field(description="Every hour with a RUC instruction.")


@operation("its opting out of RUC Settlement is decided", known_from=KNOWN_FROM)
def ruc_opt_out(claim: OptOutClaim, rules: Rulebook) -> OptOut:
    """2.1 and 5.5.2(14), or (21) under RTC+B: each block's Opt Out Snapshot, and the hours bought back.

    A block is the contiguous hours of all commitments. The commitment that holds its first hour (of several,
    the first listed) gives the configuration and warmth whose start time is N. N is zero if the hour before
    or after the block is QSE-committed. The snapshot is taken at the earlier of two moments, in elapsed time:
    two hours before the Adjustment Period of the first hour ends, which is an hour before that hour, and two
    hours before the start of the latest hour that begins N hours or more before the block. It holds what was
    submitted at or before that moment. ONOPTOUT there for the first hour, in any configuration, buys back the
    whole block. A block that opens with a verbal instruction has no snapshot and is not bought back. A
    self-commitment forfeits RUC Settlement as in `ruc_buy_back`, by the message of the commitment that holds
    its hour, and never for a verbal instruction. Telemetry and disputes count for nothing.

    Before NPRR1092's opt-out part, the COP and self-commitments count for nothing, and each Operating Day's
    part of a block, verbal or not, stands alone. It is bought back if ONOPTOUT is telemetered in the first
    SCED run of its first hour that is not OFF, or if a disputed outage began after its start and before its
    end.

    An RMR Unit, or a Resource under an Outage Schedule Adjustment, buys nothing back. SCED sees ONOPTOUT in
    an hour with a DAM award, and in one that has lost its RUC Settlement other than by a dispute.

    Refused: an hour that its day does not have, and a start time that N needs but is missing, or two for one
    configuration and warmth. Other operations need N only where a COP has ONOPTOUT for a block's first hour.
    """
    found = treatment(claim, rules)
    taken: dict[int, datetime] = {}
    disputed: set[int] = set()
    if by_snapshot(rules):
        for block in runs(found.committed):
            if not opening(claim, block).verbal:
                taken |= dict.fromkeys(block, start_of(snapshot_hour(claim, block, rules)))
    elif claim.disputed_outage:
        began = hours_at(claim.disputed_outage)
        blocks = [day for day in daily_blocks(found.committed) if int(began) in day and began > day[0]]
        disputed = permitted(claim, {hour for day in blocks for hour in day})
    on_ruc = found.on_ruc
    hours = tuple(
        DecidedHour(
            operating_day=day,
            hour=hour,
            buy_back=number in found.bought | disputed,
            ruc_settlement=number not in found.forfeited | disputed,
            snapshot_taken=taken.get(number),
            sced_status="ONRUC" if number in on_ruc else "ONOPTOUT",
        )
        for number, (day, hour) in sorted(found.committed.items())
    )
    return OptOut(hours=hours)
