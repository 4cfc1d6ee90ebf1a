"""5.5.2: RUC's recommendations, with decommitment and Ancillary Service capacity as last resorts."""

from collections.abc import Iterator
from typing import Literal

from nodal_rules.commitment.optimum import Proof
from nodal_rules.commitment.program import Terms, Vector, total, value
from nodal_rules.commitment.records import ConstraintResult, tidy
from nodal_rules.commitment.solving import Budget, Cleared, clear
from nodal_rules.commitment.system import System
from nodal_rules.ruc.engine import Engine
from nodal_rules.ruc.records import Projection, RucHour, RucResult
from nodal_rules.services import SERVICES
from nodal_rules.working import rests_on

_NOISE_MW = 1e-6


def recommend(engine: Engine) -> tuple[System, Cleared]:
    """The program that RUC may choose from, and its best solution.

    5.5.2(2) and (10), or (9) under RTC+B: an overload that remains is cleared as far as any measure can clear
    it, with the fewest hours of QFs, then of other Resources, and then the least Ancillary Service capacity.
    """
    budget = Budget.of(engine.case)
    plain = clear(engine.system, budget)
    if value(plain.system.overloads(), plain.solution.values) <= _NOISE_MW:
        return engine.system, plain
    system = engine.system.copy()
    for column, most in (dict.fromkeys(engine.decommitments.values(), 1.0) | engine.releases).items():
        system.program.upper[column] = most
    for name, slack in ("under-generation", system.under), ("over-generation", system.over):
        terms = total(slack.values())
        system.program.row(f"no more {name} than before", terms, upper=value(terms, plain.solution.values))
    solves = [plain]

    def least(terms: Terms, overload_cost: float = 0.0) -> float:
        trial = system.copy()
        trial.minimise(terms, overload_cost)
        solves.append(clear(trial, budget._replace(gap=0.0)))
        return max(solves[-1].solution.cost, 0.0)

    unavoidable = least([], overload_cost=1.0)
    system.overload_cap = system.program.row("avoidable overloads", system.overloads(), upper=unavoidable)
    qfs = {resource.name for resource in engine.case.resources if resource.qualifying_facility}
    resorts = {
        "QFs are decommitted last": [off for (name, _), off in engine.decommitments.items() if name in qfs],
        "no needless decommitment": [
            off for (name, _), off in engine.decommitments.items() if name not in qfs
        ],
        "no needless use of Ancillary Service capacity": list(engine.releases),
    }
    taken = []
    for label, columns in resorts.items():
        taken.append(least(total(columns)) if columns else 0.0)
        system.program.row(label, total(columns), upper=taken[-1])
    if sum(taken) <= _NOISE_MW:
        system, best = engine.system, plain
    else:
        solves.append(best := clear(system, budget))
    if taken[-1] > _NOISE_MW:
        rests_on("ruc-last-resorts")
    return system, best._replace(timed_out=any(solve.timed_out for solve in solves))


def proof_of(engine: Engine, system: System, best: Cleared) -> Proof:
    """Of what `recommend` gave."""
    return Proof.of(best, None if system is engine.system else system)


def instruction(
    engine: Engine, name: str, hour: int, solution: Vector
) -> Literal["no", "commit", "decommit"]:
    unit, at = engine.units[name], hour - engine.hours[0]
    if (off := engine.decommitments.get((name, hour))) is not None and solution[off] > 0.5:
        return "decommit"
    return "commit" if unit.offered[at].state == "offered" and solution[unit.on[at]] > 0.5 else "no"


def result(engine: Engine, cleared: Cleared) -> RucResult:
    system, mw = cleared.system, cleared.solution.values
    return RucResult(
        **cleared.status,
        objective=tidy(round(cleared.solution.cost, 2)),
        hours=tuple(
            RucHour(
                hour=hour,
                hour_ending=engine.clock[hour].hour_ending,
                repeated_hour=engine.clock[hour].repeated,
                under_generation=tidy(mw[system.under[hour]]),
                over_generation=tidy(mw[system.over[hour]]),
                demand=tidy(engine.demand[hour]),
            )
            for hour in engine.hours
        ),
        projections=tuple(_projections(engine, mw)),
        constraints=tuple(
            ConstraintResult(
                constraint=known.limit.name, hour=hour, flow=tidy(flow), violation=tidy(violation)
            )
            for hour, known, flow, violation in system.flows(mw)
            if min(flow - known.limit.lowest, known.limit.mw - flow) <= _NOISE_MW
        ),
    )


def _projections(engine: Engine, mw: Vector) -> Iterator[Projection]:
    for (name, hour), output in engine.outputs.items():
        services = engine.services[name, hour]
        yield Projection(
            resource=name,
            hour=hour,
            online=bool(mw[engine.units[name].on[hour - engine.hours[0]]] > 0.5),
            instruction=instruction(engine, name, hour, mw),
            mw=tidy(value(output, mw)),
            hbsoc=engine.hbsoc.get((name, hour)),
            **{service: tidy(value(services.get(service, []), mw)) for service in SERVICES},
        )
