"""Splits and allocations lose nothing and invent nothing."""

from datetime import date
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rulebook
from nodal_rules.operation import all_operations
from nodal_rules.working import show_working

RULES = Rulebook("2025-06-10")
PARTS = {"A": "Q1", "B": "Q2", "C": "Q1"}
ENERGY = st.integers(0, 200_000).map(lambda n: Decimal(n).scaleb(-3))
# What 28 significant digits can lose.
DUST = Decimal("1e-20")


def ask(name, facts):
    return all_operations()[name](facts, RULES)


def metered_day(rows):
    return {
        "operating_day": "2025-06-10",
        "qses": PARTS,
        "ownership": {"E1": "33.3", "E2": "66.7"},
        "earlier_signals": {"A": 1, "B": 2, "C": 4},
        "intervals": [
            {"hour_ending": n // 4 + 1, "interval": n % 4 + 1, "metered": metered, "signals": signals}
            for n, (metered, signals) in enumerate(rows)
        ],
    }


METERED_DAYS = st.lists(
    st.tuples(
        ENERGY.map(lambda mwh: mwh - 40), st.fixed_dictionaries(dict.fromkeys(PARTS, ENERGY | st.none()))
    ),
    max_size=8,
).map(metered_day)


@given(METERED_DAYS)
def test_splits_add_up_to_the_meter(day):
    result = ask("meter_splitting", day)
    for row, split in zip(day["intervals"], result.intervals, strict=True):
        assert abs(sum(split.splits.values()) - sum(split.consumption.values()) - row["metered"]) < DUST
        assert abs(sum(split.ratios.values()) - 100) < DUST
    net = sum(result.qse_totals.values()) - sum(result.esi_id_totals.values())
    assert abs(net - sum(row["metered"] for row in day["intervals"])) < DUST


@given(METERED_DAYS, st.data())
def test_splits_do_not_depend_on_the_order_of_rows(day, data):
    shuffled = day | {"intervals": data.draw(st.permutations(day["intervals"]))}
    assert ask("meter_splitting", shuffled) == ask("meter_splitting", day)


def test_generation_with_all_signals_at_zero_rests_on_an_interpretation():
    with show_working() as working:
        result = ask("meter_splitting", metered_day([(14, dict.fromkeys(PARTS, 0))]))
    assert result.intervals[0].splits == {"A": 2, "B": 4, "C": 8}
    assert working.interpretations == ["splitting-with-zero-signals"]


@given(ENERGY, st.lists(st.integers(0, 10_000), min_size=1, max_size=4))
def test_registered_capacities_add_up(capacity, cuts):
    edges = [0, *sorted(cuts), 10_000]
    shares = [Decimal(edges[n + 1] - edges[n]) / 100 for n in range(len(cuts) + 1)]
    parts = [
        {"name": f"U{n}", "qse": "Q1", "capacity_share": share, "ownership_share": share, "signed": True}
        for n, share in enumerate(shares)
    ]
    papers = {"documents_submitted": True, "agreement_approved": True, "method": "real_time_signals"}
    result = ask("split_registration", {"ownership": "joint", "capacity": capacity, "parts": parts, **papers})
    assert result.allowed
    assert sum(result.capacities.values()) == capacity


@given(st.integers(0, 10**9), st.lists(ENERGY, min_size=1, max_size=9).filter(any), st.data())
def test_load_gets_back_exactly_what_is_clawed_back(cents, amls, data):
    june, amount = date(2025, 6, 1), Decimal(cents) / 100
    notice = {
        "received": "2025-10-01",
        "designation": "operational",
        "months": [{"month": june, "capital_payments": amount, "true_up": "2025-12-01"}],
        "loads": [{"month": june, "qse": f"Q{n}", "aml": aml} for n, aml in enumerate(amls)],
    }
    result = ask("capital_claw_back", notice)
    assert sum(row.amount for row in result.repayments) == -amount
    assert abs(sum(row.lrs for row in result.repayments) - 1) < DUST
    for row, aml in zip(result.repayments, amls, strict=True):
        assert abs(row.amount + amount * aml / sum(amls)) < Decimal("0.01")
    assert ask("capital_claw_back", notice | {"loads": data.draw(st.permutations(notice["loads"]))}) == result


@given(st.lists(st.integers(0, 300), min_size=2, max_size=2).map(sorted), st.integers(1, 400))
def test_book_value_only_falls_with_age(ages, life):
    def lump_sum(age):
        pump = {"name": "Pump", "equipment": 1000, "installation": 70, "tax_life": 5}
        facts = {"contract_ends": "2025-05-31", "returns": "2025-06-01", "refunded": 0}
        aged = pump | {"age": Decimal(age) / 10, "manufacturer_life": Decimal(life) / 10}
        return ask("capital_refund", facts | {"improvements": [aged]}).lump_sum

    assert 1070 >= lump_sum(ages[0]) >= lump_sum(ages[1]) >= 0
