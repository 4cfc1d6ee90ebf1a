"""Hourly ramp, start-up and shut-down limits, as PGLib defines them. Neither 4.5.1 nor 5.5.2 states any."""

from collections.abc import Sequence
from math import inf

from nodal_rules.commitment.program import Program, Terms, times, total
from nodal_rules.commitment.units import Unit


def out_of_reach(
    program: Program, unit: Unit, at: int, low: float, high: float, services: bool = False
) -> list[Terms]:
    """The MW from `low` to `high` that a start or a stop takes away: the terms of one row, or of two.

    The ramp rows alone would let a fraction of a unit climb as fast as it likes, so the hours of climbing
    after a start and of falling before a stop count here too. The fall does not limit `services`.
    """
    resource = unit.resource
    if (resource.startup_limit, resource.shutdown_limit, resource.ramp_up, resource.ramp_down) == (None,) * 4:
        return [[]]
    least = unit.offered[at].curve[0][0]
    steady = all(hour.state == "offered" and hour.curve[0][0] == least for hour in unit.offered)

    def cuts(columns: list[int], limit: float | None, ramp: float | None) -> Terms:
        reach = [_limit(limit)]
        if steady and ramp is not None:
            first = min(max(reach[0], least), least + ramp)
            reach = [first + hours * ramp for hours in range(max(resource.min_run_time, 1))]
        return [
            (column, high - max(mw, low)) for column, mw in zip(columns, reach, strict=False) if mw < high
        ]

    starts = cuts(unit.start[at::-1], resource.startup_limit, resource.ramp_up)
    stops = cuts(unit.stop[at + 1 :], resource.shutdown_limit, None if services else resource.ramp_down)
    # A run that is short enough would take two cuts at once.
    together = len(starts) + len(stops) <= resource.min_run_time and unit.offered[at].state == "offered"
    starts, stops = ([cut for cut in side if program.upper[cut[0]]] for side in (starts, stops))
    return [starts + stops] if together or not (starts and stops) else [starts, stops]


def limit_ramps(program: Program, unit: Unit, at: int, segments: Sequence[list[int]], up: Terms) -> None:
    """A limit that the unit could not reach anyway gets no row."""
    resource, hour, prior = unit.resource, unit.offered[at], unit.offered[max(at - 1, 0)]
    if resource.ramp_up is None and resource.ramp_down is None and resource.shutdown_limit is None:
        return
    if not at and resource.online_at_start and resource.initial_output is None:
        return
    least, initial = prior.curve[0][0], 0.0
    if not at and resource.online_at_start and resource.initial_output is not None:
        initial = resource.initial_output - least
        if resource.initial_output > _limit(resource.shutdown_limit) and hour.state != "unavailable":
            program.row(unit.label(at, "shutdown limit"), [(unit.stop[0], 1.0)], upper=0.0)
    if not at and hour.state == "unavailable":
        return
    before = total(segments[at - 1]) if at else []
    rise = [*total(segments[at]), *times(before, -1.0)]
    shift = hour.curve[0][0] - least
    stays = [(unit.on[at], 1.0), (unit.start[at], -1.0)]
    if (ramp := resource.ramp_up) is not None and ramp < hour.hsl - least - min(initial, 0.0):
        first = min(ramp, max(_limit(resource.startup_limit) - hour.curve[0][0], 0.0))
        terms = [*rise, *up, *times(stays, shift - ramp), (unit.start[at], -first)]
        program.row(unit.label(at, "ramp up"), [*terms, (unit.stop[at], min(initial, 0.0))], upper=initial)
    if (ramp := resource.ramp_down) is not None and ramp < max(prior.hsl - least, initial) - shift:
        last = min(ramp, max(_limit(resource.shutdown_limit) - least, 0.0))
        terms = [*times(rise, -1.0), *times(stays, -shift - ramp), (unit.stop[at], -last)]
        program.row(unit.label(at, "ramp down"), terms, upper=-initial)


def _limit(mw: float | None) -> float:
    return inf if mw is None else mw
