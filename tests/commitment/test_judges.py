"""A judge fails every wrong answer, and passes every right one."""

from copy import deepcopy

import pytest

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.commitment import solving
from nodal_rules.commitment.judging import gap_finding
from nodal_rules.commitment.optimum import Proof
from nodal_rules.commitment.units import Offered
from nodal_rules.operation import all_operations
from nodal_rules.ruc import statuses
from nodalproof.strength.planting import forget

DAM, RUC = all_operations()["dam_clearing"], all_operations()["ruc_commitment"]
RULES = Rulebook("2025-06-10")
HOURS = {"first_hour": 1, "last_hour": 2}
MARKET = {
    "operating_day": "2025-06-10",
    "study_hours": 2,
    "constraints": [{"name": "Line", "limit": 80, "kv": 345, "shift_factors": {"A": 1}}],
    "resources": [{"name": "G", "bus": "A", "lsl": 20, "hsl": 120, "min_run_time": 2}],
    "resource_offers": [
        {
            "resource": "G",
            **HOURS,
            "startup_offer": 100,
            "minimum_energy_offer": 25,
            "curve": [[20, 20], [120, 30]],
        }
    ],
    "energy_only_offers": [{"name": "E", "settlement_point": "B", **HOURS, "mw": 300, "price": 50}],
    "energy_bids": [{"name": "L", "settlement_point": "B", **HOURS, "mw": 150, "price": 100}],
    "service_offers": [{"name": "R", "resource": "G", **HOURS, "mw": 30, "prices": {"rrs": 4}}],
    "plan": [{"service": "rrs", "first_hour": 1, "mw": 10}, {"service": "rrs", "first_hour": 2, "mw": 50}],
}
STUDY = {
    "operating_day": "2025-06-10",
    "energy_scaling": 0.1,
    "cost_scaling": 100,
    "forecast": [{"hour": 1, "load": 130}],
    "resources": [
        {"name": "Base", "lsl": 10, "hsl": 100, "moc": 50},
        *(
            {"name": name, "lsl": 10, "hsl": 200, "moc": 60, "cold_start_time": 2}
            | {"startup_offer": start, "minimum_energy_offer": 20}
            for name, start in (("A", 1000), ("Twin", 1000), ("Dear", 1005))
        ),
    ],
    "cop": [
        {"resource": name, "first_hour": 1, "status": "ON" if name == "Base" else "OFF"}
        for name in ("Base", "A", "Twin", "Dear")
    ],
}


def answer_to(operation, case, rules=RULES):
    return operation(case, rules).model_dump(mode="json")


def faults(operation, case, answer, rules=RULES):
    findings = operation.judge(operation.read(case), operation.output.model_validate(answer), rules)
    return "; ".join(f"{finding.name}: {finding.actual}" for finding in findings if not finding.holds)


def row(answer, table, **key):
    (found,) = [entry for entry in answer[table] if key.items() <= entry.items()]
    return found


@pytest.fixture(scope="module")
def cleared():
    return answer_to(DAM, MARKET)


@pytest.mark.parametrize(
    ("table", "key", "change", "named"),
    [
        ("hours", {"hour": 1}, {"system_lambda": 50.01}, "System Lambda, 50.01, is too high"),
        ("hours", {"hour": 1}, {"hour_ending": 2}, "wrong hour ending"),
        ("hours", {"hour": 1}, {"under_generation": 1}, "power balance"),
        ("prices", {"hour": 1, "settlement_point": "A"}, {"price": 25.99}, "price at A, 25.99, is too low"),
        ("prices", {"hour": 1, "settlement_point": "A"}, {"price": 26.01}, "price at A, 26.01, is too high"),
        ("prices", {"hour": 1, "settlement_point": "A"}, {"hour": 2}, "no row for"),
        ("constraints", {"hour": 1}, {"shadow_price": 23.9}, "Shadow Price of Line"),
        ("constraints", {"hour": 1}, {"flow": 79}, "Line carries 80 MW"),
        ("constraints", {"hour": 1}, {"constraint": "Other"}, "there is no Other"),
        ("services", {"hour": 1}, {"mcpc": 4.02}, "MCPC of rrs"),
        ("services", {"hour": 1}, {"mcpc": None}, "missing"),
        ("services", {"hour": 2}, {"mcpc": 4999.99}, "MCPC of rrs, 4,999.99, is too high"),
        ("services", {"hour": 2}, {"shortage": 0}, "short by 20 MW"),
        ("services", {"hour": 1}, {"procured": 11}, "feasibility"),
        ("resource_awards", {"hour": 1}, {"make_whole": False}, "make_whole"),
        ("resource_awards", {"hour": 1}, {"committed": False}, "G, hour 1"),
        ("awards", {"hour": 1, "name": "E"}, {"mw": 71}, "power balance"),
        ("service_awards", {"hour": 2}, {"mw": 31}, "R, hour 2: rrs cannot be 31"),
    ],
)
def test_one_wrong_value_fails_and_is_named(cleared, table, key, change, named):
    answer = deepcopy(cleared)
    row(answer, table, **key).update(change)
    assert named in faults(DAM, MARKET, answer)


