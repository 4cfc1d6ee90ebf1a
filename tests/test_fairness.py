"""A correct system passes: it meets real rules on the named day, and need refuse only the forbidden."""

import json
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from nodal_rules import Rulebook
from nodalproof.cases.grading import grade
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.reports.certificate import certificate_page
from nodalproof.runs.caveats import qualifications
from nodalproof.runs.moving import rests_on_unknown_day
from nodalproof.runs.plan import PlanFile
from nodalproof.runs.runner import run
from nodalproof.runs.selection import Scope, select
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Identity, Reply
from nodalproof.systems.reference import Reference
from tests.releases.evidence import VENDOR

CATALOGUE = load_catalogue()


def for_vendor(**scope):
    return select(Scope(**scope), shipped_cases(), CATALOGUE, vendor=True)


def switches(selection):
    return {name for case in selection.asked for name in case.request.rules.with_}


def test_by_default_every_request_has_real_rules_and_every_real_clause_has_a_case():
    selection = for_vendor()
    assert [
        case.id for case in selection.asked if case.request.rules.with_ or case.request.rules.without
    ] == []
    tested = {clause for case in selection.cases if not case.rejects for clause in case.clauses}
    assert [c.key for c in selection.clauses if c.kind == "executable" and c not in tested] == []
    assert len(selection.asked) + len(selection.not_asked.cases) == len(shipped_cases())
    assert {"with NPRR1224", "with NPRR885", "with NPRR1092:submitted"} <= set(selection.not_asked.rules)


def test_the_reference_answers_everything():
    selection = select(Scope(), shipped_cases(), CATALOGUE)
    assert (len(selection.asked), selection.clauses) == (len(shipped_cases()), CATALOGUE.clauses)


@pytest.mark.parametrize(
    ("scope", "asked"),
    [
        ({"revisions": ("NPRR1092",)}, set()),
        ({"revisions": ("NPRR1092:submitted",)}, {"NPRR1092:submitted"}),
        ({"revisions": ("NPRR885",)}, {"NPRR885"}),
        ({"revisions": ("NPRR1256",)}, {"NPRR885", "NPRR1256"}),
        ({"clauses": ("6.4.4.3",)}, {"NPRR1224"}),
        ({"clauses": ("6.5.7.6.2.4",)}, set()),
        ({"clauses": ("6.5.7.6.2.4",), "with_": ("NPRR1224",)}, {"NPRR1224"}),
    ],
)
def test_other_rules_are_asked_only_when_named(scope, asked):
    assert switches(for_vendor(**scope)) == asked


def test_no_case_forces_rtc_onto_an_earlier_day():
    assert [case.id for case in shipped_cases() if "RTC+B" in case.request.rules.with_] == []


def test_no_case_rests_on_a_first_day_that_is_not_known():
    assert {case.id: names for case in shipped_cases() if (names := rests_on_unknown_day(case))} == {}


def test_only_the_paragraphs_on_plans_need_a_sced_that_models_them():
    cases = [case for case in shipped_cases() if case.request.operation == "sced_with_plans"]
    assert {clause.section for case in cases for clause in case.clauses} == {"2.1", "3.10.7.4"}


def test_each_refusal_states_its_basis():
    unstated = [c.id for c in shipped_cases() if c.rejects and not c.input_check and not c.forbidden_by]
    assert unstated == []


def test_dropping_what_is_forbidden_and_solving_passes():
    cases = [case for case in shipped_cases() if case.dropped]
    replies = ((case, Reference().ask(replace(case.request, input=case.dropped.input))) for case in cases)
    assert cases and [c.id for c, r in replies if r.kind != "output" or grade(c, r).status != "passed"] == []


class Careless(Reference):
    """Right on every sound input, and brought down by the first impossible one."""

    identity = Identity(name="Careless", connection="python")

    def ask(self, request):
        reply = super().ask(request)
        if reply.kind == "rejected":
            self.stopped = "The system could not be started again."
        return Reply(kind="error", reason="It crashed.") if self.stopped else reply


@pytest.mark.parametrize(("counted", "verdict"), [("false", "passed"), ("true", "failed")])
def test_input_checks_move_nothing_unless_a_plan_asks_for_them(counted, verdict):
    plan = PlanFile(f'[scope]\nclauses = ["6.6.1.1(2)"]\ninput_checks = {counted}\n', "plan.toml")
    results = run(
        select(plan.scope, shipped_cases(), CATALOGUE, vendor=True), Careless(), CATALOGUE, plan=plan
    )
    assert results.verdict == verdict and bool(results.input_checks) == (verdict == "passed")
    assert all(clause.status == "passed" for clause in results.clauses if clause.cases) == (
        verdict == "passed"
    )


