"""Plants each fault in turn, across all cores, and counts what the cases catch."""

import math
import multiprocessing
import os
import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import TimeoutError as Stalled
from dataclasses import dataclass
from typing import Any

from pebble import ProcessExpired, ProcessPool

from nodal_rules.operation import all_operations
from nodal_rules.parameter import Parameter
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.errors import BadInput
from nodalproof.runs.selection import Scope, clauses_in
from nodalproof.runs.suite import shipped_cases, suite_digest
from nodalproof.strength.faults import PARAMETER, Fault, code_faults, parameter_faults
from nodalproof.strength.findings import EDGE, Findings, Score, Survivor
from nodalproof.strength.outside.measuring import counted, try_outside
from nodalproof.strength.planting import imported
from nodalproof.strength.scope import LEFT_OUT, imported_by, module_path, rule_modules
from nodalproof.strength.trials import Baseline, first_to_catch, survey
from nodalproof.terminal import progress

# A fault that overruns this, plus five times what its cases took when sound, has hung the reference.
_GRACE_SECONDS = 20
_CASES_PER_TASK = 50
# A process forked after HiGHS has started its threads waits on them for ever.
_FRESH: Any = multiprocessing.get_context("spawn")


@dataclass(frozen=True)
class Plan:
    scope: Scope
    modules: tuple[str, ...] = ()
    """Folders or files below `nodal_rules`. Empty means all."""
    sample: int | None = None
    seed: int = 0
    edges: bool = False
    outside_only: bool = False
    operations: tuple[str, ...] = ()

    def describe(self) -> str:
        parts = [self.scope.describe(), *(f"rules in {name}" for name in self.modules)]
        parts += [*self.operations, *["outside faults only"] * self.outside_only]
        return "; ".join(parts + [f"a sample of {self.sample} with seed {self.seed}"] * bool(self.sample))


def measure(plan: Plan, jobs: int | None = None) -> Findings:
    faults, cases = [] if plan.outside_only else _faults(plan), shipped_cases()
    wanted = {clause.key for clause in clauses_in(plan.scope, load_catalogue())}
    narrowed = bool(plan.scope.clauses or plan.scope.revisions or plan.operations)
    if not narrowed:
        faults = _sampled(faults, plan)
    with ProcessPool(jobs or os.cpu_count() or 1, context=_FRESH) as pool:
        try:
            outcomes = try_outside(pool, _wrapped(plan, wanted))
            reach = _reach(pool, faults, plan) if faults else {}
            clauses = {f: {c.key for b in reach[f] for c in cases[b.number].clauses} & wanted for f in faults}
            if narrowed:
                faults = _sampled([fault for fault in faults if clauses[fault]], plan)
            if not faults and not outcomes:
                raise BadInput(f"No fault can be planted in this selection: {plan.describe()}.")
            caught, stalled = _try(pool, faults, reach)
        finally:
            pool.stop()  # type: ignore[no-untyped-call]
    by_checks = {
        fault for fault, number in caught.items() if number is not None and cases[number].input_check
    }
    kinds: dict[str, Score] = defaultdict(Score)
    by_clause: dict[str, Score] = defaultdict(Score)
    for fault in faults:
        score = Score(caught=fault in caught, planted=1)
        kinds[fault.kind] += score
        for key in clauses[fault] if fault.kind != EDGE and fault not in by_checks else ():
            by_clause[key] += score
    return Findings(
        scope=plan.describe(),
        suite_digest=suite_digest(),
        kinds=kinds,
        stalled=stalled,
        by_input_checks=sum(fault.kind != EDGE for fault in by_checks),
        left_out=LEFT_OUT,
        clauses={c.key: by_clause[c.key] for c in load_catalogue().clauses if c.key in by_clause},
        survivors=[
            Survivor(kind=f.kind, place=f.place, before=f.before, after=f.after, cases=len(reach[f]))
            for f in faults
            if f not in caught
        ],
        outside=counted(outcomes, wanted) if outcomes else None,
    )


