"""The Protocols give no State of Charge equations, so a system on any recorded reading passes every case."""

from functools import partial

import pytest

from nodal_rules.commitment.program import times
from nodal_rules.commitment.records import limits_of
from nodal_rules.dispatch import ancillary
from nodal_rules.dispatch.ancillary import Room
from nodal_rules.ruc import storage
from nodalproof.cases.grading import grade
from nodalproof.runs.selection import reference_working
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference

SCED, RUC = "state-of-charge-equations", "ruc-state-of-charge"
MOST_MWH = 1000.0
rooms, planned_charge = ancillary._state_of_charge, storage.planned_charge
keep_charge, follow_plan = storage.keep_charge, storage.follow_plan


def sced_with_losses(patch, efficiency):
    def lossy(*args):
        low, high = rooms(*args)
        return [
            low,
            low._replace(energy=low.energy * efficiency),
            high._replace(most=high.most / efficiency),
        ]

    patch.setattr(ancillary, "_state_of_charge", lossy)


def sced_with_each_product_alone(patch):
    def apart(*args):
        return [
            part
            for room in rooms(*args)
            for part in (
                room._replace(weights={}),
                *(Room(0.0, {service: hours}, room.most) for service, hours in room.weights.items()),
            )
        ]

    patch.setattr(ancillary, "_state_of_charge", apart)


def ruc_with_losses(patch, efficiency):
    def stored(program, energy, awards):
        out, into, discharging = program.column(), program.column(), program.column(1.0, integer=True)
        program.row("", [*energy, (out, -1.0), (into, 1.0)], 0.0, 0.0)
        program.row("", [(out, 1.0), (discharging, -MOST_MWH)], upper=0.0)
        program.row("", [(into, 1.0), (discharging, MOST_MWH)], upper=MOST_MWH)
        scaled = {name: times(mw, efficiency if name == "reg_down" else 1.0) for name, mw in awards.items()}
        return [(out, 1.0), (into, -efficiency)], scaled

    def lossy(rule):
        return lambda program, label, target, energy, awards, *rest: rule(
            program, label, target, *stored(program, energy, awards), *rest
        )

    def within_reach(esr, cop, rules):
        lsls = {hour: limits_of(esr, "cop", entry.lsl, entry.hsl)[0] for hour, entry in cop.items()}
        slower = {hour: cop[hour].model_copy(update={"lsl": lsl * efficiency}) for hour, lsl in lsls.items()}
        return planned_charge(esr, slower, rules)

    patch.setattr(storage, "keep_charge", lossy(keep_charge))
    patch.setattr(storage, "follow_plan", lossy(follow_plan))
    patch.setattr(storage, "planned_charge", within_reach)


def ruc_from_the_last_dispatch(patch):
    histories = {}

    def carried(program, label, charge, energy, *rest):
        first, before = histories.get(key := (program, label.split(",")[0]), (charge.hbsoc, []))
        histories[key] = first, [*before, *energy]
        keep_charge(program, label, charge._replace(hbsoc=first), [*before, *energy], *rest)

    patch.setattr(storage, "keep_charge", carried)


READINGS = {
    "SCED, 60% efficient": (SCED, partial(sced_with_losses, efficiency=0.6)),
    "SCED, 87% efficient": (SCED, partial(sced_with_losses, efficiency=0.87)),
    "SCED, each product alone": (SCED, sced_with_each_product_alone),
    "RUC, 60% efficient": (RUC, partial(ruc_with_losses, efficiency=0.6)),
    "RUC, 87% efficient": (RUC, partial(ruc_with_losses, efficiency=0.87)),
    "RUC, from the last dispatch": (RUC, ruc_from_the_last_dispatch),
}


@pytest.mark.parametrize(("interpretation", "follow"), READINGS.values(), ids=READINGS)
def test_a_system_on_another_reading_passes_every_case(interpretation, follow):
    operations = ("sced", "sced_projection") if interpretation == SCED else ("ruc_commitment",)
    cases = [
        case
        for case in shipped_cases()
        if case.request.operation in operations
        and any(resource.get("kind") == "esr" for resource in case.request.input["resources"])
    ]
    with pytest.MonkeyPatch.context() as patch:
        follow(patch)
        replies = [Reference().ask(case.request) for case in cases]
    grades = [(case, grade(case, reply)) for case, reply in zip(cases, replies, strict=True)]
    assert [f"{case.id}: {outcome.message}" for case, outcome in grades if outcome.status != "passed"] == []

    # The reading must show somewhere, and the reference must mark those inputs for `explore` to spare.
    differing = [case for case, outcome in grades if any(c.interpretation for c in outcome.comparisons)]
    assert differing
    assert [
        case.id for case in differing if interpretation not in reference_working(case).interpretations
    ] == []
