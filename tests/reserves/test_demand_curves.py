import csv
from collections import Counter
from datetime import datetime
from itertools import pairwise
from statistics import NormalDist

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.curves import price_above, price_below
from nodal_rules.reserves.aordc import aordc
from nodal_rules.reserves.blended import mcl_quantities
from nodal_rules.reserves.demand_curves import day_ahead_demand_curves, demand_curves, ruc_demand_curves
from nodal_rules.reserves.regression import fitted_curve
from nodal_rules.services import SERVICES

RULES = Rulebook("2026-01-15")
SWITCHES = [(), ("NPRR1268",), ("NPRR1269",), ("NPRR1268", "NPRR1269")]
PLAN = {"reg_up": 400, "reg_down": 392, "rrs": 2300, "ecrs": 1150, "non_spin": 1878}
MOST = {"reg_up": 1000, "reg_down": 1000, "rrs": 3500, "ecrs": 3000, "non_spin": 9000}

few = settings(max_examples=15)
tenths = st.fixed_dictionaries(
    {name: st.integers(0, 10 * most).map(lambda n: n / 10) for name, most in MOST.items()}
)
# Multiples of 20 MW give whole shares of the MCL in all three branches.
whole = st.fixed_dictionaries(
    {name: st.integers(3, most // 20).map(lambda n: 20.0 * n) for name, most in MOST.items()}
)


def true_price(level):
    return 5000 * (1 - NormalDist(3675, 1524).cdf(level))


def area(curve):
    return sum((mw1 - mw0) * (price0 + price1) / 2 for (mw0, price0), (mw1, price1) in pairwise(curve))


@pytest.mark.parametrize("without", SWITCHES)
@few
@given(tenths)
def test_curves_start_at_zero_never_rise_and_cover_the_plan(without, plan):
    rules = RULES.changed(without=without)
    for service, curve in demand_curves(plan, rules).items():
        assert curve[0].mw == 0 and curve[-1].mw >= plan[service]
        assert all(right.mw >= left.mw and right.price <= left.price for left, right in pairwise(curve))
        if rules.has("NPRR1269") and plan[service]:
            assert price_below(curve, plan[service]) >= 15


@given(tenths)
def test_the_shares_fill_the_mcl(plan):
    shares = mcl_quantities(plan, RULES)
    assert sum(shares.values()) == pytest.approx(3000)
    assert shares["non_spin"] >= 10 and min(shares.values()) >= 0


@few
@given(whole)
def test_each_segment_of_the_aordc_goes_to_exactly_one_service(plan):
    curves = demand_curves(plan, RULES.changed(without=["NPRR1269"]))
    segments = Counter(
        left.price
        for curve in curves.values()
        for left, right in pairwise(curve)
        if right.mw > left.mw and 0 < left.price < 5000
    )
    assert segments == Counter(aordc(RULES).points)


@pytest.mark.parametrize("without", SWITCHES[:2])
@few
@given(tenths)
def test_the_floor_only_lifts_planned_mw(without, plan):
    floored = demand_curves(plan, RULES.changed(without=without))
    plain = demand_curves(plan, RULES.changed(without=[*without, "NPRR1269"]))
    for service in SERVICES:
        end = plain[service][-1].mw
        for mw in (end * n / 7.3 for n in range(1, 8) if end):
            lifted = max(price_below(plain[service], mw), 15 if mw <= plan[service] else 0)
            assert price_below(floored[service], mw) == pytest.approx(lifted)


@few
@given(whole)
def test_a_hundred_points_stay_within_fifty_cents_of_the_aordc(plan):
    curves, start = demand_curves(plan, RULES.changed(without=SWITCHES[3])), 0
    for service in ("reg_up", "rrs", "ecrs", "non_spin"):
        curve = curves[service]
        assert len(curve) <= 100
        for middle in ((left.mw + right.mw) / 2 for left, right in pairwise(curve) if right.mw > left.mw):
            expected = 5000 if start + middle < 3000 else true_price(start + middle)
            assert price_above(curve, middle) == pytest.approx(expected, abs=0.5)
        start += plan[service]


@few
@given(whole, st.integers(-500, 0))
def test_a_negative_quantity_adds_its_mw_at_the_top_price(plan, negative):
    before, after = demand_curves(plan, RULES), day_ahead_demand_curves(plan, {"rrs": negative}, RULES)
    assert area(after.pop("rrs")) - area(before.pop("rrs")) == pytest.approx(-negative * 7051, abs=1e-3)
    assert after == before


def test_without_nprr1269_ruc_keeps_the_whole_of_non_spin():
    rules = RULES.changed(without=["NPRR1269"])
    assert ruc_demand_curves(PLAN, rules) == demand_curves(PLAN, rules)


@given(st.integers(-500, 1500), st.integers(600, 2500))
def test_the_regression_recovers_the_curve_behind_its_points(mean, deviation):
    tail = NormalDist(3000 + mean, deviation)
    averages = {level: 5000 * (1 - tail.cdf(level)) for level in range(2000, 10000, 250)}
    assert fitted_curve(averages, RULES) == pytest.approx((mean, deviation), abs=0.01)


def test_no_nearby_curve_fits_noisy_outcomes_better():
    levels = range(2500, 10000, 100)
    averages = {level: true_price(level) * (0.7, 1.2, 1.0)[n % 3] for n, level in enumerate(levels)}

    def error(mean, deviation):
        tail = NormalDist(3000 + mean, deviation)
        return sum((5000 * (1 - tail.cdf(level)) - price) ** 2 for level, price in averages.items())

    mean, deviation = fitted_curve(averages, RULES)
    nearby = [error(mean + a, deviation + b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
    assert error(mean, deviation) < min(nearby)


def test_outcomes_that_rise_with_reserves_are_rejected():
    with pytest.raises(Rejected, match="history"):
        fitted_curve({4000: 100.0, 5000: 900.0}, RULES)


@pytest.mark.parametrize(
    "fault", [{"rrs": -1}, {"rrs": float("nan")}, {"rrs": 60000}, {"reg_up": 3400}, {"ecrs": 40000}]
)
def test_an_impossible_plan_is_rejected(fault):
    with pytest.raises(Rejected, match="plan"):
        demand_curves(PLAN | fault, RULES)


def test_a_service_that_is_left_out_is_not_read_as_zero():
    with pytest.raises(Rejected, match="ecrs is missing"):
        demand_curves({name: mw for name, mw in PLAN.items() if name != "ecrs"}, RULES)


def test_there_are_no_curves_before_rtc():
    with pytest.raises(UnknownRules, match="RTC"):
        demand_curves(PLAN, Rulebook("2025-12-04"))


def test_a_mistyped_deviation_does_not_fill_the_memory():
    with pytest.raises(Rejected, match="aordc_deviation"):
        aordc(RULES, deviation=1e9)


def rows_of(corpus, name):
    with (corpus / "market-data" / "headers" / name).open(newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(("name", "rrs"), [("np4-212-cd-2026.csv", 2300), ("np4-212-cd-earliest.csv", 2900)])
def test_the_ecrs_points_that_ercot_published(corpus, name, rrs):
    # ERCOT's plan of the next day gives three services. RRS is chosen to reach each file's branch.
    names = {"ECRS": "ecrs", "NSPIN": "non_spin", "REGDN": "reg_down"}
    known = {
        names[row["AncillaryType"]]: float(row["Quantity"]) for row in rows_of(corpus, "np4-33-cd-2026.csv")
    }
    rows = rows_of(corpus, name)
    day = datetime.strptime(rows[0]["DeliveryDate"], "%m/%d/%Y").date()
    curve = demand_curves({"reg_up": 400, "rrs": rrs, **known}, Rulebook(day))["ecrs"]
    assert [row["ASType"] for row in rows] == ["ECRS"] * 3
    assert [round(price_below(curve, float(row["Quantity"])), 2) for row in rows] == [
        float(row["Price"]) for row in rows
    ]
