"""A revision passes only when it is whole, and a system that ignores it fails."""

import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from nodal_rules.revision import all_revisions
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.reports.coverage import coverage
from nodalproof.runs.runner import run
from nodalproof.runs.selection import Scope, select
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Identity
from nodalproof.systems.reference import Reference

CATALOGUE = load_catalogue()
FILED = [f"NPRR{n}" for n in (1092, 1198, 1212, 1218, 1220, 1222, 1223, 1224, 1256, 1268, 1269)]
EXECUTABLE = sorted({name for c in CATALOGUE.clauses if c.kind == "executable" for name in c.revisions})


class Vendor(Reference):
    identity = Identity(name="Vendor", connection="python")

    def __init__(self, rules=lambda rules: rules):
        self.rules = rules

    def ask(self, request):
        return super().ask(replace(request, rules=self.rules(request.rules)))


def ignoring(name):
    """A system without the revision, and so without those that need it."""
    known, off = all_revisions(), {all_revisions()[name].part_of or name}
    for _ in known:
        off |= {other for other, revision in known.items() if off.intersection(revision.needs)}
    return Vendor(lambda rules: rules.changed(without=off))


def results_of(name, system, **scope):
    selection = select(
        Scope(revisions=(name,), whole_markets=False, **scope), shipped_cases(), CATALOGUE, vendor=True
    )
    return run(selection, system, CATALOGUE)


def test_the_filed_revisions_are_the_whole_ones():
    assert sorted(name for name, entry in CATALOGUE.changes.items() if entry.whole) == FILED


def test_every_revision_that_wrote_a_clause_has_its_sections_on_record():
    assert sorted({name for c in CATALOGUE.clauses for name in c.revisions} - CATALOGUE.changes.keys()) == []


@pytest.mark.parametrize("name", FILED)
def test_a_correct_system_passes_a_whole_revision(name):
    results = results_of(name, Vendor())
    assert results.verdict == "passed"
    assert {clause.status for clause in results.clauses if clause.kind == "executable"} == {"passed"}


@pytest.mark.parametrize("name", EXECUTABLE)
def test_a_system_that_ignores_a_revision_fails_it(name):
    results = results_of(name, ignoring(name))
    assert results.verdict == "failed" and "failed" in {case.status for case in results.cases}


@pytest.mark.parametrize("day", [None, "2025-06-10", "2026-01-15"])
def test_the_floor_alone_does_not_pass_nprr1092(day):
    floor_only = Vendor(lambda rules: rules.changed(without=["NPRR1092"], overrides={"ruc_offer_floor": 250}))
    results = results_of("NPRR1092", floor_only, as_of=day)
    assert "5.5.2" in {clause.section for clause in results.clauses if clause.status == "failed"}
    assert results_of("NPRR1092", Vendor(), as_of=day).verdict == "passed"


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("NPRR1092", {"as_of": "2022-03-01"}),
        ("NPRR1092:submitted", {"as_of": "2025-06-10"}),
        ("NPRR1220", {"as_of": "2024-07-31"}),
        ("NPRR1220", {"without": ("NPRR1220",)}),
    ],
)
def test_a_revision_does_not_pass_under_rules_that_lack_it(name, rules):
    results = results_of(name, Vendor(), **rules)
    assert results.verdict == "incomplete" and {case.status for case in results.cases} == {"passed"}


def test_a_part_that_has_not_begun_is_not_asked_and_is_told():
    results = results_of("NPRR1092", Vendor(), as_of="2022-05-13")
    [row] = (group for group in coverage(results) if group.revision == "NPRR1092")
    assert (results.verdict, row.status) == ("passed", "partial") and "opt-out had not begun" in row.left_out


@pytest.mark.parametrize("claim", [{"whole": True, "left_out": ""}, {"whole": None}])
def test_a_partial_revision_cannot_be_edited_into_a_pass(cli, claim):
    results = json.loads(cli("run", "--revision", "NPRR1009", "--out", "run", "--json").out)
    edited = results | {"verdict": "passed", "revisions": [entry | claim for entry in results["revisions"]]}
    Path("run/results.json").write_text(json.dumps(edited))
    assert cli("report", "run").code == 2


def test_a_partial_revision_is_incomplete_and_every_report_says_what_is_left_out(cli, open_page):
    outcome = cli("run", "--revision", "NPRR1009", "--out", "run")
    results = json.loads(Path("run/results.json").read_text())
    [revision] = (entry for entry in results["revisions"] if entry["id"] == "NPRR1009")
    assert (outcome.code, results["verdict"], revision["whole"]) == (1, "incomplete", False)
    lacking = revision["left_out"][:40]
    assert "Not traced" in revision["left_out"] and lacking in outcome.out
    for name in ("report.html", "certificate.html", "report.md", "junit.xml"):
        assert lacking in Path("run", name).read_text("utf-8"), name
    rows = openpyxl.load_workbook("run/traceability.xlsx")["Summary"].values
    assert any(row[0] == "NPRR1009" and "partial" in row and revision["left_out"] in row for row in rows)
    row = open_page("run/report.html").locator("#coverage tr", has_text="RTC changes to Section 5")
    assert row.locator(".badge").text_content() == "partial" and row.locator(".passed").count() == 0


def test_a_scope_that_takes_part_of_a_whole_revision_does_not_pass_the_revision(cli):
    outcome = cli("run", "--clause", "6.5.7.3(4)(e)(i)", "--out", "run")
    [row] = (line for line in Path("run/report.md").read_text().splitlines() if line.startswith("| NPRR1092"))
    assert outcome.code == 0 and "| partial |" in row and "The scope leaves out" in row


def test_impact_says_that_a_revision_is_partial(cli, proxy_cases):
    assert "NPRR930" in json.loads(cli("impact", "NPRR930", "--json").out)["partial"]
    assert "is partial" in Path("reports/impact.html").read_text("utf-8")
    assert json.loads(cli("impact", "NPRR1092", "--json").out)["partial"] == {}


def test_a_stand_in_reads_by_and_a_known_day_reads_from(cli):
    rows = {row["revision"]: row for row in json.loads(cli("clauses", "--revisions", "--json").out)}
    assert rows["NPRR1290"]["standing"] == "in force from 2026-08-27"
    stand_ins = [row for row in rows.values() if row["stand_in"]]
    assert stand_ins and all(row["standing"] == f"in force by {row['from']}" for row in stand_ins)
    explained = cli("clauses", "4.4.9.3.1(1)(c)").out
    assert "by 2026-08-01" in explained and "from 2026-08-01" not in explained
    assert stand_ins[0]["standing"] in cli("clauses", "--revisions").out
