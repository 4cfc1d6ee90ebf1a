import pytest


def lmps(*runs, day="06/10/2025", point="HB_X"):
    return [
        {"SCEDTimestamp": f"{day} {time}", "RepeatedHourFlag": "N", "SettlementPoint": point, "LMP": lmp}
        for time, lmp in runs
    ]


def price(amount, **changes):
    row = {
        "DeliveryDate": "06/10/2025",
        "DeliveryHour": 1,
        "DeliveryInterval": 1,
        "SettlementPointName": "HB_X",
    }
    return row | {"SettlementPointType": "HU", "SettlementPointPrice": amount, "DSTFlag": "N"} | changes


# 90 s at $10, 300 s at $40 and 510 s at $100: (900 + 12,000 + 51,000) / 900 = $71.
YESTERDAY = lmps(("23:55:10", 10), day="06/09/2025")
TODAY = lmps(("00:01:30", 40), ("00:06:30", 100), ("00:15:10", 500))


def counts(check):
    return check["matched"], len(check["mismatches"]), check["not_judged"]


@pytest.mark.parametrize(("amount", "wanted"), [(71, (1, 0, 0)), (70.98, (0, 1, 0)), (71.02, (0, 0, 1))])
def test_without_adders_only_a_lower_price_is_a_mismatch(replay, table, amount, wanted):
    files = table("a.csv", YESTERDAY), table("b.csv", TODAY), table("c.csv", [price(amount)])
    assert counts(replay(*files)["settlement_point_price"]) == wanted


def test_an_interval_finds_yesterdays_run_in_another_piece_of_work(replay, table, monkeypatch):
    monkeypatch.setattr("nodalproof.replay.checks._ROWS_AT_ONCE", 1)
    files = table("a.csv", YESTERDAY), table("b.csv", TODAY), table("c.csv", [price(71)])
    assert replay(*files)["verdict"] == "passed"


@pytest.mark.parametrize(("amount", "verdict"), [(76, "passed"), (77, "failed"), (71, "failed")])
def test_with_adders_the_price_is_exact(replay, table, amount, verdict):
    runs = YESTERDAY + TODAY
    adders = [{"SCEDTimestamp": run["SCEDTimestamp"], "RTORPA": 2, "RTORDPA": 3} for run in runs]
    result = replay(table("a.csv", runs), table("b.csv", adders), table("c.csv", [price(amount)]))
    assert result["verdict"] == verdict
    assert [entry["name"] for entry in result["not_run"]] == ["ordc_adder"]


def test_the_floor(replay, table):
    runs = lmps(("00:00:00", -400), ("00:15:00", 0))
    assert replay(table("a.csv", runs), table("b.csv", [price(-251)]))["verdict"] == "passed"


@pytest.mark.parametrize(
    ("runs", "row", "reason"),
    [
        (TODAY, price(71), "do not cover"),
        (YESTERDAY + TODAY[:1], price(20), "do not cover"),
        (YESTERDAY + TODAY, price(71, SettlementPointName="HB_Y"), "do not cover"),
        (YESTERDAY + TODAY, price(60, SettlementPointType="LZEW"), "weighted by energy"),
        (lmps(("0:00", 40), ("0:06", 100), ("0:15", 500)), price(74), "lost their seconds"),
    ],
)
def test_what_cannot_be_judged_says_why(replay, table, runs, row, reason):
    result = replay(table("a.csv", runs), table("b.csv", [row]))
    assert result["verdict"] == "incomplete"
    assert reason in result["settlement_point_price"]["reasons"][0]["reason"]


def test_lmps_alone_are_incomplete(replay, table):
    result = replay(table("a.csv", TODAY))
    assert (result["verdict"], result["checks"]) == ("incomplete", [])
    assert "NP6-905-CD" in result["not_run"][0]["reason"]


@pytest.mark.parametrize(
    "hours",
    [[("02:00", "N"), ("02:00", "Y"), ("24:00", "N")], [(2, ""), (3, ""), (25, "")]],
    ids=["flag", "count"],
)
def test_the_long_day(replay, table, hours):
    day = "11/02/2025"
    runs = lmps(("01:00:00", 10), ("01:15:00", 0), ("23:00:00", 30), ("23:15:00", 0), day=day)
    runs += [run | {"RepeatedHourFlag": "Y"} for run in lmps(("01:00:00", 20), ("01:15:00", 0), day=day)]
    prices = [
        price(amount, DeliveryDate=day, DeliveryHour=hour, DSTFlag=flag)
        for amount, (hour, flag) in zip((10, 20, 30), hours, strict=True)
    ]
    assert counts(replay(table("a.csv", runs), table("b.csv", prices))["settlement_point_price"]) == (3, 0, 0)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (price(71, DeliveryHour=25), 'row 3, column B ("DeliveryHour"): 2025-06-10 has no hour ending 25'),
        (price(71, DeliveryHour=3, DeliveryDate="03/09/2025"), "2025-03-09 has no hour ending 3"),
        (price(71, DSTFlag="Y"), "has no repeated hour ending 1"),
        (price(71, DeliveryInterval=5), "an hour has intervals 1 to 4, and no 5"),
        (price(72), "row 3: HB_X, HU stands twice for 2025-06-10T00:00:00-05:00, and the rows disagree"),
        (
            price("", DeliveryInterval=2),
            'column F ("SettlementPointPrice"): expected a number, found an empty cell',
        ),
    ],
)
def test_an_impossible_row_is_refused(cli, table, row, message):
    outcome = cli("replay", table("a.csv", TODAY), table("b.csv", [price(71), row]))
    assert outcome.code == 2 and message in outcome.err


def test_a_summer_of_real_hub_prices(replay, corpus):
    check = replay(*(corpus / "market-data").glob("*HB_SOUTH*"))["settlement_point_price"]
    assert counts(check) == (8298, 47, 487)
    assert {mismatch["time"][:7] for mismatch in check["mismatches"]} == {"2024-08"}


def test_files_of_several_days_are_shared_out_without_losing_a_row(replay, table, monkeypatch):
    monkeypatch.setattr("nodalproof.replay.checks._ROWS_AT_ONCE", 1)
    days = [f"06/{day}/2025" for day in (10, 11, 12)]
    points = ("HB_X", "HB_Y")
    runs = [
        run
        for point in points
        for day in days
        for run in lmps(("00:00:00", 9), ("00:15:00", 0), day=day, point=point)
    ]
    prices = [price(9, DeliveryDate=day, SettlementPointName=point) for point in points for day in days]
    assert counts(replay(table("a.csv", runs), table("b.csv", prices))["settlement_point_price"]) == (6, 0, 0)