def test_the_reports_show_why_the_reference_refuses(cli, open_page):
    outcome = cli("run", "--clause", "6.6.1.1(2)", "--adapter", VENDOR, "--out", "run")
    check = json.loads(Path("run/results.json").read_text())["input_checks"][0]
    assert outcome.code == 0 and "do not move the verdict" in outcome.out and check["status"] == "failed"
    assert check["refusal"] in open_page("run/report.html").locator("#input-checks").inner_text()


def test_a_waiver_of_what_is_no_longer_asked_stays_valid_and_a_mistyped_one_does_not(cli):
    plan = '[scope]\nclauses = ["6.5.7.6.2.4"]\n[[waiver]]\n{}\n'
    plan += 'reason = "r"\napprover = "a"\nexpires = 2199-01-01'
    draft = for_vendor(clauses=("6.5.7.6.2.4",)).not_asked
    for names, void in [
        (f'cases = ["{draft.cases[0]}"]', False),
        (f'clauses = ["{draft.clauses[0]}"]', False),
        ('cases = ["features/none/*"]', True),
    ]:
        Path("plan.toml").write_text(plan.format(names))
        results = json.loads(cli("run", "--plan", "plan.toml", "--adapter", VENDOR, "--json").out)
        assert bool(results["problems"]) == void, names


def test_a_waiver_of_a_draft_does_not_reach_the_paragraph_that_a_filing_labels_alike():
    text = '[scope]\nclauses = ["6.5.7.3(4)"]\n[[waiver]]\nclauses = ["6.5.7.3(4)(d)(v)"]\n'
    plan = PlanFile(text + 'reason = "r"\napprover = "a"\nexpires = 2199-01-01', "plan.toml")
    assert run(for_vendor(clauses=("6.5.7.3(4)",)), Reference(), CATALOGUE, plan=plan).problems == []
    assert "NPRR1019" in switches(for_vendor(clauses=("6.5.7.3(4)(d)(v)",)))


def test_a_case_is_asked_under_later_rules_only_if_its_values_still_hold():
    clauses = ("6.5.7.3(14)(a)", "4.5.1(4)(c)(ii)", "6.5.7.3(4)(e)")
    late = for_vendor(clauses=clauses[:2], as_of=date(2026, 12, 1), whole_markets=False)
    assert {clause.status for clause in run(late, Reference(), CATALOGUE).clauses} == {"passed"}
    floors = {
        case.written.request.rules.ruc_offer_floor
        for case in for_vendor(clauses=clauses[2:], as_of=date(2022, 3, 2)).cases
    }
    assert floors == {1500}


def test_expected_dates_move_with_the_day():
    selection = for_vendor(revisions=("NPRR1092",), as_of=date(2026, 1, 15))
    assert any(case.written and case.checks != case.written.checks for case in selection.cases)
    assert run(selection, Reference(), CATALOGUE).verdict == "passed"


@pytest.mark.parametrize("day", [date(2025, 7, 15), date(2025, 12, 5), date(2026, 3, 8)])
def test_as_of_asks_about_that_day_and_the_certificate_counts_the_rest(day):
    selection = for_vendor(clauses=("6.5.7.3(4)", "6.6.1.1", "4.5.1(4)(a)"), as_of=day, whole_markets=False)
    results = run(selection, Reference(), CATALOGUE)
    kept = [case for case in selection.cases if case.request.rules != Rulebook(day)]
    assert {case.status for case in results.cases} == {"passed"}
    assert not any(case.request.operation.startswith("proxy_") for case in kept)
    for case in selection.cases:
        if case.written:
            assert case.request.input.get("operating_day", str(day)) == str(day)
    told = f"{len(kept)} of the {len(selection.cases)} cases could not be moved to {day}"
    assert (told in certificate_page(results)) == bool(kept)
    assert any(case.written and "operating_day" in case.request.input for case in selection.cases)
    assert kept or day != date(2026, 3, 8)  # an hour of that day does not exist


def test_a_day_on_which_a_revision_may_have_begun_is_told():
    results = run(for_vendor(clauses=("3.10.7.4",), as_of=date(2026, 1, 15)), Reference(), CATALOGUE)
    assert any("first day of NPRR1198 is not known" in note for note in qualifications(results))
