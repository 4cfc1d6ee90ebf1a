"""Each kind of outside fault survives a weak suite, and is caught by the case that it calls for."""

import re
from datetime import date
from functools import cache

import pytest

from nodal_rules.operation import all_operations
from nodalproof.runs.own_files import own_cases
from nodalproof.runs.suite import shipped_cases, suite_digest
from nodalproof.strength.findings import Findings, shipped_findings
from nodalproof.strength.outside import trials
from nodalproof.strength.outside.limits import limits
from nodalproof.strength.outside.trials import Trial


def scenario(tag, day, given, when, then):
    return (
        f"@{tag}\nScenario: NAME\nGiven the rules in force on {day}\n{given}\nWhen {when}\nThen the {then}\n"
    )


def train(lmp, *units):
    """Units are of name, output and LMP."""
    rows = "".join(f"\n| {name} | {mw} | {price} | 500 | yes |" for name, mw, price in units)
    given = f"And the units:\n| name | output | LMP | HRL | in configuration |{rows}"
    return scenario("6.6.1.1(2)(a)", "2026-01-15", given, "combined_cycle_lmp", f"LMP is {lmp}")


def floor(day, price):
    tag = "6.5.7.3(4)(e)(i)"
    given = "And a RUC-committed Resource with LSL 50 MW and HSL 200 MW"
    return scenario(tag, day, given, "proxy_offer_curve", f"curve is 0 @ {price}; 200 @ {price}")


def fate(place, bug, *scenarios):
    named = (text.replace("NAME", f"Case {n}") for n, text in enumerate(scenarios))
    cases = own_cases({"user/x/x.feature": "Feature: X\n" + "\n".join(named)})
    trial = Trial(cases[0].request.operation, cases)
    (fault,) = (fault for fault in trial.faults() if (fault.place, fault.bug) == (place, bug))
    return trial.outcome(fault).fate


@pytest.fixture
def no_limits(monkeypatch):
    monkeypatch.setattr("nodalproof.strength.outside.limits.limits", list)


PLAIN = train(35, ("A", 100, 20), ("B", 300, 40))
MIDYEAR = floor("2023-06-01", 250)
KINDS = {
    "length": ("units", "cut", PLAIN, train(21, *((f"U{n}", 1, 20) for n in range(100)), ("Z", 1, 121))),
    "merged rows": ("units", "twins", PLAIN, train(30, ("A", 100, 20), ("B", 100, 20), ("C", 200, 40))),
    "an input's digits": ("units.output", "whole", PLAIN, train(25, ("A", 1.5, 20), ("B", 0.5, 40))),
    "an answer's digits": ("answer.lmp", "tenths", PLAIN, train(20.05, ("A", 100, 20), ("B", 100, 20.1))),
    "a late start": ("2022-05-13", "a day late", MIDYEAR, floor("2022-05-13", 250)),
    "an early start": ("2022-05-13", "a month early", MIDYEAR, floor("2022-05-12", 1500)),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_fault_survives_until_a_case_shows_it(kind, no_limits):
    place, bug, weak, strong = KINDS[kind]
    assert [fate(place, bug, weak), fate(place, bug, weak, strong)] == ["survived", "caught"]


def test_state_is_caught_only_by_cases_in_an_order_that_shows_it(no_limits):
    one = train(20, ("A", 100, 20))
    assert [fate("units", "left over", *order) for order in ((one, PLAIN), (PLAIN, one))] == [
        "survived",
        "caught",
    ]


def test_a_fault_that_changes_no_answer_is_harmless(no_limits):
    assert fate("units", "sorted", PLAIN) == "harmless"  # names play no part in a weighted mean


def test_a_limit_rules_out_only_what_no_case_catches(monkeypatch):
    monkeypatch.setattr(trials, "why_ruled_out", lambda *fault: "A reason.")
    assert [fate("units", bug, PLAIN) for bug in ("twins", "last")] == ["ruled out", "caught"]


@pytest.mark.parametrize(
    ("operation", "bug", "shows_it"),
    [
        ("emergency_pricing", "wall clock in spring", r"\d-(0[3-9]|1\d)-"),
        ("emergency_pricing", "wall clock in autumn", r"\d-(0[3-9]|1\d)-"),
        ("meter_splitting", "dropped", "'repeated': True"),
    ],
)
def test_a_wrong_clock_survives_without_the_days_on_which_it_changes(operation, bug, shows_it):
    def fates(cases):
        trial = Trial(operation, cases)
        return {trial.outcome(fault).fate for fault in trial.faults() if fault.bug == bug}

    others = [case for case in shipped_cases() if not re.search(shows_it, str(case.request.input))]
    assert (fates(others), fates(shipped_cases())) == ({"survived"}, {"caught"})


@cache
def planted():
    return [(name, fault) for name in all_operations() for fault in Trial(name, shipped_cases()).faults()]


def test_each_limit_is_of_a_fault_that_exists():
    def applies(limit):
        bugs = limit.rules_out or ("cut", "last")
        return any(fault.bug in bugs and limit.covers(name, fault.place) for name, fault in planted())

    assert [limit for limit in limits() if not applies(limit)] == []


def test_the_shipped_measurement_is_of_this_suite_and_no_outside_fault_survives():
    findings = shipped_findings()
    assert findings.suite_digest == suite_digest(), "run make strength"
    assert findings.outside.score.planted and findings.outside.survivors == []


def test_an_operation_is_asked_on_each_first_day_that_changes_it_and_on_the_day_before():
    outside = shipped_findings().outside
    unseen = {(f.operation, f.place, f.bug) for f in (*outside.harmless, *outside.ruled_out)}
    asked = {(c.request.operation, c.request.rules.as_of.toordinal()) for c in shipped_cases()}
    missing = [
        (name, fault.says)
        for name, fault in planted()
        if fault.bug in ("a day late", "a day early") and fault.place[0].isdigit()
        if (name, fault.place, fault.bug) not in unseen
        and (name, date.fromisoformat(fault.place).toordinal() - fault.bug.endswith("early")) not in asked
    ]
    assert missing == []


def test_the_command_reports_outside_faults_apart_and_by_clause(cli, open_page):
    outcome = cli("strength", "--outside", "--operation", "combined_cycle_lmp", "--jobs", 1, "--json")
    found = Findings.model_validate_json(outcome.out)
    assert outcome.code == 0 and not found.kinds and {"length", "precision"} <= found.outside.kinds.keys()
    assert (
        "6.6.1.1(2)(a)[RTC+B]" in open_page("reports/strength/strength.html").locator("#clauses").inner_text()
    )
    assert cli("strength", "--operation", "scde").code == 2
