"""The whole markets of SCED never change, and any correct system passes them."""

import json
import random
from hashlib import sha256

import piqp
import pytest

from nodal_rules import Rulebook
from nodal_rules.dispatch import clearing, two_step
from nodal_rules.operation import all_operations
from nodal_rules.optimisation import optimal_set, solvers
from nodal_rules.optimisation.linear import with_highs
from nodalproof.runs.selection import reference_working
from nodalproof.seeded.recipe import Recipe, builder_of
from tests.seeded.sced_markets import SCENARIOS, answer, graded, market, rounded

DIGESTS = {
    "before": "aa3a98c675f2e0d8",
    "under": "0656b57bcb0b282d",
    "scarce": "f000cad5cd0c5cbd",
    "hour": "2f15be3ee4af1532",
    "projected": "c273ecae6ce5be1e",
    "plans": "a1cc80e35dba860a",
}


@pytest.mark.parametrize("name", SCENARIOS)
def test_a_market_is_the_same_everywhere(name):
    """Stored evidence is matched by its request. To change a market, add one with another seed."""
    assert sha256(json.dumps(market(name).request.input).encode()).hexdigest()[:16] == DIGESTS[name]


@pytest.mark.parametrize("name", SCENARIOS)
def test_a_market_rests_on_no_reading(name):
    assert reference_working(market(name)).interpretations == []
    # No Shift Factor that matters is below the cutoff, so it is all one how a system applies that.
    rules = market(name).request.rules.changed(overrides={"shift_factor_cutoff": 0})
    assert graded(name, answer(name, rules=rules)).status == "passed"


@pytest.mark.parametrize("name", SCENARIOS)
def test_the_curves_are_legal(name):
    for resource in market(name).request.input["resources"]:
        for field in ("offer", "bid", "moc"):
            mws, prices = zip(*resource[field], strict=True) if resource[field] else ((), ())
            assert len(mws) in (0, 10)
            assert list(mws) == sorted({round(mw, 1) for mw in mws})
            assert list(prices) == sorted({round(price, 2) for price in prices}, reverse=field == "bid")
            assert all(-250 <= price <= 2000 for price in prices)


def test_the_scarce_market_is_scarce():
    output = answer("scarce")
    assert min(output["system_lambda"], output["mcpc"]["rrs"]) > 1000
    assert any(row["violation"] > 1 for row in output["constraints"])


def shuffle(data):
    for table in ("resources", "buses", "branches", "contingencies", "constraints", "ancillary_offers"):
        random.Random(1).shuffle(data[table])


@pytest.mark.parametrize("name", SCENARIOS)
def test_another_order_with_no_tie_rule_passes_when_rounded(name):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(clearing, "least_squares", lambda region, point, stages: point)
        if name in ("before", "hour"):
            patch.setattr(solvers, "SOLVERS", (with_highs,))
        output = answer(name, shuffle)
    assert graded(name, rounded(output)).message == ""


def test_reference_lmps_may_be_rounded_before_they_mitigate():
    exact = two_step.mitigated_curves
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(two_step, "mitigated_curves", lambda market, prices: exact(market, prices.round(2)))
        output = answer("before")
    assert graded("before", rounded(output)).message == ""


def test_a_solver_s_error_may_round_a_price_the_other_way():
    output, noise = answer("under"), random.Random(1)
    for table in ("lmp", "reference_lmp"):
        output[table] = {bus: price + noise.uniform(-0.0009, 0.0009) for bus, price in output[table].items()}
    assert graded("under", rounded(output)).message == ""


@pytest.mark.parametrize("name", ["under", "hour", "plans"])
def test_the_judge_solves_nothing_that_was_just_solved(name, monkeypatch):
    output = answer(name)
    monkeypatch.setattr(piqp, "SparseSolver", None)
    monkeypatch.setattr(optimal_set, "linear_program", None)
    assert graded(name, output).message == ""


@pytest.mark.parametrize("operation", ["sced", "sced_with_plans"])
@pytest.mark.parametrize("day", ["2025-06-10", "2026-01-15"])
def test_any_seed_gives_a_market_that_can_be_solved(operation, day):
    for seed in range(4):
        data = builder_of(operation)(Recipe(Rulebook(day), 100 + 20 * seed, seed))
        assert all_operations()[operation](data, Rulebook(day))
