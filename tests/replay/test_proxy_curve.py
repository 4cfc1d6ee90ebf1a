import csv
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rulebook
from nodal_rules.offers.proxy import generation_curve
from nodalproof.market.disclosures import Disclosed
from nodalproof.replay.proxy_curve import Judge, judge
from nodalproof.replay.published_curves import fault, has_the_same_points

REAL_RUN = "market-data/sced-gen-resources-2025-06-10T2100.csv"
CURVE, OFFER, STATUS = "sced1_offer_curve", "sced_tpo_offer_curve", "telemetered_resource_status"
RTC = {"sced_timestamp_utc": "2026-01-11 02:00:12+00:00"}
RUC = {STATUS: "ONRUC", OFFER: [[20, 200], [120, 300]]}


def outcome(check):
    return (
        "match" if check["matched"] else "mismatch" if check["mismatches"] else check["reasons"][0]["reason"]
    )


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({}, "match"),
        # The same prices, from LSL and through another point.
        ({CURVE: [[20, -250], [49, -249.99], [50, 20], [75, 25], [100, 30], [120, 30]]}, "match"),
        ({CURVE: [[20, -250], [49, -249.99], [50, 20], [100, 30]]}, "mismatch"),
        ({CURVE: [[20, -250], [50, 20], [100, 30], [120, 30]]}, "mismatch"),
        ({CURVE: [[20, -250], [49, -250], [50, 20], [100, 30], [120, 30]]}, "mismatch"),
        ({CURVE: [[20, -250], [49, -249.99], [50, 20], [100.2, 30], [120, 30]]}, "mismatch"),
        ({CURVE: []}, "mismatch"),
        ({CURVE: [], STATUS: "OFF"}, "It is off line"),
        # An HSL of 1.03 MW is disclosed as 1, and leaves room for the point 1 MW above the schedule.
        ({OFFER: [], "lsl": 0, "hsl": 1, CURVE: [[0, -250], [1, 4999.99], [1.03, 5000]]}, "match"),
        ({OFFER: [], "lsl": 0, "hsl": 0, CURVE: [[0, -250], [0, 5000]]}, "match"),
        ({OFFER: [], "lsl": 0, "hsl": 0, CURVE: [[0, -250]]}, "mismatch"),
        ({OFFER: [], "lsl": 0, "hsl": 0, CURVE: [[0, -250], [0, 5000]], **RTC}, "mismatch"),
        ({OFFER: [], "lsl": 0, "hsl": 0, CURVE: [[0, -250], [0, 5000]], "resource_type": "WIND"}, "mismatch"),
        ({**RUC, CURVE: [[0, 250], [70, 250], [120, 300]]}, "match"),
        ({**RUC, CURVE: [[0, 250], [20, 250], [120, 300]]}, "match"),
        ({**RUC, CURVE: [[0, 1500], [120, 1500]]}, "mismatch"),
        ({**RUC, CURVE: [[0, 1500], [120, 1500]], "sced_timestamp_utc": "2022-05-13 04:59:00"}, "match"),
        ({**RUC, CURVE: [[0, 1500], [120, 1500]], "sced_timestamp_utc": "2022-05-13 05:00:00"}, "mismatch"),
        ({**RUC, CURVE: [[20, 200], [40, 220], [40, 250], [70, 250], [120, 300]]}, "mismatch"),
        (
            {
                **RUC,
                CURVE: [[20, 200], [40, 220], [40, 250], [70, 250], [120, 300]],
                "resource_type": "CCGT90",
            },
            "Its curve fits a RUC transition",
        ),
        (
            {**RTC, "resource_type": "ESR", "lsl": -9, "hsl": 9, OFFER: [[-9, 5], [4, 9]]}
            | {CURVE: [[-9, 5], [4, 9], [4, 2000], [9, 2000]]},
            "match",
        ),
        ({"hsl": ""}, "Its LSL or HSL is empty"),
        ({"hsl": 10}, "Its LSL is above its HSL"),
        ({OFFER: [[50, 20], [100, 10]]}, "Its submitted offer falls"),
        ({OFFER: "", "output_schedule": ""}, "It has no offer"),
        ({"sced_timestamp_utc": "2014-03-02 06:00:14"}, "The rules of its day are not known"),
    ],
)
def test_one_resource(replay, table, resource, changes, wanted):
    result = replay(table("run.csv", [resource(**changes)]))
    assert outcome(result["proxy_curve"]).startswith(wanted)
    assert result["verdict"] == {"match": "passed", "mismatch": "failed"}.get(wanted, "incomplete")


