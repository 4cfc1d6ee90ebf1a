import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

INPUT = {"lsl": 50, "hsl": 200, "ruc_committed": True}
YAML = "LSL: 50 MW\nHSL: 200\nRUC-committed: yes\n"


@pytest.mark.parametrize(("name", "text"), [("in.json", json.dumps(INPUT)), ("in.yaml", YAML), ("-", YAML)])
def test_calc_shows_each_value_with_its_clause(cli, monkeypatch, name, text):
    Path("in.json" if name == "-" else name).write_text(text)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    worked = json.loads(cli("calc", "proxy_offer_curve", name, "--as-of", "2022-03-01", "--json").out)
    assert worked["output"] == {"curve": [[0, 1500], [200, 1500]], "proxy": True}
    floor = {"clause": "6.5.7.3(4)(e)(i)", "name": "ruc_offer_floor", "value": 1500, "unit": "$/MWh"}
    assert floor in worked["working"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lsl: 5", "hsl: Field required"),
        ("lsl: 5\nhsl: n/a", "hsl: Input should be a valid number"),
        ('{"lsl": 5, "hsl": NaN}', "hsl: Input should be a finite number"),
        ('{"lsl": 5, "hsl": true}', "hsl: expected a number"),
        ("lsl: 5\nhsl: 9\nhls: 9", "hls: no such field"),
        ("lsl: 5\nhsl: 9\nhsl: 10", "stands twice"),
        ("lsl: 50\nhsl: 9\nkind: irr", "lsl: 50 MW is above the hsl"),
        ("a: &a [1]\nb: *a", "alias"),
        ("[" * 5000, "nests deeper"),
        ("lsl: [", "neither JSON nor YAML"),
        ("", "is empty"),
    ],
    ids=lambda value: value[:20],
)
def test_calc_names_the_file_and_the_fault(cli, text, cause):
    Path("in.yaml").write_text(text)
    outcome = cli("calc", "proxy_offer_curve", "in.yaml")
    assert outcome.code == 2 and outcome.err.startswith("in.yaml: ") and cause in outcome.err


def test_calc_lists_operations_and_their_fields(cli):
    assert "proxy_offer_curve" in cli("calc", "--list").out
    assert "qse_committed_hsl" in cli("calc", "proxy_offer_curve", "--list").out
    assert "Did you mean proxy_offer_curve" in cli("calc", "proxy_ofer_curve").err


def test_clauses_explains_a_clause(cli):
    text = cli("clauses", "6.5.7.3(4)(e)(ii)").out
    for part in ("NPRR1092", "ruc_offer_floor", "Interpretation ruc-floor-crossing", "proxy-ruc.feature"):
        assert part in text


def test_clauses_lists_by_day_and_revision(cli):
    listed = json.loads(
        cli("clauses", "6.5.7.3(4)", "--revision", "1092", "--as-of", "2026-01-15", "--json").out
    )
    assert [clause["id"][10:] for clause in listed] == ["(d)(i)", "(d)(ii)", "(d)(iii)", "(d)(iv)"]
    assert "text not at hand" in cli("clauses", "--revisions").out
    assert cli("clauses", "99.9").code == 2


def test_help_imports_nothing_heavy():
    script = "import sys; from nodalproof.cli import build_app; build_app(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    heavy = {
        "numpy",
        "pandas",
        "scipy",
        "pydantic",
        "openpyxl",
        "lxml",
        "hypothesis",
        "pytest",
        "jinja2",
        "yaml",
    }
    assert heavy.intersection(loaded.split()) == set()


def price_of(cli, *options, **run):
    run = {"timestamp": "2025-06-10T00:00:00", "lmp": 10, "reliability_adder": 0, "rtorpa": 100, **run}
    facts = {"operating_day": "2025-06-10", "hour_ending": 1, "interval": 1, "sced_runs": [run]}
    Path("in.json").write_text(json.dumps(facts))
    return cli("calc", "real_time_settlement_point_price", "in.json", *options)


def test_calc_takes_the_rules_of_the_inputs_own_day_unless_told_otherwise(cli):
    """RTORPA counts before RTC+B, and not under it."""
    assert "RTSPP: 110 " in price_of(cli).out
    assert "RTSPP: 10 " in price_of(cli, "--as-of", "2026-01-15").out


@pytest.mark.parametrize("adder", ["rtorpa", "reliability_adder"])
def test_a_tables_only_row_is_refused_for_its_own_fault_alone(cli, adder):
    outcome = price_of(cli, **{adder: -1})
    assert outcome.code == 2
    assert outcome.err.endswith(
        f"rejected: sced_runs[0].{adder}: Input should be greater than or equal to 0, found -1\n"
    )
