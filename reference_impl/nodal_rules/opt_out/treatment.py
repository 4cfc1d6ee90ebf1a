"""5.5.2(14), (16) and (17), or (21), (23) and (24) under RTC+B: how each hour of a commitment is treated."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date
from itertools import groupby
from typing import NamedTuple

from nodal_rules.commitment.records import runs
from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.opt_out.hours import hours_at, numbered
from nodal_rules.opt_out.parameters import OPT_OUT
from nodal_rules.opt_out.records import RucResource
from nodal_rules.opt_out.snapshot import opening, shows_opt_out
from nodal_rules.rulebook import Rulebook
from nodal_rules.working import rests_on


class Treatment(NamedTuple):
    committed: dict[int, tuple[date, int]]
    """Every hour with a RUC instruction, by its number."""
    bought: set[int]
    """The RUC Buy-Back Hours."""
    forfeited: set[int]
    """Those, and the blocks that a self-commitment overtook. They have no RUC Settlement."""
    awarded: set[int]
    """Hours with a DAM award."""
    overtaken: frozenset[int] = frozenset()
    """The hours of the blocks that a self-commitment overtook, bought back or not."""

    @property
    def on_ruc(self) -> set[int]:
        """The hours that SCED and the Reliability Deployment Price Adder do not treat as ONOPTOUT."""
        return self.committed.keys() - self.forfeited.union(self.awarded)

    def opted_out(self, hour: int) -> bool:
        """For the paragraphs that ask whether the QSE opted out."""
        if hour in self.forfeited - self.bought:
            rests_on("self-commitment-as-opting-out")
        return hour in self.forfeited


def by_snapshot(rules: Rulebook) -> bool:
    """Whether a QSE opts out in the Opt Out Snapshot. Before NPRR1092 it did so by telemetry."""
    if rules.has("NPRR1092:comments"):
        raise UnknownRules("What the comments of March 2022 on NPRR1092 said of opting out is not at hand.")
    return rules.has(OPT_OUT)


def daily_blocks(committed: Mapping[int, tuple[date, int]]) -> Iterator[list[int]]:
    """Before NPRR1092, each Operating Day's part of a block stood alone."""
    for block in runs(committed):
        yield from (list(hours) for _, hours in groupby(block, lambda hour: committed[hour][0]))


def permitted(resource: RucResource, chosen: set[int]) -> set[int]:
    """Of the hours that the QSE chose to buy back, those that it may."""
    if resource.rmr or resource.outage_schedule_adjustment:
        if chosen:
            rests_on("ruc-opt-out-exclusions")
        return set()
    return chosen


def treatment(resource: RucResource, rules: Rulebook, snapshot: Collection[int] | None = None) -> Treatment:
    """`snapshot` is for a caller that already knows which hours are ONOPTOUT in the Opt Out Snapshot."""
    committed = numbered(resource.commitments)
    chosen: set[int] = set()
    overtaken: set[int] = set()
    if by_snapshot(rules):
        for block in runs(committed):
            if committed[block[0]][0] != committed[block[-1]][0] and (snapshot or resource.cop_submissions):
                rests_on("ruc-opt-out-across-days")
            if opening(resource, block).verbal:
                continue
            if shows_opt_out(resource, block, rules) if snapshot is None else block[0] in snapshot:
                chosen.update(block)
        overtaken = _overtaken(resource)
    else:
        chosen = {hour for day in daily_blocks(committed) if _telemetered(resource, day[0]) for hour in day}
    bought = permitted(resource, chosen)
    awarded = set(numbered(resource.dam_awards))
    return Treatment(committed, bought, bought | overtaken, awarded, frozenset(overtaken))


def _telemetered(resource: RucResource, hour: int) -> bool:
    """Whether it is ONOPTOUT in the hour's first SCED run that finds it On-Line and available."""
    rows = [row for row in resource.telemetry if row.status != "OFF" and int(hours_at(row.sced_run)) == hour]
    return min(rows, key=lambda row: hours_at(row.sced_run)).status == "ONOPTOUT" if rows else False


def _overtaken(resource: RucResource) -> set[int]:
    """The blocks of a RUC process that hold an hour self-committed between its snapshot and its message."""
    own, hours = numbered(resource.self_commitments), set[int]()
    # A verbal instruction comes from no RUC process, and so has neither a snapshot nor a message.
    by_ruc = [row for row in resource.commitments if not row.verbal]
    for process in by_ruc:
        same = numbered(row for row in by_ruc if row.snapshot_taken == process.snapshot_taken)
        if not own.keys() & same:
            continue
        if process.snapshot_taken is None or process.communicated is None:
            raise Rejected("commitments: a self-commitment is judged by snapshot_taken and communicated")
        opened, closed = hours_at(process.snapshot_taken), hours_at(process.communicated)
        if closed < opened:
            raise Rejected("commitments: one was communicated before its snapshot was taken")
        late = numbered(row for row in resource.self_commitments if opened < hours_at(row.made_at) < closed)
        crossed = late.keys() & numbered([process])
        hours.update(hour for block in runs(same) if crossed.intersection(block) for hour in block)
    return hours
