"""What must hold for every class of Protected Information, and for every conflict of documents."""

from datetime import date, timedelta
from typing import get_args

from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rulebook
from nodal_rules.documents.information import InformationClass
from nodal_rules.operation import all_operations
from nodalproof.runs.suite import shipped_cases

RULES = st.sampled_from([Rulebook(day) for day in ("2024-07-01", "2025-06-10", "2026-01-15")])
CLASSES = st.lists(st.sampled_from(get_args(InformationClass)), min_size=1, max_size=3)
DAYS = st.dates(date(2024, 1, 1), date(2029, 1, 1))


def protection(classes, day, rules):
    facts = {
        "operating_day": "2024-01-01",
        "year": 2024,
        "market": "dam",
        "outage": "forced_outage",
        "event_on": "2025-01-01",
    }
    return all_operations()["protected_information"]({**facts, "classes": classes, "day": day}, rules)


@given(CLASSES, DAYS, RULES)
def test_protection_holds_until_its_expiry_date_and_never_returns(classes, day, rules):
    end = protection(classes, day, rules).expires_on
    if end is None:
        assert (
            protection(classes, day, rules).protected
            == protection(classes, date(2999, 1, 1), rules).protected
        )
    else:
        assert protection(classes, end - timedelta(days=1), rules).protected
        assert protection(classes, day, rules).protected == (day < end)


@given(CLASSES, DAYS, RULES)
def test_the_public_may_be_told_only_what_is_not_protected(classes, day, rules):
    answer = protection(classes, day, rules)
    assert answer.may_disclose != answer.protected


def test_every_class_has_a_scenario():
    cases = [case for case in shipped_cases() if case.request.operation == "protected_information"]
    assert {kind for case in cases for kind in case.request.input["classes"]} == set(
        get_args(InformationClass)
    )


PROVISIONS = st.fixed_dictionaries(
    {
        "document": st.sampled_from(["protocols", "attachment", "other_binding_document", "agreement"]),
        "section": st.integers(1, 27),
        "board_approved": st.booleans(),
    }
)


@given(st.lists(PROVISIONS, min_size=2, max_size=5), RULES)
def test_something_effective_prevails_in_any_order(provisions, rules):
    named = [{**provision, "name": f"P{n}"} for n, provision in enumerate(provisions)]
    forward, backward = (
        all_operations()["document_precedence"]({"provisions": rows}, rules) for rows in (named, named[::-1])
    )
    assert set(forward.prevailing) == set(backward.prevailing) != set()
    assert set(forward.prevailing).isdisjoint(forward.ineffective)
