"""Whatever the seed, `explore` asks only what ERCOT's systems could be sent."""

import json
import re
import sys
from datetime import date, timedelta
from functools import cache
from pathlib import Path

import pytest

from nodal_rules import Rulebook
from nodal_rules.operation import all_operations
from nodal_rules.revision import all_revisions
from nodal_rules.working import Working
from nodalproof.cases.case import Request
from nodalproof.cases.shapes import record_shape
from nodalproof.catalogue.loading import load_catalogue
from nodalproof.explore.generating import generate, scratch_storage, starting_points
from nodalproof.explore.legal_prices import illegal
from nodalproof.explore.oracle import consult
from nodalproof.explore.real_days import is_real
from nodalproof.explore.search import explore
from nodalproof.explore.spots import spots
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.base import Reply
from nodalproof.systems.reference import Reference

ENERGY = {"offer", "offers", "curve", "virtual_offer", "incremental_offer", "decremental_offer"}
ENERGY |= {"energy_only_offers", "energy_bids", "minimum_energy_offer"}
SERVICES = {"ancillary_offers", "service_offers", "submitted_prices", "floors", "proxy_floors"}


@pytest.fixture(autouse=True, scope="module")
def storage():
    with scratch_storage():
        yield


def spots_of(request):
    return list(spots(request.input, record_shape(all_operations()[request.operation].input)))


def offered(request):
    """Each price that is offered or bid, with its floor and its cap as the Protocols print them."""
    day, rtc = request.rules.as_of, request.rules.rtc
    swcap = 5_000 if day.year > 2021 else 2_000 if day >= date(2021, 2, 1) else 9_000
    swcap = 2_000 if request.input.get("ecap_period") else swcap
    cap = 2_000 if rtc and request.operation != "dam_clearing" else swcap
    for spot in spots_of(request):
        if spot.is_number and spot.shape.unit in ("$/MWh", "$/MW/h"):
            if SERVICES.intersection(spot.column):
                yield 0, spot.value, cap
            elif "bid" in spot.column:
                yield -250, spot.value, swcap
            elif ENERGY.intersection(spot.column):
                yield -250, spot.value, cap


@cache
def cases_with_offers():
    found = {}
    for case in shipped_cases():
        if not case.rejects and not case.whole_market and any(offered(case.request)):
            found.setdefault(case.request.operation, []).append(case)
    del found["validate_offer_curve"]
    return found


