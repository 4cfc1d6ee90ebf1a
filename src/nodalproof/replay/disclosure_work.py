"""Streams disclosures through `proxy_curve`, in pieces that keep every core busy."""

import gc
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from functools import partial
from typing import NamedTuple

from nodal_rules.clock import CENTRAL
from nodal_rules.errors import UnknownRules
from nodalproof.market.disclosures import RepeatFound, Repeats, disclosed
from nodalproof.market.survey import LIGHT_BYTES, Report
from nodalproof.replay.proxy_curve import Judge
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import NO_RULES, Reason, Tally
from nodalproof.tables.sources import Opener
from nodalproof.tables.streaming import Table
from nodalproof.workers import Workers

# Every share of a file has to read all of its lines, so more shares than this gain little.
_MOST_SHARES = 12


class Piece(NamedTuple):
    """Every `shares`th hour of some reports. The rows of one run, and so its repeats, stay together."""

    group: int
    reports: tuple[Report, ...]
    share: int
    shares: int

    def takes(self, time: datetime) -> bool:
        return time.astimezone(CENTRAL).hour % self.shares == self.share


def replay_disclosures(reports: Sequence[Report], settings: Settings, workers: Workers) -> Tally:
    """Reports are grouped by the day of their first row, which saves reading them twice.

    Groups that then prove to share a SCED run are joined and done again, so that no row counts twice.
    """
    by_day: dict[date, list[Report]] = defaultdict(list)
    for report in reports:
        by_day[min(report.days)].append(report)
    groups = [tuple(group) for _, group in sorted(by_day.items())]
    tallies, leaders = _replay_groups(groups, settings, workers)
    joined: dict[int, list[int]] = defaultdict(list)
    for number, leader in enumerate(leaders):
        joined[leader].append(number)
    again = [
        tuple(r for number in numbers for r in groups[number]) for numbers in joined.values() if numbers[1:]
    ]
    alone = [tallies[numbers[0]] for numbers in joined.values() if not numbers[1:]]
    total = Tally()
    for tally in (*alone, *_replay_groups(again, settings, workers)[0]):
        total.add(tally)
    return total


def _replay_groups(
    groups: Sequence[tuple[Report, ...]], settings: Settings, workers: Workers
) -> tuple[list[Tally], list[int]]:
    """Each group's tally, and a number that it has in common with the groups that it overlaps."""
    sizes = [sum(report.source.size for report in group) for group in groups]
    pieces: list[Piece] = []
    for number, (group, size) in enumerate(zip(groups, sizes, strict=True)):
        fair = round(workers.count * size / sum(sizes))
        shares = max(1, min(fair, size // LIGHT_BYTES, _MOST_SHARES))
        pieces += [Piece(number, group, share, shares) for share in range(shares)]
    tallies, leaders = [Tally() for _ in groups], list(range(len(groups)))
    owners: dict[datetime, int] = {}
    work = partial(_replay_piece, settings=settings)
    results = workers.map(work, pieces, "Replaying disclosures", light=sum(sizes) < LIGHT_BYTES)
    for (tally, runs), piece in zip(results, pieces, strict=True):
        tallies[piece.group].add(tally)
        for other in {owners.setdefault(run, piece.group) for run in runs} - {piece.group}:
            old, new = leaders[piece.group], leaders[other]
            leaders = [new if leader == old else leader for leader in leaders]
    return tallies, leaders


def _replay_piece(piece: Piece, settings: Settings, digests: bool = False) -> tuple[Tally, list[datetime]]:
    tally, repeats = Tally(), Repeats(digests)
    try:
        with Opener() as opener, _no_cycle_collection():
            for report in piece.reports:
                _replay_table(report.open(opener), piece, settings, tally, repeats)
    except RepeatFound:
        return _replay_piece(piece, settings, digests=True)
    return tally.packed(), list(repeats.runs)


@contextmanager
def _no_cycle_collection() -> Iterator[None]:
    """Rows make millions of tuples and no cycles, so searching for cycles is wasted time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
            gc.collect()


def _replay_table(table: Table, piece: Piece, settings: Settings, tally: Tally, repeats: Repeats) -> None:
    run: datetime | None = None
    judge: Judge | None = None
    for row in disclosed(table, piece.takes):
        if row.time is not run:
            run, hour = row.time, tally.hour(row.time)
            try:
                rules = settings.rules_at(run)
                judge = judge if judge and judge.rules is rules else Judge(rules)
            except UnknownRules as error:
                judge, unknown = None, str(error)
        if repeats.is_repeat(row, table):
            tally.repeats += 1
        elif judge is None:
            tally.skip(run, NO_RULES, f"{table.place()}: {unknown}")
        elif (verdict := judge.verdict(row)) is None:
            hour.matched += 1
        elif isinstance(verdict, Reason):
            tally.skip(run, verdict, table.place())
        else:
            built, (mw, cause, expected, published) = verdict
            tally.mismatch(
                run,
                {"resource": row.name},
                built.clause,
                cause,
                expected,
                published,
                table.place(),
                mw=mw,
                status=row.status,
                lsl=row.lsl,
                hsl=row.hsl,
                expected_curve=built.curve,
                published_curve=row.curve,
            )
