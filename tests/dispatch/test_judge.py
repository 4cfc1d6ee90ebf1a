"""The judge passes every right answer, and no wrong one."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.random_systems import random_case
from nodal_rules import Rulebook
from nodal_rules.dispatch import clearing
from nodal_rules.operation import all_operations
from nodal_rules.optimisation import solvers

RULES = Rulebook("2026-01-15")
SCED = all_operations()["sced"]


def faults(case, answer):
    findings = SCED.judge(SCED.read(case), SCED.output.model_validate(answer), RULES)
    return [finding.name for finding in findings if not finding.holds]


def rounded(value):
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [rounded(item) for item in value]
    return round(value, 2) if isinstance(value, float) else value


@settings(max_examples=20)
@given(st.integers(0, 10**6), st.booleans())
def test_a_simplex_solver_with_no_tie_rule_passes_when_rounded_to_cents(seed, network):
    case = random_case(seed, 2 + seed % 11, seed % 4, rtc=True, network=network)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solvers, "SOLVERS", (solvers.with_highs,))
        patch.setattr(clearing, "least_squares", lambda region, point, stages: point)
        answer = SCED(case, RULES).model_dump(mode="json")
    assert faults(case, answer) == []
    assert faults(case, rounded(answer)) == []


def level(name, mw, price, **more):
    return {"name": name, "lsl": 0, "hsl": mw, "offer": [[0, price], [mw, price]], **more}


CONGESTED = {
    "gtbd": 300,
    "buses": [{"name": "A", "load": 1, "hubs": ["H"]}, {"name": "B", "load": 2, "load_zone": "Z"}],
    "resources": [
        level("G1", 400, 25, bus="A", capabilities={"rrs": 50}),
        level("G2", 150, 205, bus="B", mitigated=True, moc=[[0, 70]]),
    ],
    "constraints": [
        {"name": "K", "limit": 75, "shift_factors": {"A": 0.5, "B": -0.25}, "competitive": False}
    ],
    "plan": {"rrs": 30},
    "demand_curves": {"rrs": [[0, 1000], [30, 1000]]},
    "ancillary_offers": [{"resource": "G1", "mw": 50, "rrs": 5}],
}
SHORT = CONGESTED | {"gtbd": 900}


def places(value):
    """Each number in an answer, as its container and its key."""
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(item, dict | list):
            yield from places(item)
        elif isinstance(item, float):
            yield value, key


@pytest.mark.parametrize("case", [CONGESTED, SHORT], ids=["congested", "capped"])
@pytest.mark.parametrize("error", [0.05, -0.05])
def test_any_one_wrong_number_fails(case, error):
    answer = SCED(case, RULES).model_dump(mode="json")
    assert faults(case, answer) == []
    for container, key in list(places(answer)):
        right, container[key] = container[key], container[key] + error
        assert faults(case, answer), key
        container[key] = right


@pytest.mark.parametrize(
    "table", ["base_points", "lmp", "reference_lmp", "hub_lmp", "mcpc", "awards", "constraints"]
)
def test_an_empty_table_fails(table):
    answer = SCED(CONGESTED, RULES).model_dump(mode="json")
    assert faults(CONGESTED, answer | {table: type(answer[table])()})


def test_the_optimum_of_another_problem_fails():
    unmitigated = [CONGESTED["resources"][0], level("G2", 150, 205, bus="B")]
    for other in ({"resources": unmitigated}, {"constraints": []}):
        assert faults(CONGESTED, SCED(CONGESTED | other, RULES).model_dump(mode="json"))
    uncapped = SCED(SHORT, RULES).model_dump(mode="json")
    uncapped |= {name: uncapped.pop(f"uncapped_{name}") for name in ("system_lambda", "lmp", "mcpc")}
    assert "System Lambda under the VOLL cap" in faults(SHORT, uncapped)


def test_a_branch_that_the_answer_overloads_in_silence_fails():
    branch = {"name": "L", "from_bus": "A", "to_bus": "B", "reactance": 0.1, "limit": 60}
    tied = [level("G1", 100, 20, bus="A"), level("G2", 100, 20, bus="B")]
    case = {
        "gtbd": 100,
        "buses": [{"name": "A"}, {"name": "B", "load": 100}],
        "branches": [branch],
        "resources": tied,
    }
    answer = SCED(case, RULES).model_dump(mode="json")
    assert faults(case, answer | {"base_points": {"G1": 60, "G2": 40}}) == []
    assert faults(case, answer | {"base_points": {"G1": 61, "G2": 39}})


@pytest.mark.parametrize(
    ("price", "right"), [(19.99, False), (20, True), (26, True), (30, True), (30.01, False)]
)
def test_any_price_in_a_gap_passes(price, right):
    case = {"gtbd": 100, "resources": [level("A", 100, 20), level("B", 100, 30)]}
    lmp = {"A": price, "B": price}
    answer = SCED(case, RULES).model_dump(mode="json") | {
        "system_lambda": price,
        "lmp": lmp,
        "reference_lmp": lmp,
    }
    assert (faults(case, answer) == []) == right


def test_the_judge_recalls_no_solution_of_another_program():
    dearer = CONGESTED | {
        "resources": [CONGESTED["resources"][0] | level("G1", 400, 25.02), CONGESTED["resources"][1]]
    }
    right, wrong = (SCED(case, RULES).model_dump(mode="json") for case in (CONGESTED, dearer))
    assert faults(CONGESTED, wrong)
    assert faults(CONGESTED, right) == []