def test_a_wrong_objective_or_an_unreported_constraint_fails(cleared):
    assert "its own awards" in faults(DAM, MARKET, cleared | {"objective": cleared["objective"] + 1})
    assert "Shadow Price of Line" in faults(DAM, MARKET, cleared | {"constraints": []})


def test_rounding_passes(cleared):
    answer = deepcopy(cleared)
    row(answer, "prices", hour=1, settlement_point="A")["price"] += 0.005
    row(answer, "awards", hour=1, name="E")["mw"] -= 0.009
    assert faults(DAM, MARKET, answer) == ""


def test_a_hidden_overload_fails():
    relaxed = MARKET | {"constraints": [MARKET["constraints"][0] | {"limit": 85}]}
    assert "Line is violated by" in faults(DAM, MARKET, answer_to(DAM, relaxed))


def test_a_run_shorter_than_the_minimum_fails():
    lean = MARKET | {"plan": [], "energy_bids": [MARKET["energy_bids"][0] | {"last_hour": 1}]}
    careless = lean | {"resources": [MARKET["resources"][0] | {"min_run_time": 1}]}
    assert "minimum run time" in faults(DAM, lean, answer_to(DAM, careless))


def test_another_commitment_passes_within_the_gap_only_with_its_own_prices():
    # G saves 2 x (80 x $50 - 20 x $25 - 60 x $23) - $4,200 = $40, of an objective of $15,040: 0.27%.
    case = MARKET | {"plan": [], "resource_offers": [MARKET["resource_offers"][0] | {"startup_offer": 4200}]}
    dearer = case | {"resource_offers": [case["resource_offers"][0] | {"startup_offer": 9000}]}
    without = answer_to(DAM, dearer)
    assert faults(DAM, case | {"gap": 0.27}, without) == ""
    assert "short of the best objective" in faults(DAM, case | {"gap": 0.26}, without)
    borrowed = without | {"prices": answer_to(DAM, case)["prices"]}
    assert "price at A" in faults(DAM, case | {"gap": 1}, borrowed)


def test_a_poor_dispatch_fails_even_within_the_gap(cleared):
    answer = deepcopy(cleared)
    row(answer, "awards", hour=1, name="E")["mw"] -= 1
    row(answer, "awards", hour=1, name="L")["mw"] -= 1
    assert "lost by the dispatch" in faults(DAM, MARKET | {"gap": 5}, answer)


@pytest.mark.parametrize(
    ("price", "passes"), [(19.9, False), (20, True), (41, True), (60, True), (60.1, False)]
)
def test_any_price_between_the_last_offer_and_the_last_bid_passes(price, passes):
    case = {
        "operating_day": "2025-06-10",
        "study_hours": 1,
        "energy_only_offers": [{"name": "E", "first_hour": 1, "mw": 10, "price": 20}],
        "energy_bids": [{"name": "L", "first_hour": 1, "mw": 10, "price": 60}],
    }
    answer = answer_to(DAM, case)
    answer["hours"][0]["system_lambda"] = price
    assert (faults(DAM, case, answer) == "") is passes


def test_a_ptp_block_that_overpays_fails():
    ptp = {"name": "P", "source": "A", "sink": "B", "first_hour": 1, "mw": 40, "price": 28, "block": "fixed"}
    case = MARKET | {"plan": [], "ptp_bids": [ptp | {"price": 27}]}
    answer = answer_to(DAM, case | {"ptp_bids": [ptp]})
    assert row(answer, "awards", name="P")["mw"] == 40
    assert "P pays more than its bid allows" in faults(DAM, case, answer)


