"""The search grows its inputs, tries other days, and keeps what it has when it is stopped."""

import json
import signal
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from nodalproof.catalogue.loading import load_catalogue
from nodalproof.explore import search
from nodalproof.explore.generating import generate, scratch_storage
from nodalproof.explore.search import explore
from nodalproof.runs.own_files import own_cases
from nodalproof.systems.reference import Reference
from tests.explore.test_explore import Planted, cases_of, compiled


@pytest.fixture(autouse=True, scope="module")
def storage():
    with scratch_storage():
        yield


def short_cases(operation, field, most):
    cases = [case for case in cases_of(operation) if not case.rejects]
    return [case for case in cases if 0 < len(case.request.input[field] or ()) <= most]


@pytest.mark.parametrize(
    ("operation", "field", "most"),
    [
        ("proxy_energy_bid", "bid", 8),
        ("meter_splitting", "intervals", 24),
        ("rec_allocation", "entities", 40),
    ],
)
def test_a_list_that_is_cut_short_is_found_from_cases_that_are_shorter(operation, field, most):
    def cut(request, output):
        return Reference().ask(
            replace(request, input=request.input | {field: (request.input[field] or [])[:most]})
        )

    found = explore(Planted(cut), short_cases(operation, field, 5), load_catalogue(), 150, 1)
    assert len(found.differences[0].request["input"][field]) == most + 1


def test_a_rule_that_starts_a_day_late_is_found_from_cases_of_other_days():
    first = date(2022, 5, 13)

    def late(request, output):
        wrong = replace(request, rules=request.rules.changed(without=["NPRR1092"]))
        return Reference().ask(wrong) if request.rules.as_of == first else None

    cases = [c for c in cases_of("proxy_offer_curve") if c.request.input.get("ruc_committed")]
    cases = [case for case in cases if case.request.rules.as_of != first and not case.request.rules.with_]
    searches = (explore(Planted(late), cases, load_catalogue(), 400, seed) for seed in range(1, 6))
    difference = next(found.differences[0] for found in searches if found.differences)
    assert compiled([difference.scenario])[0].request.rules.as_of == first


def test_a_named_day_is_kept():
    cases = cases_of("combined_cycle_lmp")
    own = {case.request.rules for case in cases}
    kept, moved = ({q.request.rules for q in generate(cases, 40, 1, other)} for other in (False, True))
    assert kept <= own and moved - own


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_search_that_is_stopped_keeps_what_it_found(cli, monkeypatch, request, stop):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    Path("wrong.py").write_text("def combined_cycle_lmp(train, rules):\n    return {'lmp': 1234.5}\n")
    monkeypatch.setattr(search, "shrink", lambda *arguments: signal.raise_signal(stop))
    outcome = cli("explore", "--python", "wrong.py", "--clause", "6.6.1.1", "--seed", 1)
    stored = json.loads(Path("explored/explore.json").read_text())
    assert (outcome.code, stored["verdict"]) == (1, "failed") and "was stopped" in outcome.out
    assert "combined_cycle_lmp" in stored["not_finished"]
    assert len(own_cases({"user/x/x.feature": Path("explored/differences-1.feature").read_text()})) == 1


def test_a_search_that_is_stopped_never_passes_and_has_shown_its_progress(cli, monkeypatch):
    def stops_at_the_second(cases, *rest):
        if cases[0].request.operation != "combined_cycle_lmp":
            raise KeyboardInterrupt
        return generate(cases, *rest)

    monkeypatch.setattr(search, "generate", stops_at_the_second)
    outcome = cli("explore", "--clause", "6.6.1.1", "--examples", 5, "--json")
    assert (outcome.code, json.loads(outcome.out)["verdict"]) == (1, "incomplete")
    assert "Explored combined_cycle_lmp (1 of 2): 5 agreed" in outcome.err
