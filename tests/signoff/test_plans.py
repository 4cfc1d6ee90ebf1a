import json
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path

import openpyxl
import pytest

from nodal_rules.clock import operating_day
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.runs.plan import PlanFile
from nodalproof.runs.runner import run
from nodalproof.runs.selection import select
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Identity
from nodalproof.systems.reference import Reference

TODAY = operating_day(datetime.now(UTC))
LMP, DUTY, BID = '"6.6.1.1(2)"', '"6.5.7.3(2)"', '"6.5.7.3(8)"'


def scope(*clauses):
    return f'title = "Round 1"\n[scope]\nas_of = 2026-01-15\nclauses = [{", ".join(clauses)}]\n'


def waiver(names, expires=TODAY + timedelta(days=1), reason="Due in round 2"):
    return f"[[waiver]]\n{names}\nreason = '{reason}'\napprover = 'Coordinator'\nexpires = {expires}\n"


def attestation(clause=DUTY, day=TODAY):
    return (
        f"[[attestation]]\nclauses = {clause}\nby = 'Chief engineer'\ndate = {day}\nstatement = 'It is so'\n"
    )


@pytest.fixture
def planned(trial):
    def invoke(*parts, fault=""):
        Path("plan.toml").write_text("".join(parts), "utf-8")
        return trial("--plan", "plan.toml", fault=fault)

    return invoke


@pytest.fixture
def failing(planned):
    """The ids of the cases that the wrong vendor fails, as a waiver's field."""
    cases = planned(scope(LMP), fault="wrong")[1]["cases"]
    return f"cases = {json.dumps([case['id'] for case in cases if case['status'] == 'failed'])}"


def test_a_waived_case_is_not_a_pass_and_shows_in_every_report(planned, failing):
    reason = "=1+1 <script>alert(1)</script>"
    code, results = planned(scope(LMP), waiver(failing, reason=reason), attestation(), fault="wrong")
    assert code == 1  # the attestation is outside this scope
    code, results = planned(
        scope(LMP, DUTY, BID), waiver(failing, reason=reason), attestation(), fault="wrong"
    )
    assert (code, results["verdict"]) == (0, "passed")
    assert {
        clause["status"]
        for clause in results["clauses"]
        if clause["cases"] and clause["section"] == "6.6.1.1"
    } == {"waived"}
    for name in ("certificate.html", "report.html", "junit.xml", "report.md"):
        text = Path("run", name).read_text("utf-8")
        for words in ("Round 1", "Partial scope", "waived, and not passed", "Coordinator", "Chief engineer"):
            assert words in text, (name, words)
        assert "<script>alert" not in text
    cell = openpyxl.load_workbook("run/traceability.xlsx")["Plan"]["E4"]
    assert (cell.value, cell.data_type) == (reason, "s")


@pytest.mark.parametrize(
    ("entry", "fault", "problem"),
    [
        (lambda ids: waiver(ids, TODAY - timedelta(days=1)), "wrong", "Waiver 1 expired"),
        (lambda ids: waiver(ids.replace("[", '["features/gone", ')), "wrong", "matches nothing"),
        (lambda ids: waiver('clauses = "14.9"'), "", "matches nothing"),
        (waiver, "", "covers a passing case"),
        (lambda ids: waiver('cases = "*"'), "wrong", "covers a passing case"),
        (waiver, "crash", "an error is never waived"),
        (lambda ids: attestation(LMP), "", "holds no attested clause"),
        (lambda ids: attestation(day=TODAY + timedelta(days=2)), "", "after the run"),
    ],
)
def test_an_entry_that_is_not_true_fails_the_run(planned, failing, entry, fault, problem):
    code, results = planned(scope(LMP, DUTY, BID), entry(failing), fault=fault)
    assert (code, results["verdict"]) == (1, "failed")
    assert problem in results["problems"][0]
    assert "waived" not in {case["status"] for case in results["cases"]}


