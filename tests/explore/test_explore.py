"""Planted bugs of different kinds are found and shrunk, and a correct system is left alone."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from nodal_rules.curves import between
from nodal_rules.operation import all_operations
from nodalproof.cases.grading import grade
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.explore.generating import generate, scratch_storage, starting_points
from nodalproof.explore.oracle import consult, grade_reply
from nodalproof.explore.scenario_text import feature_text, scenario_text
from nodalproof.explore.search import Explored, explore, verdict_of
from nodalproof.explore.spots import put_number
from nodalproof.runs.own_files import own_cases
from nodalproof.runs.selection import reference_working
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference


@pytest.fixture(autouse=True, scope="module")
def storage():
    with scratch_storage():
        yield


class Planted(Reference):
    """The reference, except where `bug(request, output)` gives another output or reply."""

    def __init__(self, bug):
        self.bug = bug

    def ask(self, request):
        reply = super().ask(request)
        changed = self.bug(request, reply.output) if reply.kind == "output" else None
        return Reply(kind="output", output=changed) if isinstance(changed, dict) else changed or reply


def cases_of(operation):
    return [case for case in shipped_cases() if case.request.operation == operation and not case.whole_market]


def compiled(scenarios):
    return own_cases({"user/x/found.feature": feature_text("Found", [], scenarios)})


def setting(**parameters):
    def bug(request, output):
        return Reference().ask(replace(request, rules=request.rules.changed(overrides=parameters)))

    return bug


def offer_ending_on_hsl_is_proxy(request, output):
    """<= for <, between two inputs."""
    offer = request.input["offer"]
    return output | {"proxy": True} if offer and offer[-1][0] == request.input["hsl"] else None


def floor_without_its_crossing(request, output):
    """The other reading: each point is lifted to the floor, with no new point where a segment crosses it."""
    given = {
        0,
        *(request.input[name] for name in ("lsl", "hsl")),
        *(p[0] for p in request.input["offer"] or ()),
    }
    if request.input["ruc_committed"] and request.input["qse_committed_hsl"] is None:
        return output | {"curve": [point for point in output["curve"] if point[0] in given]}
    return None


def divides_by_a_zero_output(request, output):
    if any(unit["in_configuration"] and unit["output"] == 0 for unit in request.input["units"]):
        return Reply(kind="error", reason="ZeroDivisionError")
    return None


def refuses_an_lpc_of_zero(request, output):
    return Reply(kind="rejected", reason="LPC must be positive") if request.input["lpc"] == 0 else None


def drops_a_run_on_the_quarter_hour(request, output):
    """A comparison of times: a run that starts just as the interval does is not counted."""
    first, *rest = request.input["sced_runs"]
    kept = [
        first,
        *(run for run in rest if run["timestamp"][14:19] not in ("00:00", "15:00", "30:00", "45:00")),
    ]
    return Reference().ask(replace(request, input=request.input | {"sced_runs": kept}))


# Each with what must be true of the smallest input.
BUGS = {
    "two inputs are equal": (
        "proxy_offer_curve",
        "6.5.7.3(4)(c)",
        offer_ending_on_hsl_is_proxy,
        lambda x: len(x["offer"]) <= 2 and x["offer"][-1][0] == x["hsl"] <= 100,
    ),
    "an input is on a limit": (
        "validate_offer_curve",
        "4.4.9.3.1",
        setting(least_offer=1.001),
        lambda x: [point[0] for point in x["offer"]] == [1],
    ),
    "a sum is on a limit": (
        "validate_offer_curve",
        "4.4.9.3.1",
        setting(most_fuel_percent=99.9999),
        lambda x: x["fip"] + x["fop"] == 100 and len(x["offer"] or ()) <= 1,
    ),
    "a count is off by one": (
        "validate_offer_curve",
        "4.4.9.3.1",
        setting(most_offer_pairs=11),
        lambda x: len(x["offer"]) == 11,
    ),
    "a time is on a boundary": (
        "real_time_settlement_point_price",
        "6.6.1.1",
        drops_a_run_on_the_quarter_hour,
        lambda x: len(x["sced_runs"]) == 2,
    ),
    "a crash on zero": (
        "combined_cycle_lmp",
        "6.6.1.1",
        divides_by_a_zero_output,
        lambda x: len(x["units"]) == 2,
    ),
    "a valid edge is refused": (
        "proxy_energy_bid",
        "6.5.7.3",
        refuses_an_lpc_of_zero,
        # With no bid the answer rests on an interpretation, so one point stays.
        lambda x: (x["lpc"], len(x["bid"])) == (0, 1) and x["mpc"] <= 1,
    ),
}


def searched(operation, citation, bug):
    """From only those cases that the bug passes, so that the search must find it by itself."""
    system = Planted(bug)
    near = [case for case in cases_of(operation) if any(clause.under(citation) for clause in case.clauses)]
    blind = [case for case in near if grade(case, system.ask(case.request)).status == "passed"]
    # A new scenario changes what a seed draws, so the test does not hang on one seed.
    searches = (explore(system, blind, load_catalogue(), 200, seed) for seed in range(1, 6))
    return system, next((found.differences for found in searches if found.differences), [])


@pytest.mark.parametrize("name", BUGS)
def test_a_planted_bug_is_found_shrunk_and_written_as_a_scenario(name):
    operation, citation, bug, is_smallest = BUGS[name]
    system, differences = searched(operation, citation, bug)
    assert differences
    assert is_smallest(differences[0].request["input"]), differences[0].scenario
    for case in compiled(difference.scenario for difference in differences):
        assert grade(case, Reference().ask(case.request)).status == "passed"
        assert grade(case, system.ask(case.request)).status != "passed"


def test_a_curve_with_other_points_and_no_overhang_is_no_difference():
    def trimmed(request, output):
        points = between(output["curve"], request.input["lsl"], request.input["hsl"])
        return output | {"curve": [list(point) for point in (points[0], *points)]}

    found = explore(Planted(trimmed), cases_of("proxy_offer_curve"), load_catalogue(), 60, 1)
    assert (found.agreed, found.differed) == (60, 0)


def test_nothing_is_reported_where_the_answer_rests_on_an_interpretation():
    system = Planted(floor_without_its_crossing)
    cases = [case for case in cases_of("proxy_offer_curve") if case.request.input.get("ruc_committed")]
    [crossing, *_] = (c for c in cases if "ruc-floor-crossing" in reference_working(c).interpretations)
    assert system.ask(crossing.request) != Reference().ask(crossing.request)
    found = explore(system, [replace(crossing, checks=()), *cases[:3]], load_catalogue(), 60, 1)
    assert (found.agreed, found.differed) == (60, 0)


def repriced(output, change):
    """Either operation's answer, with `change(service, price)` for each price."""
    if "prices" in output:
        return output | {
            "prices": [r | {"price": change(r["service"], r["price"])} for r in output["prices"]]
        }
    return {name: [[mw, change(name, price)] for mw, price in curve] for name, curve in output.items()}


