"""nodalproof clear, and the PGLib cases that it reads."""

import json
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from nodal_rules import Rulebook
from nodal_rules.commitment import solving
from nodalproof.clearing.pglib import from_pglib

EXAMPLES = Path(__file__).parents[2] / "examples" / "clear"
THERMAL = {
    "must_run": 0,
    "power_output_minimum": 20.0,
    "power_output_maximum": 100.0,
    "ramp_up_limit": 50.0,
    "ramp_down_limit": 80.0,
    "ramp_startup_limit": 40.0,
    "ramp_shutdown_limit": 100.0,
    "time_up_minimum": 1,
    "time_down_minimum": 1,
    "power_output_t0": 0.0,
    "unit_on_t0": 0,
    "time_down_t0": 5,
    "time_up_t0": 0,
    "startup": [{"lag": 1, "cost": 100.0}, {"lag": 4, "cost": 300.0}],
    "piecewise_production": [{"mw": 20, "cost": 500}, {"mw": 60, "cost": 1300}, {"mw": 100, "cost": 2500}],
}
PGLIB = {
    "time_periods": 2,
    "demand": [25.0, 110.0],
    "reserves": [0.0, 5.0],
    "thermal_generators": {"G": THERMAL},
    "renewable_generators": {"W": {"power_output_minimum": [0, 0], "power_output_maximum": [30, 40]}},
}


@pytest.fixture
def clear(tmp_path, cli):
    def run(process, case, *options):
        if not isinstance(case, Path):
            (tmp_path / "case.json").write_text(json.dumps(case))
            case = tmp_path / "case.json"
        return cli("clear", process, case, "--out", tmp_path / "out", *options)

    return run


@pytest.mark.parametrize(("process", "unit"), [("dam", "CC 2x1"), ("ruc", "Old boiler")])
def test_an_example_clears_and_writes_its_three_files(clear, tmp_path, process, unit):
    code, out, _ = clear(process, EXAMPLES / f"{process}.yaml", "--json")
    result = json.loads(out)
    assert (code, result["format"], result["status"]) == (0, 1, "optimal")
    assert result["rules"] == {"as_of": "2026-07-15"}
    assert result == json.loads((tmp_path / "out" / "clearing.json").read_text())
    assert f"<th>{unit}</th>" in (tmp_path / "out" / "clearing.html").read_text("utf-8")
    grid = openpyxl.load_workbook(tmp_path / "out" / "clearing.xlsx")["MW by hour"]
    assert any(mw for name, *hours in grid.values if name == unit for mw in hours)


def test_a_slip_in_a_case_is_named(clear, tmp_path):
    text, case = (EXAMPLES / "ruc.yaml").read_text(), tmp_path / "case.yaml"
    assert "Check the spelling" not in clear("ruc", EXAMPLES / "ruc.yaml").out
    case.write_text(text.replace("{Inland: 1}", "{Inlnd: 1}"))
    assert "Shift Factors are given for Inlnd" in clear("ruc", case).out
    case.write_text(text.replace("lsl: 30", "lsl: NaN"))
    assert "(Peaker).lsl" in clear("ruc", case).err