def test_a_waiver_of_a_clause_that_has_since_become_a_duty_stays_valid(planned):
    any_day = f'[scope]\nclauses = [{LMP}, "14.9(1)(b)"]\n'
    assert planned(any_day, waiver('clauses = "14.9(1)(b)"'))[1]["problems"] == []


def test_a_waiver_holds_through_its_last_day(planned, failing):
    assert planned(scope(LMP, BID), waiver(failing, operating_day(datetime.now(UTC))), fault="wrong")[0] == 0


def test_a_run_that_is_all_waived_has_not_passed(planned):
    lacking = '"6.5.7.3(5)(a)"'
    assert planned(scope(lacking), waiver(f"clauses = {lacking}"))[1]["verdict"] == "incomplete"


def test_a_missing_attestation_matters_only_under_a_plan(planned, trial):
    def duty(results):
        clause = next(clause for clause in results["clauses"] if clause["kind"] == "attested")
        return results["verdict"], clause["status"], clause["attested_by"]

    assert duty(trial("--clause", "6.6.1.1(2),6.5.7.3(2)")[1]) == ("passed", "attested", [])
    assert duty(planned(scope(LMP, DUTY))[1]) == ("incomplete", "untested", [])
    assert duty(planned(scope(LMP, DUTY), attestation())[1]) == ("passed", "attested", ["Chief engineer"])


@pytest.mark.parametrize("system", [(), ("--adapter", f'"{sys.executable}" -m nodalproof serve')])
def test_the_reference_never_passes_a_plan(cli, system):
    Path("plan.toml").write_text(scope(LMP))
    outcome = cli("run", "--plan", "plan.toml", *system, "--out", "run")
    assert outcome.code == 1 and "never passes a plan" in outcome.out
    cli("keygen", "key")
    cli("seal", "run", "--key", "key")
    outcome = cli("verify", "bundle.zip", "--public-key", "key.pub")
    assert outcome.code == 1 and "Verdict: INCOMPLETE" in outcome.out


def test_an_untested_clause_makes_a_plan_incomplete_until_it_is_waived():
    cases = [case for case in shipped_cases() if "6.5.7.3(8)" not in {clause.id for clause in case.clauses}]

    def verdict(text, planned=True):
        plan = PlanFile(text, "plan.toml")
        selection = select(plan.scope, cases, load_catalogue())
        system = Reference()
        system.identity = Identity(name="Vendor", connection="python")
        return run(selection, system, load_catalogue(), plan=plan if planned else None).verdict

    text = scope(LMP, '"6.5.7.3(8)"')
    assert (verdict(text, planned=False), verdict(text)) == ("passed", "incomplete")
    assert verdict(text + waiver('clauses = "6.5.7.3(8)"')) == "passed"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("title = “Round 1”", "curly quotes"),
        ("format = 2", "has format 2"),
        ("[scope]\nclause = '6.6'", "scope.clause: no such field"),
        ("[scope]\nclauses = [3.10]", "put it in quotes"),
        ("[scope]\nclauses = ['99.9']", "matches no clause"),
        ("[scope]\nas_of = 'soon'", "scope.as_of: expected a date"),
        ("[scope]\nset = {no_such = 1}", "is not a parameter"),
        ("[scope]\nfeatures = 'gone'", "no such folder"),
        ("[[waiver]]\ncases = 'a'\nreason = ' '\nexpires = 2030-01-01", "waiver[0].approver: Field required"),
        (waiver(""), "name the cases or the clauses"),
    ],
)
def test_a_faulty_plan_is_refused_with_its_cause(cli, text, cause):
    Path("plan.toml").write_text(text, "utf-8")
    outcome = cli("run", "--plan", "plan.toml")
    assert outcome.code == 2 and cause in outcome.err


def test_no_option_can_narrow_a_plan(cli):
    Path("plan.toml").write_text(scope(LMP))
    assert cli("run", "--plan", "plan.toml", "--clause", "6.6.1.1(2)(a)").code == 2
