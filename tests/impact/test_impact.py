import json
from datetime import date

import pytest

from nodal_rules import Rulebook
from nodal_rules.dispatch.case import ScedCase
from nodal_rules.dispatch.sced_operations import sced
from nodal_rules.services import SERVICES
from nodalproof.impact.shortage import ENERGY_OFFER, PLAN, shortage_prices, shortage_study
from nodalproof.impact.switch import Baseline, Switch
from tests.word_files import cover, proxy_section, write_word

pytestmark = pytest.mark.usefixtures("proxy_cases")
HEADER = (
    "SCED Time Stamp,Repeated Hour Flag,Resource Name,Resource Type,Telemetered Resource "
    "Status,Output Schedule,"
    "HSL,LSL,HDL,LDL,Base Point,Telemetered Net Output,SCED1 Curve-MW1,SCED1 Curve-Price1,"
    "Submitted TPO-MW1,Submitted TPO-Price1,Submitted TPO-MW2,Submitted TPO-Price2"
)


def disclosure(path, day, *times):
    """400 MW to serve. Wind gives 100 MW, gas offers 300 MW from $0 to $300, and RUC holds 100 MW."""
    rows = (
        "WIND_1,WIND,ON,,100,0,100,0,100,100,,,0,-20,100,-20",
        "GAS_1,CCGT90,ON,,300,0,300,0,250,250,,,0,0,300,300",
        "OLD_1,GSREH,ONRUC,,100,0,100,0,50,50,,,,,,",
        "OUT_1,NUC,OUT,,0,0,0,0,0,0,,,,,,",
    )
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([HEADER, *(f"{day} {time},N,{row}" for time in times for row in rows)]))
    return path


def impact(cli, *arguments):
    code, out, err = cli("impact", *arguments, "--json")
    assert code == 0, err
    return json.loads(out)


def test_a_revision_is_run_off_and_on(cli):
    found = impact(cli, "NPRR1092:submitted")
    assert {"name": "ruc_offer_floor", "before": 1500, "after": 75, "unit": "$/MWh"} in found["parameters"]
    flat = next(r for r in found["results"] if r["clauses"][0] == "6.5.7.3(4)(e)(i)[pre-RTC]")["moves"][0]
    assert (flat["before"][0][1], flat["after"][0][1]) == (1500, 75)


def test_a_value_that_is_already_in_force_moves_nothing(cli):
    found = impact(cli, "--set", "irr_proxy_price=$1,500")
    assert found["affected_cases"] and not any(result["moves"] for result in found["results"])


def test_two_requests_on_one_clause_are_flagged(cli, tmp_path):
    write_word(tmp_path / "a.docx", cover(9001), proxy_section())
    write_word(tmp_path / "b.docx", cover(9002), proxy_section("$1,500{+ or more+}"))
    write_word(tmp_path / "c.docx", cover(9003), proxy_section("${+80+}{-1,500-}"))
    found = impact(cli, "--redline", "a.docx", "--redline", "b.docx")
    assert {"clause": "6.5.7.3(4)(e)(i)", "revisions": ["NPRR9001", "NPRR9002"]} in found["overlaps"]
    assert any("needing a model" in note and "b.docx" in note for note in found["notes"])
    assert "both 75 and 80" in cli("impact", "--redline", "a.docx", "--redline", "c.docx").err


def test_nprr1268_has_both_sets_of_curves_and_a_shortage(cli, tmp_path):
    found = impact(cli, "NPRR1268")
    tops = {c["name"]: (c["before"][0][1], c["after"][0][1]) for c in found["shortage"]["demand_curves"]}
    assert tops["Reg-Up"] == (5000, 5000 + 4052)
    short = next(level for level in found["shortage"]["levels"] if level["reserves"] == 2000)
    assert short["after"]["uncapped_system_lambda"] == 5000 + 2051 + ENERGY_OFFER  # RRS is given up
    assert any({"NPRR1268", "NPRR1269"} <= set(overlap["revisions"]) for overlap in found["overlaps"])
    assert "Prices in a shortage" in (tmp_path / "reports/impact.html").read_text("utf-8")


