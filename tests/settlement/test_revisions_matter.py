"""Each of these revisions changes the reference's answer to a shipped case."""

import pytest

from nodalproof.catalogue.loading import load_catalogue
from nodalproof.runs.selection import Scope, clauses_in, select, with_rules
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference


@pytest.mark.parametrize("revision", ["NPRR857", "NPRR885", "NPRR1198", "NPRR1212", "NPRR1220", "NPRR1256"])
def test_switching_it_off_changes_an_outcome(revision):
    def differs(case):
        rules = case.request.rules
        needs_it = ["NPRR1256"] if revision == "NPRR885" else []
        without = with_rules(case, rules.changed(without=[revision, *needs_it]))
        return Reference().ask(case.request) != Reference().ask(without.request)

    cases = (case for case in shipped_cases() if any(revision in clause.requires for clause in case.clauses))
    assert any(differs(case) for case in cases if not case.rejects)


def test_nprr885_asks_nothing_of_nprr1256():
    selection = select(Scope(revisions=("NPRR885",)), shipped_cases(), load_catalogue())
    assert not any(case.request.rules.has("NPRR1256") for case in selection.cases)


def test_a_revision_goes_out_of_scope_with_one_that_it_needs():
    assert clauses_in(Scope(clauses=("6.6.6",), without=("NPRR885",)), load_catalogue()) == []