def test_a_mismatch_says_where_and_by_how_much(replay, table, resource):
    wrong = resource(
        resource_name="G2", sced1_offer_curve=[[20, -250], [49, -249.99], [50, 20], [100, 35], [120, 35]]
    )
    (mismatch,) = replay(table("run.csv", [resource(), wrong]))["proxy_curve"]["mismatches"]
    assert mismatch["place"].endswith("run.csv, row 3")
    assert [mismatch[key] for key in ("resource", "time", "clause", "mw", "expected", "error")] == [
        *("G2", "2025-06-10T21:00:12-05:00", "6.5.7.3(4)(c)(i)", 100, 30, 5)
    ]


def test_a_missing_limit_leaves_the_replay_incomplete_beside_matches(replay, table, resource):
    result = replay(table("run.csv", [resource(), resource(resource_name="G2", lsl="")]))
    assert (result["verdict"], result["proxy_curve"]["not_judged"]) == ("incomplete", 1)


@given(st.data())
def test_the_quick_test_never_passes_what_the_full_one_fails(data):
    rising = st.lists(st.integers(0, 12), min_size=2, max_size=2).map(sorted)
    (lsl, hsl), mws, prices = (data.draw(rising) for _ in range(3))
    offer = data.draw(st.sampled_from([None, tuple(zip(mws, prices, strict=True))]))
    expected = generation_curve(Rulebook("2025-06-10"), lsl, hsl, offer, mws[0]).curve
    published = [(0, -250), *expected]
    at = data.draw(st.integers(0, len(published) - 1))
    mw, price = published[at]
    published[at : at + 1] = data.draw(
        st.sampled_from(
            [[], [(mw, price + 5)], [(mw + 1, price)], [(mw, price), (mw, -250)], [(mw, price)] * 2]
        )
    )
    if has_the_same_points(expected, published, hsl, -250):
        assert fault(expected, published, lsl, hsl, -250) is None


def real_rows(corpus):
    with (corpus / REAL_RUN).open(newline="") as file:
        return list(csv.DictReader(file))


def test_the_real_run(replay, corpus):
    check = replay(corpus / REAL_RUN)["proxy_curve"]
    assert check["compared"] == 1306
    assert len(check["mismatches"]) == check["compared"] - check["matched"] <= 5


@pytest.mark.parametrize("dollars", [5, -5])
def test_every_real_curve_is_caught_when_it_or_any_point_in_its_range_is_off(replay, table, corpus, dollars):
    moved = []
    for row in real_rows(corpus):
        curve = json.loads(row[CURVE])
        inside = [[n] for n, (mw, _) in enumerate(curve) if float(row["lsl"]) <= mw <= float(row["hsl"])]
        for points in (range(len(curve)), *inside):
            wrong = [[mw, price + dollars * (n in points)] for n, (mw, price) in enumerate(curve)]
            moved.append(row | {"resource_name": f"{row['resource_name']}:{points}", CURVE: wrong})
    check = replay(table("moved.csv", moved))["proxy_curve"]
    missed = {row["resource_name"].upper() for row in moved} - {
        row["resource"] for row in check["mismatches"]
    }
    assert not missed


def test_ercots_own_layouts(replay, corpus):
    check = replay(*(corpus / "market-data/headers").glob("np3-965-er-60*_data-*.csv"))["proxy_curve"]
    assert (check["compared"], check["matched"], check["not_judged"]) == (6, 6, 3)
    assert "known from 2021-08-11" in check["reasons"][0]["first"]


@given(st.data())
def test_a_verdict_that_is_kept_from_the_run_before_is_the_one_that_the_rule_would_give(data):
    rules = Rulebook("2026-01-10")
    kept, mw = Judge(rules), st.integers(-2, 12)
    offer = ((data.draw(st.integers(-1, 3)), 5), (9, 8))
    curves = st.sampled_from([offer, (*offer, (12, 8)), ((-2, -250), *offer), (offer[0], (9, 13))])
    kinds = st.sampled_from([("WIND", "ON"), ("ESR", "ON"), ("SCGT90", "ONRUC")])
    kind, curve = data.draw(kinds), data.draw(curves)
    for _ in range(12):
        if data.draw(st.integers(0, 4)) == 4:
            kind, curve = data.draw(kinds), data.draw(curves)
        row = Disclosed(None, "G1", *kind, data.draw(mw), data.draw(mw), 0, offer, curve)
        assert kept.verdict(row) == judge(row, rules, -250)
