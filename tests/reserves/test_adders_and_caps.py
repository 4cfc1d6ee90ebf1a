from datetime import date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.caps.generic import generic_cap
from nodal_rules.caps.power_balance import under_generation_penalty
from nodal_rules.operation import all_operations
from nodal_rules.reserves.ordc import ordc_adders

BEFORE_RTC, UNDER_RTC = Rulebook("2025-06-10"), Rulebook("2026-01-15")
reserves = st.floats(0, 12000)


def ask(name, rules, **facts):
    return all_operations()[name](facts, rules)


@given(st.floats(-250, 4980), reserves, reserves, reserves, st.floats(0, 2000))
def test_adders_fall_as_reserves_rise_and_keep_the_price_within_voll(price, on_line, off_line, prc, more):
    def adders(rtolcap):
        season = {"mean": 860, "deviation": 1290, "rules": BEFORE_RTC}
        return ordc_adders(system_lambda=price, rtolcap=rtolcap, rtoffcap=off_line, prc=prc, **season)

    tight, easier = adders(on_line), adders(on_line + more)
    assert 0 <= tight.rtoffpa <= tight.rtorpa <= 5000 - price + 1e-9
    assert easier.rtorpa <= tight.rtorpa and easier.rtoffpa <= tight.rtoffpa


@given(st.dictionaries(st.integers(-400, 1300), st.integers(-600, 5000), max_size=8), st.integers(-600, 5000))
def test_the_price_is_the_mean_over_the_intervals_seconds(later, first):
    runs, start = {-500: first, **later}, datetime(2026, 1, 15, 7, 30)
    each_second = [runs[max(begins for begins in runs if begins <= second)] for second in range(900)]
    rows = [
        {"timestamp": start + timedelta(seconds=begins), "lmp": lmp, "reliability_adder": 2}
        for begins, lmp in runs.items()
    ]
    when = {"operating_day": start.date(), "hour_ending": 8, "interval": 3}
    answer = ask("real_time_settlement_point_price", UNDER_RTC, **when, sced_runs=rows)
    assert answer.rtspp == pytest.approx(max(-251, sum(each_second) / 900 + 2))


@given(st.lists(st.tuples(st.integers(0, 40 * 48), st.integers(1, 14)), max_size=25))
def test_the_triggers_agree_with_a_count_of_half_hours(periods):
    start = datetime(2025, 6, 1)
    violated = {slot for first, length in periods for slot in range(first, first + length)}
    days = ["".join("x" if 48 * day + n in violated else " " for n in range(48)) for day in range(42)]

    def met(day):
        run = day >= 4 and all("xxxxx" in slots for slots in days[day - 4 : day + 1])
        return run or "".join(days[max(day - 29, 0) : day + 1]).count("x") > 40

    expected = next((start.date() + timedelta(days=day) for day in range(42) if met(day)), None)
    half = timedelta(minutes=30)
    rows = [{"start": start + first * half, "end": start + (first + n) * half} for first, n in periods]
    assert ask("irresolvable_trigger", BEFORE_RTC, violations=rows).trigger_day == expected


def test_the_hour_that_spring_skips_is_no_hour_of_violation():
    def trigger_day(end):
        rows = [{"start": "2026-03-08T00:00", "end": end}]
        return ask("irresolvable_trigger", UNDER_RTC, violations=rows).trigger_day

    assert (trigger_day("2026-03-08T21:00"), trigger_day("2026-03-08T21:01")) == (None, date(2026, 3, 8))


def test_g_binds_once_lcap_is_set_below_two_thousand():
    resources = [{"name": "G1", "shift_factor": -0.1, "moc": [[100, 90]]}]
    rules = BEFORE_RTC.changed(overrides={"lcap": 1500})
    answer = ask("irresolvable_shadow_price_cap", rules, kind="base_case", resources=resources)
    assert (answer.cap, answer.lowered_cap) == (2000, 1500)


def test_years_whose_edition_is_not_at_hand_are_refused():
    with pytest.raises(UnknownRules, match="base_case_shadow_price_cap"):
        generic_cap("base_case", None, Rulebook("2016-07-01"))
    with pytest.raises(UnknownRules):
        under_generation_penalty(Rulebook("2016-07-01"))


def test_the_lost_curve_of_2010_must_be_given():
    with pytest.raises(Rejected, match="penalty_curve"):
        under_generation_penalty(Rulebook("2010-12-01"))


def test_rtc_has_no_ordc():
    with pytest.raises(UnknownRules, match="RTC"):
        ordc_adders(system_lambda=30, rtolcap=1, rtoffcap=1, prc=1, mean=1, deviation=1, rules=UNDER_RTC)


TRAIN_UNIT = {"name": "CT1", "lmp": 20, "hrl": 200, "in_configuration": True, "output": 100}
LOAD = {"name": "L1", "ecrs": 10, "block": False}
FUEL = {"day": "2026-01-14", "fip": 3}
CONGESTION = {
    "trigger_day": "2026-01-02",
    "resources": [{"name": "G1", "shift_factor": -0.1}],
    "intervals": [],
}


@pytest.mark.parametrize(
    ("name", "facts", "field"),
    [
        ("combined_cycle_lmp", {"units": [TRAIN_UNIT] * 2}, "units"),
        ("ecrs_load_deployment", {"needed": 5, "load_resources": [LOAD] * 2}, "load_resources"),
        ("constraint_net_margin", CONGESTION | {"fuel_prices": [FUEL] * 2}, "fuel_prices"),
        ("power_balance_penalty", {"violation": 0}, "violation"),
        ("resolvable_notice", {"notice_day": "9999-12-31"}, "notice_day"),
        (
            "irresolvable_trigger",
            {"violations": [{"start": "0001-01-01T00:00", "end": "9999-12-31T23:00"}]},
            "year",
        ),
        (
            "real_time_settlement_point_price",
            {"operating_day": "2026-01-15", "hour_ending": 1, "interval": 1, "sced_runs": []},
            "sced_runs",
        ),
        ("ordc_season_posting", {"operating_day": "9999-12-31"}, "operating_day"),
        ("aordc_points", {"aordc_mean": -50000, "reserve_levels": []}, "aordc_mean"),
    ],
)
def test_impossible_input_is_rejected_by_name(name, facts, field):
    with pytest.raises(Rejected, match=field):
        ask(name, UNDER_RTC, **facts)
