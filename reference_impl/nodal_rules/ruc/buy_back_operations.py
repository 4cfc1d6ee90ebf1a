"""5.5.2(14) to (17), or (21) to (24) under RTC+B: buying back a commitment, and what counts as that."""

from pydantic import Field

from nodal_rules.commitment.records import Hour, OperatingDay
from nodal_rules.curves import Curve, Point
from nodal_rules.offers.proxy import generation_curve, ruc_curve
from nodal_rules.operation import operation
from nodal_rules.opt_out.hours import numbered
from nodal_rules.opt_out.records import DayHours, RucCommitment, RucResource, SelfCommitment, TreatedAs
from nodal_rules.opt_out.treatment import daily_blocks, treatment
from nodal_rules.record import Record
from nodal_rules.ruc.parameters import KNOWN_FROM
from nodal_rules.ruc.posting import Site, posting_site
from nodal_rules.ruc.records import Status
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import NonNegativeMW


class SnapshotEntry(DayHours):
    status: Status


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
    sced_status: TreatedAs = Field(title="SCED status")
    sced_curve: Curve | None = Field(None, title="SCED curve", description="By 6.5.7.3(4).")
    ordc_status: TreatedAs | None = Field(
        None,
        title="ORDC status",
        description="None under RTC+B, and where only a DAM award makes it ONOPTOUT for SCED.",
    )


class NotifiedBlock(Record):
    row_key = ("operating_day", "first_hour")

    operating_day: OperatingDay
    first_hour: Hour
    last_hour: Hour


class BuyBack(Record):
    hours: tuple[CommittedHour, ...] = Field(description="Every RUC-Committed Hour.")
    report_posted_on: Site = Field(title="posting site")
    notified_blocks: tuple[NotifiedBlock, ...] | None = Field(
        None, description="Each Operating Day's runs of hours that a self-commitment overtook."
    )


@operation("its RUC-Committed Hours are classified", known_from=KNOWN_FROM)
def ruc_buy_back(resource: CommittedResource, rules: Rulebook) -> BuyBack:
    """5.5.2(14) to (17), or (21) to (24) under RTC+B: the hours bought back, or treated as ONOPTOUT.

    A block is the contiguous hours of all commitments. ONOPTOUT for its first hour, in any configuration,
    buys it back whole, later days too, except for an RMR Unit or under an Outage Schedule Adjustment.
    A self-commitment strictly between a process's snapshot and its message makes that process's own block
    ONOPTOUT, with no RUC Settlement, though not a buy-back, and ERCOT notifies the QSE of it. Before RTC+B
    the ORDC too sees both kinds as ONOPTOUT. A DAM award changes the status that SCED sees, and not RUC
    Settlement.

    Refused: an hour that its day does not have, and a process that holds a self-committed hour but lacks
    either time, or has its message before its snapshot.
    """
    facts = RucResource.model_validate(resource.model_dump(exclude={"opt_out_snapshot", "energy_offer"}))
    opted = numbered(entry for entry in resource.opt_out_snapshot if entry.status == "ONOPTOUT")
    found = treatment(facts, rules, snapshot=opted)
    on_ruc = found.on_ruc

    def curve(number: int) -> Curve | None:
        if (own := resource.energy_offer) is None:
            return None
        build = ruc_curve if number in on_ruc else generation_curve
        return tuple(Point(*point) for point in build(rules, own.lsl, own.hsl, own.offer).curve)

    def ordc_status(number: int) -> TreatedAs | None:
        if rules.rtc or number in found.awarded - found.forfeited:
            return None
        return "ONOPTOUT" if number in found.forfeited else "ONRUC"

    overtaken = {number: found.committed[number] for number in found.overtaken}
    notified = tuple(
        NotifiedBlock(operating_day=day, first_hour=first, last_hour=first + len(block) - 1)
        for block in daily_blocks(overtaken)
        for day, first in [overtaken[block[0]]]
    )
    hours = tuple(
        CommittedHour(
            operating_day=day,
            hour=hour,
            buy_back=number in found.bought,
            ruc_settlement=number not in found.forfeited,
            sced_status="ONRUC" if number in on_ruc else "ONOPTOUT",
            sced_curve=curve(number),
            ordc_status=ordc_status(number),
        )
        for number, (day, hour) in sorted(found.committed.items())
    )
    return BuyBack(hours=hours, report_posted_on=posting_site(rules), notified_blocks=notified)
