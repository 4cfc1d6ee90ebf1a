"""The shipped whole markets of the DAM and RUC: what they are, and which answers pass and fail."""

import hashlib
import json
from copy import deepcopy
from functools import cache
from random import Random

import pytest

from nodal_rules import Rulebook
from nodal_rules.commitment import optimum
from nodal_rules.operation import all_operations
from nodal_rules.working import show_working
from nodalproof.runs.suite import shipped_cases
from nodalproof.seeded.recipe import Recipe, builder_of

MARKETS = {
    "DAM 25": ("dam_clearing", "2025-11-02", 7, "c85cb6bafcaa612c"),
    "DAM 23": ("dam_clearing", "2026-03-08", 11, "3d5aa87f7530b333"),
    "RUC 25": ("ruc_commitment", "2025-11-02", 3, "edeae70ac2524ea5"),
    "RUC 23": ("ruc_commitment", "2026-03-08", 5, "aafeac6e5e09fe88"),
}


@cache
def market(name):
    operation, day, seed, _ = MARKETS[name]
    return all_operations()[operation], Rulebook(day), builder_of(operation)(Recipe(Rulebook(day), 120, seed))


def answer_to(name, case):
    operation, rules, _ = market(name)
    return operation(case, rules).model_dump(mode="json")


@cache
def worked(name):
    with show_working() as working:
        return answer_to(name, market(name)[2]), working


def first_fault(name, answer):
    operation, rules, case = market(name)
    findings = operation.judge(operation.read(case), operation.output.model_validate(answer), rules)
    return next((f"{finding.name}: {finding.actual}" for finding in findings if not finding.holds), "")


def tables(data):
    return {name: rows for name, rows in data.items() if isinstance(rows, list)}


def digest(case):
    return hashlib.sha256(json.dumps(case).encode()).hexdigest()[:16]


def test_each_market_is_the_same_digit_for_digit():
    assert {name: digest(market(name)[2]) for name in MARKETS} == {n: row[3] for n, row in MARKETS.items()}


def test_these_are_the_markets_that_ship():
    shipped = [
        (case.request.operation, str(case.request.rules), case.request.input["resources"][-1]["hsl"])
        for case in shipped_cases()
        if case.whole_market and case.request.operation in ("dam_clearing", "ruc_commitment")
    ]
    own = [(*MARKETS[name][:2], market(name)[2]["resources"][-1]["hsl"]) for name in MARKETS]
    assert sorted(shipped) == sorted(own)


@pytest.mark.parametrize("name", MARKETS)
def test_no_reading_and_no_penalty_decides_a_market(name):
    answer, working = worked(name)
    assert answer["status"] == "optimal" and len(answer["hours"]) == int(name[-2:])
    assert not any(row["violation"] for row in answer["constraints"])
    assert not any(row["under_generation"] or row["over_generation"] for row in answer["hours"])
    if name == "DAM 25":  # the penalty of ECRS is in the program, and is never reached
        assert not any(row["shortage"] for row in answer["services"])
    assert working.interpretations == ["dam-ecrs-penalty"] * (name == "DAM 25")


@pytest.mark.parametrize("name", ["DAM 25", "DAM 23"])
def test_no_ptp_block_is_near_enough_to_its_price_to_be_withdrawn(name):
    prices = {(row["settlement_point"], row["hour"]): row["price"] for row in worked(name)[0]["prices"]}
    for bid in (bid for bid in market(name)[2]["ptp_bids"] if "block" in bid):
        for hour in range(bid["first_hour"], bid["last_hour"] + 1):
            assert abs(prices[bid["sink"], hour] - prices[bid["source"], hour]) < abs(bid["price"]) / 2


def without_last(case, what):
    """The input as a system would read it that stops one short."""
    case = deepcopy(case)
    if what == "hour":
        last = max(row.get("last_hour", row["first_hour"]) for row in case.get("cop") or case["plan"])
        for name, rows in tables(case).items():
            kept = (row for row in rows if row.get("first_hour", row.get("hour")) != last)
            case[name] = [
                row | {"last_hour": last - 1} if row.get("last_hour") == last else row for row in kept
            ]
        return case if "cop" in case else case | {"study_hours": last - 1}
    if what == "offer point":
        for offer in case["resource_offers"]:
            del offer["curve"][9:]
        return case
    gone = case[what].pop()
    for name, rows in tables(case).items() if what == "resources" else ():
        case[name] = [row for row in rows if row.get("resource") != gone["name"]]
    return case


def padded(name, answer):
    """With each missing row: as in the hour before, or else with nothing awarded."""
    whole = worked(name)[0]
    nothing = {float: 0.0, bool: False}

    def key(row, back=0):
        return *(row.get(field) for field in ("name", "resource", "service", "settlement_point")), row[
            "hour"
        ] - back

    for table, rows in tables(whole).items():
        given = {key(row): row for row in answer[table]}
        for row in (row for row in rows if table != "constraints" and key(row) not in given):
            clock = {field: row[field] for field in row if "hour" in field}
            idle = {field: nothing.get(type(value), value) for field, value in row.items()}
            idle |= {"instruction": "no"} if "instruction" in row else {}
            answer[table].append(given.get(key(row, back=1), idle) | clock)
    return answer