def sample(operation, count):
    cases = cases_with_offers()[operation]
    return cases[:: max(len(cases) // count, 1)]


def assert_legal(requests):
    assert requests
    for request in requests:
        assert all(low <= price <= high for low, price, high in offered(request)), request


@pytest.mark.parametrize("operation", sorted(cases_with_offers()))
def test_no_seed_gives_a_price_outside_its_range(operation):
    seeds, count = (range(3), 12) if all_operations()[operation].judge else (range(8), 40)
    cases = sample(operation, 12)
    assert_legal([question.request for seed in seeds for question in generate(cases, count, seed)])


class Recording(Reference):
    """Refuses every input with a high price, so that only the cap stops shrinking from rounding it up."""

    def __init__(self):
        self.asked = []

    def ask(self, request):
        self.asked.append(request)
        dear = any(price > 1_000 for _, price, _ in offered(request))
        return Reply(kind="rejected", reason="too dear") if dear else super().ask(request)


@pytest.mark.parametrize("operation", ["proxy_offer_curve", "proxy_energy_bid", "proxy_bid_offer_curve"])
def test_shrinking_stays_legal(operation):
    system = Recording()
    found = [explore(system, cases_with_offers()[operation], load_catalogue(), 60, seed) for seed in range(3)]
    assert any(explored.differences for explored in found)
    assert_legal(system.asked)


def offer(price):
    return {"offer": [[100, price]]}


def dam(name, **row):
    return {name: [row]}


BEFORE, RTC = "2025-06-10", "2026-01-15"


@pytest.mark.parametrize(
    ("operation", "day", "input", "low", "high"),
    [
        ("proxy_offer_curve", "2021-09-01", offer, -250, 2_000),
        ("proxy_offer_curve", BEFORE, offer, -250, 5_000),
        ("proxy_offer_curve", RTC, offer, -250, 2_000),
        ("proxy_energy_bid", RTC, lambda p: {"bid": [[10, p]]}, -250, 5_000),
        ("proxy_energy_bid", RTC, lambda p: {"bid": [[10, p]], "ecap_period": True}, -250, 2_000),
        ("sced", RTC, lambda p: {"resources": [offer(p)]}, -250, 2_000),
        ("sced", RTC, lambda p: {"ancillary_offers": [{"rrs": p}]}, 0, 2_000),
        ("sced", RTC, lambda p: {"demand_curves": {"reg_up": [[0, p]]}}, 0, 9_052),
        ("dam_clearing", RTC, lambda p: dam("resource_offers", curve=[[100, p]]), -250, 5_000),
        ("dam_clearing", RTC, lambda p: dam("energy_only_offers", price=p), -250, 5_000),
        ("dam_clearing", RTC, lambda p: dam("service_offers", prices={"rrs": p}), 0, 5_000),
        ("ruc_offers", RTC, lambda p: dam("service_offers", price=p), 0, 2_000),
        (
            "ruc_offers",
            RTC,
            lambda p: {"minimum_energy_offer": p, "generic_minimum_energy_cost": 45},
            -250,
            90,
        ),
    ],
)
def test_each_range_takes_in_its_ends(operation, day, input, low, high):
    def legal(price):
        request = Request(operation, Rulebook(day), input(price))
        return not any(illegal(request, spots_of(request)))

    assert [legal(price) for price in (low - 0.01, low, high, high + 0.01)] == [False, True, True, False]


@pytest.mark.parametrize(
    ("day", "pairs", "asked"),
    [
        (RTC, [[mw, mw] for mw in range(1, 11)], True),
        (RTC, [[mw, mw] for mw in range(1, 12)], False),
        (RTC, [[0.9, 20]], False),
        (RTC, [[1, 20], [2, 20], [3, 20]], True),
        ("2026-09-01", [[1, 20], [2, 20], [3, 20]], False),
    ],
)
def test_an_offer_that_breaks_its_other_criteria_is_not_asked(day, pairs, asked):
    request = Request("proxy_offer_curve", Rulebook(day), {"lsl": 0, "hsl": 50, "offer": pairs})
    assert Reference().ask(request).kind == "output"
    assert (consult(request) is not None) == asked


def test_an_offer_that_is_to_be_validated_may_pass_the_cap():
    starts = starting_points([c for c in shipped_cases() if c.request.operation == "validate_offer_curve"])
    assert any("above_cap" in question.output["faults"] for question in starts)


def test_an_input_that_only_the_reference_refuses_is_never_asked():
    class Lenient(Reference):
        def ask(self, request):
            reply = super().ask(request)
            assert reply.kind == "output"
            return reply

    cases = [case for case in shipped_cases() if case.request.operation == "proxy_offer_curve"]
    assert any(case.rejects for case in cases)
    assert explore(Lenient(), cases, load_catalogue(), 100, 1).agreed == 100


def test_an_inputs_own_day_keeps_to_days_that_had_its_rules():
    cases = [case for case in shipped_cases() if case.request.operation == "validate_offer_curve"]
    questions = [question for seed in range(3) for question in generate(cases, 100, seed)]
    days = [(q.request.rules, Rulebook(q.request.input["operating_day"])) for q in questions]
    assert any(rules.as_of != own.as_of for rules, own in days)
    assert all(rules.rtc == own.rtc for rules, own in days if not rules.with_ and not rules.without)
    assert min(rules.as_of for rules, _ in days) >= min(case.request.rules.as_of for case in cases)


def test_nothing_is_asked_that_rests_on_a_revision_whose_first_day_is_unknown():
    unsure = next(revision for revision in all_revisions().values() if revision.absent_on)
    working = Working(revisions={unsure.id: False})
    assert is_real(Rulebook(unsure.absent_on), working, [])
    assert not is_real(Rulebook(unsure.absent_on + timedelta(days=1)), working, [])


def fresh_rules(cli, *scope):
    outcome = cli("explore", "--fresh", "--operation", "proxy_energy_bid", "--seed", 1, "--json", *scope)
    text = Path(json.loads(outcome.out)["file"]).read_text("utf-8")
    return set(re.findall(r"Given the rules in force on (.*)", text))


def test_fresh_questions_keep_to_real_rules_unless_others_are_named(cli):
    assert not any("with" in rules for rules in fresh_rules(cli, "--clause", "6.5.7.3"))
    assert any("with NPRR1188" in rules for rules in fresh_rules(cli, "--revision", "NPRR1188"))
    assert fresh_rules(cli, "--clause", "6.5.7.3", "--as-of", "2026-02-03") == {"2026-02-03"}


ADAPTER = """
import json, sys
for line in sys.stdin:
    message = json.loads(line)
    if "id" not in message:
        reply = {"protocol": 1, "name": "Real rules only", "operations": ["proxy_energy_bid"]}
    else:
        reply = {"id": message["id"], "unsupported" if len(message["rules"]) == 1 else "error": "no"}
    print(json.dumps(reply), flush=True)
"""


def test_a_vendor_is_asked_only_about_real_rules(cli):
    Path("adapter.py").write_text(ADAPTER)
    scope = ("--clause", "6.5.7.3", "--operation", "proxy_energy_bid", "--examples", 50)
    told = json.loads(cli("explore", "--adapter", f'"{sys.executable}" adapter.py', *scope, "--json").out)
    assert [(found["unanswered"], found["differed"]) for found in told["operations"]] == [(50, 0)]
    assert "with NPRR1188" in told["rules_not_asked"]