def test_a_workbook_is_a_case_and_its_names_stay_text(clear, tmp_path):
    book, name = openpyxl.Workbook(), "<b>G1</b>"
    book.active.title = "Inputs"
    book.active.append(["Operating Day", date(2025, 11, 2)])
    sheets = {
        "Resources": [["Resource", "LSL", "HSL"], [name, 10, 100]],
        "Resource offers": [
            ["Resource", "First hour", "Last hour", "Startup Offer", "Minimum-Energy Offer", "Curve"],
            [name, 1, 25, 500, 20, "10 @ 20; 100 @ 20"],
        ],
        "Energy bids": [["Name", "First hour", "Last hour", "MW", "Price"], ["B1", 1, 25, 50, 30]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "case.xlsx")
    code, out, _ = clear("dam", tmp_path / "case.xlsx")
    assert code == 0 and "25 hours" in out and "$12,000.00" in out and "2*" in out
    assert name not in (tmp_path / "out" / "clearing.html").read_text("utf-8")


@pytest.mark.parametrize("day", ["2025-06-10", "2025-12-05"])
def test_a_pglib_case_keeps_its_start_limit_its_ramp_and_its_cold_start(clear, day):
    # 70 MW and 5 MW of reserve in hour 2 need 25 MW in hour 1: a cold start, $600, and $1,600.
    code, out, _ = clear("dam", PGLIB, "--as-of", day, "--gap", "0", "--json")
    result = json.loads(out)
    assert [row["mw"] for row in result["resource_awards"] if row["resource"] == "G"] == [25, 70]
    assert (code, result["objective"]) == (0, -2500 + (5 * 5000 if day > "2025-12" else 0))


def test_ruc_names_what_it_leaves_out_of_a_pglib_case(clear):
    code, out, _ = clear("ruc", PGLIB | {"storage": {}}, "--as-of", "2025-06-10")
    assert code == 0 and "G " in out
    assert "not modelled: storage" in out and "reserve is not modelled" in out and "cost curves" in out


def test_a_cost_curve_that_bends_down_and_a_fourth_start_cost_are_named():
    points = [{"mw": 20, "cost": 500}, {"mw": 60, "cost": 1300}, {"mw": 100, "cost": 1400}]
    odd = THERMAL | {"piecewise_production": points, "startup": [{"lag": n, "cost": n} for n in range(1, 5)]}
    day = date(2025, 6, 10)
    notes = from_pglib(PGLIB | {"thermal_generators": {"G": odd}}, "dam", day, Rulebook(day), "x").notes
    assert any("falls at 60 MW" in note for note in notes) and any("4 start costs" in note for note in notes)


@pytest.mark.parametrize(
    ("case", "options", "named"),
    [
        (PGLIB | {"demand": [1]}, (), "demand has 1 values for 2"),
        ([1], (), "expected a case"),
        ({"resources": []}, (), "operating_day"),
        ({"operating_day": "2018-06-01"}, (), "2018-06-01"),
        ({"operating_day": "2025-06-10", "resorces": []}, (), "resorces"),
        (PGLIB, ("--gap", "-1"), "--gap"),
        (PGLIB, ("--time-limit", "0"), "--time-limit"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(clear, tmp_path, case, options, named):
    code, out, error = clear("dam", case, *options)
    assert (code, out) == (2, "") and named in error
    assert not (tmp_path / "out").exists()


def test_a_search_with_no_time_says_so(clear, tmp_path):
    code, out, error = clear("dam", EXAMPLES / "dam.yaml", "--time-limit", "1e-9")
    assert (code, out) == (1, "") and "before any commitment was found" in error


def test_a_search_that_is_cut_short_gives_its_gap_and_exits_1(clear, monkeypatch):
    solve = solving.run

    def cut_short(program, **options):
        found = solve(program, **options)
        return found._replace(bound=found.cost * 0.95, timed_out=True)

    monkeypatch.setattr(solving, "run", cut_short)
    code, out, _ = clear("dam", PGLIB, "--as-of", "2025-06-10")
    assert code == 1 and "Stopped at its limit of 600 s, short of 1%: the gap is 5%" in out


def test_rts_gmlc_agrees_with_egret(clear, corpus):
    # Egret 0.6.2 on HiGHS proves the optimum to lie between these. benchmarks/commitment.py repeats it.
    bound, found = 3_728_647, 3_735_427
    case = corpus / "networks" / "pglib_uc_rts_gmlc_2020-07-06.json"
    code, out, _ = clear("dam", case, "--as-of", "2025-06-10", "--json")
    result = json.loads(out)
    assert code == 0 and bound <= -result["objective"] <= bound * 1.01
    assert -result["objective"] * (1 - result["gap"] / 100) <= found
    assert not any(row["under_generation"] or row["over_generation"] for row in result["hours"])
    assert not any(row["shortage"] for row in result["services"])