GAP, OVERLOAD = "dollars short of the best", "flows and violations"
EITHER_RUC = {
    "resources": GAP,
    "hour": "",
    "contingencies": OVERLOAD,
    "constraints": OVERLOAD,
    "cop": "",
    "forced_outages": "feasibility",
    "look_ahead": "feasibility",
    "dc_ties": "feasibility",
}


# A DAM takes seconds, so each of its lists is cut in one of the two markets.
@pytest.mark.parametrize(
    ("name", "what", "fault"),
    [
        ("DAM 25", "resources", GAP),
        ("DAM 25", "energy_bids", GAP),
        ("DAM 25", "hour", ""),
        ("DAM 25", "contingencies", OVERLOAD),
        ("DAM 25", "service_offers", "dollars"),
        ("DAM 23", "energy_only_offers", GAP),
        ("DAM 23", "ptp_bids", GAP),
        ("DAM 23", "offer point", GAP),
        ("DAM 23", "constraints", OVERLOAD),
        *((name, *pair) for name in ("RUC 25", "RUC 23") for pair in EITHER_RUC.items()),
        ("RUC 23", "service_offers", "the objective"),
    ],
)
def test_a_system_that_stops_one_short_fails(name, what, fault):
    # What is left of a RUC study is no longer clear-cut, so its search stops early.
    case = without_last(market(name)[2], what) | ({"gap": 5} if "RUC" in name else {})
    answer = answer_to(name, case)
    if "RUC" in name and fault == GAP:
        assert answer["objective"] * (1 - answer["gap"] / 100) > 1.001 * worked(name)[0]["objective"]
    found = first_fault(name, padded(name, answer))
    assert found and found.startswith(fault) and not found.startswith("one row")


def published(answer):
    """MW to a hundredth and prices to a cent."""
    rounded = {
        name: [{k: round(v, 2) if isinstance(v, float) else v for k, v in row.items()} for row in rows]
        for name, rows in tables(answer).items()
    }
    return answer | rounded


@pytest.mark.parametrize("name", MARKETS)
def test_another_solve_passes_as_it_would_be_published(name):
    case, draw = market(name)[2], Random(1)
    shuffled = case | {table: draw.sample(rows, len(rows)) for table, rows in tables(case).items()}
    answer = published(answer_to(name, shuffled))
    optimum._proofs.cache_clear()
    assert answer != published(worked(name)[0]) and first_fault(name, answer) == ""


def test_a_ruc_dispatch_that_is_only_within_the_gap_passes():
    case = market("RUC 25")[2]
    mocs = {row["name"]: row.get("moc", 0.0) for row in case["resources"]}
    draw = Random(2)
    blurred = [row | {"moc": mocs[row["name"]] + draw.uniform(0, 4)} for row in case["resources"]]
    answer = answer_to("RUC 25", case | {"resources": blurred})
    lsls, others = ({row["name"]: row[field] for row in blurred} for field in ("lsl", "moc"))
    quick = {row["resource"] for row in case["cop"] if row["status"] == "OFFQS"}
    for row in answer["projections"]:
        name = row["resource"]
        above = max(row["mw"] - lsls[name] * (name not in quick), 0.0)
        answer["objective"] -= above * (others[name] - mocs[name]) / 1000
    assert first_fault("RUC 25", published(answer)) == ""


def test_one_price_that_is_two_cents_out_fails():
    answer = deepcopy(worked("DAM 23")[0])
    answer["prices"][-20]["price"] += 0.02
    assert first_fault("DAM 23", answer).startswith("prices of its commitment")


def test_one_small_bid_that_is_in_the_money_and_not_cleared_fails():
    """It is worth far less than the gap."""
    answer, case = deepcopy(worked("DAM 25")[0]), market("DAM 25")[2]
    prices = {(row["settlement_point"], row["hour"]): row["price"] for row in answer["prices"]}

    def gain(bid):
        hour = bid["first_hour"]
        return bid["price"] - prices[bid["sink"], hour] + prices[bid["source"], hour]

    def free(bid):
        return not any(row["hour"] == bid["first_hour"] for row in answer["constraints"])

    bid = min((b for b in case["ptp_bids"] if "block" not in b and free(b) and gain(b) > 0.05), key=gain)
    (award,) = (
        row for row in answer["awards"] if (row["name"], row["hour"]) == (bid["name"], bid["first_hour"])
    )
    answer["objective"] -= award["mw"] * bid["price"]
    award["mw"] = 0.0
    assert first_fault("DAM 25", answer).startswith("dollars lost by the dispatch")


@pytest.mark.parametrize("name", ["DAM 23", "RUC 23"])
def test_an_objective_that_is_a_quarter_out_fails(name):
    answer = worked(name)[0]
    assert first_fault(name, answer | {"objective": answer["objective"] + 0.25}).startswith("the objective")
