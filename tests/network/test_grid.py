import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected
from nodal_rules.network.grid import Grid
from nodal_rules.network.records import Network


def triangle(**changes):
    return {
        "buses": [{"name": "A"}, {"name": "B", "load": 25}, {"name": "C", "load": 75}],
        "branches": [
            {"name": a + b, "from_bus": a, "to_bus": b, "reactance": 0.1, "limit": 50}
            for a, b in ("AB", "BC", "AC")
        ],
    } | changes


def grid_of(data, cutoff=0.0):
    return Grid(Network.model_validate(data), cutoff)


def test_shift_factors_are_against_the_load():
    # Against bus C they are 2/3, 1/3 and 0, and the load's own is a quarter of 1/3.
    assert grid_of(triangle()).limit("AC").shift_factors == pytest.approx([7 / 12, 3 / 12, -1 / 12])


def test_overloads_come_worst_first_and_once():
    grid, injections = grid_of(triangle(n_minus_1=True)), np.array([100.0, 0, 0])
    found = {limit.name: limit.flow(injections) for limit in grid.overloaded(injections, most=None)}
    assert found == pytest.approx(
        {"AC after AB": 100, "AB after AC": 100, "BC after AC": 75, "AC after BC": 75, "AC": 700 / 12}
    )
    assert grid.overloaded(injections, known=found) == []


@given(st.integers(0, 10**6))
def test_a_contingency_equals_the_network_without_its_branches(seed):
    random = np.random.default_rng(seed)
    buses = [{"name": str(n), "load": random.uniform(-20, 100)} for n in range(6)]
    ends = [(n, (n + 1) % 6) for n in range(6)] + [(0, 3), (1, 4), (2, 5)]
    branches = [
        {"name": f"L{n}", "from_bus": str(a), "to_bus": str(b), "limit": 10}
        | {"reactance": random.uniform(0.01, 0.3), "phase_shift": random.choice([0.0, 5.0])}
        for n, (a, b) in enumerate(ends)
    ]
    lost = [f"L{n}" for n in random.choice(range(1, 9), 2, replace=False)]
    whole = grid_of(
        {"buses": buses, "branches": branches, "contingencies": [{"name": "X", "branches": lost}]}
    )
    rest = grid_of({"buses": buses, "branches": [b for b in branches if b["name"] not in lost]})
    after, direct = whole.limit("L0 after X"), rest.limit("L0")
    assert after.shift_factors == pytest.approx(direct.shift_factors, abs=1e-9)
    assert after.fixed_flow == pytest.approx(direct.fixed_flow, abs=1e-7)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"buses": [{"name": name, "load": 1} for name in "ABCD"]}, "island of bus D"),
        ({"buses": [{"name": name} for name in "AB"]}, "BC ends at bus C"),
        ({"buses": [{"name": name} for name in "ABCA"]}, "the name A stands 2 times"),
        ({"contingencies": [{"name": "X", "branches": ["AB", "AC"]}]}, "X makes an island of bus A"),
        ({"contingencies": [{"name": "X", "branches": ["AD"]}]}, "X loses AD"),
        ({"constraints": [{"name": "K", "limit": 1, "shift_factors": {"Z": 1}}]}, "K names bus Z"),
    ],
)
def test_a_fault_names_its_element(changes, message):
    with pytest.raises(Rejected, match=message):
        grid_of(triangle(**changes))
