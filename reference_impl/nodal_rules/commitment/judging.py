"""Tests another system's answer in the reference's own program, so that any equally good answer passes."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np

from nodal_rules.clock import OperatingHour
from nodal_rules.commitment.highs import Infeasible, run
from nodal_rules.commitment.optimum import Proof
from nodal_rules.commitment.program import Program, Terms, Vector, total
from nodal_rules.commitment.records import ConstraintResult, HourResult, Study, tidy
from nodal_rules.commitment.solving import Budget, Cleared, clear
from nodal_rules.commitment.system import System
from nodal_rules.operation import Finding
from nodal_rules.record import Record
from nodal_rules.units import MW_TOLERANCE

# A flow adds up many awards, each of which may have been rounded.
_FLOW_TOLERANCE = 5 * MW_TOLERANCE
# In dollars for each MW. Among equally cheap solutions, it picks the one nearest to the answer.
_PULL = 1e-5
# An award this near to its claim differs only by the precision to which a sloped curve is solved.
_SOLVED_MW = 1e-3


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
    held, own = _decided(system, claims), len(system.program.labels)
    claims = [claim for claim in claims if claim.terms or abs(claim.amount) > claim.tolerance]
    for name, terms, amount, tolerance in claims:
        row = held.program.row(f"{name} cannot be {amount:g}", terms, amount, amount)
        for sign in (1.0, -1.0) if tolerance else ():
            held.program.slack(row, sign, _PULL, tolerance)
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


def _decided(system: System, claims: Iterable[Claim]) -> System:
    """With each whole-number decision fixed that a claim states, so that nothing is searched for."""
    decided, undecided = system.copy(), dict.fromkeys(system.program.integers)
    for _, terms, amount, tolerance in claims:
        if len(terms) == 1 and terms[0][0] in undecided and terms[0][1] > 2 * tolerance:
            decided.program.fix(terms[0][0], float(amount > terms[0][1] / 2))
            del undecided[terms[0][0]]
    decided.program.integers = list(undecided)
    return decided


class Drift(NamedTuple):
    """How far the answer's own figures lie from the cheapest solution within their rounding."""

    mw: Vector
    """By column."""
    dollars: float
    """The most that those MW are worth. Over thousands of rounded awards, it is far above a cent."""


def drift(held: Cleared, claims: Iterable[Claim]) -> Drift:
    program, values = held.system.program, held.solution.values.tolist()
    mw, dollars = np.zeros(len(values)), 0.0
    for _, terms, amount, _ in claims:
        off = amount - sum(values[column] * share for column, share in terms)
        free = [(column, share) for column, share in terms if program.lower[column] < program.upper[column]]
        if abs(off) > _SOLVED_MW and free:
            used = [term for term in free if values[term[0]] > _SOLVED_MW] or free[:1]
            mw[used[-1][0]] = off / used[-1][1]
            dollars += max(abs(off / share * _price(program, at, values[at])) for at, share in used)
    return Drift(mw, dollars)


def _price(program: Program, column: int, mw: float) -> float:
    curve = program.curves.get(column)
    return (curve.cost(mw + _SOLVED_MW) - curve.cost(mw)) / _SOLVED_MW if curve else program.cost[column]


def flow_finding(held: Cleared, rows: Sequence[ConstraintResult], moved: Drift | None = None) -> Finding:
    reported, faults = {key_of(row): row for row in rows}, []
    values = held.solution.values
    both = zip(
        held.system.flows(values), held.system.flows(values + moved.mw if moved else values), strict=True
    )
    for (hour, known, flow, violation), (_, _, own, _) in both:
        row = reported.get((known.limit.name, hour))
        if abs((row.violation if row else 0.0) - violation) > _FLOW_TOLERANCE:
            faults.append(f"{known.limit.name} is violated by {tidy(violation):g} MW in hour {hour}")
        elif row and not min(flow, own) - _FLOW_TOLERANCE <= row.flow <= max(flow, own) + _FLOW_TOLERANCE:
            faults.append(f"{known.limit.name} carries {tidy(flow):g} MW in hour {hour}")
    return none_of("flows and violations", faults)


def noise(cost: float) -> float:
    """Half a cent, and the last digits of a sum that penalties have made large."""
    return 0.005 + 1e-10 * abs(cost)


def stated_objective(stated: float, due: float, moved: Drift | None = None) -> Finding:
    holds = abs(stated - due) <= 10 * noise(due) + (moved.dollars if moved else 0.0)
    return Finding("the objective of its own awards", holds, tidy(due), stated)


def gap_finding(cost: float, best: Cleared | Iterable[Proof], study: Study) -> Finding:
    """Passes on a bound that is near enough, and fails on a solution that is too much better.

    Where the reference ran out of time and has neither, it says so.
    """

    def allowed(least: float) -> float:
        return study.gap / 100 * abs(least) + noise(least)

    for proof in [Proof.of(best)] if isinstance(best, Cleared) else best:
        least = min(proof.cost, cost)
        if not (holds := cost - least <= allowed(least)) or cost - proof.bound <= allowed(proof.bound) < inf:
            break
        if proof.timed_out:
            raise TimeoutError("the reference proved no bound close enough within the case's time limit")
    name = f"dollars short of the best objective, at a gap of {study.gap:g}%"
    return Finding(name, holds, f"at most {allowed(least):.2f}", round(cost - least, 2))