# Half a MW keeps each level off the curves' corners, where the price is not unique.
@pytest.mark.parametrize("reserves", [8999.5, 6500.5, 3500.5, 2950.5, 1500.5, 300.5])
@pytest.mark.parametrize("without", [[], ["NPRR1268"], ["NPRR1269"]])
def test_the_shortage_is_priced_as_sced_prices_it(without, reserves):
    rules = Rulebook("2026-11-06", without=without)
    offer = [(0, ENERGY_OFFER), (80_000, ENERGY_OFFER)]
    fleet = {
        "name": "Fleet",
        "lsl": 0,
        "hsl": 80_000,
        "offer": offer,
        "capabilities": dict.fromkeys(SERVICES, 80_000),
    }
    facts = {
        "gtbd": 80_000 - reserves,
        "resources": [fleet],
        "plan": PLAN,
        "proxy_floors": dict.fromkeys(SERVICES, 0),
    }
    run, [quick] = sced(ScedCase.model_validate(facts), rules), shortage_prices(rules, [reserves])
    assert quick.system_lambda == pytest.approx(run.system_lambda, abs=0.01)
    assert quick.mcpc == pytest.approx({service: run.mcpc[service] for service in quick.mcpc}, abs=0.01)
    assert quick.uncapped_system_lambda == pytest.approx(
        run.uncapped_system_lambda or run.system_lambda, abs=0.01
    )
    assert sum(quick.awards.values()) == pytest.approx(
        sum(run.awards["Fleet"][s] for s in quick.awards), abs=0.01
    )


def test_no_shortage_is_shown_when_the_curves_stay():
    assert (
        shortage_study(Rulebook("2026-01-15"), Rulebook("2026-01-15", overrides={"ruc_offer_floor": 75}))
        is None
    )


def test_real_runs_are_dispatched_both_ways(cli, tmp_path):
    disclosure(tmp_path / "runs.csv", "06/10/2025", "12:10:00", "12:00:00")
    market = impact(cli, "--set", "ruc_offer_floor=75", "--market", "runs.csv")["market"]
    # At $250 the RUC unit sets the price. At $75 it runs in full, and gas falls to 200 MW and $200.
    assert (market["system_lambda_before"], market["system_lambda_after"]) == (250, 200)
    assert [run["minutes"] for run in market["runs"]] == [10, 5]
    assert market["dollars_change"] == -50 * 400 / 4
    types = {entry.pop("type"): entry for entry in market["resource_types"]}
    assert (types["GSREH"]["base_point_before"], types["GSREH"]["base_point_after"]) == (50, 100)
    assert (types["CCGT90"]["dollars_before"], types["CCGT90"]["dollars_after"]) == (
        250 * 250 / 4,
        200 * 200 / 4,
    )
    assert "has no network" in (tmp_path / "reports/impact.html").read_text("utf-8")


def test_a_folder_of_days_gives_the_same_on_a_cluster(cli, tmp_path):
    distributed = pytest.importorskip("distributed")
    for day in (10, 11):
        disclosure(tmp_path / f"days/{day}.csv", f"06/{day}/2025", "12:00:00")
    here = impact(cli, "NPRR1092", "--market", "days", "--jobs", "1")["market"]
    assert list(here["days"]) == ["2025-06-10", "2025-06-11"]
    # At $1,500 gas serves all but the 5 MW that the power balance penalty gives up for $250.
    assert (here["system_lambda_before"], here["system_lambda_after"]) == (295, 250)
    with distributed.LocalCluster(
        n_workers=1, processes=False, protocol="tcp", host="127.0.0.1", dashboard_address=None
    ) as cluster:
        assert (
            impact(cli, "NPRR1092", "--market", "days", "--scheduler", cluster.scheduler_address)["market"]
            == here
        )


def test_a_change_brings_what_it_needs_to_an_earlier_day():
    switch = Switch(("NPRR1268",))
    before, after = switch.both(Baseline().on(date(2025, 6, 10), switch))
    assert before.rtc and not before.has("NPRR1268") and after.has("NPRR1268")


def test_the_dispatch_before_is_near_ercots_own(cli, corpus):
    run = next((corpus / "market-data").glob("sced-gen-resources-*.csv"))
    market = impact(cli, "--set", "hcap=30", "--market", run)["market"]
    assert market["mw_from_disclosed"] < market["runs"][0]["mw"] / 200
    assert market["system_lambda_after"] == 30 < market["system_lambda_before"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "Name a change"),
        (("NPRR9999",), "not a revision"),
        (("a.docx",), "--redline"),
        (("--set", "x=1"), "not a parameter"),
    ],
)
def test_bad_usage(cli, arguments, cause):
    code, _, err = cli("impact", *arguments)
    assert code == 2 and cause in err