def _wrapped(plan: Plan, wanted: set[str]) -> set[str]:
    """The operations whose outside faults are tried. A sample is of mutations alone."""
    for name in plan.operations:
        if name not in all_operations():
            raise BadInput(f"--operation {name} is not an operation. `nodalproof calc --list` shows them.")
    if plan.sample:
        return set()
    asked = {c.request.operation for c in shipped_cases() if wanted & {clause.key for clause in c.clauses}}
    return {
        name
        for name in asked.intersection(plan.operations or asked)
        if module_path(all_operations()[name].rule.__module__).startswith(plan.modules or "")
    }


def _faults(plan: Plan) -> list[Fault]:
    modules = rule_modules()
    parameters = list(parameter_faults())
    if plan.modules:
        for name in plan.modules:
            if not any(module.startswith(name) for module in modules):
                raise BadInput(f"--rules {name} matches no module. Name one as in offers or offers/ruc.py.")
        modules = [module for module in modules if module.startswith(plan.modules)]
        own = {name for module in modules for name in _parameters_of(module)}
        parameters = [fault for fault in parameters if fault.place in own]
    return [*parameters, *(fault for fault in code_faults(modules) if plan.edges or fault.kind != EDGE)]


def _parameters_of(module: str) -> Iterator[str]:
    """The parameters that a module of parameters defines, alone or in a table."""
    if module.endswith("parameters.py"):
        pending = list(vars(imported(module)).values())
        while pending:
            if isinstance(item := pending.pop(), Parameter):
                yield item.name
            elif isinstance(item, tuple | list | dict):
                pending += item.values() if isinstance(item, dict) else item


def _sampled(faults: list[Fault], plan: Plan) -> list[Fault]:
    chosen = set(random.Random(plan.seed).sample(faults, min(plan.sample or len(faults), len(faults))))
    return [fault for fault in faults if fault in chosen]


def _reach(pool: ProcessPool, faults: Sequence[Fault], plan: Plan) -> dict[Fault, list[Baseline]]:
    """The cases that reach each fault: quick ones first, and otherwise mixed, to catch it early."""
    cases, modules = shipped_cases(), sorted({fault.module for fault in faults if fault.kind != PARAMETER})
    operations = {
        name
        for name, operation in all_operations().items()
        if any(m.startswith(plan.modules or "") for m in imported_by(module_path(operation.rule.__module__)))
    }
    operations.intersection_update(plan.operations or operations)
    # Each survivor would solve each whole market, and a user may leave those cases out.
    numbers = [n for n, c in enumerate(cases) if c.request.operation in operations and not c.whole_market]
    batches = [numbers[n : n + _CASES_PER_TASK] for n in range(0, len(numbers), _CASES_PER_TASK)]
    baselines: list[Baseline] = []
    with progress("Tracing the cases", len(batches)) as advance:
        for future in [pool.schedule(survey, [batch, modules]) for batch in batches]:
            baselines += future.result()
            advance()
    if failing := [cases[baseline.number].id for baseline in baselines if not baseline.passed]:
        raise BadInput(f"The sound reference must pass every case first, and it fails {failing[0]}.")
    random.Random(0).shuffle(baselines)
    baselines.sort(key=lambda baseline: round(math.log10(baseline.seconds + 0.005)))
    ranks = defaultdict(list)
    for rank, baseline in enumerate(baselines):
        for touch in baseline.touches:
            ranks[touch].append(rank)
    return {
        f: [baselines[n] for n in sorted({n for touch in f.touches for n in ranks[touch]})] for f in faults
    }


def _try(
    pool: ProcessPool, faults: Sequence[Fault], reach: dict[Fault, list[Baseline]]
) -> tuple[dict[Fault, int | None], int]:
    """Each caught fault with the case that caught it, and how many stalled the reference instead."""
    futures = {
        fault: pool.schedule(
            first_to_catch,
            [fault, [(baseline.number, baseline.digest) for baseline in reach[fault]]],
            timeout=_GRACE_SECONDS + 5 * sum(baseline.seconds for baseline in reach[fault]),
        )
        for fault in faults
        if reach[fault]
    }
    caught: dict[Fault, int | None] = {}
    stalled = 0
    with progress("Planting faults", len(futures)) as advance:
        for fault, future in futures.items():
            try:
                if (number := future.result()) is not None:
                    caught[fault] = number
            except (Stalled, ProcessExpired):
                caught[fault] = None
                stalled += 1
            advance()
    return caught, stalled