def test_a_negative_self_arranged_quantity_adds_to_the_need():
    need = {"service": "rrs", "first_hour": 1, "mw": 10, "self_arranged": -5}
    for rules, curve in (RULES, None), (Rulebook("2025-12-05"), [[10, 500]]):
        answer = answer_to(DAM, MARKET | {"plan": [need | {"demand_curve": curve}]}, rules)
        assert answer["services"][0]["procured"] == 15


def test_the_years_without_a_penalty_table_are_refused():
    with pytest.raises(UnknownRules):
        DAM(MARKET | {"plan": []}, Rulebook("2018-06-01"))


def committing(name, base=100):
    answer = answer_to(RUC, STUDY)
    for entry in answer["projections"][1:]:
        on = entry["resource"] == name
        entry.update(online=on, instruction="commit" if on else "no", mw=(130 - base) * on)
    answer["projections"][0].update(mw=base, online=bool(base), instruction="no" if base else "decommit")
    return answer | {"objective": answer["objective"] + 5 * (name == "Dear")}


def test_ruc_takes_either_of_two_equal_units_and_a_dearer_one_only_within_the_gap():
    assert faults(RUC, STUDY, committing("A")) == faults(RUC, STUDY, committing("Twin")) == ""
    assert "short of the best" in faults(RUC, STUDY, committing("Dear"))
    assert faults(RUC, STUDY | {"gap": 0.5}, committing("Dear")) == ""


def test_ruc_fails_a_needless_decommitment_whatever_the_gap():
    assert "On-Line in its COP" in faults(RUC, STUDY | {"gap": 50}, committing("A", base=0))


@pytest.mark.parametrize(
    ("table", "change", "named"),
    [
        ("projections", {"instruction": "commit"}, "the instruction is 'no'"),
        ("projections", {"rrs": 5}, "rrs cannot be 5"),
        ("projections", {"mw": 101}, "feasibility"),
        ("projections", {"resource": "Nobody"}, "no row for"),
        ("hours", {"demand": 131}, "the demand is 130 MW"),
    ],
)
def test_ruc_names_a_wrong_value(table, change, named):
    answer = committing("A")
    answer[table][0].update(change)
    assert named in faults(RUC, STUDY, answer)


def searches(monkeypatch):
    """The programs with whole-number decisions that go to the solver from now on."""
    found, run = [], solving.run
    monkeypatch.setattr(solving, "run", lambda program, **more: found.append(program) or run(program, **more))
    return found


@pytest.mark.parametrize(("operation", "case"), [(DAM, MARKET), (RUC, STUDY)])
def test_a_judge_searches_only_for_what_this_process_has_not_found(operation, case, monkeypatch):
    answer = answer_to(operation, case)
    searched = searches(monkeypatch)
    assert (faults(operation, case, answer), len(searched)) == ("", 0)
    forget()
    assert faults(operation, case, answer) == "" and searched


def test_a_relaxation_that_proves_the_gap_spares_the_search(monkeypatch):
    answer = answer_to(DAM, MARKET)
    forget()
    searched = searches(monkeypatch)
    assert (faults(DAM, MARKET | {"gap": 50}, answer), searched) == ("", [])


def test_a_faulty_references_optimum_never_reaches_the_judge(monkeypatch):
    with monkeypatch.context() as faulty:
        offered = statuses.offered

        def only_the_dear_one(resource, *more):
            return offered(resource, *more) if resource.name in ("Base", "Dear") else Offered()

        faulty.setattr(statuses, "offered", only_the_dear_one)
        answer = answer_to(RUC, STUDY)
    assert "short of the best" in faults(RUC, STUDY, answer)


def test_the_gap_is_from_the_optimum_and_not_from_a_search_that_stopped_short():
    study = RUC.read(STUDY | {"gap": 1})
    rough, exact = Proof(cost=1008, bound=999), Proof(cost=1000, bound=1000)
    assert not gap_finding(1015, [rough, exact], study).holds
    assert gap_finding(1009.5, [rough, exact], study).holds
    with pytest.raises(TimeoutError):
        gap_finding(1009.5, [rough._replace(timed_out=True)], study)
