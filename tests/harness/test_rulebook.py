from datetime import date

import pytest

from nodal_rules import Rejected, Rulebook, UnknownRules
from nodal_rules.clock import hour_index, operating_hours
from nodal_rules.offers.caps import swcap


def test_a_revision_is_in_force_from_its_day():
    assert not Rulebook("2025-12-04").has("NPRR1269")
    assert Rulebook("2025-12-05").has("NPRR1269") and Rulebook("2025-12-05").has("NPRR1204")


def test_a_rejected_revision_runs_only_when_forced():
    assert not Rulebook("2025-06-10").has("NPRR1224")
    assert Rulebook("2025-06-10", ["nprr 1224"]).has("NPRR1224")


def test_what_needs_a_revision_goes_out_with_it():
    rules = Rulebook("2026-01-15", without=["RTC"])
    assert not any(map(rules.has, ["RTC+B", "NPRR1268", "NPRR1204"]))


def test_an_override_wins_and_survives_the_wire():
    rules = Rulebook("2025-06-10", ["NPRR1092:submitted"], ["NPRR1212"], {"RUC offer floor": "99.5"})
    assert rules.ruc_offer_floor == 99.5
    assert Rulebook.from_json(rules.to_json()) == rules
    assert rules.changed(without=["NPRR1092"]).with_ == ()


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("2005-01-01",), "No wording is known"),
        (("2025-13-01",), "not an Operating Day"),
        (("2025-06-10", ["NPRR1256"]), "NPRR1256 needs NPRR885"),
        (("2025-06-10", ["NPRR1224"], ["NPRR1224"]), "both with and without"),
        (("2025-06-10", ["NPRR1092:final"]), "submitted, comments, approved"),
        (("2025-06-10", ["NPRR1092:submitted", "NPRR1092:approved"]), "Two versions"),
        (("2025-06-10", ["NPRR1228"]), "without its text"),
        (("2026-01-15", [], ["NPRR1204"]), r"part of RTC\+B"),
        (("2025-06-10", ["NPRR99999"]), "not a revision"),
        (("2025-06-10", [], [], {"ruc_floor": 1}), "Did you mean .*ruc_offer_floor"),
        (("2025-06-10", [], [], {"ruc_offer_floor": "nan"}), "needs a number"),
        (("2025-06-10", [], [], {"most_offer_pairs": 2.5}), "whole number"),
    ],
)
def test_impossible_rules_are_refused_with_the_reason(arguments, reason):
    with pytest.raises(UnknownRules, match=reason):
        Rulebook(*arguments)


def test_the_cap_is_refused_where_it_is_not_known():
    assert [swcap(Rulebook(day)) for day in ("2020-08-01", "2021-10-01", "2022-01-01")] == [9000, 2000, 5000]
    for day in ("2014-03-02", "2021-02-20"):
        with pytest.raises(UnknownRules, match="no known value"):
            swcap(Rulebook(day))


def test_days_have_23_24_or_25_hours():
    spring, summer, autumn = date(2026, 3, 8), date(2026, 6, 1), date(2026, 11, 1)
    assert [len(operating_hours(day)) for day in (spring, summer, autumn)] == [23, 24, 25]
    assert hour_index(autumn, 2, repeated=True) == 2
    with pytest.raises(Rejected, match="no hour ending 3"):
        hour_index(spring, 3)
