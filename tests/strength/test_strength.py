import ast

from nodal_rules import Rulebook
from nodal_rules.offers import storage
from nodalproof.runs.suite import shipped_cases
from nodalproof.strength.faults import code_faults, parameter_faults
from nodalproof.strength.findings import Findings, Score, shipped_findings
from nodalproof.strength.mutations import mutations
from nodalproof.strength.planting import planter
from nodalproof.strength.trials import first_to_catch, survey

SOURCE = """
LIMIT = 1 + 2
def rule(a, b):
    if a < 0:
        raise Rejected(f"{a - 1}")
    if a == b:
        rests_on("tie")
    return note("1(a)", "x" + "y", min(a - b, -b))
"""


def test_each_kind_of_mutation_is_made_and_messages_are_left_alone():
    assert sorted((m.kind, m.shown) for m in mutations(ast.parse(SOURCE))) == [
        ("dropped term", "-b"),
        ("dropped term", "-b"),
        ("dropped term", "a"),
        ("dropped term", "a - b"),
        ("edge", "a <= 0"),
        ("flipped comparison", "a > 0"),
        ("min for max", "max(a - b, -b)"),
        ("sign", "a + b"),
        ("sign", "b"),
    ]


def test_a_parameter_moves_both_ways_by_a_printed_digit_or_one_percent():
    moves = {(fault.place, fault.before, fault.after) for fault in parameter_faults()}
    assert {("ruc_offer_floor", "250", "252.5"), ("ruc_offer_floor", "75", "74")} <= moves
    assert {("proxy_cap_margin", "0.01", "0.02"), ("most_offer_pairs", "10", "9")} <= moves


def test_a_planted_fault_changes_the_rule_and_leaves_no_trace():
    fault = next(
        f
        for f in code_faults(["offers/storage.py"])
        if f.kind == "flipped comparison" and "start" in f.before
    )

    def curve():
        return storage.esr_curve(Rulebook("2026-01-15"), -10, 10).curve

    sound = curve()
    with planter(fault.module, fault.number)():
        assert curve() != sound
    assert curve() == sound


def test_a_fault_survives_cases_that_cannot_see_it():
    fault = next(f for f in parameter_faults() if f.place == "irr_proxy_price")

    def caught_by(file):
        numbers = [n for n, case in enumerate(shipped_cases()) if file in case.origin]
        assert numbers
        return first_to_catch(fault, [(b.number, b.digest) for b in survey(numbers, [])]) is not None

    assert caught_by("proxy-partial-offers") and not caught_by("proxy-storage")


def test_the_target_needs_every_parameter_and_95_percent_of_the_rest():
    def meets(parameters, signs):
        kinds = {"parameter": Score(caught=parameters, planted=10), "sign": Score(caught=signs, planted=100)}
        empty = {"stalled": 0, "left_out": {}, "clauses": {}, "survivors": []}
        return Findings(scope="", suite_digest="", kinds=kinds, **empty).meets_target

    assert [meets(10, 95), meets(10, 94), meets(9, 100)] == [True, False, False]


def test_a_seeded_sample_catches_all_but_the_known_survivors(cli):
    """A fault that survives here and not in the shipped measurement shows that the suite has weakened."""
    found = Findings.model_validate_json(cli("strength", "--sample", 40, "--seed", 1, "--json").out)
    known = {(fault.before, fault.after) for fault in shipped_findings().survivors}
    assert found.parameters.planted + found.mutations.planted == 40
    assert [fault for fault in found.survivors if (fault.before, fault.after) not in known] == []
    assert found.clauses
