"""A plan's own network agrees with the outage factors of plain SCED, and its judge can fail an answer."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations

RULES = Rulebook("2025-06-10")
LINES = ("AB", "BC", "CD", "AD", "AC", "BD")


def system(reactances=(0.1,) * 6, limits=(90,) * 6):
    lines = zip(LINES, reactances, limits, strict=True)
    return {
        "gtbd": 300,
        "buses": [{"name": bus, "load": load} for bus, load in zip("ABCD", (0, 40, 200, 60), strict=True)],
        "branches": [
            {"name": name, "from_bus": name[0], "to_bus": name[1], "reactance": x, "kv": 345}
            | {"limit": limit, "emergency_limit": limit + 15}
            for name, x, limit in lines
        ],
        "resources": [
            {"name": f"G{bus}", "bus": bus, "lsl": 0, "hsl": 400, "offer": [[0, price], [400, price + 10]]}
            for bus, price in (("A", 20), ("B", 35), ("C", 50), ("D", 65))
        ],
    }


def with_rap(lost, opens, modeled=True):
    return {
        "run_time": "2025-06-10T12:00",
        "contingencies": [{"name": "K", "branches": [lost]}],
        "plans": [{"name": "P", "kind": "rap", "modeled": modeled, "opens": [opens], "contingency": "K"}],
    }


def six(values):
    return st.lists(values, min_size=6, max_size=6)


@settings(max_examples=15, deadline=None)
@given(six(st.sampled_from([0.05, 0.1, 0.3])), six(st.integers(30, 150)), st.permutations(LINES))
def test_a_rap_that_only_opens_is_a_larger_contingency(reactances, limits, lines):
    grid, operations = system(reactances, limits), all_operations()
    switched = operations["sced_with_plans"](grid | with_rap(*lines[:2]), RULES)
    plain = operations["sced"](grid | {"contingencies": [{"name": "K", "branches": lines[:2]}]}, RULES)
    assert switched.base_points == pytest.approx(plain.base_points, abs=0.01)


def test_the_judge_fails_a_dispatch_that_ignores_the_rap():
    operation = all_operations()["sced_with_plans"]
    case = operation.input.model_validate(system() | with_rap("AC", "AB"))
    ignored = operation(system() | with_rap("AC", "AB", modeled=False), RULES)
    assert all(finding.holds for finding in operation.judge(case, operation(case, RULES), RULES))
    assert not all(finding.holds for finding in operation.judge(case, ignored, RULES))


def test_a_paragraph_that_was_rewritten_is_not_answered_from_its_old_wording():
    ask = all_operations()["distribution_authority"]
    facts = {"facility": "load", "low_voltage_side": True, "purpose": "dispatch"}
    assert ask(facts, Rulebook("2026-11-05")).barred
    with pytest.raises(UnknownRules, match="known until 2026-11-05"):
        ask(facts, Rulebook("2026-11-06"))
