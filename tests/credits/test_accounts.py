"""Credits are neither made nor lost, and awards never exceed production."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.operation import all_operations

ACCOUNTS = st.sampled_from("ABC")
YEARS = st.integers(2021, 2024)
DAYS = st.dates(date(2025, 3, 25), date(2025, 4, 5))
REQUESTS = st.fixed_dictionaries(
    {
        "day": DAYS,
        "action": st.sampled_from(["transfer", "mandatory", "voluntary"]),
        "account": ACCOUNTS,
        "credit": st.just("rec"),
        "issue_year": YEARS,
        "quantity": st.integers(1, 60),
        "receiver": ACCOUNTS,
    }
)


def ask(name, facts, rules="2025-06-10", **switches):
    return all_operations()[name](facts, Rulebook(rules, **switches))


@given(
    st.dictionaries(st.tuples(ACCOUNTS, YEARS), st.integers(0, 100)), st.lists(REQUESTS, max_size=12), DAYS
)
def test_every_credit_is_still_held_or_has_been_retired(held, requests, through):
    holdings = [
        {"account": account, "credit": "rec", "issue_year": year, "quantity": quantity}
        for (account, year), quantity in held.items()
    ]
    requests = [{**row, "name": f"R{n}", "confirmed_on": row["day"]} for n, row in enumerate(requests)]
    statement = ask("rec_accounts", {"holdings": holdings, "requests": requests, "through": through})
    assert sum(row.quantity for row in (*statement.balances, *statement.retirements)) == sum(held.values())
    assert len(statement.outcomes) == len(requests)


@given(st.decimals(0, 10**6, places=3), st.booleans(), st.integers(1, 400))
def test_nprr1218_never_lowers_an_award_and_none_exceeds_production(production, estimated, nameplate):
    facts = {
        "year": 2024,
        "quarter": 1,
        "technology": "hydro",
        "installed": "1950-01-01",
        "certified": "2002-01-01",
        "production": production,
        "estimated": estimated,
        "repowered_nameplate": nameplate,
    }
    assert ask("rec_award", facts, without=["NPRR1218"]).recs <= ask("rec_award", facts).recs < production + 1


def test_load_reporting_ends_with_nprr1250():
    with pytest.raises(Rejected, match="duty: NPRR1250"):
        ask("rec_deadline", {"duty": "load_report", "event": "2025-10-01"}, "2025-11-01")


def test_a_date_that_is_set_to_no_date_is_refused():
    with pytest.raises(UnknownRules, match="rec_retirement_date is a date in the form mmdd"):
        ask("rec_life", {"generated_on": "2024-01-01"}, overrides={"rec_retirement_date": 332})


@pytest.mark.parametrize("day", ["0024-01-01", "9999-12-31"])
def test_a_mistyped_year_is_refused_by_its_field(day):
    with pytest.raises(Rejected, match="generated_on"):
        ask("rec_life", {"generated_on": day})
