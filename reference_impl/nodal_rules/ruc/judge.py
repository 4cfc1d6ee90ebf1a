"""Grades a RUC result: feasible, with no needless last resort, and within the gap of the least cost."""

from collections.abc import Iterator

from nodal_rules.commitment import judging
from nodal_rules.commitment.judging import Claim, none_of, row_faults
from nodal_rules.commitment.program import Vector, total
from nodal_rules.operation import Finding
from nodal_rules.ruc.engine import Engine
from nodal_rules.ruc.recommending import instruction, recommend
from nodal_rules.ruc.records import RucCase, RucResult
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import SERVICES
from nodal_rules.units import MW_TOLERANCE


def judge_ruc(case: RucCase, answer: RucResult, rules: Rulebook) -> Iterator[Finding]:
    engine = Engine(case, rules)
    system, best = recommend(engine)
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
        yield judging.flow_finding(held, answer.constraints)
        yield none_of("demand, instructions and HBSOC", _derived_faults(engine, answer, held.solution.values))
        yield judging.stated_objective(answer.objective, held.solution.cost)
        yield judging.gap_finding(held.solution.cost, best, case)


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
