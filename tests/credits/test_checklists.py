"""The checklists behind attested duties. No case asks for these answers, since they only repeat the input."""

from datetime import date
from typing import get_args

import pytest

from nodal_rules import Rejected, Rulebook
from nodal_rules.credits.publication_operations import ReportItem
from nodal_rules.operation import all_operations

STANDARD = ("final_requirements", "compliant_entities", "deficient_entities", "deficiencies")


def ask(operation, rules="2025-06-10", /, **facts):
    return all_operations()[operation](facts, Rulebook(rules))


@pytest.mark.parametrize(("day", "missing"), [("2025-08-31", STANDARD), ("2025-09-01", ())])
def test_the_annual_report_covers_the_standard_until_it_ends(day, missing):
    contents = [item for item in get_args(ReportItem) if item not in (*STANDARD, "owners")]
    assert ask("rec_annual_report", day, contents=contents).missing == ("owners", *missing)


def test_a_posted_facility_lacks_what_is_blank():
    gaps = ask("rec_facility_entry", facility_id="00123", name="Example Solar", location=" ")
    assert gaps.missing == ("location", "technology", "certification_data")


def test_a_directory_entry_lacks_what_is_blank():
    given = dict.fromkeys(("name", "address", "city", "state", "postal_code", "telephone", "fax"), "x")
    gaps = ask("rec_directory_entry", in_united_states=True, **given)
    assert gaps.missing == ("designated_representative", "email", "website", "participation")


@pytest.mark.parametrize("duty", ["allocation", "requirement_notice", "annual_report"])
def test_a_duty_that_the_puct_dates_is_due_on_that_date(duty):
    task = {"duty": duty, "event": "2024-12-31", "done_on": "2025-02-01"}
    deadline = ask("rec_deadline", **task, puct_date="2025-01-31")
    assert (deadline.due, deadline.on_time) == (date(2025, 1, 31), False)
    for impossible in (None, "2024-05-15"):
        with pytest.raises(Rejected, match="puct_date"):
            ask("rec_deadline", **task, puct_date=impossible)


@pytest.mark.parametrize(
    ("kind", "route"), [("aggregator", "puct_methodology"), ("landfill_gas_to_mou", "mwh_equivalent")]
)
def test_some_generators_have_one_way_to_report(kind, route):
    assert ask("rec_reporting_routes", day="2025-06-10", kind=kind).routes == (route,)


@pytest.mark.parametrize(("suspended", "settlement"), [(True, "market_suspension"), (False, "normal")])
def test_a_suspended_rtm_suspends_both_settlements(suspended, settlement):
    rest = dict.fromkeys(("single_island", "lfc_ready", "dam_results_posted", "conditions_allow"), True)
    answer = ask("market_suspension_day", rtm_suspended=suspended, **rest)
    assert (answer.rtm_settlement, answer.dam_settlement_suspended) == (settlement, suspended)


def test_a_restart_of_the_rtm_names_the_systems_that_are_down():
    approvals = {"approved_by": ["tac", "board"], "market_notice_issued": True}
    answer = ask("market_restart", market="rtm", ready=["ems", "single_island"], **approvals)
    assert answer.unmet == ("mms", "communications")
