"""Tests another system's answer in the reference's own program, so that any equally good answer passes."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from nodal_rules.clock import OperatingHour
from nodal_rules.commitment.highs import Infeasible, run
from nodal_rules.commitment.program import Terms, total
from nodal_rules.commitment.records import ConstraintResult, HourResult, Study, tidy
from nodal_rules.commitment.solving import Budget, Cleared, clear
from nodal_rules.commitment.system import System
from nodal_rules.operation import Finding
from nodal_rules.record import Record
from nodal_rules.units import MW_TOLERANCE

# A flow adds up many awards, each of which may have been rounded.
_FLOW_TOLERANCE = 5 * MW_TOLERANCE


class Claim(NamedTuple):
    """The answer says that `terms` come to `amount`."""

    name: str
    terms: Terms
    amount: float
    tolerance: float = MW_TOLERANCE


def none_of(name: str, faults: Iterable[str]) -> Finding:
    found = list(dict.fromkeys(faults))
    more = f"; and {len(found) - 5} more" if len(found) > 5 else ""
    return Finding(name, not found, "no fault", "; ".join(found[:5]) + more if found else "no fault")


def key_of(row: Record) -> tuple[Any, ...]:
    return tuple(getattr(row, name) for name in row.row_key)


def row_faults(table: str, rows: Sequence[Record], wanted: Iterable[Hashable]) -> Iterator[str]:
    keys, given = dict.fromkeys(wanted), Counter[Hashable](map(key_of, rows))
    yield from (f"{table}: no row for {key}" for key in keys if key not in given)
    yield from (f"{table}: a row too many for {key}" for key, n in given.items() if n > (key in keys))


def hour_claims(system: System, rows: Iterable[HourResult]) -> Iterator[Claim]:
    for row in rows:
        yield Claim(
            f"hour {row.hour}: under-generation", total([system.under[row.hour]]), row.under_generation
        )
        yield Claim(f"hour {row.hour}: over-generation", total([system.over[row.hour]]), row.over_generation)


def clock_faults(rows: Iterable[HourResult], clock: Mapping[int, OperatingHour]) -> Iterator[str]:
    for row in rows:
        if row.hour in clock and clock[row.hour] != (row.hour_ending, row.repeated_hour):
            yield f"hours: hour {row.hour} has the wrong hour ending or repeated-hour flag"


def watch(system: System, rows: Sequence[ConstraintResult]) -> Iterator[str]:
    """Watch each constraint that the answer reports, and name those that do not exist."""
    yield from row_faults("constraints", rows, map(key_of, rows))
    for row in rows:
        if limit := (system.grids[row.hour].limit(row.constraint) if row.hour in system.hours else None):
            system.monitor(row.hour, limit)
        else:
            yield f"constraints: there is no {row.constraint} in hour {row.hour}"


def held_to(system: System, claims: Sequence[Claim], study: Study) -> tuple[Cleared | None, Finding]:
    """The cheapest solution within rounding of what the answer claims, or the conditions that it breaks."""
    held, own = system.copy(), len(system.program.labels)
    for name, terms, amount, tolerance in claims:
        held.program.row(f"{name} cannot be {amount:g}", terms, amount - tolerance, amount + tolerance)
    try:
        return clear(held, Budget.of(study)._replace(gap=0.0)), none_of("feasibility", ())
    except Infeasible:
        program = held.program
    # Let every row give way, the claims last, and see which do.
    program.minimise([])
    slacks = [
        (label, program.slack(row, sign, 1000.0 if own <= row < own + len(claims) else 1.0))
        for row, label in enumerate(program.labels)
        for sign in (1.0, -1.0)
        if label
    ]
    values = run(program).values
    broken = [label for label, slack in slacks if values[slack] > 1e-6]
    return None, none_of("feasibility", broken or ["the awards break a limit"])


def flow_finding(held: Cleared, rows: Sequence[ConstraintResult]) -> Finding:
    reported, faults = {key_of(row): row for row in rows}, []
    for hour, known, flow, violation in held.system.flows(held.solution.values):
        row = reported.get((known.limit.name, hour))
        if abs((row.violation if row else 0.0) - violation) > _FLOW_TOLERANCE:
            faults.append(f"{known.limit.name} is violated by {tidy(violation):g} MW in hour {hour}")
        elif row and abs(row.flow - flow) > _FLOW_TOLERANCE:
            faults.append(f"{known.limit.name} carries {tidy(flow):g} MW in hour {hour}")
    return none_of("flows and violations", faults)


def noise(cost: float) -> float:
    """Half a cent, and the last digits of a sum that penalties have made large."""
    return 0.005 + 1e-10 * abs(cost)


def stated_objective(stated: float, due: float) -> Finding:
    return Finding("the objective of its own awards", abs(stated - due) <= 10 * noise(due), tidy(due), stated)


def gap_finding(cost: float, best: Cleared, study: Study) -> Finding:
    """Passes only on proof. Where the reference ran out of time and cannot tell, it says so."""

    def allowed(least: float) -> float:
        return study.gap / 100 * abs(least) + noise(least)

    least = best.solution.cost
    holds = cost - least <= allowed(least)
    if holds and best.timed_out and not cost - best.bound <= allowed(least):
        raise TimeoutError("the reference proved no bound close enough within the case's time limit")
    name = f"dollars short of the best objective, at a gap of {study.gap:g}%"
    return Finding(name, holds, f"at most {allowed(least):.2f}", round(max(cost - least, 0.0), 2))
