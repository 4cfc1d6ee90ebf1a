"""5.5.2(14) to (17), or (21) to (24) under RTC+B: buying back a commitment, and what counts as that."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Literal

from pydantic import Field

from nodal_rules.clock import CENTRAL, day_start, operating_hours
from nodal_rules.commitment.records import Hour, OperatingDay, Span, runs
from nodal_rules.curves import Curve, Point
from nodal_rules.errors import Rejected
from nodal_rules.network.records import Name
from nodal_rules.offers.proxy import generation_curve, ruc_curve
from nodal_rules.operation import operation
from nodal_rules.record import Record
from nodal_rules.ruc.parameters import KNOWN_FROM
from nodal_rules.ruc.posting import Site, posting_site
from nodal_rules.ruc.records import Status
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import NonNegativeMW
from nodal_rules.working import rests_on


class DayHours(Span):
    operating_day: OperatingDay
    configuration: Name | None = Field(None, description="All of a train's count as one Resource.")


class RucCommitment(DayHours):
    snapshot_taken: datetime | None = Field(None, description="Rows that share this are one RUC process.")
    communicated: datetime | None = Field(None, description="When its XML message was sent.")


class SnapshotEntry(DayHours):
    status: Status


class SelfCommitment(DayHours):
    made_at: datetime


class ScedOffer(Record):
    lsl: NonNegativeMW = Field(title="LSL")
    hsl: NonNegativeMW = Field(title="HSL")
    offer: Curve


class CommittedResource(Record):
    """One Resource, or one Combined Cycle Train."""

    rmr: bool = Field(False, title="RMR Unit")
    outage_schedule_adjustment: bool = Field(False, title="Outage Schedule Adjustment")
    commitments: tuple[RucCommitment, ...] = Field(title="RUC commitments", min_length=1)
    opt_out_snapshot: tuple[SnapshotEntry, ...] = Field((), title="Opt Out Snapshot")
    dam_awards: tuple[DayHours, ...] = Field(
        (), title="DAM awards", description="Of a Three-Part Supply Offer."
    )
    self_commitments: tuple[SelfCommitment, ...] = ()
    energy_offer: ScedOffer | None = Field(None, description="To see the curve that SCED then uses.")


class CommittedHour(Record):
    row_key = ("operating_day", "hour")

    operating_day: OperatingDay
    hour: Hour
    buy_back: bool = Field(description="A RUC Buy-Back Hour, by the QSE's own opting out.")
    ruc_settlement: bool = Field(title="RUC Settlement", description="No, once it is forfeited.")
    sced_status: Literal["ONRUC", "ONOPTOUT"] = Field(title="SCED status")
    sced_curve: Curve | None = Field(None, title="SCED curve", description="By 6.5.7.3(4).")


class BuyBack(Record):
    hours: tuple[CommittedHour, ...] = Field(description="Every RUC-Committed Hour.")
    report_posted_on: Site = Field(title="posting site")


def _numbered(rows: Iterable[DayHours]) -> dict[int, tuple[date, int]]:
    """Each hour by its number since 1970, so that blocks run across midnight and clock changes."""
    hours: dict[int, tuple[date, int]] = {}
    for row in rows:
        if row.span[-1] > len(operating_hours(row.operating_day)):
            raise Rejected(f"last_hour: {row.operating_day} has no hour {row.span[-1]}")
        midnight = int(day_start(row.operating_day).timestamp()) // 3600
        hours |= {midnight + hour: (row.operating_day, hour) for hour in row.span}
    return hours


def _instant(moment: datetime) -> float:
    return (moment if moment.tzinfo else moment.replace(tzinfo=CENTRAL)).timestamp()


def _overtaken(resource: CommittedResource) -> set[int]:
    """The blocks of a RUC process that hold an hour self-committed between its snapshot and its message."""
    hours: set[int] = set()
    for process in resource.commitments if resource.self_commitments else ():
        if process.snapshot_taken is None or process.communicated is None:
            raise Rejected("commitments: a self-commitment is judged by snapshot_taken and communicated")
        opened, closed = _instant(process.snapshot_taken), _instant(process.communicated)
        if closed < opened:
            raise Rejected("commitments: one was communicated before its snapshot was taken")
        own = _numbered(row for row in resource.self_commitments if opened < _instant(row.made_at) < closed)
        same = _numbered(row for row in resource.commitments if row.snapshot_taken == process.snapshot_taken)
        hours.update(hour for block in runs(same) if own.keys() & block for hour in block)
    return hours


@operation("its RUC-Committed Hours are classified", known_from=KNOWN_FROM)
def ruc_buy_back(resource: CommittedResource, rules: Rulebook) -> BuyBack:
    """5.5.2(14) to (17), or (21) to (24) under RTC+B: the hours bought back, or treated as ONOPTOUT.

    A block that runs into later days is bought back whole from its own first hour. A DAM award changes the
    status that SCED sees, and not RUC Settlement.
    """
    committed = _numbered(resource.commitments)
    opted = _numbered(entry for entry in resource.opt_out_snapshot if entry.status == "ONOPTOUT")
    bought = {hour for block in runs(committed) if block[0] in opted for hour in block}
    if opted and any(committed[block[0]][0] != committed[block[-1]][0] for block in runs(committed)):
        rests_on("ruc-opt-out-across-days")
    if bought and (resource.rmr or resource.outage_schedule_adjustment):
        rests_on("ruc-opt-out-exclusions")
        bought = set()
    forfeited = bought | _overtaken(resource)
    as_opted_out = forfeited | _numbered(resource.dam_awards).keys()

    def curve(opted_out: bool) -> Curve | None:
        if (own := resource.energy_offer) is None:
            return None
        build = generation_curve if opted_out else ruc_curve
        return tuple(Point(*point) for point in build(rules, own.lsl, own.hsl, own.offer).curve)

    hours = tuple(
        CommittedHour(
            operating_day=day,
            hour=hour,
            buy_back=number in bought,
            ruc_settlement=number not in forfeited,
            sced_status="ONOPTOUT" if number in as_opted_out else "ONRUC",
            sced_curve=curve(number in as_opted_out),
        )
        for number, (day, hour) in sorted(committed.items())
    )
    return BuyBack(hours=hours, report_posted_on=posting_site(rules))
