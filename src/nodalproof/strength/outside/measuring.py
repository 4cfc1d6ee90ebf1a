"""Tries the outside faults of each operation, across all cores, and counts what the cases catch."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from pebble import ProcessPool

from nodal_rules.operation import all_operations
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.runs.suite import shipped_cases
from nodalproof.strength.findings import Outside, Score, Uncaught
from nodalproof.strength.outside.trials import Outcome, try_share
from nodalproof.terminal import progress

_SHARES_OF_AN_ENGINE = 4


def try_outside(pool: ProcessPool, operations: Iterable[str]) -> list[Outcome]:
    shares = {name: _SHARES_OF_AN_ENGINE if all_operations()[name].judge else 1 for name in operations}
    cases = {name: [case for case in shipped_cases() if case.request.operation == name] for name in shares}
    slow_first = sorted(shares, key=lambda name: (-shares[name], name))
    futures = [
        pool.schedule(try_share, [cases[name], n, shares[name]])
        for name in slow_first
        for n in range(shares[name])
    ]
    outcomes: list[Outcome] = []
    with progress("Wrapping the reference", len(futures)) as advance:
        for future in futures:
            outcomes += future.result()
            advance()
    return sorted(outcomes, key=lambda outcome: outcome[:5])


def counted(outcomes: Sequence[Outcome], wanted: set[str]) -> Outside:
    kinds: dict[str, Score] = defaultdict(Score)
    by_clause: dict[str, Score] = defaultdict(Score)
    for outcome in outcomes:
        if outcome.fate in ("caught", "survived"):
            score = Score(caught=outcome.fate == "caught", planted=1)
            kinds[outcome.kind] += score
            for key in outcome.clauses & wanted:
                by_clause[key] += score
    uncaught = {
        fate: [Uncaught.model_validate(o._asdict()) for o in outcomes if o.fate == fate]
        for fate in ("survived", "ruled out", "harmless")
    }
    return Outside(
        kinds=dict(sorted(kinds.items())),
        clauses={c.key: by_clause[c.key] for c in load_catalogue().clauses if c.key in by_clause},
        survivors=uncaught["survived"],
        ruled_out=uncaught["ruled out"],
        harmless=uncaught["harmless"],
    )
