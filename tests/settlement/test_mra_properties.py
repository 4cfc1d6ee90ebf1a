"""What must hold of the MRA payments for any input."""

from collections import Counter
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.clock import operating_hours
from nodal_rules.operation import all_operations

RULES = Rulebook("2025-06-10", ["NPRR885", "NPRR1256"])
DAYS = st.sampled_from([date(2025, 3, 9), date(2025, 6, 10), date(2025, 11, 2)])
KINDS = st.sampled_from(["generation_resource", "esr", "other_generation", "demand_response"])


def ask(name, facts, rules=RULES):
    return all_operations()[name](facts, rules)


def numbers(low, high, places=2):
    return st.integers(low * 10**places, high * 10**places).map(lambda n: Decimal(n).scaleb(-places))


@st.composite
def mras_and_hours(draw, **terms):
    day = draw(DAYS)
    agreement = {"qse": st.sampled_from(["Q1", "Q2"]), "kind": KINDS, "mracefa": numbers(0, 2), **terms}
    mras = [
        {"mra": f"M{n}", **draw(st.fixed_dictionaries(agreement))} for n in range(draw(st.integers(1, 3)))
    ]
    early = st.lists(st.sampled_from(operating_hours(day)[:4]), unique=True, max_size=3)
    hours = [{"mra": mra["mra"], **hour._asdict()} for mra in mras for hour in draw(early)]
    return {"operating_day": day, "fip": draw(numbers(-1, 20)), "mras": mras}, hours


@st.composite
def deployment_days(draw):
    day, hours = draw(mras_and_hours(edprice=numbers(0, 20_000), mrapsufq=numbers(0, 3000)))
    factors = [
        {"mra": mra["mra"], "month": date(2025, month, 1), "mraeprf": draw(numbers(0, 1, 3))}
        for mra in day["mras"]
        for month in draw(st.sets(st.integers(1, 12), max_size=3))
    ]
    instructed = [
        hour | {"event": draw(st.integers(1, 2)), "followed": draw(st.booleans())} for hour in hours
    ]
    return day | {"instructed_hours": instructed, "performance_factors": factors}


@st.composite
def variable_days(draw):
    prices = {"vprice": numbers(0, 200), "esrarcost": numbers(-20, 200)}
    day, hours = draw(mras_and_hours(mraccap=numbers(5, 200), mraphr=numbers(0, 15), **prices))
    determinants = st.fixed_dictionaries(
        {"rtmg": numbers(0, 60, 3), "resrev": numbers(-500, 5000), "mraipf": numbers(0, 1, 3)}
        | {"rtspp": numbers(-251, 500)}
        | dict.fromkeys(("emreamt", "vssvaramt", "vsseamt"), numbers(-100, 0))
    )
    return day | {
        "contracted_hours": [hour | {"deployed": draw(st.booleans())} for hour in hours],
        "intervals": [hour | {"interval": n} | draw(determinants) for hour in hours for n in (1, 2, 3, 4)],
    }


@st.composite
def recharges(draw):
    places = st.lists(st.tuples(st.integers(1, 24), st.integers(1, 4)), unique=True, max_size=8)
    return {
        "cause": "deployment",
        "last_injection": {"operating_day": "2025-06-10", "hour_ending": 20},
        "energy_needed": draw(numbers(0, 60)),
        "contracted_blocks": [
            {"operating_day": "2025-06-12", "first_hour_ending": 17, "last_hour_ending": 20}
        ],
        "charging": [
            {"operating_day": "2025-06-11", "hour_ending": hour, "interval": interval}
            | {"energy": draw(numbers(0, 15)), "price": draw(numbers(-3, 5, 0))}
            for hour, interval in draw(places)
        ],
    }


PAYMENTS = st.one_of(
    st.tuples(st.just("mra_deployment_payment"), deployment_days()),
    st.tuples(st.just("mra_variable_payment"), variable_days()),
)


@given(PAYMENTS | st.tuples(st.just("esr_recharge_cost"), recharges()), st.data())
def test_no_payment_depends_on_the_order_of_rows(case, data):
    name, facts = case
    shuffled = {key: data.draw(st.permutations(v)) if isinstance(v, list) else v for key, v in facts.items()}
    assert ask(name, shuffled) == ask(name, facts)


@given(PAYMENTS)
def test_totals_equal_their_parts_in_whole_cents(case):
    name, facts = case
    result, qse_of = ask(name, facts), {mra["mra"]: mra["qse"] for mra in facts["mras"]}
    by_qse, by_hour = Counter(), Counter()
    for row in result.payments:
        assert row.amount * 100 % 1 == 0
        by_qse[qse_of[row.mra], row.hour_ending, row.repeated] += row.amount
        by_hour[row.hour_ending, row.repeated] += row.amount
    assert {(t.qse, t.hour_ending, t.repeated): t.amount for t in result.qse_totals} == dict(by_qse)
    assert {(t.hour_ending, t.repeated): t.amount for t in result.market_totals} == dict(by_hour)


@given(variable_days())
def test_an_hour_without_deployment_is_never_paid(day):
    idle = day | {"contracted_hours": [hour | {"deployed": False} for hour in day["contracted_hours"]]}
    assert all(row.amount >= 0 for row in ask("mra_variable_payment", idle).payments)


@given(recharges(), st.data())
def test_no_other_choice_of_the_same_energy_is_cheaper(recharge, data):
    result = ask("esr_recharge_cost", recharge)
    left, cost = recharge["energy_needed"], 0
    for row in data.draw(st.permutations(recharge["charging"])):
        taken = min(left, row["energy"])
        left, cost = left - taken, cost + taken * row["price"]
    assert result.compensated_energy == recharge["energy_needed"] - left
    assert result.cost <= cost


ESR_EVENT = {
    "operating_day": "2025-06-10",
    "mras": [{"mra": "E1", "qse": "Q1", "kind": "esr", "edprice": 100}],
    "instructed_hours": [{"mra": "E1", "hour_ending": 17, "followed": True}],
}


def test_rules_without_the_grey_box_say_how_to_switch_it_on():
    with pytest.raises(UnknownRules, match="--with NPRR885"):
        ask("mra_deployment_payment", ESR_EVENT, Rulebook("2025-06-10"))


@given(recharges())
def test_no_recharge_is_paid_without_nprr1256(recharge):
    with pytest.raises(UnknownRules, match="--with NPRR1256"):
        ask("esr_recharge_cost", recharge, Rulebook("2025-06-10", ["NPRR885"]))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"mras": [ESR_EVENT["mras"][0] | {"edprice": "1e40"}]}, "edprice"),
        ({"mras": [ESR_EVENT["mras"][0] | {"edprice": "NaN"}]}, "edprice"),
        ({"operating_day": "9999-12-31"}, "operating_day"),
    ],
)
def test_absurd_values_are_rejected_by_name(change, field):
    with pytest.raises(Rejected, match=field):
        ask("mra_deployment_payment", ESR_EVENT | change)
