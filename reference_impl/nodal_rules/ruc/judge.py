"""Grades a RUC result: feasible, with no needless last resort, and within the gap of the least cost."""

from collections.abc import Iterator

from nodal_rules.commitment import judging
from nodal_rules.commitment.judging import Claim, none_of, row_faults
from nodal_rules.commitment.optimum import Optimum, Proof
from nodal_rules.commitment.program import Vector, total
from nodal_rules.operation import Finding
from nodal_rules.ruc.engine import Engine
from nodal_rules.ruc.recommending import instruction, proof_of, recommend
from nodal_rules.ruc.records import Projection, RucCase, RucResult
from nodal_rules.ruc.statuses import carried
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES
from nodal_rules.units import MW_TOLERANCE


def judge_ruc(case: RucCase, answer: RucResult, rules: Rulebook) -> Iterator[Finding]:
    engine = Engine(case, rules)
    optimum = Optimum(case, rules, engine.system)

    def search(gap: float) -> Proof:
        fresh = Engine(case.model_copy(update={"gap": gap}), rules)
        return proof_of(fresh, *recommend(fresh))

    # An answer that overloads nothing without a last resort shows that none is open.
    widened = None if _is_plain(engine, answer) else optimum.searched(case.gap, search).widened
    system = widened.copy() if widened else engine.system
    faults = [
        *row_faults("hours", answer.hours, ((hour,) for hour in engine.hours)),
        *judging.clock_faults(answer.hours, engine.clock),
        *row_faults("projections", answer.projections, engine.outputs),
        *judging.watch(system, answer.constraints),
    ]
    yield none_of("one row for each hour and Resource", faults)
    if faults:
        return
    claims = [*judging.hour_claims(system, answer.hours), *_claims(engine, answer)]
    held, feasible = judging.held_to(system, claims, case)
    yield feasible
    if held is not None:
        cost, moved = held.solution.cost, judging.drift(held, claims)
        yield judging.flow_finding(held, answer.constraints, moved)
        yield none_of("demand, instructions and HBSOC", _derived_faults(engine, answer, held.solution.values))
        yield judging.stated_objective(answer.objective, cost, moved)
        yield judging.gap_finding(cost, optimum.proofs(search, relaxed=widened is None), case)


def _is_plain(engine: Engine, answer: RucResult) -> bool:
    def takes_resort(row: Projection) -> bool:
        entry = engine.cop.get((row.resource, row.hour))
        owed = carried(entry).items() if entry else ()
        return row.instruction == "decommit" or any(getattr(row, name) < mw for name, mw in owed)

    return not (
        any(row.violation for row in answer.constraints)
        or any(row.under_generation or row.over_generation for row in answer.hours)
        or any(map(takes_resort, answer.projections))
    )


def _claims(engine: Engine, answer: RucResult) -> Iterator[Claim]:
    for row in answer.projections:
        key, unit, at = (row.resource, row.hour), engine.units[row.resource], row.hour - engine.hours[0]
        yield Claim(unit.label(at, "On-Line"), total([unit.on[at]]), row.online, 0.0)
        yield Claim(unit.label(at, "MW"), engine.outputs[key], row.mw)
        for service in SERVICES:
            yield Claim(unit.label(at, service), engine.services[key].get(service, []), getattr(row, service))


def _derived_faults(engine: Engine, answer: RucResult, solution: Vector) -> Iterator[str]:
    for hour in answer.hours:
        if abs(hour.demand - engine.demand[hour.hour]) > MW_TOLERANCE:
            yield f"hour {hour.hour}: the demand is {engine.demand[hour.hour]:g} MW"
    for row in answer.projections:
        if row.instruction != (due := instruction(engine, row.resource, row.hour, solution)):
            yield f"{row.resource}, hour {row.hour}: the instruction is '{due}'"
        hbsoc = engine.hbsoc.get((row.resource, row.hour))
        if hbsoc is not None and (row.hbsoc is None or abs(row.hbsoc - hbsoc) > MW_TOLERANCE):
            yield f"{row.resource}, hour {row.hour}: the HBSOC is {hbsoc:g} MWh"
