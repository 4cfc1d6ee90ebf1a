"""Combined Cycle Trains: one configuration at a time, and only the registered moves between them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import permutations

from nodal_rules.commitment.program import Program, total
from nodal_rules.commitment.units import Unit, joining
from nodal_rules.errors import Rejected
from nodal_rules.working import rests_on


def trains_of(units: Iterable[Unit]) -> dict[str, list[Unit]]:
    trains = defaultdict(list)
    for unit in units:
        if unit.resource.train:
            trains[unit.resource.train].append(unit)
        elif unit.resource.transitions_to:
            raise Rejected(f"resources: {unit.resource.name} has transitions, but no train")
    return dict(trains)


def link_configurations(program: Program, train: str, units: Sequence[Unit]) -> None:
    """Each hour the train makes one move: from a configuration, or from Off-Line, to another or the same."""
    _check(train, units)
    if any(hour.startup[0][1] for unit in units for hour in unit.offered):
        rests_on("dam-start-costs")
    if any(
        source.offered[at - 1].state == "offered"
        and _planned(target, at)
        and not _allowed(source, target, at)
        for source, target in permutations(units, 2)
        for at in range(1, len(source.hours))
    ):
        rests_on("dam-move-to-own-hour")
    joins = [{}, *(joining(program, unit) for unit in units)]
    states: list[Unit | None] = [None, *units]
    for at, hour in enumerate(units[0].hours):
        label = f"{train}, hour {hour}: configurations and their transitions"
        leaving, entering = defaultdict(list), defaultdict(list)
        for n, source in enumerate(states):
            for m, target in enumerate(states):
                if _allowed(source, target, at):
                    move = program.column(1.0, cost := _cost(source, target, at))
                    leaving[n].append(move)
                    entering[m].append(move)
                    if cost and (join := joins[m].get(at)) is not None:
                        rebate = program.column(1.0, -cost)
                        for bound in (move, join):
                            program.row(label, [(rebate, 1.0), (bound, -1.0)], upper=0.0)
        program.row(label, total(move for moves in leaving.values() for move in moves), 1.0, 1.0)
        for n, unit in enumerate(units, 1):
            was = 0.0 if at else float(unit.resource.online_at_start)
            program.row(label, [*total(leaving[n]), *total(unit.on[at - 1 : at], -1.0)], was, was)
            program.row(label, [*total(entering[n]), (unit.on[at], -1.0)], 0.0, 0.0)


def _check(train: str, units: Sequence[Unit]) -> None:
    names = {unit.resource.name for unit in units}
    for unit in units:
        if strangers := sorted(set(unit.resource.transitions_to) - names):
            raise Rejected(
                f"resources: {unit.resource.name} moves to {strangers[0]}, which is not in {train}"
            )
    if sum(unit.resource.online_at_start for unit in units) > 1:
        raise Rejected(f"resources: two configurations of {train} are On-Line at the start")
    for at, hour in enumerate(units[0].hours):
        if sum(unit.offered[at].state == "self-committed" for unit in units) > 1:
            raise Rejected(f"resources: two configurations of {train} are self-committed in hour {hour}")


def _planned(unit: Unit, at: int) -> bool:
    return unit.offered[at].state == "self-committed" if at >= 0 else unit.resource.online_at_start


def _allowed(source: Unit | None, target: Unit | None, at: int) -> bool:
    """The QSE answers for the moves of its own plan, so those are always allowed."""
    if source is None:
        return target is None or target.resource.can_start or _planned(target, at)
    if source is target:
        return True
    if target is None:
        plan_ends = _planned(source, at - 1) and source.offered[at].state != "self-committed"
        return source.resource.can_shut_down or (
            plan_ends and (at > 0 or source.offered[0].state != "offered")
        )
    return target.resource.name in source.resource.transitions_to or (
        _planned(source, at - 1) and _planned(target, at)
    )


def _cost(source: Unit | None, target: Unit | None, at: int) -> float:
    if target is None or target.offered[at].state != "offered":
        return 0.0
    already = source.offered[at].startup[0][1] if source else 0.0
    return max(target.offered[at].startup[0][1] - already, 0.0)
