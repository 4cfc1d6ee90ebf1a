"""Runs at the market's size: several at a time, with longer to answer, or with the whole markets left out."""

import json
import threading
from datetime import date
from pathlib import Path

import pytest

from nodalproof.cases.grading import grade
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.runs.runner import run
from nodalproof.runs.selection import Scope, select
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Identity, Reply
from nodalproof.systems.reference import Reference
from nodalproof.systems.remote import Limits
from nodalproof.systems.several import Several

CATALOGUE = load_catalogue()
COUNTING = """
import os

def combined_cycle_lmp(train, rules):
    with open(f"asked-{os.getpid()}", "w"):
        return {"lmp": 0}
"""


def market_clause():
    """Of those that a SCED market is evidence for, the one with the fewest cases."""
    market = next(c for c in shipped_cases() if c.whole_market and c.request.operation == "sced")
    return min(market.clauses, key=lambda clause: sum(clause in c.clauses for c in shipped_cases())).key


def test_two_processes_give_the_results_of_one():
    selection = select(
        Scope(clauses=("1.3.1.1", "4.4.9.3.1"), whole_markets=False), shipped_cases(), CATALOGUE
    )
    one, two = (run(selection, Reference(), CATALOGUE, jobs=jobs) for jobs in (1, 2))
    assert len(one.cases) > 200 and (one.asked, one.clauses) == (two.asked, two.clauses)


@pytest.mark.parametrize(("option", "copies"), [((), 1), (("--jobs", 3), 3)])
def test_a_vendor_is_asked_one_case_at_a_time_unless_told_otherwise(cli, option, copies):
    Path("counting.py").write_text(COUNTING)
    outcome = cli("run", "--python", "counting.py", "--clause", "6.6.1.1(2)", *option)
    assert outcome.code == 1 and len(list(Path().glob("asked-*"))) == copies


class Copy(Reference):
    def __init__(self, name="Vendor", meeting=None):
        self.identity, self.meeting = Identity(name=name, connection="python"), meeting

    def ask(self, request):
        if self.stopped:
            return Reply(kind="error", reason=self.stopped)
        if self.meeting:
            self.meeting.wait(60)
        return super().ask(request)


def test_copies_are_asked_at_once_and_each_reply_goes_to_its_own_case():
    cases = [case for case in shipped_cases() if case.request.operation == "proxy_energy_bid"][:8]
    meeting = threading.Barrier(2)
    with Several([Copy(meeting=meeting), Copy(meeting=meeting)]) as system:
        replies = system.ask_each([case.request for case in cases])
        assert [grade(case, reply).status for case, reply in zip(cases, replies, strict=True)] == [
            "passed"
        ] * 8


def test_copies_that_are_not_one_system_fail_the_run():
    selection = select(Scope(clauses=("6.6.1.1(2)",)), shipped_cases(), CATALOGUE)
    results = run(selection, Several([Copy(), Copy("Other")]), CATALOGUE)
    assert results.verdict == "failed" and "also calls itself Other" in results.problems[0]


def test_the_time_limit_grows_with_the_request():
    assert [Limits(30).time_for(bytes(size)) for size in (2_000, 49_999, 1_000_000)] == [30, 30, 630]


def test_whole_markets_can_be_left_out_and_the_certificate_says_so(cli, open_page):
    Path("plan.toml").write_text(f'[scope]\nclauses = ["{market_clause()}"]\nwhole_markets = false\n')
    markets = {case.id for case in shipped_cases() if case.whole_market}
    for scope in (("--plan", "plan.toml"), ("--clause", market_clause(), "--no-whole-markets")):
        results = json.loads(cli("run", *scope, "--json").out)
        assert markets.isdisjoint(case["id"] for case in results["cases"])
        assert results["markets_left_out"] and markets.issuperset(results["markets_left_out"])
    text = open_page("reports/certificate.html").locator("body").inner_text()
    assert results["verdict"] == "passed" and "no whole markets" in text and "at the market's size" in text


def test_a_file_of_questions_remembers_that_it_has_no_whole_market(cli):
    assert "--no-whole-markets" in cli("questions", "--clause", market_clause(), "--out", "all.csv").out
    cli("questions", "--clause", market_clause(), "--no-whole-markets", "--out", "few.csv")
    assert Path("few.csv").stat().st_size < Path("all.csv").stat().st_size / 2
    assert json.loads(cli("run", "--answers", "few.csv", "--json").out)["markets_left_out"]


@pytest.mark.parametrize("day", [date(2025, 7, 15), date(2026, 1, 15)])
def test_each_engine_meets_a_whole_market_under_the_rules_of_a_named_day(day):
    markets = [case for case in shipped_cases() if case.whole_market]
    asked = select(Scope(as_of=day), markets, CATALOGUE, vendor=True).cases
    assert {"sced", "dam_clearing", "ruc_commitment"} <= {case.request.operation for case in asked}
    assert {case.request.rules.rtc for case in asked} == {day.year == 2026}


def test_a_clause_says_on_its_row_what_is_not_tested(cli, open_page):
    clause = next(c for c in CATALOGUE.clauses if c.not_tested and c.section.startswith("14"))
    assert cli("run", "--clause", clause.key).code == 0
    assert clause.not_tested in open_page("reports/report.html").locator(".not-tested").first.text_content()
    assert clause.key in open_page("reports/certificate.html").locator("#in-part").inner_text()
    assert "Not tested: " in Path("reports/report.md").read_text("utf-8")
    assert clause.not_tested in cli("clauses", clause.key).out
