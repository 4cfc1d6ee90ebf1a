"""What a running Resource gives: energy along its curve and room for its services, within its ramps."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from nodal_rules.commitment.program import Program, Terms, times, total
from nodal_rules.commitment.ramps import limit_ramps, out_of_reach
from nodal_rules.commitment.units import Unit
from nodal_rules.services import Service

Awards = Mapping[Service, Terms]


def upward(awards: Awards) -> Terms:
    return [term for service, terms in awards.items() if service != "reg_down" for term in terms]


def dispatch(program: Program, unit: Unit, services: Sequence[Awards]) -> list[Terms]:
    """Each hour's MW of energy. No MW serves twice: `services` take their room beside it."""
    segments = [program.segments(hour.curve) for hour in unit.offered]
    output = []
    for at, (hour, awards) in enumerate(zip(unit.offered, services, strict=True)):
        least, above, up = hour.curve[0][0], total(segments[at]), upward(awards)
        output.append([(unit.on[at], least), *above])
        if up:
            _within(program, unit, at, [*above, *up], least, hour.hsl, services=True)
        # A bound on each segment is tighter in the relaxation than one on their sum, and shortens the search.
        stretches = [(low[0], high[0]) for low, high in pairwise(hour.curve) if high[0] > low[0]]
        for segment, (low, high) in zip(above, stretches, strict=True):
            _within(program, unit, at, [segment], low, high)
        if down := awards.get("reg_down"):
            room = [*above, (unit.on[at], least - hour.lsl), *times(down, -1.0)]
            program.row(unit.label(at, "LSL"), room, lower=0.0)
        limit_ramps(program, unit, at, segments, up)
    return output


def _within(
    program: Program, unit: Unit, at: int, terms: Terms, low: float, high: float, services: bool = False
) -> None:
    """`terms` fit in the MW from `low` to `high` when it runs, and are nothing when it does not."""
    for lost in out_of_reach(program, unit, at, low, high, services):
        program.row(unit.label(at, "HSL"), [*terms, (unit.on[at], low - high), *lost], upper=0.0)
