"""What must hold of any SCED run, on random systems."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.random_systems import random_case
from nodal_rules import Rulebook
from nodal_rules.dispatch.case import ScedCase
from nodal_rules.dispatch.sced_operations import sced
from nodal_rules.network.grid import Grid
from nodal_rules.operation import all_operations
from nodal_rules.optimisation import solvers
from nodal_rules.optimisation.program import Solution

BEFORE, UNDER = Rulebook("2025-06-10"), Rulebook("2026-01-15")
CAPS = {69: 2800, 138: 3500, 345: 4500}
NEAR = 1e-3


@st.composite
def systems(draw):
    rtc = draw(st.booleans())
    sizes = draw(st.integers(2, 14)), draw(st.integers(0, 3))
    data = random_case(draw(st.integers(0, 10**6)), *sizes, rtc=rtc, network=draw(st.booleans()))
    return ScedCase.model_validate(data), UNDER if rtc else BEFORE


@given(systems())
def test_power_balances_within_every_limit(system):
    case, rules = system
    result = sced(case, rules)
    clrs = [unit for unit in case.resources if unit.kind == "clr"]
    net = sum(result.base_points.values()) - 2 * sum(result.base_points[unit.name] for unit in clrs)
    wanted = case.gtbd - sum(unit.output for unit in clrs)
    assert net + result.under_generation - result.over_generation == pytest.approx(wanted, abs=NEAR)
    for unit in case.resources:
        mw, award = result.base_points[unit.name], (result.awards or {}).get(unit.name, {})
        ldl, hdl = (unit.lsl, unit.hsl) if unit.hdl is None else (unit.ldl, unit.hdl)
        assert all(-NEAR <= award[service] <= unit.capabilities[service] + NEAR for service in award)
        reg_up, reg_down = award.get("reg_up", 0), award.get("reg_down", 0)
        up, down = sum(award.values()) - reg_down, reg_down
        if unit.kind == "esr":
            held = (reg_up + award.get("rrs", 0)) / 2 + award.get("ecrs", 0) + 4 * award.get("non_spin", 0)
            assert unit.soc - mw / 12 - held >= min(unit.min_soc, unit.soc - ldl / 12) - NEAR
            assert unit.soc - mw / 12 + down / 2 <= max(unit.max_soc, unit.soc - hdl / 12) + NEAR
        if unit.kind == "clr":
            up, down, reg_up, reg_down = down, up, reg_down, reg_up
        assert unit.lsl - NEAR <= mw - down <= mw + up <= unit.hsl + NEAR
        assert ldl - NEAR <= mw - 5 / 7 * reg_down <= mw + 5 / 7 * reg_up <= hdl + NEAR


@given(systems())
def test_lmps_follow_from_shadow_prices_that_stay_within_their_caps(system):
    case, rules = system
    result, grid = sced(case, rules), Grid(case, 0.0001)
    lmp = np.full(len(grid.buses), result.system_lambda)
    for row in result.constraints:
        limit = grid.limit(row.name)
        direction = np.sign(row.flow) if case.branches else 1
        cap = CAPS[limit.element.kv] if limit.contingency else 5251
        assert 0 <= row.shadow_price <= cap + NEAR
        assert row.violation == pytest.approx(max(direction * row.flow - row.limit, 0), abs=NEAR)
        assert row.violation < NEAR or row.shadow_price == pytest.approx(cap, abs=NEAR)
        assert row.shadow_price < NEAR or direction * row.flow > row.limit - NEAR
        lmp -= direction * limit.shift_factors * row.shadow_price
    assert list(result.lmp.values()) == pytest.approx(lmp, abs=NEAR)
    assert not rules.rtc or max(result.system_lambda, *result.mcpc.values()) <= 5000


@settings(max_examples=30)
@given(systems())
def test_the_two_solvers_agree(system):
    first = sced(*system)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solvers, "SOLVERS", (solvers.with_highs,))
        second = sced(*system)
    assert second.lmp == pytest.approx(first.lmp, abs=0.005)
    assert (second.mcpc or {}) == pytest.approx(first.mcpc or {}, abs=0.005)
    assert second.base_points == pytest.approx(first.base_points, abs=0.01)


def level(name, mw, price):
    return {"name": name, "lsl": 0, "hsl": mw, "offer": [[0, price], [mw, price]]}


def run(gtbd, *resources, **more):
    return sced(ScedCase.model_validate({"gtbd": gtbd, "resources": resources, **more}), UNDER)


@pytest.mark.parametrize("solver", [solvers.with_piqp, solvers.with_highs])
def test_ties_follow_the_stated_rule_with_either_solver(solver, monkeypatch):
    monkeypatch.setattr(solvers, "SOLVERS", (solver,))
    assert run(100, level("A", 100, 25), level("B", 300, 25)).base_points == pytest.approx({"A": 25, "B": 75})
    assert run(100, level("A", 100, 20), level("B", 100, 30)).system_lambda == pytest.approx(20)
    assert run(40, level("A", 100, -250)).over_generation == pytest.approx(0, abs=1e-5)
    twins = [{"name": name, "limit": 50, "shift_factors": {"A": 1}} for name in "KL"]
    shared = run(80, level("A", 100, 20), level("B", 100, 30), constraints=twins)
    assert [row.shadow_price for row in shared.constraints] == pytest.approx([5, 5])


def mispricing(program):
    right = solvers.with_piqp(program)
    return Solution(right.x, right.duals + 0.01)


def test_a_wrong_answer_falls_to_the_second_solver(monkeypatch):
    monkeypatch.setattr(solvers, "SOLVERS", (mispricing, solvers.with_highs))
    assert run(50, level("A", 100, 20)).system_lambda == 20


def test_an_unchecked_price_is_never_returned(monkeypatch):
    monkeypatch.setattr(solvers, "SOLVERS", (mispricing, lambda program: None))
    with pytest.raises(solvers.NoOptimum):
        run(50, level("A", 100, 20))


def test_a_tie_that_ends_with_everything_on_a_bound():
    case = ScedCase.model_validate(random_case(1015, 3, 3, rtc=False))
    findings = all_operations()["sced"].judge(case, sced(case, BEFORE), BEFORE)
    assert {bool(finding.holds) for finding in findings} == {True}


def test_a_piece_that_rounding_has_tilted_shares_a_tie():
    tilted = level("B", 300, 25) | {"offer": [[0, 25], [300, 25 + 1e-14]]}
    assert run(100, level("A", 100, 25), tilted).base_points == pytest.approx({"A": 25, "B": 75})
