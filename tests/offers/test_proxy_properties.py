"""Whatever a Resource submits, its proxy curve is monotonic and spans its range."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.curves import price_above, price_below
from nodal_rules.operation import all_operations
from nodal_rules.working import show_working

BEFORE_RTC, UNDER_RTC = Rulebook("2025-06-10"), Rulebook("2026-01-15")
GREY_BOXES = Rulebook("2026-01-15", ["NPRR930", "NPRR1019", "NPRR1188"])
RULES = st.sampled_from([BEFORE_RTC, UNDER_RTC, GREY_BOXES, Rulebook("2021-10-01")])


def megawatts(low=0):
    # Tenths in a narrow range, so that limits and points often meet or fall within 1 MW of each other.
    return st.integers(low * 10, 60).map(lambda tenths: tenths / 10)


def limits(low=0):
    return st.lists(megawatts(low), min_size=2, max_size=2).map(sorted)


@st.composite
def curves(draw, low=0, falling=False):
    mw = sorted(draw(st.lists(megawatts(low), min_size=1, max_size=5)))
    price = st.sampled_from([-250, -249.99, 250, 2000]) | st.integers(-250, 2000)
    prices = sorted(draw(st.lists(price, min_size=len(mw), max_size=len(mw))), reverse=falling)
    return list(zip(mw, prices, strict=True))


def build(operation, rules, **facts):
    return all_operations()[operation](facts, rules).curve


def assert_spans(curve, low, high, direction=1):
    assert curve[0].mw <= low and curve[-1].mw >= high
    for left, right in pairwise(curve):
        assert right.mw >= left.mw and direction * (right.price - left.price) >= -1e-9


@given(RULES, limits(), st.none() | curves(), megawatts(), st.sampled_from(["non_irr", "irr"]))
def test_generation_curves(rules, limits, offer, schedule, kind):
    lsl, hsl = limits
    curve = build(
        "proxy_offer_curve", rules, lsl=lsl, hsl=hsl, offer=offer, output_schedule=schedule, kind=kind
    )
    assert_spans(curve, lsl, hsl)
    assert set(offer or ()) <= set(curve)


@given(limits(), curves(), megawatts())
def test_dsr_curves(limits, decremental, schedule):
    incremental = [(mw, price + 2500) for mw, price in decremental]
    facts = {"incremental_offer": incremental, "decremental_offer": decremental, "output_schedule": schedule}
    assert_spans(
        build("proxy_offer_curve", BEFORE_RTC, lsl=limits[0], hsl=limits[1], kind="dsr", **facts), *limits
    )


@given(RULES, limits(), st.none() | curves(), st.booleans(), st.booleans(), st.none() | megawatts())
def test_capacity_that_ruc_added_is_never_under_the_floor(
    rules, limits, offer, switched, adjusted, committed
):
    lsl, hsl = limits
    committed = committed if committed is not None and committed < hsl else None
    facts = {"switched": switched, "outage_schedule_adjustment": adjusted, "qse_committed_hsl": committed}
    curve = build("proxy_offer_curve", rules, lsl=lsl, hsl=hsl, offer=offer, ruc_committed=True, **facts)
    assert_spans(curve, lsl, hsl)
    assert price_above(curve, committed or 0) >= rules.ruc_offer_floor


@given(limits(-6), st.none() | curves(-6), st.none() | megawatts(-6))
def test_esr_curves(limits, offer, schedule):
    lsl, hsl = limits
    curve = build("proxy_bid_offer_curve", UNDER_RTC, lsl=lsl, hsl=hsl, offer=offer, output_schedule=schedule)
    assert_spans(curve, lsl, hsl)
    assert set(offer or ()) <= set(curve)


@given(RULES, limits(), curves(falling=True))
def test_bids_fall_and_end_at_mpc(rules, limits, bid):
    curve = build("proxy_energy_bid", rules, lpc=limits[0], mpc=limits[1], bid=bid)
    assert_spans(curve, *limits, direction=-1)
    assert (price_below(curve, -10), curve[-1]) == (bid[0][1], (limits[1], bid[-1][1]))


def test_a_day_before_the_oldest_text_is_refused():
    with pytest.raises(UnknownRules, match="known from 2021-08-11"):
        build("proxy_offer_curve", Rulebook("2014-03-02"), lsl=0, hsl=10, kind="irr")


def test_a_kind_of_resource_that_the_wording_lacks_is_rejected():
    with pytest.raises(Rejected, match="Dynamically Scheduled"):
        build("proxy_offer_curve", UNDER_RTC, lsl=0, hsl=10, kind="dsr", output_schedule=5)
    with pytest.raises(Rejected, match=r"before RTC\+B"):
        build("proxy_bid_offer_curve", BEFORE_RTC, lsl=-10, hsl=10)


@pytest.mark.parametrize(
    ("facts", "field"),
    [
        ({"incremental_offer": [(10, 40)]}, "kind"),
        ({"decremental_offer": [(10, 20)]}, "kind"),
        ({"qse_committed_hsl": 60}, "ruc_committed"),
        ({"switched": True}, "ruc_committed"),
    ],
)
def test_facts_that_contradict_each_other_are_rejected(facts, field):
    with pytest.raises(Rejected, match=f"^{field}:"):
        build("proxy_offer_curve", BEFORE_RTC, lsl=10, hsl=100, output_schedule=50, **facts)


@pytest.mark.parametrize(
    ("facts", "before_rtc", "under_rtc"),
    [
        ({"offer": [(20, 5)]}, "(c)(i)", "(b)(i)"),
        ({"offer": [(20, 5)], "kind": "irr"}, "(d)(ii)", "(c)(ii)"),
        ({"ruc_committed": True}, "(e)(i)", "(d)(i)"),
        ({"ruc_committed": True, "offer": [(20, 5)], "qse_committed_hsl": 60}, "(e)(iv)", "(d)(iv)"),
    ],
)
def test_the_working_cites_the_table_as_its_wording_numbers_it(facts, before_rtc, under_rtc):
    for rules, paragraph in ((BEFORE_RTC, before_rtc), (UNDER_RTC, under_rtc)):
        with show_working() as working:
            build("proxy_offer_curve", rules, lsl=10, hsl=100, **facts)
        assert working.lines[0].clause == f"6.5.7.3(4){paragraph}"
