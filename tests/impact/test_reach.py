from nodal_rules import Rulebook
from nodal_rules.working import show_working
from nodalproof.impact.reach import can_tell_apart, reach_of
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference


def test_no_case_reads_a_rule_beyond_the_reach_of_its_operation():
    """If one did, `redline` and `impact` would leave out a result that moves."""
    for case in (case for case in shipped_cases() if not case.whole_market):
        with show_working() as working:
            Reference().ask(case.request)
        reach = reach_of(case.request.operation)
        assert working.parameters.keys() <= reach.parameters, case.id
        assert working.revisions.keys() <= reach.revisions, case.id


def test_the_dam_cannot_see_the_ruc_floor_and_sced_can():
    rules = Rulebook("2025-06-10")
    for other in (rules.changed(overrides={"ruc_offer_floor": 75}), rules.changed(["NPRR1092:submitted"])):
        assert can_tell_apart("sced", rules, other)
        assert not can_tell_apart("dam_clearing", rules, other)