@pytest.mark.parametrize("operation", ["ancillary_service_demand_curves", "demand_curve_prices"])
def test_demand_curves_are_compared_only_where_every_reading_agrees(operation):
    def differed(change):
        system = Planted(lambda request, output: repriced(output, change))
        results = [grade_reply(question, system.ask(question.request)) for question in questions]
        return sum(result.status != "passed" for result in results)

    questions = generate(cases_of(operation)[:8], 4, 1)
    assert len(questions) == 4
    assert differed(lambda service, price: price - 1 if price < 5_000 else price) == 0  # below VOLL
    assert differed(lambda service, price: price - 1) == 4


def test_an_operation_with_nothing_compared_denies_a_pass():
    compared, idle = Explored(operation="a", agreed=5), Explored(operation="b")
    assert (verdict_of([compared], []), verdict_of([compared, idle], [])) == ("passed", "incomplete")


def test_an_optimisation_is_held_to_its_judge_and_not_to_the_references_values():
    question = starting_points(cases_of("sced")[:5])[0]
    assert question.case.judged and not question.case.checks
    assert grade_reply(question, Reply(kind="output", output=question.output)).status == "passed"
    wrong = question.output
    for spot in question.outputs:
        if spot.is_number and spot.shape.unit == "MW":
            wrong = put_number(wrong, spot, spot.number + 5)
    assert grade_reply(question, Reply(kind="output", output=wrong)).status == "failed"


def test_every_operation_can_be_explored_and_written_as_a_scenario():
    questions, scenarios = [], []
    asked = [name for name in all_operations() if cases_of(name)]
    for name in asked:
        cases = sorted((c for c in cases_of(name) if not c.rejects), key=lambda c: len(str(c.request.input)))[
            :3
        ]
        for question in generate(cases, 1, 1) or generate(cases_of(name), 1, 1):
            questions.append(question)
            scenarios.append(scenario_text(question, cases_of(name), load_catalogue()))
    assert [question.request.operation for question in questions] == asked
    for question, case in zip(questions, compiled(scenarios), strict=True):
        assert consult(case.request).output == question.output, case.steps
        assert grade(case, Reply(kind="output", output=question.output)).message == "", case.steps


def test_a_seed_repeats_its_questions_and_another_gives_fresh_ones(cli):
    def fresh(*seed):
        outcome = cli("explore", "--fresh", "--clause", "6.6.1.1(2)", "--examples", 20, "--json", *seed)
        told = json.loads(outcome.out)
        text = Path(told["file"]).read_text("utf-8")
        assert f"--seed {told['seed']} " in text
        return told["seed"], {line for line in text.splitlines() if "Scenario:" in line}

    seed, first = fresh()
    assert fresh("--seed", seed)[1] == first and len(first) == 20
    assert len(fresh("--seed", 1)[1] - fresh("--seed", 2)[1]) > 10
    assert [path.name for path in Path().iterdir()] == ["explored"]


def test_stored_answers_do_not_pass_fresh_questions():
    cases = cases_of("combined_cycle_lmp")
    stored = [case.request for case in cases]
    system = Planted(lambda request, output: None if request in stored else Reply(kind="unsupported"))
    found = explore(system, cases, load_catalogue(), 20, 1)
    assert (found.agreed, found.unanswered) == (0, 20)


def test_a_system_that_never_starts_fails_the_search(cli):
    outcome = cli("explore", "--adapter", "./no-such-program", "--clause", "6.6.1.1(2)", "--json")
    assert (outcome.code, json.loads(outcome.out)["verdict"]) == (1, "failed")
