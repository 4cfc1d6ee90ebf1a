import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.operation import all_operations

IN_FORCE = Rulebook("2025-06-10")
WITH_1224 = IN_FORCE.changed(["NPRR1224"])

readings = st.lists(
    st.fixed_dictionaries(
        {
            "frequency": st.sampled_from([59.9, 59.95, 60.0]),
            "violation": st.sampled_from([0, 40, 200, 200]),
            "reg_up_sufficient": st.booleans(),
            "asked_release": st.integers(0, 900),
            "asked_recall": st.booleans(),
        }
    ),
    min_size=1,
    max_size=14,
)


def ask(name, rules, **facts):
    return all_operations()[name](facts, rules)


@given(readings, st.integers(0, 2500))
def test_nprr1224_changes_only_manual_releases_and_those_only_after_ten_minutes(series, ecrs):
    facts = {"dispatchable_ecrs": ecrs, "readings": [row | {"minute": 5 * n} for n, row in enumerate(series)]}
    plain, revised = (ask("ecrs_release", rules, **facts).states for rules in (IN_FORCE, WITH_1224))
    assert [state.automatic_release for state in plain] == [state.automatic_release for state in revised]
    assert not any(state.manual_release for state in plain)
    before = 0
    for n, state in enumerate(revised):
        assert state.manual_release <= max(min(ecrs, 500), ecrs - 900)
        if state.manual_release > before:
            assert n >= 2 and min(row["violation"] for row in series[n - 2 : n + 1]) >= 40
        if state.manual_release < before:
            assert series[n]["violation"] < 40 and series[n]["frequency"] == 60 and series[n]["asked_recall"]
        before = state.manual_release


@pytest.mark.parametrize(
    ("rules", "faults"),
    [(IN_FORCE, ()), (WITH_1224, ("below_floor",)), (Rulebook("2026-01-15", ["NPRR1224"]), ())],
)
def test_the_floor_needs_nprr1224_and_ends_with_rtc(rules, faults):
    resource = {
        "kind": "Generation Resource",
        "low_limit": 0,
        "high_limit": 100,
        "in_adjustment_period": True,
    }
    services = {"ecrs": 20, "rrs": 0, "reg_up": 0}
    assert ask("ecrs_offer_check", rules, **resource, **services, curve=[[0, 30], [100, 30]]).faults == faults


@given(st.lists(st.tuples(st.integers(0, 100), st.booleans()), max_size=8), st.integers(0, 400))
def test_no_block_is_split_and_no_more_is_deployed_than_needed(loads, needed):
    rows = [{"name": f"L{n}", "ecrs": mw, "block": block} for n, (mw, block) in enumerate(loads)]
    asked = ask("ecrs_load_deployment", IN_FORCE, needed=needed, load_resources=rows).instructions
    assert sum(asked.values()) <= needed
    for row in rows:
        mw = asked[row["name"]]
        assert mw in (0, row["ecrs"]) if row["block"] else mw == row["ecrs"] or sum(asked.values()) == needed


def test_a_qsgrs_schedule_is_judged_in_decimals_and_only_before_rtc():
    telemetry = {"ecrs": 50.3, "deployment": 20.1, "ecrs_schedule": 30.2, "status": "OFFQS"}
    assert ask("ecrs_quick_start_check", IN_FORCE, **telemetry).faults == ()
    with pytest.raises(UnknownRules, match="RTC"):
        ask("ecrs_quick_start_check", Rulebook("2026-01-15"), **telemetry)
