"""What must hold of every allocation, whatever the sales and offsets."""

from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook
from nodal_rules.credits.redistribution import usable_offsets, whole_recs
from nodal_rules.operation import all_operations

RULES = Rulebook("2025-06-10")
NOISE = Decimal("1e-5")


@st.composite
def markets(draw):
    sales = draw(st.lists(st.integers(0, 10**8) | st.just(10**6), min_size=1, max_size=8).filter(any))
    entities = [
        {
            "name": f"E{n}",
            "sales": own + (opted_out := draw(st.integers(0, 10**6))),
            "opted_out": opted_out,
            "offsets": draw(st.just(0) | st.integers(0, 5 * 10**6)),
            "correction": draw(st.integers(-1000, 1000)),
        }
        for n, own in enumerate(sales)
    ]
    return {
        "compliance_period": draw(st.sampled_from([2024, 2025])),
        "ccf": draw(st.decimals("0.05", "0.45", places=6)),
        "retired_premiums": {"solar": draw(st.integers(0, 10**6))},
        "entities": entities,
    }


def allocate(market, rules=RULES):
    return all_operations()["rec_allocation"](market, rules)


@given(markets())
def test_the_parts_add_up_to_the_statewide_requirement(market):
    result = allocate(market)
    rows = result.requirements
    assert abs(sum(row.preliminary for row in rows) - result.statewide) < NOISE
    assert abs(sum(row.usable_offsets for row in rows) - result.total_usable_offsets) < NOISE
    corrections = sum(entity["correction"] for entity in market["entities"])
    assert sum(row.final for row in rows) - corrections == int(result.statewide + Decimal("0.5"))


@given(markets())
def test_offsets_are_used_in_full_or_bring_the_requirement_to_zero(market):
    result = allocate(market)
    for entity, row in zip(market["entities"], result.requirements, strict=True):
        unrounded = row.adjusted + result.total_usable_offsets * row.preliminary / result.statewide
        assert unrounded > -NOISE and row.final >= entity["correction"]
        assert abs(row.final - entity["correction"] - unrounded) < 1
        assert row.usable_offsets == entity["offsets"] or abs(unrounded) < NOISE
        assert row.usable_offsets <= entity["offsets"]


@given(markets(), st.randoms())
def test_no_requirement_depends_on_the_order_of_rows(market, random):
    shuffled = random.sample(market["entities"], len(market["entities"]))
    assert set(allocate(market).requirements) == set(allocate({**market, "entities": shuffled}).requirements)


def test_the_exact_solution_is_the_limit_of_plain_repetition():
    shares = {"A": Fraction(1, 2), "B": Fraction(3, 10), "C": Fraction(1, 5)}
    offsets = {"A": Fraction(40), "B": Fraction(2000), "C": Fraction(3000)}
    tuo = 0.0
    for _ in range(200):
        tuo = sum(min(offsets[name], share * (3000 + tuo)) for name, share in shares.items())
    assert sum(usable_offsets(Fraction(3000), shares, offsets).values()) == pytest.approx(tuo)


def test_of_equal_fractions_the_first_name_is_rounded_up():
    assert whole_recs(dict.fromkeys("CAB", Fraction(10, 3))) == {"A": 4, "B": 3, "C": 3}


def test_after_nprr1250_an_allocation_is_refused_with_the_cure():
    entity = {"name": "A", "sales": 1, "opted_out": 0, "offsets": 0, "correction": 0}
    market = {"compliance_period": 2025, "ccf": "0.25", "retired_premiums": {}, "entities": [entity]}
    with pytest.raises(Rejected, match=r"compliance_period: .* without NPRR1250"):
        allocate(market, Rulebook("2026-01-31"))
    assert allocate(market, Rulebook("2026-01-31", without=["NPRR1250"])).statewide == 956_300
