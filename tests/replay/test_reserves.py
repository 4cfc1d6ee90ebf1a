from statistics import NormalDist

import pytest

# 90% of 500 + 90% of 2,000 + 30% of 1,150 + 10 is under the MCL, so ECRS has 345 MW inside it.
PLAN = {"REGUP": 500, "REGDN": 400, "RRS": 2000, "ECRS": 1150, "NSPIN": 1900}
HOUR = {"DeliveryDate": "09/06/2026", "HourEnding": "01:00"}


def outcome(check):
    return (
        "match" if check["matched"] else "mismatch" if check["mismatches"] else check["reasons"][0]["reason"]
    )


def plan_rows(plan=PLAN, hour=HOUR):
    return [hour | {"AncillaryType": name, "Quantity": mw, "DSTFlag": "N"} for name, mw in plan.items()]


def point(service, mw, price, **more):
    return HOUR | {"ASType": service, "DemandCurvePoint": 1, "Quantity": mw, "Price": price} | more


def aordc(above_mcl):
    return round(5000 * (1 - NormalDist(675, 1524).cdf(above_mcl)), 2)


@pytest.mark.parametrize(
    ("row", "with_plan", "without_plan"),
    [
        (point("ECRS", 0, 5050), "match", "match"),
        (point("ECRS", 0, 5000), "mismatch", "mismatch"),
        (point("ECRS", 345, 5050), "match", "The Ancillary Service Plan"),
        (point("ECRS", 345, aordc(2)), "mismatch", "The Ancillary Service Plan"),
        (point("ECRS", 346, 5050), "mismatch", "The Ancillary Service Plan"),
        (point("ECRS", 346, aordc(2)), "match", "The Ancillary Service Plan"),
        (point("ECRS", 346, aordc(3)), "It is a nearby segment", "The Ancillary Service Plan"),
        (point("ECRS", 346, aordc(2) - 5), "mismatch", "mismatch"),
        (point("ECRS", 346, aordc(9)), "mismatch", "The Ancillary Service Plan"),
        (point("REGDN", 400, 5000), "match", "match"),
        (point("REGDN", 401, 5000), "mismatch", "match"),
        (
            point("NSPIN", 1901, 15, RUCTimeStamp="09/05/2026 14:33:04"),
            "mismatch",
            "The Ancillary Service Plan",
        ),
        (point("ECRS", 0, 5050, DeliveryDate="06/10/2025"), "The rules of its day", "The rules of its day"),
    ],
)
def test_a_point_of_a_demand_curve(replay, table, row, with_plan, without_plan):
    curves = table("curves.csv", [row])
    assert outcome(replay(curves, table("plan.csv", plan_rows()))["asdc"]).startswith(with_plan)
    assert outcome(replay(curves)["asdc"]).startswith(without_plan)


def test_ercots_published_points(replay, table, corpus):
    # With 3,000 MW of RRS, ECRS is left its least 40 MW, as on the first day of RTC+B.
    plans = plan_rows() + plan_rows(hour=HOUR | {"DeliveryDate": "09/07/2026"})
    plans += plan_rows(PLAN | {"RRS": 3000}, HOUR | {"DeliveryDate": "12/05/2025"})
    check = replay(*(corpus / "market-data/headers").glob("np4-21*"), table("plan.csv", plans))["asdc"]
    assert (check["compared"], check["matched"]) == (9, 9)


def constraint(price=10, cap=3500, kv=138, **changes):
    row = {"SCEDTimeStamp": "06/10/2025 11:55:19", "ConstraintName": "A_B", "ContingencyName": "SXY8"}
    row |= {"ShadowPrice": price, "MaxShadowPrice": cap, "ViolatedMW": 0}
    return row | {"FromStationkV": kv, "ToStationkV": kv} | changes


BASE = {"ContingencyName": "BASE CASE", "kv": 0}


@pytest.mark.parametrize(
    ("row", "wanted"),
    [
        (constraint(), "match"),
        (constraint(cap=4500, kv=345), "match"),
        (constraint(cap=2800, kv=69), "match"),
        (constraint(FromStationkV=345), "match"),
        (constraint(cap=4500), "mismatch"),
        (constraint(price=3500.5), "mismatch"),
        (constraint(price=-5), "mismatch"),
        (constraint(price=3500, ViolatedMW=4), "match"),
        (constraint(ViolatedMW=4), "mismatch"),
        (constraint(cap=2000), "Its cap is under the generic one"),
        (constraint(cap=1999), "mismatch"),
        (constraint(cap=5251, **BASE), "match"),
        (constraint(cap=9251, **BASE, SCEDTimeStamp="01/10/2022 11:55:19"), "match"),
        (constraint(cap=9251, **BASE), "Its cap is over the generic one"),
        (constraint(cap=5000, **BASE, SCEDTimeStamp="01/10/2014 11:55:19"), "The rules of its day"),
    ],
)
def test_a_constraint(replay, table, row, wanted):
    assert outcome(replay(table("a.csv", [row]))["shadow_price_cap"]).startswith(wanted)


def test_ercots_constraints(replay, corpus):
    check = replay(*(corpus / "market-data/headers").glob("np6-86*"))["shadow_price_cap"]
    assert (check["compared"], check["matched"]) == (6, 6)


def run(rtolcap, rtoffcap, rtorpa, rtoffpa):
    row = {"SCEDTimestamp": "06/10/2025 18:00:12", "SystemLambda": 1000, "PRC": 4000}
    return row | {"RTORPA": rtorpa, "RTOFFPA": rtoffpa, "RTOLCAP": rtolcap, "RTOFFCAP": rtoffcap}


@pytest.mark.parametrize(
    ("row", "with_season", "without_season"),
    [
        # Both reserves stand at their means, so each chance is a half: 0.5 × 4,000 × 0.5 = 1,000, twice.
        (run(3450, 450, 2000, 1000), "match", "It depends on the Season"),
        (run(3450, 450, 2005, 1000), "mismatch", "It depends on the Season"),
        (run(3450, 450, 2000, 995), "mismatch", "It depends on the Season"),
        (run(2900, 100, 4000, 2000), "match", "match"),
        (run(2900, 100, 3995, 2000), "mismatch", "mismatch"),
        (run(6900, 9000, 10, 0), "match", "It depends on the Season"),
        (run(6900, 9000, 0, 0), "mismatch", "mismatch"),
    ],
)
def test_the_adders_of_a_run(replay, table, row, with_season, without_season):
    file = table("adders.csv", [row])
    assert outcome(replay(file, "--ordc-mean", 900, "--ordc-deviation", "1,200")["ordc_adder"]) == with_season
    assert outcome(replay(file)["ordc_adder"]).startswith(without_season)


def test_ercots_adder_layouts(replay, corpus):
    result = replay(*(corpus / "market-data/headers").glob("np6-323*"))
    assert result["verdict"] == "incomplete"
    assert [reason["reason"] for reason in result["ordc_adder"]["reasons"]] == [
        "RTC+B ended the ORDC adders",
        "The rules of its day are not known",
    ]
